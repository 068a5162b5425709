import type { Command, Redirection, Word } from "unbash";
import { rowFor } from "../knowledge/command.js";
import { CONSUMERS, takesKeyAfter } from "../knowledge/consumers.js";
import { FILTERS } from "../knowledge/filters.js";
import { isPath } from "../knowledge/paths.js";
import { isWorded, WORDING } from "../knowledge/wording.js";
import {
  ancestorsOf,
  isPipedInto,
  type Located,
  nextInPipeline,
  ofType,
  redirectsOf,
  scopeOf,
} from "../scripts/syntax/tree.js";
import { commandsIn, descriptorOf, isFlagsOf, literalOf, nameOf, patternOf, wordsOf } from "../scripts/syntax/words.js";
import { flatMap } from "../util/lists.js";
import { memoized } from "../util/memoized.js";
import { canRun, framesReaching } from "./branches.js";
import { calleeOf } from "./callees.js";
import { commandLineOf } from "./command-line.js";
import { isSystemText, pathFrom } from "./files.js";
import { originsOfWord } from "./origins.js";
import { shiftAt } from "./parameters.js";
import { stepFor } from "./stream.js";
import type { Mention } from "./symbols.js";
import { amended, isConsumer, LOOP, MOST_USES, type Use } from "./use.js";
import { referentsOf, type Spot, valueOfWord } from "./values.js";
import type { Frame, Walk } from "./walk.js";

// Follows a value, or what a command writes, forward to where it ends.

function fileUse(walk: Walk, spot: Spot): Use {
  const name = pathFrom(valueOfWord(walk, spot));
  const kind = isPath("screen", name) ? "message" : isPath("systemText", name) ? "filter" : "file";
  return { kind, name, spot, at: spot.at };
}

function readsStdin(walk: Walk, at: Located<Command>, frame: Frame): boolean {
  const { argv } = commandLineOf(walk, at, frame);
  const filter = rowFor(FILTERS, argv);
  return filter ? stepFor(filter, argv, undefined).files.length === 0 : rowFor(CONSUMERS, argv) !== undefined;
}

/** A function that is used as a filter mostly starts a pipeline with the command that reads. */
function intakeOfFunction(walk: Walk, definition: Located, frame: Frame): Use[] {
  const readers = ofType(
    commandsIn(definition.node)
      .slice(0, 12)
      .flatMap((inner) => walk.locate(definition, inner) ?? []),
    "Command",
  ).filter((inner) => !isPipedInto(inner) && !inner.node.redirects.some((from) => descriptorOf(from) === 0));
  const intakeWhere = (isChosen: (reader: Located<Command>) => boolean) =>
    readers
      .filter((reader) => isChosen(reader) && canRun(walk, reader, frame))
      .flatMap((reader) => intakeOf(walk, reader, frame));
  const known = intakeWhere((reader) => readsStdin(walk, reader, frame));
  return known.length > 0 ? known : intakeWhere((reader) => calleeOf(walk, reader) !== undefined).filter(isConsumer);
}

function cleanedBy(argv: readonly string[]): Use["cleanedOf"] {
  const line = argv.join(" ");
  if (/^tr (-d )?\\0{1,3}( |$)/.test(line)) return "NULs";
  return /^tr (-(cd|dc) \[:print:\]|-d \[:cntrl:\])/.test(line) ? "control bytes" : undefined;
}

function intakeOfCommand(walk: Walk, at: Located<Command>, frame: Frame | undefined): Use[] {
  const { argv, spots } = commandLineOf(walk, at, frame);
  const [name = ""] = argv;
  const unknown: Use[] = [{ kind: "filter", name, at }];
  const definition = calleeOf(walk, at, name)?.definition;
  if (definition) {
    const uses = intakeOfFunction(walk, definition, { call: at, outer: frame });
    return uses.length > 0 ? uses : unknown;
  }
  const consumer = rowFor(CONSUMERS, argv);
  if (consumer) return [{ kind: consumer.kind, name, at, consumer }];
  const filter = rowFor(FILTERS, argv);
  if (!filter) return unknown;
  const onward = destinationsOf(walk, at, frame);
  if (!filter.copies)
    return amended(onward, (use) => ({
      isChanged: true,
      isEdited: use.isEdited || (filter.programs !== undefined && !filter.isBytewise),
      cleanedOf: use.cleanedOf ?? cleanedBy(argv),
    }));
  const files = name === "tee" ? spots.slice(1).filter((_, index) => !argv[index + 1]?.startsWith("-")) : [];
  return [...files.flatMap((spot) => (spot ? fileUse(walk, spot) : [])), ...onward];
}

