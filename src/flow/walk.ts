import type { Command, SyntaxNode, Word } from "unbash";
import type { Program } from "../scripts/syntax/program.js";
import type { SourceFile } from "../scripts/syntax/source-file.js";
import { ancestorsOf, type Located, scopeOf, statementAfter } from "../scripts/syntax/tree.js";
import { isUnused } from "../scripts/syntax/unused.js";
import { flatMap, unique } from "../util/lists.js";
import { keptIn, memoized } from "../util/memoized.js";
import { noteLookup } from "./lookups.js";
import {
  type Definition,
  fileKey,
  type Mention,
  type Symbols,
  symbolsIn,
  type VariableScope,
  type Writing,
} from "./symbols.js";

/** The call through which a function was entered, and the one through which its caller was. */
export interface Frame {
  readonly call: Located<Command>;
  readonly outer: Frame | undefined;
}

/** A word, with where it stands and how its function was called. */
export interface Spot {
  readonly word: Word;
  readonly at: Located;
  readonly frame: Frame | undefined;
}

/** One question about a site ends in "unknown" after this many steps, whatever the script's size, cycles or recursion. */
const MOST_STEPS = 300;
const MOST_DEPTH = 48;
const MOST_ALTERNATIVES = 6;
const MOST_MENTIONS = 24;

const definitionsIn = memoized((_: Program) => new Map<string, readonly Definition[]>());
const mentionsIn = memoized((_: Program) => memoized((_: Located) => new Map<string, readonly Mention[]>()));

/** Whether `first` has run whenever `later` does. */
export function dominates(first: Located, later: Located): boolean {
  let inner = first.node.type === "Assignment" && first.parent ? first.parent : first;
  const holds = (outer: Located | undefined) =>
    outer !== undefined && outer.start <= later.start && later.start < outer.end;
  if (inner.node.type === "For") return holds(inner);
  const chain = inner.parent;
  if (chain?.node.type === "AndOr") {
    if (chain.node.commands[0] !== inner.node) return holds(chain) && !chain.node.operators.includes("||");
    inner = chain;
  }
  if (inner.parent?.node.type !== "Statement") return false;
  const list = inner.parent.parent;
  const outer = list?.parent?.node;
  const isTest = (outer?.type === "While" || outer?.type === "If") && outer.clause === list?.node;
  return holds(isTest ? list?.parent : list);
}

const statementOf = (at: Located) => ancestorsOf(at).find(({ node }) => node.type === "Statement");

/** Whether `later` is an assignment that is all of the statement after `first`'s, so that no call stands between them. */
function isNextStatement(first: Located, later: Located): boolean {
  const [own, other] = [statementOf(first), later.parent?.parent];
  if (!own || later.node.type !== "Assignment" || later.node.append) return false;
  return statementAfter(own) === other?.node;
}

/** Looks names up in a program, for one question about one site, within a budget. */
export class Walk {
  #steps = MOST_STEPS;
  #depth = 0;

  /** With `isDetached`, the question comes from another program, so no caller in this one counts. */
  constructor(
    readonly program: Program,
    readonly isDetached = false,
    readonly isLocal = false,
  ) {}

  get isSpent(): boolean {
    return this.#steps <= 0;
  }

  /** A walk with a small budget of its own, for a side question that parameters and local variables must answer. */
  locally(): Walk {
    const walk = new Walk(this.program, this.isDetached, true);
    walk.#steps = MOST_STEPS / 10;
    return walk;
  }

  /** Takes one step, or gives `otherwise` once the budget is spent. */
  step<Result>(otherwise: Result, take: () => Result): Result {
    if (this.#steps <= 0 || this.#depth >= MOST_DEPTH) return otherwise;
    this.#steps--;
    this.#depth++;
    const result = take();
    this.#depth--;
    return result;
  }

  fileOf(at: Located): SourceFile {
    return this.program.fileWithRoot(at.root ?? at);
  }

  symbolsAt(at: Located): Symbols {
    return symbolsIn(this.fileOf(at));
  }

  /** The node `inner`, which lies at or below `at`. */
  locate(at: Located, inner: SyntaxNode | undefined): Located | undefined {
    return inner && this.symbolsAt(at).located.get(inner);
  }

  functionNamed(name: string, at: Located): Located | undefined {
    const outermost = (inner: Located) => [inner, ...ancestorsOf(inner)].findLast(({ layer }) => layer.shell);
    if (at.layer.shell)
      return this.symbolsAt(at)
        .inStrings.get(name)
        ?.slice(0, MOST_MENTIONS)
        .find((own) => outermost(own) === outermost(at));
    noteLookup(`function ${name}`);
    return (
      this.fileOf(at).functions.get(name) ??
      this.program.files.find((file) => file.functions.has(name))?.functions.get(name)
    );
  }

  sourcesUnseenFile(): boolean {
    noteLookup("unseen");
    return this.program.sourcesUnseenFile;
  }

  callsOf(name: string): Located<Command>[] {
    noteLookup(`calls ${name}`);
    return flatMap(this.program.files, (file) => symbolsIn(file).calls.get(name) ?? []);
  }

  /** The calls that can have entered a function: the known one, or else the first few in the program. */
  framesOf(scope: VariableScope, frame: Frame | undefined): Frame[] {
    if (frame) return [frame];
    if (scope?.node.type !== "Function" || this.isDetached) return [];
    const name = scope.node.name.text;
    noteLookup(`calls ${name}`);
    const calls = this.#everywhere(this.locate(scope, scope.node.body) ?? scope, (own) =>
      (own.calls.get(name) ?? []).slice(0, MOST_MENTIONS).map((at) => ({ at })),
    ).map(({ at }) => at);
    return calls
      .filter((call) => scopeOf(call) !== scope)
      .slice(0, MOST_ALTERNATIVES)
      .map((call) => ({ call, outer: undefined }));
  }

