import type { Rule } from "../pattern.js";
import { help } from "./help.js";
import { lines } from "./lines.js";
import { runnerValue } from "./runner-value.js";
import { secret } from "./secret.js";
import { unquoted } from "./unquoted.js";
import { value } from "./value.js";
import { wrapped } from "./wrapped.js";

export const mangledText: Rule = {
  name: "mangled-text",
  title: "read or echo changes text that is used as data",
  help,
  isOnlyProbed: true,
  patterns: [lines, secret, value, unquoted, wrapped, runnerValue],
};
