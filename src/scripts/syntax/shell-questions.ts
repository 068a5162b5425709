import { forEachChild, type SyntaxNode } from "unbash";
import { countWhile, flatMap, groupBy } from "../../util/lists.js";
import { memoized } from "../../util/memoized.js";
import { type Site, usesExtension, type WriteSite } from "./sites.js";
import type { SourceFile } from "./source-file.js";
import { ancestorsOf, functionOf, type Located, ofType, redirectsOf, statementAfter } from "./tree.js";
import {
  descriptorOf,
  expansionsAt,
  isLiteral,
  nameOf,
  patternOf,
  redirectsStderr,
  soleVariableIn,
  wordsOf,
} from "./words.js";

// Where a script asks which shell runs it, and which code runs only after such a question.

const SHELL_VARIABLE = /^((BASH|ZSH|KSH|YASH|POSH)_(VERSION|VERSINFO|NAME|SOURCE)|BASH|\.sh\.version)$/;

/** The offset of an expansion or a call, with the name of its variable or command. */
interface NameUse {
  readonly name: string;
  readonly start: number;
  readonly at: Located;
}

const variablesAt = (at: Located): NameUse[] =>
  expansionsAt(at.node).map(({ name, pos }) => ({ name, at, start: at.layer.start(pos) }));

const shellVariablesIn = memoized(({ text, syntax }: SourceFile): NameUse[] =>
  /SH_[VNS]|BASH|\.sh\.version/.test(text)
    ? flatMap(syntax.nodes, variablesAt).filter(({ name }) => SHELL_VARIABLE.test(name))
    : [],
);

/** Whether the file expands a variable that only some shells set, such as `$BASH_VERSION` or `$BASH_SOURCE`. */
export const asksWhichShell = (file: SourceFile): boolean => shellVariablesIn(file).length > 0;

/** `$BASH_SOURCE` mostly just finds the script's folder. It tells shells apart only in a test of whether it is set. */
function isQuestion({ name, at }: NameUse): boolean {
  if (name !== "BASH_SOURCE") return true;
  const test = [at, ...ancestorsOf(at)].find(({ node }) => /^(Command|Test\w+)$/.test(node.type))?.node;
  if (test?.type !== "Command") return test?.type === "TestUnary" && /^-[nz]$/.test(test.operator);
  const [command, ...operands] = wordsOf(test).filter(({ text }) => !/^(-[nz]|!|\])$/.test(text));
  return /^(\[|test)$/.test(command?.text ?? "") && operands.length === 1;
}

/** Its stdin is `/dev/null`, a literal here-string or here-document, or a literal `echo`. */
function hasDummyInput(at: Located): boolean {
  const outer = at.parent?.node;
  const writer = outer?.type === "Pipeline" ? outer.commands.findLast(({ end }) => end <= at.node.pos) : undefined;
  if (writer) return writer.type === "Command" && /^(echo|printf)$/.test(nameOf(writer) ?? "") && isLiteral(writer);
  return redirectsOf(at).some((from) =>
    from.type === "Redirect" ? descriptorOf(from) === 0 && from.target?.value === "/dev/null" : isLiteral(from),
  );
}

/** Whether a site only tries out what the shell can do: its input is of no interest, and any complaint is hidden. */
export function isTrial(site: Site): boolean {
  const around = [site.at, ...ancestorsOf(site.at)];
  const readsNothing = site.kind === "substitution" && site.file?.value === "/dev/null";
  return (readsNothing || around.some(hasDummyInput)) && around.flatMap(redirectsOf).some(redirectsStderr);
}

/** Returns a test for whether `inner`, which lies in the layer of `at`, holds one of these offsets. */
function holdsOneOf(references: readonly Pick<NameUse, "start">[]) {
  const starts = references.map(({ start }) => start).sort((a, b) => a - b);
  return ({ layer }: Located, inner: { pos: number; end: number }) =>
    (starts[countWhile(starts, (start) => start < layer.start(inner.pos))] ?? Infinity) < layer.end(inner.end);
}

type Holds = ReturnType<typeof holdsOneOf>;

/** Whether a test that decides if `at` runs holds a question. */
function dependsOn(asks: Holds, at: Located): boolean {
  return [at, ...ancestorsOf(at)].some(({ node: inner, parent: outer }) => {
    if (outer?.node.type === "If") return [outer.node, ...outer.node.elif].some(({ clause }) => asks(outer, clause));
    if (outer?.node.type === "Case") return asks(outer, outer.node.word);
    return outer?.node.type === "AndOr" && asks(outer, { pos: outer.node.pos, end: inner.pos });
  });
}

