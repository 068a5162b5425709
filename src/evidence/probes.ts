import path from "node:path";
import { digest, hasNul, NUL, toBytes, toRaw } from "../bytes/bytes.js";
import type { ProducerUse } from "../fixtures/match-producer.js";
import { SHAPES, type Shape, startingWith } from "../fixtures/shapes.js";
import type { Feed } from "../options/settings.js";
import { givenPath } from "../sandbox/run.js";
import { shellGuards } from "../scripts/context.js";
import { Program } from "../scripts/program.js";
import { type ReadSite, type Site, usesExtension } from "../scripts/sites.js";
import { SourceFile } from "../scripts/source-file.js";
import { type Lane, localeEnvironment } from "../shells/lane.js";
import type { Bench, Laboratory } from "./bench.js";
import { copyWith } from "./copy.js";
import { type Evidence, lanesDiffer, type Origin } from "./evidence.js";
import { measureExtension } from "./extensions.js";
import { type ProbeScript, probeScript } from "./probe-script.js";
import { linesAt, measureRead, splitsAtNul } from "./reads.js";
import { REPLAYS } from "./replay.js";
import { measureCapture } from "./substitutions.js";
import { tapEdits } from "./tap.js";
import { type Passage, Trace } from "./trace.js";

const results = new WeakMap<Laboratory, Map<string, Promise<Passage | undefined>>>();

function isFed({ name, file }: ProducerUse, feed: Feed | undefined): boolean {
  if (!file) return feed?.kind === "command" && path.posix.basename(feed.name) === name;
  const pattern = name.replace(/[.+?^${}()|[\]\\]/g, "\\$&").replace(/\*+/g, ".*");
  return feed?.kind === "file" && new RegExp(`^${pattern}$`).test(feed.path);
}

/** What the probe's substitution was given in one lane. Nothing if the probe could not run. */
async function runProbe(
  { laboratory, program }: Bench,
  lane: Lane,
  text: string,
  shape: Buffer,
): Promise<Passage | undefined> {
  const probe = new Program(program.repository, new SourceFile("probe", toBytes(text)));
  const site = probe.sites.find(({ offset }) => offset === text.indexOf("__np_value=") + "__np_value=".length);
  if (!site) return undefined;
  const { files } = copyWith(probe, (file) => (file === probe.script ? tapEdits(site) : []));
  const argv = [lane.program, givenPath(files[0]?.name ?? "")];
  const observation = await laboratory.sandbox.run({
    argv,
    env: localeEnvironment(lane),
    input: shape,
    files,
    seconds: laboratory.timeout,
  });
  const [passage] = new Trace(lane, observation).passages(site.id);
  const ran = passage && !observation.limit && !passage.lackedSource && observation.tookInput;
  return passage && (ran || hasNul(passage.bytes)) ? passage : undefined;
}

/** Many scripts hold the same line, which is then probed once. */
function probeOnce(bench: Bench, lane: Lane, text: string, shape: Buffer): Promise<Passage | undefined> {
  const { laboratory } = bench;
  const known = results.get(laboratory) ?? new Map<string, Promise<Passage | undefined>>();
  const key = [lane.program, lane.locale, digest(shape), text].join("\0");
  const result = known.get(key) ?? runProbe(bench, lane, text, shape);
  if (!laboratory.exhaustive) results.set(laboratory, known.set(key, result));
  return result;
}

/** Whether a `read` takes in a NUL and loses something by it. To drop a terminator in every shell is no loss. */
async function probeRead(
  bench: Bench,
  site: ReadSite,
  stream: Buffer,
  use: ProducerUse,
  origin: Origin,
): Promise<Evidence[]> {
  const { laboratory, subject } = bench;
  const line = linesAt(stream, 0);
  const [code, marked] = [REPLAYS.read(site), toBytes(toRaw(line).replaceAll("\0", "\x1f"))];
  const isCounted = ["n", "N"].some((flag) => site.options.has(flag) && site.options.get(flag) === undefined);
  const takesIt = (await measureRead(laboratory, subject.lanes, code, marked)).outcomes.some(({ bytes }) =>
    bytes.includes("\x1f"),
  );
  if (!hasNul(line) || isCounted || !takesIt) return [];
  const measurement = await measureRead(laboratory, subject.lanes, code, line);
  const isTerminator = SHAPES[use.producer.shape].role === "terminator" || line.indexOf(NUL) === line.length - 1;
  return isTerminator && !lanesDiffer(measurement.outcomes)
    ? []
    : [{ kind: "misread", site, origin, hung: [], ...measurement }];
}

/** A NUL that only some shells' own commands let through is no fault of this site, so one lane can clear it. */
async function nulThatArrives(
  bench: Bench,
  site: Site,
  script: ProbeScript,
  shape: Shape,
): Promise<Passage | undefined> {
  const { lanes } = bench.subject;
  const probeIn = (some: readonly Lane[]) =>
    Promise.all(some.map((lane) => probeOnce(bench, lane, script.text, shape.bytes)));
  const isClean = (passage: Passage | undefined) => passage !== undefined && !hasNul(passage.bytes);
  const first = await probeIn(lanes.slice(0, 1));
  const passages = first.some(isClean) ? first : [...first, ...(await probeIn(lanes.slice(1)))];
  if (passages.some(Boolean)) bench.exercised.add(site.id);
  if (!passages.some(isClean)) return passages.find(Boolean);
  if (script.sought.length === 0 || shape.role === "data") return undefined;
  return nulThatArrives(bench, site, { ...script, sought: [] }, startingWith(script.sought.join(" "), shape));
}

async function probeSource(bench: Bench, site: Site): Promise<Evidence[]> {
  const { laboratory, subject } = bench;
  const script =
    bench.sawNul.has(site.id) || (site.kind === "read" && splitsAtNul(site))
      ? undefined
      : probeScript(bench.program, site);
  const use = script?.uses.at(-1);
  if (!script || !use || script.uses.some((other) => isFed(other, subject.settings.feed))) return [];
  if (use.producer.isUncertain && bench.exercised.has(site.id)) return [];
  const passage = await nulThatArrives(bench, site, script, SHAPES[use.producer.shape]);
  if (!passage) return [];
  const origin: Origin = { kind: "probe", use };
  if (site.kind === "read") return probeRead(bench, site, passage.bytes, use, origin);
  if (site.kind !== "substitution") return [];
  return [
    {
      kind: "captured",
      site,
      origin,
      use,
      warningSeen: undefined,
      ...(await measureCapture(laboratory, subject.lanes, passage)),
    },
  ];
}

/** Tries alone the sites that the runs left in doubt. */
export async function probeSites(bench: Bench): Promise<Evidence[]> {
  const { laboratory, subject, program } = bench;
  const guards = new Map(program.files.map((file) => [file.path, shellGuards(file)]));
  const evidence: Evidence[] = [];
  for (const site of program.sites.filter(({ kind }) => kind !== "write")) {
    evidence.push(...(await probeSource(bench, site)));
    if (
      site.kind !== "write" &&
      usesExtension(site) &&
      !bench.extensionsJudged.has(site.id) &&
      !guards.get(site.path)?.(site)
    ) {
      evidence.push(...(await measureExtension(laboratory, subject.lanes, site, { kind: "probe" })));
    }
  }
  return evidence;
}
