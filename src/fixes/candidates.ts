import type { Subject } from "../evidence/bench.js";
import type { Draft } from "../rules/rule.js";
import type { Edit } from "../scripts/edits.js";
import { keepTrailingNewlines, removeNuls, useCat } from "./capture.js";
import { keepLastLine } from "./last-line.js";
import { usePrintf } from "./printf.js";

/** A rewrite that has yet to be proved. Its edits are small, so that those of nested sites do not overlap. */
export interface Candidate {
  /** Says what it does to the data and to the exit status. */
  readonly description: string;
  readonly edits: readonly Edit[];
  /** The region to show it in. */
  readonly start: number;
  readonly end: number;
}

/** `drafts` holds all the evidence of the same rule at the same place. */
export function candidateFor(
  { rule, evidence }: Draft,
  drafts: readonly Draft[],
  { program, lanes, settings }: Subject,
): Candidate | undefined {
  if (evidence.kind === "diverged" || !evidence.site.at.layer.isFile) return undefined;
  const file = program.fileOf(evidence.site);
  if (evidence.kind === "captured" && rule === "nul-byte") return removeNuls(evidence.site, file, drafts, settings);
  if (evidence.kind === "stripped") return keepTrailingNewlines(evidence.site, file);
  if (evidence.kind === "lacking" && evidence.site.kind === "substitution") return useCat(evidence.site);
  if (evidence.kind === "written" && rule === "escape") return usePrintf(evidence.site);
  if (evidence.kind !== "unterminated") return undefined;
  return keepLastLine(
    evidence.site,
    settings.data !== "text" && lanes.some(({ shell }) => shell.kind?.name === "yash"),
  );
}
