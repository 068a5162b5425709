import { isAscii, isUtf8 } from "node:buffer";
import { hasNul } from "../bytes/bytes.js";
import { isAboutEscapes } from "./escape.js";
import { isCut, lanesDiffer } from "./evidence.js";
import { hangNote, holding, runNote, running, writing } from "./phrases.js";
import { type Rule, severityOfLoss } from "./rule.js";

const ADVICE =
  "Keep such bytes out of variables: leave them in a file or a pipe, or encode them (od, base64, uuencode). " +
  "If the script takes only valid text, say so with the comment: # nul-portability data=text";
const DIFFERS = "Shells treat the bytes outside ASCII differently here.";
const COUNTING =
  "Some shells and locales count bytes, and others characters. Count and cut with wc -c, cut -b or awk instead.";

export const encoding: Rule = {
  name: "encoding",
  title: "Undecodable or multibyte text is cut, merged or counted differently",
  help: `Shells and locales disagree on bytes outside ASCII. ${ADVICE}`,
  judge(evidence, { data }) {
    const { input } = evidence;
    if (evidence.kind === "diverged" && evidence.cause === "script-encoding") {
      const diagnosis = "The script's own text has bytes that a shell cannot decode in this locale.";
      return { severity: "warning", diagnosis, ...running(evidence), advice: "Save it as UTF-8, or keep to ASCII." };
    }
    if (evidence.kind === "diverged" && evidence.cause === "encoding") {
      return {
        severity: "warning",
        diagnosis: DIFFERS,
        ...running(evidence),
        note: runNote(evidence),
        advice: isUtf8(input) ? COUNTING : ADVICE,
      };
    }
    if (evidence.kind === "written" && !isAboutEscapes(evidence) && !isAscii(input)) {
      return {
        severity: evidence.purpose === "message" ? "notice" : "warning",
        diagnosis: DIFFERS,
        ...writing(evidence, evidence.site.command),
        advice: COUNTING,
      };
    }
    if ((evidence.kind !== "captured" && evidence.kind !== "misread") || hasNul(input)) return undefined;
    const isLoss = evidence.kind === "captured" && evidence.outcomes.some((outcome) => isCut(outcome, input));
    if (!lanesDiffer(evidence.outcomes) && !(isLoss && data === "exact")) return undefined;
    return {
      severity: severityOfLoss(evidence, data, "warning"),
      diagnosis: isUtf8(input) ? DIFFERS : "Bytes that are not valid UTF-8 are cut or changed here.",
      ...holding(evidence),
      note: hangNote(evidence),
      advice: ADVICE,
    };
  },
};
