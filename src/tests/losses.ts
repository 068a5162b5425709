import { isAscii } from "node:buffer";
import { changesAtRead, changesAtWrite, endsLike, type FedSite, isUnended, pieceIn } from "../observe/changes.js";
import { linesAt, measure } from "../observe/measure.js";
import { REPLAYS, replay } from "../observe/probes/replay.js";
import type { Reading, RecordedCall, RecordedValue } from "../observe/tracing/trace.js";
import { bytesDiffer, type Evidence, isCut } from "../rules/evidence.js";
import { MEASURED_LENGTH } from "../rules/probe.js";
import {
  type ReadSite,
  type SubstitutionSite,
  splitsAtNul,
  stopsAtNewline,
  type WriteSite,
} from "../scripts/syntax/sites.js";
import { abridge, excerpt } from "../util/abridge.js";
import { hasNul, NUL, toBytes, toRaw } from "../util/bytes.js";
import { uniqueBy } from "../util/lists.js";

// What each kind of site may have lost of a test's input, from what a recorded run brought to it.

/** How many different values of one site are measured. */
const SAMPLES = 4;

export interface Loss {
  readonly evidence: Evidence;
  /** The bytes of the input that came to the site. Undefined where they came in another form, as when compressed. */
  readonly piece: Buffer | undefined;
}

const isOdd = (bytes: Buffer) => hasNul(bytes) || !isAscii(bytes);

/** `dependsOnInput` tells whether the site gets other bytes when the input is another. */
export async function lossesAtSubstitution(
  { machine, setups, site, origin, fixture }: FedSite<SubstitutionSite>,
  values: readonly RecordedValue[],
  dependsOnInput: () => Promise<boolean>,
): Promise<Loss[]> {
  const sent = abridge(fixture);
  const losses: Loss[] = [];
  for (const value of uniqueBy(
    values.filter(({ bytes }) => isOdd(bytes)),
    ({ bytes }) => toRaw(bytes),
  ).slice(0, SAMPLES)) {
    const measurement = await measure(machine, setups, site, value);
    const piece = sent.includes(value.bytes) ? value.bytes : value.bytes.includes(sent) ? sent : undefined;
    const isLoss = measurement.outcomes.some((outcome) => isCut(outcome, measurement.input));
    if (isLoss && (piece || (await dependsOnInput())))
      losses.push({
        piece,
        evidence: { kind: "captured", site, origin, role: undefined, warningSeen: undefined, ...measurement },
      });
  }
  const ended = values.find(({ bytes }) => endsLike(bytes, sent));
  if (!ended) return losses;
  const bytes = excerpt(ended.bytes, ended.bytes.length, MEASURED_LENGTH);
  const measurement = await measure(machine, setups, site, { ...ended, bytes });
  return [
    ...losses,
    { piece: bytes.subarray(-sent.length), evidence: { kind: "stripped", site, origin, ...measurement } },
  ];
}

export async function lossesAtRead(subject: FedSite<ReadSite>, readings: readonly Reading[]): Promise<Loss[]> {
  const { machine, setups, site, origin, fixture } = subject;
  const own = readings.filter(({ consumed }) => fixture.includes(consumed));
  const losses: Loss[] = [];
  const odd = splitsAtNul(site)
    ? undefined
    : (own.find(({ consumed }) => hasNul(consumed)) ?? own.find(({ consumed }) => isOdd(consumed)));
  if (odd) {
    const bytes = linesAt(odd.consumed, Math.max(0, odd.consumed.indexOf(NUL)));
    const measurement = await measure(machine, setups, site, { bytes, locale: odd.locale });
    losses.push({ piece: bytes, evidence: { kind: "misread", site, origin, hung: [], ...measurement } });
  }
  for (const evidence of await changesAtRead(subject, own)) losses.push({ piece: evidence.input, evidence });
  const unended = site.command === "read" && stopsAtNewline(site) ? own.find(isUnended) : undefined;
  if (unended) {
    const piece = linesAt(unended.consumed, unended.consumed.length - 1);
    losses.push({
      piece,
      evidence: { kind: "unterminated", site, origin, ...(await replay(machine, setups, REPLAYS.lineLoop, piece)) },
    });
  }
  return losses;
}

export async function lossesAtWrite(subject: FedSite<WriteSite>, calls: readonly RecordedCall[]): Promise<Loss[]> {
  const { machine, setups, site, origin, fixture } = subject;
  const losses: Loss[] = [];
  for (const call of calls.filter((one) => pieceIn(one, fixture)).slice(0, SAMPLES)) {
    const { args } = call;
    const measurement = await measure(machine, setups, site, call);
    const input = toBytes(args.join(" "));
    if (bytesDiffer(measurement.outcomes))
      losses.push({
        piece: toBytes(pieceIn(call, fixture) ?? ""),
        evidence: { kind: "written", site, origin, args, shows: true, ...measurement, input },
      });
  }
  return [...losses, ...(await changesAtWrite(subject, calls)).map((evidence) => ({ piece: undefined, evidence }))];
}
