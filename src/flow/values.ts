import type { ParsedScript, Word, WordPart } from "unbash";
import { type Located, scopeOf } from "../scripts/syntax/tree.js";
import {
  commandsIn,
  partsOf,
  patternOf,
  patternOfPart,
  UNKNOWN,
  variableOf,
  wordsOf,
} from "../scripts/syntax/words.js";
import { flatMap, unique } from "../util/lists.js";
import { memoized } from "../util/memoized.js";
import type { Frame, Walk } from "./walk.js";

// The text of a word, as far as the code shows it, with `UNKNOWN` for the rest. A word may have several.

const MOST_VALUES = 6;
const LONGEST_VALUE = 4096;

/** A word, with where it stands and how its function was called. */
export interface Spot {
  readonly word: Word;
  readonly at: Located;
  readonly frame: Frame | undefined;
}

/** The words that a variable or a parameter can have been given. Undefined stands for one that the code does not show. */
export function wordsGivenTo(
  walk: Walk,
  name: string,
  at: Located,
  frame: Frame | undefined,
  offset = at.start,
): (Spot | undefined)[] {
  if (/^([1-9]|[@*])$/.test(name)) {
    if (walk.definitionsOf("@", at, offset).length > 0) return [undefined];
    return walk.framesOf(scopeOf(at), frame).map(({ call, outer }) => {
      const words = wordsOf(call.node).slice(1);
      const word = words[(Number(name) || 1) - 1];
      const isOne = Number(name)
        ? !words.slice(0, Number(name) - 1).some(({ text }) => /\$\{?[@*]|\[@\]/.test(text))
        : words.length === 1;
      return word && isOne ? { word, at: call, frame: outer } : undefined;
    });
  }
  return flatMap(walk.definitionsOf(name, at, offset), (definition): (Spot | undefined)[] => {
    const own = scopeOf(definition.at) === scopeOf(at) ? frame : undefined;
    return definition.words.length > 0
      ? definition.words.map((word) => ({ word, at: definition.at, frame: own }))
      : [undefined];
  });
}

export function valuesOfVariable(walk: Walk, name: string, at: Located, frame?: Frame, offset?: number): string[] {
  return unique(
    flatMap(wordsGivenTo(walk, name, at, frame, offset), (spot) => (spot ? valuesOf(walk, spot) : [UNKNOWN])),
  );
}

/** `$(command -v sed)` and `$(mktemp)` give paths whose name or folder is known. */
const substitutedValue = memoized((script: ParsedScript): string => {
  const words = commandsIn(script)
    .slice(0, 1)
    .flatMap(wordsOf)
    .map((word) => patternOf(word));
  if (words[0] === "mktemp") return `/tmp/${UNKNOWN}`;
  return /^(which|command -v|type -[pP]) [\w.-]+$/.test(words.join(" ")) ? `${UNKNOWN}/${words.at(-1)}` : UNKNOWN;
});

function valuesOfPart(walk: Walk, part: WordPart, spot: Spot): string[] {
  if (part.type === "CommandExpansion") return [part.script ? substitutedValue(part.script) : UNKNOWN];
  const name = variableOf(part);
  if (name === undefined) return [patternOfPart(part)];
  const operation = part.type === "ParameterExpansion" ? part.operation : undefined;
  const isDefault = operation?.type === "Default" && !operation.operator.endsWith("+");
  if (operation?.type === "Default" && !isDefault && operation.operand.text !== "")
    return valuesOf(walk, { ...spot, word: operation.operand });
  if ((operation && !isDefault) || (part.type === "ParameterExpansion" && part.index)) return [UNKNOWN];
  const given = valuesOfVariable(walk, name, spot.at, spot.frame, spot.at.layer.start(part.pos));
  // An empty value is ignored if there are others, as in `v=; [ -t 0 ] && v=x`.
  const values = given.some(Boolean) ? given.filter(Boolean) : given;
  const hasFallback =
    isDefault &&
    /[-=]/.test(operation.operator) &&
    operation.operand.text !== "" &&
    values.every((value) => !value || value === UNKNOWN);
  if (hasFallback) return valuesOf(walk, { ...spot, word: operation.operand });
  return values.length > 0 ? values : [UNKNOWN];
}

export function valuesOf(walk: Walk, spot: Spot): string[] {
  const parts = partsOf(spot.word);
  if (!parts.some(({ type }) => type.endsWith("Expansion"))) return [patternOf(spot.word)];
  return walk.step([UNKNOWN], () =>
    parts
      .reduce(
        (starts, part) =>
          flatMap(valuesOfPart(walk, part, spot).slice(0, MOST_VALUES), (value) =>
            starts.map((start) => (start + value).slice(0, LONGEST_VALUE)),
          ).slice(0, MOST_VALUES),
        [""],
      )
      .map((value) => (value.length < LONGEST_VALUE ? value : UNKNOWN)),
  );
}

/** A word's one value, or what its own text shows. */
export function valueOfWord(walk: Walk, spot: Spot): string {
  const [only, ...others] = unique(valuesOf(walk, spot));
  return only !== undefined && others.length === 0 ? only : patternOf(spot.word);
}
