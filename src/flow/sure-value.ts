import type { Word, WordPart } from "unbash";
import { type Located, scopeOf } from "../scripts/syntax/tree.js";
import { literalOf, partsOf, variableOf, wordsOf } from "../scripts/syntax/words.js";
import type { Spot } from "./values.js";
import { dominates, type Walk } from "./walk.js";

// The value of a word where nothing can make it another. `valuesOf` gives the likely ones.

const isTopLevel = ({ parent }: Located) => parent?.parent?.parent?.node.type === "Script" && !parent.scope;
const mayBeSeveral = (word: Word) => /\$\{?[@*]|\[@\]/.test(word.text) || /^[^"']*[$`*?]/.test(word.text);

function sureParameter(walk: Walk, position: number, { at, frame }: Spot): string | undefined {
  if (!frame || walk.definitionsOf("@", at).length > 0) return undefined;
  const words = wordsOf(frame.call.node).slice(1, position + 1);
  if (words.some(mayBeSeveral)) return undefined;
  const word = words[position - 1];
  return word ? sureValueOf(walk, { word, at: frame.call, frame: frame.outer }) : "";
}

/** A variable is sure if it is set once, before its use. A global one is not, if the script sources an unknown file. */
function sureVariable(walk: Walk, name: string, { at, frame }: Spot): string | undefined {
  const [symbols, scope] = [walk.symbolsAt(at), scopeOf(at)];
  const { before, after } = symbols.definitions.around(name, scope, at.start, 2);
  const isLocal = symbols.isLocal(name, scope);
  const [only, ...others] = isLocal ? [...before, ...after] : walk.sharedDefinitionsOf(name, at);
  const [word] = only?.words ?? [];
  if (!word || others.length > 0 || only?.at.node.type !== "Assignment") return undefined;
  if (!isLocal && walk.sourcesUnseenFile()) return undefined;
  const isOwn = scopeOf(only.at) === scope;
  const isSet = isOwn ? only.start <= at.start && dominates(only.at, at) : isTopLevel(only.at);
  return isSet ? sureValueOf(walk, { word, at: only.at, frame: isOwn ? frame : undefined }) : undefined;
}

function surePart(walk: Walk, part: WordPart, spot: Spot): string | undefined {
  const name = variableOf(part);
  if (name === undefined) return literalOf({ ...spot.word, parts: [part] });
  if (name === "#") {
    const words = spot.frame && walk.definitionsOf("@", spot.at).length === 0 && wordsOf(spot.frame.call.node).slice(1);
    return words && !words.some(mayBeSeveral) ? String(words.length) : undefined;
  }
  const value = /^[1-9]$/.test(name) ? sureParameter(walk, Number(name), spot) : sureVariable(walk, name, spot);
  if (part.type !== "ParameterExpansion" || value === undefined) return value;
  const { operation, index } = part;
  if (index || (operation && (operation.type !== "Default" || !operation.operator.endsWith("-")))) return undefined;
  if (!operation || value !== "" || operation.operand.text === "") return value;
  return operation.operator === ":-" ? sureValueOf(walk, { ...spot, word: operation.operand }) : undefined;
}

export function sureValueOf(walk: Walk, spot: Spot): string | undefined {
  if (!partsOf(spot.word).some(({ type }) => type.endsWith("Expansion"))) return literalOf(spot.word);
  const values = walk.step([undefined], () => partsOf(spot.word).map((part) => surePart(walk, part, spot)));
  return values.includes(undefined) ? undefined : values.join("");
}
