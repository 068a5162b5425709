import type { Rule } from "../pattern.js";
import { binaryFile } from "./binary-file.js";
import { byteRange } from "./byte-range.js";
import { cleaned } from "./cleaned.js";
import { contents } from "./contents.js";
import { decoded } from "./decoded.js";
import { help } from "./help.js";
import { input } from "./input.js";
import { producer } from "./producer.js";
import { unread } from "./unread.js";
import { untraced } from "./untraced.js";
import { word } from "./word.js";

export const nulByte: Rule = {
  name: "nul-byte",
  title: "A NUL byte reaches a command substitution or read",
  help,
  patterns: [producer, input, binaryFile, byteRange, decoded, contents, cleaned, unread, word, untraced],
};
