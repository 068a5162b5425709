import { givenPath, type Observation } from "../../sandbox/run.js";
import type { ShellSetup } from "../../sandbox/shells/setup.js";
import { digest } from "../../util/bytes.js";
import { LIMITS } from "../../util/limits.js";
import { memoized } from "../../util/memoized.js";
import type { Machine } from "../machine.js";
import { observe } from "../observe.js";

/** A short `timeout` is meant for the scripts, and not for the few commands of a probe. */
const LEAST_SECONDS = 5;
/** Longer code goes in a file, since the system limits the length of an argument. */
const LONGEST_ARGUMENT = 32 * 1024;
const MOST_REMEMBERED = 20_000;

export type CodeResult = Pick<Observation, "stdout" | "succeeded" | "limit"> & { readonly complained: boolean };

async function ask(machine: Machine, setup: ShellSetup, code: string, stdin: Buffer): Promise<CodeResult> {
  const seconds = Math.max(LEAST_SECONDS, machine.timeout);
  const command =
    code.length > LONGEST_ARGUMENT
      ? { words: [givenPath(".probe")], files: [{ name: ".probe", bytes: Buffer.from(code) }] }
      : { words: ["-c", code] };
  const { observation } = await observe(machine, setup, {
    ...command,
    stdin,
    seconds,
    patience: seconds * LIMITS.waitShare,
  });
  const { stdout, stderr, succeeded, limit } = observation;
  return { stdout, succeeded, limit, complained: stderr.length > 0 };
}

const answersOn = memoized((_: Machine) => new Map<string, Promise<CodeResult>>());

/** Runs the code of a probe. Its answer depends only on the shell, the code and the bytes, so it is asked for once. */
export function observeCode(machine: Machine, setup: ShellSetup, code: string, input: Buffer): Promise<CodeResult> {
  const known = answersOn(machine);
  const key = [...setup.start, setup.locale, code, digest(input)].join("\0");
  const answer = known.get(key) ?? ask(machine, setup, code, input);
  if (known.size >= MOST_REMEMBERED) known.clear();
  known.set(key, answer);
  return answer;
}
