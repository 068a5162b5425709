import { namesOfFile } from "../flow/files.js";
import { callerOf, callerOfFunction } from "../flow/neighbours.js";
import { originsOfWord } from "../flow/origins.js";
import type { Origin, Source } from "../flow/stream.js";
import type { Use } from "../flow/use.js";
import { Walk } from "../flow/walk.js";
import { NAMES, sayingOf } from "../knowledge/names.js";
import { isPath } from "../knowledge/paths.js";
import type { Program } from "../scripts/syntax/program.js";
import { hasShebang } from "../scripts/syntax/source-file.js";
import { type Located, ofType } from "../scripts/syntax/tree.js";
import { soleVariableIn, wordsOf } from "../scripts/syntax/words.js";
import { textFromRaw } from "../util/bytes.js";
import { memoized } from "../util/memoized.js";
import { namedPlaceOf, type Reason, reasonAt } from "./grounds.js";

// Reasons for and against an input that several patterns give.

type Saying = keyof typeof NAMES;

export const nameSays = (program: Program, at: Located, saying: Saying, names: readonly string[]) =>
  reasonAt(program, at, sayingOf(NAMES[saying], names.map(textFromRaw)));

export const fileNameSays = (program: Program, file: Source | Use, saying: Saying) =>
  file.kind === "file" ? nameSays(program, file.at, saying, namesOfFile(new Walk(program), file)) : undefined;

/** Against a file that people edit. */
export const isKeptByPrograms = (program: Program, { at, name }: Source) =>
  reasonAt(program, at, isPath("keptByPrograms", name) && "programs write the files that are kept there");

/** A script that first sources a file which only its environment names is a part of the program that sets the variable. */
const isStartedByProgram = memoized((program: Program): Reason | undefined => {
  const [first] = ofType(program.main.syntax.nodes, "Command").filter(({ node, scope }) => node.name && !scope);
  const [name, word] = first ? wordsOf(first.node) : [];
  const isSourced = first && word && /^(\.|source)$/.test(name?.text ?? "") && soleVariableIn(word) !== undefined;
  const origins = isSourced ? originsOfWord(new Walk(program), { word, at: first, frame: undefined }) : [];
  const isFromOutside = origins.length > 0 && origins.every(({ kind }) => kind === "setting");
  return first && reasonAt(program, first, isFromOutside && "the script is set up by the program that starts it");
});

/** People can give anything, but where the repository's own code is the caller, it gives what its authors meant. */
const unlessCalled = (program: Program, { at }: Source, reason: Reason | undefined): Reason | undefined =>
  reason && { ...reason, unless: () => calledByRepository(program, at) ?? isStartedByProgram(program) };

/**
 * The whole path is an argument of the script, or of a function that nothing in it calls. A function in a file with no
 * shebang does not count, because its callers are other code.
 */
export function passedByUser(program: Program, source: Source): Reason | undefined {
  const { kind, name, spot } = source;
  const origins = kind === "file" && name === "*" && spot ? originsOfWord(new Walk(program), spot) : [];
  const isUsers = ({ kind, at, isEmbedded, isPart }: Origin) =>
    kind === "argument" && !isEmbedded && !isPart && (!at.scope || hasShebang(program.main));
  const argument = origins.find(isUsers);
  const reason = argument && reasonAt(program, argument.at, `the user passes this file, as ${argument.name}`);
  return unlessCalled(program, source, reason);
}

/** Against an argument or a stdin that a person chose. */
export function calledByRepository(program: Program, at?: Located): Reason | undefined {
  const name = at?.scope?.node.type === "Function" ? at.scope.node.name.text : undefined;
  const call = callerOf(program) ?? (name === undefined ? undefined : callerOfFunction(program, name));
  return (
    call && {
      text: "the repository's own code calls this, and chooses its input",
      place: call.file.placeAt(call.at.start),
    }
  );
}

/** Why a source can give whole contents of any kind. */
export function givesAnything(program: Program, source: Source): Reason | undefined {
  if (source.kind === "download")
    return reasonAt(
      program,
      source.at,
      `${namedPlaceOf(program, source).name} gives ${source.isReply ? "a reply from a server" : "whole contents from elsewhere"}`,
    );
  if (source.kind !== "stdin") return passedByUser(program, source);
  const isOpen = !isPath("gitHook", program.main.path);
  return unlessCalled(
    program,
    source,
    reasonAt(program, source.at, isOpen && "the code reads stdin, which can hold any bytes"),
  );
}

/** Against bytes that are not text in a file. */
export function isTextFile(program: Program, file: Source | Use): Reason | undefined {
  const isText = file.kind === "file" && isPath("text", file.name);
  return reasonAt(program, file.at, isText && `${namedPlaceOf(program, file).name} is named as a text file`);
}

/** Against bytes that are not text in a value. */
export function isTakenAsText(program: Program, uses: readonly Use[]): Reason | undefined {
  const use = uses.find(({ kind, consumer }) => kind === "parser" || consumer?.takesText);
  return use && reasonAt(program, use.at, `${use.name} takes only text`);
}
