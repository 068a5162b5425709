import { SEVERITIES } from "../config/rule-names.js";
import { counted, inWords } from "../util/lists.js";
import { type Report, type ScriptResult, STATUSES } from "./report.js";
import { countOfSeverity } from "./tally.js";

// How a check ended, in the same words wherever it is shown. These sentences hold no text from the repository.

export const isUnwantedSkip = ({ status, intended }: ScriptResult): boolean => status === "skipped" && !intended;

export interface Verdict {
  /** A check that is `doubtful` exits with 0, and is not called a pass. */
  readonly kind: "pass" | "doubtful" | "fail";
  readonly words: string;
}

export function verdictOf(report: Report): Verdict {
  if (report.result === "fail") return { kind: "fail", words: "fail" };
  if (countOfSeverity(report, "error") > 0) return { kind: "doubtful", words: "not failed, as fail-on is never" };
  const broken = report.scripts.filter(({ syntaxError }) => syntaxError).length;
  const skipped = report.scripts.filter(isUnwantedSkip).length;
  const failed = (report.tests ?? []).filter(({ status }) => status === "failed").length;
  const doubts = [
    ...(failed > 0 ? [`${counted(failed, "test")} did not pass`] : []),
    ...(broken > 0 ? [`${counted(broken, "script")} ${broken > 1 ? "have" : "has"} a syntax error`] : []),
    ...(skipped > 0 ? [`${counted(skipped, "script")} ${skipped > 1 ? "were" : "was"} skipped`] : []),
  ];
  return doubts.length > 0
    ? { kind: "doubtful", words: `not failed, but ${inWords(doubts)}` }
    : { kind: "pass", words: "pass" };
}

/** A script stays non-portable while the baseline excuses its errors. */
export function statusInWords(report: Report, status: ScriptResult["status"]): string {
  const isExcused = status === "non-portable" && report.baseline && countOfSeverity(report, "error") === 0;
  return isExcused ? `${status} (in the baseline)` : status;
}

function findingsInWords(report: Report): string {
  const noun = report.baseline ? "new finding" : "finding";
  const severities = SEVERITIES.flatMap((severity) => {
    const count = countOfSeverity(report, severity);
    return count > 0 ? [counted(count, severity)] : [];
  });
  return severities.length > 0 ? `${counted(report.findings.length, noun)} (${severities.join(", ")})` : `No ${noun}s`;
}

export function totals(report: Report): string[] {
  const { scripts, baseline, findings, tests, testsLeftOut, leftOut, unchecked } = report;
  const statuses = STATUSES.flatMap((status) => {
    const count = scripts.filter((script) => script.status === status).length;
    return count > 0 ? [`${count} ${statusInWords(report, status)}`] : [];
  });
  const sum = (key: "sites" | "sitesExercised") => scripts.reduce((total, script) => total + script[key], 0);
  const { sites, exercised, judged } = report.coverage ?? {
    sites: sum("sites"),
    exercised: sum("sitesExercised"),
    judged: sum("sitesExercised"),
  };
  const ofScripts = [
    `${findingsInWords(report)} in ${counted(scripts.length, "script")}${scripts.length > 0 ? `: ${statuses.join(", ")}` : ""}.`,
    `${judged} of ${counted(sites, "site")} judged${judged > exercised ? `, ${judged - exercised} of them on an assumed input` : ""}, in ${counted(report.runs, "run")}.`,
  ];
  const passed = tests?.filter(({ status }) => status === "passed").length;
  return [
    ...(tests && scripts.length === 0 ? [`${findingsInWords(report)}, in ${counted(report.runs, "run")}.`] : ofScripts),
    ...(tests ? [`${passed} of ${counted(tests.length, "test")} passed.`] : []),
    ...(testsLeftOut ? [`${counted(testsLeftOut.count, "test")} did not run, because ${testsLeftOut.reason}.`] : []),
    ...(leftOut ? [`${counted(leftOut.length, "vendored or generated file")} left out.`] : []),
    ...(unchecked ? [`${counted(unchecked.length, "piece")} of code in another or an unknown shell not checked.`] : []),
    ...(baseline
      ? [
          `Against the baseline: ${findings.length} new, ${baseline.known.length} known, ${baseline.fixed.length} fixed.`,
        ]
      : []),
  ];
}
