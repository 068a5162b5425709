import type { Command, For, SyntaxNode, Word } from "unbash";
import { rowFor } from "../knowledge/command.js";
import { isPath } from "../knowledge/paths.js";
import { WRITERS } from "../knowledge/writers.js";
import type { SourceFile } from "../scripts/syntax/source-file.js";
import { type Located, ofType, scopeOf } from "../scripts/syntax/tree.js";
import { descriptorOf, expansionsAt, isList, nameOf, nodesIn, patternOf, wordsOf } from "../scripts/syntax/words.js";
import { countWhile, flatMap, groupBy } from "../util/lists.js";
import { keptIn, memoized, once } from "../util/memoized.js";

// An index of one file: where each variable is set and mentioned, each function called and each file written.

/** A function, a string for another shell, or undefined for the top level. */
export type VariableScope = Located | undefined;

export interface Definition {
  readonly name: string;
  readonly at: Located;
  /** The offset from which the variable has this value. */
  readonly start: number;
  /** The words that it may be given. Empty where the code does not show them. */
  readonly words: readonly Word[];
  /** Its word names another variable, as after `local -n`. */
  readonly isReference?: boolean;
}

/** An expansion or a substitution: the node that is it or holds it, and its extent in that node's layer. */
export interface Mention {
  readonly at: Located;
  readonly start: number;
  readonly pos: number;
  readonly end: number;
}

/** A redirection or a command that writes a file. `by` is the code whose output it is, where that is so. */
export interface Writing {
  readonly at: Located;
  readonly start: number;
  readonly by: Located | undefined;
  readonly appends: boolean;
}

/** Other scopes see only the first so many entries of a name. */
const MOST_SHARED = 24;
const MOST_LOOP_WORDS = 6;
/** The working folder and the descriptors that `exec` opens are followed like variables, under these names. */
export const FOLDER = " folder";
export const EXEC = " exec";

/** Entries by name: those of each scope in order, and a few that any scope can see. */
class Entries<Entry extends { readonly at: Located; readonly start: number }> {
  readonly #scoped = new Map<VariableScope, Map<string, Entry[]>>();
  readonly #shared = new Map<string, Entry[]>();

