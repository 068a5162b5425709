import { excerpt } from "../bytes/abridge.js";
import { hasNul, NEWLINE, NUL, toBytes } from "../bytes/bytes.js";
import type { Machine } from "../plan/machine.js";
import { type Lacking, type Measurement, outcomeKey, type Trial } from "../rules/evidence.js";
import type { Lane } from "../shells/lane.js";
import { isFeatureTest } from "../syntax/context.js";
import type { HolderSite } from "../syntax/sites.js";
import type { Passage } from "../tracing/trace.js";
import { REPLAY_LENGTH, REPLAYS, replay } from "./replay.js";

// What the shells make of the bytes that come to each kind of site.

/** Whether the shell keeps a NUL in a variable, as zsh does. A NUL that reaches a site only there was let through upstream. */
export async function keepsNul(machine: Machine, lane: Lane): Promise<boolean> {
  const { outcomes } = await replay(machine, [lane], REPLAYS.capture(), toBytes("a\0b"));
  return outcomes.some(({ bytes }) => hasNul(bytes));
}

export function measureCapture(
  machine: Machine,
  lanes: readonly Lane[],
  { bytes, locale }: Pick<Passage, "bytes" | "locale">,
): Promise<Measurement> {
  const oddity = hasNul(bytes) ? bytes.indexOf(NUL) : bytes.findIndex((byte) => byte > 0x7f);
  return replay(machine, lanes, REPLAYS.capture(locale), excerpt(bytes, oddity, REPLAY_LENGTH));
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
  machine: Machine,
  lanes: readonly Lane[],
  code: string,
  input: Buffer,
): Promise<Measurement> {
  const plain = (await replay(machine, lanes, code, toBytes("abcdefgh\n"))).outcomes;
  const able = plain.filter(
    (outcome) => outcomeKey(outcome) === outcomeKey(plain.find(({ bytes }) => bytes.length > 0) ?? outcome),
  );
  return replay(
    machine,
    able.map(({ lane }) => lane),
    code,
    input,
  );
}

/** Tries `read -d` or `$(<f)` in each lane. Returns evidence if one of them comes up empty. */
export async function measureExtension(
  machine: Machine,
  lanes: readonly Lane[],
  site: HolderSite,
  origin: Trial,
): Promise<Lacking[]> {
  const [code, input] = site.kind === "read" ? [REPLAYS.delimitedRead, "one\0two\0"] : [REPLAYS.fileRead, "one\n"];
  const measurement = await replay(machine, lanes, code, toBytes(input));
  const isLacking = measurement.outcomes.some(({ bytes }) => bytes.length === 0) && !isFeatureTest(site);
  return isLacking ? [{ kind: "lacking", site, origin, ...measurement }] : [];
}
