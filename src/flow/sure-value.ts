import type { WordPart } from "unbash";
import { type Located, scopeOf } from "../scripts/syntax/tree.js";
import { literalOf, partsOf, soleVariableIn, variableOf } from "../scripts/syntax/words.js";
import { parametersAt } from "./parameters.js";
import type { Definition } from "./symbols.js";
import type { Spot } from "./values.js";
import { dominates, type Walk } from "./walk.js";

// The value of a word where nothing can make it another. `valuesOf` gives the likely ones.

const isTopLevel = ({ parent }: Located) => parent?.parent?.parent?.node.type === "Script" && !parent.scope;
const mayBeSeveral = ({ word }: Spot) => /^[^"']*[$`*?]/.test(word.text);

function sureParameter(walk: Walk, position: number, { at, frame }: Spot): string | undefined {
  const given = frame && parametersAt(walk, at, frame);
  if (!given || given.spots.slice(0, position - 1).some(mayBeSeveral)) return undefined;
  const spot = given.spots[position - 1];
  if (!spot) return given.rest ? undefined : "";
  return mayBeSeveral(spot) ? undefined : sureValueOf(walk, spot);
}

/** A function that gives a parameter a name, as in `form=$2`, means that name as its own, with or without `local`. */
const namesParameter = ({ at, words }: Definition) =>
  at.scope !== undefined && words.length === 1 && words.every((word) => /^[1-9]$/.test(soleVariableIn(word) ?? ""));

/** A variable is sure if it is set once, before its use. A global one is not, if the script sources an unknown file. */
function sureVariable(walk: Walk, name: string, { at, frame }: Spot): string | undefined {
  const [symbols, scope] = [walk.symbolsAt(at), scopeOf(at)];
  const { before, after } = symbols.definitions.around(name, scope, at.start, 2);
  const isLocal = symbols.isLocal(name, scope) || before.some(namesParameter);
  if (!isLocal && walk.isLocal) return undefined;
  const [only, ...others] = isLocal ? [...before, ...after] : walk.sharedDefinitionsOf(name, at);
  const node = only?.at.node;
  if (!only || others.length > 0 || node?.type !== "Assignment" || node.value.type !== "Word") return undefined;
  if (only.words.length === 0 || only.isReference || (!isLocal && walk.sourcesUnseenFile())) return undefined;
  const isOwn = scopeOf(only.at) === scope;
  const isSet = isOwn ? only.start <= at.start && dominates(only.at, at) : isTopLevel(only.at);
  return isSet ? sureValueOf(walk, { word: node.value, at: only.at, frame: isOwn ? frame : undefined }) : undefined;
}

function surePart(walk: Walk, part: WordPart, spot: Spot): string | undefined {
  const name = variableOf(part);
  if (name === undefined) return literalOf({ ...spot.word, parts: [part] });
  if (name === "#") {
    const given = spot.frame && parametersAt(walk, spot.at, spot.frame);
    return given && !given.rest && !given.spots.some(mayBeSeveral) ? String(given.spots.length) : undefined;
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
