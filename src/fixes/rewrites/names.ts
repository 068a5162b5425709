import { type Command, forEachChild, type SyntaxNode } from "unbash";
import { interpreterOf } from "../../scripts/discovery/shebang.js";
import type { Program } from "../../scripts/syntax/program.js";
import type { SourceFile } from "../../scripts/syntax/source-file.js";
import { type Located, ofType } from "../../scripts/syntax/tree.js";
import { commandsIn, literalOf, nameOf, patternOf, UNKNOWN, wordsOf } from "../../scripts/syntax/words.js";
import { flatMap, groupBy } from "../../util/lists.js";
import { keptIn, memoized } from "../../util/memoized.js";
import type { Condition } from "./candidate.js";

// What the whole program may do with a variable or a command's name. The flow gives the few likely definitions of a
// variable. A safe fix needs every possible one, so these answers ignore the order of the code and err towards "it may".

const DECLARES = /^(local|declare|typeset|export|readonly|integer|float|nameref)$/;

/** Keeps each answer, since thousands of sites may share one variable. */
export function perName<Answer>(
  find: (program: Program, name: string) => Answer,
): (program: Program, name: string) => Answer {
  const answers = memoized((_: Program) => new Map<string, Answer>());
  return (program, name) => {
    return keptIn(answers(program), name, () => find(program, name));
  };
}

function namesSetBy({ node }: Located): string[] {
  if (node.type === "Assignment") return [node.name, node.value.type === "Word" ? node.value.value : ""];
  if (node.type === "For" || node.type === "Select") return [node.name.value];
  if (node.type === "ArithmeticWord") return [node.value];
  if (node.type === "ParameterExpansion")
    return node.operation?.type === "Default" && node.operation.operator.endsWith("=") ? [node.parameter] : [];
  if (node.type !== "Command" || nameOf(node) === "echo") return [];
  // Any command may set a variable whose name it is given, as `read`, `getopts` and many functions do.
  const given = wordsOf(node).slice(1).map(patternOf);
  const implied = nameOf(node) === "set" ? ["@"] : nameOf(node) === "read" ? ["REPLY"] : [];
  return [...given.map((word) => word.replace(/[-+ ]*=.*|\+\+$/s, "")), ...implied];
}

function namesExpandedBy({ node }: Located): string[] {
  const names =
    node.type === "ParameterExpansion" ? [node.parameter] : node.type === "ArithmeticWord" ? [node.value] : [];
  forEachChild(node, (child) => {
    for (const part of child.type === "Word" ? (child.parts ?? []) : [child])
      if (part.type === "SimpleExpansion") names.push(part.text);
  });
  return names.map((name) => name.replace(/^\$(?=.)/, ""));
}

function indexBy(namesAt: (at: Located) => string[]) {
  const index = memoized(({ syntax }: SourceFile) =>
    groupBy(
      flatMap(syntax.nodes, (at) => namesAt(at).map((name) => ({ name, at }))),
      ({ name }) => name,
    ),
  );
  return perName(({ files }, name): readonly Located[] =>
    flatMap(files, (file) => index(file).get(name) ?? []).map(({ at }) => at),
  );
}

/** Every place that may set or declare a variable. A name in a value counts too, as in `local -n ref=line`. */
export const settersOf = indexBy(namesSetBy);

/** The innermost node around each expansion of a variable. */
export const mentionsOf = indexBy(namesExpandedBy);

const commandsNamed = indexBy(({ node }) => (node.type === "Command" ? [nameOf(node) ?? UNKNOWN] : []));

export const callsOf = perName((program, name): readonly Located<Command>[] =>
  ofType(commandsNamed(program, name), "Command"),
);

export const isWithin = (inner: Located, outer: Located): boolean =>
  inner.root === outer.root && outer.start <= inner.start && inner.end <= outer.end;

/** A file with no shebang may be sourced by scripts that are not in the repository. */
export function mayHaveUnseenCallers({ main }: Program): boolean {
  const root = main.syntax.nodes[0]?.node;
  return !main.extract && !(root?.type === "Script" && root.shebang !== undefined);
}

/** Whether the shell may run code that the check cannot read, as after `. "$CONFIG"` or `eval "$text"`. */
export const hasUnseenCode = memoized((program: Program): boolean => {
  const seen = new Set(program.inclusions.filter(({ targets }) => targets.length > 0).map(({ at }) => at.node));
  return (
    mayHaveUnseenCallers(program) ||
    program.unfit.size > 0 ||
    [".", "source"].some((name) => callsOf(program, name).some(({ node }) => !seen.has(node))) ||
    callsOf(program, "eval").some(({ node }) => wordsOf(node).some((word) => literalOf(word) === undefined))
  );
});

/** The command that a setter declares its variable with, as in `local name` or `local name=value`. */
export function declarationOf(setter: Located): Command | undefined {
  const node: SyntaxNode | undefined = setter.node.type === "Assignment" ? setter.parent?.node : setter.node;
  return node?.type === "Command" && DECLARES.test(nameOf(node) ?? "") ? node : undefined;
}

