import { EXTENSIONS } from "../../knowledge/extensions.js";
import { givenPath, type Observation } from "../../sandbox/run.js";
import { isEmulation } from "../../sandbox/shells/catalogue.js";
import type { ShellSetup } from "../../sandbox/shells/setup.js";
import { digestOfBytes } from "../../util/bytes.js";
import { Stalled } from "../../util/errors.js";
import { LIMITS } from "../../util/limits.js";
import { memoized } from "../../util/memoized.js";
import type { Machine } from "../machine.js";
import { observe } from "../observe.js";
import { isHarmlessCode } from "./harmless-code.js";

/** A short `timeout` is meant for the scripts, and not for the few commands of a probe. */
const LEAST_SECONDS = 5;
/** Longer code goes in a file, since the system limits the length of an argument. */
const LONGEST_ARGUMENT = 32 * 1024;
const MOST_REMEMBERED = 20_000;

/** Shows what make holds of the bytes on stdin, after `$(shell …)`. make does not expand them again. */
export const MAKE_CAPTURE = `f=$(mktemp); cat >"$f"; echo "\\$(info \\$(shell cat $f))all:;@:" | make -s -f - | tr -d '\\n'; rm "$f"`;
export const MAPFILE = 'mapfile -t v; printf %s "${v[@]}"';
/** bash 3.2 has neither command. */
export const MAPFILE_TAKEN_AWAY = `enable -n mapfile readarray; ${MAPFILE}`;
/** These have nothing of the repository in them. */
const FIXED_CODE: ReadonlySet<string> = new Set([
  MAKE_CAPTURE,
  MAPFILE_TAKEN_AWAY,
  ...EXTENSIONS.map(({ example }) => example),
]);

export type CodeResult = Pick<Observation, "stdout" | "succeeded" | "limit"> & { readonly complained: boolean };

async function ask(machine: Machine, setup: ShellSetup, code: string, stdin: Buffer): Promise<CodeResult> {
  if (!mayRun(machine, code)) throw new Stalled("it would run code that the repository has written");
  const seconds = Math.max(LEAST_SECONDS, machine.timeout);
  const command =
    code.length > LONGEST_ARGUMENT
      ? { words: [givenPath(".probe")], files: [{ name: ".probe", bytes: Buffer.from(code) }] }
      : { words: ["-c", code] };
  const { observation } = await observe(machine, setup, {
    ...command,
    env: machine.runsScripts ? {} : { PATH: machine.sandbox.trustedPath.join(":") },
    stdin,
    seconds,
    patience: seconds * LIMITS.waitShare,
  });
  const { stdout, stderr, succeeded, limit } = observation;
  // Apple's bash drops a NUL without the warning that came with 4.4.
  const isSilentOnMac = isEmulation(setup.shell) && stderr.includes("ignored null byte");
  return { stdout, succeeded, limit, complained: stderr.length > 0 && !isSilentOnMac };
}

const answersOn = memoized((_: Machine) => new Map<string, Promise<CodeResult>>());

/** The one gate for all probes. Where the repository's code may not run, neither may a probe that could do harm with its text. */
export const mayRun = ({ runsScripts }: Machine, code: string): boolean =>
  runsScripts || FIXED_CODE.has(code) || isHarmlessCode(code);

/** Runs the code of a probe. Its answer depends only on the shell, the code and the bytes, so it is asked for once. */
export function observeCode(machine: Machine, setup: ShellSetup, code: string, input: Buffer): Promise<CodeResult> {
  const known = answersOn(machine);
  const key = [...setup.start, setup.locale, code, digestOfBytes(input)].join("\0");
  const answer = known.get(key) ?? ask(machine, setup, code, input);
  if (known.size >= MOST_REMEMBERED) known.clear();
  known.set(key, answer);
  return answer;
}
