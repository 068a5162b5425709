import type { HolderFacts, Inflow } from "../../flow/facts.js";
import { assuming, type Grounds } from "../grounds.js";
import type { Pattern } from "../pattern.js";
import { isTakenAsText, isTextFile } from "../reasons.js";
import { wayOfContents } from "../whole-contents.js";
import { HELD_NUL, isNotAllText, probeOfShape } from "./held-nul.js";

// Whole contents that may be binary are captured, and then digested, encoded, compared or stored.

export function groundsOfBinary(facts: HolderFacts, inflow: Inflow): Grounds | undefined {
  const { program, uses } = facts;
  const way =
    inflow.isText || inflow.tracked?.isSure
      ? undefined
      : wayOfContents(facts, inflow, { takesParts: inflow.source.kind === "stdin" });
  if (!way) return undefined;
  const asText = [inflow.source, ...uses()].map((file) => isTextFile(program, file));
  const against = [...(way.against ?? []), ...asText, isTakenAsText(program, uses())];
  return assuming(program, { ...way, that: isNotAllText, against });
}

export const contents: Pattern<"captured" | "misread"> = {
  ...HELD_NUL,
  name: "nul-byte/contents",
  atHolder(facts, inflow) {
    const grounds = facts.site.kind === "substitution" ? groundsOfBinary(facts, inflow) : undefined;
    return grounds && probeOfShape(inflow, "binary", grounds);
  },
};
