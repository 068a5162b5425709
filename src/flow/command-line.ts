import type { Command } from "unbash";
import { type CommandPattern, rowsNamed } from "../knowledge/command.js";
import { CONSUMERS } from "../knowledge/consumers.js";
import { DOWNLOADS, FILTERS } from "../knowledge/filters.js";
import { toolNamedBy } from "../knowledge/names.js";
import { COMMAND_PRODUCERS } from "../knowledge/producers.js";
import { TEXT_SOURCES } from "../knowledge/texts.js";
import { unwrapped, wrapperNamed } from "../knowledge/wrappers.js";
import { type Located, scopeOf } from "../scripts/syntax/tree.js";
import {
  LOCALE_VARIABLES,
  ownAssignment,
  patternOf,
  soleVariableIn,
  UNKNOWN,
  wordsOf,
} from "../scripts/syntax/words.js";
import { unique } from "../util/lists.js";
import { once } from "../util/memoized.js";
import { parametersAt } from "./parameters.js";
import { sureValueOf } from "./sure-value.js";
import type { Definition } from "./symbols.js";
import { type Spot, valueOfWord, valuesOf, valuesOfVariable } from "./values.js";
import { dominates, type Frame, type Walk } from "./walk.js";

/** Why a command may get other options than its words show. */
interface OptionDoubts {
  /** An option comes from a variable that may hold something else. */
  readonly areUnsure: boolean;
  /** An array, `"$@"` or a variable with several values may hold more. */
  readonly areHidden: boolean;
  /** An unquoted expansion is not known, and may be split into options. */
  readonly mayBeLoose: boolean;
}

/** A command's name and arguments, and for each the word that it came from. */
export interface CommandLine {
  readonly argv: readonly string[];
  readonly spots: readonly (Spot | undefined)[];
  /** Only a variable's name says which command it is. */
  readonly isGuessed: boolean;
  options(): OptionDoubts;
}

interface ExpandedWord {
  readonly value: string;
  readonly spot: Spot;
  readonly isGuessed?: boolean;
}

const MOST_WORDS = 64;
const MOST_SPREAD = 16;
const MOST_LISTS = 4;

const TABLES: readonly (readonly CommandPattern[])[] = [COMMAND_PRODUCERS, FILTERS, TEXT_SOURCES, CONSUMERS, DOWNLOADS];
/** Whether any table knows a command of this name. */
export const isTool = (name: string): boolean =>
  wrapperNamed(name) !== undefined ||
  /^(echo|printf)$/.test(name) ||
  TABLES.some((table) => rowsNamed(table, name).some(({ names }) => !names.test("-")));

const soleVariableOf = ({ word }: Spot) => soleVariableIn(word);
const isArray = ({ word }: Spot) => /^"?\$\{\w+\[@\]\}"?$/.test(word.text);

/** The definitions that make up a variable, the earliest first. One that appends does not hide those before it. */
function stepsOf(walk: Walk, name: string, at: Located): Definition[] {
  const own = walk.definitionsOf(name, at).toReversed();
  const first = own[0]?.at;
  const appends = first?.node.type === "Assignment" && first.node.append && first.start < at.start;
  return appends ? [...walk.step([], () => stepsOf(walk, name, first)), ...own] : own;
}

/** The lists that an array may hold, by its assignments and what is appended to them. None if anything else sets it. */
function listsIn(walk: Walk, spot: Spot): Spot[][] {
  const variable = isArray(spot) ? soleVariableOf(spot) : undefined;
  let lists: Spot[][] = [];
  for (const { at } of variable ? stepsOf(walk, variable, spot.at) : []) {
    if (at.node.type !== "Assignment" || at.node.value.type !== "ArrayValue") return [];
    const frame = scopeOf(at) === scopeOf(spot.at) ? spot.frame : undefined;
    const own = at.node.value.elements.flatMap((word) => {
      const element = { word, at, frame };
      return parametersIn(walk, element) ?? [element];
    });
    const added = at.node.append ? lists.map((list) => [...list, ...own]) : [own];
    lists = (at.node.append && dominates(at, spot.at) ? added : [...lists, ...added]).slice(-MOST_LISTS);
  }
  return lists;
}

function parametersIn(walk: Walk, spot: Spot): readonly Spot[] | undefined {
  const given = spot.frame && soleVariableOf(spot) === "@" ? parametersAt(walk, spot.at, spot.frame) : undefined;
  return given && (given.rest ? [...given.spots, given.rest] : given.spots);
}

/** The words that `"$@"` or `"${array[@]}"` stands for, where the code shows them. */
function spreadOf(walk: Walk, spot: Spot): readonly Spot[] | undefined {
  const given = parametersIn(walk, spot);
  if (given) return given;
  const [only, ...others] = listsIn(walk, spot);
  return others.length === 0 ? only : undefined;
}

function split(value: string, spot: Spot): ExpandedWord[] {
  const isSplit = soleVariableOf(spot) !== undefined && !spot.word.text.startsWith('"');
  return (isSplit ? value.split(/\s+/).filter(Boolean) : [value]).map((field) => ({ value: field, spot }));
}

