import { inWords } from "../util/lists.js";
import type { TestResult } from "./report.js";

// What the formats say of the config file's tests.

/** "17 of 18", with those that a shell never got because it was stopped. */
export function inputsInWords({ inputs }: TestResult, { tried, passed }: TestResult["shells"][number]): string {
  return `${passed} of ${tried}${tried < inputs ? `, ${inputs - tried} not tried` : ""}`;
}

/** "on 18 inputs in all 8 shells", or "in posh, and passed in bash and dash" */
export function testInWords({ status, inputs, shells, expect }: TestResult): string {
  const namesOf = (some: typeof shells) =>
    some.length > 2 && some.length === shells.length
      ? `all ${some.length} shells`
      : inWords(some.map(({ name }) => name));
  if (status === "passed") return `${inputs > 1 ? `on ${inputs} inputs ` : ""}in ${namesOf(shells)}`;
  const passing = shells.filter(({ passed }) => passed === inputs);
  const failing = shells.filter(({ passed, tried }) => passed < tried);
  // Where shells disagree, nothing says which are right.
  if (expect === "agreement" && passing.length > 0)
    return `because ${namesOf(failing)} did not agree with ${namesOf(passing)}`;
  return `in ${namesOf(failing)}${passing.length > 0 ? `, and passed in ${namesOf(passing)}` : ""}`;
}