/** What some code does with its stdin. */
export function intakeOf(walk: Walk, at: Located | undefined, frame: Frame | undefined): Use[] {
  if (!at) return [];
  const [command] = ofType([at], "Command");
  return command ? walk.step([], () => intakeOfCommand(walk, command, frame)) : [{ kind: "filter", name: LOOP, at }];
}

function redirectedUse(walk: Walk, at: Located, redirect: Redirection | undefined, frame: Frame | undefined) {
  if (redirect?.type !== "Redirect" || !redirect.target || redirect.target.text === "/dev/stdout") return undefined;
  if (redirect.operator !== ">&") return fileUse(walk, { word: redirect.target, at, frame });
  return { kind: /^[2-]$/.test(redirect.target.text) ? "message" : "output", name: "stdout", at } satisfies Use;
}

/** Where the output of `at` goes, unless that is wherever the output of the code around it goes. */
function ownDestinations(walk: Walk, at: Located, frame: Frame | undefined): Use[] | undefined {
  const { node, parent } = at;
  const redirect = redirectsOf(at).findLast((one) => descriptorOf(one) === 1);
  const redirected = redirectedUse(walk, at, redirect, frame);
  if (redirected) return [redirected];
  const next = nextInPipeline(at);
  if (next) return intakeOf(walk, walk.locate(at, next), frame);
  if (node.type === "ProcessSubstitution")
    return intakeOf(walk, parent?.node.type === "Redirect" ? parent.parent : parent, frame);
  if (node.type !== "CommandExpansion") return undefined;
  const uses = usesOfValue(walk, { at, pos: node.pos, end: node.end }, frame);
  return amended(uses.length > 0 ? uses : [{ kind: "word", name: "", at }], () => ({ isCaptured: true }));
}

/** Where the stdout of some code goes. */
export function destinationsOf(walk: Walk, from: Located, frame: Frame | undefined): Use[] {
  return walk.step<Use[]>([], () => {
    for (const at of [from, ...ancestorsOf(from)]) {
      const own = ownDestinations(walk, at, frame);
      if (own) return own;
      if (at.node.type !== "Function") continue;
      const frames = framesReaching(walk, from, walk.framesOf(at, frame));
      if (frames.length === 0) break;
      return frames.flatMap(({ call, outer }) => destinationsOf(walk, call, outer)).slice(0, MOST_USES);
    }
    return [{ kind: "output", name: "stdout", at: from }];
  });
}

/** What becomes of the value that `at` gives a variable. */
export function usesOfVariable(walk: Walk, name: string, at: Located, frame: Frame | undefined): Use[] {
  // A copy to another variable can lead far, so it must not use up the steps before the direct uses are seen.
  const isCopied = (mention: Mention) => Number(holderOf(mention.at)?.node.type === "Assignment");
  const mentions = walk.mentionsOf(name, at).toSorted((a, b) => isCopied(a) - isCopied(b));
  const own = flatMap(mentions, (mention) => {
    const known = scopeOf(mention.at) === scopeOf(at) ? frame : undefined;
    return canRun(walk, mention.at, known) ? usesOfValue(walk, mention, known) : [];
  });
  const { before } = walk.symbolsAt(at).definitions.around(name, scopeOf(at), at.start, 4);
  const reference = before.find(({ isReference }) => isReference);
  const passed = flatMap(reference?.words ?? [], (word) => usesOfNamed(walk, { word, at: reference?.at ?? at, frame }));
  return amended([...own, ...passed], ({ variables = [] }) => ({ variables: [name, ...variables] }));
}

/** What becomes of a value that is given to the variable which a word names, such as `"$1"` in `read -r "$1"`. */
export function usesOfNamed(walk: Walk, spot: Spot): Use[] {
  return flatMap(referentsOf(walk, spot), ({ name, at, frame }) => {
    if (at === spot.at && at.node.type === "Command") return walk.step([], () => usesOfVariable(walk, name, at, frame));
    const { after } = walk.symbolsAt(at).mentions.around(name, scopeOf(at), at.end - 1, 8);
    const uses = flatMap(after, (mention) => usesOfValue(walk, mention, frame));
    return amended(uses, ({ variables = [] }) => ({ variables: [name, ...variables] }));
  });
}

