import { isAscii } from "node:buffer";
import { isAboutEscapes } from "./escape.js";
import { runNote, running, writing } from "./phrases.js";
import type { Rule } from "./rule.js";

const ADVICE = "Use only POSIX features here, or name the shell that the script needs in its shebang.";

export const shellDifference: Rule = {
  name: "shell-difference",
  title: "The shells disagree for a reason other than the bytes",
  help: `The script does different things in the shells that its shebang promises, even on plain text. ${ADVICE}`,
  judge(evidence) {
    if (evidence.kind === "written" && !isAboutEscapes(evidence) && isAscii(evidence.input) && evidence.shows) {
      return {
        severity: "warning",
        ...writing(evidence, evidence.site.command),
        advice: "Check the value before printf converts it.",
      };
    }
    if (evidence.kind !== "diverged" || evidence.cause !== "other") return undefined;
    return {
      severity: "warning",
      ...running(evidence),
      advice: `${runNote(evidence)}${ADVICE}`,
    };
  },
};
