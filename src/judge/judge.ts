import { BASES, bySeverity } from "../config/rule-names.js";
import { factsAt } from "../flow/facts.js";
import type { FileCoverage } from "../report/coverage.js";
import type { Finding, ScriptResult } from "../report/report.js";
import { type Evidence, setupsDiffer } from "../rules/evidence.js";
import { isProved } from "../rules/grounds.js";
import type { Script } from "../scripts/plan/script.js";
import { groupBy } from "../util/lists.js";
import { type Draft, draftsOf } from "./draft.js";
import { toFinding } from "./finding.js";
import { type Disable, Overrides } from "./overrides.js";

/** A finding, with what it was made from. */
export interface DraftedFinding {
  readonly finding: Finding;
  readonly draft: Draft;
  /** All the verdicts of its rule at its place. */
  readonly cases: readonly Draft[];
  /** It is no error, but may be one. Or it warns on an assumption. */
  readonly leavesDoubt: boolean;
}

/** It holds no syntax tree, so that thousands can be kept. */
export interface CheckedScript {
  readonly result: ScriptResult;
  readonly findings: readonly Finding[];
  readonly disables: readonly Disable[];
  readonly coverage: readonly FileCoverage[];
  /** The script and the files that it sources. */
  readonly files: readonly string[];
  /** What went wrong with its fixes. */
  readonly notes?: readonly string[];
}

/** A `read` of a variable's value is not to blame for a final newline that a substitution took off that value. */
function followsFromStripping({ program, evidence: own }: Draft, evidence: readonly Evidence[]): boolean {
  if (own.kind !== "unterminated" || !evidence.some(({ kind }) => kind === "stripped")) return false;
  return factsAt(program, own.site).inputs.every(({ source }) => (source.origins?.().length ?? 0) > 0);
}

/** A NUL in a word that parts the shells accounts for a difference that no shell complains of. */
function followsFromWord({ evidence: own }: Draft, evidence: readonly Evidence[]): boolean {
  if (own.kind !== "diverged" || own.cause !== "other" || own.complaint) return false;
  return evidence.some(({ kind, outcomes }) => kind === "cut-word" && setupsDiffer(outcomes));
}

/** One finding for each rule and place, but a script has at most one `shell-difference`. */
const keyOf = ({ rule, place }: Draft) =>
  rule === "shell-difference" ? rule : `${rule} ${place.offset} ${place.path}`;

const byStrength = (a: Draft, b: Draft) =>
  bySeverity(a, b) || BASES.indexOf(a.grounds.basis) - BASES.indexOf(b.grounds.basis);

function leavesDoubt({ severity, grounds }: Draft, same: readonly Draft[]): boolean {
  return (
    severity !== "error" &&
    (same.some(({ mayBeError }) => mayBeError) || (severity === "warning" && !isProved(grounds)))
  );
}

/** Puts the evidence before the patterns, and keeps the strongest verdict at each place. */
export function judge(
  script: Script,
  evidence: readonly Evidence[],
): { findings: DraftedFinding[]; disables: Disable[] } {
  const overrides = new Overrides(script);
  const drafts = evidence
    .flatMap((piece) => draftsOf(script, overrides, piece))
    .filter((draft) => !followsFromStripping(draft, evidence) && !followsFromWord(draft, evidence));
  const findings = [...groupBy(drafts, keyOf).values()].flatMap((same) =>
    same
      .toSorted(byStrength)
      .slice(0, 1)
      .map((kept) => ({
        finding: toFinding(kept, script.program.fileOf(kept.place)),
        draft: kept,
        cases: same,
        leavesDoubt: leavesDoubt(kept, same),
      })),
  );
  return { findings, disables: overrides.disables };
}
