import { anywhereHolding } from "../../flow/vocabulary.js";
import { rowFor } from "../../knowledge/command.js";
import { CONSUMERS } from "../../knowledge/consumers.js";
import { assuming, reasonAt } from "../grounds.js";
import type { Pattern } from "../pattern.js";
import { HELD_NUL, isNotAllText, probeOfShape } from "./held-nul.js";

// A reply is rid of its control bytes only after it has been captured, so the script expects some in it.

const mayClean = anywhereHolding(/\\0+[\s'"]|\\0+$|\[:(print|cntrl):\]/);

export const cleaned: Pattern<"captured" | "misread"> = {
  ...HELD_NUL,
  name: "nul-byte/cleaned",
  finds: "a reply whose NULs are deleted only after it was captured",
  atCapture(facts, input) {
    const { program, site, uses } = facts;
    const { source, isText, filters } = input;
    if (isText || site.kind !== "substitution" || filters.length > 0 || !/^(command|download|file)$/.test(source.kind))
      return undefined;
    if (!mayClean(program)) return undefined;
    const isReply = source.isReply || rowFor(CONSUMERS, [source.name])?.kind === "store";
    const consumer = uses().find(({ cleanedOf }) => cleanedOf === "NULs" || (cleanedOf && isReply));
    if (!consumer) return undefined;
    const grounds = assuming(program, {
      that: isNotAllText,
      source,
      gives: reasonAt(program, consumer.at, `the script takes ${consumer.cleanedOf} out of it later`),
      harms: reasonAt(program, site.at, "they have to pass through a variable first"),
    });
    return probeOfShape(input, "decoded", grounds);
  },
};
