import { bySeverity, isAtLeast, RULE_NAMES, type Severity } from "../config/rule-names.js";
import { compareText, groupBy } from "../util/lists.js";
import type { Finding, Fix, KnownFinding, Report, ScriptResult } from "./report.js";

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
export function distinctFindings<Item extends Placed & { readonly message?: string; readonly fix?: Fix | undefined }>(
  findings: readonly Item[],
): Item[] {
  const keyOf = ({ rule, line, column, path, fingerprint }: Item) => `${rule} ${line} ${column} ${fingerprint} ${path}`;
  const worstOf = (same: readonly Item[]) => {
    // A fix in a library is safe only if it is so for every script that sources it.
    const fix = same.find((one) => one.fix?.safety === "suggested")?.fix;
    // That of a test says more than the script's own.
    return same
      .toSorted((a, b) => bySeverity(a, b) || Number(a.test === undefined) - Number(b.test === undefined))
      .slice(0, 1)
      .map((worst) => (fix && worst.fix ? { ...worst, fix } : worst));
  };
  return [...groupBy(findings, keyOf).values()].flatMap(worstOf).sort(byPlace);
}

/** A script that lost a test's bytes is not portable, whatever its own runs showed. */
export function withBlame(scripts: readonly ScriptResult[], findings: readonly KnownFinding[]): ScriptResult[] {
  const blamed = new Set(findings.filter(({ test, severity }) => test && severity === "error").map(({ path }) => path));
  return scripts.map((script) =>
    blamed.has(script.path) ? { ...script, status: "non-portable", worst: "error", reason: undefined } : script,
  );
}

export function resultOf(findings: readonly Finding[], failOn: Severity | "never"): Report["result"] {
  return failOn !== "never" && findings.some(({ severity }) => isAtLeast(severity, failOn)) ? "fail" : "pass";
}

export const countOfSeverity = ({ findings }: Report, severity: Severity): number =>
  findings.filter((finding) => finding.severity === severity).length;

/** The findings of each flagged line, the worst lines first, and the worst finding of each first. */
export function flaggedLines({ findings }: Pick<Report, "findings">): [Finding, ...Finding[]][] {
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

export const syntaxErrorInWords = ({ shell, message }: NonNullable<ScriptResult["syntaxError"]>): string =>
  `${message} (says ${shell})`;

/** The fix to show for a flagged line: one that cures its worst finding, or one as bad of the same rule. */
export function fixOf(findings: readonly [Finding, ...Finding[]]): Fix | undefined {
  const [worst] = findings;
  return findings.find(({ fix, severity, rule }) => fix && severity === worst.severity && rule === worst.rule)?.fix;
}

/** Only what `--fix` and the patch would write is called safe, and they leave notices alone. */
export const labelOf = ({ safety }: Fix, severity: Severity): string =>
  safety === "suggested" || severity === "notice" ? "Suggested fix" : "Safe fix";
