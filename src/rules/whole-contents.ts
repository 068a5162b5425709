import type { CaptureFacts, SiteInput } from "../flow/facts.js";
import { producerAt } from "../flow/files.js";
import type { Source } from "../flow/stream.js";
import { fileKey } from "../flow/symbols.js";
import { getsWhole, isConsumer, isSearch, takesAnyBytes, type Use } from "../flow/use.js";
import { type Spot, Walk } from "../flow/walk.js";
import { RUNS_CODE } from "../knowledge/consumers.js";
import type { Program } from "../scripts/syntax/program.js";
import { redirectsOf } from "../scripts/syntax/tree.js";
import { soleVariableIn, UNKNOWN } from "../scripts/syntax/words.js";
import { type Assumption, harmTo, type Reason, reasonAt } from "./grounds.js";
import { fileNameSays, givesAnything, nameSays } from "./reasons.js";
import { givenWords } from "./samples.js";

// A file, a download or stdin that a variable holds whole, on its way to something that needs all of it.

export const isContents = ({ kind }: Source): boolean => kind === "file" || kind === "download" || kind === "stdin";

/** Whether two words name one file: they are spelled alike in one function, or are parameters that were given such words. */
function isSameFile(program: Program, one: Spot, other: Spot): boolean {
  const [ones = [], others = []] = [one, other].map((spot) =>
    soleVariableIn(spot.word) === undefined ? [spot] : givenWords(new Walk(program), [spot]),
  );
  return ones.some(({ word, at }) =>
    others.some(
      (spot) => fileKey(spot.word) === fileKey(word) && (spot.at.scope === at.scope || !/\$\d/.test(fileKey(word))),
    ),
  );
}

/** What was read from a file is written over that same file. */
export const isRewriting = (program: Program, { kind, spot }: Source, use: Use): boolean =>
  kind === "file" &&
  use.kind === "file" &&
  !use.isCaptured &&
  !use.isCut &&
  spot !== undefined &&
  use.spot !== undefined &&
  redirectsOf(use.at).some(({ operator }) => operator === ">" || operator === ">|") &&
  isSameFile(program, spot, use.spot);

/** stdin that is sent on as a part of something larger is still meant to arrive whole. */
const getsAll = (use: Use, { kind }: Source) =>
  getsWhole(use) || (kind === "stdin" && !use.isChanged && isConsumer(use));

/** stdin goes on to the command that the script was given, as in a wrapper that tries it again. */
const isPassedOn = (use: Use, { kind }: Source) => kind === "stdin" && use.kind === "filter" && use.name === UNKNOWN;

/** A file is a copy of stdin, or is named as binary. Any other mostly keeps text, or one value. */
function isHarmed(use: Use, source: Source): boolean {
  const { kind } = source;
  if (use.kind === "file") return kind === "stdin" || producerAt(use.name) !== undefined;
  // A reply that a test compares is mostly a version or an id, and the other side has been cut in the same way.
  if (use.isInTest && source.isReply) return false;
  return takesAnyBytes(use) || isPassedOn(use, source);
}

/** Undefined where nothing takes the contents as data. `minds` says which uses notice the loss at all, and with `takesParts`
 * a filter may stand between. */
export function wayOfContents(
  { program, site, uses, isPrompt }: CaptureFacts,
  { source, filters }: SiteInput,
  { minds = () => true, takesParts = false }: { minds?: (use: Use) => boolean; takesParts?: boolean } = {},
): Omit<Assumption, "that"> | undefined {
  if (isPrompt || !isContents(source) || (filters.length > 0 && !takesParts)) return undefined;
  const takers = uses().filter(
    (use) =>
      (takesAnyBytes(use) || use.kind === "file" || isPassedOn(use, source)) && getsAll(use, source) && minds(use),
  );
  const harmed = takers.find((use) => isHarmed(use, source));
  const consumer = harmed ?? takers[0];
  if (!consumer) return undefined;
  const isOneLine =
    nameSays(program, site.at, "oneLine", consumer.variables ?? []) ?? fileNameSays(program, source, "oneLine");
  const runner = source.kind === "stdin" ? uses().find(({ name }) => RUNS_CODE.test(name)) : undefined;
  const isCode = runner && reasonAt(program, runner.at, `${runner.name} runs it as shell code, which is text`);
  return {
    source,
    consumer,
    gives: givesAnything(program, source),
    harms: harmTo(program, harmed),
    against: [source.kind === "stdin" ? undefined : isOneLine, isCode],
  };
}

/** Against bytes that are not text in a value: it is searched or compared, and then used with its last newline put back. */
export function isTakenAsLines({ program, site, uses }: CaptureFacts): Reason | undefined {
  const takers = uses().filter(takesAnyBytes);
  const isSearched = uses().some((use) => use.kind === "test" || isSearch(use));
  const isWholeAgain =
    takers.length > 0 && takers.every((use) => use.addsNewline && (isSearched || use.kind === "comparison"));
  return reasonAt(
    program,
    takers[0]?.at ?? site.at,
    isWholeAgain && "it is taken for lines of text, and its last newline is put back",
  );
}
