import { BASES } from "../config/rule-names.js";
import { mannerOf } from "../flow/downstream.js";
import { factsAt } from "../flow/facts.js";
import type { Blank, WriteFacts } from "../flow/output.js";
import { isHidden } from "../flow/prompts.js";
import type { Origin } from "../flow/stream.js";
import { isCopy, takesAnyBytes, takesAsData, type Use } from "../flow/use.js";
import { isWorded } from "../knowledge/wording.js";
import type { Program } from "../scripts/syntax/program.js";
import { loopOf } from "../scripts/syntax/sites.js";
import { type Located, ofType } from "../scripts/syntax/tree.js";
import { partsOf, patternOf, patternOfCommand, patternOfPart, wordsOf } from "../scripts/syntax/words.js";
import { memoized } from "../util/memoized.js";
import { assuming, type Grounds, harmTo, type Reason, reasonAt } from "./grounds.js";
import { lacksFreeText } from "./json-text.js";
import { type CodeProbe, callOf, ESCAPES, MEASURED_LENGTH } from "./probe.js";
import { calledByRepository, fileNameSays, givesAnything, nameSays } from "./reasons.js";
import { isContents, isRewriting } from "./whole-contents.js";

// A value from outside goes through `echo`, or a format, on its way to be used as data.

function whySecret(
  { program, site, uses }: WriteFacts,
  { variables = [], reader, producer }: Origin,
): Reason | undefined {
  // Nobody has chosen a password that is made from random bytes.
  if (producer?.shape === "random") return undefined;
  const isTyped = reader && reasonAt(program, reader, isHidden(reader) && "it is typed unseen, as a password is");
  return (
    isTyped ??
    (uses.every(({ kind }) => kind === "message")
      ? undefined
      : nameSays(program, site.at, "secret", variables.slice(0, 1)))
  );
}

const readsByCommand = memoized(
  ({ sites }: Program) =>
    new Map(sites.flatMap((site) => (site.kind === "read" ? [[site.at.node, site] as const] : []))),
);

/** A person typed it at a prompt, or it is one line of stdin. So it is a word or two, and no contents. */
function isAnswer(program: Program, { kind, reader }: Origin): boolean {
  const site = reader && readsByCommand(program).get(reader.node);
  return site !== undefined && (factsAt(program, site).isPrompt || (kind === "stdin" && !loopOf(site)));
}

/** Why backslashes are ordinary in a value that is all that a use gets. */
function whyOrdinary({ program }: WriteFacts, origin: Origin, use: Use): Reason | undefined {
  if (use.consumer?.takesJson)
    return reasonAt(program, use.at, "it is JSON, which writes quotes and line breaks with backslashes");
  if (use.kind === "cipher" || use.consumer?.takesSecret)
    return reasonAt(program, use.at, `what ${use.name} takes is a secret`);
  // What one `read` has taken from a file is a single value, such as a counter.
  if (isRewriting(program, origin, use) && !origin.reader)
    return reasonAt(program, use.at, "a whole file is rewritten in place");
  const isKept = (takesAnyBytes(use) || use.kind === "file") && !use.isChanged;
  // A page that is saved, or copied for a person, is not known to be JSON.
  const isPage =
    origin.kind === "download" && (use.kind === "file" || (use.kind === "store" && use.consumer?.takesText));
  return isKept && !origin.isPart && !isAnswer(program, origin) && !isPage ? givesAnything(program, origin) : undefined;
}

function asksForCommitMessage({ node }: Located): boolean {
  const words = node.type === "Command" ? wordsOf(node).map((word) => patternOf(word)) : [];
  return words.includes("log") && words.some((word) => /%[sbB]/.test(word));
}

/** Whether a group of the nearest regular expression before, as in `${BASH_REMATCH[2]}`, takes any text. */
function isOpenGroup({ program, site }: WriteFacts, { part }: Blank): boolean {
  const index = part.type === "ParameterExpansion" && part.parameter === "BASH_REMATCH" ? Number(part.index?.text) : 0;
  const tests = index > 0 ? ofType(program.fileOf(site).syntax.nodes, "TestBinary") : [];
  const test = tests.findLast(
    ({ node, scope, start }) => node.operator === "=~" && scope === site.at.scope && start < site.offset,
  );
  return /^(\.|\[\^[^\]\\%]*\])[*+]\)/.test(test?.node.right.text.split(/(?<!\\)\(/)[index] ?? "");
}

function whyAnyText(facts: WriteFacts, blank: Blank, origin: Origin): Reason | undefined {
  const { program, site } = facts;
  const because = (text: string | false) => reasonAt(program, origin.at, text);
  if (isOpenGroup(facts, blank)) return reasonAt(program, site.at, "the regular expression lets any text through");
  if (origin.kind === "argument") return because(!origin.at.scope && !origin.isPart && "the user passes this text");
  if (!origin.isPart) return givesAnything(program, origin);
  return because(origin.name === "git" && asksForCommitMessage(origin.at) && "it is a commit message");
}

