import { memoized } from "../base/memoized.js";
import { digest } from "../bytes/bytes.js";
import type { Machine } from "../plan/machine.js";
import type { Lane } from "../shells/lane.js";

const MOST_ENTRIES = 20_000;

type Question<Answer> = (machine: Machine, lane: Lane, code: string, input: Buffer) => Promise<Answer>;

/** Many scripts ask a shell the same question. The answer depends only on the lane, the code and the bytes. */
export function remembered<Answer>(ask: Question<Answer>): Question<Answer> {
  const answersOn = memoized((_: Machine) => new Map<string, Promise<Answer>>());
  return (machine, lane, code, input) => {
    const known = answersOn(machine);
    const key = [lane.program, lane.locale, code, digest(input)].join("\0");
    const answer = known.get(key) ?? ask(machine, lane, code, input);
    if (known.size >= MOST_ENTRIES) known.clear();
    if (!machine.exhaustive) known.set(key, answer);
    return answer;
  };
}
