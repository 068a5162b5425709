import { isAtLeast, type RuleName, type Severity } from "../options/rule-names.js";
import type { Site } from "../syntax/sites.js";
import { argLimit } from "./arg-limit.js";
import { encoding } from "./encoding.js";
import { escapeRule } from "./escape.js";
import type { Evidence } from "./evidence.js";
import { lastLine } from "./last-line.js";
import { mangledText } from "./mangled-text.js";
import { nulByte } from "./nul-byte.js";
import type { Rule } from "./rule.js";
import { shellDifference } from "./shell-difference.js";
import { trailingNewline } from "./trailing-newline.js";
import { unsupportedRead } from "./unsupported-read.js";
import { unusedDisable } from "./unused-disable.js";

export const RULES: readonly Rule[] = [
  nulByte,
  trailingNewline,
  escapeRule,
  unsupportedRead,
  lastLine,
  encoding,
  argLimit,
  shellDifference,
  unusedDisable,
  mangledText,
];

/** Whether a rule has a verdict at a site already, so that further experiments there can be spared. */
export function hasVerdict(
  evidence: readonly Evidence[],
  name: RuleName,
  site: Site,
  floor: Severity = "notice",
): boolean {
  const rule = RULES.find((candidate) => candidate.name === name);
  return evidence.some((piece) => {
    const verdict =
      piece.kind !== "diverged" && piece.site === site && rule?.judge(piece, { data: "any", isCommon: () => true });
    return verdict && isAtLeast(verdict.severity, floor);
  });
}
