import { isAscii } from "node:buffer";
import { groupBy } from "../../base/lists.js";
import { hasNul, NUL, toBytes, toRaw, without } from "../../bytes/bytes.js";
import { type Diverged, type Evidence, outcomeKey } from "../../rules/evidence.js";
import type { Observation } from "../../sandbox/run.js";
import type { Lane } from "../../shells/lane.js";
import { plainCopy } from "../../tracing/copy.js";
import type { Comparison } from "../comparison.js";
import {
  among,
  blurred,
  diagnosticsOf,
  effectOf,
  type Lens,
  type Observations,
  observeAll,
  partition,
  sharp,
} from "../effects.js";
import type { RunResults } from "../results.js";
import { diverged } from "./diverged.js";
import { locate } from "./locate.js";

const REPEATS = 2;

const lensOf = ({ isUnstable }: RunResults): Lens => (isUnstable ? blurred : sharp);

const toAscii = (bytes: Buffer) => toBytes(toRaw(bytes).replace(/[\x80-\xff]/g, "x"));
const isPlain = (bytes: Buffer) => isAscii(bytes) && !hasNul(bytes) && !bytes.includes("\\");

/**
 * The groups of lanes that differ although no evidence says why; none if all is accounted for. On plain text,
 * evidence accounts only for the lanes that it tells apart. On odd bytes its effects are too many to follow.
 */
export function unexplainedGroups(comparison: Comparison, evidence: readonly Evidence[], known: RunResults): Lane[][] {
  const lens = lensOf(known);
  const divisive = evidence.filter(({ kind }) => kind !== "stripped" && kind !== "unterminated");
  const isOdd =
    (comparison.tookFixture && !isPlain(comparison.fed.fixture.bytes)) ||
    divisive.some(
      ({ kind, outcomes }) =>
        kind === "captured" || kind === "misread" || outcomes.some(({ bytes }) => hasNul(bytes) || !isAscii(bytes)),
    );
  if ((divisive.length > 0 && isOdd) || known.isRandom) return [];
  const behaviourOf = (lane: Lane) =>
    divisive.map(({ outcomes }) => outcomes.filter((outcome) => outcome.lane === lane).map(outcomeKey)).join("\0");
  // Other programs may well differ between locales. That is the shell's matter only on bytes outside ASCII.
  const localeOf = (lane: Lane) =>
    comparison.tookFixture && !isAscii(comparison.fed.fixture.bytes) ? "" : lane.locale;
  const commonGroups = (groups: readonly Lane[][]) =>
    groups.filter((lanes) => lanes.some((lane) => comparison.runner.isCommon(lane))).length;
  const alike = groupBy(comparison.observations.keys(), (lane) => `${localeOf(lane)} ${behaviourOf(lane)}`);
  return (
    [...alike.values()]
      .map((lanes) => partition(among(comparison.observations, lanes), lens))
      .filter((groups) => groups.length > 1)
      .sort((a, b) => commonGroups(b) - commonGroups(a))[0] ?? []
  );
}

/** Whether one lane of each group does the same again. If not, the script is unstable, and is compared through a blur from then on. */
async function repeats(comparison: Comparison, groups: readonly Lane[][], lens: Lens): Promise<boolean> {
  const lanes = groups.flatMap((group) => group.slice(0, 1)).filter((lane) => comparison.finished.includes(lane));
  const key = (observations: Observations) =>
    JSON.stringify(
      [...observations].map(([lane, run]) => [
        effectOf(run, lens),
        run.succeeded && diagnosticsOf(observations, lens).get(lane)?.length !== 0,
      ]),
    );
  for (let round = 0; round < REPEATS; round++) {
    const before = new Map(lanes.map((lane) => [lane, comparison.observations.get(lane) as Observation]));
    if (key(await comparison.runner.runAll(lanes, comparison.fed)) !== key(before)) return false;
  }
  return true;
}

