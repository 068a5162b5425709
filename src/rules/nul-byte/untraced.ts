import { harmUnless, type Pattern } from "../pattern.js";
import { runNote, running } from "../phrases.js";
import { ADVICE } from "./held-nul.js";

// A NUL parts the shells in code that has no site, such as a string that is built for `eval`.

export const untraced: Pattern<"diverged"> = {
  name: "nul-byte/untraced",
  finds: "a NUL in code that is built as text, as for eval",
  kinds: ["diverged"],
  claims: ({ evidence }) => evidence.cause === "nul",
  verdict: ({ evidence, bytesAre, isCommon }) => ({
    ...harmUnless(
      bytesAre !== "stated" &&
        evidence.outcomes.every(({ setup, succeeded }) => !succeeded || !isCommon(setup)) &&
        "the script fails on this input in every common shell, so it is no valid input",
      "corrupted",
    ),
    shells: "all",
    diagnosis: "A NUL byte is lost in code that is built as text, such as a string for eval.",
    ...running(evidence),
    note: runNote(evidence),
    advice: ADVICE.unknown,
  }),
};
