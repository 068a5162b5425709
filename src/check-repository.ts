import { setImmediate } from "node:timers/promises";
import type { Results } from "./check-plan.js";
import type { Options } from "./config/inputs.js";
import type { Check } from "./fixes/recheck.js";
import { type Host, type Machine, withMachine } from "./observe/machine.js";
import type { Baseline } from "./report/adoption/baseline.js";
import { type Selection, sameIn, select } from "./report/adoption/select.js";
import { countCoverage } from "./report/coverage.js";
import { refuseToOverwrite } from "./report/files.js";
import { REPORT_VERSION, type Report } from "./report/report.js";
import { resultOf } from "./report/tally.js";
import { makePlan, type Plan } from "./scripts/plan/plan.js";
import { wantedShells } from "./scripts/plan/script.js";
import { Repository } from "./scripts/repository/repository.js";

const fixing = () => import("./fixes/in-place.js");
const rechecking = () => import("./fixes/recheck.js");

async function checkOnMachine(plan: Plan, baseline: Baseline | undefined, host: Host): Promise<Results> {
  const { options, repository, scripts, tests } = plan;
  // The flows and the rules are half of all the code, so they are loaded while the sandbox opens.
  const [loading, opened] = [setImmediate().then(() => import("./check-plan.js")), new AbortController()];
  const work = async (machine: Machine) => {
    opened.abort();
    return (await loading).checkPlan(machine, plan, baseline, host);
  };
  const purpose = tests.length > 0 ? "scripts and tests" : "scripts";
  const checking = withMachine(options, repository, wantedShells(options, scripts, tests), host, work, purpose);
  const [results] = await Promise.all([
    checking.finally(() => opened.abort()),
    loading.then(({ followFlowsAhead }) => followFlowsAhead(plan, opened.signal)),
  ]);
  return results;
}

async function checkSelection(
  { plan, notes, shard, testsLeftOut }: Selection,
  baseline: Baseline | undefined,
  host: Host,
): Promise<Report> {
  const { options } = plan;
  host.progress?.(0, plan.scripts.length);
  const nothing: Results = {
    runs: 0,
    shells: [],
    sites: [],
    scripts: [],
    findings: [],
    notes: [],
    baseline: baseline && { known: [], fixed: [] },
  };
  const { sites, ...results } =
    plan.scripts.length + plan.tests.length === 0 ? nothing : await checkOnMachine(plan, baseline, host);
  const result = resultOf(results.findings, options.failOn);
  return {
    version: REPORT_VERSION,
    result,
    coverage: countCoverage(sites),
    ...results,
    testsLeftOut,
    leftOut: plan.leftOut.length > 0 ? plan.leftOut : undefined,
    unchecked: plan.unchecked.length > 0 ? plan.unchecked : undefined,
    notes: [...notes, ...results.notes],
    shard: shard && { ...shard, sites },
  };
}

/** Plans the check and makes it. With `--fix` or a patch, the fixed text is checked too. */
export async function checkRepository(
  options: Options,
  repository: Repository,
  baseline: Baseline | undefined,
  host: Host,
): Promise<Report> {
  const { root } = repository;
  const whole = await makePlan(options, repository, host.signal);
  refuseToOverwrite(
    options,
    root,
    [whole.config.path ?? [], ...whole.scripts.map(({ path, sourced }) => [path, ...sourced])].flat(),
  );
  const selection = await select(whole);
  const checkWith: Check = async (replaced) => {
    const fixed = replaced.length > 0 && (await makePlan(options, await Repository.open(root, replaced), host.signal));
    return checkSelection(fixed ? sameIn(fixed, selection) : selection, baseline, host);
  };
  if (options.fix) return (await fixing()).fixInPlace(root, checkWith, host.log);
  return options.patchFile === undefined ? checkWith([]) : (await rechecking()).withCheckedFixes(root, checkWith);
}
