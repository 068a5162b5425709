import type { Rule } from "../pattern.js";
import { literal } from "./literal.js";
import { unexpanded } from "./unexpanded.js";
import { value } from "./value.js";

export const escapeRule: Rule = {
  name: "escape",
  title: "echo or printf writes different bytes in different shells",
  help:
    "Some shells' echo expands backslashes or prints -n, and printf's \\x is not everywhere. " +
    "Use printf with a fixed format, such as printf '%s\\n' \"$value\", and octal escapes.",
  patterns: [literal, value, unexpanded],
};
