import type { Fixture } from "../knowledge/fixtures/builtin.js";
import type { Limit, Observation } from "../sandbox/run.js";
import type { ShellSetup } from "../sandbox/shells/setup.js";
import type { PlannedTest } from "../scripts/plan/tests.js";
import { digest, EMPTY } from "../util/bytes.js";
import { groupBy } from "../util/lists.js";
import { SETUP_DONE, SETUP_OUTPUT } from "./run.js";

/** What one run of a test did. */
export interface TestOutcome {
  readonly setup: ShellSetup;
  readonly status: number;
  readonly limit: Limit | undefined;
  /** Under `expect: success` it holds stderr too. */
  readonly stdout: Buffer;
  readonly stderr: Buffer;
  readonly setupOutput: Buffer;
  /** The status or the limit is that of `setup`, and `run` never started. */
  readonly failedInSetup: boolean;
}

/** A test's runs on one input. */
export interface Trial {
  readonly input: Fixture;
  /** In every shell that was given the input. */
  readonly outcomes: readonly TestOutcome[];
  /** Those that do not meet the expectation. Where shells disagree, all but the most usual answer. */
  readonly failed: readonly TestOutcome[];
}

export function outcomeOf(test: PlannedTest, setup: ShellSetup, input: Fixture, seen: Observation): TestOutcome {
  const { status, limit, stdout, stderr, trace } = seen;
  return {
    setup,
    status,
    limit,
    // The usual output is a copy of the input, which need not be kept twice.
    stdout: stdout.equals(input.bytes) ? input.bytes : stdout,
    stderr,
    setupOutput: trace.get(SETUP_OUTPUT) ?? EMPTY,
    failedInSetup: test.setup !== undefined && !trace.has(SETUP_DONE),
  };
}

/** It gave no answer that could be compared. */
export const isCutShort = ({ limit, failedInSetup }: TestOutcome): boolean => limit !== undefined || failedInSetup;

/** How much a run had written when it was ended is a matter of chance. */
export const answerOf = ({ status, limit, failedInSetup, stdout }: TestOutcome): string =>
  `${status} ${limit} ${failedInSetup} ${limit ? "" : digest(stdout)}`;

/** Shells are compared within a locale. An answer with status 0 is preferred, then that of more shells, then the first. */
function dissenters(outcomes: readonly TestOutcome[]): TestOutcome[] {
  return [...groupBy(outcomes, ({ setup }) => setup.locale).values()].flatMap((inLocale) => {
    const groups = [...groupBy(inLocale, answerOf).values()];
    const succeeds = (group: readonly TestOutcome[]) => Number(group[0]?.status === 0);
    return groups
      .sort((a, b) => succeeds(b) - succeeds(a) || b.length - a.length)
      .slice(1)
      .flat();
  });
}

export function trialOf({ expect }: PlannedTest, input: Fixture, outcomes: readonly TestOutcome[]): Trial {
  const answered = outcomes.filter((outcome) => !isCutShort(outcome));
  const wrong =
    expect === "agreement"
      ? dissenters(answered)
      : answered.filter(
          ({ status, stdout }) => status !== 0 || (expect === "round-trip" && !stdout.equals(input.bytes)),
        );
  return { input, outcomes, failed: outcomes.filter((outcome) => isCutShort(outcome) || wrong.includes(outcome)) };
}