/** The cause is what, once taken out of the input, makes some of the shells agree again. */
async function causeOf(comparison: Comparison, groups: readonly Lane[][], lens: Lens): Promise<Diverged["cause"]> {
  const { runner, fed } = comparison;
  const lanes = groups.flatMap((group) => group.slice(0, 1));
  const isCure = async (run: (lane: Lane) => Promise<Observation>) => {
    const observations = await observeAll(lanes, run);
    return partition(observations, lens).length < partition(among(comparison.observations, lanes), lens).length;
  };
  const { bytes } = fed.fixture;
  const fedWith = (tamed: Buffer) => (lane: Lane) =>
    runner.run(lane, { ...fed, fixture: { ...fed.fixture, bytes: tamed } });
  if (comparison.tookFixture && !isAscii(bytes) && (await isCure(fedWith(toAscii(bytes))))) return "encoding";
  if (comparison.tookFixture && hasNul(bytes) && (await isCure(fedWith(without(bytes, NUL))))) return "nul";
  if (runner.program.files.every((file) => isAscii(file.bytes)) || comparison.hung.length > 0) return "other";
  const asciiCopy = plainCopy(runner.program, (file) => toAscii(file.bytes));
  return (await isCure((lane) => runner.runCopy(lane, fed, asciiCopy))) ? "script-encoding" : "other";
}

function firstForeignByte(comparison: Comparison) {
  const file = comparison.runner.program.files.find(({ bytes }) => !isAscii(bytes));
  const offset = file?.text.search(/[\x80-\xff]/) ?? -1;
  return offset < 0 ? undefined : file?.placeAt(offset);
}

/** Confirms, explains and locates a divergence that no site accounts for. */
export async function examineDivergence(
  comparison: Comparison,
  evidence: readonly Evidence[],
  known: RunResults,
): Promise<Partial<RunResults>> {
  const { runner, observations } = comparison;
  const lens = lensOf(known);
  const groups = unexplainedGroups(comparison, evidence, known);
  // A difference among the common shells is the one to explain.
  const isCommon = (lane: Lane) => runner.isCommon(lane);
  const [one, other] = groups
    .flatMap((group) => group.find(isCommon) ?? group[0] ?? [])
    .sort((a, b) => Number(isCommon(b)) - Number(isCommon(a)));
  if (!one || !other) return {};
  // A `return` outside any function says that the file is meant to be sourced, and not run.
  if ([...observations.values()].some(({ stderr }) => stderr.includes("can only `return' from a function or sourced")))
    return {};
  // A script that is merely slow may end just before the timeout in one shell, and just after it in another.
  const hangs = comparison.hung.some((lane) => groups.flat().includes(lane));
  if (hangs && !comparison.finished.some((lane) => (observations.get(lane)?.seconds ?? 0) < runner.machine.timeout / 4))
    return {};
  if (!(await repeats(comparison, groups, lens))) {
    if (known.isUnstable) return {};
    return { ...(await examineDivergence(comparison, evidence, { ...known, isUnstable: true })), isUnstable: true };
  }
  const cause = await causeOf(comparison, groups, lens);
  // What shells do with a made-up argument is of interest only as far as its bytes are the cause.
  if (comparison.fed.isGuess && cause !== "nul" && cause !== "encoding") return {};
  const suspect = known.suspects.find(({ origin }) => origin === comparison.origin);
  if (cause === "nul" && suspect) return { evidence: [suspect] };
  const { place, firstPlace, extension, bothFinished } =
    cause === "script-encoding"
      ? { place: firstForeignByte(comparison), firstPlace: undefined, extension: undefined, bothFinished: true }
      : await locate(comparison, one, other, lens, cause === "other");
  if (bothFinished && [one, other].some((lane) => comparison.hung.includes(lane))) return {};
  // Where a NUL's effect first shows is seldom where it was lost, and an error must not blame an innocent line.
  const found = diverged(comparison, groups, lens, cause, cause === "nul" ? undefined : place, place);
  return { evidence: [{ ...found, firstPlace, extension }] };
}

/** bash's own warning is the only sign of a NUL in code that could not be tapped, such as a string built for `eval`. */
export function examineWarning(comparison: Comparison, known: RunResults): Diverged[] {
  const lens = lensOf(known);
  const warning = /^(.*): line (\d+): warning: command substitution: ignored null byte/m;
  for (const [lane, { stderr }] of comparison.observations) {
    const [, name = "", line] = warning.exec(stderr.toString()) ?? [];
    const file = comparison.runner.program.files.find(({ path }) => name.endsWith(`/${path}`));
    if (!file || lane.shell.kind?.name !== "bash") continue;
    return [
      diverged(
        comparison,
        partition(comparison.observations, lens),
        lens,
        "nul",
        undefined,
        file.placeOfLine(Number(line)),
      ),
    ];
  }
  return [];
}
