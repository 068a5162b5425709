import { type CaptureFacts, factsAt } from "../../flow/facts.js";
import type { Evidence } from "../../rules/evidence.js";
import { CERTAIN } from "../../rules/grounds.js";
import { demonstrationsIn, hasProbes } from "../../rules/index.js";
import { isEmulation, type Shell } from "../../sandbox/shells/catalogue.js";
import { promisedShells, type ShellSetup, setupsFor } from "../../sandbox/shells/setup.js";
import { dialectNamed } from "../../scripts/discovery/shebang.js";
import type { Script } from "../../scripts/plan/script.js";
import { shellGuards } from "../../scripts/syntax/context.js";
import { type CaptureSite, type Place, type Site, usesExtension, type WordSite } from "../../scripts/syntax/sites.js";
import type { SourceFile } from "../../scripts/syntax/source-file.js";
import { contained } from "../../util/interruption.js";
import { groupBy, mapConcurrently, unique } from "../../util/lists.js";
import type { Machine } from "../machine.js";
import { demonstrate } from "./demonstrations.js";
import { sharedAmongScripts } from "./libraries.js";
import { measureExtension } from "./measure.js";
import { type Coverage, isWitnessed, type Judgement, probeSource, type Settled } from "./sources.js";
import { probeWord, probeWrites, type WriteResults } from "./writes.js";

export interface ProbeResults {
  readonly evidence: readonly Evidence[];
  /** By site id. An `echo` or a `printf` is here only if it is open. */
  readonly coverage: ReadonlyMap<string, Coverage>;
  /** The probes that went wrong. Their sites are open. */
  readonly failures: readonly { readonly place: Place; readonly reason: string }[];
}

/** The code in `sh -c '…'`, and embedded code, run under their own shell. Where that is only "sh", embedded code promises the common ones. */
function setupsAt(machine: Machine, script: Script, site: Site | WordSite): readonly ShellSetup[] {
  const { setups, program, commonShells, settings } = script;
  const { layer } = site.at;
  const isOnLinux = site.at.root?.layer.snippet?.isOnLinux === true;
  const echoSetups = site.kind === "write" && !isOnLinux ? script.echoSetups : [];
  if (!layer.shell || (program.main.extract && settings.shells)) return [...setups, ...echoSetups];
  const interpreter = { dialect: dialectNamed(layer.shell) ?? "sh", flags: [] };
  const isPromised = (shell: Shell) =>
    interpreter.dialect !== "sh" || commonShells.has(shell.name) || (!program.main.extract && !isEmulation(shell));
  const shells = promisedShells(machine.shells, interpreter).filter(isPromised);
  const own = setupsFor(shells, unique(setups.map(({ locale }) => locale)), interpreter);
  return interpreter.dialect === "sh" ? [...own, ...echoSetups] : own;
}

async function probeFile(
  machine: Machine,
  script: Script,
  file: SourceFile,
  sites: readonly Site[],
  settled: Settled,
): Promise<ProbeResults> {
  const isGuarded = shellGuards(file);
  const captures = sites.filter((site) => site.kind !== "write");
  const extensions = captures.filter(
    (site) => usesExtension(site) && !settled.extensionsJudged.has(site.id) && !isGuarded(site),
  );
  const writes = groupBy(
    sites.filter((site) => site.kind === "write").filter((site) => !isGuarded(site)),
    ({ at }) => `${at.layer.shell} ${at.root?.layer.snippet?.isOnLinux}`,
  );
  const reached = ({ id }: Site) => settled.reachers.has(id) && !settled.reachedOnGuess.has(id);
  const setupsOf = (site: Site | WordSite) => setupsAt(machine, script, site);
  const failures: ProbeResults["failures"][number][] = [];
  const attempt = <Result>(place: Place, otherwise: Result, work: () => Promise<Result>) =>
    contained(machine.signal, work, (reason) => {
      failures.push({ place, reason });
      return otherwise;
    });
  const probe = (site: CaptureSite) =>
    attempt<Judgement>(site, { evidence: [], coverage: "open" }, () =>
      probeSource(machine, script, setupsOf(site), factsAt(script.program, site), settled),
    );
  // Most sites need no run.
  const needsRun = (facts: CaptureFacts) =>
    hasProbes(facts) || facts.inputs.some(({ isText, filters }) => !isText && filters.length > 0);
  const toProbe = captures.filter((site) => needsRun(factsAt(script.program, site)));
  const isKnown = (facts: CaptureFacts) => facts.inputs.every((input) => isWitnessed(script, facts, input, settled));
  const origin = { kind: "probe", fixture: "", grounds: CERTAIN } as const;
  const [held, lacking, written, words, shown] = await Promise.all([
    mapConcurrently(toProbe, 8, async (site) => ({ site, ...(await probe(site)) })),
    Promise.all(
      extensions.map((site) => attempt(site, [], () => measureExtension(machine, setupsOf(site), site, origin))),
    ),
    Promise.all(
      [...writes.values()].flatMap((own) =>
        own
          .slice(0, 1)
          .map((first) =>
            attempt<WriteResults>(first, { evidence: [], open: own }, () =>
              probeWrites(machine, script, setupsOf(first), own, reached),
            ),
          ),
      ),
    ),
    Promise.all(
      file.nulWords
        .filter((site) => !isGuarded(site))
        .map((site) => attempt(site, [], () => probeWord(machine, setupsOf(site), site))),
    ),
    Promise.all(
      demonstrationsIn(script.program, file).map((one) =>
        attempt(one.site, [], () => demonstrate(machine, script, setupsOf(one.site), one)),
      ),
    ),
  ]);
  return {
    evidence: [
      ...shown.flat(),
      ...[...held, ...written].flatMap(({ evidence }) => evidence),
      ...lacking.flat(),
      ...words.flat(),
    ],
    coverage: new Map([
      ...captures.map((site) => [site.id, isKnown(factsAt(script.program, site)) ? "exercised" : "open"] as const),
      ...held.map(({ site, coverage }) => [site.id, coverage] as const),
      ...written.flatMap(({ open }) => open.map(({ id }) => [id, "open"] as const)),
    ]),
    failures,
  };
}

const probeOnce = sharedAmongScripts(probeFile);

/** Runs each site's own code alone, on what its flow shows to be ordinary there. */
export async function probeSites(machine: Machine, script: Script, settled: Settled): Promise<ProbeResults> {
  const sites = groupBy(script.program.sites, (site) => site.path);
  const results = await Promise.all(
    script.program.files.map((file) => probeOnce(machine, script, file, sites.get(file.path) ?? [], settled)),
  );
  const coverage = new Map<string, Coverage>();
  for (const result of results) for (const [id, own] of result.coverage) coverage.set(id, own);
  return {
    evidence: results.flatMap(({ evidence }) => evidence),
    coverage,
    failures: results.flatMap(({ failures }) => failures).sort((a, b) => a.place.offset - b.place.offset),
  };
}
