import type { For, SyntaxNode, Word } from "unbash";
import type { Located } from "./tree.js";
import { nameOf, nodesIn, type Variables, wordsOf } from "./words.js";

/** A loop that tries one kernel file after another, and treats them all alike, is as good as its first round. */
function loopValue(loop: For): Word | undefined {
  const words = loop.wordlist ?? [];
  const compares = (node: SyntaxNode) =>
    node.type === "Case" || node.type === "TestBinary" || (node.type === "Word" && /^[=!]?=$/.test(node.text));
  const areAlike = words.every(({ value }) => /^\/(proc|sys)\//.test(value)) && !nodesIn(loop).some(compares);
  return words.length === 1 || areAlike ? words[0] : undefined;
}

export function variablesOf(nodes: readonly Located[]): Variables {
  const variables = new Map<string, Word | undefined>();
  const assign = (name: string, word?: Word) =>
    variables.set(name, variables.has(name) && variables.get(name)?.text !== word?.text ? undefined : word);
  for (const { node } of nodes) {
    if (node.type === "Assignment")
      assign(node.name, node.value.type === "Word" && !node.append ? node.value : undefined);
    if (node.type === "For") assign(node.name.text, loopValue(node));
    if (node.type === "Command" && /^(read|getopts|mapfile)$/.test(nameOf(node) ?? "")) {
      for (const word of wordsOf(node).slice(1)) assign(word.text);
    }
  }
  return variables;
}
