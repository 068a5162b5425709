import fs from "node:fs";
import path from "node:path";
import { isAtLeast, type RuleName } from "../../config/rule-names.js";
import { groupBy } from "../../util/lists.js";
import type { Finding, KnownFinding, Report } from "../report.js";
import { byPlace } from "../tally.js";
import { baselineSchema, readStored } from "./stored-report.js";

export type Baseline = readonly KnownFinding[];

/** What this check can say about a file of the baseline. */
export interface Scope {
  isChecked(path: string): boolean;
  isGone(path: string): boolean;
  /** Whether this check could have found again what that test found. */
  isTested(name: string): boolean;
  /** The rules that were off, whose entries may well still hold. */
  readonly disabled?: readonly RuleName[];
}

/** A report that was itself made with a baseline lists what it knew, so it can be the next one. */
export function loadBaseline(given: string, cwd: string, root: string): Baseline {
  const file = [cwd, root].map((folder) => path.resolve(folder, given)).find((candidate) => fs.existsSync(candidate));
  const { findings, baseline } = readStored(file ?? path.resolve(cwd, given), given, "baseline", baselineSchema);
  return [...findings, ...(baseline?.known ?? [])];
}

const essenceOf = ({ rule, severity, path, line, fingerprint, context, test }: KnownFinding): KnownFinding => ({
  rule,
  severity,
  path,
  line,
  fingerprint,
  context,
  test,
});

/**
 * Each entry of the baseline excuses one finding with the same content, so a second copy is new. Among copies,
 * the one in the same surroundings is the old one. An entry whose file is gone may follow it to a new name.
 */
export function applyBaseline(
  findings: readonly Finding[],
  baseline: Baseline,
  scope: Scope,
  alreadyKnown: readonly KnownFinding[] = [],
): { fresh: Finding[]; baseline: NonNullable<Report["baseline"]> } {
  const unused = new Set(baseline);
  const unmatched = new Set<KnownFinding>([...alreadyKnown, ...findings]);
  const match = (keyOf: (entry: KnownFinding) => string, entries: readonly KnownFinding[] = [...unused]) => {
    const byKey = groupBy(entries, keyOf);
    for (const finding of unmatched) {
      const entry = byKey
        .get(keyOf(finding))
        ?.find((candidate) => unused.has(candidate) && isAtLeast(candidate.severity, finding.severity));
      if (!entry) continue;
      unused.delete(entry);
      unmatched.delete(finding);
    }
  };
  match(({ fingerprint, context, path }) => `${fingerprint} ${context} ${path}`);
  match(({ fingerprint, context, path }) => `${fingerprint} ${context.slice(4)} ${path}`);
  match(({ fingerprint, context, path }) => `${fingerprint} ${context.slice(0, 4)} ${path}`);
  match(({ fingerprint, path }) => `${fingerprint} ${path}`);
  // A script has at most one, and a better reason can move it to another line.
  match(
    ({ rule, path }) => `${rule} ${path}`,
    [...unused].filter(({ rule }) => rule === "shell-difference"),
  );
  match(
    ({ fingerprint, context }) => `${fingerprint} ${context}`,
    [...unused].filter((entry) => scope.isGone(entry.path)),
  );
  const known = [...alreadyKnown, ...findings.filter((finding) => !unmatched.has(finding))];
  const { disabled = [] } = scope;
  // To turn nul-byte off also hides what a NUL does to the newlines around it.
  const wasSought = ({ rule }: KnownFinding) =>
    !disabled.includes(rule) && !(rule === "trailing-newline" && disabled.includes("nul-byte"));
  const wasTried = ({ path, test }: KnownFinding) =>
    test === undefined ? scope.isChecked(path) : scope.isTested(test);
  const fixed = [...unused].filter((entry) => (wasTried(entry) && wasSought(entry)) || scope.isGone(entry.path));
  return {
    fresh: findings.filter((finding) => unmatched.has(finding)),
    baseline: { known: known.map(essenceOf).sort(byPlace), fixed: fixed.sort(byPlace) },
  };
}
