import type { Rule } from "../pattern.js";
import { added } from "./added.js";
import { besideNul } from "./beside-nul.js";
import { clipboard } from "./clipboard.js";
import { contents } from "./contents.js";
import { emptyList } from "./empty-list.js";
import { help } from "./help.js";
import { input } from "./input.js";
import { key } from "./key.js";
import { patch } from "./patch.js";
import { pieces } from "./pieces.js";
import { storedKey } from "./stored-key.js";

export const trailingNewline: Rule = {
  name: "trailing-newline",
  title: "A command substitution loses trailing newlines",
  help,
  patterns: [input, contents, key, patch, pieces, storedKey, added, clipboard, emptyList, besideNul],
};
