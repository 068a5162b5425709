import path from "node:path";
import { groupBy, mapConcurrently, unique } from "../base/lists.js";
import { dialectNamed } from "../discovery/shebang.js";
import { factsAt } from "../flow/facts.js";
import type { Source } from "../flow/stream.js";
import type { Feed } from "../options/settings.js";
import type { Machine } from "../plan/machine.js";
import type { Script } from "../plan/script.js";
import type { Evidence } from "../rules/evidence.js";
import { CERTAIN, isProved } from "../rules/grounds.js";
import { hasProbes, probesAt } from "../rules/index.js";
import type { HolderProbe } from "../rules/probe.js";
import { type Lane, lanesFor, promisedShells } from "../shells/lane.js";
import { shellGuards } from "../syntax/context.js";
import { type HolderSite, type Site, usesExtension, type WordSite } from "../syntax/sites.js";
import type { SourceFile } from "../syntax/source-file.js";
import { probeHolder } from "./holders.js";
import { measureExtension } from "./measure.js";
import { probeWord, probeWrites } from "./writes.js";

/** What the runs have settled, by site id. */
interface Settled {
  readonly reachers: ReadonlyMap<string, unknown>;
  readonly reachedOnGuess: ReadonlySet<string>;
  readonly exercised: ReadonlySet<string>;
  readonly sawNul: ReadonlySet<string>;
  readonly sawBytes: ReadonlySet<string>;
  readonly extensionsJudged: ReadonlySet<string>;
  readonly tookFixture: boolean;
}

/** `exercised` is by bytes that are certain, or known to be text. `judged` rests on an assumed input. */
export type Coverage = "exercised" | "judged" | "open";

export interface ProbeResults {
  readonly evidence: readonly Evidence[];
  /** By site id. An `echo` or a `printf` is here only if it is open. */
  readonly coverage: ReadonlyMap<string, Coverage>;
}

function isFed({ kind, name }: Source, feed: Feed | undefined): boolean {
  if (feed?.kind === "command") return path.posix.basename(feed.name) === name;
  if (feed?.kind !== "file")
    return feed?.kind === "stdin" ? kind === "stdin" : feed?.kind === "argument" && kind === "file";
  const pattern = name.replace(/[.+?^${}()|[\]\\]/g, "\\$&").replace(/\*+/g, ".*");
  return new RegExp(`^${pattern}$`).test(feed.path);
}

/** Whether the runs, or what the user says of the script, have answered a probe's question already. */
function isAnswered(
  { about, source, samples }: HolderProbe,
  { id }: Site,
  { settings }: Script,
  settled: Settled,
): boolean {
  if (about === "mangling") return false;
  // The NUL that a run brought to `cat $1` came from stdin, and says nothing of the file.
  if (about === "nul" && settled.sawNul.has(id) && source.kind !== "file") return true;
  if (isFed(source, settings.feed) && (source.producer || settled.exercised.has(id))) return true;
  if (isProved(samples[0].grounds)) return false;
  if (settings.data === "text" && (about === "nul" || about === "unread")) return true;
  // A decoder that ran on the script's own data has shown what it gives.
  if (source.producer && !("path" in source.producer)) return settled.sawBytes.has(id);
  return source.kind === "stdin" && settled.tookFixture && settled.exercised.has(id) && about !== "unread";
}

async function probeSource(
  machine: Machine,
  script: Script,
  site: HolderSite,
  settled: Settled,
): Promise<{ evidence: Evidence[]; coverage: Coverage }> {
  const lanes = lanesAt(machine, script, site);
  const results = await Promise.all(
    probesAt(factsAt(script.program, site)).map(async ({ isText, probes }) => {
      const asked = lanes.length > 0 ? probes.filter((probe) => !isAnswered(probe, site, script, settled)) : [];
      const answers = await Promise.all(asked.map((probe) => probeHolder(machine, lanes, site, probe)));
      const ran = asked.filter((_, index) => answers[index]);
      const isAssumed = ran.some(({ samples }) => !isProved(samples[0].grounds));
      return {
        evidence: answers.flatMap((answer) => answer ?? []),
        coverage: isAssumed ? "judged" : isText || ran.length > 0 ? "exercised" : "open",
      };
    }),
  );
  const evidence = results.flatMap((result) => result.evidence);
  const least =
    (["open", "judged"] as const).find((coverage) => results.some((result) => result.coverage === coverage)) ??
    "exercised";
  const isCertain = evidence.some(({ origin }) => origin.kind === "probe" && isProved(origin.grounds));
  return {
    evidence,
    coverage: isCertain || settled.exercised.has(site.id) ? "exercised" : evidence.length > 0 ? "judged" : least,
  };
}

