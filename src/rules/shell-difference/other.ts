import { type Pattern, shellsThatPart } from "../pattern.js";
import { runNote, running } from "../phrases.js";

// The shells part at no code that one of them lacks. A run has no arguments and lacks programs, which is mostly the cause.

export const other: Pattern<"diverged"> = {
  name: "shell-difference/other",
  finds: "a difference that cannot be traced to one line",
  kinds: ["diverged"],
  claims: ({ evidence }) => evidence.cause === "other" && evidence.extension === undefined,
  verdict: (found) => ({
    harm: "slight",
    isSlightAs:
      "no unsupported syntax was found to explain the difference, which may come from a missing argument or program",
    shells: shellsThatPart(found),
    diagnosis: "This script does different things in different shells.",
    ...running(found.evidence),
    note: runNote(found.evidence),
    advice: "If the script needs arguments or variables, give it those in the config: args, env.",
  }),
};
