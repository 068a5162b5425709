import type { Rule } from "../pattern.js";
import { formatted } from "./formatted.js";
import { ADVICE, held } from "./held.js";
import { wholeRun } from "./whole-run.js";

export const encoding: Rule = {
  name: "encoding",
  title: "Undecodable or multibyte text is cut, merged or counted differently",
  help: `Shells and locales disagree on bytes outside ASCII. ${ADVICE}`,
  explanation: {
    why: "Shells and locales disagree on bytes outside ASCII. yash cuts a value at the first byte that it cannot decode, and bash's read joins two lines if the first ends in half a character.",
    wrong: ["data=$(LC_ALL=C tr -d '\\000')", "printf '%s\\n' \"$data\""],
    right: ["LC_ALL=C tr -d '\\000'"],
    fix: "Keep bytes that may not be text in a pipe or a file, or encode them.",
    isMootForText: true,
  },
  patterns: [held, formatted, wholeRun],
};
