import { isUtf8 } from "node:buffer";
import { EMPTY, toRaw } from "./bytes.js";
import { codePointOf, INVISIBLE, nameOfInvisible } from "./invisible.js";

const NAMED: Readonly<Record<string, string>> = { "\0": "\\0", "\n": "\\n", "\r": "\\r", "\t": "\\t" };
const hex = (code: number, width: number) => code.toString(16).padStart(width, "0");

function escapeCharacter(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  return NAMED[character] ?? (code < 0x100 ? `\\x${hex(code, 2)}` : `\\u{${hex(code, 4)}}`);
}

/** Makes control and direction characters visible, so that foreign text stays on its line and sends no escapes. */
export function visible(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\ufeff]/gu, escapeCharacter);
}

export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/\p{Cs}$/u, "")}…` : text;
}

const MARKS: Readonly<Record<string, string>> = {
  "\0": "NUL",
  "\t": "TAB",
  "\n": "LF",
  "\r": "CR",
  "\x1b": "ESC",
  " ": "SPACE",
};
/** A `<` that would be read as the start of a mark. */
const MARK_LIKE = /<(?=(?:NUL|TAB|LF|CR|ESC|SPACE|0x\w\w|U\+\w+)>)/g;

const markOfByte = (byte: string) => `<${MARKS[byte] ?? `0x${hex(byte.charCodeAt(0), 2)}`}>`;
const markOf = (character: string) => (character < "\x80" ? markOfByte(character) : `<${codePointOf(character)}>`);

/** Text with a mark such as `<CR>` for each character that cannot be seen. A backslash is only ever a backslash. */
const marked = (text: string): string => text.replace(/[\p{Cc}\p{Cs}]/gu, markOf).replace(INVISIBLE, markOf);

/** One line of a script, for people. */
export const asCode = (line: string): string => marked(line.replaceAll("\t", " "));

/** Bytes for people: `ab<NUL>cd<LF>`. So `\n` is always two characters, and a space at either end is seen. */
export function showBytes(bytes: Buffer, length = 40, from = 0): string {
  if (bytes.length === 0) return "nothing";
  if (from > 0) return `…${from < bytes.length ? showBytes(bytes.subarray(from), length) : ""}`;
  const start = bytes.subarray(0, length);
  const shown = isUtf8(start)
    ? marked(start.toString().replace(MARK_LIKE, markOfByte))
    : toRaw(start)
        .replace(MARK_LIKE, markOfByte)
        .replace(/[^ -~]/g, markOfByte);
  return `${shown.replace(/^ +| +$/g, (spaces) => markOfByte(" ").repeat(spaces.length))}${bytes.length > length ? "…" : ""}`;
}

/** A file's name that is not UTF-8, as a report has it: `caf\xe9.sh`. */
export const escapedName = (name: Buffer): string =>
  toRaw(name)
    .replaceAll("\\", "\\\\")
    .replace(/[^ -~]/g, escapeCharacter);

/** Where to start showing these values, so that the first byte in which they differ is in view. */
export function focusOf(values: readonly Buffer[], length = 40): number {
  const [longest = EMPTY, ...others] = values.filter((bytes) => bytes.length > 0).sort((a, b) => b.length - a.length);
  const difference = longest.findIndex((byte, index) => others.some((other) => other[index] !== byte));
  return longest.length <= length || difference < length - 8 ? 0 : difference - 12;
}

/** Quotes a value for an error message. */
export function quoted(text: string): string {
  return `"${shorten(visible(text.replace(INVISIBLE, (character) => `<${nameOfInvisible(character)}>`)), 200)}"`;
}
