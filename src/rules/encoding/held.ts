import { isUtf8 } from "node:buffer";
import { hasNul } from "../../util/bytes.js";
import { isCut, setupsDiffer } from "../evidence.js";
import { losesExactData, type Pattern, shellsThatDiffer } from "../pattern.js";
import { hangNote, holding } from "../phrases.js";
import { harmUnlessText } from "../text-input.js";

// A substitution or a read is given bytes outside ASCII.

export const ADVICE =
  "Keep the data in a temporary file or a pipe, and not in a variable. " +
  "If this script only ever takes valid text, say so with the comment: # nul-portability data=text";
export const COUNTING =
  "Some shells and locales count bytes, and others characters. Count and cut bytes with wc -c or cut -b instead.";
export const DIFFERS = "Shells treat the bytes outside ASCII differently here.";

export const held: Pattern<"captured" | "misread"> = {
  name: "encoding/held",
  finds: "bytes outside ASCII in a command substitution or a read",
  kinds: ["captured", "misread"],
  claims({ evidence: { kind, input, outcomes }, data }) {
    const isLoss = kind === "captured" && outcomes.some((outcome) => isCut(outcome, input));
    return !hasNul(input) && (setupsDiffer(outcomes) || (isLoss && data === "exact"));
  },
  verdict: (found) => ({
    ...harmUnlessText(found, losesExactData(found) ? "corrupted" : "changed"),
    shells: losesExactData(found) ? "all" : shellsThatDiffer(found),
    diagnosis: isUtf8(found.evidence.input) ? DIFFERS : "Bytes that are not valid UTF-8 are cut or changed here.",
    ...holding(found.evidence),
    note: hangNote(found.evidence),
    advice: ADVICE,
  }),
};
