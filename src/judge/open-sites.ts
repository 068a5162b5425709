import { factsAt } from "../flow/facts.js";
import { sourcesAt } from "../flow/stdin.js";
import type { SiteRecords } from "../observe/site-records.js";
import type { ScriptResult } from "../report/report.js";
import { namedPlaceOf } from "../rules/grounds.js";
import type { Script } from "../scripts/plan/script.js";
import type { Program } from "../scripts/syntax/program.js";
import type { Site } from "../scripts/syntax/sites.js";
import { visible } from "../util/show.js";

/** The report lists no more places than this for one script. */
export const MOST_LISTED = 100;

function whyUnknown(program: Program, site: Site): string {
  const holds = site.kind === "write" ? undefined : factsAt(program, site).inputs.find(({ isText }) => !isText);
  const source = holds?.source ?? sourcesAt(program, site)[0];
  const name = source ? namedPlaceOf(program, source).name : "its source";
  if (site.kind === "write") return `the check cannot tell whether ${name} gives backslashes`;
  return source?.kind === "file"
    ? `the check cannot tell what ${name} holds`
    : `the check cannot tell what ${name} writes`;
}

/** Why nothing has judged a site, for those in the script's own file. */
export function openSitesOf({ program }: Script, records: SiteRecords): NonNullable<ScriptResult["open"]> {
  return program.sites
    .filter((site) => site.path === program.main.path && records.at(site).coverage === "open")
    .slice(0, MOST_LISTED)
    .map((site) => {
      const { hadSource, wasReached } = records.at(site);
      const inRuns = hadSource
        ? "no run brought it a NUL"
        : wasReached
          ? "a run found a command or a file missing"
          : "no run reached it";
      return { line: site.line, reason: visible(`${inRuns}, and ${whyUnknown(program, site)}`) };
    });
}
