import { type CaptureFacts, factsAt } from "../../flow/facts.js";
import { followsQuestion } from "../../flow/prompts.js";
import { getsWhole, isCopy, takesAnyBytes, type Use } from "../../flow/use.js";
import { rowFor } from "../../knowledge/command.js";
import { CONSUMERS, DECODES_TEXT, RUNS_CODE } from "../../knowledge/consumers.js";
import type { ReadSite } from "../../scripts/syntax/sites.js";
import { ownAssignment } from "../../scripts/syntax/words.js";
import { hasNul, toBytes } from "../../util/bytes.js";
import { type Reason, reasonAt } from "../grounds.js";
import { type Case, harmUnless, type Pattern } from "../pattern.js";
import { probeOf } from "../probe.js";
import { groundsOfStdin, isAskedFor } from "../stdin.js";
import { HELD_NUL, holdsNuls, verdictOnNul } from "./held-nul.js";

// A run brought a fixture's NUL to the site.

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

/** A script that adds a newline for an unfamiliar program, or copies to the clipboard, seems to take the value for text. */
function isHandedOnAsText({ kind, name, addsNewline, consumer }: Use): boolean {
  const isUnfamiliar = kind === "filter" && !/^(a loop|[ef]?grep)$/.test(name);
  return (isUnfamiliar && addsNewline === true) || (kind === "store" && consumer?.takesText === true);
}

/** Against bytes that are not text on stdin. Unlike `whyText` it is only a sign, so the script is not called portable. */
export function seemsToTakeText(found: Case<"captured" | "misread">): Reason | undefined {
  const {
    program,
    evidence: { site },
  } = found;
  const uses = isAskedFor(found) && site.kind === "substitution" ? factsAt(program, site).uses() : undefined;
  const keeps = (use: Use) => needsEveryByte(use) || isCopy(use) || use.kind === "filter";
  if (!uses || uses.some((use) => keeps(use) && !isHandedOnAsText(use))) return undefined;
  const taker = uses.find(isHandedOnAsText);
  return taker
    ? reasonAt(program, taker.at, `the value is handed to ${taker.name || "a program"} as text`)
    : reasonAt(program, site.at, followsQuestion(site.at) && "it is the answer to a prompt");
}

/** Why the input that a script asks for is text, so that bytes which are not would be no valid input. */
export function whyText(found: Case<"captured" | "misread">): string | undefined {
  return isAskedFor(found) ? whyTakesText(factsAt(found.program, found.evidence.site)) : undefined;
}

export const input: Pattern<"captured" | "misread"> = {
  ...HELD_NUL,
  name: "nul-byte/input",
  finds: "a NUL on the stdin that the script reads, or in the input that your settings give it",
  atCapture(facts, stream) {
    const grounds = holdsNuls(facts) ? groundsOfStdin(facts, stream) : undefined;
    const probe = grounds && probeOf("nul", stream, [{ name: "nul-middle", bytes: toBytes("ab\0cd\n"), grounds }]);
    return probe && { ...probe, standsInForRun: true };
  },
  claims: ({ evidence, bytesAre }) => hasNul(evidence.input) && bytesAre !== "own",
  verdict(found) {
    const verdict = verdictOnNul(found);
    return "dismissedAs" in verdict
      ? verdict
      : {
          ...verdict,
          ...harmUnless(whyText(found) ?? verdict.isSlightAs, verdict.harm),
          against: [seemsToTakeText(found)],
        };
  },
};
