import { compareText, counted, groupBy, inWords } from "../base/lists.js";
import { bySeverity, isAtLeast, RULE_NAMES, SEVERITIES, type Severity } from "../options/rule-names.js";
import { type Finding, type Fix, type KnownFinding, type Report, type ScriptResult, STATUSES } from "./report.js";

type Placed = KnownFinding & { readonly column?: number };

export function byPlace(a: Placed, b: Placed): number {
  return (
    compareText(a.path, b.path) ||
    a.line - b.line ||
    (a.column ?? 0) - (b.column ?? 0) ||
    RULE_NAMES.indexOf(a.rule) - RULE_NAMES.indexOf(b.rule)
  );
}

/** One finding for each rule and place, the most severe, in a stable order. Several scripts may source the same file. */
export function distinctFindings<Item extends Placed & { readonly message?: string }>(
  findings: readonly Item[],
): Item[] {
  const keyOf = ({ rule, line, column, path, fingerprint }: Item) => `${rule} ${line} ${column} ${fingerprint} ${path}`;
  return [...groupBy(findings, keyOf).values()].flatMap((same) => same.toSorted(bySeverity).slice(0, 1)).sort(byPlace);
}

export function resultOf(findings: readonly Finding[], failOn: Severity | "never"): Report["result"] {
  return failOn !== "never" && findings.some(({ severity }) => isAtLeast(severity, failOn)) ? "fail" : "pass";
}

export const countOfSeverity = ({ findings }: Report, severity: Severity): number =>
  findings.filter((finding) => finding.severity === severity).length;

/** The findings of each guilty line, the worst lines first, and the worst finding of each first. */
export function guiltyLines({ findings }: Pick<Report, "findings">): [Finding, ...Finding[]][] {
  const lines = groupBy(findings.toSorted(bySeverity), ({ line, path }) => `${line} ${path}`);
  return [...lines.values()] as [Finding, ...Finding[]][];
}

/** A run saw a script lose NULs or newlines of an input that it asked for, or that the user gave it. */
function isSeenLoss({ rule, basis, foundBy, evidence }: Finding): boolean {
  const isFed = foundBy === "run" && evidence.fixture !== "none" && (basis === "certain" || basis === "stated");
  return isFed && (rule === "nul-byte" || rule === "trailing-newline" || rule === "last-line");
}

/** Whether a finding is put before the reader. The others are folded away. */
export const isProminent = (finding: Finding, failOn: Severity | "never"): boolean =>
  finding.severity !== "notice" || failOn === "notice" || isSeenLoss(finding);

/** Sentences that hold counts only, and so no text from the repository. */
export function totals(report: Report): string[] {
  const { scripts, baseline, findings, leftOut, unchecked } = report;
  const severities = SEVERITIES.map((severity) => counted(countOfSeverity(report, severity), severity));
  const statuses = STATUSES.flatMap((status) => {
    const count = scripts.filter((script) => script.status === status).length;
    return count > 0 ? [`${count} ${status}`] : [];
  });
  const sum = (key: "sites" | "sitesExercised") => scripts.reduce((total, script) => total + script[key], 0);
  const { sites, exercised, judged } = report.coverage ?? {
    sites: sum("sites"),
    exercised: sum("sitesExercised"),
    judged: sum("sitesExercised"),
  };
  return [
    `${inWords(severities)} in ${counted(scripts.length, "script")}${scripts.length > 0 ? `: ${statuses.join(", ")}` : ""}.`,
    `${judged} of ${counted(sites, "site")} judged${judged > exercised ? `, ${judged - exercised} of them on an assumed input` : ""}, in ${counted(report.runs, "run")}.`,
    ...(leftOut ? [`${counted(leftOut.length, "vendored or generated file")} left out.`] : []),
    ...(unchecked ? [`${counted(unchecked.length, "piece")} of code in another or an unknown shell not checked.`] : []),
    ...(baseline
      ? [
          `Against the baseline: ${findings.length} new, ${baseline.known.length} known, ${baseline.fixed.length} fixed.`,
        ]
      : []),
  ];
}

export const severityOfSkip = ({ intended }: ScriptResult): "notice" | "warning" => (intended ? "notice" : "warning");

/** The fix to show for a guilty line: one that cures its worst finding, or one as bad. */
export function fixOf(findings: readonly [Finding, ...Finding[]]): Fix | undefined {
  return findings.find(({ fix, severity }) => fix && severity === findings[0].severity)?.fix;
}

export const labelOf = ({ safety }: Fix): string => (safety === "suggested" ? "Suggested fix" : "Fix");
