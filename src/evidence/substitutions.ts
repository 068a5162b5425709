import { isAscii, isUtf8 } from "node:buffer";
import { uniqueBy } from "../base/lists.js";
import { abridge, excerpt } from "../bytes/abridge.js";
import { endsWith, hasNul, NUL, stripTrailingNewlines, toBytes, toRaw, trailingNewlines } from "../bytes/bytes.js";
import { producersIn } from "../fixtures/match-producer.js";
import type { SubstitutionSite } from "../scripts/sites.js";
import type { Lane } from "../shells/lane.js";
import type { Laboratory } from "./bench.js";
import { type Captured, isCut, lanesDiffer, type Measurement, type Stripped } from "./evidence.js";
import { REPLAY_LENGTH, REPLAYS } from "./replay.js";
import { type Passage, Trace } from "./trace.js";
import type { Trial } from "./trial.js";

/** How many different odd values of one site, in one run, are replayed. */
const SAMPLES = 3;

/** Whether the shell keeps a NUL in a variable, as zsh does. A NUL that reaches a site only there was let through upstream. */
export async function keepsNul({ replayer }: Laboratory, lane: Lane): Promise<boolean> {
  const { outcomes } = await replayer.measure([lane], REPLAYS.capture(), toBytes("a\0b"));
  return outcomes.some(({ bytes }) => hasNul(bytes));
}

export function measureCapture(
  { replayer }: Laboratory,
  lanes: readonly Lane[],
  { bytes, locale }: Passage,
): Promise<Measurement> {
  const oddity = hasNul(bytes) ? bytes.indexOf(NUL) : bytes.findIndex((byte) => byte > 0x7f);
  return replayer.measure(lanes, REPLAYS.capture(locale), excerpt(bytes, oddity, REPLAY_LENGTH));
}

/** A NUL that comes only in lanes where something upstream kept it or made it is the fault of that other site. */
async function isDownstream(
  trial: Trial,
  lane: Lane,
  site: SubstitutionSite,
  madeNul: ReadonlySet<Lane>,
): Promise<boolean> {
  const isSuspect = async (other: Lane) => madeNul.has(other) || (await keepsNul(trial.bench.laboratory, other));
  if (!(await isSuspect(lane))) return false;
  for (const trace of await trial.traces()) {
    if (trace.passages(site.id).some(({ bytes }) => hasNul(bytes)) && !(await isSuspect(trace.lane))) return false;
  }
  return true;
}

/** Whether a shell that cannot hold these bytes is given such bytes here, and did not lose them upstream. */
async function isLostHere(trial: Trial, site: SubstitutionSite, { input, outcomes }: Measurement): Promise<boolean> {
  const losers = outcomes.filter((outcome) => isCut(outcome, input)).map(({ lane }) => lane);
  const isAsOdd = ({ bytes }: Passage) => !isAscii(bytes) && isUtf8(bytes) === isUtf8(input);
  return (
    losers.some((lane) => trial.hung.includes(lane)) ||
    (await trial.traces(losers)).some((trace) => trace.passages(site.id).some(isAsOdd))
  );
}

async function captured(trial: Trial, site: SubstitutionSite, passage: Passage): Promise<Captured[]> {
  const { laboratory, program, subject, sawNul } = trial.bench;
  const measurement = await measureCapture(laboratory, subject.lanes, passage);
  const lossMatters = lanesDiffer(measurement.outcomes) || subject.settings.data === "exact";
  if (!hasNul(passage.bytes) && !(lossMatters && (await isLostHere(trial, site, measurement)))) return [];
  const reachers = await trial.reachers(site);
  if (hasNul(passage.bytes) && !trial.stimulus.isGuess) sawNul.add(site.id);
  const outcomes = measurement.outcomes.filter(({ lane }) => reachers.includes(lane));
  const warned = outcomes.find(({ lane, complained }) => complained && lane.shell.kind?.name === "bash");
  const warningSeen = warned && trial.observations.get(warned.lane)?.stderr.includes("null byte");
  const use = producersIn(site.body.node, program.fileOf(site).variables).at(-1);
  return [{ kind: "captured", site, origin: trial.origin, ...measurement, outcomes, use, warningSeen }];
}

/** The end of a value is the fixture's own if it is the fixture's text, and grows when the fixture gets another newline. */
export async function examineStripping(trial: Trial, trace: Trace, site: SubstitutionSite): Promise<Stripped[]> {
  const { bench, stimulus } = trial;
  const passages = trace.passages(site.id);
  const fixture = abridge(stimulus.fixture.bytes);
  const index = passages.findIndex(({ bytes }) => {
    const isSameEnd = endsWith(bytes, fixture) || (endsWith(fixture, bytes) && stripTrailingNewlines(bytes).length > 0);
    return trailingNewlines(fixture) > 0 && trailingNewlines(bytes) === trailingNewlines(fixture) && isSameEnd;
  });
  const passage = passages[index];
  if (!passage || !trial.tookFixture) return [];
  const longer = { ...stimulus.fixture, bytes: Buffer.concat([stimulus.fixture.bytes, toBytes("\n")]) };
  const again = new Trace(trace.lane, await bench.runCopy(trace.lane, { ...stimulus, fixture: longer }, bench.tapped));
  const grown = again.passages(site.id)[index]?.bytes;
  if (!grown || trailingNewlines(grown) !== trailingNewlines(passage.bytes) + 1) return [];
  const input = excerpt(passage.bytes, passage.bytes.length, REPLAY_LENGTH);
  const measurement = await bench.laboratory.replayer.measure(
    bench.subject.lanes,
    REPLAYS.capture(passage.locale),
    input,
  );
  // A shell that gives up at an odd byte strips nothing. It also stops reading, so its trace may lack the real end.
  const outcomes = measurement.outcomes.filter((outcome) => !isCut(outcome, input));
  if (!outcomes.some(({ lane }) => lane === trace.lane)) return [];
  return [{ kind: "stripped", site, origin: trial.origin, ...measurement, outcomes }];
}

/** `madeNul` holds the lanes in which an `echo` or `printf` wrote a NUL that the others did not. */
export async function examineSubstitution(
  trial: Trial,
  trace: Trace,
  site: SubstitutionSite,
  madeNul: ReadonlySet<Lane>,
): Promise<Captured[]> {
  const { bench } = trial;
  const passages = trace.passages(site.id);
  if (passages.some(({ lackedSource, status }) => !lackedSource && status !== undefined)) bench.exercised.add(site.id);
  if (passages.some(({ bytes }) => bytes.equals(trial.stimulus.fixture.bytes))) bench.heldFixture = true;
  const { feed } = bench.subject.settings;
  const isLeftToProbe = producersIn(site.body.node, bench.program.fileOf(site).variables).some(
    ({ producer, name }) => producer.isRandom && !(feed?.kind === "command" && feed.name.endsWith(name)),
  );
  if (isLeftToProbe) {
    bench.leftToProbes.add(site.id);
    return [];
  }
  const distinct = uniqueBy(passages, ({ bytes }) => toRaw(bytes));
  const withNul = distinct.filter(({ bytes }) => hasNul(bytes)).slice(0, SAMPLES);
  const foreign = distinct.filter(({ bytes }) => !hasNul(bytes) && !isAscii(bytes)).slice(0, SAMPLES);
  const isToBlame = withNul.length > 0 && !(await isDownstream(trial, trace.lane, site, madeNul));
  const evidence: Captured[] = [];
  for (const passage of [...(isToBlame ? withNul : []), ...foreign])
    evidence.push(...(await captured(trial, site, passage)));
  return evidence;
}