/** A word where a command's name stands. */
function nameFields(walk: Walk, spot: Spot): ExpandedWord[] {
  const known = valuesOf(walk, spot).find((value) => !value.endsWith(UNKNOWN)) ?? UNKNOWN;
  const tool = !known || known === UNKNOWN ? toolNamedBy(soleVariableOf(spot) ?? "") : undefined;
  return tool && isTool(tool) ? [{ value: tool, spot, isGuessed: true }] : split(known, spot);
}

/** `start` stands in place of the first word. */
function fieldsOf(walk: Walk, at: Located<Command>, frame: Frame | undefined, start?: readonly ExpandedWord[]) {
  const words = wordsOf(at.node);
  const fields = [...(start ?? [])];
  for (const [index, word] of words.slice(0, MOST_WORDS).entries()) {
    if (start && index === 0) continue;
    const spot = { word, at, frame };
    const spread = spreadOf(walk, spot)?.slice(0, MOST_SPREAD);
    const isName = index === 0 || (index === 1 && /^(sudo|doas)$/.test(fields[0]?.value ?? ""));
    if (spread) fields.push(...spread.map((own) => ({ value: valueOfWord(walk, own), spot: own })));
    else if (isName) fields.push(...nameFields(walk, spot));
    // An array before other words holds options, which would be taken for a pattern or a file.
    else if (!isArray(spot) || index === words.length - 1) fields.push(...split(valueOfWord(walk, spot), spot));
  }
  return fields;
}

function optionsOf(
  walk: Walk,
  at: Located<Command>,
  frame: Frame | undefined,
  fields: readonly ExpandedWord[],
): OptionDoubts {
  const unknown = fields.slice(1).filter(({ value }) => value === UNKNOWN);
  const mayBeOption = (spot: Spot) => valuesOf(walk, spot).some((value) => value.startsWith("-"));
  const isList = (spot: Spot) => (isArray(spot) || soleVariableOf(spot) === "@") && !spreadOf(walk, spot);
  const isUnsure = ({ value, spot }: ExpandedWord) =>
    value.startsWith("-") &&
    !isArray(spot) &&
    soleVariableOf(spot) !== undefined &&
    sureValueOf(walk, spot) === undefined;
  return {
    areUnsure: fields.some(isUnsure),
    areHidden:
      wordsOf(at.node)
        .slice(0, MOST_WORDS)
        .some((word) => isList({ word, at, frame })) || unknown.some(({ spot }) => mayBeOption(spot)),
    mayBeLoose: unknown.some(({ spot }) => /^\$(?!\(\()/.test(spot.word.text)),
  };
}

/** The command that really runs: variables are put in, and wrappers are taken off. */
export const commandLineOf = (walk: Walk, at: Located<Command>, frame: Frame | undefined): CommandLine =>
  lineOf(walk, at, frame, fieldsOf(walk, at, frame));

/** One for each of the commands that a variable or an array may hold, where it stands for the command's name. */
export function commandLinesOf(walk: Walk, at: Located<Command>, frame: Frame | undefined): CommandLine[] {
  const [word] = wordsOf(at.node);
  const spot = word && soleVariableIn(word) !== undefined ? { word, at, frame } : undefined;
  const held = spot && !isArray(spot) ? unique(valuesOf(walk, spot)).filter((value) => /^[^\0]/.test(value)) : [];
  const starts = spot && [
    ...listsIn(walk, spot).map((list) => list.map((own) => ({ value: valueOfWord(walk, own), spot: own }))),
    ...held.map((value) => split(value, spot)),
  ];
  if (!starts || starts.length < 2) return [commandLineOf(walk, at, frame)];
  return starts.map((start) => lineOf(walk, at, frame, fieldsOf(walk, at, frame, start)));
}

function lineOf(
  walk: Walk,
  at: Located<Command>,
  frame: Frame | undefined,
  fields: readonly ExpandedWord[],
): CommandLine {
  const argv = unwrapped(fields.map(({ value }) => value));
  const added = fields.some(({ value }) => /(^|\/)xargs$/.test(value)) && argv[0] !== "xargs" ? 1 : 0;
  const own = fields.slice(Math.max(0, fields.length + added - argv.length));
  return {
    argv,
    spots: argv.map((value, index) => (index === 0 || own[index]?.value === value ? own[index]?.spot : undefined)),
    isGuessed: own[0]?.isGuessed === true,
    options: once(() => optionsOf(walk, at, frame, fields)),
  };
}

/** The locale that a command is given, by its own prefix or by the script. */
export function localeOf(walk: Walk, at: Located<Command>): string | undefined {
  const own = ownAssignment(at.node, LOCALE_VARIABLES);
  const [locale, ...others] =
    own?.value.type === "Word" ? [patternOf(own.value)] : valuesOfVariable(walk, "LC_ALL", at);
  return others.length === 0 && /^[\w.@-]+$/.test(locale ?? "") ? locale : undefined;
}
