import { type Command, forEachChild, type Redirection, type SyntaxNode, type Word, type WordPart } from "unbash";

/** Stands for whatever an expansion gives. Parsed code never holds a NUL. */
export const UNKNOWN = "\0";

/** The word that a variable is given, where it is given only one. */
export type Variables = ReadonlyMap<string, Word | undefined>;
const NO_VARIABLES: Variables = new Map();

function partPattern(part: WordPart, variables: Variables, seen: readonly string[]): string {
  const variable = (name: string, fallback?: Word) => {
    const word = variables.has(name) ? variables.get(name) : fallback;
    return word && !seen.includes(name) && seen.length < 4 ? patternOf(word, variables, [...seen, name]) : UNKNOWN;
  };
  switch (part.type) {
    case "Literal":
    case "SingleQuoted":
    case "AnsiCQuoted":
      return part.value.split(UNKNOWN)[0] ?? "";
    case "Glob":
    case "BraceExpansion":
      return part.parts?.some((inner) => inner.type !== "Literal") ? UNKNOWN : part.text;
    case "DoubleQuoted":
      return part.parts.map((inner) => partPattern(inner, variables, seen)).join("");
    case "SimpleExpansion":
      return variable(part.text.slice(1));
    case "ParameterExpansion": {
      const { operation, parameter } = part;
      if (part.prefix || part.index || variables === NO_VARIABLES) return UNKNOWN;
      if (!operation) return variable(parameter);
      if (operation.type !== "Default" || !/[-=]/.test(operation.operator)) return UNKNOWN;
      // `name=${name:-default}` leaves the default as the one value that the script names.
      return seen.includes(parameter)
        ? patternOf(operation.operand, variables, seen)
        : variable(parameter, operation.operand);
    }
    default:
      return UNKNOWN;
  }
}

/** A word's value as far as the source shows it, with `UNKNOWN` for the rest. */
export function patternOf(word: Word, variables = NO_VARIABLES, seen: readonly string[] = []): string {
  const pattern = word.parts ? word.parts.map((part) => partPattern(part, variables, seen)).join("") : word.value;
  return pattern.length > 4096 ? UNKNOWN : pattern;
}

export function literalOf(word: Word | undefined, variables = NO_VARIABLES): string | undefined {
  const pattern = word && patternOf(word, variables);
  return pattern?.includes(UNKNOWN) ? undefined : pattern;
}

/** A command's name and arguments, less a leading `command` or `builtin`. */
export function wordsOf(command: Command): Word[] {
  const words = [command.name, ...command.args].filter((word) => word?.type === "Word");
  const isWrapped = /^(command|builtin)$/.test(words[0]?.text ?? "") && !words[1]?.text.startsWith("-");
  return isWrapped ? words.slice(1) : words;
}

export const nameOf = (command: Command): string | undefined => literalOf(wordsOf(command)[0]);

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

export const commandsIn = (root: SyntaxNode): Command[] => nodesIn(root).filter((node) => node.type === "Command");
