// What happened in a trial, in words and bytes.
import { aligned, firstDifference, hexAndText, linesOf, outputRow, windowOn } from "../report/byte-rows.js";
import type { PlannedTest } from "../scripts/plan/tests.js";
import { counted, groupBy, inWords, unique } from "../util/lists.js";
import { quoted, showBytes, visible } from "../util/show.js";
import { answerOf, isCutShort, type TestOutcome, type Trial } from "./outcome.js";

const SHOWN_BYTES = 16;
const [LAST_LINES, EARLIER_LINES, LONGEST_LINE] = [12, 5, 160];
/** As TAP, shunit2, automake and their like write it. */
const SPEAKS_OF_FAILURE = /^ *not ok\b|\b(FAIL(ED|URE)?|ERROR|ASSERT)\b/;

/** Runs that did the same. */
type Alike = readonly [TestOutcome, ...TestOutcome[]];

export const groupsOf = (outcomes: readonly TestOutcome[], keyOf = answerOf): Alike[] =>
  [...groupBy(outcomes, keyOf).values()] as unknown as Alike[];

export const shellNames = (outcomes: readonly TestOutcome[]): string[] =>
  unique(outcomes.map(({ setup }) => setup.shell.name));

/** "dash and zsh", or "all 8 shells". A shell gets its locale where it is here in only some of them. */
export function shellsInWords(outcomes: readonly TestOutcome[], all: readonly TestOutcome[]): string {
  const names = [...groupBy(outcomes, ({ setup }) => setup.shell)].map(([shell, own]) => {
    const isInAll = own.length === all.filter(({ setup }) => setup.shell === shell).length;
    return isInAll ? shell.name : `${shell.name} (${own.map(({ setup }) => setup.locale).join(", ")})`;
  });
  return outcomes.length === all.length && names.length > 2 ? `all ${names.length} shells` : inWords(names);
}

/** "exit 1", "timed out after 60 s" or "setup: exit 2" */
export function endOf(outcome: Pick<TestOutcome, "status" | "limit"> & Partial<TestOutcome>, timeout: number): string {
  const { status, limit, failedInSetup } = outcome;
  const end = !limit
    ? `exit ${status}`
    : limit === "time"
      ? `timed out after ${timeout} s`
      : `hit the limit on ${limit}`;
  return failedInSetup ? `setup: ${end}` : end;
}

/** Under `agreement`, it failed only because no input ever succeeded. */
export const isFailingAlike = ({ expect }: PlannedTest, { outcomes, failed }: Trial): boolean =>
  expect === "agreement" && failed.length === outcomes.length && !failed.some(isCutShort);

/** The first sentence of a finding, and the one to add at a site that is to blame. */
export function diagnosisOf(test: PlannedTest, trial: Trial): [what: string, where: string] {
  const subject = `test ${quoted(test.name)}`;
  const first = trial.failed.find((outcome) => !isCutShort(outcome)) ?? trial.failed[0];
  if (first?.failedInSetup) return [`The setup of the ${subject} ${first.limit ? "does not finish" : "fails"}.`, ""];
  if (first?.limit) return [`The ${subject} ${endOf(first, test.timeout)}.`, ""];
  if (isFailingAlike(test, trial))
    return [`The ${subject} fails on every input, so its shells agree on nothing but that.`, ""];
  if (test.expect === "agreement") return [`The shells disagree in the ${subject}.`, "The difference starts here."];
  return test.expect === "round-trip" && first?.status === 0
    ? [`The ${subject} does not get its bytes back.`, "They are lost here."]
    : [`The ${subject} fails with status ${first?.status}.`, "Its bytes are lost here."];
}

const inputInWords = ({ input }: Trial) =>
  input.name === "random" ? "A random input, shrunk" : `Fixture ${visible(input.name)}`;

/** A suite has no input to speak of, and `setup` is not given one. */
const hasInput = ({ expect, fixtures }: PlannedTest, { input, failed }: Trial) =>
  (expect !== "success" || input.bytes.length > 0 || fixtures.length > 1) &&
  !failed.every(({ failedInSetup }) => failedInSetup);

/** "Fixture plain, in all 8 shells" */
export const headingOf = (test: PlannedTest, trial: Trial, outcomes: readonly TestOutcome[]): string =>
  `${hasInput(test, trial) ? `${inputInWords(trial)}, in` : "In"} ${shellsInWords(outcomes, trial.outcomes)}`;

/** Under `agreement` every answer is of interest, and otherwise only the wrong ones. */
export const shownOutcomes = ({ expect }: PlannedTest, { outcomes, failed }: Trial): readonly TestOutcome[] =>
  expect === "agreement" && !failed.every(isCutShort) ? outcomes : failed;

