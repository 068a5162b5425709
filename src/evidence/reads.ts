import { isAscii } from "node:buffer";
import { uniqueBy } from "../base/lists.js";
import { abridge, excerpt } from "../bytes/abridge.js";
import { hasNul, NEWLINE, NUL, stripTrailingNewlines, toBytes, toRaw, without } from "../bytes/bytes.js";
import type { RuleName } from "../options/rule-names.js";
import type { Observation } from "../sandbox/run.js";
import type { ReadSite } from "../scripts/sites.js";
import type { Lane } from "../shells/lane.js";
import type { Laboratory } from "./bench.js";
import { contentOf, effectOf, partition, reliablyDiffer } from "./compare.js";
import { type Evidence, lanesDiffer, type Measurement, outcomeKey } from "./evidence.js";
import { interceptedCopy, type ReadFilter } from "./intercept.js";
import { REPLAY_LENGTH, REPLAYS } from "./replay.js";
import { keepsNul } from "./substitutions.js";
import { type Passage, SOURCE_MISSING, Trace } from "./trace.js";
import type { Trial } from "./trial.js";

/** tap.sh intercepts this many executions. */
const INTERCEPTED = 25;
const UNINTERCEPTABLE = "the input of a `read` never ended, so it could not be examined";

/** Runs the script with the input of one `read` filtered. */
type Experiment = (filter: ReadFilter, lane?: Lane) => Promise<Observation>;

interface Reading extends Passage {
  readonly consumed: Buffer;
}

/** A NUL that may be the delimiter is no data. */
export const splitsAtNul = ({ options }: ReadSite): boolean => options.has("d") && !options.get("d");

function readingsIn(trace: Trace): Reading[] {
  const passages = trace.passages("read").filter(({ status }) => status !== undefined);
  const readings = passages.map((passage) => ({
    ...passage,
    consumed: passage.bytes.subarray(0, passage.bytes.length - passage.rest.length),
  }));
  const last = passages.length === INTERCEPTED ? passages.at(-1) : undefined;
  // A loop that got this far is taken to go on to the end.
  return last ? [...readings, { ...last, bytes: last.rest, consumed: last.rest, status: 1 }] : readings;
}

/** The line that holds `offset`, and with `lines` above 1 those after it. */
export function linesAt(bytes: Buffer, offset: number, lines = 1): Buffer {
  const start = offset > 0 ? bytes.lastIndexOf(NEWLINE, offset - 1) + 1 : 0;
  let end = offset;
  for (let count = 0; count < lines; count++) end = bytes.indexOf(NEWLINE, end) + 1 || bytes.length;
  return excerpt(bytes.subarray(start, end), offset - start, REPLAY_LENGTH);
}

/** Replays a `read` in the lanes that agree on plain text. The others lack one of its options. */
export async function measureRead(
  { replayer }: Laboratory,
  lanes: readonly Lane[],
  code: string,
  input: Buffer,
): Promise<Measurement> {
  const plain = (await replayer.measure(lanes, code, toBytes("abcdefgh\n"))).outcomes;
  const able = plain.filter(
    (outcome) => outcomeKey(outcome) === outcomeKey(plain.find(({ bytes }) => bytes.length > 0) ?? outcome),
  );
  return replayer.measure(
    able.map(({ lane }) => lane),
    code,
    input,
  );
}

/** Whether another byte in the NUL's place comes through to what the script writes. It does not if that stays as in `kept`. */
async function markComesThrough(experiment: Experiment, kept: Observation | undefined): Promise<boolean> {
  const [runOne, runOther] = [() => experiment({ mark: "Q" }), () => experiment({ mark: "Z" })];
  const one = await runOne();
  if (kept && effectOf(one) === effectOf(kept)) return false;
  const other = await runOther();
  if (effectOf(one) === effectOf(other)) return false;
  // Counting the mark works on unstable output too. Comparing also sees one that was encoded or hashed.
  const marks = (observation: Observation) => contentOf(observation).split("Q").length;
  const isCounted =
    marks(one) > marks(other) && marks(await runOne()) === marks(one) && marks(await runOther()) === marks(other);
  return isCounted || reliablyDiffer(runOne, runOther);
}

