import type { ParsedScript, WordPart } from "unbash";
import { type Located, scopeOf } from "../scripts/syntax/tree.js";
import {
  commandsIn,
  isList,
  literalOf,
  partsOf,
  patternOf,
  patternOfPart,
  soleVariableIn,
  UNKNOWN,
  variableOf,
  wordsOf,
} from "../scripts/syntax/words.js";
import { flatMap, unique } from "../util/lists.js";
import { memoized } from "../util/memoized.js";
import { parametersAt } from "./parameters.js";
import type { Frame, Spot, Walk } from "./walk.js";

// The text of a word, as far as the code shows it, with `UNKNOWN` for the rest. A word may have several.

const MOST_VALUES = 6;
const LONGEST_VALUE = 4096;

export type { Spot };

/** A variable, with the place at which its name is looked up. */
export type Referent = Omit<Spot, "word"> & { readonly name: string };

/** The variables that a word names, as the word of a nameref or of `printf -v` does. */
export function referentsOf(walk: Walk, { word, at, frame }: Spot): Referent[] {
  const [literal = "", variable] = [literalOf(word), soleVariableIn(word)];
  if (variable !== undefined) return referentsIn(walk, variable, at, frame);
  return /^[A-Za-z_]\w*$/.test(literal) ? [{ name: literal, at, frame }] : [];
}

/** The variables whose name a variable holds, as for `${!name}`. */
export function referentsIn(walk: Walk, name: string, at: Located, frame: Frame | undefined): Referent[] {
  return walk.step([], () =>
    flatMap(wordsGivenTo(walk, name, at, frame), (spot) => (spot ? referentsOf(walk, spot) : [])),
  );
}

function wordsOfReferents(walk: Walk, referents: readonly Referent[]): (Spot | undefined)[] {
  const words = flatMap(referents, ({ name, at, frame }) => walk.step([], () => wordsGivenTo(walk, name, at, frame)));
  return words.length > 0 ? words : [undefined];
}

function wordGivenAs(walk: Walk, name: string, at: Located, frame: Frame, offset: number): Spot | undefined {
  const { spots = [], rest } = parametersAt(walk, at, frame, offset) ?? {};
  if (!Number(name)) return spots.length + Number(rest !== undefined) === 1 ? (spots[0] ?? rest) : undefined;
  return spots[Number(name) - 1] ?? rest;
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
    const frames = walk.framesOf(scopeOf(at), frame);
    if (frames.length === 0) return walk.definitionsOf("@", at, offset).length > 0 ? [undefined] : [];
    return frames.map((one) => wordGivenAs(walk, name, at, one, offset));
  }
  return flatMap(walk.definitionsOf(name, at, offset), (definition): (Spot | undefined)[] => {
    const own = scopeOf(definition.at) === scopeOf(at) ? frame : undefined;
    const spots = definition.words.map((word) => ({ word, at: definition.at, frame: own }));
    if (!definition.isReference) return spots.length > 0 ? spots : [undefined];
    return wordsOfReferents(
      walk,
      flatMap(spots, (spot) => referentsOf(walk, spot)),
    );
  });
}

/** The variable in `${!name}`. */
export const pointerIn = (part: WordPart): string | undefined =>
  part.type === "ParameterExpansion" && part.prefix === "!" && !part.index ? part.parameter : undefined;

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

/** A loop's variable holds one element of an array at a time. */
const isLoopedOver = ({ word, at }: Spot) => at.node.type === "For" && isList(word);

function valuesOfPart(walk: Walk, part: WordPart, spot: Spot): string[] {
  if (part.type === "CommandExpansion") return [part.script ? substitutedValue(part.script) : UNKNOWN];
  const [name, pointer] = [variableOf(part), pointerIn(part)];
  if (pointer !== undefined && part.type === "ParameterExpansion" && !part.operation)
    return flatMap(wordsOfReferents(walk, referentsIn(walk, pointer, spot.at, spot.frame)), (given) =>
      given ? valuesOf(walk, given) : [UNKNOWN],
    );
  if (name === undefined) return [patternOfPart(part)];
  const operation = part.type === "ParameterExpansion" ? part.operation : undefined;
  const isDefault = operation?.type === "Default" && !operation.operator.endsWith("+");
  if (operation?.type === "Default" && !isDefault && operation.operand.text !== "")
    return valuesOf(walk, { ...spot, word: operation.operand });
  if ((operation && !isDefault) || (part.type === "ParameterExpansion" && part.index && !isLoopedOver(spot)))
    return [UNKNOWN];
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