/** How an `echo`, a `print` or a `printf` writes one of its words. */
export const mannerOf = memoized((command: Command): Pick<Use, "isJoined" | "isLabelled" | "addsNewline"> => {
  const [name, ...all] = wordsOf(command).map((word) => patternOf(word));
  const isFormatted = name === "printf";
  const args = isFormatted && all[0] === "-v" ? all.slice(2) : all;
  const first = args.findIndex((word) => (isFormatted ? word !== "--" : !isFlagsOf(name, word)));
  const values = args.slice(Math.max(0, first));
  const isAlone = isFormatted ? values.length === 2 && /^%[sb](\\n)?$/.test(values[0] ?? "") : values.length === 1;
  const typed = values.join(" ").replace(new RegExp(WORDING.terminalCode.text, "g"), "");
  return {
    isJoined: !isAlone,
    isLabelled: isWorded("label", typed.replace(/\\./g, " ")),
    addsNewline: isFormatted ? /\\n$/.test(values[0] ?? "") : !args.slice(0, first).join().includes("n"),
  };
});

function usesOfPrinted(walk: Walk, at: Located<Command>, frame: Frame | undefined): Use[] {
  const { isJoined, isLabelled, addsNewline } = mannerOf(at.node);
  const [name, option, word] = wordsOf(at.node);
  if (name?.text === "print" && option?.text.startsWith("-u2")) return [{ kind: "message", name: "stderr", at }];
  const isKept = option?.text === "-v" && word !== undefined && name?.text !== "echo";
  return amended(isKept ? usesOfNamed(walk, { word, at, frame }) : destinationsOf(walk, at, frame), (use) => ({
    isJoined: use.isJoined || isJoined,
    isLabelled: use.isLabelled || isLabelled,
    addsNewline: isKept ? use.addsNewline || addsNewline : use.isCaptured ? use.addsNewline : addsNewline,
  }));
}

function usesOfParameter(walk: Walk, definition: Located, position: number, frame: Frame): Use[] {
  const { mentions, definitions } = walk.symbolsAt(definition);
  const shifts = definitions.around("@", definition, 0, 1).after.length > 0;
  const numbers = shifts ? Array.from({ length: Math.min(position, 9) }, (_, index) => index + 1) : [position];
  const own = flatMap([...numbers.map(String), "@", "*"], (name) =>
    mentions.around(name, definition, 0, 8).after.filter(({ at, start }) => {
      const shift = shifts ? (shiftAt(walk, at, start) ?? 0) : 0;
      return Number(name) ? Number(name) + shift === position : shift < position;
    }),
  );
  return flatMap(own, (mention) => (canRun(walk, mention.at, frame) ? usesOfValue(walk, mention, frame) : []));
}

const IS_ARITHMETIC = /^-(eq|ne|lt|le|gt|ge)$/;

function usesOfArgument(walk: Walk, at: Located<Command>, word: Word, frame: Frame | undefined): Use[] {
  const words = wordsOf(at.node);
  const index = words.indexOf(word);
  const name = nameOf(at.node) ?? (index > 0 ? commandLineOf(walk, at, frame).argv[0] : undefined) ?? "";
  const definition = index > 0 ? calleeOf(walk, at, name)?.definition : undefined;
  if (definition) return usesOfParameter(walk, definition, index, { call: at, outer: frame });
  if (/^(echo|printf?)$/.test(name)) return usesOfPrinted(walk, at, frame);
  if (takesKeyAfter(words[index - 1]?.text ?? "", patternOf(word))) return [{ kind: "word", name, at, role: "key" }];
  if (name !== "[" && name !== "test") return [{ kind: "word", name, at }];
  if ([-1, 1].some((step) => IS_ARITHMETIC.test(words[index + step]?.text ?? "")))
    return [{ kind: "test", name: "a test", at, role: "number" }];
  const side = [-1, 1].find((step) => /^[=!]?=$/.test(words[index + step]?.text ?? ""));
  const asksIfEmpty = /^-[nz]$/.test(words[index - 1]?.text ?? "");
  return asksIfEmpty ? [] : usesInTest(walk, at, side === undefined ? undefined : words[index + 2 * side]);
}

/** A pattern with words in it shows that the value is text. One such as `#*` or `?*` does not. */
const hasWords = (pattern: Word) => /[a-z]{2}/i.test(patternOf(pattern).replace(/\[:\w+:\]/g, ""));

/** A test for emptiness is no use of a value. A comparison with a file's contents uses it as data, unless that file is known text. */
function usesInTest(walk: Walk, at: Located, other: Word | undefined): Use[] {
  if (/^(""|'')$/.test(other?.text ?? "")) return [];
  const origins = other ? originsOfWord(walk, { word: other, at, frame: undefined }) : [];
  const isContents = origins.some(
    (one) => (one.kind === "file" || one.kind === "download") && !one.isPart && !one.reader && !isSystemText(one),
  );
  return isContents
    ? [{ kind: "comparison", name: "a comparison", at, isInTest: true }]
    : [
        {
          kind: "test",
          name: "a test",
          at,
          isMatched: other && hasWords(other),
          isCompared: literalOf(other) !== undefined,
          equals: other?.parts?.some(({ type }) => type === "Glob") ? undefined : literalOf(other),
        },
      ];
}

