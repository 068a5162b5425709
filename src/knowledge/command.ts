import { parseArgs } from "node:util";
import { keptIn, memoized } from "../util/memoized.js";
import type { Row } from "./row.js";

/** How a command reads its arguments. Options are named by letter or long name, without dashes, and separated by spaces. */
export interface Grammar {
  /** The options that take a value, so that the `-z` of `grep -e -z` is not taken for an option. */
  readonly valued?: string;
  /** Where it is not getopt's. In `words`, `-print0` is one option. In `tar`, the first argument needs no dash. */
  readonly syntax?: "words" | "tar";
}

/** Something that a command line may have. A string lists options, and holds if any of them is given. */
export type ArgumentTest =
  | string
  | { readonly option: string; readonly value: RegExp }
  /** Any operand, or the one at `index`. The last is at -1. */
  | { readonly operand: RegExp; readonly index?: number }
  /** Any one argument as it is written, for a command whose grammar is not known. */
  | { readonly word: RegExp }
  | { readonly not: ArgumentTest }
  | { readonly anyOf: readonly ArgumentTest[] }
  | { readonly allOf: readonly ArgumentTest[] };

/** What a row of a table asks of a command line. */
export interface CommandPattern extends Row, Grammar {
  readonly names: RegExp;
  /** The first operand must match. */
  readonly subcommand?: RegExp;
  /** All of these must hold. */
  readonly when?: ArgumentTest | readonly ArgumentTest[];
  /** None of these may hold. */
  readonly unless?: ArgumentTest | readonly ArgumentTest[];
  /** The letters that are known to take no value, besides those that `when` and `unless` name. */
  readonly flags?: string;
  readonly mostArguments?: number;
  /** It writes to stdout only with one of these options, or when it is given no file. */
  readonly filterUnless?: string;
}

const listed = (options = "") => options.split(" ").filter(Boolean);

export interface Arguments {
  has(options: string | undefined): boolean;
  readonly options: readonly { readonly name: string; readonly value?: string | undefined }[];
  /** `index` is the operand's place among the arguments. */
  readonly operands: readonly { readonly value: string; readonly index: number }[];
}

/** The same arguments, each in its own place, as getopt would want them. */
function forGetopt(args: readonly string[], syntax: Grammar["syntax"]): string[] {
  if (syntax === "words") return args.map((word) => word.replace(/^-(?=\w)/, "--"));
  // The `f` of `tar cfz FILE` takes the next word, wherever it stands.
  return args.map((word, index) =>
    syntax === "tar" && index === 0 && /^[a-zA-Z]+$/.test(word) ? `-${word.replace(/f(.*)/, "$1f")}` : word,
  );
}

function parse(args: readonly string[], { valued, syntax }: Grammar): Arguments {
  const config = Object.fromEntries(
    listed(valued).map((name) => [name, { type: "string" as const, ...(name.length === 1 ? { short: name } : {}) }]),
  );
  const { tokens } = parseArgs({ args: forGetopt(args, syntax), options: config, strict: false, tokens: true });
  const options = tokens.filter((token) => token.kind === "option");
  return {
    has: (names) => options.length > 0 && listed(names).some((name) => options.some((one) => one.name === name)),
    options,
    operands: tokens.filter((token) => token.kind === "positional"),
  };
}

const parsedBefore = memoized((_: readonly string[]) => new Map<string, Arguments>());

/** The arguments of a command line, whose first word is the command's name. They are parsed once for each grammar. */
export function argumentsOf(argv: readonly string[], grammar: Grammar): Arguments {
  const [known, key] = [parsedBefore(argv), `${grammar.syntax} ${grammar.valued}`];
  return keptIn(known, key, () => parse(argv.slice(1), grammar));
}

const testsIn = (tests: CommandPattern["when"] = []): readonly ArgumentTest[] =>
  typeof tests !== "string" && "length" in tests ? tests : [tests];

function matches(row: CommandPattern, argv: readonly string[]): boolean {
  if (argv.length - 1 > (row.mostArguments ?? Infinity)) return false;
  const given = () => argumentsOf(argv, row);
  // Parsing is slow, and many command lines have no option at all.
  const hasOptions = row.syntax === "tar" || argv.some((word) => word.startsWith("-"));
  const holds = (condition: ArgumentTest): boolean => {
    if (typeof condition === "string") return hasOptions && given().has(condition);
    if ("not" in condition) return !holds(condition.not);
    if ("anyOf" in condition) return condition.anyOf.some(holds);
    if ("allOf" in condition) return condition.allOf.every(holds);
    if ("word" in condition) return argv.some((word, index) => index > 0 && condition.word.test(word));
    if ("operand" in condition) {
      const { operands } = given();
      const chosen = condition.index === undefined ? operands : [operands.at(condition.index)];
      return chosen.some((operand) => operand && condition.operand.test(operand.value));
    }
    const names = listed(condition.option);
    return given().options.some(({ name, value = "" }) => names.includes(name) && condition.value.test(value));
  };
  return (
    testsIn(row.when).every(holds) &&
    !testsIn(row.unless).some(holds) &&
    (row.subcommand?.test(given().operands[0]?.value ?? "") ?? true) &&
    (!row.filterUnless || holds(row.filterUnless) || given().operands.every(({ value }) => value === "-"))
  );
}

const rowsByName = memoized((_: readonly CommandPattern[]) => new Map<string, readonly CommandPattern[]>());

export function rowsNamed<Entry extends CommandPattern>(table: readonly Entry[], name: string): readonly Entry[] {
  const known = rowsByName(table);
  const rows = known.get(name) ?? table.filter(({ names }) => names.test(name));
  if (known.size < 10_000) known.set(name, rows);
  return rows as readonly Entry[];
}

/** The first row of a table that describes a command line. */
export function rowFor<Entry extends CommandPattern>(
  table: readonly Entry[],
  argv: readonly string[],
): Entry | undefined {
  return rowsNamed(table, argv[0] ?? "").find((row) => matches(row, argv));
}

function optionsIn(test: CommandPattern["when"] = []): string[] {
  if (typeof test === "string") return listed(test);
  if ("length" in test) return test.flatMap(optionsIn);
  if ("not" in test) return optionsIn(test.not);
  return "anyOf" in test ? optionsIn(test.anyOf) : "allOf" in test ? optionsIn(test.allOf) : [];
}

/** Whether a row still describes a command line if each letter that it does not know takes a value, as the `I` of `-I0` does. */
export function isSureOf(row: CommandPattern, argv: readonly string[]): boolean {
  const asked = optionsIn(row.when);
  if (row.syntax === "words" || asked.length === 0) return true;
  const [flags, valued] = [[...asked, ...optionsIn(row.unless), ...(row.flags ?? "")], listed(row.valued)];
  const cut = argv.map((word) => {
    const end = /^-\w\w/.test(word) ? [...word].findIndex((letter, index) => index > 0 && !flags.includes(letter)) : -1;
    return end < 0 || valued.includes(word.charAt(end)) ? word : word.slice(0, end + 1);
  });
  return matches(row, cut);
}
