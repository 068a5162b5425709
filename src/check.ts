import { checkPlanned } from "./check-script.js";
import type { Options } from "./config/inputs.js";
import type { Check } from "./fixes/recheck.js";
import type { CheckedScript } from "./judge/judge.js";
import { unusedDisables } from "./judge/overrides.js";
import { markIntendedSkips } from "./judge/skips.js";
import { followFlowsAhead, withSupervisorsAhead } from "./observe/head-start.js";
import { type Host, type Machine, withMachine } from "./observe/machine.js";
import type { Baseline } from "./report/adoption/baseline.js";
import { type Selection, sameIn, select } from "./report/adoption/select.js";
import { countCoverage, type FileCoverage, joinCoverage } from "./report/coverage.js";
import { checkOutputFiles, refuseToOverwrite, writeOutputFiles } from "./report/files.js";
import { type Execution, REPORT_VERSION, type Report } from "./report/report.js";
import { distinctFindings, resultOf, withBlame } from "./report/tally.js";
import { makePlan, type Plan } from "./scripts/plan/plan.js";
import { wantedShells } from "./scripts/plan/script.js";
import { heed } from "./util/interruption.js";
import { mapConcurrently } from "./util/lists.js";
import { distrust } from "./util/tools.js";

// Most checks need none of these, and to parse them would delay every start.
const baselines = () => import("./report/adoption/baseline.js");
const merging = () => import("./report/adoption/merge.js");
const testing = () => import("./tests/check-tests.js");
const fixing = () => import("./fixes/in-place.js");
const rechecking = () => import("./fixes/recheck.js");

type Results = Omit<Report, "version" | "result" | "shard" | "coverage"> & { readonly sites: readonly FileCoverage[] };

function checkScripts(machine: Machine, plan: Plan, host: Host): Promise<CheckedScript[]> {
  const { options } = plan;
  // A script often waits for one run, so more are under way than there are workers.
  const width = options.jobs + 2;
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
async function checkAll(machine: Machine, plan: Plan, baseline: Baseline | undefined, host: Host): Promise<Results> {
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

async function checkOnMachine(plan: Plan, baseline: Baseline | undefined, host: Host): Promise<Results> {
  const { options, repository, scripts, tests } = plan;
  const opened = new AbortController();
  const work = (machine: Machine) => {
    opened.abort();
    return checkAll(machine, plan, baseline, host);
  };
  const purpose = tests.length > 0 ? "scripts and tests" : "scripts";
  const checking = withMachine(options, repository, wantedShells(options, scripts, tests), host, work, purpose);
  const [results] = await Promise.all([checking.finally(() => opened.abort()), followFlowsAhead(plan, opened.signal)]);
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

/** With `--fix` or a patch, the fixed text is checked too. */
async function checkRepository(
  options: Options,
  root: string,
  baseline: Baseline | undefined,
  host: Host,
): Promise<Report> {
  const whole = await makePlan(options, root, host.signal);
  refuseToOverwrite(
    options,
    root,
    [whole.config.path ?? [], ...whole.scripts.map(({ path, sourced }) => [path, ...sourced])].flat(),
  );
  const selection = await select(whole);
  const checkWith: Check = async (replaced) =>
    checkSelection(
      replaced.length > 0 ? sameIn(await makePlan({ ...options, replaced }, root, host.signal), selection) : selection,
      baseline,
      host,
    );
  if (options.fix) return (await fixing()).fixInPlace(root, checkWith, host.log);
  return options.patchFile === undefined ? checkWith([]) : (await rechecking()).withCheckedFixes(root, checkWith);
}

/** The whole check, from options to the report and its files. */
export async function check(options: Options, root: string, host: Host): Promise<Report> {
  distrust(root);
  checkOutputFiles(options);
  const baseline =
    options.baseline === undefined ? undefined : (await baselines()).loadBaseline(options.baseline, options.cwd, root);
  const report =
    options.merge.length > 0
      ? (await merging()).joinShards(options, baseline)
      : await withSupervisorsAhead(options.jobs, () => checkRepository(options, root, baseline, host));
  await heed(host.signal);
  writeOutputFiles(report, options, root);
  return report;
}
