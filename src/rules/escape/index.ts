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
  explanation: {
    why: "dash's echo expands backslashes and bash's does not. The sh of macOS prints -n as text. In dash, printf does not know \\x41.",
    wrong: ['json=$(curl -s "$1")', 'echo "$json" | jq .'],
    right: ['json=$(curl -s "$1")', "printf '%s\\n' \"$json\" | jq ."],
    fix: "Use printf with a fixed format: %s writes a value as it is, and %b expands its escapes. Write bytes in octal, such as \\033.",
  },
  patterns: [literal, value, unexpanded],
};
