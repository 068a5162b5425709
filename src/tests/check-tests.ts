import type { Host, Machine } from "../observe/machine.js";
import type { Finding, TestResult } from "../report/report.js";
import { type ShellSetup, setupsFor } from "../sandbox/shells/setup.js";
import type { Plan } from "../scripts/plan/plan.js";
import { type PlannedTest, shellsOfTest } from "../scripts/plan/tests.js";
import { groupBy, mapConcurrently } from "../util/lists.js";
import { shellNames } from "./account.js";
import { findingsOf, groupsIn, hexOf, simplestFirst } from "./findings.js";
import type { Trial } from "./outcome.js";
import { TestRunner, type TestRuns } from "./runner.js";
import { transcriptOf } from "./transcript.js";

export interface CheckedTest {
  readonly result: TestResult;
  readonly findings: readonly Finding[];
  readonly notes: readonly string[];
}

const inputsOf = ({ fixtures, random }: PlannedTest) => fixtures.length + random;

function resultOf(test: PlannedTest, failures: readonly Trial[], tally: TestRuns["tally"]): TestResult {
  // With several locales, a shell is only as good as its worst.
  const shells = [...groupBy(tally, ([setup]) => setup.shell.name)].map(([name, own]) => ({
    name,
    tried: Math.min(...own.map(([, { tried }]) => tried)),
    passed: Math.min(...own.map(([, { passed }]) => passed)),
  }));
  return {
    name: test.name,
    status: failures.length > 0 ? "failed" : "passed",
    path: test.place.path,
    line: test.place.line,
    expect: test.expect,
    inputs: inputsOf(test),
    shells,
    failures: failures.map((trial) => ({
      fixture: trial.input.name,
      inputHex: hexOf(trial.input.bytes),
      inputBytes: trial.input.bytes.length,
      shells: shellNames(trial.failed),
      groups: groupsIn(test, trial),
    })),
  };
}

/** Runs the plan's tests under each of their shells, and finds what is to blame for a failure. */
export function checkTests(machine: Machine, plan: Plan, host: Host): Promise<CheckedTest[]> {
  const { options } = plan;
  const all = plan.tests.map((test): { test: PlannedTest; setups: ShellSetup[] } => ({
    test,
    setups: setupsFor(shellsOfTest(test, machine.shells, options), options.locales, { dialect: "sh", flags: [] }),
  }));
  const total = all.reduce((sum, { test, setups }) => sum + inputsOf(test) * setups.length, 0);
  let done = 0;
  if (total > 0) host.testProgress?.(done, total);
  return mapConcurrently(all, options.jobs, async ({ test, setups }) => {
    const runs = await new TestRunner(machine, plan, test, setups, {
      advance(count) {
        done += count;
        host.testProgress?.(done, total);
      },
      show(trial) {
        if (options.test !== undefined) host.transcribe?.(transcriptOf(test, trial));
      },
    }).run();
    const failures = simplestFirst(runs.failures);
    return { result: resultOf(test, failures, runs.tally), ...(await findingsOf(machine, plan, test, failures)) };
  });
}
