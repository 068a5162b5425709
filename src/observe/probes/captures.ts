import { type Evidence, isCut, type ProbeDelivery, setupsDiffer, stands } from "../../rules/evidence.js";
import type { Asked } from "../../rules/index.js";
import { type CaptureProbe, MEASURED_LENGTH } from "../../rules/probe.js";
import type { ShellSetup } from "../../sandbox/shells/setup.js";
import { isCapturedByMake, loopOf, type ReadSite, type SubstitutionSite } from "../../scripts/syntax/sites.js";
import { excerpt } from "../../util/abridge.js";
import { hasNul, NEWLINE, NUL, toBytes, toRaw } from "../../util/bytes.js";
import type { Machine } from "../machine.js";
import { linesAt, measure, measureReader } from "../measure.js";
import { REPLAYS, replay } from "./replay.js";
import { filtered } from "./witnesses.js";

// Probes of the sites that hold bytes: substitutions and reads.

/** Filters are programs, so one shell tells for all. A NUL that only some shells' `echo` or `printf` writes is that site's fault. */
async function arriving(
  machine: Machine,
  setups: readonly ShellSetup[],
  { pipeline, source }: CaptureProbe,
  fixture: Buffer,
): Promise<Buffer | undefined> {
  if (pipeline === "") return fixture;
  const asked = source.kind === "literal" ? setups : setups.slice(0, 1);
  const all = await Promise.all(asked.map((setup) => filtered(machine, setup, pipeline, fixture)));
  return all.find((bytes) => bytes && !hasNul(bytes)) ?? all[0];
}

/** Whether a `read` takes in a NUL and loses something by it. To drop a terminator in every shell is no loss. */
async function nulAtRead(
  machine: Machine,
  setups: readonly ShellSetup[],
  site: ReadSite,
  bytes: Buffer,
  origin: ProbeDelivery,
): Promise<Evidence[]> {
  const line = linesAt(bytes, loopOf(site) ? Math.max(0, bytes.indexOf(NUL)) : 0);
  const marked = toBytes(toRaw(line).replaceAll("\0", "\x1f"));
  const isCounted =
    site.command === "read" &&
    ["n", "N"].some((flag) => site.options.has(flag) && site.options.get(flag) === undefined);
  if (!hasNul(line) || isCounted) return [];
  if (
    !(await measure(machine, setups, site, { bytes: marked })).outcomes.some((outcome) =>
      outcome.bytes.includes("\x1f"),
    )
  )
    return [];
  const measurement = await measure(machine, setups, site, { bytes: line });
  const isTerminator = origin.role === "terminator" || line.indexOf(NUL) === line.length - 1;
  const dismissedAs =
    isTerminator && !setupsDiffer(measurement.outcomes)
      ? "every shell drops the NUL that only ends the string"
      : undefined;
  return [{ kind: "misread", site, origin, hung: [], dismissedAs, ...measurement }];
}

async function atRead(
  machine: Machine,
  setups: readonly ShellSetup[],
  site: ReadSite,
  { about, reader }: CaptureProbe,
  bytes: Buffer,
  origin: ProbeDelivery,
): Promise<Evidence[]> {
  if (about === "nul") return nulAtRead(machine, setups, site, bytes, origin);
  if (about === "unread") {
    const measurement = await measureReader(machine, setups, REPLAYS.delimitedRead, excerpt(bytes, 0, MEASURED_LENGTH));
    const isLeft = hasNul(bytes) && /[^\0\n]/.test(toRaw(bytes.subarray(bytes.indexOf(NUL))));
    return isLeft && measurement.outcomes.length > 0 ? [{ kind: "unread", site, origin, ...measurement }] : [];
  }
  if (about === "mangling") {
    const measurement = await replay(machine, setups, reader ?? "", bytes);
    const outcomes = measurement.outcomes.filter((outcome) => outcome.bytes.length > 0);
    return outcomes.length > 0 && outcomes.every((outcome) => isCut(outcome, bytes))
      ? [{ kind: "mangled", site, origin, ...measurement, outcomes }]
      : [];
  }
  if (bytes.length === 0 || bytes.at(-1) === NEWLINE) return [];
  const measurement = await replay(machine, setups, reader ?? REPLAYS.lineLoop, linesAt(bytes, bytes.length - 1));
  const outcomes = measurement.outcomes.filter((outcome) => outcome.bytes.length === 0);
  // Where only some shells know the loop's test, that is a difference of another kind.
  return outcomes.length === setups.length ? [{ kind: "unterminated", site, origin, ...measurement }] : [];
}

async function atSubstitution(
  machine: Machine,
  setups: readonly ShellSetup[],
  site: SubstitutionSite,
  { about }: CaptureProbe,
  bytes: Buffer,
  origin: ProbeDelivery,
): Promise<Evidence[]> {
  if (about === "nul" && !hasNul(bytes)) return [];
  if (about !== "nul" && isCapturedByMake(site)) return [];
  const measurement = await measure(machine, setups, site, { bytes });
  if (about === "nul" && measurement.outcomes.length > 0)
    return [{ kind: "captured", site, origin, role: origin.role, warningSeen: undefined, ...measurement }];
  return measurement.outcomes.some((outcome) => outcome.bytes.length < bytes.length)
    ? [{ kind: "stripped", site, origin, ...measurement }]
    : [];
}

export interface CaptureResult {
  readonly evidence: readonly Evidence[];
  /** A NUL came through the site's filters. */
  readonly metNul: boolean;
}

/** Tries the samples in turn, until one shows a fault. Undefined if the probe could not run. */
export async function probeCapture(
  machine: Machine,
  setups: readonly ShellSetup[],
  site: SubstitutionSite | ReadSite,
  probe: Asked<CaptureProbe>,
): Promise<CaptureResult | undefined> {
  const evidence: Evidence[] = [];
  let metNul = false;
  for (const { bytes: fixture, name, role, grounds } of probe.samples) {
    const bytes = await arriving(machine, setups, probe, fixture);
    if (!bytes) return undefined;
    metNul ||= hasNul(bytes);
    const origin = { kind: "probe", pattern: probe.pattern, fixture: name, role, grounds } as const;
    const found =
      site.kind === "read"
        ? atRead(machine, setups, site, probe, bytes, origin)
        : atSubstitution(machine, setups, site, probe, bytes, origin);
    evidence.push(...(await found));
    if (evidence.some(stands)) break;
  }
  return { evidence, metNul };
}
