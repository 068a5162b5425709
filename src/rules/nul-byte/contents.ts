import type { CaptureFacts, SiteInput } from "../../flow/facts.js";
import { assuming, type Grounds } from "../grounds.js";
import type { Pattern } from "../pattern.js";
import { isTakenAsText, isTextFile } from "../reasons.js";
import { isTakenAsLines, wayOfContents } from "../whole-contents.js";
import { HELD_NUL, isNotAllText, probeOfShape } from "./held-nul.js";

// Whole contents that may be binary are captured, and then digested, encoded, compared or stored.

export function groundsOfBinary(facts: CaptureFacts, input: SiteInput): Grounds | undefined {
  const { program, uses } = facts;
  const way =
    input.isText || input.tracked?.isSure
      ? undefined
      : wayOfContents(facts, input, { takesParts: input.source.kind === "stdin" });
  if (!way) return undefined;
  const asText = [input.source, ...uses()].map((file) => isTextFile(program, file));
  const against = [
    ...(way.against ?? []),
    ...asText,
    isTakenAsText(program, uses()),
    input.source.kind === "stdin" ? undefined : isTakenAsLines(facts),
  ];
  return assuming(program, { ...way, that: isNotAllText, against });
}

export const contents: Pattern<"captured" | "misread"> = {
  ...HELD_NUL,
  name: "nul-byte/contents",
  finds: "a download or a file that is captured, and then hashed, encoded or compared",
  atCapture(facts, input) {
    const grounds = facts.site.kind === "substitution" ? groundsOfBinary(facts, input) : undefined;
    return grounds && probeOfShape(input, "binary", grounds);
  },
};
