import type { MappedText } from "./mapped-text.js";

export interface Line {
  readonly number: number;
  readonly start: number;
  /** Before the line break. */
  readonly end: number;
  readonly text: string;
}

export function* linesOf({ text }: MappedText): Generator<Line, undefined> {
  for (let start = 0, number = 1; start < text.length; number++) {
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    yield { number, start, end, text: text.slice(start, end) };
    start = end + 1;
  }
}

/** How many of the characters at the end of `text` are among `characters`. A pattern would take quadratic time. */
export function trailing(text: string, characters: string): number {
  let count = 0;
  while (count < text.length && characters.includes(text.charAt(text.length - 1 - count))) count++;
  return count;
}

/** Not `trim`, which takes the last byte of "à" for a blank. */
export function withoutBlanks(text: string): string {
  return text.slice(0, text.length - trailing(text, " \t")).replace(/^[ \t]+/, "");
}

export const fieldsOf = (text: string): string[] => text.split(/[ \t\n]+/).filter(Boolean);
