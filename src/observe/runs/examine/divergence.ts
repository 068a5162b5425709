import { isAscii } from "node:buffer";
import { type Diverged, type Evidence, outcomeKey, stands } from "../../../rules/evidence.js";
import type { Observation } from "../../../sandbox/run.js";
import type { ShellSetup } from "../../../sandbox/shells/setup.js";
import { hasNul, toBytes, toRaw, withoutNuls } from "../../../util/bytes.js";
import { groupBy } from "../../../util/lists.js";
import { plainCopy } from "../../tracing/copy.js";
import type { Comparison } from "../comparison.js";
import {
  among,
  blurred,
  diagnosticsOf,
  effectOf,
  type Normaliser,
  type Observations,
  observeAll,
  partition,
  sharp,
} from "../effects.js";
import type { RunResults } from "../results.js";
import { diverged } from "./diverged.js";
import { locate } from "./locate.js";

const REPEATS = 2;
const SAME_IN_ALL_SHELLS: readonly Evidence["kind"][] = ["stripped", "unterminated", "mangled", "shown"];

const normaliserOf = ({ isUnstable }: RunResults): Normaliser => (isUnstable ? blurred : sharp);

const toAscii = (bytes: Buffer) => toBytes(toRaw(bytes).replace(/[\x80-\xff]/g, "x"));
const isPlain = (bytes: Buffer) => isAscii(bytes) && !hasNul(bytes) && !bytes.includes("\\");

/**
 * The groups of shells that differ although no evidence says why; none if all is accounted for. On plain text,
 * evidence accounts only for the shells that it tells apart. On odd bytes its effects are too many to follow.
 */
export function unexplainedGroups(comparison: Comparison): ShellSetup[][] {
  const { results } = comparison.runner;
  const normalise = normaliserOf(results);
  const divisive = comparison.evidence.filter(stands).filter(({ kind }) => !SAME_IN_ALL_SHELLS.includes(kind));
  const isOdd =
    (comparison.tookFixture && !isPlain(comparison.fed.fixture.bytes)) ||
    divisive.some(
      ({ kind, outcomes }) =>
        kind === "captured" || kind === "misread" || outcomes.some(({ bytes }) => hasNul(bytes) || !isAscii(bytes)),
    );
  if ((divisive.length > 0 && isOdd) || results.isRandom) return [];
  const behaviourOf = (setup: ShellSetup) =>
    divisive.map(({ outcomes }) => outcomes.filter((outcome) => outcome.setup === setup).map(outcomeKey)).join("\0");
  // Other programs may well differ between locales. That is the shell's matter only on bytes outside ASCII.
  const localeOf = (setup: ShellSetup) =>
    comparison.tookFixture && !isAscii(comparison.fed.fixture.bytes) ? "" : setup.locale;
  const commonGroups = (groups: readonly ShellSetup[][]) =>
    groups.filter((setups) => setups.some((setup) => comparison.runner.isCommon(setup))).length;
  const alike = groupBy(comparison.observations.keys(), (setup) => `${localeOf(setup)} ${behaviourOf(setup)}`);
  return (
    [...alike.values()]
      .map((setups) => partition(among(comparison.observations, setups), normalise))
      .filter((groups) => groups.length > 1)
      .sort((a, b) => commonGroups(b) - commonGroups(a))[0] ?? []
  );
}

/** Whether one shell of each group does the same again. If not, the script is unstable, and is compared through a blur from then on. */
async function repeats(
  comparison: Comparison,
  groups: readonly ShellSetup[][],
  normalise: Normaliser,
): Promise<boolean> {
  const setups = groups.flatMap((group) => group.slice(0, 1)).filter((setup) => comparison.finished.includes(setup));
  const key = (observations: Observations) =>
    JSON.stringify(
      [...observations].map(([setup, run]) => [
        effectOf(run, normalise),
        run.succeeded && diagnosticsOf(observations, normalise).get(setup)?.length !== 0,
      ]),
    );
  for (let round = 0; round < REPEATS; round++) {
    const before = new Map(setups.map((setup) => [setup, comparison.observations.get(setup) as Observation]));
    if (key(await comparison.runner.runAll(setups, comparison.fed)) !== key(before)) return false;
  }
  return true;
}

