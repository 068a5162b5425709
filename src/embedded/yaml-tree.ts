import { Composer, type CST, isAlias, isMap, isScalar, isSeq, Lexer, Parser, type Scalar } from "yaml";
import { Unfit } from "../scripts/syntax/source-file.js";
import { LIMITS } from "../util/limits.js";
import { tooDeep, WorkBudget } from "./budget.js";

const MOST_TOKENS = 200_000;

/** An alias is the very same object as its anchor, so nothing is multiplied. */
export type Tree = Scalar | Tree[] | Map<string, Tree> | undefined;

function* tokensOf(text: string): Generator<CST.Token> {
  const parser = new Parser();
  const budget = new WorkBudget(MOST_TOKENS, "YAML tokens");
  for (const lexeme of new Lexer().lex(text)) {
    // Each escape can cost the parser an error of its own.
    budget.spend(lexeme.startsWith('"') ? lexeme.split("\\").length : 1);
    for (const token of parser.next(lexeme)) {
      yield token;
      if (token.type === "error") return;
    }
    if (parser.stack.length > LIMITS.nesting) throw tooDeep();
  }
  yield* parser.end();
}

function treeOf(node: unknown, anchors: Map<string, Tree>): Tree {
  if (isAlias(node)) {
    if (!anchors.has(node.source)) throw new Unfit("it is not valid YAML: an alias has no anchor before it");
    return anchors.get(node.source);
  }
  if (!isScalar(node) && !isSeq(node) && !isMap(node)) return undefined;
  const child = (inner: unknown) => treeOf(inner, anchors);
  let tree: Tree;
  if (isMap(node)) tree = new Map(node.items.map(({ key, value }) => [stringIn(child(key)) ?? "", child(value)]));
  else tree = isSeq(node) ? node.items.map(child) : node;
  if (node.anchor) anchors.set(node.anchor, tree);
  return tree;
}

export function parseYaml(text: string): Tree {
  // The test for repeated keys takes quadratic time.
  const [document] = new Composer({ schema: "failsafe", uniqueKeys: false }).compose(tokensOf(text), true, text.length);
  const error = document?.errors[0];
  if (!error) return treeOf(document?.contents, new Map());
  const line = text.slice(0, error.pos[0]).split("\n").length;
  throw new Unfit(`it is not valid YAML at line ${line}: ${error.message.slice(0, 100)}`);
}

export function stringIn(tree: Tree): string | undefined {
  return isScalar(tree) ? String(tree.value ?? "") : undefined;
}

export function at(tree: Tree, ...keys: readonly string[]): Tree {
  return keys.reduce((inner: Tree, key) => (inner instanceof Map ? inner.get(key) : undefined), tree);
}

/** A single value counts as a list of one. */
export function listOf(tree: Tree): Tree[] {
  return Array.isArray(tree) ? tree : tree ? [tree] : [];
}
