import { type Lacking, type Measurement, outcomeKey, type Trial } from "../../rules/evidence.js";
import type { ShellSetup } from "../../sandbox/shells/setup.js";
import { isFeatureTest } from "../../scripts/syntax/context.js";
import type { CaptureSite } from "../../scripts/syntax/sites.js";
import { excerpt } from "../../util/abridge.js";
import { hasNul, NEWLINE, NUL, toBytes } from "../../util/bytes.js";
import type { Machine } from "../machine.js";
import type { RecordedValue } from "../tracing/trace.js";
import { REPLAY_LENGTH, REPLAYS, replay } from "./replay.js";

// What the shells make of the bytes that come to each kind of site.

/** Whether the shell keeps a NUL in a variable, as zsh does. A NUL that reaches a site only there was let through upstream. */
export async function keepsNul(machine: Machine, setup: ShellSetup): Promise<boolean> {
  const { outcomes } = await replay(machine, [setup], REPLAYS.capture(), toBytes("a\0b"));
  return outcomes.some(({ bytes }) => hasNul(bytes));
}

export function measureCapture(
  machine: Machine,
  setups: readonly ShellSetup[],
  { bytes, locale }: Pick<RecordedValue, "bytes" | "locale">,
): Promise<Measurement> {
  const oddity = hasNul(bytes) ? bytes.indexOf(NUL) : bytes.findIndex((byte) => byte > 0x7f);
  return replay(machine, setups, REPLAYS.capture(locale), excerpt(bytes, oddity, REPLAY_LENGTH));
}

/** The line that holds `offset`, and with `lines` above 1 those after it. */
export function linesAt(bytes: Buffer, offset: number, lines = 1): Buffer {
  const start = offset > 0 ? bytes.lastIndexOf(NEWLINE, offset - 1) + 1 : 0;
  let end = offset;
  for (let count = 0; count < lines; count++) end = bytes.indexOf(NEWLINE, end) + 1 || bytes.length;
  return excerpt(bytes.subarray(start, end), offset - start, REPLAY_LENGTH);
}

/** Replays a `read` in the shells that agree on plain text. The others lack one of its options. */
export async function measureRead(
  machine: Machine,
  setups: readonly ShellSetup[],
  code: string,
  input: Buffer,
): Promise<Measurement> {
  const plain = (await replay(machine, setups, code, toBytes("abcdefgh\n"))).outcomes;
  const able = plain.filter(
    (outcome) => outcomeKey(outcome) === outcomeKey(plain.find(({ bytes }) => bytes.length > 0) ?? outcome),
  );
  return replay(
    machine,
    able.map(({ setup }) => setup),
    code,
    input,
  );
}

/** Tries `read -d` or `$(<f)` in each shell. Returns evidence if one of them comes up empty. */
export async function measureExtension(
  machine: Machine,
  setups: readonly ShellSetup[],
  site: CaptureSite,
  origin: Trial,
): Promise<Lacking[]> {
  const [code, input] = site.kind === "read" ? [REPLAYS.delimitedRead, "one\0two\0"] : [REPLAYS.fileRead, "one\n"];
  const measurement = await replay(machine, setups, code, toBytes(input));
  const isLacking = measurement.outcomes.some(({ bytes }) => bytes.length === 0) && !isFeatureTest(site);
  return isLacking ? [{ kind: "lacking", site, origin, ...measurement }] : [];
}
