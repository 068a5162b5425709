import { SEVERITIES } from "../config/rule-names.js";
import { counted, inWords, unique } from "../util/lists.js";
import { type Report, type ScriptResult, STATUSES } from "./report.js";
import { countOfSeverity } from "./tally.js";

// How a check ended, in the same words wherever it is shown. These sentences hold no text from the repository.

export const isUnwantedSkip = ({ status, intended }: ScriptResult): boolean => status === "skipped" && !intended;

export interface Conclusion {
  /** A check that is `doubtful` exits with 0, and is not called a pass. */
  readonly kind: "pass" | "doubtful" | "fail";
  readonly words: string;
}

export function verdictOf(report: Report): Conclusion {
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

/** What each status means, where its name does not say. */
const GLOSSES: Partial<Record<ScriptResult["status"], string>> = {
  inconclusive: "the runs gave no answer",
  unexercised: "no input reached them",
  partial: "no error, but a doubt is left",
};

function statusesInWords(report: Report): string {
  const counts = STATUSES.flatMap((status) => {
    const count = report.scripts.filter((script) => script.status === status).length;
    const gloss = GLOSSES[status]?.replace("them", count > 1 ? "them" : "it");
    return count > 0 ? [`${count} ${statusInWords(report, status)}${gloss ? ` (${gloss})` : ""}`] : [];
  });
  return `Scripts: ${counts.join(", ")}.`;
}

/** "Tried: 9 scripts were run under up to 8 shells, and 2 of them read the sample inputs." */
function runsInWords({ scripts }: Report): string[] {
  const runs = scripts.flatMap(({ ran }) => ran ?? []);
  const whole = runs.filter(({ shells }) => shells.length > 0);
  if (whole.length === 0) return runs.length > 0 ? ["Tried: single lines only. No script was run as a whole."] : [];
  const widths = whole.map(({ shells }) => shells.length);
  const most = widths.reduce((a, b) => Math.max(a, b));
  const names = unique(whole.flatMap(({ shells }) => shells));
  const range = widths.every((width) => width === most) ? "" : "up to ";
  const shells = most === 1 ? inWords(names, "or") : `${range}${counted(most, "shell")}`;
  const fed = whole.filter(({ fixtures }) => fixtures > 0).length;
  const inputs =
    whole.length === 1
      ? fed > 0
        ? `read ${counted(whole[0]?.fixtures ?? 0, "sample input")}`
        : "read no input"
      : `${fed > 0 ? fed : "none"} of them read the sample inputs`;
  return [`Tried: ${counted(whole.length, "script")} ran under ${shells}, and ${inputs}.`];
}

/** What was done with one script. */
export function triedInWords({ ran, sites, sitesExercised }: ScriptResult): string {
  const names = ran && ran.shells.length > 3 ? counted(ran.shells.length, "shell") : inWords(ran?.shells ?? []);
  const input = ran?.fixtures ? `on ${counted(ran.fixtures, "sample input")}` : "and read no input";
  const runs = ran
    ? [names ? `Ran under ${names}${ran.fixtures ? " " : ", "}${input}.` : "Its lines were only tried one by one."]
    : [];
  const settled =
    sites > 0
      ? `${sitesExercised} of ${counted(sites, "place")} with $(…) or read fully checked.`
      : "It has no $(…) or read.";
  return [...runs, settled].join(" ");
}

function sitesInWords({ coverage, scripts }: Report): string[] {
  const sum = (key: "sites" | "sitesExercised") => scripts.reduce((total, script) => total + script[key], 0);
  const { sites, exercised, judged, reached } = coverage ?? {
    sites: sum("sites"),
    exercised: sum("sitesExercised"),
    judged: sum("sitesExercised"),
  };
  if (sites === 0) return [];
  const parts = [
    ...(exercised > 0 ? [`${exercised} fully checked`] : []),
    ...(judged > exercised ? [`${judged - exercised} only tried on a sample`] : []),
    ...(sites > judged ? [`${sites - judged} not tried`] : []),
  ];
  const wereRun = reached !== undefined && scripts.some(({ ran }) => ran?.shells.length);
  const byRuns = wereRun ? ` Running the scripts reached ${reached > 0 ? reached : "none"} of ${sites}.` : "";
  return [`Places with $(…) or read: ${parts.join(", ")}.${byRuns}`];
}

/** The first sentence counts the findings, and the others say what they rest on. */
export function totals(report: Report): string[] {
  const { scripts, baseline, findings, tests, testsLeftOut, leftOut, unchecked } = report;
  const passed = tests?.filter(({ status }) => status === "passed").length;
  return [
    tests && scripts.length === 0
      ? `${findingsInWords(report)}.`
      : `${findingsInWords(report)} in ${counted(scripts.length, "script")}.`,
    ...(scripts.length > 0 ? [statusesInWords(report)] : []),
    // These counts leave out what the tests ran, so beside a test they would mislead.
    ...(tests ? [] : [...runsInWords(report), ...sitesInWords(report)]),
    ...(tests ? [`${passed} of ${counted(tests.length, "test")} passed.`] : []),
    ...(testsLeftOut ? [`${counted(testsLeftOut.count, "test")} did not run, because ${testsLeftOut.reason}.`] : []),
    ...(leftOut ? [`Left out: ${counted(leftOut.length, "vendored or generated file")}.`] : []),
    ...(unchecked
      ? [`Not checked: ${counted(unchecked.length, "piece")} of code whose language is not a known shell.`]
      : []),
    ...(baseline
      ? [
          `Against the baseline: ${findings.length} new, ${baseline.known.length} known, ${baseline.fixed.length} fixed.`,
        ]
      : []),
  ];
}
