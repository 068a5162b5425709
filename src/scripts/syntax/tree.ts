import type { Command, Function as FunctionNode, Redirection } from "unbash";
import { forEachChild, type ParsedScript, parse, type SyntaxNode } from "unbash";
import { LIMITS } from "../../util/limits.js";
import { countWhile, groupBy } from "../../util/lists.js";
import { memoized } from "../../util/memoized.js";
import { backtickLayer, fileLayer, type Layer, snippetLayer, stringLayer } from "./layer.js";
import type { Snippet } from "./snippet.js";
import { nameOf, wordsOf } from "./words.js";

/** A node, with what is needed to find it in the file and to see what encloses it. */
export interface Located<Node extends SyntaxNode = SyntaxNode> {
  readonly node: Node;
  readonly layer: Layer;
  readonly parent: Located | undefined;
  /** The outermost node, and the function or string for another shell that holds this one. */
  readonly root: Located | undefined;
  readonly scope: Located | undefined;
  readonly start: number;
  readonly end: number;
}

export interface Syntax {
  /** The nodes of the shell code, outer before inner, those in `eval` and `trap` strings too. */
  readonly nodes: readonly Located[];
  /** The offset of the first thing that the parser did not understand. */
  readonly errorAt: number | undefined;
  /** Where the shell code ends. A payload or another language may follow. */
  readonly codeEnd: number;
}

export class TooDeep extends Error {}

const IGNORED = new Set(["Literal", "Glob", "Word", "SimpleExpansion", "FileDescriptor"]);

/** The function or the string for another shell that a node is, or lies in. Undefined at the top level. */
export function scopeOf(located: Located): Located | undefined {
  return located.node.type === "Function" || (located.layer.shell && !located.parent?.layer.shell)
    ? located
    : located.scope;
}

/** The innermost function that holds a node. */
export function functionOf({ scope }: Located): Located<FunctionNode> | undefined {
  return scope && (scope.node.type === "Function" ? (scope as Located<FunctionNode>) : functionOf(scope));
}

export function ancestorsOf(located: Located): Located[] {
  const ancestors: Located[] = [];
  for (let outer = located.parent; outer; outer = outer.parent) ancestors.push(outer);
  return ancestors;
}

/** A file's nodes are searched for many types, so a long list is sorted into them once. */
const LONGEST_SEARCHED = 32;
const byType = memoized((nodes: readonly Located[]) => groupBy(nodes, ({ node }) => node.type));

export function ofType<Type extends SyntaxNode["type"]>(
  nodes: readonly Located[],
  type: Type,
): readonly Located<Extract<SyntaxNode, { type: Type }>>[] {
  const found =
    nodes.length > LONGEST_SEARCHED ? (byType(nodes).get(type) ?? []) : nodes.filter(({ node }) => node.type === type);
  return found as Located<Extract<SyntaxNode, { type: Type }>>[];
}

/** The source of a node, as the shell will parse it. */
export function textOf({ layer, node }: Located, inner: { pos: number; end: number } = node): string {
  return layer.text.slice(inner.pos, inner.end);
}

/** Whether what follows the script's last reachable statement is something other than shell code. */
function foreignTailStart(script: ParsedScript, isCut: boolean): number | undefined {
  const last = script.commands.find(({ command, background }) => {
    if (command.type !== "Command" || background) return false;
    return nameOf(command) === "exit" || (nameOf(command) === "exec" && wordsOf(command).length > 1);
  });
  const isForeign =
    last && (isCut || script.errors || last.command.type !== "Command" || nameOf(last.command) === "exec");
  return isForeign ? last.end : undefined;
}

const SHELL = /^(?:.*\/)?((?:ba|da|a|z|k|mk)?sh)$/;

const isCodeFlag = (node: SyntaxNode) => node.type === "Word" && /^-[a-z]*c[a-z]*$/.test(node.text);

/** The code that a command is given as a string: by `eval`, `trap`, or `sh -c` anywhere among its words. */
function stringIn(command: Command, layer: Layer): Layer | undefined {
  const name = nameOf(command);
  const takesCode = name === "eval" || name === "trap";
  if (!takesCode && !command.suffix.some(isCodeFlag)) return undefined;
  const words = wordsOf(command);
  if (takesCode) return stringLayer(layer, words.slice(1, name === "trap" ? 2 : undefined));
  const shellBefore = (index: number) =>
    SHELL.exec(words.slice(0, index).findLast(({ text }) => !/^[-+]|^pipefail$/.test(text))?.text ?? "")?.[1];
  const flag = words.slice(0, 64).findIndex((word, index) => isCodeFlag(word) && shellBefore(index));
  const shell = flag < 0 || name === "echo" || name === "printf" ? undefined : shellBefore(flag);
  const inner = shell && stringLayer(layer, words.slice(flag + 1, flag + 2));
  return inner ? { ...inner, shell } : undefined;
}