/** An answer may be handed on, as in `v=$BASH_VERSION; old=$v`, up to this many times. */
const MOST_HANDOVERS = 4;

/** The questions, and the uses of each variable or function that holds the answer to one. Undefined if there are none. */
function questionsIn(file: SourceFile): Holds | undefined {
  const trials = file.sites.filter((site) => usesExtension(site) && isTrial(site)).map(({ at }) => at);
  return answersTo(file, [...shellVariablesIn(file).filter(isQuestion), ...trials]);
}

function answersTo(file: SourceFile, direct: readonly Pick<NameUse, "start">[]): Holds | undefined {
  if (direct.length === 0) return undefined;
  const { nodes } = file.syntax;
  const calls = ofType(nodes, "Command").map((at) => ({ name: nameOf(at.node) ?? "", at, start: at.start }));
  const references = [...flatMap(nodes, variablesAt), ...calls];
  let asks = holdsOneOf(direct);
  const functions = ofType(nodes, "Function").filter((at) => asks(at, at.node));
  const answers = new Set(functions.map(({ node }) => node.name.text));
  for (let round = 0; round < MOST_HANDOVERS; round++) {
    for (const at of ofType(nodes, "Assignment"))
      if (asks(at, at.node) || dependsOn(asks, at)) answers.add(at.node.name);
    asks = holdsOneOf([...direct, ...references.filter(({ name }) => answers.has(name))]);
  }
  return asks;
}

const LEAVES = /^(exec|exit|return|die|fatal|abort)$/;
const MOST_CALLERS = 4;

/** For each function, and for the top level, the offset from which some shells have left it. */
function exitsIn(commands: readonly Located[], asks: Holds): Map<Located | undefined, number> {
  const exits = new Map<Located | undefined, number>();
  const exitingFunctions = new Set<string>();
  for (let round = 0; round < MOST_CALLERS; round++) {
    for (const at of ofType(commands, "Command")) {
      const [name, within] = [nameOf(at.node) ?? "", functionOf(at)];
      if (!exitingFunctions.has(name) && !(LEAVES.test(name) && dependsOn(asks, at))) continue;
      exits.set(within, Math.min(at.start, exits.get(within) ?? Infinity));
      if (within && name !== "return") exitingFunctions.add(within.node.name.text);
    }
  }
  return exits;
}

/** Whether sourcing this file ends some shells, or hands the script to another. A `return` only leaves the file. */
export const endsSomeShells = memoized((file: SourceFile): boolean => {
  const asks = questionsIn(file);
  const commands = ofType(file.syntax.nodes, "Command").filter(({ node }) => nameOf(node) !== "return");
  return asks !== undefined && exitsIn(commands, asks).has(undefined);
});

/** Returns a test for whether the script keeps a site from some shells, by asking which one it runs in. */
export const shellGuards = memoized((file: SourceFile): ((site: { readonly at: Located }) => boolean) => {
  const asks = questionsIn(file);
  if (!asks) return () => false;
  const commands = ofType(file.syntax.nodes, "Command");
  const [exits, calls] = [exitsIn(commands, asks), groupBy(commands, ({ node }) => nameOf(node))];
  const followsExit = (at: Located) => [undefined, functionOf(at)].some((it) => at.start > (exits.get(it) ?? Infinity));
  const known = new Map<string, boolean>();
  const isGuarded = (at: Located, depth: number): boolean => {
    if (followsExit(at) || dependsOn(asks, at)) return true;
    const name = functionOf(at)?.node.name.text;
    if (name === undefined || depth >= MOST_CALLERS) return false;
    const key = `${depth} ${name}`;
    known.set(key, known.get(key) ?? calls.get(name)?.every((call) => isGuarded(call, depth + 1)) ?? false);
    return known.get(key) === true;
  };
  return memoized((site) => isGuarded(site.at, 0));
});

/** Whether this is an assignment whose variable the next statement tests, as in `v=$(…); if [ "$v" ]; then`. */
function isTestedNext({ node, parent }: Located): boolean {
  if (node.type !== "Assignment" || !parent?.parent) return false;
  const next = statementAfter(parent.parent);
  return next?.type === "Statement" && variablesAmong(everyNodeIn(testOf(next.command))).includes(node.name);
}

