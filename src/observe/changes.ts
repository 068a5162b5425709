import { Walk } from "../flow/walk.js";
import { type Delivery, type Evidence, outcomeKey } from "../rules/evidence.js";
import { separatorsOf } from "../rules/mangled-text/plain-read.js";
import { commandWith, MEASURED_LENGTH } from "../rules/probe.js";
import type { ShellSetup } from "../sandbox/shells/setup.js";
import type { Program } from "../scripts/syntax/program.js";
import type { ReadSite, Site, WriteSite } from "../scripts/syntax/sites.js";
import { UNKNOWN } from "../scripts/syntax/words.js";
import {
  endsWith,
  hasNul,
  NEWLINE,
  stripTrailingNewlines,
  textFromRaw,
  toBytes,
  toRaw,
  trailingNewlines,
} from "../util/bytes.js";
import { uniqueBy } from "../util/lists.js";
import { shellQuote } from "../util/quote.js";
import type { Machine } from "./machine.js";
import { measure } from "./measure.js";
import { replay } from "./probes/replay.js";
import { splitsValue } from "./tracing/tap.js";
import type { Reading, RecordedCall } from "./tracing/trace.js";

// Changes that every shell makes to a fixture's text. They count only where no byte may be lost: under `data: exact`, and in a test.

/** A site that a run with this fixture has reached. */
export interface FedSite<Of extends Site = Site> {
  readonly machine: Machine;
  readonly program: Program;
  readonly setups: readonly ShellSetup[];
  readonly site: Of;
  readonly origin: Delivery;
  readonly fixture: Buffer;
}

/** How many different values of one site are measured. */
const SAMPLES = 4;

/** Whether a value ends in the same text and newlines as the fixture does. */
export function endsLike(value: Buffer, fixture: Buffer): boolean {
  const isSameEnd = endsWith(value, fixture) || (endsWith(fixture, value) && stripTrailingNewlines(value).length > 0);
  return trailingNewlines(fixture) > 0 && trailingNewlines(value) === trailingNewlines(fixture) && isSameEnd;
}

/** Whether `read` failed on a last line that has no newline. */
export const isUnended = ({ consumed, status }: Reading): boolean =>
  status !== 0 && consumed.length > 0 && consumed.at(-1) !== NEWLINE && !hasNul(consumed);

/** NULs and bytes outside ASCII have rules of their own. */
const isPlain = (text: string) => text.length <= MEASURED_LENGTH && !/[\0\x80-\xff]/.test(text);

/** Evidence that a `read` eats the fixture's backslashes, or trims its blanks. */
export async function changesAtRead(
  { machine, program, setups, site, origin, fixture }: FedSite<ReadSite>,
  readings: readonly Reading[],
): Promise<Evidence[]> {
  if (site.command !== "read") return [];
  // With no variable, the line goes to REPLY untrimmed.
  const own = site.variables.length === 0 && !site.options.has("a") ? "" : separatorsOf(new Walk(program), site);
  const splitting = { separators: own?.replaceAll(UNKNOWN, "") };
  const mayChange = ({ consumed }: Reading) =>
    fixture.includes(consumed) && isPlain(toRaw(consumed)) && /\\|^[ \t]|[ \t]\n?$/.test(toRaw(consumed));
  for (const { consumed: bytes, locale } of uniqueBy(readings.filter(mayChange), ({ consumed }) =>
    toRaw(consumed),
  ).slice(0, SAMPLES)) {
    const whole = new Set((await measure(machine, setups, site, { bytes, locale })).outcomes.map(outcomeKey));
    const measurement = await measure(machine, setups, site, { bytes, locale, splitting });
    if (measurement.outcomes.some((outcome) => !whole.has(outcomeKey(outcome))))
      return [{ kind: "mangled", site, origin, ...measurement }];
  }
  return [];
}

/** The fixture's text as one value, and each of its lines. */
const piecesOf = (fixture: Buffer) => {
  const text = toRaw(stripTrailingNewlines(fixture));
  return [text, ...text.split("\n", 200)].filter((piece) => piece !== "" && isPlain(piece));
};

/** The piece of the fixture that a call was given whole, if any. */
export const pieceIn = ({ args }: RecordedCall, fixture: Buffer): string | undefined =>
  piecesOf(fixture).find((piece) => args.some((word) => word.includes(piece)));

async function expanded(
  { machine, setups, site, origin, fixture }: FedSite<WriteSite>,
  call: RecordedCall,
): Promise<Evidence | undefined> {
  const piece = pieceIn(call, fixture);
  if (!piece || !/[\\%]/.test(piece) || !call.args.every(isPlain)) return undefined;
  const measurement = await measure(machine, setups, site, call);
  const isKept = measurement.outcomes.some(({ bytes }) => toRaw(bytes).includes(piece));
  // `printf %d` and the like convert a value, and are not meant to write it as it is.
  const isConverted = site.command === "printf" && !call.args[0]?.includes(piece) && !call.args[0]?.includes("b");
  return isKept || isConverted
    ? undefined
    : { kind: "mangled", site, origin, ...measurement, input: toBytes(call.args.join(" ")) };
}

async function split(
  { machine, setups, site, origin, fixture }: FedSite<WriteSite>,
  { args }: RecordedCall,
): Promise<Evidence | undefined> {
  const wordsIn = (piece: string) => piece.split(/[ \t\n]+/).filter(Boolean);
  const endsIn = (words: readonly string[]) =>
    words.length > 0 && args.slice(-words.length).join("\0") === words.join("\0");
  const piece = splitsValue(site) ? piecesOf(fixture).find((one) => /\s/.test(one) && endsIn(wordsIn(one))) : undefined;
  if (!piece) return undefined;
  const before = args.slice(0, -wordsIn(piece).length);
  const code = `v=${shellQuote(textFromRaw(piece))}; ${commandWith(site.command, before)} $v`;
  const measurement = await replay(machine, setups, code);
  const isKept = measurement.outcomes.some(({ bytes }) => toRaw(bytes).includes(piece));
  return isKept ? undefined : { kind: "shown", site, origin, ...measurement, input: toBytes(piece) };
}

/** Evidence that an `echo` or a `printf` expands the fixture's backslashes in every shell, or joins its words anew. */
export async function changesAtWrite(subject: FedSite<WriteSite>, calls: readonly RecordedCall[]): Promise<Evidence[]> {
  for (const call of calls.slice(0, 8 * SAMPLES)) {
    const evidence = (await expanded(subject, call)) ?? (await split(subject, call));
    if (evidence) return [evidence];
  }
  return [];
}
