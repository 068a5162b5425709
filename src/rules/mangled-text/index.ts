import type { Rule } from "../pattern.js";
import { lines } from "./lines.js";
import { READ } from "./plain-read.js";
import { runnerValue } from "./runner-value.js";
import { secret } from "./secret.js";
import { unquoted } from "./unquoted.js";
import { value, WRITE } from "./value.js";
import { wrapped } from "./wrapped.js";

export const mangledText: Rule = {
  name: "mangled-text",
  title: "read or echo changes text that is used as data",
  help: `In every shell, read without -r eats backslashes, read without IFS= trims blanks, and echo -e expands escapes. ${READ} ${WRITE}`,
  isOnlyProbed: true,
  patterns: [lines, secret, value, unquoted, wrapped, runnerValue],
};
