import type { Rule } from "../pattern.js";
import { conversion } from "./conversion.js";
import { ADVICE, extension } from "./extension.js";
import { other } from "./other.js";

export const shellDifference: Rule = {
  name: "shell-difference",
  title: "The shells disagree for a reason other than the bytes",
  help: `The script does different things in the shells that its shebang promises, even on plain text. ${ADVICE}`,
  patterns: [extension, conversion, other],
};
