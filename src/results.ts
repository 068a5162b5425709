import { applyBaseline, type Baseline } from "./adoption/baseline.js";
import { groupBy, mapConcurrently } from "./base/lists.js";
import { type Judgement, judge } from "./judge/judge.js";
import { proveFixes } from "./judge/prove.js";
import type { Equipment, Host } from "./plan/laboratory.js";
import { obstacleTo, type Plan, type PlannedScript, subjectOf } from "./plan/plan.js";
import type { Finding, Fix, Report } from "./report/report.js";
import { distinctFindings } from "./report/tally.js";

export type Results = Pick<Report, "runs" | "shells" | "scripts" | "findings" | "notes" | "baseline">;

function skipped({ path }: PlannedScript, reason: string): Judgement {
  return {
    script: { path, status: "skipped", reason, sites: 0, sitesExercised: 0, stopped: [], groups: [] },
    cases: [],
    disables: [],
    files: [],
  };
}

/** A config entry may also cover scripts that this check left out, so it is judged only when none was. */
function unusedDisables(judgements: readonly Judgement[], { options }: Plan): Finding[] {
  const isWhole = !options.shard && !options.changedSince && options.paths.length + options.exclude.length === 0;
  const disables = judgements
    .flatMap((judgement) => judgement.disables)
    .filter(({ isInConfig }) => isWhole || !isInConfig);
  const byPlace = groupBy(disables, ({ notice }) => `${notice?.fingerprint} ${notice?.line} ${notice?.path}`);
  return [...byPlace.values()].flatMap((same) => (same.some(({ isUsed }) => isUsed) ? [] : (same[0]?.notice ?? [])));
}

/** Judges every script, sets the known findings aside, and proves fixes for the rest. */
export async function judgeAll(
  plan: Plan,
  { laboratory, shells, warnings }: Equipment,
  baseline: Baseline | undefined,
  host: Host,
): Promise<Results> {
  const { options, repository } = plan;
  // A script often waits for one run, so more are under way than there are workers.
  const width = options.jobs + 2;
  let done = 0;
  const judged = await mapConcurrently(plan.scripts, width, async (script) => {
    const obstacle = obstacleTo(script, shells, options);
    const judgement = obstacle
      ? skipped(script, obstacle)
      : await judge(laboratory, subjectOf(plan, script, shells), script.config);
    host.progress?.(++done, plan.scripts.length);
    return { script, judgement };
  });
  const judgements = judged.map(({ judgement }) => judgement);
  const found = distinctFindings([
    ...judgements.flatMap(({ cases }) => cases.map(({ finding }) => finding)),
    ...unusedDisables(judgements, plan),
  ]);

  const checked = new Set(judgements.filter(({ script }) => script.stopped.length === 0).flatMap(({ files }) => files));
  const scope = {
    isChecked: (path: string) => checked.has(path),
    isGone: (path: string) => repository.resolve(path) === undefined,
  };
  const compared = baseline && applyBaseline(found, baseline, scope);
  const fresh = compared?.fresh ?? found;

  const wanted = new Set(fresh);
  const fixes = new Map<Finding, Fix>();
  const fixable = judged.filter(({ judgement }) =>
    judgement.cases.some(({ finding, candidate }) => candidate && wanted.has(finding)),
  );
  await mapConcurrently(fixable, width, async ({ script, judgement }) => {
    const subject = subjectOf(plan, script, shells, judgement.files);
    for (const [finding, fix] of await proveFixes(subject, judgement, wanted, (edited) =>
      judge(laboratory, edited, script.config),
    ))
      fixes.set(finding, fix);
  });

  return {
    runs: laboratory.sandbox.runs,
    shells: shells.map(({ name, version }) => ({ name, version })),
    scripts: judgements.map(({ script }) => script),
    findings: fresh.map((finding) => (fixes.has(finding) ? { ...finding, fix: fixes.get(finding) } : finding)),
    notes: warnings,
    baseline: compared?.baseline,
  };
}
