import type { Statement, SyntaxNode } from "unbash";
import type { CaptureFacts } from "../../flow/facts.js";
import { loopOf } from "../../scripts/syntax/sites.js";
import { nodesIn } from "../../scripts/syntax/words.js";
import { type Reason, reasonAt } from "../grounds.js";

// A loop over the script's own settings takes every line. One over another program's file looks for a few.

/** Whether a pattern has a word in it, other than in brackets or as a variable's name. */
const spellsWord = (pattern: string) => /[a-z]{2}/i.test(pattern.replace(/\[(\[:\w+:\]|[^\]])*\]|\$\{?\w+/g, ""));

const seeksWord = (node: SyntaxNode) =>
  node.type === "TestBinary" && /^(==?|=~)$/.test(node.operator) && spellsWord(node.right.text);

/** An `if` that looks for certain words, and has no `else` for the other lines. */
function isSearch({ command }: Statement): boolean {
  if (command.type !== "If" || command.else) return false;
  return [command, ...command.elif].some(({ clause }) => nodesIn(clause).some(seeksWord));
}

/** A `case` that knows a few keys by name. */
const isChoiceOfKeys = ({ command }: Statement) =>
  command.type === "Case" && command.items.every(({ pattern }) => pattern.every(({ text }) => /^\w+$/.test(text)));

/** Against a file that people write for this script: the loop passes over all lines but a few. */
export function picksLines({ program, site }: CaptureFacts): Reason | undefined {
  const loop = site.kind === "read" ? loopOf(site)?.loop.node : undefined;
  const body = loop?.type === "While" ? loop.body.commands : [];
  const hasKeys = site.kind === "read" && site.variables.length === 2 && body.length === 1;
  const picks = body.length > 0 && body.every((one) => isSearch(one) || (hasKeys && isChoiceOfKeys(one)));
  return reasonAt(program, site.at, picks && "the loop only picks some keys or lines, as from another program's file");
}
