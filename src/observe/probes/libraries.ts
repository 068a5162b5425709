import { factsAt, factsAtWrite } from "../../flow/facts.js";
import { isAsAlone } from "../../flow/libraries.js";
import { choosesEchoAt, mayChooseEcho } from "../../flow/shell-options.js";
import { codeProbesAt } from "../../rules/index.js";
import type { Script } from "../../scripts/plan/script.js";
import type { Site } from "../../scripts/syntax/sites.js";
import type { SourceFile } from "../../scripts/syntax/source-file.js";
import { groupBy } from "../../util/lists.js";
import { keptIn, memoized } from "../../util/memoized.js";
import type { Machine } from "../machine.js";
import type { SiteRecords } from "../site-records.js";

// A thousand scripts may source one library. The probes of a site in it are made once for all the scripts that would ask the same.

/** All that a probe takes from its script, other than the facts of its site. */
const likenessOf = memoized(({ program, settings, setups, echoSetups, commonShells, isUnmarked }: Script) =>
  JSON.stringify([
    [setups, echoSetups].map((some) => some.map(({ start, flags, locale }) => [start, flags, locale])),
    [[...commonShells], isUnmarked, program.main.extract !== undefined, settings.shells, settings.data, settings.feed],
    settings.fixtures.map(({ name }) => name),
  ]),
);

interface Shared<Judgement> {
  /** The facts and the probes from which it was made. Those of a library that is analysed alone are the same objects for every script. */
  readonly facts: unknown;
  readonly probes: unknown;
  readonly judgements: Promise<ReadonlyMap<unknown, readonly Judgement[]>>;
}

type FileProbe<Judgement> = (
  machine: Machine,
  script: Script,
  file: SourceFile,
  sites: readonly Site[],
  records: SiteRecords,
) => Promise<Judgement[]>;

/** Makes `probe` pass over the sites for which it has the answer already. */
export function sharedAmongScripts<Judgement extends { readonly site: unknown }>(
  probe: (machine: Machine, script: Script, sites: readonly Site[], records: SiteRecords) => Promise<Judgement[]>,
): FileProbe<Judgement> {
  const keptFor = memoized((_: Machine) =>
    memoized((_: SourceFile) => new Map<string, Map<Site, Shared<Judgement>>>()),
  );
  const wholeFor = memoized((_: Machine) => memoized((_: SourceFile) => new Map<string, Promise<Judgement[]>>()));
  const siteBySite: FileProbe<Judgement> = async (machine, script, file, sites, records) => {
    const { program } = script;
    const kept = keptIn(keptFor(machine)(file), likenessOf(script), () => new Map<Site, Shared<Judgement>>());
    const asked = sites.map((site) => {
      const facts = site.kind === "write" ? factsAtWrite(program, site) : factsAt(program, site);
      const isShared =
        facts.program.isLibraryAlone &&
        !records.has(site) &&
        !(site.kind === "write" && choosesEchoAt(program, site.at));
      const [probes, known] = isShared ? [codeProbesAt(program, site), kept.get(site)] : [];
      return {
        site,
        facts,
        probes,
        isShared,
        known: known?.facts === facts && known.probes === probes ? known : undefined,
      };
    });
    const fresh = asked.filter(({ known }) => !known);
    const judgements = probe(
      machine,
      script,
      fresh.map(({ site }) => site),
      records,
    ).then((all) => groupBy(all, ({ site }) => site));
    for (const { site, facts, probes, isShared } of fresh) if (isShared) kept.set(site, { facts, probes, judgements });
    const sources = asked.map(({ known }) => known?.judgements ?? judgements);
    const settled = new Map(await Promise.all([...new Set(sources)].map(async (one) => [one, await one] as const)));
    return asked.flatMap(({ site }, index) => settled.get(sources[index] ?? judgements)?.get(site) ?? []);
  };
  return (machine, script, file, sites, records) => {
    const { program } = script;
    if (file === program.main) return probe(machine, script, sites, records);
    const ask = () => siteBySite(machine, script, file, sites, records);
    const isAllShared =
      isAsAlone(program, file) &&
      sites.length === file.sites.length &&
      !mayChooseEcho(program) &&
      !sites.some((site) => records.has(site));
    return isAllShared ? keptIn(wholeFor(machine)(file), likenessOf(script), ask) : ask();
  };
}
