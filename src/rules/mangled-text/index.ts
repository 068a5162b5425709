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
  explanation: {
    why: "In every shell, read without -r eats backslashes, and read without IFS= trims blanks. echo -e expands escapes, and so does printf with a value in its format.",
    wrong: ['printf "$PASSWORD" | sha256sum'],
    right: ['printf %s "$PASSWORD" | sha256sum'],
    fix: "Read with IFS= read -r. Quote the value, and write it with printf and a fixed format.",
  },
  patterns: [lines, secret, value, unquoted, wrapped, runnerValue],
};
