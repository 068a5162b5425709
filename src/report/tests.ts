import { counted, groupBy, inWords } from "../util/lists.js";
import { shellQuote } from "../util/quote.js";
import type { Report, ScriptResult, TestResult } from "./report.js";

// What the formats say of the config file's tests.

/** "18 of 18 inputs", with those that a shell never got because it was stopped. */
export function inputsInWords({ inputs }: TestResult, { tried, passed }: TestResult["shells"][number]): string {
  return `${passed} of ${tried}${tried < inputs ? `, ${inputs - tried} not tried` : ""}`;
}

/** "18 of 18 inputs in bash and dash; 17 of 18 in posh" */
export function testInWords(test: TestResult): string {
  const groups = [...groupBy(test.shells, (shell) => inputsInWords(test, shell))];
  const namesOf = (shells: TestResult["shells"]) =>
    shells.length > 2 && groups.length === 1 ? `all ${shells.length} shells` : inWords(shells.map(({ name }) => name));
  if (test.status === "passed")
    return `${test.inputs > 1 ? `${counted(test.inputs, "input")} ` : ""}in ${namesOf(test.shells)}`;
  return `inputs that passed: ${groups.map(([words, shells]) => `${words} in ${namesOf(shells)}`).join("; ")}`;
}

/** A start for a script that the check could not judge in full by guessing. Whoever has tests needs no introduction. */
export function suggestedTest(
  { tests, testsLeftOut }: Report,
  { path, status, readsInput }: ScriptResult,
): string | undefined {
  if (status !== "partial" || !readsInput || tests || testsLeftOut) return undefined;
  const asYaml = (text: string) => (/^[\w./-]+$/.test(text) ? text : JSON.stringify(text));
  return [
    "tests:",
    `  - name: ${asYaml(path)}`,
    `    run: ${asYaml(shellQuote(`./${path}`))}`,
    "    expect: agreement # or round-trip, if the command is to give its input back",
  ].join("\n");
}
