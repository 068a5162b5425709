import type { Rule } from "../pattern.js";
import { formatted } from "./formatted.js";
import { held } from "./held.js";
import { help } from "./help.js";
import { wholeRun } from "./whole-run.js";

export const encoding: Rule = {
  name: "encoding",
  title: "Undecodable or multibyte text is cut, merged or counted differently",
  help,
  patterns: [held, formatted, wholeRun],
};
