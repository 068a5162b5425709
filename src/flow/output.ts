import type { Word, WordPart } from "unbash";
import type { Program } from "../scripts/syntax/program.js";
import type { WriteSite } from "../scripts/syntax/sites.js";
import { type Located, scopeOf } from "../scripts/syntax/tree.js";
import { isEchoFlags, partsOf, UNKNOWN, wordsOf } from "../scripts/syntax/words.js";
import { once } from "../util/memoized.js";
import { canRun } from "./branches.js";
import { destinationsOf } from "./downstream.js";
import { originsOfPart } from "./origins.js";
import type { Origin } from "./stream.js";
import { takesAsData, type Use } from "./use.js";
import { valueOfWord } from "./values.js";
import { Walk } from "./walk.js";

// What an `echo` or a `printf` writes, and for whom.

/** An expansion that stands where a backslash would count, and whose value the code does not show. */
export interface Blank {
  readonly word: Word;
  readonly part: WordPart;
  origins(): readonly Origin[];
}

export interface WriteFacts {
  readonly program: Program;
  readonly site: WriteSite;
  /** Its arguments with `UNKNOWN` for what the code does not show, if they hold anything that shells may write differently. */
  readonly oddArguments: readonly string[] | undefined;
  readonly blanks: readonly Blank[];
  readonly uses: readonly Use[];
  /** A `value` is captured, or goes to a command that no table knows. Only a `person` reads stderr or the terminal. */
  readonly audience: "data" | "value" | "stdout" | "person";
}

const PLAIN_FORMAT = /^(?!-)(?:[^%\\]|%[s%]|\\[nrt\\])*$/;

function audienceOf(uses: readonly Use[]): WriteFacts["audience"] {
  if (uses.every(({ kind }) => kind === "message")) return "person";
  if (uses.some(takesAsData)) return "data";
  const isShown = ({ kind, isCaptured, isLabelled }: Use) =>
    kind === "message" || (kind === "output" && (!isCaptured || isLabelled));
  return uses.every(isShown) ? "stdout" : "value";
}

/** Of a function's several callers, one that gives an `echo` a backslash and takes the output as data. */
function oddCallOf(program: Program, at: Located, words: readonly Word[]) {
  const walk = new Walk(program);
  for (const frame of walk.framesOf(scopeOf(at), undefined)) {
    if (!wordsOf(frame.call.node).some(({ text }) => text.includes("\\")) || !canRun(walk, at, frame)) continue;
    const oddArguments = words.map((word) => valueOfWord(walk, { word, at, frame }));
    const uses = oddArguments.some((word) => word.includes("\\")) ? destinationsOf(walk, at, frame) : [];
    if (uses.some(takesAsData)) return { oddArguments, uses };
  }
  return undefined;
}

export function writeFacts(program: Program, site: WriteSite): WriteFacts {
  const walk = new Walk(program);
  const { at, command } = site;
  const words = wordsOf(at.node).slice(1, 33);
  const args = words.map((word) => valueOfWord(walk, { word, at, frame: undefined }));
  const all = [...(site.heldFlags ?? []), ...args];
  const formatAt = args[0] === "--" ? 1 : 0;
  const format = args[formatAt] ?? "";
  const isExpanded = (index: number) => command !== "printf" || index === formatAt || /%[-\d.]*b/.test(format);
  const isOdd =
    command !== "printf"
      ? (command === "echo" && isEchoFlags(all[0])) || args.some((word) => word.includes("\\"))
      : format !== UNKNOWN && !PLAIN_FORMAT.test(format);
  const blanks = words
    .filter((_, index) => isExpanded(index) && args[index]?.includes(UNKNOWN))
    .flatMap((word) => partsOf(word).map((part) => ({ word, part })))
    .filter(({ part }) => /^(Simple|Parameter|Command)Expansion$/.test(part.type))
    .map((blank) => ({ ...blank, origins: once(() => originsOfPart(walk, blank.part, at, undefined)) }));
  const call = !isOdd && command !== "printf" && blanks.length > 0 ? oddCallOf(program, at, words) : undefined;
  if (call) return { program, site, blanks, ...call, audience: "data" };
  const uses = destinationsOf(new Walk(program), at, undefined);
  return { program, site, oddArguments: isOdd ? all : undefined, blanks, uses, audience: audienceOf(uses) };
}
