import { MappedText, type Piece } from "./mapped-text.js";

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

/** Commands as the lines of one script. */
export function joined(commands: readonly MappedText[]): MappedText {
  const parts: (MappedText | Piece)[] = [];
  let end: number | undefined;
  for (const command of commands) {
    // The line break reaches to the next command, so that to delete it joins the two.
    const next = command.text ? command.startOf(0) : 0;
    if (end !== undefined) parts.push({ text: "\n", start: end, end: Math.max(end, next), kind: "escape" });
    parts.push(command);
    if (command.text) end = command.endOf(command.text.length);
  }
  return MappedText.join(parts);
}
