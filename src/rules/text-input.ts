import { type CaptureFacts, factsAt } from "../flow/facts.js";
import { followsQuestion } from "../flow/prompts.js";
import { getsWhole, isCopy, isUnfamiliarFilter, takesAnyBytes, type Use } from "../flow/use.js";
import { rowFor } from "../knowledge/command.js";
import { CONSUMERS, DECODES_TEXT, RUNS_CODE } from "../knowledge/consumers.js";
import type { ReadSite } from "../scripts/syntax/sites.js";
import { ownAssignment } from "../scripts/syntax/words.js";
import { type Reason, reasonAt } from "./grounds.js";
import { type Case, type Harm, harmUnless, type Verdict } from "./pattern.js";
import { isAskedFor } from "./stdin.js";

// What a script does with its input can show that the input is text, in which no NUL or undecodable byte is valid.

const needsEveryByte = (use: Use) => takesAnyBytes(use) && !use.isChanged && !use.consumer?.takesText;

/** No valid input of a parser holds a NUL, unless the value is also kept or handed on. */
function whyOnlyParsed(uses: readonly Use[]): string | undefined {
  const isParser = ({ kind, name }: Use) =>
    kind === "parser" ||
    RUNS_CODE.test(name) ||
    (kind === "filter" && DECODES_TEXT.test(name)) ||
    (kind === "word" && rowFor(CONSUMERS, [name])?.kind === "parser");
  const parser = uses.find(isParser);
  const isKept = uses.some((use) => needsEveryByte(use) || isCopy(use));
  return parser && !isKept ? `the value goes to ${parser.name}, whose input is text` : undefined;
}

/** A number is text. So is a value that is only ever written among others, in a template or in a hook's list of words. */
function whyPartOfText(uses: readonly Use[]): string | undefined {
  if (uses.some(needsEveryByte)) return undefined;
  if (uses.some(({ role }) => role === "number")) return "the value is compared as a number";
  if (uses.some(({ isEdited }) => isEdited)) return "the script edits the value with a tool for lines of text";
  const isAmongOthers = uses.length > 0 && uses.every(({ kind, role }) => kind === "output" && role === "field");
  return isAmongOthers ? "the value is only written among other text" : undefined;
}

/** `read` takes lines. They are any bytes only to a script that copies them as they are. */
function whyLinesOfText({ variables, options, at, command }: ReadSite, uses: readonly Use[]): string | undefined {
  if (uses.some(needsEveryByte)) return undefined;
  if (variables.length > 1 || options.has("a")) return "the line is split into words, as text is";
  if (command === "read" && !options.has("r")) return "backslashes in the line are taken for escapes, as in text";
  const isExact = command === "mapfile" || ownAssignment(at.node, /^IFS$/) !== undefined;
  const isWorkedOn = ({ kind, isMatched, isChanged }: Use) =>
    isMatched || isChanged || /^(word|filter|parser)$/.test(kind);
  const isCopied = uses.some((use) => isCopy(use) && (isExact || getsWhole(use))) && !uses.some(isWorkedOn);
  return isCopied ? undefined : "the script uses the lines as text, as in a test, a pattern or a command's arguments";
}

export const whyTakesText = ({ site, uses }: CaptureFacts): string | undefined =>
  site.kind === "read" ? whyLinesOfText(site, uses()) : (whyOnlyParsed(uses()) ?? whyPartOfText(uses()));

/**
 * A script seems to take a value for text if it adds a newline for an unfamiliar program, copies it to the clipboard, or
 * puts it in a program's environment, which can hold no NUL.
 */
const isHandedOnAsText = (use: Use) =>
  (isUnfamiliarFilter(use) && use.addsNewline === true) ||
  use.role === "environment" ||
  (use.kind === "store" && use.consumer?.takesText === true);

/** Unlike `whyTakesText` this is only a sign, so the script is not called portable. */
function signOfText({ program, site, uses }: CaptureFacts): Reason | undefined {
  const isShownWithMore = (use: Use) => use.kind === "output" && !use.isCaptured && use.isJoined === true;
  if (site.kind === "read" && uses().length > 0 && uses().every(isShownWithMore))
    return reasonAt(program, site.at, "each line is only written out with other text beside it, as for a margin");
  const keeps = (use: Use) => needsEveryByte(use) || isCopy(use) || use.kind === "filter";
  if (site.kind !== "substitution" || uses().some((use) => keeps(use) && !isHandedOnAsText(use))) return undefined;
  const taker = uses().find(isHandedOnAsText);
  return taker
    ? reasonAt(program, taker.at, `the value is handed to ${taker.name || "a program"} as text`)
    : reasonAt(program, site.at, followsQuestion(site.at) && "it is the answer to a prompt");
}

/** Lessens the harm of bytes that are not text, where they come on a stdin that the script takes for text. */
export function harmUnlessText(
  found: Case<"captured" | "misread">,
  harm: Harm,
): Pick<Verdict, "harm" | "isSlightAs" | "against"> {
  if (!isAskedFor(found)) return { harm, against: [] };
  const facts = factsAt(found.program, found.evidence.site);
  const why = whyTakesText(facts);
  return { ...harmUnless(why, harm), against: why ? [] : [signOfText(facts)] };
}
