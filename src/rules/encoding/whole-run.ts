import { isUtf8 } from "node:buffer";
import { harmUnless, type Pattern, shellsThatPart } from "../pattern.js";
import { runNote, running } from "../phrases.js";
import { ADVICE, COUNTING, DIFFERS } from "./held.js";

// The shells part at no site, and agree again once the input, or the script itself, is made ASCII.

export const wholeRun: Pattern<"diverged"> = {
  name: "encoding/whole-run",
  finds: "any other difference that bytes outside ASCII make, as in the length of a value",
  kinds: ["diverged"],
  claims: ({ evidence }) => evidence.cause === "encoding" || evidence.cause === "script-encoding",
  verdict(found) {
    const { evidence } = found;
    const shells = shellsThatPart(found);
    const harm = harmUnless(
      shells === "rare" && "bash, dash and busybox agree, and only a less common shell differs",
      "changed",
    );
    const common = { ...harm, shells, ...running(evidence) };
    if (evidence.cause === "encoding")
      return {
        ...common,
        diagnosis: DIFFERS,
        note: runNote(evidence),
        advice: isUtf8(evidence.input) ? COUNTING : ADVICE,
      };
    const diagnosis = "The script's own text has bytes that a shell cannot decode in this locale.";
    return { ...common, diagnosis, advice: "Save it as UTF-8, or keep to ASCII." };
  },
};
