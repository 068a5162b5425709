import { BASES } from "../config/rule-names.js";
import { mannerOf } from "../flow/downstream.js";
import type { Blank, WriteFacts } from "../flow/output.js";
import { isHidden } from "../flow/prompts.js";
import type { Origin } from "../flow/stream.js";
import { takesAnyBytes, takesAsData, type Use } from "../flow/use.js";
import type { Located } from "../scripts/syntax/tree.js";
import { partsOf, patternOf, patternOfPart, wordsOf } from "../scripts/syntax/words.js";
import { memoized } from "../util/memoized.js";
import { assuming, type Grounds, harmTo, type Reason, reasonAt } from "./grounds.js";
import { type CodeProbe, callOf, ESCAPES } from "./probe.js";
import { fileNameSays, givesAnything, nameSays } from "./reasons.js";
import { isContents } from "./whole-contents.js";

// A value from outside goes through `echo`, or a format, on its way to be used as data.

function whySecret({ program, site, uses }: WriteFacts, { variables = [], reader }: Origin): Reason | undefined {
  const isTyped = reader && reasonAt(program, reader, isHidden(reader) && "it is typed unseen, as a password is");
  return (
    isTyped ??
    (uses.every(({ kind }) => kind === "message")
      ? undefined
      : nameSays(program, site.at, "secret", variables.slice(0, 1)))
  );
}

/** Why backslashes are ordinary in a value that is all that a use gets. */
function whyOrdinary({ program }: WriteFacts, origin: Origin, use: Use): Reason | undefined {
  if (use.consumer?.takesJson)
    return reasonAt(program, use.at, "it is JSON, which writes quotes and line breaks with backslashes");
  if (use.kind === "cipher" || use.consumer?.takesSecret)
    return reasonAt(program, use.at, `what ${use.name} takes is a secret`);
  const isKept = (takesAnyBytes(use) || use.kind === "file") && !use.isChanged;
  return isKept && !origin.isPart && (origin.kind !== "download" || use.kind !== "file")
    ? givesAnything(program, origin)
    : undefined;
}

function asksForCommitMessage({ node }: Located): boolean {
  const words = node.type === "Command" ? wordsOf(node).map((word) => patternOf(word)) : [];
  return words.includes("log") && words.some((word) => /%[sbB]/.test(word));
}

/** A `%` is ordinary in prose and in whole contents, whatever text stands around them in the format. */
function groundsOfFormat({ program, site, uses }: WriteFacts, { word }: Blank, origin: Origin): Grounds | undefined {
  const [, format, ...values] = wordsOf(site.at.node);
  const consumer =
    site.command === "printf" && word === format && values.length === 0 ? uses.find(takesAsData) : undefined;
  const isMessage = origin.name === "git" && asksForCommitMessage(origin.at);
  const gives = origin.isPart
    ? reasonAt(program, origin.at, isMessage && "it is a commit message")
    : givesAnything(program, origin);
  if (!consumer || !gives) return undefined;
  return assuming(program, {
    that: (name) => `what ${name} gives holds a backslash or a %`,
    source: origin,
    consumer,
    gives,
    harms: harmTo(program, consumer),
    against: [
      nameSays(program, site.at, "oneLine", origin.variables?.slice(0, 1) ?? []),
      fileNameSays(program, consumer, "log"),
    ],
  });
}

function groundsOfOrigin(facts: WriteFacts, { word }: Blank, origin: Origin): Grounds | undefined {
  const { program, site, uses } = facts;
  const isAlone = !mannerOf(site.at.node).isJoined && partsOf(word).length === 1 && !origin.isEmbedded;
  const secret = whySecret(facts, origin);
  // What else is written to a file is mostly a name or a number.
  const isTaker = (use: Use) => takesAsData(use) && (use.kind !== "file" || (isContents(origin) && !origin.isPart));
  const isFormatFor = ({ kind, isCaptured }: Use) => site.command === "printf" && kind === "filter" && !isCaptured;
  const takers = uses.filter((use) =>
    secret ? takesAsData(use) || use.kind === "output" || isFormatFor(use) : isTaker(use),
  );
  const ordinary = takers.map((use) => (isAlone ? whyOrdinary(facts, origin, use) : undefined));
  const consumer = takers[ordinary.findIndex(Boolean)] ?? takers[0];
  if (!consumer || !(secret || isAlone)) return undefined;
  return assuming(program, {
    that: (name) => `what ${name} gives holds backslashes`,
    source: origin,
    consumer,
    gives: secret ?? ordinary.find(Boolean),
    harms: harmTo(program, consumer),
    against: [secret ? undefined : nameSays(program, site.at, "oneLine", origin.variables?.slice(0, 1) ?? [])],
  });
}

/** The call with `ESCAPES` in the blank that has the best grounds. */
export const callWithBackslashes = memoized((facts: WriteFacts): Omit<CodeProbe, "kind" | "shows"> | undefined => {
  // To follow a value back is slow, and most of what an `echo` writes is only shown.
  if (facts.site.command === "echo" && facts.audience === "person") return undefined;
  const candidates = facts.blanks.flatMap((blank) =>
    blank.origins().flatMap((origin) => {
      const grounds = groundsOfFormat(facts, blank, origin) ?? groundsOfOrigin(facts, blank, origin);
      return grounds ? [{ ...blank, grounds }] : [];
    }),
  );
  const [best] = candidates.sort((a, b) => BASES.indexOf(a.grounds.basis) - BASES.indexOf(b.grounds.basis));
  if (!best) return undefined;
  const filled = partsOf(best.word).map((part) => (part === best.part ? ESCAPES : patternOfPart(part)));
  const args = wordsOf(facts.site.at.node).map((word) => (word === best.word ? filled.join("") : patternOf(word)));
  return { ...callOf(facts.site, args.slice(1)), fixture: "backslashes", grounds: best.grounds };
});
