import { isUtf8 } from "node:buffer";
import { EMPTY, toRaw } from "./bytes.js";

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

/** Bytes as a C programmer would write them: `ab\0cd\n`. */
export function showBytes(bytes: Buffer, length = 40, from = 0): string {
  if (bytes.length === 0) return "nothing";
  if (from > 0) return `…${from < bytes.length ? showBytes(bytes.subarray(from), length) : ""}`;
  const start = bytes.subarray(0, length);
  const doubled = (text: string) => text.replaceAll("\\", "\\\\");
  const shown = isUtf8(start)
    ? visible(doubled(start.toString()))
    : doubled(toRaw(start)).replace(/[^ -~]/g, escapeCharacter);
  return bytes.length > length ? `${shown}…` : shown;
}

/** Where to start showing these values, so that the first byte in which they differ is in view. */
export function focusOf(values: readonly Buffer[], length = 40): number {
  const [longest = EMPTY, ...others] = values.filter((bytes) => bytes.length > 0).sort((a, b) => b.length - a.length);
  const parting = longest.findIndex((byte, index) => others.some((other) => other[index] !== byte));
  return longest.length <= length || parting < length - 8 ? 0 : parting - 12;
}

/** Quotes a value for an error message. */
export function quoted(text: string): string {
  return `"${shorten(visible(text), 200)}"`;
}
