import fs from "node:fs";
import path from "node:path";
import type { Command } from "unbash";
import { isPath } from "../knowledge/paths.js";
import { unwrapped } from "../knowledge/wrappers.js";
import { allScriptsIn, type FoundScript } from "../scripts/discovery/discover.js";
import type { Repository } from "../scripts/repository/repository.js";
import { keptSource } from "../scripts/syntax/kept.js";
import { type Program, programOf } from "../scripts/syntax/program.js";
import { type SourceFile, Unfit } from "../scripts/syntax/source-file.js";
import { type Located, ofType } from "../scripts/syntax/tree.js";
import { nameOf, patternOf, UNKNOWN, wordsOf } from "../scripts/syntax/words.js";
import { EMPTY, toRaw } from "../util/bytes.js";
import { LIMITS } from "../util/limits.js";
import { groupBy } from "../util/lists.js";
import { keptIn, memoized } from "../util/memoized.js";
import { noteLookup } from "./lookups.js";

// Searches the rest of the repository: for the code that starts or sources a script, and that calls or defines a function.

export interface TrackedFile {
  readonly path: string;
  readonly bytes: Buffer;
  /** Nothing from outside the script decides which folder the file is in. */
  readonly isSure: boolean;
}

/** Undefined for a file that is too large to look at, or cannot be read. */
export function bytesOf({ root }: Repository, name: string): Buffer | undefined {
  try {
    const file = path.join(root, name);
    return fs.statSync(file).size > LIMITS.codeBytes ? undefined : fs.readFileSync(file);
  } catch {
    return undefined;
  }
}

const baseNamesIn = memoized(({ files }: Repository) => groupBy(files, (file) => path.basename(file)));

/** The files of tests do not count. */
export function filesEndingIn(repository: Repository, end: string): string[] {
  const same = baseNamesIn(repository).get(path.basename(end)) ?? [];
  return same.filter((file) => file.endsWith(`/${end}`) && !isPath("test", file));
}

/** The folder in which a search for a path starts. It makes no difference where no file has that name. */
export function folderToSearch({ repository, main, isLibraryAlone }: Program, end: string): string {
  if (isLibraryAlone && baseNamesIn(repository).has(path.basename(end))) noteLookup("folder");
  return path.dirname(main.path);
}

/** The base name of the script that a command starts, also through a shell. */
function scriptStartedBy(command: Command): string | undefined {
  const [first = "", ...rest] = unwrapped(wordsOf(command).map((word) => patternOf(word)));
  const isShell = first === UNKNOWN || /^(ba|da|z)?sh$/.test(first);
  const script = isShell ? rest.find((word) => !word.startsWith("-")) : first;
  // A name such as `tool-step` is taken for the script of that name, found on PATH.
  return script && (isShell || /[/-]/.test(command.name?.text ?? "")) ? path.posix.basename(script) : undefined;
}

/** All the shell code counts, so that a verdict does not depend on which scripts are checked. */
const possibleCallers = memoized((repository: Repository) =>
  allScriptsIn(repository).filter((script) => !isPath("test", script.path)),
);

function parsed(repository: Repository, { path, extract }: FoundScript): SourceFile | undefined {
  try {
    return keptSource(repository, path, extract);
  } catch (error) {
    if (error instanceof Unfit) return undefined;
    throw error;
  }
}

/** The other scripts whose text holds a name, and that are therefore worth parsing. Tests do not count. */
export function* filesMentioning(
  { repository, main }: Pick<Program, "repository"> & Partial<Program>,
  name: string,
): Generator<SourceFile> {
  for (const script of possibleCallers(repository)) {
    const isWorthIt = script.path !== main?.path && textsIn(repository).get(script.path)?.includes(name);
    const file = isWorthIt && parsed(repository, script);
    if (file) yield file;
  }
}

/** The repository's shell files, without tests and embedded code. */
export function* shellFilesIn(repository: Repository): Generator<SourceFile> {
  for (const script of possibleCallers(repository)) {
    const file = !script.extract && parsed(repository, script);
    if (file) yield file;
  }
}

const textsIn = memoized(
  (repository: Repository) => new Map(possibleCallers(repository).map(({ path }) => [path, bytesOf(repository, path)])),
);

interface OutsideCall {
  readonly file: SourceFile;
  readonly at: Located<Command>;
}

function callOutside(program: Program, name: string, isCall: (command: Command) => boolean): OutsideCall | undefined {
  for (const file of filesMentioning(program, name)) {
    const at = file.functions.has(name)
      ? undefined
      : ofType(file.syntax.nodes, "Command").find(({ node }) => isCall(node));
    if (at) return { file, at };
  }
  return undefined;
}

/** Where a script, a workflow or a Makefile of the repository starts this one. */
export const callerOf = memoized((program: Program): OutsideCall | undefined => {
  const name = path.basename(program.main.path);
  return callOutside(program, name, (command) => scriptStartedBy(command) === name);
});

/** Where other code of the repository calls a function of a library. */
export function callerOfFunction(program: Program, name: string): OutsideCall | undefined {
  return keptIn(functionCallersOf(program), name, () =>
    callOutside(program, name, (command) => nameOf(command) === name),
  );
}

const functionCallersOf = memoized((_: Program) => new Map<string, OutsideCall | undefined>());

/** The files that seem to define each function. The pattern only spares parsing all the others. */
const possibleDefiners = memoized((repository: Repository) =>
  groupBy(
    [...textsIn(repository)].flatMap(([path, bytes = EMPTY]) =>
      Array.from(
        toRaw(bytes).matchAll(/\bfunction[ \t]+([\w:.-]+)|(?<![\w:.-])([\w:.-]+)[ \t]*\([ \t]*\)/g),
        ([, a, b]) => ({
          name: a ?? b,
          path,
        }),
      ),
    ),
    ({ name }) => name,
  ),
);

const knownDefiners = memoized((_: Repository) => new Map<string, readonly string[]>());

/** The definition of a function that exactly one other script of the repository has. */
export function outsideDefinitionOf({ repository, main }: Program, name: string): Located | undefined {
  const candidates = possibleDefiners(repository).get(name);
  if (!candidates) return undefined;
  const defines = (script: FoundScript) =>
    !script.extract &&
    candidates.some(({ path }) => path === script.path) &&
    parsed(repository, script)?.functions.has(name);
  const definers = keptIn(knownDefiners(repository), name, () =>
    possibleCallers(repository)
      .filter(defines)
      .map(({ path }) => path),
  );
  const [only, other] = definers;
  return only && !other && only !== main.path ? keptSource(repository, only).functions.get(name) : undefined;
}

const MOST_LOADERS = 8;

/** The first few scripts that source this one. */
export const loadersOf = memoized((program: Program): readonly Program[] => {
  const { repository, main } = program;
  const loaders: Program[] = [];
  for (const file of filesMentioning(program, path.basename(main.path))) {
    const other = programOf(repository, file);
    if (other.files.some((one) => one.path === main.path) && loaders.push(other) >= MOST_LOADERS) break;
  }
  return loaders;
});
