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
export function patternOf(word: Pick<Word, "parts" | "value">): string {
  // The parser works a word's value out only when it is asked for.
  const pattern = word.parts ? patternOfAll(word.parts) : word.value;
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

/** A command's name and arguments as one line, with `UNKNOWN` for what its text does not show. */
export const patternOfCommand = (command: Command): string => wordsOf(command).map(patternOf).join(" ");

export const nameOf = (command: Command): string | undefined =>
  literalOf(command.name && !isWrapper(command.name) ? command.name : wordsOf(command)[0]);

/** The assignment before a command that sets one of these variables for it alone. */
export function ownAssignment({ prefix }: Command, names: RegExp): Assignment | undefined {
  return prefix.filter((word) => word.type === "Assignment").find(({ name }) => names.test(name));
}

export const LOCALE_VARIABLES = /^(LC_ALL|LC_CTYPE|LANG)$/;

export const isEchoFlags = (word = ""): boolean => /^-[neE]+$/.test(word);

/** `print` takes `-r` and `--` too. Its other options make it something else than an `echo`. */
export const isFlagsOf = (command: string | undefined, word = ""): boolean =>
  command === "print" ? /^-([nrRl]*|-)$/.test(word) : isEchoFlags(word);

/** The variable that is all of a word. */
export const soleVariableIn = (word: Word): string | undefined =>
  partsOf(word).length === 1 ? variableOf(partsOf(word)[0]) : undefined;

/** Whether a word stands for a list, as `"$@"` and `"${array[@]}"` do. */
export const isList = ({ text }: Word): boolean => /\$\{?[@*]|\[@\]/.test(text);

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

/** The commands in `root` that the current shell runs when it runs `root`: not those of a function or a subshell. */
export const ownCommandsIn = memoized((root: SyntaxNode): readonly Command[] => {
  if (root.type === "Command") return [root];
  const isApart =
    /^(Function|Subshell|Word)$/.test(root.type) || (root.type === "Pipeline" && root.commands.length > 1);
  const commands: (readonly Command[])[] = [];
  if (!isApart) forEachChild(root, (child) => void commands.push(ownCommandsIn(child)));
  return commands.flat();
});

/** Whether some code has no expansion in it. */
export const isLiteral = (root: SyntaxNode): boolean => !nodesIn(root).some(({ type }) => type.endsWith("Expansion"));

export const isPrinting = (command: Command): boolean => /^(echo|printf?)$/.test(nameOf(command) ?? "");

/** The variables that a node expands itself, or in one of its own words. */
export function expansionsAt(node: SyntaxNode): { name: string; pos: number; end: number }[] {
  const found: ReturnType<typeof expansionsAt> = [];
  const add = (name: string, { pos, end }: SyntaxNode) => void found.push({ name, pos, end });
  // The parser does not know ksh's names with dots, such as `${.sh.version}`.
  if (node.type === "ParameterExpansion") add(/^\$\{(\.[\w.]+)/.exec(node.text)?.[1] ?? node.parameter, node);
  if (node.type === "ArithmeticWord") add(node.value.replace("$", ""), node);
  forEachChild(node, (child) => {
    for (const part of child.type === "Word" ? (child.parts ?? []) : [child])
      if (part.type === "SimpleExpansion") add(part.text.slice(1), part);
  });
  return found;
}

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
