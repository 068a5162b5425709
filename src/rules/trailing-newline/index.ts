import type { Rule } from "../pattern.js";
import { added } from "./added.js";
import { besideNul } from "./beside-nul.js";
import { clipboard } from "./clipboard.js";
import { contents } from "./contents.js";
import { emptyList } from "./empty-list.js";
import { input, KEEP } from "./input.js";
import { key } from "./key.js";
import { patch } from "./patch.js";
import { pieces } from "./pieces.js";
import { storedKey } from "./stored-key.js";

export const trailingNewline: Rule = {
  name: "trailing-newline",
  title: "A command substitution loses trailing newlines",
  help: `Every shell strips the newlines at the end of $(…), and after a NUL they disagree on which those are. ${KEEP}`,
  explanation: {
    why: "A command substitution strips every newline at the end of its value, and echo adds one. That changes a digest, an encoding or a key file.",
    wrong: ['page=$(curl -s "$1")', 'printf %s "$page" | sha256sum'],
    right: ['curl -s "$1" | sha256sum'],
    fix: "Pass the bytes through a pipe or a file. Where they must be in a variable, write one more character inside the substitution and take it off afterwards. Where no newline may be added, use printf %s in place of echo.",
  },
  patterns: [input, contents, key, patch, pieces, storedKey, added, clipboard, emptyList, besideNul],
};
