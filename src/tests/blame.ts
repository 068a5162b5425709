import type { Machine } from "../observe/machine.js";
import type { Finding } from "../report/report.js";
import type { Plan } from "../scripts/plan/plan.js";
import type { PlannedTest } from "../scripts/plan/tests.js";
import type { Trial } from "./outcome.js";

/** The first sites that lost the bytes of a failed trial, as errors with the basis `stated`. */
export async function blame(_machine: Machine, _plan: Plan, _test: PlannedTest, _failure: Trial): Promise<Finding[]> {
  return [];
}