/** The input and each group's stdout, at the place of the first difference. */
export function byteRows(test: PlannedTest, trial: Trial, shown: readonly TestOutcome[]): string[] {
  const { input, outcomes } = trial;
  const groups = test.expect === "success" ? [] : groupsOf(shown.filter(({ failedInSetup }) => !failedInSetup));
  const isTrip = test.expect === "round-trip";
  const values = [...(isTrip ? [input.bytes] : []), ...groups.map(([{ stdout }]) => stdout)];
  const from = windowOn(values, SHOWN_BYTES);
  const remarkOn = (group: Alike) =>
    [
      ...(group.length < shown.length ? [`in ${shellsInWords(group, outcomes)}`] : []),
      ...(group[0].status !== 0 || group[0].limit ? [endOf(group[0], test.timeout)] : []),
    ].join(", ");
  const rows = [
    ...(hasInput(test, trial) ? [["sent", ...hexAndText(input.bytes, isTrip ? from : 0, SHOWN_BYTES), ""]] : []),
    ...groups.map((group) => ["got", ...hexAndText(group[0].stdout, from, SHOWN_BYTES), remarkOn(group)]),
  ];
  const difference = firstDifference(values);
  const isLong =
    difference !== undefined && !shown.some(isCutShort) && values.some(({ length }) => length > SHOWN_BYTES);
  const lengths = inWords(unique(groups.map(([{ stdout }]) => String(stdout.length))), "or");
  const sizes = `${isTrip ? `Sent ${counted(input.bytes.length, "byte")}, got ${lengths}` : `Got ${lengths} bytes`}`;
  return [
    ...aligned(
      rows.map(([, ...cells]) => cells),
      "   ",
    ).map((row, index) => `${rows[index]?.[0]?.padEnd(4)}  ${row}`),
    ...(isLong ? [`${sizes}. The first difference is at offset ${difference}.`] : []),
  ];
}

/** The end of what the first shell that failed said: a suite's output, a complaint, or that of `setup`. */
function lastWords(test: PlannedTest, shown: readonly TestOutcome[]): string[] {
  const saidBy = ({ failedInSetup, setupOutput, stdout, stderr }: TestOutcome) =>
    failedInSetup ? setupOutput : test.expect === "success" ? stdout : stderr;
  const outcome = shown.find((one) => saidBy(one).length > 0);
  if (!outcome) return [];
  const what = outcome.failedInSetup ? "setup's output" : test.expect === "success" ? "its output" : "its stderr";
  const lines = linesOf(saidBy(outcome));
  const rowsOf = (some: readonly string[]) => some.map((line) => outputRow(line, LONGEST_LINE));
  // A suite goes on after a failed case, so its end may well show only passes.
  const earlier = lines
    .slice(0, -LAST_LINES)
    .filter((line) => SPEAKS_OF_FAILURE.test(line))
    .slice(0, EARLIER_LINES);
  return [
    ...(earlier.length > 0 ? [`The first lines of ${what} that speak of a failure:`, ...rowsOf(earlier)] : []),
    `The end of ${what} in ${outcome.setup.shell.name}:`,
    ...(lines.length > LAST_LINES ? ["| …"] : []),
    ...rowsOf(lines.slice(-LAST_LINES)),
  ];
}

/** The lines under a finding. */
export function accountOf(test: PlannedTest, trial: Trial): string[] {
  const shown = shownOutcomes(test, trial);
  const unlisted = shown.filter(({ failedInSetup }) => failedInSetup || test.expect === "success");
  const ends = groupsOf(unlisted, (outcome) => endOf(outcome, test.timeout)).map(
    (group) =>
      `${endOf(group[0], test.timeout)}${group.length < shown.length ? `, in ${shellsInWords(group, trial.outcomes)}` : ""}`,
  );
  return [
    `${headingOf(test, trial, shown)}:`,
    ...[...byteRows(test, trial, shown), ...ends, ...lastWords(test, [...trial.failed, ...shown])].map(
      (row) => `  ${row}`,
    ),
  ];
}

/** The same in one sentence, for the formats that have no lines. */
export function accountInBrief(test: PlannedTest, trial: Trial): string {
  const groups = groupsOf(shownOutcomes(test, trial));
  const from =
    test.expect === "round-trip" ? windowOn([trial.input.bytes, ...groups.map(([{ stdout }]) => stdout)], 40) : 0;
  const results = groups.map((group) => {
    const [first] = group;
    const got = test.expect === "success" || first.failedInSetup ? [] : [`got ${showBytes(first.stdout, 40, from)}`];
    const end = first.status !== 0 || first.limit ? [endOf(first, test.timeout)] : [];
    return `in ${shellsInWords(group, trial.outcomes)}, ${[...got, ...end].join(", ")}`;
  });
  const sent = hasInput(test, trial)
    ? `${inputInWords(trial)}, ${showBytes(trial.input.bytes, 40, from)}`
    : "With no input";
  return `${sent}: ${results.join("; ")}.`;
}
