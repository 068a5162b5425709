import { bySeverity } from "../config/rule-names.js";
import { describeFeed } from "../config/settings.js";
import { builtCodeIn } from "../flow/built-code.js";
import { sourcesAt } from "../flow/stdin.js";
import type { Machine } from "../observe/machine.js";
import type { ProbeFailure } from "../observe/probes/probes.js";
import type { RunResults } from "../observe/runs/results.js";
import type { Coverage, SiteRecords } from "../observe/site-records.js";
import type { FileCoverage } from "../report/coverage.js";
import type { ScriptResult } from "../report/report.js";
import { byPlace } from "../report/tally.js";
import type { Limit } from "../sandbox/run.js";
import type { PlannedScript } from "../scripts/plan/plan.js";
import type { Script } from "../scripts/plan/script.js";
import type { Program } from "../scripts/syntax/program.js";
import type { Place, Site } from "../scripts/syntax/sites.js";
import type { SourceFile } from "../scripts/syntax/source-file.js";
import { formatSize, LIMITS } from "../util/limits.js";
import { groupBy, inWords, unique } from "../util/lists.js";
import { visible } from "../util/show.js";
import type { Dismissed } from "./draft.js";
import type { CheckedScript, DraftedFinding } from "./judge.js";
import { MOST_LISTED, openSitesOf } from "./open-sites.js";
import { suggestedConfig } from "./suggestion.js";

/** What became of a script's evidence. */
export interface Judged {
  readonly findings: readonly DraftedFinding[];
  readonly dismissed: readonly Dismissed[];
  readonly failures: readonly ProbeFailure[];
  readonly syntaxError: ScriptResult["syntaxError"];
}

function describeLimit(limit: Limit, timeout: number, share: number): string {
  return {
    time:
      share < 1
        ? `its share of the time limit (${+(timeout * share).toFixed(2)} s)`
        : `the time limit (timeout: ${timeout} s)`,
    wait: `the time limit for waiting with nothing to do (${+(timeout * LIMITS.waitShare).toFixed(2)} s, a fifth of timeout)`,
    "early-stop": "the shorter time limit of a script that reads no input (raise timeout, or use --exhaustive)",
    starts: "its limit on the number of programs that it may start",
    output: `the output limit of ${formatSize(LIMITS.outputBytes)}`,
    disk: `the disk limit of ${formatSize(LIMITS.diskBytes)} or ${LIMITS.files} files`,
    memory: `the memory limit of ${formatSize(LIMITS.memoryBytes)}`,
    processes: `the limit of ${LIMITS.processes} processes`,
  }[limit];
}

function doubtsOf({ stopped, doubts, isUnstable }: RunResults, { timeout }: Machine): string[] {
  const limits = [...groupBy(stopped, ([, { limit, timeShare }]) => describeLimit(limit, timeout, timeShare))].map(
    ([limit, setups]) => `it hit ${limit} in ${inWords(unique(setups.map(([setup]) => setup.shell.name)))}`,
  );
  return [...limits, ...(isUnstable ? ["its output is unstable: it changes from run to run"] : []), ...doubts];
}

/** A run that reads no fixture, or fails on it, cannot show that the bytes are kept. */
function gapsOfInput(script: Script, runs: RunResults): string[] {
  const { feed, data } = script.settings;
  const { tookFixture, succeededOn, failedOn } = runs;
  if (!tookFixture && feed) return [`it never read its feed, ${describeFeed(feed)}`];
  if (!tookFixture) return data === "exact" ? ["it has data: exact, but never read its input"] : [];
  if (failedOn.length === 0) return [];
  if (succeededOn.length === 0 && (data === "exact" || takesInput(script, runs))) return ["it fails on every fixture"];
  return data === "exact" ? [`it has data: exact, but fails on the fixture ${failedOn[0]}`] : [];
}

function gapsOf(script: Script, runs: RunResults, { failures, findings, syntaxError }: Judged): string[] {
  const { program } = script;
  const { sites: records, cutAfter, isOverBudget } = runs;
  const lines = (sites: readonly Pick<Place, "path" | "line">[]) => {
    const places = unique(
      sites.map((site) => (site.path === program.main.path ? `${site.line}` : `${site.path}:${site.line}`)),
    );
    return `${places.length > 1 ? "lines" : "line"} ${inWords(places.length > 6 ? [...places.slice(0, 5), `${places.length - 5} more`] : places)}`;
  };
  const byCoverage = groupBy(program.sites, (site) => records.at(site).coverage);
  const having = (wanted: Coverage) => byCoverage.get(wanted) ?? [];
  const isStarved = (site: Site) => site.kind !== "write" && records.at(site).wasReached;
  const unwitnessed = having("open").filter((site) => records.at(site).hadSource);
  const others = having("open").filter((site) => !records.at(site).hadSource);
  const [starved, unreached] = [others.filter(isStarved), others.filter((site) => !isStarved(site))];
  const built = builtCodeIn(program);
  const assumed = having("judged");
  const assumedLines = new Set(assumed.map(({ path, line }) => `${line} ${path}`));
  const spared = findings
    .filter(({ leavesDoubt, finding }) => leavesDoubt && !assumedLines.has(`${finding.line} ${finding.path}`))
    .map(({ finding }) => finding);
  return [
    ...(cutAfter ? [`it was not run to its end, since that takes more than its budget of ${cutAfter}`] : []),
    ...(isOverBudget ? ["its runs used up their budget, so some fixtures were not tried"] : []),
    ...gapsOfInput(script, runs),
    ...(unreached.length > 0
      ? [
          `${script.isUnmarked || program.main.extract ? "nothing is known of the bytes that come to" : "no run reached"} ${lines(unreached)}`,
        ]
      : []),
    ...(starved.length > 0 ? [`a command or file was missing on ${lines(starved)}`] : []),
    ...(unwitnessed.length > 0 ? [`no run brought a NUL to ${lines(unwitnessed)}, though one could come`] : []),
    ...(built.length > 0 ? [`the code that is built as text on ${lines(built)} cannot be checked`] : []),
    ...failures.slice(0, 5).map(({ place, reason }) => `the probe of ${lines([place])} failed: ${reason}`),
    ...(assumed.length > 0 ? [`only a sample input was tried on ${lines(assumed)}`] : []),
    ...(spared.length > 0 ? [`there is a warning or a notice on ${lines(spared)} that may be a real fault`] : []),
    ...program.files.flatMap((file) => {
      const { errorAt } = file.syntax;
      return errorAt === undefined || (syntaxError && file === program.main)
        ? []
        : [`the parser does not know the syntax at ${file.path}:${file.placeAt(errorAt).line}, so sites may be missed`];
    }),
    ...[...program.unfit].map(([name, reason]) => `the sourced file ${name} was not examined: ${reason}`),
  ];
}