/** The cause is what, once taken out of the input, makes some of the shells agree again. */
async function causeOf(
  comparison: Comparison,
  groups: readonly ShellSetup[][],
  normalise: Normaliser,
): Promise<Diverged["cause"]> {
  const { runner, fed } = comparison;
  const setups = groups.flatMap((group) => group.slice(0, 1));
  const isCure = async (run: (setup: ShellSetup) => Promise<Observation>) => {
    const observations = await observeAll(setups, run);
    return (
      partition(observations, normalise).length < partition(among(comparison.observations, setups), normalise).length
    );
  };
  const { bytes } = fed.fixture;
  const fedWith = (tamed: Buffer) => (setup: ShellSetup) =>
    runner.run(setup, { ...fed, fixture: { ...fed.fixture, bytes: tamed } });
  if (comparison.tookFixture && !isAscii(bytes) && (await isCure(fedWith(toAscii(bytes))))) return "encoding";
  if (comparison.tookFixture && hasNul(bytes) && (await isCure(fedWith(withoutNuls(bytes))))) return "nul";
  if (runner.program.files.every((file) => isAscii(file.bytes)) || comparison.hung.length > 0) return "other";
  const asciiCopy = plainCopy(runner.program.files, (file) => toAscii(file.bytes));
  return (await isCure((setup) => runner.runCopy(setup, fed, asciiCopy))) ? "script-encoding" : "other";
}

function firstForeignByte(comparison: Comparison) {
  const file = comparison.runner.program.files.find(({ bytes }) => !isAscii(bytes));
  const offset = file?.text.search(/[\x80-\xff]/) ?? -1;
  return offset < 0 ? undefined : file?.placeAt(offset);
}

/** Confirms, explains and locates a divergence that no site accounts for. */
export async function examineDivergence(comparison: Comparison): Promise<void> {
  const { runner, observations } = comparison;
  const { results } = runner;
  const normalise = normaliserOf(results);
  const groups = unexplainedGroups(comparison);
  // A difference among the common shells is the one to explain.
  const isCommon = (setup: ShellSetup) => runner.isCommon(setup);
  const [one, other] = groups
    .flatMap((group) => group.find(isCommon) ?? group[0] ?? [])
    .sort((a, b) => Number(isCommon(b)) - Number(isCommon(a)));
  if (!one || !other) return;
  // A `return` outside any function says that the file is meant to be sourced, and not run.
  if ([...observations.values()].some(({ stderr }) => stderr.includes("can only `return' from a function or sourced")))
    return;
  // A script that is merely slow may end just before the timeout in one shell, and just after it in another.
  const hangs = comparison.hung.some((setup) => groups.flat().includes(setup));
  if (
    hangs &&
    !comparison.finished.some(
      (setup) => (observations.get(setup)?.seconds ?? 0) < (runner.machine.timeout * results.timeShare) / 4,
    )
  )
    return;
  if (!(await repeats(comparison, groups, normalise))) {
    if (results.isUnstable) return;
    results.isUnstable = true;
    return examineDivergence(comparison);
  }
  const cause = await causeOf(comparison, groups, normalise);
  // What shells do with a made-up argument is of interest only as far as its bytes are the cause.
  if (comparison.fed.isGuess && cause !== "nul" && cause !== "encoding") return;
  // A NUL that seemed to do no harm at a `read` is to blame after all.
  const suspect = comparison.evidence.find((piece) => piece.kind === "misread" && !stands(piece));
  if (cause === "nul" && suspect) return comparison.add({ ...suspect, dismissedAs: undefined });
  const { place, firstPlace, extension, bothFinished } =
    cause === "script-encoding"
      ? { place: firstForeignByte(comparison), firstPlace: undefined, extension: undefined, bothFinished: true }
      : await locate(comparison, one, other, normalise, cause === "other");
  if (bothFinished && [one, other].some((setup) => comparison.hung.includes(setup))) return;
  // Where a NUL's effect first shows is seldom where it was lost, and an error must not blame an innocent line.
  const found = diverged(comparison, groups, normalise, cause, cause === "nul" ? undefined : place, place);
  comparison.add({ ...found, firstPlace, extension });
}

/** bash's own warning is the only sign of a NUL in code that could not be tapped, such as a string built for `eval`. */
export function examineWarning(comparison: Comparison): void {
  const { results } = comparison.runner;
  const normalise = normaliserOf(results);
  const warning = /^(.*): line (\d+): warning: command substitution: ignored null byte/m;
  for (const [setup, { stderr }] of comparison.observations) {
    const [, name = "", line] = warning.exec(stderr.toString()) ?? [];
    const file = comparison.runner.program.files.find(({ path }) => name.endsWith(`/${path}`));
    if (!file || setup.shell.kind?.name !== "bash") continue;
    const groups = partition(comparison.observations, normalise);
    comparison.add(diverged(comparison, groups, normalise, "nul", undefined, file.placeOfLine(Number(line))));
    return;
  }
}
