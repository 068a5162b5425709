import { isAscii } from "node:buffer";
import { factsAt, nulRoleAt } from "../../../flow/facts.js";
import { type Evidence, type Measurement, type Misread, outcomeKey, setupsDiffer } from "../../../rules/evidence.js";
import type { Observation } from "../../../sandbox/run.js";
import type { ShellSetup } from "../../../sandbox/shells/setup.js";
import { type ReadSite, splitsAtNul, stopsAtNewline } from "../../../scripts/syntax/sites.js";
import { abridge } from "../../../util/abridge.js";
import { hasNul, NEWLINE, NUL, stripTrailingNewlines, toRaw, without } from "../../../util/bytes.js";
import { uniqueBy } from "../../../util/lists.js";
import { keepsNul, linesAt, measureRead } from "../../probes/measure.js";
import { REPLAYS, replay } from "../../probes/replay.js";
import { interceptedCopy, type ReadFilter } from "../../tracing/intercept.js";
import { type RecordedValue, SOURCE_MISSING, Trace } from "../../tracing/trace.js";
import type { Comparison } from "../comparison.js";
import { contentOf, effectOf, partition, reliablyDiffer } from "../effects.js";
import { evidenceAt, idsIf, type RunResults } from "../results.js";
import { readsWholeLines } from "../watched.js";

/** tap.sh intercepts this many executions. */
const INTERCEPTED = 25;
const UNINTERCEPTABLE = "the input of a `read` never ended, so it could not be examined";

/** Runs the script with the input of one `read` filtered. */
type Experiment = (filter: ReadFilter, setup?: ShellSetup) => Promise<Observation>;

interface Reading extends RecordedValue {
  readonly consumed: Buffer;
}

function readingsIn(trace: Trace): Reading[] {
  const values = trace.values("read").filter(({ status }) => status !== undefined);
  const readings = values.map((recorded) => ({
    ...recorded,
    consumed: recorded.bytes.subarray(0, recorded.bytes.length - recorded.rest.length),
  }));
  const last = values.length === INTERCEPTED ? values.at(-1) : undefined;
  // A loop that got this far is taken to go on to the end.
  return last ? [...readings, { ...last, bytes: last.rest, consumed: last.rest, status: 1 }] : readings;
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
async function dividesShells(
  comparison: Comparison,
  experiment: Experiment,
  { outcomes, input }: Measurement,
): Promise<boolean> {
  if (!setupsDiffer(outcomes) || !comparison.differs()) return false;
  const dropped = stripTrailingNewlines(without(input, NUL));
  const kinds = uniqueBy(outcomes, outcomeKey).filter(({ bytes, succeeded }) => !succeeded || !bytes.equals(dropped));
  for (const { setup } of kinds) {
    if (comparison.hung.includes(setup)) return true;
    if (
      comparison.finished.includes(setup) &&
      (await reliablyDiffer(
        () => experiment("keep", setup),
        () => experiment("delete", setup),
      ))
    )
      return true;
  }
  return false;
}

/** A rule that has a finding at this site already is spared its experiments. */
export async function examineRead(
  comparison: Comparison,
  reacher: ShellSetup,
  site: ReadSite,
  known: RunResults,
): Promise<Partial<RunResults>> {
  const { runner, origin, hung } = comparison;
  const { machine, program } = runner;
  // Only bash is sure to have every option of read.
  const isPosix = site.command === "read" && [...site.options.keys()].every((flag) => flag === "r");
  const observer = (!isPosix && comparison.finished.find(({ shell }) => shell.kind?.name === "bash")) || reacher;
  if (known.doubts.has(UNINTERCEPTABLE) || !interceptedCopy(program, site, "keep")) return {};
  const { bytes, isBuiltIn } = comparison.fed.fixture;
  if (isBuiltIn && !runner.script.settings.feed && factsAt(program, site).isPrompt)
    return { exercised: idsIf(true, site) };
  if (!comparison.tookFixture && !machine.exhaustive && readsWholeLines(program, site)) return {};
  if (runner.mustSpare(comparison.fed)) return { isOverBudget: true };
  const isOrdinary = isBuiltIn && isAscii(bytes) && !hasNul(bytes) && (bytes.length === 0 || bytes.at(-1) === NEWLINE);
  if (isOrdinary && known.exercised.has(site.id) && !comparison.fed.isGuess && !machine.exhaustive) return {};
  const fed = {
    ...comparison.fed,
    fixture: { ...comparison.fed.fixture, bytes: abridge(comparison.fed.fixture.bytes) },
  };
  const experiment: Experiment = (filter, setup = observer) =>
    runner.runCopy(setup, fed, interceptedCopy(program, site, filter));
  const kept = await experiment("keep");

  const readings = readingsIn(new Trace(observer, kept));

  const measure = async (reading: Reading, input: Buffer) =>
    measureRead(machine, await comparison.reachers(site), REPLAYS.read(site, reading.locale), input);
  const evidence: Evidence[] = [];
  const suspects: Misread[] = [];
  const areDivided = partition(comparison.observations).length > 1;

  const withNul = splitsAtNul(site) ? undefined : readings.find(({ consumed }) => hasNul(consumed));
  const losesNul = withNul !== undefined && !(await keepsNul(machine, observer));
  if (losesNul) {
    const comesThrough =
      evidenceAt(known, "misread", site).some(({ input }) => hasNul(input)) ||
      (await markComesThrough(experiment, machine.exhaustive ? undefined : kept));
    if (comesThrough || areDivided) {
      const measurement = await measure(withNul, linesAt(withNul.consumed, withNul.consumed.indexOf(NUL)));
      const shows = comesThrough || (await dividesShells(comparison, experiment, measurement));
      (shows ? evidence : suspects).push({
        kind: "misread",
        role: nulRoleAt(program, site),
        site,
        origin,
        hung,
        ...measurement,
      });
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
    if (setupsDiffer(measurement.outcomes)) evidence.push({ kind: "misread", site, origin, hung, ...measurement });
  }

  const readsLines = site.command === "read" && stopsAtNewline(site);
  const cut = readings.find(
    ({ consumed, status }) => status !== 0 && consumed.length > 0 && consumed.at(-1) !== NEWLINE && !hasNul(consumed),
  );
  if (cut && readsLines && evidenceAt(known, "unterminated", site).length === 0) {
    const butForNewlines = (text: string) => text.replaceAll("\n", "");
    if (
      await reliablyDiffer(
        () => experiment("keep"),
        () => experiment("terminate"),
        butForNewlines,
      )
    ) {
      const input = linesAt(cut.consumed, cut.consumed.length - 1);
      const measurement = await replay(machine, await comparison.reachers(site), REPLAYS.lineLoop, input);
      evidence.push({ kind: "unterminated", site, origin, ...measurement });
    }
  }
  return {
    evidence,
    suspects,
    doubts: new Set(kept.limit ? [UNINTERCEPTABLE] : []),
    exercised: idsIf(
      readings.some(({ bytes }) => bytes.length > 0 || !SOURCE_MISSING.test(toRaw(kept.stderr))),
      site,
    ),
    sawNul: idsIf(losesNul && !fed.isGuess, site),
    metNul: idsIf(
      readings.some(({ consumed }) => hasNul(consumed)),
      site,
    ),
    sawBytes: idsIf(
      readings.some(({ consumed }) => consumed.length > 0),
      site,
    ),
    heldFixture: readings.some((reading) => reading.bytes.equals(bytes)),
  };
}
