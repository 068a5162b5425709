import { factsAtWrite } from "../../flow/facts.js";
import { choosesEchoAt } from "../../flow/shell-options.js";
import type { Evidence, Measurement } from "../../rules/evidence.js";
import { type Asked, codeProbesAt, codeProbesAtVerbatim } from "../../rules/index.js";
import { type CodeProbe, commandWith, ESCAPES, keepsEscapes } from "../../rules/probe.js";
import { isContents } from "../../rules/whole-contents.js";
import type { ShellSetup } from "../../sandbox/shells/setup.js";
import type { Script } from "../../scripts/plan/script.js";
import type { Site, WordSite, WriteSite } from "../../scripts/syntax/sites.js";
import { isFlagsOf, literalOf, wordsOf } from "../../scripts/syntax/words.js";
import { toBytes } from "../../util/bytes.js";
import { mapHeeding } from "../../util/interruption.js";
import { unique } from "../../util/lists.js";
import type { Machine } from "../machine.js";
import { replay, replayEach } from "./replay.js";

// The probes whose sample is written into their code, as for `echo` and `printf`.

function evidenceOf(
  { commonShells }: Script,
  site: Site | WordSite,
  probe: Asked<CodeProbe>,
  measurement: Measurement,
): Evidence[] {
  const { kind, args, pattern, fixture, grounds } = probe;
  const common = measurement.outcomes.filter(({ setup }) => commonShells.has(setup.shell.name));
  const outcomes = kind === "shown" && common.length > 0 ? common : measurement.outcomes;
  if (outcomes.length === 0 || !probe.shows(outcomes)) return [];
  const origin = { kind: "probe", pattern, fixture, grounds } as const;
  const measured = { origin, ...measurement, outcomes, input: toBytes(args.join(" ")) };
  if (kind === "shown") return [{ kind, site, ...measured }];
  if (site.kind !== "write") return [];
  return [kind === "written" ? { kind, site, args, shows: false, ...measured } : { kind, site, ...measured }];
}

/** Whether an `echo` of values runs under one shell, which writes them as they are. Where they come from then does not matter. */
async function isVerbatim(machine: Machine, { program }: Script, setups: readonly ShellSetup[], site: Site | WordSite) {
  if (setups.length !== 1 || site.kind !== "write" || site.command !== "echo") return false;
  if (factsAtWrite(program, site).blanks.length === 0 || choosesEchoAt(program, site.at)) return false;
  return (await escapesAt(machine, setups, site)).every(keepsEscapes);
}

/** The evidence at each of these sites, which run under the same shells. All their probes share one start of each shell. */
export async function probeWithCode(
  machine: Machine,
  script: Script,
  setups: readonly ShellSetup[],
  sites: readonly (Site | WordSite)[],
): Promise<Evidence[][]> {
  const areVerbatim = await Promise.all(sites.map((site) => isVerbatim(machine, script, setups, site)));
  const verbatim = new Set(sites.filter((_, index) => areVerbatim[index]));
  const probesOf = (site: Site | WordSite) =>
    (verbatim.has(site) ? codeProbesAtVerbatim : codeProbesAt)(script.program, site);
  const codes = unique((await mapHeeding(machine.signal, sites, probesOf)).flat().map(({ code }) => code));
  const measurements = new Map((await replayEach(machine, setups, codes)).map((one) => [one?.code, one]));
  return sites.map((site) =>
    probesOf(site).flatMap((probe) => {
      const measurement = measurements.get(probe.code);
      return measurement ? evidenceOf(script, site, probe, measurement) : [];
    }),
  );
}

/** Whether a write that no run reached may give other bytes than its probes showed, for a value from outside. */
export async function staysOpen(
  machine: Machine,
  script: Script,
  setups: readonly ShellSetup[],
  site: WriteSite,
): Promise<boolean> {
  const { program } = script;
  const { blanks, oddArguments } = factsAtWrite(program, site);
  if ((blanks.length === 0 && !oddArguments) || (await isVerbatim(machine, script, setups, site))) return false;
  const takesValue = blanks.some((blank) => blank.origins().length > 0);
  const { command } = site;
  if (setups.length === 0 || (command === "echo" && choosesEchoAt(program, site.at)))
    return takesValue || oddArguments !== undefined;
  if (!takesValue || command === "printf") return takesValue;
  return !(await escapesAt(machine, setups, site)).every(keepsEscapes);
}

/** What an `echo` or a `print` with the site's own flags makes of backslashes. */
async function escapesAt(machine: Machine, setups: readonly ShellSetup[], { at, command, heldFlags = [] }: WriteSite) {
  const words = [...heldFlags, ...wordsOf(at.node).slice(1).map(literalOf)];
  const flags = words
    .slice(
      0,
      [...words, ""].findIndex((word) => !isFlagsOf(command, word)),
    )
    .map(String);
  return (await replay(machine, setups, commandWith(command, [...flags, ESCAPES]))).outcomes;
}

/** Whether every shell expands the backslashes in contents that are written as data. Runs compare shells, and so cannot see that. */
export async function expandsContents(
  machine: Machine,
  { program }: Script,
  setups: readonly ShellSetup[],
  site: WriteSite,
): Promise<boolean> {
  const knowsPrint =
    setups.length > 0 && setups.every(({ shell }) => /^(zsh|ksh93|mksh)$/.test(shell.kind?.name ?? ""));
  if (!knowsPrint || site.command === "printf" || (site.command === "echo" && choosesEchoAt(program, site.at)))
    return false;
  const { blanks, audience } = factsAtWrite(program, site);
  const takesContents = audience !== "person" && blanks.some((blank) => blank.origins().some(isContents));
  return takesContents && !(await escapesAt(machine, setups, site)).some(keepsEscapes);
}
