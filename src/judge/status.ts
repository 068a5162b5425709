import { formatSize, LIMITS } from "../base/limits.js";
import { groupBy, inWords, unique } from "../base/lists.js";
import { visible } from "../bytes/show.js";
import type { Bench } from "../evidence/bench.js";
import { describeFeed } from "../options/settings.js";
import type { ScriptResult } from "../report/report.js";
import type { Limit } from "../sandbox/run.js";
import type { Site } from "../scripts/sites.js";
import { suggestedConfig } from "./suggestion.js";

function describeLimit(limit: Limit, timeout: number): string {
  return {
    time: `the time limit (timeout: ${timeout} s)`,
    output: `the output limit of ${formatSize(LIMITS.outputBytes)}`,
    disk: `the disk limit of ${formatSize(LIMITS.diskBytes)} or ${LIMITS.files} files`,
    memory: `the memory limit of ${formatSize(LIMITS.memoryBytes)}`,
    processes: `the limit of ${LIMITS.processes} processes`,
  }[limit];
}

function doubtsOf({ retired, doubts, isUnstable, laboratory }: Bench): string[] {
  const limits = [...groupBy(retired, ([, limit]) => limit)].map(
    ([limit, lanes]) =>
      `it hit ${describeLimit(limit, laboratory.timeout)} in ${inWords(unique(lanes.map(([lane]) => lane.shell.name)))}`,
  );
  return [...limits, ...(isUnstable ? ["its output is unstable: it changes from run to run"] : []), ...doubts];
}

function gapsOf({ program, subject, reachers }: Bench, missed: readonly Site[], tookFixture: boolean): string[] {
  const lines = (sites: readonly Site[]) => {
    const places = unique(
      sites.map((site) => (site.path === program.script.path ? `${site.line}` : `${site.path}:${site.line}`)),
    );
    return `${places.length > 1 ? "lines" : "line"} ${inWords(places.length > 6 ? [...places.slice(0, 5), `${places.length - 5} more`] : places)}`;
  };
  const [starved, unreached] = [
    missed.filter(({ id }) => reachers.has(id)),
    missed.filter(({ id }) => !reachers.has(id)),
  ];
  const { feed } = subject.settings;
  return [
    ...(feed && !tookFixture ? [`it never read its feed, ${describeFeed(feed)}`] : []),
    ...(unreached.length > 0 ? [`no run reached ${lines(unreached)}`] : []),
    ...(starved.length > 0 ? [`a command or file was missing on ${lines(starved)}`] : []),
    ...program.files.flatMap((file) => {
      const { errorAt } = file.syntax;
      return errorAt === undefined
        ? []
        : [`the parser does not know the syntax at ${file.path}:${file.placeAt(errorAt).line}, so sites may be missed`];
    }),
    ...[...program.unfit].map(([name, reason]) => `the sourced file ${name} was not examined: ${reason}`),
  ];
}

/** The first status that holds, in the contract's order. */
export function statusOf(bench: Bench, tookFixture: boolean, hasError: boolean): Omit<ScriptResult, "groups"> {
  const sites = bench.program.sites.filter(({ kind }) => kind !== "write");
  const missed = sites.filter(({ id }) => !bench.exercised.has(id));
  const [doubts, gaps] = [doubtsOf(bench), gapsOf(bench, missed, tookFixture)];
  const isUnexercised = sites.length > 0 && missed.length === sites.length && !tookFixture;
  const status = hasError
    ? "non-portable"
    : doubts.length > 0
      ? "inconclusive"
      : isUnexercised
        ? "unexercised"
        : gaps.length > 0
          ? "partial"
          : "portable";
  const reason = [...doubts, ...gaps].join("; ");
  return {
    path: bench.program.script.path,
    status,
    ...(reason ? { reason: visible(reason) } : {}),
    sites: sites.length,
    sitesExercised: sites.length - missed.length,
    stopped: unique([...bench.retired.keys()].map((lane) => lane.shell.name)),
    ...(missed.length > 0 ? { suggestedConfig: suggestedConfig(bench, missed) } : {}),
  };
}
