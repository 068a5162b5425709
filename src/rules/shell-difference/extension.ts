import { harmUnless, type Pattern, shellsThatPart } from "../pattern.js";
import { runNote, running } from "../phrases.js";

// The shells part at code that POSIX does not have, which one of them rejects or takes in another way.

const ADVICE = "Use only POSIX features here, or name the shell that the script needs in its shebang.";

export const extension: Pattern<"diverged"> = {
  name: "shell-difference/extension",
  finds: "a line that a common shell rejects, or expands differently",
  kinds: ["diverged"],
  claims: ({ evidence }) => evidence.cause === "other" && evidence.extension !== undefined,
  verdict(found) {
    const { evidence } = found;
    const shells = shellsThatPart(found);
    return {
      ...harmUnless(
        shells === "rare" && "bash, dash and busybox agree, and only a less common shell differs",
        "changed",
      ),
      shells,
      diagnosis: `Some of the shells that can run this script do not support ${evidence.extension}.`,
      ...running(evidence),
      note: runNote(evidence),
      advice: ADVICE,
    };
  },
};
