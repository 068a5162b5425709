import type { Rule } from "../pattern.js";
import { conversion } from "./conversion.js";
import { extension } from "./extension.js";
import { help } from "./help.js";
import { other } from "./other.js";

export const shellDifference: Rule = {
  name: "shell-difference",
  title: "The shells disagree for a reason other than the bytes",
  help,
  patterns: [extension, conversion, other],
};
