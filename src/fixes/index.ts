import type { Script } from "../plan/plan.js";
import type { Draft } from "../rules/rule.js";
import type { Candidate } from "./candidate.js";
import { keepTrailingNewlines, removeNuls, useCat } from "./capture.js";
import { keepLastLine } from "./last-line.js";
import { usePrintf } from "./printf.js";

/** `drafts` holds all the evidence of the same rule at the same place. */
export function candidateFor(
  { rule, evidence }: Draft,
  drafts: readonly Draft[],
  { program, lanes, settings }: Script,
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
