import { groupBy } from "../base/lists.js";
import { factsAt } from "../flow/facts.js";
import { BASES, bySeverity } from "../options/rule-names.js";
import type { Script } from "../plan/script.js";
import type { FileCoverage } from "../report/coverage.js";
import type { Finding, ScriptResult } from "../report/report.js";
import type { Candidate } from "../rewrites/candidate.js";
import { rewriteEmbedded } from "../rewrites/embedded.js";
import { type Evidence, lanesDiffer } from "../rules/evidence.js";
import { isProved } from "../rules/grounds.js";
import type { Site } from "../syntax/sites.js";
import type { SourceFile } from "../syntax/source-file.js";
import { Directions, type Disable } from "./directions.js";
import { type Draft, draftsOf } from "./draft.js";
import { toFinding } from "./finding.js";

/** A finding, with what is needed to try a fix for it. It holds no syntax tree, so that thousands can be kept. */
export interface DraftedFinding {
  /** It is no error, but may be one. Or it warns on an assumption. */
  readonly leavesDoubt: boolean;
  readonly finding: Finding;
  readonly offset: number;
  readonly candidate: Candidate | undefined;
}

export interface CheckedScript {
  readonly result: ScriptResult;
  readonly findings: readonly DraftedFinding[];
  readonly disables: readonly Disable[];
  readonly coverage: readonly FileCoverage[];
  /** Its runs used more than half of their budget. */
  readonly isCostly?: boolean;
  /** The script and the files that it sources. */
  readonly files: readonly string[];
}

/** A `read` of a variable's value is not to blame for a final newline that a substitution took off that value. */
function followsFromStripping({ program, evidence: own }: Draft, evidence: readonly Evidence[]): boolean {
  if (own.kind !== "unterminated" || !evidence.some(({ kind }) => kind === "stripped")) return false;
  return factsAt(program, own.site).inflows.every(({ source }) => (source.origins?.().length ?? 0) > 0);
}

/** A NUL in a word that parts the shells accounts for a difference that no shell complains of. */
function followsFromWord({ evidence: own }: Draft, evidence: readonly Evidence[]): boolean {
  if (own.kind !== "diverged" || own.cause !== "other" || own.complaint) return false;
  return evidence.some(({ kind, outcomes }) => kind === "cut-word" && lanesDiffer(outcomes));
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

function candidateFor(draft: Draft, cases: readonly Draft[]): Candidate | undefined {
  const { evidence, pattern, program, severity, grounds } = draft;
  // To prove a fix costs a whole check, which of the notices only newlines that were seen to be stripped are worth.
  const isWorthIt = severity !== "notice" || (evidence.kind === "stripped" && grounds.basis !== "assumed");
  if (!isWorthIt || evidence.kind === "diverged" || evidence.site.kind === "word") return undefined;
  const { site } = evidence;
  const rewrite = (own: Site, file: SourceFile) => pattern.fix?.({ site: own, file, cases }, draft);
  const { isFile, snippet } = site.at.layer;
  if (snippet) return rewriteEmbedded(site, snippet, rewrite);
  return isFile ? rewrite(site, program.fileOf(site)) : undefined;
}

/** Puts the evidence before the patterns, and keeps the strongest verdict at each place. */
export function judge(
  script: Script,
  evidence: readonly Evidence[],
): { findings: DraftedFinding[]; disables: Disable[] } {
  const directions = new Directions(script);
  const drafts = evidence
    .flatMap((piece) => draftsOf(script, directions, piece))
    .filter((draft) => !followsFromStripping(draft, evidence) && !followsFromWord(draft, evidence));
  const findings = [...groupBy(drafts, keyOf).values()].flatMap((same) =>
    same
      .toSorted(byStrength)
      .slice(0, 1)
      .map((kept) => ({
        finding: toFinding(kept, script.program.fileOf(kept.place)),
        offset: kept.place.offset,
        candidate: candidateFor(kept, same),
        leavesDoubt: leavesDoubt(kept, same),
      })),
  );
  return { findings, disables: directions.disables };
}