/** A `%` is ordinary in prose and in whole contents, whatever text stands around them in the format. */
function groundsOfFormat(facts: WriteFacts, blank: Blank, origin: Origin): Grounds | undefined {
  const { program, site, uses } = facts;
  const [, format, ...values] = wordsOf(site.at.node);
  if (site.command !== "printf" || blank.word !== format || values.length > 0) return undefined;
  // A function that returns a value in this way has no other text in its format.
  const isReturned = (use: Use) =>
    use.isCaptured && use.kind !== "message" && origin.kind !== "argument" && /^\0(\\n)?$/.test(patternOf(format));
  const consumer = uses.find(takesAsData) ?? uses.find(isReturned);
  const gives = consumer && whyAnyText(facts, blank, origin);
  if (!consumer || !gives) return undefined;
  const isArgument = origin.kind === "argument";
  const names = origin.variables?.slice(0, isArgument ? undefined : 1) ?? [];
  return assuming(program, {
    that: (name) => `what ${name} gives holds a backslash or a %`,
    source: origin,
    consumer,
    gives,
    harms: harmTo(program, consumer),
    against: [
      nameSays(program, site.at, "oneLine", names),
      fileNameSays(program, consumer, "log"),
      ...(isArgument ? [nameSays(program, site.at, "plain", names), calledByRepository(program)] : []),
    ],
  });
}

/** A line that `read -r` took care to keep is written out again, with no other value beside it than a number or a margin. */
function copyOfLine({ site, uses, blanks }: WriteFacts, blank: Blank, origin: Origin) {
  const { kind, reader, isPart, isEmbedded, isDoubtful } = origin;
  const isRaw = reader && wordsOf(reader.node).some(({ text }) => /^-\w*r/.test(text));
  if (!isRaw || kind !== "stdin" || isPart || isEmbedded || isDoubtful || mannerOf(site.at.node).isLabelled)
    return undefined;
  const isAlone = blanks.every((other) => other === blank) && !patternOf(blank.word).includes("\\");
  // Another descriptor, as in `>&3`, leads as often to a log or the screen.
  const isAside = site.at.node.redirects.some(({ operator }) => operator === ">&");
  return isAlone && !isAside ? uses.find((use) => isCopy(use) && !use.isCaptured) : undefined;
}

/** The last variable that held a value, other than a parameter such as `$2`. */
const nearestNameOf = ({ variables = [] }: Origin) => variables.filter((name) => /^[A-Za-z_]/.test(name)).slice(0, 1);

/** Against a password of any kind: a script that leaves one from its environment unquoted is only given plain words. */
const isTakenForOneWord = ({ program, site }: WriteFacts, { word, part }: Blank, { kind }: Origin) =>
  reasonAt(
    program,
    site.at,
    kind === "setting" && word.parts?.includes(part) && "it is a setting that the script does not even quote",
  );

function groundsOfOrigin(facts: WriteFacts, blank: Blank, origin: Origin): Grounds | undefined {
  const { program, site, uses } = facts;
  const isAlone = !mannerOf(site.at.node).isJoined && partsOf(blank.word).length === 1 && !origin.isEmbedded;
  const secret = whySecret(facts, origin);
  // What else is written to a file is mostly a name or a number.
  const isTaker = (use: Use) =>
    takesAsData(use) &&
    (use.kind !== "file" || (isContents(origin) && !origin.isPart) || isRewriting(program, origin, use));
  const isFormatFor = ({ kind, isCaptured }: Use) => site.command === "printf" && kind === "filter" && !isCaptured;
  const text = patternOfCommand(site.at.node);
  const isHandedOut = ({ kind }: Use) =>
    kind === "output" && !isWorded("remark", text) && !isWorded("terminalCode", text);
  const takers = uses.filter((use) =>
    secret ? takesAsData(use) || isHandedOut(use) || isFormatFor(use) : isTaker(use),
  );
  const ordinary = takers.map((use) => (isAlone ? whyOrdinary(facts, origin, use) : undefined));
  const copy = isAnswer(program, origin) ? undefined : copyOfLine(facts, blank, origin);
  const consumer = takers[ordinary.findIndex(Boolean)] ?? copy ?? takers[0];
  if (!consumer || !(secret || isAlone || copy)) return undefined;
  return assuming(program, {
    that: (name) => `what ${name} gives holds backslashes`,
    source: origin,
    consumer,
    gives: secret ?? ordinary.find(Boolean) ?? (copy && givesAnything(program, origin)),
    harms: harmTo(program, consumer),
    against: [
      lacksFreeText(program, origin, consumer),
      secret ? isTakenForOneWord(facts, blank, origin) : nameSays(program, site.at, "oneLine", nearestNameOf(origin)),
    ],
  });
}

/** The call with `ESCAPES` in the blank that has the best grounds. */
export const callWithBackslashes = memoized((facts: WriteFacts): Omit<CodeProbe, "kind" | "shows"> | undefined => {
  // To follow a value back is slow, and most of what an `echo` writes is only shown.
  if (facts.site.command !== "printf" && facts.audience === "person") return undefined;
  const candidates = facts.blanks.flatMap((blank) =>
    blank.origins().flatMap((origin) => {
      const grounds = groundsOfFormat(facts, blank, origin) ?? groundsOfOrigin(facts, blank, origin);
      return grounds ? [{ ...blank, grounds }] : [];
    }),
  );
  const [best] = candidates.sort((a, b) => BASES.indexOf(a.grounds.basis) - BASES.indexOf(b.grounds.basis));
  if (!best) return undefined;
  const whole = partsOf(best.word)
    .map((part) => (part === best.part ? ESCAPES : patternOfPart(part)))
    .join("");
  // A probe takes only the start of a long word, and the sample must be in that.
  const filled = whole.slice(Math.max(0, whole.indexOf(ESCAPES) + ESCAPES.length - MEASURED_LENGTH));
  const args = wordsOf(facts.site.at.node).map((word) => (word === best.word ? filled : patternOf(word)));
  return {
    ...callOf(facts.site, [...(facts.site.heldFlags ?? []), ...args.slice(1)]),
    fixture: "backslashes",
    grounds: best.grounds,
  };
});
