import { argumentsOf } from "./command.js";
import type { Row } from "./row.js";

// The filters that may run without a sandbox. With these options they read stdin and write stdout, and can neither
// write a file nor start a program. Whatever is not listed is refused.

interface HarmlessFilter extends Row {
  readonly names: RegExp;
  /** The options without a value, and those with one. Each is a letter or a whole long name. */
  readonly flags?: string;
  readonly valued?: string;
  /** Whether its operands, and the values of `-e`, name no file and hold no command that writes or starts anything. */
  isHarmless?(operands: readonly string[], expressions: readonly string[]): boolean;
}

/** As in `head -3`. */
const DIGITS = "0 1 2 3 4 5 6 7 8 9";

/** The program is the first operand, unless `-e` gives it. */
const program =
  (isHarmless: (text: string) => boolean) => (operands: readonly string[], expressions: readonly string[]) =>
    operands.length === (expressions.length > 0 ? 0 : 1) && [...operands, ...expressions].every(isHarmless);

// A bracket in a regular expression hides the delimiter from some seds only, so it may hold neither that nor a backslash.
// A `]` at its start is a member, and never its end.
const bracket = (delimiter: string) =>
  String.raw`\[(?:\^|(?!\^))(?:\]|(?!\]))(?:\[:\w+:\]|(?!${delimiter})[^[\]\\\n])*\]`;
const pattern = (delimiter: string) => String.raw`(?:(?!${delimiter})[^[\\\n]|\\[^\n]|${bracket(delimiter)})*`;
const ADDRESS = String.raw`(?:\d+|\$|/${pattern("/")}/)`;
const SUBSTITUTION = String.raw`s([/|,#@])${pattern("\\1")}\1(?:(?!\1)[^\\\n]|\\[^\n])*\1[gpI\d]*`;
/** `w`, `r` and `e` are left out, as commands and as flags of `s`. */
const SED_COMMAND = new RegExp(
  String.raw`\s*(?:${ADDRESS}(?:,${ADDRESS})?!? *)?(?:${SUBSTITUTION}|[dpqnNDPgGhHx=}]|(?=\{)) *(?:[;\n{]|(?=\})|$)`,
  "y",
);
const LONGEST_PROGRAM = 1000;

function isPlainSed(text: string): boolean {
  SED_COMMAND.lastIndex = 0;
  while (SED_COMMAND.lastIndex < text.trimEnd().length) {
    const before = SED_COMMAND.lastIndex;
    if (text.length > LONGEST_PROGRAM || !SED_COMMAND.test(text) || SED_COMMAND.lastIndex === before) return false;
  }
  return true;
}

/** Each way out of awk needs one of these, in a string or not: a redirection, a pipe, a call or a file to read. A loop could fill the memory. */
const isPlainAwk = (text: string) =>
  !/[<>|@]|\\\r?\n|system|getline|extension|ARG[CV]|SYMTAB|while|\bfor\b|func/.test(text);

// biome-ignore format: a row a line
export const HARMLESS_FILTERS: readonly HarmlessFilter[] = [
  { names: /^g?(head|tail)$/, flags: `${DIGITS} q z`, valued: "n c lines bytes", example: "head -n 2", counter: "tail -f" },
  { names: /^g?dd$/, isHarmless: (operands) => operands.every((word) => /^((i?bs|obs|count|i?skip)=(\d{1,7}|\d{1,4}[bk])|status=\w+|conv=(swab|[lu]case|sync))$/.test(word)), example: "dd bs=1 count=9", counter: "dd of=out" },
  { names: /^[gef]?grep$/, flags: "a b E F G h i n o P s v w x z text only-matching", valued: "e m A B C binary-files", isHarmless: program(() => true), example: "grep -ao b", counter: "grep -a -f list" },
  { names: /^g?sed$/, flags: "n E r u z", valued: "e", isHarmless: program(isPlainSed), example: "sed -n '/^a/{s/[0-9]/y/g;p;}'", counter: "sed 's/x/y/w out'" },
  { names: /^[gmn]?awk$/, valued: "F v", isHarmless: program(isPlainAwk), example: "awk -F: '{ print $1 }'", counter: "awk '{ print > \"out\" }'" },
  { names: /^g?tr$/, flags: "c C d s t", isHarmless: () => true, example: "tr -d x", counter: "tr --files x" },
  { names: /^g?cut$/, flags: "s z", valued: "d f c b", example: "cut -c1-9", counter: "cut -c1 in" },
  { names: /^g?sort$/, flags: "b f h n r s u V z", valued: "k t", example: "sort -u", counter: "sort --compress-program=tool" },
  { names: /^g?uniq$/, flags: "c d i u z", example: "uniq -c", counter: "uniq - out" },
  { names: /^g?cat$/, flags: "A b e E n s t T v", example: "cat -v", counter: "cat in" },
  { names: /^g?(fmt|fold)$/, flags: "s", valued: "w", example: "fold -w 4", counter: "fold in" },
  { names: /^g?(tac|rev|nl|expand)$/, example: "rev", counter: "tac -s -w in" },
  { names: /^g?paste$/, flags: "s z", valued: "d", isHarmless: (operands) => operands.every((word) => word === "-"), example: "paste -sd, -", counter: "paste - in" },
  { names: /^iconv$/, flags: "c s", valued: "f t", example: "iconv -f latin1 -t utf-8", counter: "iconv -o out" },
  { names: /^g?base64$/, example: "base64", counter: "base64 -o out" },
  { names: /^openssl$/, isHarmless: (operands) => operands.join() === "base64", example: "openssl base64", counter: "openssl base64 -out out" },
];

export function isHarmlessFilter(argv: readonly string[]): boolean {
  const row = HARMLESS_FILTERS.find(({ names }) => names.test(argv[0] ?? ""));
  if (!row) return false;
  const { options, operands } = argumentsOf(argv, row);
  const [flags, valued] = [row.flags, row.valued].map((names) => names?.split(" ") ?? []);
  // BSD's tools take all that follows an operand for files, and `--` may be an option's value to one tool and not to another.
  const isInOrder =
    operands.every(({ index }, nth) => index === argv.length - 1 - operands.length + nth) && !argv.includes("--");
  const isKnown = options.every(({ name, value }) => (value === undefined ? flags : valued)?.includes(name));
  // `--e` is a long option in its own right, which may be short for any that starts so.
  const isSpelledOut = !argv.some((word) => /^--.(=|$)/.test(word));
  const expressions = options.flatMap(({ name, value }) => (name === "e" && value !== undefined ? [value] : []));
  const words = operands.map(({ value }) => value);
  return isInOrder && isKnown && isSpelledOut && (row.isHarmless?.(words, expressions) ?? words.length === 0);
}
