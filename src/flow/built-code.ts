import path from "node:path";
import type { Command, HereDoc, Word } from "unbash";
import { unwrapped } from "../knowledge/wrappers.js";
import type { Program } from "../scripts/syntax/program.js";
import type { Place } from "../scripts/syntax/sites.js";
import type { SourceFile } from "../scripts/syntax/source-file.js";
import { type Located, nodesOfCode, ofType } from "../scripts/syntax/tree.js";
import { isUnused } from "../scripts/syntax/unused.js";
import { nameOf, patternOf, UNKNOWN, wordsOf } from "../scripts/syntax/words.js";
import { memoized } from "../util/memoized.js";
import { perPlace } from "./libraries.js";
import { valuesOf } from "./values.js";
import { Walk } from "./walk.js";

// Code that a script puts together as text, and that therefore has no sites.

const SHELL = /^(ba|da|a|z|k|mk)?sh$/;

/** Whether some text, taken as code, has a substitution or a `read`. */
function holdsBytes(code: string): boolean {
  const holds = ({ node }: Located) =>
    node.type === "Command" ? /^(read|mapfile|readarray)$/.test(nameOf(node) ?? "") : node.type === "CommandExpansion";
  return /\$\(|`|read|mapfile/.test(code) && nodesOfCode(code.replaceAll(UNKNOWN, "x")).some(holds);
}

const codeIn = ({ body, delimiter }: HereDoc) =>
  delimiter?.quoted ? body.text : body.text.replace(/\\([$`\\])/g, "$1");

/** The words that a command runs as shell code. */
function codeGivenTo(command: Command): Word[] {
  const words = wordsOf(command);
  if (nameOf(command) === "eval") return words.slice(1);
  const flag = words.findIndex(({ text }) => /^-[a-z]*c[a-z]*$/.test(text));
  const runsShell = words
    .slice(0, Math.max(0, flag))
    .some(({ value }) => SHELL.test(path.posix.basename(value)) || value === "su");
  return runsShell && !/^(echo|printf)$/.test(nameOf(command) ?? "") ? words.slice(flag + 1, flag + 2) : [];
}

function isBuilt(walk: Walk, at: Located<Command>): boolean {
  const { node } = at;
  const readsScript = SHELL.test(unwrapped(wordsOf(node).map((word) => patternOf(word)))[0] ?? "");
  if (readsScript && node.redirects.some((from) => from.type === "HereDoc" && holdsBytes(codeIn(from)))) return true;
  const words = codeGivenTo(node);
  const valuesIn = (word: Word) => valuesOf(walk, { word, at, frame: undefined });
  const [first] = words;
  if (!first) return false;
  if (valuesIn(first).some((value) => /^\0(?!\w*=)/.test(value))) return true;
  const isParsed = walk.symbolsAt(at).strings.has(at);
  return words.some((word) =>
    valuesIn(word).some((value) => holdsBytes(value) && !(isParsed && holdsBytes(patternOf(word)))),
  );
}

const isBuiltAt = perPlace((program, { at }: { at: Located<Command> }) => isBuilt(new Walk(program), at));

const candidatesIn = memoized(({ syntax }: SourceFile) =>
  ofType(syntax.nodes, "Command")
    .filter(({ node }) => codeGivenTo(node).length > 0 || node.redirects.some(({ type }) => type === "HereDoc"))
    .map((at) => ({ at })),
);

/** Where code is run that may hold bytes, or of which not even the command is known. */
export const builtCodeIn = memoized((program: Program): Place[] =>
  program.files.flatMap((file) =>
    candidatesIn(file)
      .filter((one) => isBuiltAt(program, one) && !isUnused(program, one.at))
      .map(({ at }) => file.placeAt(at.start)),
  ),
);
