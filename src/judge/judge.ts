import { BASES, bySeverity } from "../config/rule-names.js";
import type { RunResults } from "../observe/runs/results.js";
import type { FileCoverage } from "../report/coverage.js";
import type { Finding, ScriptResult } from "../report/report.js";
import { isProved } from "../rules/grounds.js";
import type { Script } from "../scripts/plan/script.js";
import { mapHeeding } from "../util/interruption.js";
import { groupBy, uniqueBy } from "../util/lists.js";
import { dismisserFor } from "./dismissals.js";
import { type Dismissed, type Draft, draftsOf } from "./draft.js";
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

const placeKeyOf = ({ rule, place }: Draft | Dismissed) => `${rule} ${place.offset} ${place.path}`;

/** One finding for each rule and place, but a script has at most one `shell-difference`. */
const keyOf = (draft: Draft) => (draft.rule === "shell-difference" ? draft.rule : placeKeyOf(draft));

const byStrength = (a: Draft, b: Draft) =>
  bySeverity(a, b) || BASES.indexOf(a.grounds.basis) - BASES.indexOf(b.grounds.basis);

function leavesDoubt({ rule, severity, grounds }: Draft, same: readonly Draft[]): boolean {
  // A probe on an assumed input adds no doubt where the bytes are known.
  const weighty = same.filter(
    (other) => !isProved(grounds) || other.evidence.origin.kind === "run" || other.grounds.basis !== "assumed",
  );
  // A shell that rejects a line never gets to the lines after it.
  if (rule === "shell-difference" && severity === "warning") return true;
  return (
    severity !== "error" &&
    (weighty.some(({ mayBeError }) => mayBeError) || (severity === "warning" && !isProved(grounds)))
  );
}

/** Puts the evidence before the patterns, and keeps the strongest verdict at each place. */
export async function judge(
  signal: AbortSignal,
  script: Script,
  results: RunResults,
): Promise<{ findings: DraftedFinding[]; dismissed: Dismissed[]; disables: Disable[] }> {
  const overrides = new Overrides(script);
  const reasonAgainst = dismisserFor(script.program, results);
  const all = (
    await mapHeeding(signal, results.evidence, (piece) => draftsOf(script, overrides, piece, reasonAgainst(piece)))
  ).flat();
  const drafts = all.filter((one) => "verdict" in one);
  const findings = await mapHeeding(signal, groupBy(drafts, keyOf).values(), (same) => {
    const kept = same.reduce((strongest, other) => (byStrength(other, strongest) < 0 ? other : strongest));
    const finding = toFinding(kept, script.program.fileOf(kept.place));
    return { finding, draft: kept, cases: same, leavesDoubt: leavesDoubt(kept, same) };
  });
  const reported = new Set(drafts.map(placeKeyOf));
  const dismissed = uniqueBy(
    all.filter((one) => "reason" in one),
    placeKeyOf,
  ).filter((one) => !reported.has(placeKeyOf(one)));
  return { findings, dismissed, disables: overrides.disables };
}
