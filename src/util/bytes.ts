import { isUtf8 } from "node:buffer";
import { createHash } from "node:crypto";
import { memoized } from "./memoized.js";

export const NUL = 0;
export const NEWLINE = 0x0a;
const NOT_ASCII = /[^\0-\x7f]/;
export const EMPTY: Buffer = Buffer.alloc(0);

/** Shell source is held as one character a byte, so that offsets are bytes and any encoding survives. */
export const toBytes = (raw: string): Buffer => Buffer.from(raw, "latin1");
export const toRaw = (bytes: Buffer): string => bytes.toString("latin1");
export const rawFromText = (text: string): string => (NOT_ASCII.test(text) ? toRaw(Buffer.from(text)) : text);

/** Text for people: UTF-8 where the bytes are that, else Latin-1. */
export function textFromRaw(raw: string): string {
  if (!NOT_ASCII.test(raw)) return raw;
  const bytes = toBytes(raw);
  return isUtf8(bytes) ? bytes.toString() : raw;
}

export const hasNul = (bytes: Buffer): boolean => bytes.includes(NUL);

// Thousands of findings may rest on one sample, so what is made of a sample is remembered.
export const withoutNuls = memoized((bytes: Buffer): Buffer => toBytes(toRaw(bytes).replaceAll("\0", "")));
export const toHex = memoized((bytes: Buffer): string => bytes.toString("hex"));
export const digestOfBytes = memoized((bytes: Buffer): string => digest(bytes));

export function trailingNewlines(bytes: Buffer): number {
  return bytes.length - 1 - bytes.findLastIndex((byte) => byte !== NEWLINE);
}

export function stripTrailingNewlines(bytes: Buffer): Buffer {
  return bytes.subarray(0, bytes.length - trailingNewlines(bytes));
}

export function startsWith(bytes: Buffer, start: Buffer): boolean {
  return bytes.subarray(0, start.length).equals(start);
}

export function endsWith(bytes: Buffer, end: Buffer): boolean {
  return end.length <= bytes.length && bytes.subarray(bytes.length - end.length).equals(end);
}

export function digest(...parts: readonly (Buffer | string)[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest("hex").slice(0, 32);
}

/** Some words, with no control characters but line ends and tabs. */
export const isPlainText = (bytes: Buffer): boolean =>
  /\S/.test(toRaw(bytes)) && isUtf8(bytes) && !/[\0-\x08\x0e-\x1f]/.test(toRaw(bytes));
