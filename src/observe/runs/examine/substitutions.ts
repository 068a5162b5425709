import { isAscii, isUtf8 } from "node:buffer";
import { nulRoleAt, producersAt } from "../../../flow/facts.js";
import { type Captured, type Evidence, isCut, type Measurement, setupsDiffer } from "../../../rules/evidence.js";
import { MEASURED_LENGTH } from "../../../rules/probe.js";
import type { ShellSetup } from "../../../sandbox/shells/setup.js";
import type { SubstitutionSite } from "../../../scripts/syntax/sites.js";
import { abridge, excerpt } from "../../../util/abridge.js";
import { hasNul, isPlainText, toBytes, toRaw, trailingNewlines } from "../../../util/bytes.js";
import { uniqueBy } from "../../../util/lists.js";
import { endsLike } from "../../changes.js";
import { keepsNul, measure } from "../../measure.js";
import type { Arrival } from "../../site-records.js";
import type { RecordedValue, Trace } from "../../tracing/trace.js";
import type { Comparison } from "../comparison.js";

/** How many different odd values of one site, in one run, are replayed. */
const SAMPLES = 3;

/** A NUL that comes only in shells where something upstream kept it or made it is the fault of that other site. */
async function isDownstream(
  comparison: Comparison,
  setup: ShellSetup,
  site: SubstitutionSite,
  madeNul: ReadonlySet<ShellSetup>,
): Promise<boolean> {
  const isSuspect = async (other: ShellSetup) =>
    madeNul.has(other) || (await keepsNul(comparison.runner.machine, other));
  if (!(await isSuspect(setup))) return false;
  for (const trace of await comparison.traces()) {
    if (trace.values(site.id).some(({ bytes }) => hasNul(bytes)) && !(await isSuspect(trace.setup))) return false;
  }
  return true;
}

/** Whether a shell that cannot hold these bytes is given such bytes here, and did not lose them upstream. */
async function isLostHere(
  comparison: Comparison,
  site: SubstitutionSite,
  { input, outcomes }: Measurement,
): Promise<boolean> {
  const losers = outcomes.filter((outcome) => isCut(outcome, input)).map(({ setup }) => setup);
  const isAsOdd = ({ bytes }: RecordedValue) => !isAscii(bytes) && isUtf8(bytes) === isUtf8(input);
  return (
    losers.some((setup) => comparison.hung.includes(setup)) ||
    (await comparison.traces(losers)).some((trace) => trace.values(site.id).some(isAsOdd))
  );
}

async function captured(comparison: Comparison, site: SubstitutionSite, recorded: RecordedValue): Promise<Captured[]> {
  const { machine, program, script } = comparison.runner;
  const measurement = await measure(machine, script.setups, site, recorded);
  const lossMatters = setupsDiffer(measurement.outcomes) || script.settings.data === "exact";
  if (!hasNul(recorded.bytes) && !(lossMatters && (await isLostHere(comparison, site, measurement)))) return [];
  const reachers = await comparison.reachers(site);

  const outcomes = measurement.outcomes.filter(({ setup }) => reachers.includes(setup));
  const warned = outcomes.find(({ setup, complained }) => complained && setup.shell.kind?.name === "bash");
  const wasRun = warned && comparison.finished.includes(warned.setup);
  const warningSeen = wasRun ? comparison.observations.get(warned.setup)?.stderr.includes("null byte") : undefined;
  const role = nulRoleAt(program, site);
  return [{ kind: "captured", site, origin: comparison.origin, ...measurement, outcomes, role, warningSeen }];
}

const losesNul = ({ input, outcomes }: Evidence) => hasNul(input) && !outcomes.every(({ bytes }) => hasNul(bytes));

/** The end of a value is the fixture's own if it is the fixture's text, and grows when the fixture gets another newline. */
export async function examineStripping(comparison: Comparison, trace: Trace, site: SubstitutionSite): Promise<void> {
  const { runner, fed, origin } = comparison;
  // Where the NUL in a value is lost already, its newlines are beside the point.
  const isSettled = (piece: Evidence) => piece.kind === "stripped" || (piece.origin === origin && losesNul(piece));
  if (!comparison.tookFixture || runner.results.sites.at(site).evidence.some(isSettled)) return;
  const values = trace.values(site.id);
  const index = values.findIndex(({ bytes }) => endsLike(bytes, abridge(fed.fixture.bytes)));
  const recorded = values[index];
  if (!recorded) return;
  const longer = { ...fed.fixture, bytes: Buffer.concat([fed.fixture.bytes, toBytes("\n")]) };
  const again = await runner.trace(trace.setup, { ...fed, fixture: longer }, runner.recordingCopy);
  const grown = again.values(site.id)[index]?.bytes;
  if (!grown || trailingNewlines(grown) !== trailingNewlines(recorded.bytes) + 1) return;
  const bytes = excerpt(recorded.bytes, recorded.bytes.length, MEASURED_LENGTH);
  const measurement = await measure(runner.machine, runner.script.setups, site, { ...recorded, bytes });
  // A shell that gives up at an odd byte strips nothing. It also stops reading, so its trace may lack the real end.
  const outcomes = measurement.outcomes.filter((outcome) => !isCut(outcome, bytes));
  if (outcomes.some(({ setup }) => setup === trace.setup))
    comparison.add({ kind: "stripped", site, origin, ...measurement, outcomes });
}

function arrivalOf({ bytes, status, lackedSource }: RecordedValue): Arrival {
  if (hasNul(bytes)) return "NUL";
  if (lackedSource || status === undefined) return "no source";
  if (bytes.length === 0) return "nothing";
  return status === 0 && isPlainText(bytes) ? "text" : "other bytes";
}

/** `madeNul` holds the shells in which an `echo` or `printf` wrote a NUL that the others did not. */
export async function examineSubstitution(
  comparison: Comparison,
  trace: Trace,
  site: SubstitutionSite,
  madeNul: ReadonlySet<ShellSetup>,
): Promise<void> {
  const { program, script, results } = comparison.runner;
  const values = trace.values(site.id);
  for (const value of values) results.sites.open(site).arrivals.add(arrivalOf(value));
  const { feed } = script.settings;
  const isLeftToProbe = producersAt(program, site).some(
    ({ producer, name }) => producer.isRandom && !(feed?.kind === "command" && feed.name.endsWith(name)),
  );
  results.isRandom ||= isLeftToProbe;
  if (isLeftToProbe) return;
  const distinct = uniqueBy(values, ({ bytes }) => toRaw(bytes));
  const withNul = distinct.filter(({ bytes }) => hasNul(bytes)).slice(0, SAMPLES);
  const foreign = distinct.filter(({ bytes }) => !hasNul(bytes) && !isAscii(bytes)).slice(0, SAMPLES);
  const isToBlame = withNul.length > 0 && !(await isDownstream(comparison, trace.setup, site, madeNul));
  for (const recorded of [...(isToBlame ? withNul : []), ...foreign])
    comparison.add(...(await captured(comparison, site, recorded)));
}