/** A program that it starts may swallow stdin, which is no input of the script's. */
function takesInput({ program, settings }: Script, { tookFixture }: RunResults): boolean {
  const readsStdin = (site: Site) => sourcesAt(program, site).some(({ kind }) => kind === "stdin");
  return settings.feed !== undefined || (tookFixture && program.sites.some(readsStdin));
}

/** The first status that holds, in the contract's order. */
export function statusOf(machine: Machine, script: Script, runs: RunResults, judged: Judged): ScriptResult {
  const { findings, syntaxError } = judged;
  const [worst] = findings
    .map(({ finding }) => finding)
    .filter(({ severity }) => severity !== "notice")
    .sort((a, b) => bySeverity(a, b) || byPlace(a, b));
  const grouped = worst?.evidence.groups.map(({ shells }) => shells) ?? [];
  const ran = runs.isAbandoned ? [...runs.stopped.keys()] : script.setups;
  const others = unique(ran.map(({ shell }) => shell.name)).filter((name) => !grouped.flat().includes(name));
  const sites = script.program.sites.filter(({ kind }) => kind !== "write");
  const missed = sites.filter((site) => runs.sites.at(site).coverage !== "exercised");
  const doubts = [...(syntaxError ? [`line ${syntaxError.line} does not parse`] : []), ...doubtsOf(runs, machine)];
  const wasLeftUnrun = !machine.runsScripts && !script.isUnmarked && !script.program.main.extract;
  const gaps = [...(wasLeftUnrun ? ["it was not run as a whole"] : []), ...gapsOf(script, runs, judged)];
  const isUnexercised =
    sites.length > 0 &&
    missed.length === sites.length &&
    !runs.tookFixture &&
    !sites.some((site) => runs.sites.at(site).hadSource);
  const statuses = {
    "non-portable": worst?.severity === "error",
    inconclusive: doubts.length > 0,
    unexercised: isUnexercised,
    partial: gaps.length > 0,
  };
  const status = (Object.keys(statuses) as (keyof typeof statuses)[]).find((name) => statuses[name]) ?? "portable";
  const suggestion = suggestedConfig(machine, script, runs, missed);
  const open = openSitesOf(script, runs.sites);
  const dismissed = judged.dismissed
    .slice(0, MOST_LISTED)
    .map(({ rule, place, reason }) => ({ path: place.path, line: place.line, rule, reason: visible(reason) }));
  const reason = [...doubts, ...gaps].join("; ");
  return {
    path: script.program.main.path,
    status,
    ...(reason ? { reason: visible(reason) } : {}),
    ...(syntaxError && { syntaxError }),
    ran: {
      shells: machine.shells.map(({ name }) => name).filter((name) => runs.shells.has(name)),
      fixtures: unique([...runs.succeededOn, ...runs.failedOn]).length,
      ...(runs.feedTaken && { feed: runs.feedTaken }),
    },
    sites: sites.length,
    sitesExercised: sites.length - missed.length,
    stopped: unique([...runs.stopped.keys()].map((setup) => setup.shell.name)),
    ...(status === "inconclusive" && !takesInput(script, runs) && { takesNoInput: true }),
    ...((script.settings.feed !== undefined || runs.tookFixture) && { readsInput: true }),
    ...(dismissed.length > 0 && { dismissed }),
    ...(open.length > 0 && { open }),
    ...(suggestion ? { suggestedConfig: suggestion } : {}),
    ...(worst ? { worst: worst.severity } : {}),
    groups: others.length > 0 ? [...grouped, others] : grouped,
  };
}

export function skipped({ path, isUnmarked }: PlannedScript, reason: string): CheckedScript {
  const result = {
    path,
    status: "skipped",
    reason,
    ...(isUnmarked && { intended: true }),
    sites: 0,
    sitesExercised: 0,
    stopped: [],
    groups: [],
  } as const;
  return { result, findings: [], disables: [], coverage: [], files: [] };
}

/** The check of a script went wrong, and nothing is known of it. */
export function failed(planned: PlannedScript, reason: string): CheckedScript {
  const none = skipped({ ...planned, isUnmarked: false }, visible(`its check failed: ${reason}`));
  return { ...none, result: { ...none.result, status: "inconclusive" } };
}

export function coverageOf(program: Program, records: SiteRecords): FileCoverage[] {
  const letterOf = (site: Site) => {
    const { coverage = "open", wasReached } = records.at(site);
    return wasReached ? coverage.charAt(0).toUpperCase() : coverage.charAt(0);
  };
  const heldIn = (file: SourceFile) => program.sitesIn(file).filter(({ kind }) => kind !== "write");
  return program.files.map((file) => [file.path, heldIn(file).map(letterOf).join("")]);
}