/** Where a function first declares each of its own variables. */
const localsOf = memoized(({ node }: Located): ReadonlyMap<string, number> => {
  const declares = (command: Command) =>
    /^(local|declare|typeset)$/.test(nameOf(command) ?? "") && !optionsOf(command).includes("g");
  const declared = commandsIn(node)
    .filter(declares)
    .flatMap(({ args, pos }) => args.map((word) => [word.type === "Word" ? word.value : word.name, pos] as const));
  return new Map(declared.reverse());
});

/** Whether the function around `at` has declared the variable as its own by then. */
export function isLocalAt(name: string, { scope, node }: Located): boolean {
  return scope?.node.type === "Function" && (localsOf(scope).get(name) ?? Infinity) <= node.pos;
}

function optionsOf(command: Command): string {
  const words = wordsOf(command).slice(1).map(patternOf);
  // In `declare $options name`, the first word may be an option too.
  const isOption = (word: string, index: number) =>
    /^[-+]/.test(word) || (word === UNKNOWN && index < command.args.length - 1);
  return words.filter(isOption).join("");
}

const givesAttributes = (command: Command | undefined) =>
  command !== undefined &&
  (!/^(local|declare|typeset|export)$/.test(nameOf(command) ?? "") || /[^-xgfFp]/.test(optionsOf(command)));

const declaresUnknownName = memoized((program: Program) =>
  ["local", "declare", "typeset", "readonly", "integer"]
    .flatMap((name) => callsOf(program, name))
    .some(({ node }) => givesAttributes(node) && wordsOf(node).some((word) => patternOf(word).startsWith(UNKNOWN))),
);

export const dialectOf = memoized(
  ({ main }: Program) => interpreterOf(main.path, main.bytes.subarray(0, 4096))?.dialect,
);

/** `let n=1`, `(( n = 1 ))` or `(( n++ ))`. */
function assignsNumber({ node, parent }: Located): boolean {
  const outer = parent?.node;
  if (node.type !== "ArithmeticWord") return node.type === "Command" && nameOf(node) === "let";
  if (outer?.type === "ArithmeticUnary") return outer.operator === "++" || outer.operator === "--";
  return outer?.type === "ArithmeticBinary" && outer.left === node && /(?<![=!<>])=$|<<=|>>=/.test(outer.operator);
}

/**
 * An integer is never empty, `typeset -L8` pads a value, and a read-only variable cannot be set. In zsh, arithmetic makes
 * an integer of a variable that it is the first to set.
 */
export const hasAttributes = perName((program, name): boolean => {
  const isZsh = dialectOf(program) === "zsh";
  return settersOf(program, name).some(
    (setter) => givesAttributes(declarationOf(setter)) || (isZsh && assignsNumber(setter)),
  );
});

/** The programs that the script starts may get the variable. */
export const mayBeExported = perName((program, name): boolean => {
  const exports = (command: Command | undefined) =>
    command && (nameOf(command) === "export" || optionsOf(command).includes("x"));
  const exportsAll = ({ node }: Located<Command>) =>
    wordsOf(node).some((word) => /^(-[a-z]*a[a-z]*|all_?export)$/i.test(patternOf(word)));
  return (
    settersOf(program, name).some((setter) => exports(declarationOf(setter))) ||
    ["set", "setopt"].some((set) => callsOf(program, set).some(exportsAll))
  );
});

/** No code that the check cannot read may declare the variable, or look at it. */
export const isInSight = (program: Program, name: string, at: Located): boolean =>
  !declaresUnknownName(program) && (!hasUnseenCode(program) || isLocalAt(name, at));

/** The variable holds just what it is given, and every use of it is known. */
export const isPlainVariable = (program: Program, name: string, at: Located): boolean =>
  isInSight(program, name, at) && !hasAttributes(program, name);

const aliasesOf = memoized((program: Program) =>
  callsOf(program, "alias").flatMap(({ node }) =>
    node.args.map((word) => (word.type === "Word" ? word.value.replace(/=.*/s, "") : word.name)),
  ),
);

/** The commands that a rewrite adds or takes away are the usual ones. */
export function areUsualCommands(program: Program, ...names: string[]): Condition {
  const own = names.find(
    (name) => program.files.some(({ functions }) => functions.has(name)) || aliasesOf(program).includes(name),
  );
  return { holds: own === undefined, risk: `what runs, since the script has its own ${own}` };
}

/** A program such as tr can be found: each PATH that the script sets has the old one in it, or /usr/bin. */
export const findsPrograms = memoized((program: Program): Condition => {
  const keepsThem = (setter: Located) =>
    mentionsOf(program, "PATH").some((mention) => isWithin(mention, setter)) ||
    (setter.node.type === "Assignment" &&
      setter.node.value.type === "Word" &&
      patternOf(setter.node.value).split(":").includes("/usr/bin"));
  const assignments = ofType(settersOf(program, "PATH"), "Assignment").filter(({ node }) => node.name === "PATH");
  return { holds: assignments.every(keepsThem), risk: "the result if the script's PATH lacks the program" };
});