  /** The definitions that can hold at `at`, the nearest first. None where the value comes from outside the program. */
  definitionsOf(name: string, at: Located, offset = at.start): Definition[] {
    const [symbols, scope] = [this.symbolsAt(at), scopeOf(at)];
    const { before } = symbols.definitions.around(name, scope, offset, MOST_ALTERNATIVES);
    const last = before.findIndex((definition) => dominates(definition.at, at));
    if (last >= 0 || symbols.isLocal(name, scope)) return last >= 0 ? before.slice(0, last + 1) : before;
    const isElsewhere = (other: Definition) => scopeOf(other.at) !== scope || this.fileOf(other.at) !== this.fileOf(at);
    return [...before, ...this.sharedDefinitionsOf(name, at).filter(isElsewhere)].slice(0, MOST_ALTERNATIVES);
  }

  /** Whether the variable that `name` means at `at` is expanded anywhere. */
  isExpanded(name: string, at: Located): boolean {
    const [symbols, scope] = [this.symbolsAt(at), scopeOf(at)];
    const { before, after } = symbols.mentions.around(name, scope, at.start, 1);
    if (before.length + after.length > 0) return true;
    noteLookup(`expands ${name}`);
    return !symbols.isLocal(name, scope) && this.#everywhere(at, (own) => own.mentions.shared(name)).length > 0;
  }

  /** The entries of all files that can matter at `at`. The script's unused functions matter only to each other. */
  #everywhere<Entry extends { readonly at: Located }>(
    at: Located,
    entriesIn: (symbols: Symbols) => readonly Entry[],
  ): Entry[] {
    const { program } = this;
    const matters = (entry: Entry) => !isUnused(program, entry.at) || isUnused(program, at);
    // A call may have led into a file that the program is not known to source.
    const own = this.fileOf(at);
    return flatMap(program.files.includes(own) ? program.files : [own, ...program.files], (file) => {
      const entries = entriesIn(symbolsIn(file));
      return file === program.main ? entries.filter(matters) : entries;
    });
  }

  /** All the definitions of a variable that is not local. */
  sharedDefinitionsOf(name: string, at: Located): readonly Definition[] {
    noteLookup(`sets ${name}`);
    const find = () => this.#everywhere(at, (own) => own.definitions.shared(name));
    // The answer is the same at nearly every place, and a program may have hundreds of files to ask.
    const isUsual = this.program.files.includes(this.fileOf(at)) && !isUnused(this.program, at);
    return isUsual ? keptIn(definitionsIn(this.program), name, find) : find();
  }

  /** Where the value that `at` gives a variable is expanded. */
  mentionsOf(name: string, at: Located): readonly Mention[] {
    if (!this.symbolsAt(at).isLocal(name, scopeOf(at))) {
      noteLookup(`expands ${name}`);
      noteLookup(`sets ${name}`);
    }
    const known = mentionsIn(this.program)(at);
    return keptIn(known, name, () => this.#findMentions(name, at));
  }

  #findMentions(name: string, at: Located): Mention[] {
    const [symbols, scope] = [this.symbolsAt(at), scopeOf(at)];
    const { after } = symbols.mentions.around(name, scope, at.end - 1, MOST_MENTIONS);
    const [next] = symbols.definitions.around(name, scope, at.end, 1).after;
    const staysHere = symbols.isLocal(name, scope) || (next !== undefined && isNextStatement(at, next.at));
    const others = staysHere ? [] : this.#everywhere(at, (own) => own.mentions.shared(name));
    return unique([...after, ...others])
      .slice(0, MOST_MENTIONS)
      .filter((mention) =>
        this.definitionsOf(name, mention.at, mention.start).some((definition) => definition.at.node === at.node),
      );
  }

  /** What wrote to a file before `at` in the same scope, back to the last that emptied it. */
  #writingsBefore(key: string, at: Located): Writing[] {
    const { before } = this.symbolsAt(at).writings.around(key, scopeOf(at), at.start, MOST_ALTERNATIVES);
    const last = before.findIndex(({ appends }) => !appends);
    return last >= 0 ? before.slice(0, last + 1) : before;
  }

  /** What may have filled the file that a word names, the latest first. `isSure` if it was in the same scope. */
  writingsOf({ word, at, frame }: Spot): { writings: Writing[]; isSure: boolean } {
    const [symbols, scope, key] = [this.symbolsAt(at), scopeOf(at), fileKey(word)];
    const own = this.#writingsBefore(key, at);
    if (own.length > 0) return { writings: own, isSure: true };
    if (symbols.isLocalPath(key, scope)) return { writings: [], isSure: false };
    // Many functions may use one scratch file, and what counts is what the caller has just put there.
    for (let caller = frame; caller; caller = caller.outer) {
      const writings = this.#writingsBefore(key, caller.call);
      if (writings.some(({ appends }) => !appends)) return { writings, isSure: false };
    }
    const others = this.#everywhere(at, (own) => (own === symbols ? own.writings.shared(key) : [])).filter(
      (other) => scopeOf(other.at) !== scope,
    );
    return { writings: others.slice(0, MOST_ALTERNATIVES), isSure: false };
  }
}
