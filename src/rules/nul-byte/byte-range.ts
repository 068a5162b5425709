import type { HolderFacts, Inflow } from "../../flow/facts.js";
import { takesAnyBytes, type Use } from "../../flow/use.js";
import { loopOf } from "../../syntax/sites.js";
import { assuming, harmTo, reasonAt } from "../grounds.js";
import type { Pattern } from "../pattern.js";
import { isTakenAsText, isTextFile } from "../reasons.js";
import { HELD_NUL, holdsNuls, isNotAllText, probeOfShape } from "./held-nul.js";

// Bytes are taken by their position, or searched for with `grep -a`, as is done with a file that is not text.

/** In a loop, `read -n` only keeps a line from being too long. */
function countsBytes({ site }: HolderFacts): boolean {
  if (site.kind !== "read") return false;
  return site.options.has("N") || (site.options.has("n") && (!loopOf(site) || site.options.get("n") === "1"));
}

const isSearch = ({ filters: [first] }: Inflow) => first?.row.isBytewise === true && first.row.programs !== undefined;

function isContents(inflow: Inflow): boolean {
  const { kind } = inflow.source;
  return (
    kind === "file" ||
    (kind === "stdin" && (inflow.isStored === true || inflow.source.isDoubtful === true)) ||
    (kind === "download" && isSearch(inflow))
  );
}

export const byteRange: Pattern<"captured" | "misread"> = {
  ...HELD_NUL,
  name: "nul-byte/byte-range",
  atHolder(facts, inflow) {
    const { program, site, uses } = facts;
    const { source, filters, isText, tracked } = inflow;
    const taker = filters[0]?.row.isBytewise ? filters[0].argv[0] : countsBytes(facts) ? "read" : undefined;
    if (!taker || isText || tracked?.isSure || !isContents(inflow) || !holdsNuls(facts)) return undefined;
    // The start of a text is cut off to be shown or sent. What a search finds in binary data is used in any way.
    const isHarmed = (use: Use) =>
      takesAnyBytes(use) || use.isCompared || (isSearch(inflow) && site.kind !== "read" && use.kind !== "message");
    const consumer = uses().find(isHarmed);
    const how = isSearch(inflow) ? "is told to search what is not text" : "takes a range of bytes";
    const grounds = assuming(program, {
      that: isNotAllText,
      source,
      consumer,
      gives: reasonAt(program, site.at, `${taker} ${how}`),
      harms: harmTo(program, consumer),
      against: [isTextFile(program, source), isTakenAsText(program, uses())],
    });
    return probeOfShape(inflow, "binary", grounds);
  },
};