  constructor(
    entries: readonly (readonly [string, Entry])[],
    isLocal: (name: string, scope: VariableScope) => boolean,
  ) {
    for (const [name, entry] of entries.toSorted((a, b) => a[1].start - b[1].start)) {
      const scope = scopeOf(entry.at);
      const own = keptIn(this.#scoped, scope, () => new Map<string, Entry[]>());
      keptIn(own, name, (): Entry[] => []).push(entry);
      const shared = isLocal(name, scope) ? undefined : keptIn(this.#shared, name, (): Entry[] => []);
      if (shared && shared.length < MOST_SHARED) shared.push(entry);
    }
  }

  /** Up to `count` entries of a scope on each side of an offset, the nearest first. */
  around(name: string, scope: VariableScope, offset: number, count: number): { before: Entry[]; after: Entry[] } {
    const entries = this.#scoped.get(scope)?.get(name) ?? [];
    const low = countWhile(entries, ({ start }) => start <= offset);
    return { before: entries.slice(Math.max(0, low - count), low).reverse(), after: entries.slice(low, low + count) };
  }

  get sharedNames(): string[] {
    return [...this.#shared.keys()];
  }

  shared(name: string): readonly Entry[] {
    return this.#shared.get(name) ?? [];
  }
}

/** A key that is equal for the spellings of one path, such as `"$dir/a"` and `${dir}/a`. */
export const fileKey = (word: Word): string => word.text.replace(/["'{}]|^(of=|\.\/)/g, "");

/** The words that a loop's variable is taken to hold: its only one, or paths that are treated alike. One kernel file stands for all. */
function loopWords(loop: For): readonly Word[] {
  const words = loop.wordlist ?? [];
  const compares = (node: SyntaxNode) =>
    node.type === "Case" || node.type === "TestBinary" || (node.type === "Word" && /^[=!]?=$/.test(node.text));
  const isPathOfFile = (word: Word) => !isList(word) && /[./][\w-]+$/.test(patternOf(word));
  const areKernels = words.every(({ value }) => isPath("kernel", value));
  if (words.length === 1) return words;
  if (!(areKernels || words.every(isPathOfFile)) || nodesIn(loop).some(compares)) return [];
  return words.slice(0, areKernels ? 1 : MOST_LOOP_WORDS);
}

const declaresReference = (command: Command) =>
  /^(local|declare|typeset)$/.test(nameOf(command) ?? "") && wordsOf(command).some(({ text }) => /^-\w*n/.test(text));

function definitionsAt(at: Located): Definition[] {
  const { node, parent } = at;
  const define = (name: string, words: readonly Word[] = [], start = at.end): Definition => ({
    name,
    at,
    start,
    words,
  });
  if (node.type === "For") return [define(node.name.text, loopWords(node), at.layer.start(node.body.pos))];
  if (node.type === "Assignment") {
    const isForOneCommand = parent?.node.type === "Command" && parent.node.name && parent.node.prefix.includes(node);
    if (isForOneCommand) return [];
    const { name, value } = node;
    if (value.type !== "Word") return [define(name, value.elements.length <= MOST_LOOP_WORDS ? value.elements : [])];
    const isReference = parent?.node.type === "Command" && declaresReference(parent.node);
    return [{ ...define(name, node.append || node.index ? [] : [value]), isReference }];
  }
  if (node.type === "ParameterExpansion" && node.operation?.type === "Default" && node.operation.operator.endsWith("="))
    return [define(node.parameter, [node.operation.operand])];
  if (node.type !== "Command") return [];
  const [name, words] = [nameOf(node) ?? "", wordsOf(node).slice(1)];
  if (name === "cd" || name === "pushd") return [define(FOLDER, words.slice(-1))];
  if (name === "exec" && words.length === 0)
    return node.redirects.map((redirect) => define(`${EXEC}${descriptorOf(redirect)}`));
  if (name === "shift" || (name === "set" && words.some(({ text }) => text === "--"))) return [define("@")];
  const isSetter = /^(read|mapfile|readarray|getopts)$/.test(name) || (name === "printf" && words[0]?.text === "-v");
  const named = isSetter ? words.slice(0, name === "printf" ? 2 : undefined) : [];
  const variables = named.filter(({ text }) => /^[A-Za-z_]\w*$/.test(text)).map(({ text }) => text);
  return (name === "read" && variables.length === 0 ? ["REPLY"] : variables).map((variable) => define(variable));
}

const mentionsAt = (at: Located): [string, Mention][] =>
  expansionsAt(at.node).map(({ name, pos, end }) => [name, { at, pos, end, start: at.layer.start(pos) }]);

function writingsAt(at: Located): [string, Writing][] {
  const { node } = at;
  const writing = (word: Word, by: Located | undefined, appends = false): [string, Writing] => [
    fileKey(word),
    { at, start: at.end, by, appends },
  ];
  if (node.type === "Redirect" && node.target && /^&?>[>|]?$/.test(node.operator))
    return [writing(node.target, descriptorOf(node) === 1 ? at.parent : undefined, node.operator.endsWith(">>"))];
  if (node.type !== "Command") return [];
  const [name, words] = [nameOf(node) ?? "", wordsOf(node).slice(1)];
  if (name === "tee") return words.map((word) => writing(word, at, words[0]?.text === "-a"));
  const writer = rowFor(WRITERS, [name, ...words.map(({ text }) => text)]);
  return words
    .filter(({ text }, index) => writer?.writes(text, words[index - 1]?.text ?? "", index === words.length - 1))
    .map((word) => writing(word, undefined));
}

export class Symbols {
  readonly located = new Map<SyntaxNode, Located>();
  readonly definitions: Entries<Definition>;
  readonly #mentions: () => Entries<Mention>;
  readonly #writings: () => Entries<Writing>;
  readonly calls: ReadonlyMap<string | undefined, readonly Located<Command>[]>;
  /** The code that a command is given as a string. */
  readonly strings: ReadonlyMap<Located | undefined, Located>;
  /** The functions that such code defines for another shell, by name. */
  readonly inStrings: ReadonlyMap<string, readonly Located[]>;
  readonly #locals = new Map<VariableScope, Set<string>>();

  constructor({ syntax: { nodes } }: SourceFile) {
    for (const at of nodes) this.located.set(at.node, at);
    this.strings = new Map(
      ofType(nodes, "Script")
        .filter(({ parent }) => parent?.node.type === "Command")
        .map((at) => [at.parent, at]),
    );
    this.inStrings = groupBy(
      ofType(nodes, "Function").filter(({ layer }) => layer.shell),
      ({ node }) => node.name.text,
    );
    this.calls = groupBy(ofType(nodes, "Command"), ({ node }) => nameOf(node));
    for (const at of ["local", "declare", "typeset"].flatMap((name) => this.calls.get(name) ?? [])) {
      const locals = this.#locals.get(scopeOf(at)) ?? new Set();
      for (const argument of at.node.args) locals.add(argument.type === "Word" ? argument.text : argument.name);
      this.#locals.set(scopeOf(at), locals);
    }
    const isLocal = (name: string, scope: VariableScope) => this.isLocal(name, scope);
    this.definitions = new Entries(
      flatMap(nodes, definitionsAt).map((definition) => [definition.name, definition]),
      isLocal,
    );
    this.#mentions = once(() => new Entries(flatMap(nodes, mentionsAt), isLocal));
    this.#writings = once(() => new Entries(flatMap(nodes, writingsAt), (key, scope) => this.isLocalPath(key, scope)));
  }

  get mentions(): Entries<Mention> {
    return this.#mentions();
  }

  get writings(): Entries<Writing> {
    return this.#writings();
  }

  isLocal(name: string, scope: VariableScope): boolean {
    if (/^[\d@* ]/.test(name) || (scope && scope.node.type !== "Function")) return true;
    return scope !== undefined && this.#locals.get(scope)?.has(name) === true;
  }

  isLocalPath(key: string, scope: VariableScope): boolean {
    return [...key.matchAll(/\$(\w+)/g)].some(([, name = ""]) => this.isLocal(name, scope));
  }
}

export const symbolsIn = memoized((file: SourceFile) => new Symbols(file));
