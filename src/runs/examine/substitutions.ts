import { isAscii, isUtf8 } from "node:buffer";
import { uniqueBy } from "../../base/lists.js";
import { abridge, excerpt } from "../../bytes/abridge.js";
import {
  endsWith,
  hasNul,
  isPlainText,
  stripTrailingNewlines,
  toBytes,
  toRaw,
  trailingNewlines,
} from "../../bytes/bytes.js";
import { nulRoleAt, producersAt } from "../../flow/facts.js";
import { keepsNul, measureCapture } from "../../probes/measure.js";
import { REPLAY_LENGTH, REPLAYS, replay } from "../../probes/replay.js";
import { type Captured, isCut, lanesDiffer, type Measurement, type Stripped } from "../../rules/evidence.js";
import type { Lane } from "../../shells/lane.js";
import type { SubstitutionSite } from "../../syntax/sites.js";
import { type Passage, Trace } from "../../tracing/trace.js";
import type { Comparison } from "../comparison.js";
import { idsIf, type RunResults } from "../results.js";

/** How many different odd values of one site, in one run, are replayed. */
const SAMPLES = 3;

/** A NUL that comes only in lanes where something upstream kept it or made it is the fault of that other site. */
async function isDownstream(
  comparison: Comparison,
  lane: Lane,
  site: SubstitutionSite,
  madeNul: ReadonlySet<Lane>,
): Promise<boolean> {
  const isSuspect = async (other: Lane) => madeNul.has(other) || (await keepsNul(comparison.runner.machine, other));
  if (!(await isSuspect(lane))) return false;
  for (const trace of await comparison.traces()) {
    if (trace.passages(site.id).some(({ bytes }) => hasNul(bytes)) && !(await isSuspect(trace.lane))) return false;
  }
  return true;
}

/** Whether a shell that cannot hold these bytes is given such bytes here, and did not lose them upstream. */
async function isLostHere(
  comparison: Comparison,
  site: SubstitutionSite,
  { input, outcomes }: Measurement,
): Promise<boolean> {
  const losers = outcomes.filter((outcome) => isCut(outcome, input)).map(({ lane }) => lane);
  const isAsOdd = ({ bytes }: Passage) => !isAscii(bytes) && isUtf8(bytes) === isUtf8(input);
  return (
    losers.some((lane) => comparison.hung.includes(lane)) ||
    (await comparison.traces(losers)).some((trace) => trace.passages(site.id).some(isAsOdd))
  );
}

async function captured(comparison: Comparison, site: SubstitutionSite, passage: Passage): Promise<Captured[]> {
  const { machine, program, script } = comparison.runner;
  const measurement = await measureCapture(machine, script.lanes, passage);
  const lossMatters = lanesDiffer(measurement.outcomes) || script.settings.data === "exact";
  if (!hasNul(passage.bytes) && !(lossMatters && (await isLostHere(comparison, site, measurement)))) return [];
  const reachers = await comparison.reachers(site);

  const outcomes = measurement.outcomes.filter(({ lane }) => reachers.includes(lane));
  const warned = outcomes.find(({ lane, complained }) => complained && lane.shell.kind?.name === "bash");
  const warningSeen = warned && comparison.observations.get(warned.lane)?.stderr.includes("null byte");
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
  const passages = trace.passages(site.id);
  const fixture = abridge(fed.fixture.bytes);
  const index = passages.findIndex(({ bytes }) => {
    const isSameEnd = endsWith(bytes, fixture) || (endsWith(fixture, bytes) && stripTrailingNewlines(bytes).length > 0);
    return trailingNewlines(fixture) > 0 && trailingNewlines(bytes) === trailingNewlines(fixture) && isSameEnd;
  });
  const passage = passages[index];
  if (!passage || !comparison.tookFixture) return [];
  const longer = { ...fed.fixture, bytes: Buffer.concat([fed.fixture.bytes, toBytes("\n")]) };
  const again = new Trace(trace.lane, await runner.runCopy(trace.lane, { ...fed, fixture: longer }, runner.tapped));
  const grown = again.passages(site.id)[index]?.bytes;
  if (!grown || trailingNewlines(grown) !== trailingNewlines(passage.bytes) + 1) return [];
  const input = excerpt(passage.bytes, passage.bytes.length, REPLAY_LENGTH);
  const measurement = await replay(runner.machine, runner.script.lanes, REPLAYS.capture(passage.locale), input);
  // A shell that gives up at an odd byte strips nothing. It also stops reading, so its trace may lack the real end.
  const outcomes = measurement.outcomes.filter((outcome) => !isCut(outcome, input));
  if (!outcomes.some(({ lane }) => lane === trace.lane)) return [];
  return [{ kind: "stripped", site, origin: comparison.origin, ...measurement, outcomes }];
}

/** `madeNul` holds the lanes in which an `echo` or `printf` wrote a NUL that the others did not. */
export async function examineSubstitution(
  comparison: Comparison,
  trace: Trace,
  site: SubstitutionSite,
  madeNul: ReadonlySet<Lane>,
): Promise<Partial<RunResults>> {
  const { runner, fed } = comparison;
  const passages = trace.passages(site.id);
  const seen = {
    exercised: idsIf(
      passages.some(({ lackedSource, status }) => !lackedSource && status !== undefined),
      site,
    ),
    sawBytes: idsIf(
      passages.some(({ bytes }) => bytes.length > 0),
      site,
    ),
    metNul: idsIf(
      passages.some(({ bytes }) => hasNul(bytes)),
      site,
    ),
    sawText: idsIf(
      passages.some(({ bytes, status, lackedSource }) => status === 0 && !lackedSource && isPlainText(bytes)),
      site,
    ),
    heldFixture: passages.some(({ bytes }) => bytes.equals(fed.fixture.bytes)),
  };
  const { feed } = runner.script.settings;
  const isLeftToProbe = producersAt(runner.program, site).some(
    ({ producer, name }) => producer.isRandom && !(feed?.kind === "command" && feed.name.endsWith(name)),
  );
  if (isLeftToProbe) return { ...seen, isRandom: true };
  const distinct = uniqueBy(passages, ({ bytes }) => toRaw(bytes));
  const withNul = distinct.filter(({ bytes }) => hasNul(bytes)).slice(0, SAMPLES);
  const foreign = distinct.filter(({ bytes }) => !hasNul(bytes) && !isAscii(bytes)).slice(0, SAMPLES);
  const isToBlame = withNul.length > 0 && !(await isDownstream(comparison, trace.lane, site, madeNul));
  const evidence: Captured[] = [];
  for (const passage of [...(isToBlame ? withNul : []), ...foreign])
    evidence.push(...(await captured(comparison, site, passage)));
  return { ...seen, evidence, sawNul: idsIf(isToBlame && !fed.isGuess, site) };
}
