import type { Script } from "../plan/plan.js";
import type { Draft } from "../rules/rule.js";
import type { Candidate } from "./candidate.js";
import { keepTrailingNewlines, removeNuls, useCat } from "./capture.js";
import { keepLastLine } from "./last-line.js";
import { usePrintf } from "./printf.js";
import { readRaw } from "./raw-read.js";

/** `drafts` holds all the evidence of the same rule at the same place. */
export function candidateFor(
  { rule, severity, evidence }: Draft,
  drafts: readonly Draft[],
  { program, lanes, settings }: Script,
): Candidate | undefined {
  if (evidence.kind === "diverged" || !evidence.site.at.layer.isFile) return undefined;
  const file = program.fileOf(evidence.site);
  if (evidence.kind === "captured" && rule === "nul-byte") return removeNuls(evidence.site, file, drafts, settings);
  if (evidence.kind === "mangled") return evidence.site.kind === "read" ? readRaw(evidence.site) : undefined;
  if (evidence.kind === "stripped" && evidence.origin.kind === "run") return keepTrailingNewlines(evidence.site, file);
  if (evidence.kind === "lacking" && evidence.site.kind === "substitution") return useCat(evidence.site);
  if (evidence.kind === "written" && rule === "escape" && severity !== "notice") return usePrintf(evidence.site);
  if (evidence.kind !== "unterminated") return undefined;
  return keepLastLine(
    evidence.site,
    settings.data !== "text" && lanes.some(({ shell }) => shell.kind?.name === "yash"),
  );
}
