import { linesOf, outputRow } from "../report/byte-rows.js";
import type { PlannedTest } from "../scripts/plan/tests.js";
import { digest } from "../util/bytes.js";
import { byteRows, endOf, groupsOf, headingOf } from "./account.js";
import { answerOf, type TestOutcome, type Trial } from "./outcome.js";

const START_OF_A_FLOOD = 1024;

const indented = (rows: readonly string[]) => rows.map((row) => `  ${row}`);

/** A run that was ended for its flood of output is shown by the start of that. */
function rowsOf(bytes: Buffer, { limit }: TestOutcome): string[] {
  const shown = limit === "output" ? bytes.subarray(0, START_OF_A_FLOOD) : bytes;
  return [...linesOf(shown).map((line) => outputRow(line)), ...(shown.length < bytes.length ? ["| …"] : [])];
}

/** All that a trial printed, for `--test`. Shells that printed the same are shown once. */
export function transcriptOf(test: PlannedTest, trial: Trial): string[] {
  const keyOf = (outcome: TestOutcome) =>
    `${trial.failed.includes(outcome)} ${answerOf(outcome)} ${digest(outcome.limit === "output" ? "" : outcome.stdout, outcome.stderr, outcome.setupOutput)}`;
  return groupsOf(trial.outcomes, keyOf).flatMap((group) => {
    const [first] = group;
    const hasFailed = trial.failed.includes(first);
    const isEchoed = test.expect === "round-trip" && !hasFailed;
    const streams = [
      ["setup", first.setupOutput],
      ...(isEchoed ? [] : [[test.expect === "success" ? "output" : "stdout", first.stdout] as const]),
      ["stderr", first.stderr],
    ] as const;
    const isOneSide = test.expect === "agreement" && trial.failed.length > 0;
    const result = `${hasFailed ? "FAILED" : isOneSide ? "compared with the others" : "passed"}, ${endOf(first, test.timeout)}${isEchoed ? ", the same bytes" : ""}`;
    return [
      `${headingOf(test, trial, group)}: ${result}`,
      ...indented(hasFailed ? byteRows(test, trial, group) : []),
      ...streams.flatMap(([name, bytes]) => (bytes.length > 0 ? indented([`${name}:`, ...rowsOf(bytes, first)]) : [])),
    ];
  });
}
