import { type Observation, SCRATCH, TOOLS } from "../../sandbox/run.js";
import type { ShellSetup } from "../../sandbox/shells/setup.js";
import { digest, toRaw } from "../../util/bytes.js";
import { groupBy } from "../../util/lists.js";
import { memoized } from "../../util/memoized.js";

/** A way of looking at output that hides what should not count. */
export type Normaliser = (text: string) => string;

const SHELL_PATH = new RegExp(`${TOOLS}/shells/[^/]+/bin/`, "g");
const DIAGNOSTIC = new RegExp(
  `([EW]: )?${SCRATCH}[^\\n:]{0,500}:[^\\n]{0,500}?(not found|no such|cannot|can't|denied|nonexistent|read-only)[^\\n]*`,
  "gi",
);

/** Hides what never counts: temporary names, the shell's own path, and the wording of its messages after `2>&1`. */
export const sharp: Normaliser = (text) =>
  text
    .replace(/\/tmp\.[A-Za-z0-9]{10}\b/g, "/tmp.XXXXXXXXXX")
    .replace(DIAGNOSTIC, "(a diagnostic)")
    .replace(SHELL_PATH, "");

/** For a script whose output changes from run to run: also hides clocks, process ids and random words. */
export const blurred: Normaliser = (text) => sharp(text).replace(/\w+/g, (word) => (/\d/.test(word) ? "0" : word));

/** Everything that a run wrote, but for stderr. */
export function contentOf({ stdout, written }: Observation): string {
  const files = written
    .filter(({ path }) => !/(^|\/)\.git\/|^given\//.test(path))
    // Names in the temporary folders are mostly random.
    .map(({ kind, path, bytes }) => `${kind} ${/^(tmp|var-tmp|shm)\//.test(path) ? "" : path}\n${toRaw(bytes)}`);
  return [toRaw(stdout), ...files.sort()].join("\n");
}

const digestOf = (observation: Observation, normalise: Normaliser) =>
  digest(String(observation.succeeded), normalise(contentOf(observation)));
const sharpDigestOf = memoized((observation: Observation) => digestOf(observation, sharp));

/** Equal for runs with the same output, files and success. A run that was cut short has only its limit. */
export function effectOf(observation: Observation, normalise: Normaliser = sharp): string {
  return observation.limit ?? (normalise === sharp ? sharpDigestOf(observation) : digestOf(observation, normalise));
}

export type Observations = ReadonlyMap<ShellSetup, Observation>;

export async function observeAll(
  setups: readonly ShellSetup[],
  run: (setup: ShellSetup) => Promise<Observation>,
): Promise<Map<ShellSetup, Observation>> {
  return new Map(await Promise.all(setups.map(async (setup) => [setup, await run(setup)] as const)));
}

export const REJECTION = /syntax error|parse error|bad substitution/i;

/** Most shells start a message with the script's path or their own. yash may start with a built-in's name. */
const FROM_THE_SHELL = new RegExp(
  `^([EW]: )?(${SCRATCH}|(eval|read|printf|test|\\[|trap|set|unset|export|shift|getopts):)`,
);

export const shellMessagesOf = ({ stderr }: Observation): string[] =>
  toRaw(stderr)
    .split("\n")
    .filter((line) => FROM_THE_SHELL.test(line));

export const shellComplained = (observation: Observation): boolean => shellMessagesOf(observation).length > 0;

/**
 * What each shell wrote to stderr that not all of them did, its shell's messages first. If no shell had
 * anything to say, the differences are the script's own or its commands', and do not count.
 */
export function diagnosticsOf(observations: Observations, normalise: Normaliser = sharp): Map<ShellSetup, string[]> {
  const lines = [...observations].map(([setup, { stderr }]) => [setup, toRaw(stderr).split("\n")] as const);
  const sets = lines.map(([, own]) => new Set(own.map(normalise)));
  const isFromShell = (line: string) => FROM_THE_SHELL.test(line);
  const unshared = lines.map(
    ([setup, own]) => [setup, own.filter((line) => line && !sets.every((set) => set.has(normalise(line))))] as const,
  );
  const didAnySpeak = unshared.some(([, own]) => own.some(isFromShell));
  return new Map(
    unshared.map(([setup, own]) => [
      setup,
      didAnySpeak ? own.sort((a, b) => Number(isFromShell(b)) - Number(isFromShell(a))) : [],
    ]),
  );
}

/** Groups the shells that did the same. It counts whether a shell complained of a run that succeeded, but not in what words. */
export function partition(observations: Observations, normalise: Normaliser = sharp): ShellSetup[][] {
  const complaints = diagnosticsOf(observations, normalise);
  const groups = groupBy(
    observations,
    ([setup, run]) => `${effectOf(run, normalise)} ${run.succeeded && complaints.get(setup)?.length !== 0}`,
  );
  return [...groups.values()].map((group) => group.map(([setup]) => setup));
}

/** Whether two kinds of run differ for a reason other than chance. The first is made again after the second, so a clock shows. */
export async function reliablyDiffer(
  runOne: () => Promise<Observation>,
  runOther: () => Promise<Observation>,
  normalise: Normaliser = (text) => text,
): Promise<boolean> {
  const [one, other] = [await runOne(), await runOther()];
  const key = (observation: Observation, outer: Normaliser) => effectOf(observation, (text) => normalise(outer(text)));
  if (one.limit || other.limit || key(one, sharp) === key(other, sharp)) return false;
  const [oneAgain, otherAgain] = [await runOne(), await runOther()];
  return [sharp, blurred].some(
    (outer) =>
      key(one, outer) === key(oneAgain, outer) &&
      key(other, outer) === key(otherAgain, outer) &&
      key(one, outer) !== key(other, outer),
  );
}

export const among = (observations: Observations, setups: readonly ShellSetup[]) =>
  new Map([...observations].filter(([setup]) => setups.includes(setup)));
