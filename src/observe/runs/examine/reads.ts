import { isAscii } from "node:buffer";
import { factsAt, nulRoleAt } from "../../../flow/facts.js";
import {
  type Evidence,
  type Measurement,
  type Misread,
  outcomeKey,
  setupsDiffer,
  stands,
} from "../../../rules/evidence.js";
import type { Observation } from "../../../sandbox/run.js";
import type { ShellSetup } from "../../../sandbox/shells/setup.js";
import { type ReadSite, splitsAtNul, stopsAtNewline } from "../../../scripts/syntax/sites.js";
import { abridge } from "../../../util/abridge.js";
import { hasNul, NUL, stripTrailingNewlines, toRaw, withoutNuls } from "../../../util/bytes.js";
import { uniqueBy } from "../../../util/lists.js";
import { changesAtRead, isUnended } from "../../changes.js";
import { keepsNul, linesAt, measure } from "../../measure.js";
import { REPLAYS, replay } from "../../probes/replay.js";
import type { Arrival } from "../../site-records.js";
import { interceptedCopy, type ReadFilter } from "../../tracing/intercept.js";
import { type Reading, SOURCE_MISSING } from "../../tracing/trace.js";
import type { Comparison } from "../comparison.js";
import { contentOf, effectOf, partition, reliablyDiffer } from "../effects.js";
import { readsWholeLines } from "../watched.js";

const UNINTERCEPTABLE = "the input of a `read` never ended, so it could not be examined";

/** Runs the script with the input of one `read` filtered. */
type Experiment = (filter: ReadFilter, setup?: ShellSetup) => Promise<Observation>;

/** Whether another byte in the NUL's place comes through to what the script writes. */
async function markComesThrough(experiment: Experiment): Promise<boolean> {
  const [runOne, runOther] = [() => experiment({ mark: "Q" }), () => experiment({ mark: "Z" })];
  const [one, other] = [await runOne(), await runOther()];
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
  const dropped = stripTrailingNewlines(withoutNuls(input));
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

/** One `read` in one comparison: what it took in, and how to run the script again with that changed. */
interface ExaminedRead {
  readonly comparison: Comparison;
  readonly site: ReadSite;
  /** The shell in which the experiments run. */
  readonly observer: ShellSetup;
  readonly experiment: Experiment;
  readonly readings: readonly Reading[];
  /** What earlier runs have shown there, so that an experiment is not made twice. */
  readonly known: readonly Evidence[];
}

async function misread(
  { comparison, site }: ExaminedRead,
  { locale }: Reading,
  bytes: Buffer,
  setups: readonly ShellSetup[],
): Promise<Misread> {
  const { runner, origin, hung } = comparison;
  return { kind: "misread", site, origin, hung, ...(await measure(runner.machine, setups, site, { bytes, locale })) };
}

async function examineNul(subject: ExaminedRead): Promise<void> {
  const { comparison, site, observer, experiment, readings, known } = subject;
  const { machine, program, script } = comparison.runner;
  const reading = splitsAtNul(site) ? undefined : readings.find(({ consumed }) => hasNul(consumed));
  if (!reading || (await keepsNul(machine, observer))) return;
  const comesThrough =
    known.some(({ kind, input }) => kind === "misread" && hasNul(input)) || (await markComesThrough(experiment));
  const mayShow = comesThrough || partition(comparison.observations).length > 1;
  const line = linesAt(reading.consumed, reading.consumed.indexOf(NUL));
  const evidence = await misread(subject, reading, line, mayShow ? await comparison.reachers(site) : script.setups);
  const shows = comesThrough || (await dividesShells(comparison, experiment, evidence));
  const dismissedAs = shows ? undefined : "the byte in the NUL's place changes nothing that the script writes";
  comparison.add({ ...evidence, role: nulRoleAt(program, site), dismissedAs });
}

async function examineEncoding(subject: ExaminedRead): Promise<void> {
  const { comparison, site, readings } = subject;
  const reading = readings.find(({ consumed }) => !isAscii(consumed));
  if (!reading || partition(comparison.observations).length === 1) return;
  const text = withoutNuls(reading.bytes);
  const lines = linesAt(
    text,
    text.findIndex((byte) => byte > 0x7f),
    2,
  );
  const evidence = await misread(subject, reading, lines, await comparison.reachers(site));
  if (setupsDiffer(evidence.outcomes)) comparison.add(evidence);
}

async function examineLastLine({ comparison, site, experiment, readings, known }: ExaminedRead): Promise<void> {
  const reading = site.command === "read" && stopsAtNewline(site) ? readings.find(isUnended) : undefined;
  if (!reading || known.some(({ kind }) => kind === "unterminated")) return;
  const withoutNewlines = (text: string) => text.replaceAll("\n", "");
  if (
    !(await reliablyDiffer(
      () => experiment("keep"),
      () => experiment("terminate"),
      withoutNewlines,
    ))
  )
    return;
  const line = linesAt(reading.consumed, reading.consumed.length - 1);
  const measurement = await replay(comparison.runner.machine, await comparison.reachers(site), REPLAYS.lineLoop, line);
  comparison.add({ kind: "unterminated", site, origin: comparison.origin, ...measurement });
}

function arrivalOf({ bytes, consumed }: Reading, { stderr }: Observation): Arrival {
  if (consumed.length > 0) return hasNul(consumed) ? "NUL" : "other bytes";
  return bytes.length === 0 && SOURCE_MISSING.test(toRaw(stderr)) ? "no source" : "nothing";
}

/** A `read` drops a NUL without a trace, so the script is run again with its input saved, and then with that changed. */
export async function examineRead(comparison: Comparison, reacher: ShellSetup, site: ReadSite): Promise<void> {
  const { runner } = comparison;
  const { machine, program, script, results } = runner;
  if (results.doubts.has(UNINTERCEPTABLE) || !interceptedCopy(program, site, "keep")) return;
  const record = results.sites.open(site);
  const { fixture } = comparison.fed;
  if (fixture.isBuiltIn && !script.settings.feed && factsAt(program, site).isPrompt)
    return void record.arrivals.add("nothing");
  if (!comparison.tookFixture && !machine.exhaustive && readsWholeLines(program, site)) return;
  if (runner.mustSpare(comparison.fed)) {
    results.isOverBudget = true;
    return;
  }
  // Only bash is sure to have every option of read.
  const isPosix = site.command === "read" && [...site.options.keys()].every((flag) => flag === "r");
  const observer = (!isPosix && comparison.finished.find(({ shell }) => shell.kind?.name === "bash")) || reacher;
  const fed = { ...comparison.fed, fixture: { ...fixture, bytes: abridge(fixture.bytes) } };
  const intercepted = (filter: ReadFilter, setup = observer) =>
    runner.trace(setup, fed, interceptedCopy(program, site, filter));
  const kept = await intercepted("keep");
  const readings = kept.readings;
  if (kept.observation.limit) results.doubts.add(UNINTERCEPTABLE);
  for (const reading of readings) record.arrivals.add(arrivalOf(reading, kept.observation));
  const experiment: Experiment = async (filter, setup) => (await intercepted(filter, setup)).observation;
  const subject = { comparison, site, observer, experiment, readings, known: record.evidence.filter(stands) };
  await examineNul(subject);
  await examineEncoding(subject);
  await examineLastLine(subject);
  if (script.settings.data === "exact" && !subject.known.some(({ kind }) => kind === "mangled"))
    comparison.add(...(await changesAtRead(comparison.subjectAt(site), readings)));
}
