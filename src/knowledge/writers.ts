import type { CommandPattern } from "./command.js";

/** A command that writes a file which its arguments name. */
interface Writer extends CommandPattern {
  /** Whether a word names that file, given the word before it. */
  writes(word: string, before: string, isLast: boolean): boolean;
}

const last: Writer["writes"] = (_word, _before, isLast) => isLast;

// biome-ignore format: a row a line
/** The first row that matches counts. Each example writes `out`, and each counter-example does not. */
export const WRITERS: readonly Writer[] = [
  { names: /^(cp|mv|mkfifo|truncate)$/, writes: last, example: "cp in out", counter: "cp out in" },
  { names: /^g?sed$/, valued: "e f", when: "i in-place", writes: last, example: "sed -i p out", counter: "sed p out" },
  { names: /^g?dd$/, writes: (word) => word.startsWith("of="), example: "dd of=out", counter: "dd if=out" },
  { names: /^(?!(\[|test|[ef]?grep)$)/, writes: (_word, before) => /^(-\w*[oO]|--?out(put)?)$/.test(before), example: "sort -o out in", counter: "grep -o out in" },
];
