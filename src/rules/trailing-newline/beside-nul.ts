import { isUtf8 } from "node:buffer";
import { hasNul, trailingNewlines } from "../../util/bytes.js";
import { counted } from "../../util/lists.js";
import { showBytes } from "../../util/show.js";
import type { Outcome } from "../evidence.js";
import type { Pattern } from "../pattern.js";
import { harmUnlessText } from "../text-input.js";

// After a NUL, shells disagree on which newlines are trailing.

function leftWith({ bytes }: Outcome): string {
  const count = trailingNewlines(bytes);
  return `hold(s) ${showBytes(bytes)}, with ${count === 0 ? "no trailing newline" : counted(count, "trailing newline")}`;
}

export const besideNul: Pattern<"captured"> = {
  name: "trailing-newline/beside-nul",
  finds: "newlines next to a NUL, which shells strip differently",
  kinds: ["captured"],
  // Where a shell stops at an undecodable byte, the newline is only the symptom.
  claims: ({ evidence: { input, outcomes } }) =>
    hasNul(input) && isUtf8(input) && new Set(outcomes.map(({ bytes }) => trailingNewlines(bytes))).size > 1,
  verdict: (found) => ({
    ...harmUnlessText(found, "corrupted"),
    shells: "all",
    diagnosis: "Shells strip different newlines from this value, because it holds a NUL.",
    given: `Given ${showBytes(found.evidence.input)}`,
    behaviour: leftWith,
    advice: "Fix the nul-byte finding on this line, and this one goes too.",
  }),
};
