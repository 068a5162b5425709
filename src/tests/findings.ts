import { listOf } from "../config/schema.js";
import { identityOf } from "../judge/identity.js";
import { BUILT_IN } from "../knowledge/fixtures/builtin.js";
import type { Machine } from "../observe/machine.js";
import type { Finding, Group } from "../report/report.js";
import type { Plan } from "../scripts/plan/plan.js";
import { levelIn } from "../scripts/plan/statements.js";
import type { PlannedTest } from "../scripts/plan/tests.js";
import { contained } from "../util/interruption.js";
import { mapConcurrently, unique, uniqueBy } from "../util/lists.js";
import { shellQuote } from "../util/quote.js";
import { quoted, visible } from "../util/show.js";
import {
  accountInBrief,
  accountOf,
  diagnosisOf,
  endOf,
  groupsOf,
  isFailingAlike,
  shellNames,
  shownOutcomes,
} from "./account.js";
import { blame } from "./blame.js";
import { isCutShort, type Trial } from "./outcome.js";

/** Each is run again with recording. The built-in fixtures fit, and a folder of a thousand files need not. */
const MOST_BLAMED = 24;
const REPORTED_BYTES = 1024;
/** A rule advises this, but a comment in a script does not change what a test feeds it. */
const COMMENT_FOR_TEXT = "the comment: # nul-portability data=text";

export const hexOf = (bytes: Buffer): string => bytes.toString("hex", 0, REPORTED_BYTES);

export const groupsIn = (test: PlannedTest, trial: Trial): Group[] =>
  groupsOf(shownOutcomes(test, trial)).map((group) => ({
    shells: shellNames(group),
    behaviour: endOf(group[0], test.timeout),
    hex: test.expect === "success" ? "" : hexOf(group[0].stdout),
  }));

/** The built-in fixtures have one oddity each, the plainest first. Of the others, the shorter is the simpler. */
export function simplestFirst(failures: readonly Trial[]): Trial[] {
  const rankOf = ({ input }: Trial) =>
    BUILT_IN.includes(input) ? BUILT_IN.indexOf(input) : BUILT_IN.length + input.bytes.length;
  return failures.toSorted((a, b) => rankOf(a) - rankOf(b));
}

function commandFor({ options, config }: Plan, { name }: PlannedTest): string {
  const flags = [
    ...(options.config && config.path ? ["--config", shellQuote(config.path)] : []),
    ...(options.sandbox === "none" ? ["--sandbox none"] : []),
    name.startsWith("-") ? `--test=${shellQuote(name)}` : `--test ${shellQuote(name)}`,
  ];
  return `nul-portability ${flags.join(" ")}`;
}

/** What a finding says of the test, whether it stands at a site or in the config file. */
function wordsOf(plan: Plan, test: PlannedTest, trial: Trial, site: Finding | undefined) {
  const [what, where] = diagnosisOf(test, trial);
  const parts = {
    diagnosis: site ? `${what} ${where}` : what,
    bytes: visible(accountInBrief(test, trial)),
    basis: site?.parts ? `${site.parts.diagnosis} ${site.parts.bytes}` : "",
    repair: site?.parts?.repair.replace(COMMENT_FOR_TEXT, "data: text in the test") ?? "",
  };
  return {
    test: test.name,
    account: accountOf(test, trial),
    parts,
    message: Object.values(parts).filter(Boolean).join(" "),
    reproduce: commandFor(plan, test),
  };
}

function failedTest(plan: Plan, test: PlannedTest, trial: Trial): Finding[] {
  const { everywhere } = plan.config;
  const severity = levelIn([everywhere], "failed-test") ?? "error";
  if (severity === "off" || listOf(everywhere.settings.disable).includes("failed-test")) return [];
  const evidence = {
    fixture: trial.input.name,
    inputHex: hexOf(trial.input.bytes),
    locale: unique(trial.failed.map(({ setup }) => setup.locale)).join(" "),
    groups: groupsIn(test, trial),
  };
  return [
    {
      rule: "failed-test",
      pattern: `failed-test/${test.expect}`,
      severity,
      basis: "stated",
      ...test.place,
      foundBy: "run",
      evidence,
      ...wordsOf(plan, test, trial, undefined),
      ...identityOf("failed-test", test.name, []),
    },
  ];
}

/**
 * One finding for each site and rule that is to blame, with the simplest input that shows it. The test itself gets one
 * if it fails in a shell for which no site is to blame.
 */
export async function findingsOf(
  machine: Machine,
  plan: Plan,
  test: PlannedTest,
  failures: readonly Trial[],
): Promise<{ findings: Finding[]; notes: string[] }> {
  const notes: string[] = [];
  const answered = failures
    .filter((trial) => !isFailingAlike(test, trial))
    .map((trial) => ({ ...trial, failed: trial.failed.filter((outcome) => !isCutShort(outcome)) }))
    .filter(({ failed }) => failed.length > 0);
  const blamed = await mapConcurrently(answered.slice(0, MOST_BLAMED), plan.options.jobs, async (trial) => {
    const sites = await contained(
      machine.signal,
      () => blame(machine, plan, test, trial),
      (reason) => {
        notes.push(`The failure of the test ${quoted(test.name)} could not be traced: ${visible(reason)}`);
        return [];
      },
    );
    return sites.map((site) => ({ trial, site }));
  });
  const causes = uniqueBy(blamed.flat(), ({ site }) => `${site.rule} ${site.line} ${site.column} ${site.path}`);
  const explained = new Set(blamed.flat().flatMap(({ trial }) => shownOutcomes(test, trial).map(({ setup }) => setup)));
  const unexplained = failures
    .map((trial) => ({
      ...trial,
      failed: trial.failed.filter((outcome) => isCutShort(outcome) || !explained.has(outcome.setup)),
    }))
    .find(({ failed }) => failed.length > 0);
  return {
    findings: [
      ...causes.map(({ trial, site }) => ({ ...site, ...wordsOf(plan, test, trial, site) })),
      ...(unexplained ? failedTest(plan, test, unexplained) : []),
    ],
    notes: unique(notes),
  };
}
