import {
  type Assignment,
  type Command,
  forEachChild,
  type Redirection,
  type SyntaxNode,
  type Word,
  type WordPart,
} from "unbash";
import { flatMap } from "../../util/lists.js";
import { memoized } from "../../util/memoized.js";

/** Stands for whatever an expansion gives. Parsed code never holds a NUL. */
export const UNKNOWN = "\0";

function partPattern(part: WordPart): string {
  if (part.type === "Literal" || part.type === "SingleQuoted" || part.type === "AnsiCQuoted")
    return part.value.includes(UNKNOWN) ? part.value.slice(0, part.value.indexOf(UNKNOWN)) : part.value;
  if (part.type === "Glob" || part.type === "BraceExpansion")
    return part.parts?.some((inner) => inner.type !== "Literal") ? UNKNOWN : part.text;
  return part.type === "DoubleQuoted" ? patternOfAll(part.parts) : UNKNOWN;
}

function patternOfAll(parts: readonly WordPart[]): string {
  let pattern = "";
  for (const part of parts) pattern += partPattern(part);
  return pattern;
}

/** A word's value as far as its own text shows it, with `UNKNOWN` for the rest. */
export function patternOf({ parts, value }: Pick<Word, "parts" | "value">): string {
  const pattern = parts ? patternOfAll(parts) : value;
  return pattern.length > 4096 ? UNKNOWN : pattern;
}

export const patternOfPart = (part: WordPart): string => patternOf({ value: "", parts: [part] });

export function literalOf(word: Word | undefined): string | undefined {
  const pattern = word && patternOf(word);
  return pattern?.includes(UNKNOWN) ? undefined : pattern;
}

const isWrapper = (word: Word | undefined) => word?.text === "command" || word?.text === "builtin";

/** A command's name and arguments, less a leading `command` or `builtin`. */
export const wordsOf = memoized((command: Command): readonly Word[] => {
  const words = [command.name, ...command.args].filter((word) => word?.type === "Word");
  const isWrapped = isWrapper(words[0]) && !words[1]?.text.startsWith("-");
  return isWrapped ? words.slice(1) : words;
});

export const nameOf = (command: Command): string | undefined =>
  literalOf(command.name && !isWrapper(command.name) ? command.name : wordsOf(command)[0]);

/** The assignment before a command that sets one of these variables for it alone. */
export function ownAssignment({ prefix }: Command, names: RegExp): Assignment | undefined {
  return prefix.filter((word) => word.type === "Assignment").find(({ name }) => names.test(name));
}

export const LOCALE_VARIABLES = /^(LC_ALL|LC_CTYPE|LANG)$/;

export const isEchoFlags = (word = ""): boolean => /^-[neE]+$/.test(word);

/** The descriptor that a redirection changes. `&>` counts as stdout here. */
export function descriptorOf(redirect: Redirection): number | undefined {
  if (redirect.descriptor) return redirect.descriptor.type === "FileDescriptor" ? redirect.descriptor.value : undefined;
  return redirect.operator.startsWith("<") ? 0 : 1;
}

export function redirectsStderr(redirect: Redirection): boolean {
  return descriptorOf(redirect) === 2 || redirect.operator.startsWith("&>");
}

/** The nodes at and below `root`, without those inside command substitutions below it. */
export function nodesIn(root: SyntaxNode): SyntaxNode[] {
  const nodes: SyntaxNode[] = [];
  const visit = (node: SyntaxNode) => {
    nodes.push(node);
    if (node.type !== "CommandExpansion" && node.type !== "ArithmeticCommandExpansion") forEachChild(node, visit);
  };
  visit(root);
  return nodes;
}

export const commandsIn = memoized((root: SyntaxNode): readonly Command[] =>
  nodesIn(root).filter((node) => node.type === "Command"),
);

export function partsOf({ parts = [] }: Word): readonly WordPart[] {
  if (parts.length <= 1) return parts[0]?.type === "DoubleQuoted" ? parts[0].parts : parts;
  return flatMap(parts, (part): readonly WordPart[] => (part.type === "DoubleQuoted" ? part.parts : [part]));
}

export function variableOf(part: WordPart | undefined): string | undefined {
  if (part?.type === "SimpleExpansion") return part.text.slice(1);
  return part?.type === "ParameterExpansion" && !part.prefix ? part.parameter : undefined;
}

/** The commands whose output is that of a list, a pipeline, a group or a loop. */
export function partsThatWrite(node: SyntaxNode): readonly (SyntaxNode | undefined)[] {
  if (node.type === "Pipeline") return node.commands.slice(-1);
  if (node.type === "Statement" || node.type === "Redirected") return [node.command];
  if (node.type === "Function" || node.type === "ArithmeticCommand") return [];
  return "commands" in node ? node.commands : "body" in node && typeof node.body === "object" ? [node.body] : [];
}

export const isLoop = ({ type }: SyntaxNode): boolean => /^(While|For|ArithmeticFor|Select)$/.test(type);
