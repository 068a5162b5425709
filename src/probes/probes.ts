import path from "node:path";
import { hasNul, NUL, toBytes, toRaw } from "../bytes/bytes.js";
import type { ProducerUse } from "../fixtures/match-producer.js";
import { SHAPES, type Shape, startingWith } from "../fixtures/shapes.js";
import type { Feed } from "../options/settings.js";
import type { Machine } from "../plan/machine.js";
import type { Script } from "../plan/plan.js";
import { type Evidence, lanesDiffer, type Origin } from "../rules/evidence.js";
import { givenPath } from "../sandbox/run.js";
import { type Lane, localeEnvironment } from "../shells/lane.js";
import { shellGuards } from "../syntax/context.js";
import { type ReadSite, type Site, splitsAtNul, usesExtension } from "../syntax/sites.js";
import { SourceFile } from "../syntax/source-file.js";
import { copyWith } from "../tracing/copy.js";
import { tapEdits } from "../tracing/tap.js";
import { type Passage, Trace } from "../tracing/trace.js";
import { linesAt, measureCapture, measureExtension, measureRead } from "./measure.js";
import { type ProbeScript, probeScript } from "./probe-script.js";
import { remembered } from "./remembered.js";
import { REPLAYS } from "./replay.js";

function isFed({ name, file }: ProducerUse, feed: Feed | undefined): boolean {
  if (!file) return feed?.kind === "command" && path.posix.basename(feed.name) === name;
  const pattern = name.replace(/[.+?^${}()|[\]\\]/g, "\\$&").replace(/\*+/g, ".*");
  return feed?.kind === "file" && new RegExp(`^${pattern}$`).test(feed.path);
}

/** What the probe's substitution was given in one lane. Nothing if the probe could not run. */
const runProbe = remembered(async (machine, lane, text, shape): Promise<Passage | undefined> => {
  const probe = new SourceFile("probe", toBytes(text));
  const site = probe.sites.find(({ offset }) => offset === text.indexOf("__np_value=") + "__np_value=".length);
  if (!site) return undefined;
  const { files } = copyWith({ files: [probe] }, () => tapEdits(site));
  const argv = [lane.program, givenPath(files[0]?.name ?? "")];
  const observation = await machine.sandbox.run({
    argv,
    env: localeEnvironment(lane),
    input: shape,
    files,
    seconds: machine.timeout,
  });
  const [passage] = new Trace(lane, observation).passages(site.id);
  const ran = passage && !observation.limit && !passage.lackedSource && observation.tookInput;
  return passage && (ran || hasNul(passage.bytes)) ? passage : undefined;
});

/** Whether a `read` takes in a NUL and loses something by it. To drop a terminator in every shell is no loss. */
async function probeRead(
  machine: Machine,
  script: Script,
  site: ReadSite,
  stream: Buffer,
  use: ProducerUse,
  origin: Origin,
): Promise<Evidence[]> {
  const line = linesAt(stream, 0);
  const [code, marked] = [REPLAYS.read(site), toBytes(toRaw(line).replaceAll("\0", "\x1f"))];
  const isCounted = ["n", "N"].some((flag) => site.options.has(flag) && site.options.get(flag) === undefined);
  const takesIt = (await measureRead(machine, script.lanes, code, marked)).outcomes.some(({ bytes }) =>
    bytes.includes("\x1f"),
  );
  if (!hasNul(line) || isCounted || !takesIt) return [];
  const measurement = await measureRead(machine, script.lanes, code, line);
  const isTerminator = SHAPES[use.producer.shape].role === "terminator" || line.indexOf(NUL) === line.length - 1;
  return isTerminator && !lanesDiffer(measurement.outcomes)
    ? []
    : [{ kind: "misread", site, origin, hung: [], ...measurement }];
}

/** What the runs have settled, by site id. */
interface Settled {
  readonly exercised: ReadonlySet<string>;
  readonly sawNul: ReadonlySet<string>;
  readonly extensionsJudged: ReadonlySet<string>;
}

export interface ProbeResults {
  readonly evidence: readonly Evidence[];
  readonly exercised: readonly string[];
}

/** What each lane's probe was given. A NUL that only some shells' own commands let through is no fault of this site, so one lane can clear it. */
async function passagesOf(
  machine: Machine,
  lanes: readonly Lane[],
  probe: ProbeScript,
  shape: Shape,
): Promise<{ ran: boolean; withNul?: Passage | undefined }> {
  const probeIn = (some: readonly Lane[]) =>
    Promise.all(some.map((lane) => runProbe(machine, lane, probe.text, shape.bytes)));
  const isClean = (passage: Passage | undefined) => passage !== undefined && !hasNul(passage.bytes);
  const first = await probeIn(lanes.slice(0, 1));
  const passages = first.some(isClean) ? first : [...first, ...(await probeIn(lanes.slice(1)))];
  if (!passages.some(isClean)) return { ran: passages.some(Boolean), withNul: passages.find(Boolean) };
  if (probe.sought.length === 0 || shape.role === "data") return { ran: true };
  const matching = startingWith(probe.sought.join(" "), shape);
  return { ...(await passagesOf(machine, lanes, { ...probe, sought: [] }, matching)), ran: true };
}

/** Nothing if the site could not be probed. */
async function probeSource(
  machine: Machine,
  script: Script,
  site: Site,
  settled: Settled,
): Promise<Evidence[] | undefined> {
  const probe =
    settled.sawNul.has(site.id) || (site.kind === "read" && splitsAtNul(site))
      ? undefined
      : probeScript(script.program, site);
  const use = probe?.uses.at(-1);
  if (!probe || !use || probe.uses.some((other) => isFed(other, script.settings.feed))) return undefined;
  if (use.producer.isUncertain && settled.exercised.has(site.id)) return undefined;
  const { ran, withNul } = await passagesOf(machine, script.lanes, probe, SHAPES[use.producer.shape]);
  if (!withNul || site.kind === "write") return ran ? [] : undefined;
  const origin: Origin = { kind: "probe", use };
  if (site.kind === "read") return probeRead(machine, script, site, withNul.bytes, use, origin);
  return [
    {
      kind: "captured",
      site,
      origin,
      use,
      warningSeen: undefined,
      ...(await measureCapture(machine, script.lanes, withNul)),
    },
  ];
}

/** Tries alone the sites that the runs left in doubt. */
export async function probeSites(machine: Machine, script: Script, settled: Settled): Promise<ProbeResults> {
  const { program, lanes } = script;
  const guards = new Map(program.files.map((file) => [file.path, shellGuards(file)]));
  const evidence: Evidence[] = [];
  const exercised: string[] = [];
  for (const site of program.sites.filter((site) => site.kind !== "write")) {
    const found = await probeSource(machine, script, site, settled);
    if (found) exercised.push(site.id);
    evidence.push(...(found ?? []));
    if (usesExtension(site) && !settled.extensionsJudged.has(site.id) && !guards.get(site.path)?.(site))
      evidence.push(...(await measureExtension(machine, lanes, site, { kind: "probe" })));
  }
  return { evidence, exercised };
}
