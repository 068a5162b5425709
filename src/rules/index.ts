import { argLimit } from "./arg-limit.js";
import { encoding } from "./encoding.js";
import { escapeRule } from "./escape.js";
import { lastLine } from "./last-line.js";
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
];
