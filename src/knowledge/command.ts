import { parseArgs } from "node:util";
import { memoized } from "../util/memoized.js";
import type { Row } from "./row.js";

/** What a row of a table asks of a command line. Flags are letters or long names, without dashes, separated by spaces. */
export interface CommandPattern extends Row {
  readonly names: RegExp;
  /** The flags that take a value, so that the `-z` of `grep -e -z` is not taken for a flag. */
  readonly valued?: string;
  /** The first operand must match. */
  readonly subcommand?: RegExp;
  /** One of these flags must be given. */
  readonly when?: string;
  readonly unless?: string;
  /** For commands without getopt's syntax: the arguments, joined by spaces, must and must not match. */
  readonly line?: RegExp;
  readonly unlessLine?: RegExp;
  /** It writes to stdout only with one of these flags, or when it is given no file. */
  readonly filterUnless?: string;
}

const listed = (flags = "") => flags.split(" ").filter(Boolean);

export interface Arguments {
  has(flags: string | undefined): boolean;
  readonly operands: readonly { readonly value: string; readonly index: number }[];
}

export function readArguments(args: readonly string[], valued?: string): Arguments {
  const options = Object.fromEntries(
    listed(valued).map((flag) => [flag, { type: "string" as const, ...(flag.length === 1 ? { short: flag } : {}) }]),
  );
  const { tokens } = parseArgs({ args: [...args], options, strict: false, tokens: true });
  return {
    has: (flags) => tokens.some((token) => token.kind === "option" && listed(flags).includes(token.name)),
    operands: tokens.filter((token) => token.kind === "positional"),
  };
}

function matches(row: CommandPattern, args: readonly string[]): boolean {
  const line = args.join(" ");
  // Parsing is slow, and a flag that is asked for mostly is not there in any form.
  if (row.when && !listed(row.when).some((flag) => args.some((word) => word.startsWith("-") && word.includes(flag))))
    return false;
  if (row.line?.test(line) === false || row.unlessLine?.test(line)) return false;
  if (!row.when && !row.unless && !row.subcommand && !row.filterUnless) return true;
  const { has, operands } = readArguments(args, row.valued);
  return (
    (!row.when || has(row.when)) &&
    !has(row.unless) &&
    (row.subcommand?.test(operands[0]?.value ?? "") ?? true) &&
    (!row.filterUnless || has(row.filterUnless) || operands.every(({ value }) => value === "-"))
  );
}

const rowsByName = memoized((_: readonly CommandPattern[]) => new Map<string, readonly CommandPattern[]>());

function rowsNamed<Entry extends CommandPattern>(table: readonly Entry[], name: string): readonly Entry[] {
  const known = rowsByName(table);
  const rows = known.get(name) ?? table.filter(({ names }) => names.test(name));
  if (known.size < 10_000) known.set(name, rows);
  return rows as readonly Entry[];
}

/** The first row of a table that describes a command line. */
export function rowFor<Entry extends CommandPattern>(
  table: readonly Entry[],
  [name = "", ...args]: readonly string[],
): Entry | undefined {
  return rowsNamed(table, name).find((row) => matches(row, args));
}

export const GIT = { names: /^git$/, valued: "C c git-dir work-tree" };

/** openssl takes `--name` and `-name=value` for `-name` and `-name value`. Each stays one word, so that places are kept. */
export function withPlainOptions(argv: readonly string[]): readonly string[] {
  return argv[0] === "openssl"
    ? argv.map((word) => word.replace(/^--?([\w-]+)(=|$)/, (_, name, equals) => `-${name}${equals && " "}`))
    : argv;
}