/** Whether the NUL at this site is a cause of the shells' disagreement: deleting it changes what one of them does. */
async function dividesShells(trial: Trial, experiment: Experiment, { outcomes, input }: Measurement): Promise<boolean> {
  if (!lanesDiffer(outcomes) || !trial.differs()) return false;
  const dropped = stripTrailingNewlines(without(input, NUL));
  const kinds = uniqueBy(outcomes, outcomeKey).filter(({ bytes, succeeded }) => !succeeded || !bytes.equals(dropped));
  for (const { lane } of kinds) {
    if (trial.hung.includes(lane)) return true;
    if (
      trial.finished.includes(lane) &&
      (await reliablyDiffer(
        () => experiment("keep", lane),
        () => experiment("delete", lane),
      ))
    )
      return true;
  }
  return false;
}

/** `isSettled` says that a rule has a finding at this site already, which spares its experiments. */
export async function examineRead(
  trial: Trial,
  reacher: Lane,
  site: ReadSite,
  isSettled: (rule: RuleName) => boolean,
): Promise<Evidence[]> {
  const { bench, origin, hung } = trial;
  const { laboratory, program } = bench;
  // Only bash is sure to have every option of read.
  const isPosix = [...site.options.keys()].every((flag) => flag === "r");
  const witness = (!isPosix && trial.finished.find(({ shell }) => shell.kind?.name === "bash")) || reacher;
  if (bench.doubts.has(UNINTERCEPTABLE) || !interceptedCopy(program, site, "keep")) return [];
  const { bytes, isBuiltIn } = trial.stimulus.fixture;
  const isOrdinary = isBuiltIn && isAscii(bytes) && !hasNul(bytes) && (bytes.length === 0 || bytes.at(-1) === NEWLINE);
  if (isOrdinary && bench.exercised.has(site.id) && !trial.stimulus.isGuess && !laboratory.exhaustive) return [];
  const stimulus = {
    ...trial.stimulus,
    fixture: { ...trial.stimulus.fixture, bytes: abridge(trial.stimulus.fixture.bytes) },
  };
  const experiment: Experiment = (filter, lane = witness) =>
    bench.runCopy(lane, stimulus, interceptedCopy(program, site, filter));
  const kept = await experiment("keep");
  if (kept.limit) bench.doubts.add(UNINTERCEPTABLE);
  const readings = readingsIn(new Trace(witness, kept));
  if (readings.some(({ bytes }) => bytes.length > 0 || !SOURCE_MISSING.test(toRaw(kept.stderr))))
    bench.exercised.add(site.id);
  if (readings.some((reading) => reading.bytes.equals(bytes))) bench.heldFixture = true;

  const measure = async (reading: Reading, input: Buffer) =>
    measureRead(laboratory, await trial.reachers(site), REPLAYS.read(site, reading.locale), input);
  const evidence: Evidence[] = [];
  const areDivided = partition(trial.observations).length > 1;

  const withNul = splitsAtNul(site) ? undefined : readings.find(({ consumed }) => hasNul(consumed));
  if (withNul && !(await keepsNul(laboratory, witness))) {
    if (!stimulus.isGuess) bench.sawNul.add(site.id);
    const comesThrough =
      isSettled("nul-byte") || (await markComesThrough(experiment, laboratory.exhaustive ? undefined : kept));
    if (comesThrough || areDivided) {
      const measurement = await measure(withNul, linesAt(withNul.consumed, withNul.consumed.indexOf(NUL)));
      const shows = comesThrough || (await dividesShells(trial, experiment, measurement));
      (shows ? evidence : trial.suspects).push({ kind: "misread", site, origin, hung, ...measurement });
    }
  }

  const foreign = readings.find(({ consumed }) => !isAscii(consumed));
  if (foreign && areDivided) {
    const text = without(foreign.bytes, NUL);
    const measurement = await measure(
      foreign,
      linesAt(
        text,
        text.findIndex((byte) => byte > 0x7f),
        2,
      ),
    );
    if (lanesDiffer(measurement.outcomes)) evidence.push({ kind: "misread", site, origin, hung, ...measurement });
  }

  const readsLines = !["d", "n", "N"].some((flag) => site.options.has(flag));
  const cut = readings.find(
    ({ consumed, status }) => status !== 0 && consumed.length > 0 && consumed.at(-1) !== NEWLINE && !hasNul(consumed),
  );
  if (cut && readsLines && !isSettled("last-line")) {
    const butForNewlines = (text: string) => text.replaceAll("\n", "");
    if (
      await reliablyDiffer(
        () => experiment("keep"),
        () => experiment("terminate"),
        butForNewlines,
      )
    ) {
      const input = linesAt(cut.consumed, cut.consumed.length - 1);
      const measurement = await laboratory.replayer.measure(await trial.reachers(site), REPLAYS.lineLoop, input);
      evidence.push({ kind: "unterminated", site, origin, ...measurement });
    }
  }
  return evidence;
}
