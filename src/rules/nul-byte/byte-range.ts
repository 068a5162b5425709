import type { CaptureFacts, SiteInput } from "../../flow/facts.js";
import { sliceBy } from "../../flow/slices.js";
import { takesAnyBytes, type Use } from "../../flow/use.js";
import { argumentsOf } from "../../knowledge/command.js";
import { loopOf } from "../../scripts/syntax/sites.js";
import { assuming, harmTo, type Reason, reasonAt } from "../grounds.js";
import type { Pattern } from "../pattern.js";
import { fileNameSays, isTakenAsText, isTextFile } from "../reasons.js";
import { HELD_NUL, holdsNuls, isNotAllText, probeOfShape } from "./held-nul.js";

// Bytes are taken by their position, or searched for with `grep -a`, as is done with a file that is not text.

/** In a loop, `read -n` only keeps a line from being too long. */
function countsBytes({ site }: CaptureFacts): boolean {
  if (site.kind !== "read") return false;
  return site.options.has("N") || (site.options.has("n") && (!loopOf(site) || site.options.get("n") === "1"));
}

const isSearch = ({ filters: [first] }: SiteInput) =>
  first?.row.isBytewise === true && first.row.programs !== undefined;

/** `grep -a` alone is often a habit, for a log with a stray byte. To ask for offsets, or for parts of lines, is to search bytes. */
const picksBytes = ({ filters: [first] }: SiteInput) =>
  first !== undefined &&
  (argumentsOf(first.argv, first.row).has("o only-matching b byte-offset") || first.hidesOptions?.());

function isContents(input: SiteInput): boolean {
  const { kind } = input.source;
  return (
    kind === "file" ||
    (kind === "stdin" && (input.isStored === true || input.source.isDoubtful === true)) ||
    (kind === "download" && isSearch(input))
  );
}

/** Bytes that have lost a NUL are too few to equal a signature as long as they were, so the answer is right either way. */
function isWholeSignature({ source, filters }: SiteInput, { equals, isChanged }: Use): boolean {
  const [only, ...others] = filters;
  const slice = only && others.length === 0 ? sliceBy(only) : undefined;
  // bash complains of NULs all the same. They are usual further in a file, and in what a filter is given.
  const length = source.kind === "file" && slice?.isAtStart && slice.length;
  if (equals === undefined || isChanged) return false;
  // The parser gives the bytes of `$'\xef\xbb\xbf'` as the one character that they spell.
  return equals.length === length || (/[^\0-\xff]/.test(equals) && Buffer.byteLength(equals) === length);
}

/** `read` passes over a NUL without a warning, and a signature is found all the same. A range of stdin is often text. */
const mindsComparison = ({ site }: CaptureFacts, { source }: SiteInput, { isCompared, equals }: Use) =>
  site.kind !== "read" && (source.kind === "stdin" ? equals !== undefined : isCompared);

/** No signature or header that a script compares is this long. */
const LEAST_SIZE_LIMIT = 1024;

/** Against binary data: `head -c 16384` only keeps a text from being too long, unless its bytes are then hashed or encoded. */
function isSizeLimit({ program, site, uses }: CaptureFacts, { filters: [first] }: SiteInput): Reason | undefined {
  const slice = first && sliceBy(first);
  const isLimit = slice?.isAtStart && (slice.length ?? 0) >= LEAST_SIZE_LIMIT && !uses().some(takesAnyBytes);
  return reasonAt(program, site.at, isLimit && "so long a range is a limit on the size of a text");
}

export const byteRange: Pattern<"captured" | "misread"> = {
  ...HELD_NUL,
  name: "nul-byte/byte-range",
  finds: "some bytes of a file, from head -c or dd, that are used as data",
  atCapture(facts, input) {
    const { program, site, uses } = facts;
    const { source, filters, isText, tracked } = input;
    const taker = filters[0]?.row.isBytewise ? filters[0].argv[0] : countsBytes(facts) ? "read" : undefined;
    if (!taker || isText || tracked?.isSure || !isContents(input) || !holdsNuls(facts)) return undefined;
    // The start of a text is cut off to be shown or sent. What a search finds in binary data is used in any way.
    const isHarmed = (use: Use) =>
      takesAnyBytes(use) ||
      (mindsComparison(facts, input, use) && !isWholeSignature(input, use)) ||
      (isSearch(input) && picksBytes(input) && site.kind !== "read" && use.kind !== "message");
    const consumer = uses().find(isHarmed);
    const how = isSearch(input) ? "is told to search what is not text" : "takes a range of bytes";
    const grounds = assuming(program, {
      that: isNotAllText,
      source,
      consumer,
      gives: reasonAt(program, site.at, `${taker} ${how}`),
      harms: harmTo(program, consumer),
      against: [
        isTextFile(program, source),
        isTakenAsText(program, uses()),
        isSizeLimit(facts, input),
        isSearch(input) ? fileNameSays(program, source, "log") : undefined,
      ],
    });
    return probeOfShape(input, "binary", grounds);
  },
};
