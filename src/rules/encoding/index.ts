import type { Rule } from "../pattern.js";
import { formatted } from "./formatted.js";
import { ADVICE, held } from "./held.js";
import { wholeRun } from "./whole-run.js";

export const encoding: Rule = {
  name: "encoding",
  title: "Undecodable or multibyte text is cut, merged or counted differently",
  help: `Shells and locales disagree on bytes outside ASCII. ${ADVICE}`,
  patterns: [held, formatted, wholeRun],
};
