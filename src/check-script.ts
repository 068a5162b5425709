import { withFixes } from "./fixes/offer.js";
import { type CheckedScript, judge } from "./judge/judge.js";
import { coverageOf, statusOf } from "./judge/status.js";
import type { Machine } from "./observe/machine.js";
import { probeSites } from "./observe/probes/probes.js";
import { syntaxErrorIn } from "./observe/probes/syntax-error.js";
import { combined } from "./observe/runs/results.js";
import { runScript } from "./observe/runs/run-script.js";
import type { Script } from "./scripts/plan/script.js";
import { contained } from "./util/interruption.js";
import { visible } from "./util/show.js";

/** The path of one script. docs/architecture.md describes each step. */
export async function checkScript(machine: Machine, script: Script): Promise<CheckedScript> {
  const runs = await contained(
    machine.signal,
    () => runScript(machine, script),
    (reason) => combined({ doubts: new Set([`its runs failed: ${reason}`]) }),
  );
  // A file whose name only a run could tell has sites too, so the script starts anew with it.
  const program = script.program.including(runs.sourced);
  if (program !== script.program) return checkScript(machine, { ...script, program });
  const probes = await probeSites(machine, script, runs);
  const { findings, disables } = judge(script, [...runs.evidence, ...probes.evidence]);
  const result = statusOf(machine, script, runs, probes, findings, await syntaxErrorIn(machine, script));
  const fixed = await contained<Pick<CheckedScript, "findings" | "notes">>(
    machine.signal,
    async () => ({ findings: await withFixes(machine, script, findings) }),
    (reason) => ({
      findings: findings.map(({ finding }) => finding),
      notes: [visible(`The fixes of ${result.path} could not be tried: ${reason}`)],
    }),
  );
  return {
    result,
    ...fixed,
    // Runs that were left out may have found what a disable is for.
    disables: runs.cutAfter || runs.isOverBudget ? disables.map((one) => ({ ...one, isUsed: true })) : disables,
    coverage: coverageOf(program, probes),
    files: program.files.map(({ path }) => path),
  };
}
