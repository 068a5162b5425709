import { isUtf8 } from "node:buffer";
import { counted } from "../base/lists.js";
import { hasNul, trailingNewlines } from "../bytes/bytes.js";
import { showBytes } from "../bytes/show.js";
import type { Outcome } from "./evidence.js";
import { type Rule, severityOfLoss } from "./rule.js";

const KEEP = "To keep them, add a closing mark and take it off again: v=$(command && echo /); v=${v%/}";

function leftWith({ bytes }: Outcome): string {
  const count = trailingNewlines(bytes);
  return `hold(s) ${showBytes(bytes)}, with ${count === 0 ? "no trailing newline" : counted(count, "trailing newline")}`;
}

export const trailingNewline: Rule = {
  name: "trailing-newline",
  title: "A command substitution loses trailing newlines",
  help: `Every shell strips the newlines at the end of $(…), and after a NUL they disagree on which those are. ${KEEP}`,
  judge(evidence, { data }) {
    const given = `Given ${showBytes(evidence.input)}`;
    if (evidence.kind === "stripped") {
      const behaviour = () => `strip(s) ${counted(trailingNewlines(evidence.input), "trailing newline")}`;
      if (evidence.origin.kind === "probe") {
        const advice = "Keep the contents in a pipe or a temporary file, and not in a variable.";
        return {
          severity: "warning",
          diagnosis: "Trailing newlines are stripped from contents that are then used as data.",
          given,
          behaviour,
          advice,
        };
      }
      const diagnosis = `Trailing newlines are stripped, ${data === "exact" ? "and with data: exact no byte may be lost" : "which is harmless unless they are part of the data"}.`;
      return { severity: severityOfLoss(evidence, data, "notice"), diagnosis, given, behaviour, advice: KEEP };
    }
    // Where a shell stops at an undecodable byte, the newline is only the symptom.
    if (evidence.kind !== "captured" || !hasNul(evidence.input) || !isUtf8(evidence.input)) return undefined;
    if (new Set(evidence.outcomes.map(({ bytes }) => trailingNewlines(bytes))).size < 2) return undefined;
    return {
      severity: "error",
      diagnosis: "Beside a NUL, shells disagree on which newlines are trailing.",
      given,
      behaviour: leftWith,
      advice: "The NUL is the cause: deal with it before the shell sees it, and this goes too.",
    };
  },
};
