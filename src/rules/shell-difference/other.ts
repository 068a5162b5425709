import { type Pattern, shellsThatPart } from "../pattern.js";
import { runNote, running } from "../phrases.js";

// The shells part at no code that one of them lacks. A run has no arguments and lacks programs, which is mostly the cause.

export const other: Pattern<"diverged"> = {
  name: "shell-difference/other",
  finds: "a difference for which no line is at fault",
  kinds: ["diverged"],
  claims: ({ evidence }) => evidence.cause === "other" && evidence.extension === undefined,
  verdict: (found) => ({
    harm: "slight",
    isSlightAs: "no line is at fault that a shell rejects or expands differently, unless it tests the shell on purpose",
    shells: shellsThatPart(found),
    diagnosis: "The script did different things in the shells that it promises.",
    ...running(found.evidence),
    note: runNote(found.evidence),
    advice: "If the script needs arguments or variables, give it those in the config: args, env.",
  }),
};
