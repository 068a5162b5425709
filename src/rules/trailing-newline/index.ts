import type { Rule } from "../pattern.js";
import { added } from "./added.js";
import { besideNul } from "./beside-nul.js";
import { contents } from "./contents.js";
import { input, KEEP } from "./input.js";
import { key } from "./key.js";
import { storedKey } from "./stored-key.js";

export const trailingNewline: Rule = {
  name: "trailing-newline",
  title: "A command substitution loses trailing newlines",
  help: `Every shell strips the newlines at the end of $(…), and after a NUL they disagree on which those are. ${KEEP}`,
  patterns: [input, contents, key, storedKey, added, besideNul],
};