/** The code in `sh -c '…'`, and embedded code, run under their own shell. Where that is only "sh", embedded code promises the common ones. */
function lanesAt(
  machine: Machine,
  { lanes, program, commonShells, settings }: Script,
  { at }: Site | WordSite,
): readonly Lane[] {
  if (!at.layer.shell || (program.main.extract && settings.shells)) return lanes;
  const interpreter = { dialect: dialectNamed(at.layer.shell) ?? "sh", flags: [] };
  const shells = promisedShells(machine.shells, interpreter).filter(
    ({ name }) => !program.main.extract || interpreter.dialect !== "sh" || commonShells.has(name),
  );
  return lanesFor(shells, unique(lanes.map(({ locale }) => locale)), interpreter);
}

async function probeFile(
  machine: Machine,
  script: Script,
  file: SourceFile,
  sites: readonly Site[],
  settled: Settled,
): Promise<ProbeResults> {
  const isGuarded = shellGuards(file);
  const holders = sites.filter((site) => site.kind !== "write");
  const extensions = holders.filter(
    (site) => usesExtension(site) && !settled.extensionsJudged.has(site.id) && !isGuarded(site),
  );
  const writes = groupBy(
    sites.filter((site) => site.kind === "write").filter((site) => !isGuarded(site)),
    ({ at }) => at.layer.shell,
  );
  const reached = ({ id }: Site) => settled.reachers.has(id) && !settled.reachedOnGuess.has(id);
  // Most sites need no run, and a large library has them anew for each script that sources it.
  const toProbe = holders.filter((site) => hasProbes(factsAt(script.program, site)));
  const isKnown = (site: HolderSite) =>
    settled.exercised.has(site.id) || factsAt(script.program, site).inflows.every(({ isText }) => isText);
  const [held, lacking, written, words] = await Promise.all([
    mapConcurrently(toProbe, 8, async (site) => ({
      site,
      ...(await probeSource(machine, script, site, settled)),
    })),
    Promise.all(
      extensions.map((site) =>
        measureExtension(machine, lanesAt(machine, script, site), site, {
          kind: "probe",
          fixture: "",
          grounds: CERTAIN,
        }),
      ),
    ),
    Promise.all(
      [...writes.values()].flatMap((own) =>
        own.slice(0, 1).map((first) => probeWrites(machine, script, lanesAt(machine, script, first), own, reached)),
      ),
    ),
    Promise.all(
      file.nulWords
        .filter((site) => !isGuarded(site))
        .map((site) => probeWord(machine, lanesAt(machine, script, site), site)),
    ),
  ]);
  return {
    evidence: [...[...held, ...written].flatMap(({ evidence }) => evidence), ...lacking.flat(), ...words.flat()],
    coverage: new Map([
      ...holders.map((site) => [site.id, isKnown(site) ? "exercised" : "open"] as const),
      ...held.map(({ site, coverage }) => [site.id, coverage] as const),
      ...written.flatMap(({ open }) => open.map(({ id }) => [id, "open"] as const)),
    ]),
  };
}

/** Runs each site's own code alone, on what its flow shows to be ordinary there. */
export async function probeSites(machine: Machine, script: Script, settled: Settled): Promise<ProbeResults> {
  const sites = groupBy(script.program.sites, (site) => site.path);
  const results = await Promise.all(
    script.program.files.map((file) => probeFile(machine, script, file, sites.get(file.path) ?? [], settled)),
  );
  return {
    evidence: results.flatMap(({ evidence }) => evidence),
    coverage: new Map(results.flatMap(({ coverage }) => [...coverage])),
  };
}
