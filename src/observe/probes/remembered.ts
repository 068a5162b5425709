import type { ShellSetup } from "../../sandbox/shells/setup.js";
import { digest } from "../../util/bytes.js";
import { memoized } from "../../util/memoized.js";
import type { Machine } from "../machine.js";

const MOST_ENTRIES = 20_000;

type Question<Answer> = (machine: Machine, setup: ShellSetup, code: string, input: Buffer) => Promise<Answer>;

/** Many scripts ask a shell the same question. The answer depends only on the shell, the code and the bytes. */
export function remembered<Answer>(ask: Question<Answer>): Question<Answer> {
  const answersOn = memoized((_: Machine) => new Map<string, Promise<Answer>>());
  return (machine, setup, code, input) => {
    const known = answersOn(machine);
    const key = [setup.program, setup.locale, code, digest(input)].join("\0");
    const answer = known.get(key) ?? ask(machine, setup, code, input);
    if (known.size >= MOST_ENTRIES) known.clear();
    if (!machine.exhaustive) known.set(key, answer);
    return answer;
  };
}
