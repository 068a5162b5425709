import { isAscii } from "node:buffer";
import { groupBy } from "../base/lists.js";
import { excerpt } from "../bytes/abridge.js";
import { EMPTY, hasNul, NUL, textFromRaw, toBytes, toRaw, without } from "../bytes/bytes.js";
import { quoted } from "../bytes/show.js";
import { type Observation, REPOSITORY } from "../sandbox/run.js";
import type { Place } from "../scripts/sites.js";
import type { Lane } from "../shells/lane.js";
import {
  blurred,
  diagnosticsOf,
  effectOf,
  type Lens,
  type Observations,
  observeAll,
  partition,
  sharp,
} from "./compare.js";
import { plainCopy } from "./copy.js";
import { type Diverged, type Evidence, outcomeKey } from "./evidence.js";
import { argumentsFor } from "./feed.js";
import { locate } from "./locate.js";
import { REPLAY_LENGTH } from "./replay.js";
import type { Trial } from "./trial.js";

const REPEATS = 2;

const lensOf = (trial: Trial): Lens => (trial.bench.isUnstable ? blurred : sharp);
const among = (observations: Observations, lanes: readonly Lane[]) =>
  new Map([...observations].filter(([lane]) => lanes.includes(lane)));
const toAscii = (bytes: Buffer) => toBytes(toRaw(bytes).replace(/[\x80-\xff]/g, "x"));
const isPlain = (bytes: Buffer) => isAscii(bytes) && !hasNul(bytes) && !bytes.includes("\\");

/**
 * The groups of lanes that differ although no evidence says why; none if all is accounted for. On plain text,
 * evidence accounts only for the lanes that it tells apart. On odd bytes its effects are too many to follow.
 */
export function unexplainedGroups(trial: Trial, evidence: readonly Evidence[]): Lane[][] {
  const divisive = evidence.filter(({ kind }) => kind !== "stripped" && kind !== "unterminated");
  const isOdd =
    (trial.tookFixture && !isPlain(trial.stimulus.fixture.bytes)) ||
    divisive.some(
      ({ kind, outcomes }) =>
        kind === "captured" || kind === "misread" || outcomes.some(({ bytes }) => hasNul(bytes) || !isAscii(bytes)),
    );
  if ((divisive.length > 0 && isOdd) || trial.bench.leftToProbes.size > 0) return [];
  const behaviourOf = (lane: Lane) =>
    divisive.map(({ outcomes }) => outcomes.filter((outcome) => outcome.lane === lane).map(outcomeKey)).join("\0");
  // Other programs may well differ between locales. That is the shell's matter only on bytes outside ASCII.
  const localeOf = (lane: Lane) => (trial.tookFixture && !isAscii(trial.stimulus.fixture.bytes) ? "" : lane.locale);
  const alike = groupBy(trial.observations.keys(), (lane) => `${localeOf(lane)} ${behaviourOf(lane)}`);
  return (
    [...alike.values()]
      .map((lanes) => partition(among(trial.observations, lanes), lensOf(trial)))
      .find((groups) => groups.length > 1) ?? []
  );
}

/** Whether one lane of each group does the same again. If not, the script is unstable, and is compared through a blur from then on. */
async function repeats(trial: Trial, groups: readonly Lane[][]): Promise<boolean> {
  const lanes = groups.flatMap((group) => group.slice(0, 1)).filter((lane) => trial.finished.includes(lane));
  const key = (observations: Observations) =>
    JSON.stringify(
      [...observations].map(([lane, run]) => [
        effectOf(run, lensOf(trial)),
        run.succeeded && diagnosticsOf(observations, lensOf(trial)).get(lane)?.length !== 0,
      ]),
    );
  for (let round = 0; round < REPEATS; round++) {
    const before = new Map(lanes.map((lane) => [lane, trial.observations.get(lane) as Observation]));
    if (key(await trial.bench.runAll(lanes, trial.stimulus)) !== key(before)) return false;
  }
  return true;
}

/** The cause is what, once taken out of the input, makes some of the shells agree again. */
async function causeOf(trial: Trial, groups: readonly Lane[][]): Promise<Diverged["cause"]> {
  const { bench, stimulus } = trial;
  const lanes = groups.flatMap((group) => group.slice(0, 1));
  const isCure = async (run: (lane: Lane) => Promise<Observation>) => {
    const observations = await observeAll(lanes, run);
    return (
      partition(observations, lensOf(trial)).length < partition(among(trial.observations, lanes), lensOf(trial)).length
    );
  };
  const { bytes } = stimulus.fixture;
  const fedWith = (tamed: Buffer) => (lane: Lane) =>
    bench.run(lane, { ...stimulus, fixture: { ...stimulus.fixture, bytes: tamed } });
  if (trial.tookFixture && !isAscii(bytes) && (await isCure(fedWith(toAscii(bytes))))) return "encoding";
  if (trial.tookFixture && hasNul(bytes) && (await isCure(fedWith(without(bytes, NUL))))) return "nul";
  if (bench.program.files.every((file) => isAscii(file.bytes)) || trial.hung.length > 0) return "other";
  const asciiCopy = plainCopy(bench.program, (file) => toAscii(file.bytes));
  return (await isCure((lane) => bench.runCopy(lane, stimulus, asciiCopy))) ? "script-encoding" : "other";
}

