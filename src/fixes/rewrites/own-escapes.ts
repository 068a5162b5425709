import { forEachChild, type SyntaxNode, type WordPart } from "unbash";
import type { Program } from "../../scripts/syntax/program.js";
import { ancestorsOf, type Located, redirectsOf } from "../../scripts/syntax/tree.js";
import { nameOf, wordsOf } from "../../scripts/syntax/words.js";
import { keptIn, memoized } from "../../util/memoized.js";
import { callsOf, hasUnseenCode, isLocalAt, mayHaveUnseenCallers, settersOf } from "./names.js";

// An escape that the script itself puts into a value, as in `msg="$msg\n"`, is meant to be expanded. One that comes
// from outside is data.

/** These, and the format of printf, take a single backslash for an escape of their own. */
const HAS_OWN_ESCAPES = /^(tr|sed|[gm]?awk|grep|jq|read)$/;
/** What can still put a backslash or a percent sign into the output of such a command. */
const DOUBLED = /\\\\|%%|\\(134|x5c)/i;

/** A search of more code than this ends in "unknown". */
const MOST_NODES = 5000;

/** The code that may write to the stdin of `at`: redirections, and the earlier commands of a pipeline. */
function feedersOf(at: Located): SyntaxNode[] {
  return [at, ...ancestorsOf(at)].flatMap((inner) => [
    ...redirectsOf(inner).filter(({ operator }) => operator.startsWith("<")),
    ...(inner.parent?.node.type === "Pipeline"
      ? inner.parent.node.commands.filter(({ end }) => end <= inner.node.pos)
      : []),
  ]);
}

/** Follows every assignment, argument, function and input that may add to a value, and looks for `marks` in their text. */
class Search {
  readonly #seen = new Set<SyntaxNode>();
  /** Some of the value may come from code that the search could not read. */
  hasGap = false;

  constructor(
    readonly program: Program,
    readonly marks: RegExp,
  ) {}

  inCode(node: SyntaxNode, at: Located, marks = this.marks): boolean {
    if (!this.#isNew(node)) return false;
    if (node.type === "SimpleExpansion") return this.#inVariable(node.text.slice(1), at);
    if (node.type === "ParameterExpansion") {
      this.hasGap ||= node.prefix === "!";
      if (this.#inVariable(node.parameter, at)) return true;
    }
    if (node.type === "HereDocBody" && !node.parts) return marks.test(node.text);
    const isText = "value" in node && typeof node.value === "string" && !("parts" in node && node.parts);
    if (isText) return marks.test(String(node.value));

    const name = node.type === "Command" ? (nameOf(node) ?? "") : undefined;
    const format = node.type === "Command" && name === "printf" ? wordsOf(node)[1] : undefined;
    const called = this.program.files.flatMap(({ functions }) => functions.get(name ?? "") ?? []);
    let isFound = called.some((own) => this.inCode(own.node, { ...own, scope: own }));
    forEachChild(node, (child) => {
      const inArgument =
        child === format || (child.type === "Word" && HAS_OWN_ESCAPES.test(name ?? "")) ? DOUBLED : this.marks;
      isFound ||= this.inCode(child, at, name === undefined ? marks : inArgument);
    });
    return isFound;
  }

  #isSpent(): boolean {
    this.hasGap ||= this.#seen.size >= MOST_NODES;
    return this.#seen.size >= MOST_NODES;
  }

  #isNew(node: SyntaxNode): boolean {
    if (this.#seen.has(node) || this.#isSpent()) return false;
    this.#seen.add(node);
    return true;
  }

  #inVariable(name: string, at: Located): boolean {
    const isParameter = /^[\d@*]+$/.test(name);
    if (!isParameter && !/^\w+$/.test(name)) return false;
    const setters = settersOf(this.program, isParameter ? "@" : name);
    // A workflow, a Dockerfile or a Makefile sets variables outside its shell code.
    const isSetByHost = at.layer.snippet !== undefined && setters.length === 0;
    this.hasGap ||= !isParameter && (isSetByHost || (hasUnseenCode(this.program) && !isLocalAt(name, at)));
    return (isParameter && this.#inCallers(at)) || setters.some((setter) => this.#inSetter(setter));
  }

  #inCallers({ scope }: Located): boolean {
    if (scope?.node.type !== "Function") return false;
    const calls = callsOf(this.program, scope.node.name.text);
    this.hasGap ||= calls.length === 0 || mayHaveUnseenCallers(this.program);
    return calls.some((call) => this.#inSetter(call));
  }

  #inSetter(setter: Located): boolean {
    const { node } = setter;
    if (this.#seen.has(node) || this.#isSpent()) return false;
    if (node.type === "For" || node.type === "Select")
      return (
        this.#isNew(node) && (node.wordlist?.some((word) => this.inCode(word, setter)) ?? this.#inVariable("@", setter))
      );
    if (this.inCode(node, setter)) return true;
    // A `read` or a call takes in what is piped to it, or to the function that it is in.
    return (
      feedersOf(setter).some((code) => this.inCode(code, setter)) ||
      (node.type === "Command" && this.#inCallers(setter))
    );
  }
}

type Backslashes = "some" | "none" | "unknown";

/** By the scope and the text of the expansions, since thousands of sites may write one variable. */
const answersIn = memoized((_: Program) => memoized((_: object) => new Map<string, Backslashes>()));

/** Whether the script's own text can put a match of `marks` into the value of one of these expansions. */
export function ownEscapesIn(
  program: Program,
  expansions: readonly WordPart[],
  at: Located,
  marks: RegExp,
): Backslashes {
  const [answers, key] = [
    answersIn(program)(at.scope ?? program),
    [marks, ...expansions.map(({ text }) => text)].join("\0"),
  ];
  const search = new Search(program, marks);
  return keptIn(answers, key, () =>
    expansions.some((node) => search.inCode(node, at)) ? "some" : search.hasGap ? "unknown" : "none",
  );
}