/** An assignment before a program's name, as in `DATA=$value tool`, hands the value to that program. */
function usesInEnvironment(walk: Walk, { node, parent }: Located): Use[] {
  // The assignments of `local` and `export` follow the name.
  if (parent?.node.type !== "Command" || (parent.node.name?.pos ?? 0) < node.end) return [];
  const name = nameOf(parent.node) ?? "";
  const isProgram = name !== "read" && !walk.functionNamed(name, parent);
  return isProgram ? [{ kind: "word", name, at: parent, role: "environment" }] : [];
}

type Extent = Omit<Mention, "start">;

/** What becomes of a value that stands in `holder`, and the word around it if that word is passed on. */
function usesIn(
  walk: Walk,
  holder: Located,
  { pos, end }: Extent,
  frame: Frame | undefined,
): [Use[], (Word | undefined)?] {
  const { node } = holder;
  const holds = (word: Word) => word.pos <= pos && end <= word.end;
  const test = (isMatched: boolean): Use[] => [
    { kind: "test", name: "a test", at: holder, isMatched, isCompared: true },
  ];
  switch (node.type) {
    case "Assignment":
      return [
        [...usesOfVariable(walk, node.name, holder, frame), ...usesInEnvironment(walk, holder)],
        node.value.type === "Word" ? node.value : undefined,
      ];
    case "HereString":
    case "HereDoc":
      return [
        amended(intakeOf(walk, holder.parent, frame), () => ({ addsNewline: true })),
        node.type === "HereString" ? node.target : undefined,
      ];
    case "TestUnary":
      return [/^-[nz]$/.test(node.operator) ? [] : [{ kind: "word", name: "", at: holder }]];
    case "TestBinary":
      return [
        node.operator === "=~" ? test(true) : usesInTest(walk, holder, holds(node.left) ? node.right : node.left),
      ];
    case "Case":
      return [test(node.items.some(({ pattern }) => pattern.some(hasWords)))];
    default: {
      const [command] = ofType([holder], "Command");
      const word = command && wordsOf(command.node).find(holds);
      return word ? [usesOfArgument(walk, command, word, frame), word] : [[{ kind: "word", name: "", at: holder }]];
    }
  }
}

/** How an expansion changes the value, as `${v%/}` does and `${v:-}` does not. */
function changeBy({ node }: Located): "cut" | "replaced" | undefined {
  const operation = node.type === "ParameterExpansion" ? (node.operation?.type ?? (node.prefix && "Slice")) : node.type;
  return operation === "Replace" ? "replaced" : operation === "Remove" || operation === "Slice" ? "cut" : undefined;
}

const IS_IN_A_WORD = /^(DoubleQuoted|\w+Expansion|Default|Remove|Replace|Slice|HereDocBody)$/;

const holderOf = (at: Located | undefined): Located | undefined =>
  at && IS_IN_A_WORD.test(at.node.type) ? holderOf(at.parent) : at;

/** What the text around a value says of it. */
function roleIn(text: string): Use["role"] {
  if (isWorded("credentialHeader", text)) return "header";
  return /\0[^\0]*\s[^\0]*\0/.test(text) ? "field" : undefined;
}

/** What becomes of one expansion or substitution. */
export function usesOfValue(walk: Walk, extent: Extent, frame: Frame | undefined): Use[] {
  const { at, pos, end } = extent;
  const holder = holderOf(at);
  if (at.node.type === "ParameterExpansion" && at.node.prefix === "#" && at.node.index)
    return [{ kind: "test", name: "a count", at, isJoined: true }];
  const [uses, word] = holder ? walk.step([[]], () => usesIn(walk, holder, extent, frame)) : [[]];
  const fillsWord = word && word.end - word.pos - (word.text.startsWith('"') ? 2 : 0) === end - pos;
  const template = holder?.node.type === "HereDoc" ? { value: "", parts: holder.node.body.parts } : undefined;
  const around = word && !fillsWord ? word : template;
  const [change, role] = [changeBy(at), around && roleIn(patternOf(around))];
  return amended(uses, (use) => ({
    isJoined: use.isJoined || (word ? !fillsWord : use.at !== holder),
    isChanged: use.isChanged || change !== undefined,
    isCut: use.isCut || change === "cut",
    role: use.role ?? role,
  }));
}