/** Whether a write only shows what the shell makes of a flag or an escape: a test takes its output, at most through `grep` or `wc`. */
function isTrialOfWrite({ at }: WriteSite): boolean {
  if (!isLiteral(at.node) || !wordsOf(at.node).some((word) => /^-[neE]+$|\\/.test(patternOf(word)))) return false;
  // Autoconf's form has the write in a subshell: `(echo "a\c"; echo b) | $GREP c`.
  const near = ancestorsOf(at).slice(0, 4);
  const pipeline = near
    .slice(0, near.some(({ node }) => node.type === "Subshell") ? 4 : 1)
    .find(({ node }) => node.type === "Pipeline");
  const readers = pipeline?.node.type === "Pipeline" ? pipeline.node.commands.slice(1) : [];
  const looksOnly = (one: SyntaxNode) =>
    one.type === "Command" && one.name && /^([ef]?grep|wc|od|tr)$/i.test(soleVariableIn(one.name) ?? nameOf(one) ?? "");
  if (!readers.every(looksOnly)) return false;
  const around = [pipeline ?? at, ...ancestorsOf(pipeline ?? at)].slice(0, 6);
  const isTaken = readers.length > 0 || around.some(({ node }) => node.type === "CommandExpansion");
  return isTaken && around.some((one) => isCondition(one) || one.node.type === "TestBinary" || isTestedNext(one));
}

const writeTrialsIn = memoized((file: SourceFile) => {
  const trials = file.sites.filter((site) => site.kind === "write").filter(isTrialOfWrite);
  const byCommand = groupBy(trials, ({ command }) => command);
  return new Map(
    [...byCommand].map(([command, own]) => [
      command,
      answersTo(
        file,
        own.map(({ at }) => at),
      ),
    ]),
  );
});

/** Whether a write stands in a branch that a trial of the same command has chosen, or takes its flags from one. */
export function triesFirst(file: SourceFile, { command, at }: WriteSite): boolean {
  const asks = writeTrialsIn(file).get(command);
  return asks !== undefined && (dependsOn(asks, at) || asks(at, at.node));
}

/** Whether the outcome of `at` decides what runs next. */
export function isCondition({ node, parent }: Located): boolean {
  const outer = parent?.node;
  if (outer?.type === "If" || outer?.type === "Elif") return outer.clause === node;
  if (outer?.type === "Command") return /^(\[|test)$/.test(nameOf(outer) ?? "");
  return outer?.type === "Case" ? node.type !== "CaseItem" : outer?.type === "AndOr" && outer.commands.at(-1) !== node;
}

function everyNodeIn(root: SyntaxNode | undefined, nodes: SyntaxNode[] = []): SyntaxNode[] {
  if (root && nodes.push(root)) forEachChild(root, (child) => void everyNodeIn(child, nodes));
  return nodes;
}

const variablesAmong = (nodes: readonly SyntaxNode[]) => nodes.flatMap(expansionsAt).map(({ name }) => name);

function usesFeature(node: SyntaxNode): boolean {
  if (node.type !== "Command") return node.type === "Subshell";
  const [name, first] = node.name?.text === "builtin" ? ["builtin"] : wordsOf(node).map(({ value }) => value);
  const isBuiltIn = /^(eval|shopt|setopt|builtin|enable|local|typeset|declare|whence)$/.test(name ?? "");
  return isBuiltIn || /^(type -\w+|set [-+]o|printf -v)$/.test(`${name} ${first}`);
}

const hidesStderr = (node: SyntaxNode) =>
  node.type === "Redirect" && redirectsStderr(node) && /^(\/dev\/null|[1-])$/.test(node.target?.value ?? "");

function testOf(node: SyntaxNode): SyntaxNode | undefined {
  if (node.type === "AndOr") return node.commands[0];
  return node.type === "Case" ? node.word : node.type === "If" ? node.clause : undefined;
}

/** Whether the statement at an offset asks which shell runs it, or tries out a feature. */
export function testsTheShell(file: SourceFile, offset: number): boolean {
  const statement = ofType(file.syntax.nodes, "Statement").findLast(
    ({ start, end }) => start <= offset && offset < end,
  );
  if (!statement) return false;
  const { command } = statement.node;
  const test = testOf(command);
  const condition = everyNodeIn(test ?? [statement, ...ancestorsOf(statement)].find(isCondition)?.node);
  const tested = variablesAmong(condition);
  if (tested.includes("RANDOM") || (condition.some(usesFeature) && condition.some(hidesStderr))) return true;
  const expanded = command.type === "Command" ? variablesAmong(everyNodeIn(command)) : tested;
  if (expanded.some((name) => name !== "BASH_SOURCE" && SHELL_VARIABLE.test(name))) return true;
  const namesShell = (node: SyntaxNode) => node.type === "Word" && /sh\b/.test(node.value);
  return test !== undefined && tested.includes("0") && condition.some(namesShell);
}
