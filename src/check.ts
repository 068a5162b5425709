import { applyBaseline, type Baseline, loadBaseline } from "./adoption/baseline.js";
import { selectChanged } from "./adoption/changed.js";
import { mergeReports } from "./adoption/merge.js";
import { takeShard } from "./adoption/shard.js";
import type { Options } from "./options/inputs.js";
import { type Host, withLaboratory } from "./plan/laboratory.js";
import { makePlan, type Plan, wantedShells } from "./plan/plan.js";
import { checkOutputFiles, writeOutputFiles } from "./report/files.js";
import { REPORT_VERSION, type Report } from "./report/report.js";
import { resultOf } from "./report/tally.js";
import { judgeAll, type Results } from "./results.js";

/** Narrows the plan to the changed scripts and to this shard's share. */
export async function select(plan: Plan): Promise<{ plan: Plan; notes: string[]; shard: Report["shard"] }> {
  const changed = await selectChanged(plan);
  const { scripts, shard } = takeShard(changed.scripts, plan.options.shard);
  const notes = plan.scripts.length === 0 ? ["No shell script was found, so nothing was checked."] : changed.notes;
  return { plan: { ...plan, scripts }, notes, shard };
}

async function checkScripts(
  options: Options,
  host: Host,
  baseline: Baseline | undefined,
  root: string,
): Promise<Report> {
  const { plan, notes, shard } = await select(await makePlan(options, root));
  const nothing: Results = {
    runs: 0,
    shells: [],
    scripts: [],
    findings: [],
    notes: [],
    baseline: baseline && { known: [], fixed: [] },
  };
  const results =
    plan.scripts.length === 0
      ? nothing
      : await withLaboratory(options, plan.repository, wantedShells(options, plan.scripts), host, (equipment) =>
          judgeAll(plan, equipment, baseline, host),
        );
  const result = resultOf(results.findings, options.failOn);
  return { version: REPORT_VERSION, result, ...results, notes: [...notes, ...results.notes], shard };
}

function joinShards(options: Options, baseline: Baseline | undefined): Report {
  const merged = mergeReports(options.merge, options.cwd);
  const isChecked = (path: string) => merged.scripts.some((script) => script.path === path);
  const compared =
    baseline && applyBaseline(merged.findings, baseline, { isChecked, isGone: () => false }, merged.baseline?.known);
  const findings = compared?.fresh ?? merged.findings;
  return {
    ...merged,
    result: resultOf(findings, options.failOn),
    findings,
    baseline: compared?.baseline ?? merged.baseline,
  };
}

/** The whole check, from options to the report and its files. */
export async function check(options: Options, root: string, host: Host): Promise<Report> {
  checkOutputFiles(options);
  const baseline = options.baseline === undefined ? undefined : loadBaseline(options.baseline, options.cwd, root);
  const report =
    options.merge.length > 0 ? joinShards(options, baseline) : await checkScripts(options, host, baseline, root);
  host.signal.throwIfAborted();
  writeOutputFiles(report, options, root);
  return report;
}
