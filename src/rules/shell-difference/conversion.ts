import { isAscii } from "node:buffer";
import { isAboutEscapes } from "../escape/written-text.js";
import { bytesDiffer } from "../evidence.js";
import { harmUnless, type Pattern, shellsThatDiffer } from "../pattern.js";
import { writing } from "../phrases.js";

// `printf` is given a value that is no number for `%d`, or the like, and shells make different things of it.

export const conversion: Pattern<"written"> = {
  name: "shell-difference/conversion",
  finds: "a value that is no number, given to printf for %d or the like",
  kinds: ["written"],
  claims: ({ evidence }) => !isAboutEscapes(evidence) && isAscii(evidence.input) && evidence.shows,
  verdict(found) {
    const shells = shellsThatDiffer(found, bytesDiffer);
    const isMadeUp = found.bytesAre !== "stated" && "the value came from a run with no arguments, and may never occur";
    return {
      ...harmUnless(
        shells === "rare" ? "bash, dash and busybox agree, and only a less common shell differs" : isMadeUp,
        "changed",
      ),
      shells,
      diagnosis: "printf converts this value differently in different shells.",
      ...writing(found.evidence, found.evidence.site.command),
      advice: "Check the value before printf converts it.",
    };
  },
};