function firstForeignByte(trial: Trial) {
  const file = trial.bench.program.files.find(({ bytes }) => !isAscii(bytes));
  const offset = file?.text.search(/[\x80-\xff]/) ?? -1;
  return offset < 0 ? undefined : file?.placeAt(offset);
}

function firstComplaint(complaints: ReadonlyMap<Lane, readonly string[]>): string | undefined {
  const [lane, [line = ""] = []] = [...complaints].find(([, lines]) => lines.length > 0) ?? [];
  const words = textFromRaw(line).replaceAll(`${REPOSITORY}/`, "").replace(`${lane?.program}: `, "");
  return lane && `${lane.shell.name} says ${quoted(words)}`;
}

function diverged(
  trial: Trial,
  groups: readonly Lane[][],
  cause: Diverged["cause"],
  place: Place | undefined,
  hint: Place | undefined,
): Diverged {
  const { bench, stimulus, origin } = trial;
  const { script } = bench.program;
  const observations = among(trial.observations, groups.flat());
  const complaints = diagnosticsOf(observations, lensOf(trial));
  const outputs = [...observations.values()].filter(({ limit }) => !limit).map(({ stdout }) => stdout);
  const parting = Math.max(
    0,
    outputs[0]?.findIndex((byte, index) => outputs.some((output) => output[index] !== byte)) ?? 0,
  );
  const outcomes = [...observations].map(([lane, { stdout, succeeded, limit }]) => ({
    lane,
    bytes: limit ? EMPTY : excerpt(stdout, parting, REPLAY_LENGTH),
    succeeded,
    limit,
    complained: !limit && complaints.get(lane)?.length !== 0,
  }));
  const words = [
    ...(groups[0]?.[0]?.flags ?? []),
    `./${script.path}`,
    ...argumentsFor(bench.subject.settings, stimulus, "/dev/stdin"),
  ];
  return {
    kind: "diverged",
    cause,
    origin,
    place: place ?? script.placeAt(0),
    isLocated: place !== undefined,
    hint,
    input: trial.tookFixture ? excerpt(stimulus.fixture.bytes, 0, REPLAY_LENGTH) : EMPTY,
    outcomes,
    groups,
    complaint: outcomes.every(({ complained }) => complained) ? undefined : firstComplaint(complaints),
    words,
    env: bench.subject.settings.env,
  };
}

/** Confirms, explains and locates a divergence that no site accounts for. */
export async function examineDivergence(trial: Trial, evidence: readonly Evidence[]): Promise<Evidence[]> {
  const { bench, observations } = trial;
  const groups = unexplainedGroups(trial, evidence);
  const [one, other] = groups.map(([lane]) => lane);
  if (!one || !other) return [];
  // A script that is merely slow may end just before the timeout in one shell, and just after it in another.
  const hangs = trial.hung.some((lane) => groups.flat().includes(lane));
  if (hangs && !trial.finished.some((lane) => (observations.get(lane)?.seconds ?? 0) < bench.laboratory.timeout / 4))
    return [];
  if (!(await repeats(trial, groups))) {
    if (bench.isUnstable) return [];
    bench.isUnstable = true;
    return examineDivergence(trial, evidence);
  }
  const cause = await causeOf(trial, groups);
  // What shells do with a made-up argument is of interest only as far as its bytes are the cause.
  if (trial.stimulus.isGuess && cause !== "nul" && cause !== "encoding") return [];
  if (cause === "nul" && trial.suspects.length > 0) return trial.suspects.slice(0, 1);
  const { place, bothFinished } =
    cause === "script-encoding"
      ? { place: firstForeignByte(trial), bothFinished: true }
      : await locate(trial, one, other, lensOf(trial));
  if (bothFinished && [one, other].some((lane) => trial.hung.includes(lane))) return [];
  // Where a NUL's effect first shows is seldom where it was lost, and an error must not blame an innocent line.
  return [diverged(trial, groups, cause, cause === "nul" ? undefined : place, place)];
}

/** bash's own warning is the only sign of a NUL in code that could not be tapped, such as a string built for `eval`. */
export function examineWarning(trial: Trial): Diverged[] {
  const warning = /^(.*): line (\d+): warning: command substitution: ignored null byte/m;
  for (const [lane, { stderr }] of trial.observations) {
    const [, name = "", line] = warning.exec(stderr.toString()) ?? [];
    const file = trial.bench.program.files.find(({ path }) => name.endsWith(`/${path}`));
    if (!file || lane.shell.kind?.name !== "bash") continue;
    return [
      diverged(trial, partition(trial.observations, lensOf(trial)), "nul", undefined, file.placeOfLine(Number(line))),
    ];
  }
  return [];
}
