import { checkPlanned } from "./check-script.js";
import type { CheckedScript } from "./judge/judge.js";
import { unusedDisables } from "./judge/overrides.js";
import { markIntendedSkips } from "./judge/skips.js";
import type { Host, Machine } from "./observe/machine.js";
import type { Baseline } from "./report/adoption/baseline.js";
import { type FileCoverage, joinCoverage } from "./report/coverage.js";
import type { Execution, Report } from "./report/report.js";
import { distinctFindings, withBlame } from "./report/tally.js";
import type { Plan } from "./scripts/plan/plan.js";
import { mapConcurrently } from "./util/lists.js";

export { followFlowsAhead } from "./observe/flows-ahead.js";

// Most checks need neither of these, and to load them would delay every start.
const baselines = () => import("./report/adoption/baseline.js");
const testing = () => import("./tests/check-tests.js");

export type Results = Omit<Report, "version" | "result" | "shard" | "coverage"> & {
  readonly sites: readonly FileCoverage[];
};

function checkScripts(machine: Machine, plan: Plan, host: Host): Promise<CheckedScript[]> {
  const { options } = plan;
  // A script often waits for one run, so more are under way than there are workers.
  const width = 3 * options.jobs + 2;
  let done = 0;
  return mapConcurrently(plan.scripts, width, async (planned) => {
    const checked = await checkPlanned(machine, plan, planned);
    host.progress?.(++done, plan.scripts.length);
    return checked;
  });
}

function executionOf({ runsScripts, refusal, sandbox }: Machine, { options }: Plan): Execution {
  return {
    execute: runsScripts ? "all" : options.execute === "tests" ? "tests" : "none",
    sandbox: sandbox.isConfined ? "used" : refusal === undefined ? "off" : "unavailable",
    refusal,
  };
}

/** Runs the tests, checks every script, and sets the known findings aside. */
export async function checkPlan(
  machine: Machine,
  plan: Plan,
  baseline: Baseline | undefined,
  host: Host,
): Promise<Results> {
  const { options, repository, config } = plan;
  const [tests, all] = await Promise.all([
    plan.tests.length > 0 ? (await testing()).checkTests(machine, plan, host) : [],
    checkScripts(machine, plan, host),
  ]);
  const found = distinctFindings([
    ...[...tests, ...all].flatMap(({ findings }) => findings),
    ...unusedDisables(
      all.flatMap(({ disables }) => disables),
      options,
    ),
  ]);

  const whole = new Set(all.filter(({ result }) => result.stopped.length === 0).flatMap(({ files }) => files));
  const scope = {
    isChecked: (path: string) => whole.has(path),
    isTested: (name: string) =>
      plan.tests.some((test) => test.name === name) || !config.tests.some(({ test }) => test.name === name),
    isGone: (path: string) => repository.resolve(path) === undefined,
    disabled: options.disable,
  };
  const compared = baseline && (await baselines()).applyBaseline(found, baseline, scope);
  return {
    execution: executionOf(machine, plan),
    runs: machine.sandbox.runs,
    shells: machine.shells.map(({ name, version }) => ({ name, version })),
    sites: joinCoverage(all.flatMap(({ coverage }) => coverage)),
    scripts: await markIntendedSkips(
      repository.root,
      withBlame(
        all.map(({ result }) => result),
        found,
      ),
    ),
    findings: compared?.fresh ?? found,
    tests: tests.length > 0 ? tests.map(({ result }) => result) : undefined,
    notes: [...machine.warnings, ...[...tests, ...all].flatMap(({ notes = [] }) => notes)],
    baseline: compared?.baseline,
  };
}
