import { groupBy } from "../base/lists.js";
import { memoized } from "../base/memoized.js";
import { digest, toRaw } from "../bytes/bytes.js";
import { type Observation, SCRATCH, TOOLS } from "../sandbox/run.js";
import type { Lane } from "../shells/lane.js";

/** A way of looking at output that hides what should not count. */
export type Lens = (text: string) => string;

const SHELL_PATH = new RegExp(`${TOOLS}/shells/[^/]+/bin/`, "g");
const DIAGNOSTIC = new RegExp(
  `([EW]: )?${SCRATCH}[^\\n:]{0,500}:[^\\n]{0,500}?(not found|no such|cannot|can't|denied|nonexistent|read-only)[^\\n]*`,
  "gi",
);

/** Hides what never counts: temporary names, the shell's own path, and the wording of its messages after `2>&1`. */
export const sharp: Lens = (text) =>
  text
    .replace(/\/tmp\.[A-Za-z0-9]{10}\b/g, "/tmp.XXXXXXXXXX")
    .replace(DIAGNOSTIC, "(a diagnostic)")
    .replace(SHELL_PATH, "");

/** For a script whose output changes from run to run: also hides clocks, process ids and random words. */
export const blurred: Lens = (text) => sharp(text).replace(/\w+/g, (word) => (/\d/.test(word) ? "0" : word));

/** Everything that a run wrote, but for stderr. */
export function contentOf({ stdout, written }: Observation): string {
  const files = written
    .filter(({ path }) => !/(^|\/)\.git\/|^given\//.test(path))
    // Names in the temporary folders are mostly random.
    .map(({ kind, path, bytes }) => `${kind} ${/^(tmp|var-tmp|shm)\//.test(path) ? "" : path}\n${toRaw(bytes)}`);
  return [toRaw(stdout), ...files.sort()].join("\n");
}

const digestOf = (observation: Observation, lens: Lens) =>
  digest(String(observation.succeeded), lens(contentOf(observation)));
const sharpDigestOf = memoized((observation: Observation) => digestOf(observation, sharp));

/** Equal for runs with the same output, files and success. A run that was cut short has only its limit. */
export function effectOf(observation: Observation, lens: Lens = sharp): string {
  return observation.limit ?? (lens === sharp ? sharpDigestOf(observation) : digestOf(observation, lens));
}

export type Observations = ReadonlyMap<Lane, Observation>;

export async function observeAll(
  lanes: readonly Lane[],
  run: (lane: Lane) => Promise<Observation>,
): Promise<Map<Lane, Observation>> {
  return new Map(await Promise.all(lanes.map(async (lane) => [lane, await run(lane)] as const)));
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
 * What each lane wrote to stderr that not all of them did, its shell's messages first. If no shell had
 * anything to say, the differences are the script's own or its commands', and do not count.
 */
export function diagnosticsOf(observations: Observations, lens: Lens = sharp): Map<Lane, string[]> {
  const lines = [...observations].map(([lane, { stderr }]) => [lane, toRaw(stderr).split("\n")] as const);
  const sets = lines.map(([, own]) => new Set(own.map(lens)));
  const isFromShell = (line: string) => FROM_THE_SHELL.test(line);
  const unshared = lines.map(
    ([lane, own]) => [lane, own.filter((line) => line && !sets.every((set) => set.has(lens(line))))] as const,
  );
  const didAnySpeak = unshared.some(([, own]) => own.some(isFromShell));
  return new Map(
    unshared.map(([lane, own]) => [
      lane,
      didAnySpeak ? own.sort((a, b) => Number(isFromShell(b)) - Number(isFromShell(a))) : [],
    ]),
  );
}

/** Groups the lanes that did the same. It counts whether a shell complained of a run that succeeded, but not in what words. */
export function partition(observations: Observations, lens: Lens = sharp): Lane[][] {
  const complaints = diagnosticsOf(observations, lens);
  const groups = groupBy(
    observations,
    ([lane, run]) => `${effectOf(run, lens)} ${run.succeeded && complaints.get(lane)?.length !== 0}`,
  );
  return [...groups.values()].map((group) => group.map(([lane]) => lane));
}

/** Whether two kinds of run differ for a reason other than chance. The first is made again after the second, so a clock shows. */
export async function reliablyDiffer(
  runOne: () => Promise<Observation>,
  runOther: () => Promise<Observation>,
  lens: Lens = (text) => text,
): Promise<boolean> {
  const [one, other] = [await runOne(), await runOther()];
  const key = (observation: Observation, outer: Lens) => effectOf(observation, (text) => lens(outer(text)));
  if (one.limit || other.limit || key(one, sharp) === key(other, sharp)) return false;
  const [oneAgain, otherAgain] = [await runOne(), await runOther()];
  return [sharp, blurred].some(
    (outer) =>
      key(one, outer) === key(oneAgain, outer) &&
      key(other, outer) === key(otherAgain, outer) &&
      key(one, outer) !== key(other, outer),
  );
}

export const among = (observations: Observations, lanes: readonly Lane[]) =>
  new Map([...observations].filter(([lane]) => lanes.includes(lane)));
