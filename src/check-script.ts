import { withFixes } from "./fixes/offer.js";
import { type CheckedScript, judge } from "./judge/judge.js";
import { coverageOf, failed, skipped, statusOf } from "./judge/status.js";
import { followFlows } from "./observe/flows-ahead.js";
import type { Machine } from "./observe/machine.js";
import { probeOpening } from "./observe/probes/opening.js";
import { probeSites } from "./observe/probes/probes.js";
import { syntaxErrorIn } from "./observe/probes/syntax-error.js";
import { childrenOf, recordedChildren } from "./observe/runs/children.js";
import { RunResults } from "./observe/runs/results.js";
import type { Plan, PlannedScript } from "./scripts/plan/plan.js";
import { loadScript, obstacleTo, type Script } from "./scripts/plan/script.js";
import { contained } from "./util/interruption.js";
import { keptIn, memoized } from "./util/memoized.js";
import { visible } from "./util/show.js";

async function runsOf(machine: Machine, plan: Plan, script: Script): Promise<RunResults> {
  if (!machine.runsScripts) return new RunResults();
  // Loaded only now, so that a check with `execute: none` starts sooner.
  const { runScript } = await import("./observe/runs/run-script.js");
  return contained(
    machine.signal,
    () => runScript(machine, script, () => recordedChildren(machine, plan, script)),
    (reason) => {
      const none = new RunResults();
      none.doubts.add(`its runs failed: ${reason}`);
      return none;
    },
  );
}

/** `children` are given only for a script that is portable by itself. */
type Checked = CheckedScript & { readonly children?: readonly PlannedScript[] };

/** The steps for one script. docs/architecture.md describes each. */
async function checkLoaded(machine: Machine, plan: Plan, script: Script): Promise<Checked> {
  await followFlows(script.program, machine.signal);
  const runs = await runsOf(machine, plan, script);
  // A file whose name only a run could tell has sites too, so the script starts anew with it.
  const program = script.program.including(runs.sourced);
  if (program !== script.program) return checkLoaded(machine, plan, { ...script, program });
  const failures = await probeSites(machine, script, runs.sites);
  const opening = machine.runsScripts ? undefined : await probeOpening(machine, script);
  if (opening) runs.differences.push(opening);
  const family = [[script, runs] as const, ...runs.children];
  const judged = await Promise.all(
    family.map(async ([one, results]) => ({ script: one, ...(await judge(machine.signal, one, results)) })),
  );
  const [findings, dismissed] = [judged.flatMap((one) => one.findings), judged.flatMap((one) => one.dismissed)];
  const result = statusOf(machine, script, runs, {
    failures,
    findings,
    dismissed,
    syntaxError: await syntaxErrorIn(machine, script),
  });
  const fixed = await contained<Pick<CheckedScript, "findings" | "notes">>(
    machine.signal,
    async () => ({
      findings: (await Promise.all(judged.map((one) => withFixes(machine, one.script, one.findings)))).flat(),
    }),
    (reason) => ({
      findings: findings.map(({ finding }) => finding),
      notes: [visible(`The fixes of ${result.path} could not be made: ${reason}`)],
    }),
  );
  // Runs that were left out may have found what a disable is for. A child's own check judges its disables.
  const isCut = !machine.runsScripts || runs.cutAfter !== undefined || runs.isOverBudget;
  const disables = judged.flatMap((one) =>
    one.script === script
      ? one.disables.map((own) => ({ ...own, isUsed: own.isUsed || isCut }))
      : one.disables.filter(({ isUsed }) => isUsed),
  );
  return {
    result,
    ...fixed,
    disables,
    coverage: coverageOf(program, runs.sites),
    files: program.files.map(({ path }) => path),
    children: result.status === "portable" && !program.main.extract ? childrenOf(plan, program) : [],
  };
}

const checksIn = memoized((_: Plan) => new Map<string, Promise<Checked>>());

/** A script is checked once, though its parents ask for its status too. */
function checkOnce(machine: Machine, plan: Plan, planned: PlannedScript): Promise<Checked> {
  const check = async () => {
    const obstacle = obstacleTo(planned, machine.shells, plan.options);
    if (obstacle) return skipped(planned, obstacle);
    return contained(
      machine.signal,
      () => checkLoaded(machine, plan, loadScript(plan, planned, machine.shells)),
      (reason) => failed(planned, reason),
    );
  };
  return keptIn(checksIn(plan), planned.path, check);
}

/** Checks one script. It is `portable` only if the scripts that it starts are too, at any depth. */
export async function checkPlanned(machine: Machine, plan: Plan, planned: PlannedScript): Promise<CheckedScript> {
  const checked = await checkOnce(machine, plan, planned);
  const descendants = new Set(checked.children);
  for (const child of descendants) {
    const { result, children = [] } = await checkOnce(machine, plan, child);
    if (result.status !== "portable") {
      const reason = visible(`it starts ${child.path}, which is ${result.status}`);
      return { ...checked, result: { ...checked.result, status: "partial", reason } };
    }
    for (const grandchild of children) descendants.add(grandchild);
  }
  return checked;
}
