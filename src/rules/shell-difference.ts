import { isAscii } from "node:buffer";
import { isAboutEscapes } from "./escape.js";
import { bytesDiffer } from "./evidence.js";
import { runNote, running, writing } from "./phrases.js";
import { amongCommon, type Rule } from "./rule.js";

const ADVICE = "Use only POSIX features here, or name the shell that the script needs in its shebang.";

export const shellDifference: Rule = {
  name: "shell-difference",
  title: "The shells disagree for a reason other than the bytes",
  help: `The script does different things in the shells that its shebang promises, even on plain text. ${ADVICE}`,
  judge(evidence, promised) {
    if (evidence.kind === "written" && !isAboutEscapes(evidence) && isAscii(evidence.input) && evidence.shows) {
      return {
        severity: bytesDiffer(amongCommon(evidence, promised)) ? "warning" : "notice",
        diagnosis: "Shells' printf converts this value differently.",
        ...writing(evidence, evidence.site.command),
        advice: "Check the value before printf converts it.",
      };
    }
    if (evidence.kind !== "diverged" || evidence.cause !== "other") return undefined;
    const isCommon = evidence.groups.filter((lanes) => lanes.some(promised.isCommon)).length > 1;
    const diagnosis = evidence.isOnPurpose
      ? "The script tests its shell here, and so differs on purpose."
      : `The script does different things in ${isCommon ? "the shells that it promises" : "a rare shell"}.`;
    return {
      severity: isCommon && !evidence.isOnPurpose ? "warning" : "notice",
      diagnosis,
      ...running(evidence),
      note: runNote(evidence),
      advice: ADVICE,
    };
  },
};