/** Most of a tree is words that hold no node of interest, and the parser would read each again to find its parts. */
const isBare = (node: SyntaxNode) =>
  node.type === "Word" ? !/["'$`{(]/.test(node.text) : node.type === "Literal" || node.type === "SimpleExpansion";

function nodesOf(script: ParsedScript, top: Layer, codeEnd = Infinity): { nodes: Located[]; errors: number[] } {
  const nodes: Located[] = [];
  const errors: number[] = [];
  const visit = (node: SyntaxNode, layer: Layer, parent: Located | undefined, depth: number): void => {
    if (depth > LIMITS.nesting) throw new TooDeep();
    if (isBare(node)) return;
    if (node.type === "Statement" && depth === 1 && node.pos >= codeEnd) return;
    if (node.type === "Script" && parent && node.source !== undefined) {
      const inner = backtickLayer(layer, parent.node.pos, parent.node.end, node.source);
      if (!inner) return void errors.push(...(layer.shell === top.shell ? [parent.start] : []));
      layer = inner;
    }
    const located = IGNORED.has(node.type)
      ? parent
      : {
          node,
          layer,
          parent,
          root: parent?.root ?? parent,
          scope: parent && scopeOf(parent),
          start: layer.start(node.pos),
          end: layer.end(node.end),
        };
    if (located && located !== parent) nodes.push(located);
    if (node.type === "Script" && layer.shell === top.shell)
      errors.push(...(node.errors ?? []).slice(0, 1).map((error) => layer.start(error.pos)));
    const nests = node.type === "Script" || node.type === "CompoundList" || node.type === "ParameterExpansion";
    forEachChild(node, (child) => visit(child, layer, located, nests ? depth + 1 : depth));
    if (node.type !== "Command") return;
    const inner = stringIn(node, layer);
    const code = inner && parse(inner.text);
    if (inner && code && !code.errors) visit(code, inner, located, depth + 1);
  };

  visit(script, top, undefined, 0);
  return { nodes, errors };
}

/** `isCut` says that the file goes on past `text`. */
export function parseShell(text: string, isCut = false): Syntax {
  const script = parse(text);
  const codeEnd = foreignTailStart(script, isCut) ?? text.length;
  const { nodes, errors } = nodesOf(script, fileLayer(text), codeEnd);
  const reachable = errors.filter((offset) => offset < codeEnd || codeEnd === text.length);
  return { nodes, codeEnd, errorAt: reachable.sort((a, b) => a - b)[0] };
}

/** The nodes of some code that is no file, such as a string that is built for `eval`. None if it nests too deeply. */
export function nodesOfCode(code: string): readonly Located[] {
  try {
    return parseShell(code).nodes;
  } catch (error) {
    if (error instanceof TooDeep || error instanceof RangeError) return [];
    throw error;
  }
}

/** The shell code of a host file, with the host's own offsets. */
export function parseSnippets(snippets: readonly Snippet[], codeEnd: number): Syntax {
  const parsed = snippets.map((snippet) => nodesOf(parse(snippet.code), snippetLayer(snippet)));
  return { nodes: parsed.flatMap(({ nodes }) => nodes), codeEnd, errorAt: parsed.flatMap(({ errors }) => errors)[0] };
}

export function redirectsOf({ node }: Located): readonly Redirection[] {
  return node.type === "Command" || node.type === "Redirected" ? node.redirects : [];
}

/** The command that a pipeline gives this one's output to. */
export const nextInPipeline = ({ node, parent }: Located): SyntaxNode | undefined =>
  parent?.node.type === "Pipeline" ? parent.node.commands.find(({ pos }) => pos >= node.end) : undefined;

export const isPipedInto = ({ node, parent }: Located): boolean =>
  parent?.node.type === "Pipeline" && parent.node.commands[0] !== node;

/** What follows a statement in its list. */
export function statementAfter({ node, parent }: Located): SyntaxNode | undefined {
  const list = parent?.node;
  if (!list || !("commands" in list)) return undefined;
  return list.commands[countWhile<SyntaxNode>(list.commands, ({ pos }) => pos <= node.pos)];
}
