import type { CaptureFacts } from "../../flow/facts.js";
import { outputHeldIn } from "../../flow/held-output.js";
import { decodedBy } from "../../flow/stdin.js";
import type { Source } from "../../flow/stream.js";
import { isCopy, takesAnyBytes, type Use } from "../../flow/use.js";
import { Walk } from "../../flow/walk.js";
import { functionOf } from "../../scripts/syntax/tree.js";
import { UNKNOWN } from "../../scripts/syntax/words.js";
import { assuming, harmTo, type Reason, reasonAt } from "../grounds.js";
import type { Pattern } from "../pattern.js";
import { givesAnything, isTakenAsText, nameSays } from "../reasons.js";
import { HELD_NUL, holdsNuls, isNotAllText, probeOfShape } from "./held-nul.js";

// The output of a decoder or an unpacker. Most of what is in base64 is text, so something more must say that it is not.

const needsBytes = (use: Use) =>
  use.role === "key" || (takesAnyBytes(use) && use.kind !== "store" && !use.consumer?.takesText);

/** Against bytes that are not text: the script decodes what it has encoded itself, from text. */
function isOwnText({ program }: CaptureFacts, { input }: Source): Reason | undefined {
  const walk = new Walk(program);
  const streams = (input?.() ?? []).flatMap((stream) => [
    stream,
    ...(stream.source.words ?? []).flatMap((spot) => outputHeldIn(walk, spot)),
  ]);
  const encoders = streams.flatMap(({ source }) => (source.encoded ? [source] : []));
  const takesText = ({ encoded, argv = [] }: Source) =>
    !argv.some((word) => word.includes("/") || word.includes(UNKNOWN)) &&
    encoded?.().every(({ source }) => source.kind === "text");
  const [first] = encoders;
  return (
    first && reasonAt(program, first.at, encoders.every(takesText) && "the script has encoded it itself, from text")
  );
}

/** Against bytes that are not text. Hex is not how text is sent, so there a match shows only that a part of it is text. */
function isSearchedForWords({ program, uses }: CaptureFacts, { producer }: Source): Reason | undefined {
  if (producer?.decodes === "hex") return undefined;
  const test = uses().find(({ isMatched, isCaptured, equals }) => isMatched && !isCaptured && equals === undefined);
  return test && reasonAt(program, test.at, "the script looks for words in it, as in text");
}

/** A function that decodes hex for its callers gives each what that one has encoded, and some have encoded text. */
const isShared = ({ site }: CaptureFacts, { at }: Source) =>
  functionOf(at) !== undefined && functionOf(at) !== functionOf(site.at);

function whyBytes(facts: CaptureFacts, source: Source): Reason | undefined {
  const { program, site, uses } = facts;
  const isKept = (use: Use) => needsBytes(use) || use.kind === "file";
  if (source.producer?.decodes === "hex" && (!isShared(facts, source) || uses().some(isKept)))
    return reasonAt(program, source.at, "hex stands for bytes, and not for text");
  const stdin = decodedBy(source).find(({ kind, isDoubtful }) => kind === "stdin" && !isDoubtful);
  if (stdin && uses().some((use) => needsBytes(use) || isCopy(use))) return givesAnything(program, stdin);
  // Text is put back into base64 as often as bytes are.
  const isDumped = uses().some((use) => needsBytes(use) && !use.addsNewline && !/base64$/.test(use.name));
  const variables = uses().flatMap((use) => use.variables?.slice(0, 1) ?? []);
  return (
    reasonAt(program, source.at, isDumped && `${source.name} gives back whatever bytes were encoded`) ??
    nameSays(program, site.at, "rawBytes", variables)
  );
}

export const decoded: Pattern<"captured" | "misread"> = {
  ...HELD_NUL,
  name: "nul-byte/decoded",
  finds: "a decoder's output that is used as bytes",
  atCapture(facts, input) {
    const { program, uses } = facts;
    const { source } = input;
    if (!source.producer?.decodes || !holdsNuls(facts)) return undefined;
    const consumer = uses().find(needsBytes) ?? uses().find(({ kind }) => kind !== "message");
    const grounds = assuming(program, {
      that: isNotAllText,
      source,
      consumer,
      gives: whyBytes(facts, source),
      harms: harmTo(program, consumer),
      against: [isTakenAsText(program, uses()), isOwnText(facts, source), isSearchedForWords(facts, source)],
    });
    return probeOfShape(input, source.producer.shape, grounds);
  },
};
