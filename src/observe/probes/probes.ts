import { factsAt } from "../../flow/facts.js";
import { CLIPBOARD } from "../../knowledge/consumers.js";
import type { Evidence } from "../../rules/evidence.js";
import { CERTAIN } from "../../rules/grounds.js";
import { isEmulation, type Shell } from "../../sandbox/shells/catalogue.js";
import { promisedShells, type ShellSetup, setupsFor } from "../../sandbox/shells/setup.js";
import { dialectNamed } from "../../scripts/discovery/shebang.js";
import type { Script } from "../../scripts/plan/script.js";
import { type Place, type Site, usesExtension, type WordSite } from "../../scripts/syntax/sites.js";
import type { SourceFile } from "../../scripts/syntax/source-file.js";
import { ofType } from "../../scripts/syntax/tree.js";
import { nameOf } from "../../scripts/syntax/words.js";
import { contained } from "../../util/interruption.js";
import { groupBy, mapConcurrently, unique } from "../../util/lists.js";
import { memoized } from "../../util/memoized.js";
import type { Machine } from "../machine.js";
import { measure, measureExtension } from "../measure.js";
import type { SiteRecords } from "../site-records.js";
import { expandsContents, probeWithCode, staysOpen } from "./code-probes.js";
import { sharedAmongScripts } from "./libraries.js";
import { probeMacBash } from "./mac-bash.js";
import { type Judgement, probeSources } from "./sources.js";

/** A probe that went wrong. Its site is open. */
export interface ProbeFailure {
  readonly place: Place;
  readonly reason: string;
}

type SiteJudgement = Judgement & { readonly site: Site | WordSite; readonly failure?: string };

/** How many sites of one file are probed at a time. */
const WIDTH = 8;
const BY_ITS_OWN_TEXT = { kind: "probe", fixture: "literal", grounds: CERTAIN } as const;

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

/** A command with a here-string, or one that fills the clipboard, is probed like a word, for the newline that it is given. */
const newlineTakersIn = memoized((file: SourceFile) =>
  ofType(file.syntax.nodes, "Command")
    .filter(
      ({ node }) => node.redirects.some(({ type }) => type === "HereString") || CLIPBOARD.test(nameOf(node) ?? ""),
    )
    .map((at): WordSite => ({ ...file.placeAt(at.start), kind: "word", at, word: "" })),
);

async function probeSite(
  machine: Machine,
  script: Script,
  setups: readonly ShellSetup[],
  site: Site | WordSite,
  records: SiteRecords,
): Promise<Judgement> {
  const record = records.at(site);
  if (site.kind === "word") {
    const measurement = await measure(machine, setups, site);
    return { evidence: [{ kind: "cut-word", site, origin: BY_ITS_OWN_TEXT, ...measurement }], coverage: undefined };
  }
  if (site.kind === "write") {
    const isOpen = await (record.isReachedUnguessed ? expandsContents : staysOpen)(machine, script, setups, site);
    return { evidence: [], coverage: isOpen ? "open" : undefined };
  }
  const { evidence, coverage } = await probeSources({
    machine,
    script,
    setups,
    facts: factsAt(script.program, site),
    record,
  });
  const measurement = usesExtension(site) ? await measureExtension(machine, setups, site) : undefined;
  const lacking: Evidence[] = measurement?.outcomes.some(({ bytes }) => bytes.length === 0)
    ? [{ kind: "lacking", site, origin: { ...BY_ITS_OWN_TEXT, fixture: "" }, ...measurement }]
    : [];
  return { evidence: [...evidence, ...lacking, ...(await probeMacBash(machine, setups, site))], coverage };
}

async function probeAll(
  machine: Machine,
  script: Script,
  sites: readonly (Site | WordSite)[],
  records: SiteRecords,
): Promise<SiteJudgement[]> {
  const failed = (site: Site | WordSite, failure: string): SiteJudgement => ({
    site,
    evidence: [],
    coverage: "open",
    failure,
  });
  const shellsAt = ({ kind, at }: Site | WordSite) =>
    `${kind === "write"} ${at.layer.shell} ${at.root?.layer.snippet?.isOnLinux}`;
  const groups = groupBy(sites, shellsAt);
  const judged = [...groups.values()].map(async (group) => {
    const setups = group[0] ? setupsAt(machine, script, group[0]) : [];
    const alone = await mapConcurrently(
      group.filter((site) => site.kind !== "word" || site.word !== ""),
      WIDTH,
      (site) =>
        contained(
          machine.signal,
          async () => ({ site, ...(await probeSite(machine, script, setups, site, records)) }),
          (reason) => failed(site, reason),
        ),
    );
    const together = await contained<SiteJudgement[]>(
      machine.signal,
      async () => {
        const evidence = await probeWithCode(machine, script, setups, group);
        return group.map((site, index) => ({ site, evidence: evidence[index] ?? [], coverage: undefined }));
      },
      (reason) => group.map((site) => failed(site, reason)),
    );
    return [...alone, ...together].filter(({ evidence, coverage }) => coverage || evidence.length > 0);
  });
  return (await Promise.all(judged)).flat();
}

const probeShared = sharedAmongScripts(probeAll);

/** Runs each site's own code alone, on the bytes that its flow shows to be usual there, and adds the results to its record. */
export async function probeSites(machine: Machine, script: Script, records: SiteRecords): Promise<ProbeFailure[]> {
  const results = await Promise.all(
    script.program.files.flatMap((file) => [
      probeShared(machine, script, file, script.program.sitesIn(file), records),
      probeAll(machine, script, [...file.nulWords, ...newlineTakersIn(file)], records),
    ]),
  );
  const failures: ProbeFailure[] = [];
  for (const { site, evidence, coverage, failure } of results.flat()) {
    const record = records.open(site);
    record.evidence.push(...evidence);
    record.coverage = coverage ?? record.coverage;
    if (failure) failures.push({ place: site, reason: failure });
  }
  return failures.sort((a, b) => a.place.offset - b.place.offset);
}
