import fs from "node:fs";
import path from "node:path";
import picomatch from "picomatch";
import type { Options } from "../../config/inputs.js";
import { CheckError } from "../../util/errors.js";
import { compareText, groupBy, inWords, unique, uniqueBy } from "../../util/lists.js";
import { quoted } from "../../util/show.js";
import { countCoverage, joinCoverage } from "../coverage.js";
import { joinExecutions } from "../execution.js";
import { type KnownFinding, REPORT_VERSION, type Report } from "../report.js";
import { byPlace, distinctFindings, resultOf, withBlame } from "../tally.js";
import { applyBaseline, type Baseline } from "./baseline.js";
import { readStored, reportSchema } from "./stored-report.js";

/** Downloaded reports often lie outside the repository, so its list of files is of no use here. */
function expand(pattern: string, cwd: string): string[] {
  const given = path.resolve(cwd, pattern);
  if (fs.existsSync(given) && !fs.statSync(given).isDirectory()) return [given];
  const { base, glob } = fs.existsSync(given) ? { base: given, glob: "**/*.json" } : picomatch.scan(pattern);
  const folder = path.resolve(cwd, base);
  const names = glob && fs.existsSync(folder) ? fs.readdirSync(folder, { recursive: true, encoding: "utf8" }) : [];
  const matches = picomatch(glob || "*");
  const files = names.filter((name) => matches(name)).sort(compareText);
  if (files.length === 0) throw new CheckError(`Input merge: ${quoted(pattern)} matches no file.`);
  return files.map((name) => path.join(folder, name));
}

function requireWhole(reports: readonly { name: string; report: Report }[]): void {
  const shards = reports.map(({ name, report: { shard } }) => {
    if (!shard) throw new CheckError(`Input merge: ${quoted(name)} is not the report of a shard.`);
    return shard;
  });
  const counts = unique(shards.map(({ count }) => count));
  if (counts.length > 1)
    throw new CheckError(
      `Input merge: the reports are of different splits, into ${inWords(counts.map(String))} shards.`,
    );
  const [count = 0] = counts;
  const byIndex = groupBy(shards, ({ index }) => index);
  const repeated = [...byIndex].filter(([, same]) => same.length > 1).map(([index]) => `${index}/${count}`);
  if (repeated.length > 0) throw new CheckError(`Input merge: shard ${inWords(repeated)} is repeated.`);
  const missing = Array.from({ length: Math.min(count, 10_000) }, (_, index) => index + 1).filter(
    (index) => !byIndex.has(index),
  );
  if (missing.length > 0)
    throw new CheckError(
      `Input merge: shard ${inWords(missing.slice(0, 20).map((index) => `${index}/${count}`))} is missing.`,
    );
  if (unique(shards.map(({ selection }) => selection)).length > 1) {
    throw new CheckError(
      "Input merge: the shards shared out different sets of scripts or tests. Give them the same commit and the same inputs.",
    );
  }
}

/** Several shards may report on one sourced file. What any of them still finds is not fixed. */
function mergeBaselines(reports: readonly Report[]): Report["baseline"] {
  if (reports.every(({ baseline }) => !baseline)) return undefined;
  const keyOf = ({ fingerprint, line, path }: KnownFinding) => `${fingerprint} ${line} ${path}`;
  const all = (kind: "known" | "fixed") => {
    const perShard = reports.flatMap(({ baseline }) => [...groupBy(baseline?.[kind] ?? [], keyOf).values()]);
    return uniqueBy(
      perShard.sort((a, b) => b.length - a.length),
      ([first]) => first && keyOf(first),
    )
      .flat()
      .sort(byPlace);
  };
  const contentOf = ({ fingerprint, context, path }: KnownFinding) => `${fingerprint} ${context} ${path}`;
  const known = all("known");
  const stillThere = new Set(known.map(contentOf));
  return { known, fixed: all("fixed").filter((entry) => !stillThere.has(contentOf(entry))) };
}

/** Joins the shards' reports, under this check's own `fail-on` and baseline. */
export function joinShards({ merge, cwd, failOn }: Options, baseline: Baseline | undefined): Report {
  const named = merge
    .flatMap((pattern) => expand(pattern, cwd))
    .map((file) => {
      const name = path.relative(cwd, file);
      return { name, report: readStored(file, name, "report", reportSchema) };
    });
  requireWhole(named);
  const reports = named.map(({ report }) => report).sort((a, b) => (a.shard?.index ?? 0) - (b.shard?.index ?? 0));
  const [found, merged] = [distinctFindings(reports.flatMap((report) => report.findings)), mergeBaselines(reports)];
  const scripts = withBlame(
    reports.flatMap((report) => report.scripts).sort((a, b) => compareText(a.path, b.path)),
    [...found, ...(merged?.known ?? [])],
  );
  const tests = reports.flatMap((report) => report.tests ?? []).sort((a, b) => a.line - b.line);
  const isTested = (name: string) => tests.some((test) => test.name === name);
  const isChecked = (name: string) => scripts.some((script) => script.path === name);
  const compared =
    baseline && applyBaseline(found, baseline, { isChecked, isTested, isGone: () => false }, merged?.known);
  const findings = compared?.fresh ?? found;
  return {
    version: REPORT_VERSION,
    result: resultOf(findings, failOn),
    execution: joinExecutions(reports),
    runs: reports.reduce((sum, { runs }) => sum + runs, 0),
    shells: uniqueBy(
      reports.flatMap(({ shells }) => shells),
      ({ name, version }) => `${name} ${version}`,
    ),
    ...(reports.every(({ shard }) => shard?.sites) && {
      coverage: countCoverage(joinCoverage(reports.flatMap(({ shard }) => shard?.sites ?? []))),
    }),
    scripts,
    findings,
    tests: tests.length > 0 ? tests : undefined,
    testsLeftOut: reports[0]?.testsLeftOut,
    leftOut: reports[0]?.leftOut,
    unchecked: reports[0]?.unchecked,
    notes: unique(reports.flatMap(({ notes }) => notes)),
    baseline: compared?.baseline ?? merged,
  };
}
