import { isAscii, isUtf8 } from "node:buffer";
import { nulRoleAt, producersAt } from "../../../flow/facts.js";
import { type Captured, isCut, type Measurement, type Stripped, setupsDiffer } from "../../../rules/evidence.js";
import type { ShellSetup } from "../../../sandbox/shells/setup.js";
import type { SubstitutionSite } from "../../../scripts/syntax/sites.js";
import { abridge, excerpt } from "../../../util/abridge.js";
import {
  endsWith,
  hasNul,
  isPlainText,
  stripTrailingNewlines,
  toBytes,
  toRaw,
  trailingNewlines,
} from "../../../util/bytes.js";
import { uniqueBy } from "../../../util/lists.js";
import { keepsNul, measureCapture } from "../../probes/measure.js";
import { REPLAY_LENGTH, REPLAYS, replay } from "../../probes/replay.js";
import { type RecordedValue, Trace } from "../../tracing/trace.js";
import type { Comparison } from "../comparison.js";
import { idsIf, type RunResults } from "../results.js";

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
  const measurement = await measureCapture(machine, script.setups, recorded);
  const lossMatters = setupsDiffer(measurement.outcomes) || script.settings.data === "exact";
  if (!hasNul(recorded.bytes) && !(lossMatters && (await isLostHere(comparison, site, measurement)))) return [];
  const reachers = await comparison.reachers(site);

  const outcomes = measurement.outcomes.filter(({ setup }) => reachers.includes(setup));
  const warned = outcomes.find(({ setup, complained }) => complained && setup.shell.kind?.name === "bash");
  const warningSeen = warned && comparison.observations.get(warned.setup)?.stderr.includes("null byte");
  const role = nulRoleAt(program, site);
  return [{ kind: "captured", site, origin: comparison.origin, ...measurement, outcomes, role, warningSeen }];
}

/** The end of a value is the fixture's own if it is the fixture's text, and grows when the fixture gets another newline. */
export async function examineStripping(
  comparison: Comparison,
  trace: Trace,
  site: SubstitutionSite,
): Promise<Stripped[]> {
  const { runner, fed } = comparison;
  const values = trace.values(site.id);
  const fixture = abridge(fed.fixture.bytes);
  const index = values.findIndex(({ bytes }) => {
    const isSameEnd = endsWith(bytes, fixture) || (endsWith(fixture, bytes) && stripTrailingNewlines(bytes).length > 0);
    return trailingNewlines(fixture) > 0 && trailingNewlines(bytes) === trailingNewlines(fixture) && isSameEnd;
  });
  const recorded = values[index];
  if (!recorded || !comparison.tookFixture) return [];
  const longer = { ...fed.fixture, bytes: Buffer.concat([fed.fixture.bytes, toBytes("\n")]) };
  const again = new Trace(trace.setup, await runner.runCopy(trace.setup, { ...fed, fixture: longer }, runner.tapped));
  const grown = again.values(site.id)[index]?.bytes;
  if (!grown || trailingNewlines(grown) !== trailingNewlines(recorded.bytes) + 1) return [];
  const input = excerpt(recorded.bytes, recorded.bytes.length, REPLAY_LENGTH);
  const measurement = await replay(runner.machine, runner.script.setups, REPLAYS.capture(recorded.locale), input);
  // A shell that gives up at an odd byte strips nothing. It also stops reading, so its trace may lack the real end.
  const outcomes = measurement.outcomes.filter((outcome) => !isCut(outcome, input));
  if (!outcomes.some(({ setup }) => setup === trace.setup)) return [];
  return [{ kind: "stripped", site, origin: comparison.origin, ...measurement, outcomes }];
}

/** `madeNul` holds the shells in which an `echo` or `printf` wrote a NUL that the others did not. */
export async function examineSubstitution(
  comparison: Comparison,
  trace: Trace,
  site: SubstitutionSite,
  madeNul: ReadonlySet<ShellSetup>,
): Promise<Partial<RunResults>> {
  const { runner, fed } = comparison;
  const values = trace.values(site.id);
  const seen = {
    exercised: idsIf(
      values.some(({ lackedSource, status }) => !lackedSource && status !== undefined),
      site,
    ),
    sawBytes: idsIf(
      values.some(({ bytes }) => bytes.length > 0),
      site,
    ),
    metNul: idsIf(
      values.some(({ bytes }) => hasNul(bytes)),
      site,
    ),
    sawText: idsIf(
      values.some(({ bytes, status, lackedSource }) => status === 0 && !lackedSource && isPlainText(bytes)),
      site,
    ),
    heldFixture: values.some(({ bytes }) => bytes.equals(fed.fixture.bytes)),
  };
  const { feed } = runner.script.settings;
  const isLeftToProbe = producersAt(runner.program, site).some(
    ({ producer, name }) => producer.isRandom && !(feed?.kind === "command" && feed.name.endsWith(name)),
  );
  if (isLeftToProbe) return { ...seen, isRandom: true };
  const distinct = uniqueBy(values, ({ bytes }) => toRaw(bytes));
  const withNul = distinct.filter(({ bytes }) => hasNul(bytes)).slice(0, SAMPLES);
  const foreign = distinct.filter(({ bytes }) => !hasNul(bytes) && !isAscii(bytes)).slice(0, SAMPLES);
  const isToBlame = withNul.length > 0 && !(await isDownstream(comparison, trace.setup, site, madeNul));
  const evidence: Captured[] = [];
  for (const recorded of [...(isToBlame ? withNul : []), ...foreign])
    evidence.push(...(await captured(comparison, site, recorded)));
  return { ...seen, evidence, sawNul: idsIf(isToBlame && !fed.isGuess, site) };
}
