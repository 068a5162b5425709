import { groupBy } from "../base/lists.js";
import type { Candidate } from "../fixes/candidate.js";
import { candidateFor } from "../fixes/index.js";
import { probesAt } from "../flow/flows.js";
import { bySeverity } from "../options/rule-names.js";
import type { Script } from "../plan/script.js";
import type { FileCoverage } from "../report/coverage.js";
import type { Finding, ScriptResult } from "../report/report.js";
import { type Evidence, isAssumed, lanesDiffer } from "../rules/evidence.js";
import { RULES } from "../rules/index.js";
import type { Draft, Promised } from "../rules/rule.js";
import { foundBy, toFinding } from "./finding.js";
import { whyForeign } from "./foreign.js";
import { capped, type Disable, Levels } from "./levels.js";
import { whyUnlikely } from "./unlikely.js";

/** A finding, with what is needed to try a fix for it. It holds no syntax tree, so that thousands can be kept. */
export interface DraftedFinding {
  readonly finding: Finding;
  readonly offset: number;
  readonly candidate: Candidate | undefined;
  /** It rests on no assumed input, and is a notice only because its input or its shell is unlikely. */
  readonly isSpared: boolean;
}

const isUnlikely = ({ unlikely, severity }: Draft) => unlikely !== undefined && severity === "notice";

/** The verdicts of each rule at each place: the most severe first, then those that rest on no guess, then the earliest. */
function draftsOf(script: Script, evidence: readonly Evidence[], promised: Promised): Draft[][] {
  const drafts = evidence.flatMap((piece) =>
    RULES.flatMap((rule): Draft[] => {
      // Code that only one shell runs has that for its common shell.
      const isOneShell =
        piece.kind !== "diverged" && piece.site.at.layer.shell !== undefined && piece.site.at.layer.shell !== "sh";
      const verdict = rule.judge(piece, isOneShell ? { ...promised, isCommon: () => true } : promised);
      const place = piece.kind === "diverged" ? piece.place : piece.site;
      if (!verdict) return [];
      const unlikely =
        verdict.severity === "notice" ? undefined : (whyUnlikely(script, piece, place) ?? whyForeign(script, piece));
      const severity = unlikely ? "notice" : capped(verdict.severity, piece, script.isShellAssumed);
      return [{ rule: rule.name, severity, place, evidence: piece, verdict, unlikely }];
    }),
  );
  const isGuess = (draft: Draft) => Number(foundBy(draft.evidence) === "guess");
  const groups = groupBy(drafts, ({ rule, place }) => `${rule} ${place.offset} ${place.path}`);
  return [...groups.values()].map((same) => same.sort((a, b) => bySeverity(a, b) || isGuess(a) - isGuess(b)));
}

/** A `read` of a variable's value is not to blame for a final newline that a substitution took off that value. */
function followsFromStripping({ program }: Script, piece: Evidence, evidence: readonly Evidence[]): boolean {
  if (piece.kind !== "unterminated" || !evidence.some(({ kind }) => kind === "stripped")) return false;
  return probesAt(program, piece.site).streams.every(
    ({ source }) => source.kind === "text" && (source.outside?.().length ?? 0) > 0,
  );
}

/** Puts the evidence before the rules, and keeps the strongest verdict that is not turned off. */
export function judge(
  script: Script,
  evidence: readonly Evidence[],
): { findings: DraftedFinding[]; disables: Disable[] } {
  const levels = new Levels(script);
  const promised: Promised = {
    data: script.settings.data,
    isCommon: ({ shell }) => script.commonShells.has(shell.name),
  };
  const all = draftsOf(script, evidence, promised).flatMap((drafts) => {
    const [kept] = drafts.flatMap((draft) => {
      const severity = levels.severityOf(draft);
      return severity
        ? [{ ...draft, severity: script.isUnmarked && severity === "error" ? ("warning" as const) : severity }]
        : [];
    });
    return kept ? [{ kept, drafts }] : [];
  });
  // A NUL in a word that parts the shells accounts for a difference that no shell complains of.
  const isParted = evidence.some(({ kind, outcomes }) => kind === "cut-word" && lanesDiffer(outcomes));
  const isOwn = ({ rule, evidence: piece }: Draft) =>
    rule === "shell-difference" && !(isParted && piece.kind === "diverged" && !piece.complaint);
  const [difference] = all
    .map(({ kept }) => kept)
    .filter(isOwn)
    .sort(bySeverity);
  const findings = all
    .filter(({ kept }) =>
      kept.rule === "shell-difference" ? kept === difference : !followsFromStripping(script, kept.evidence, evidence),
    )
    .map(({ kept, drafts }) => ({
      finding: toFinding(kept, script.program.fileOf(kept.place)),
      offset: kept.place.offset,
      // To prove a fix costs as much as the whole check of the script.
      candidate: isUnlikely(kept) ? undefined : candidateFor(kept, drafts, script),
      isSpared: isUnlikely(kept) && !isAssumed(kept.evidence),
    }));
  return { findings, disables: levels.disables };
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
