import { isAscii } from "node:buffer";
import { createHash, type Hash } from "node:crypto";
import { EMPTY, NUL, toRaw } from "./bytes.js";

const WHOLE_UP_TO = 256 * 1024;
const END_LENGTH = 16 * 1024;
const ODD_PART_LENGTH = 64;

/** Drops any part of a UTF-8 character at either end, which would look like undecodable input. */
function wholeCharacters(bytes: Buffer, keep: { start?: boolean; end?: boolean } = {}): Buffer {
  const start = keep.start ? 0 : (/^[\x80-\xbf]{1,3}/.exec(toRaw(bytes.subarray(0, 3)))?.[0].length ?? 0);
  const end = keep.end ? 0 : (/[\xc2-\xf4][\x80-\xbf]{0,2}$/.exec(toRaw(bytes.subarray(-3)))?.[0].length ?? 0);
  return bytes.subarray(start, bytes.length - end);
}

/**
 * Collects a stream in bounded memory. A short one is kept whole. A long one keeps its two ends, its first
 * NUL, its first byte outside ASCII and a digest, so that equal streams, and only those, stay equal.
 */
export class Abridger {
  #chunks: Buffer[] = [];
  #length = 0;
  #hash: Hash | undefined;
  #head = EMPTY;
  #tail = EMPTY;
  #nul: number | undefined;
  #nonAscii: number | undefined;
  #oddParts = new Map<number, Buffer>();

  add(chunk: Buffer): void {
    if (this.#hash) {
      this.#scan(chunk, this.#hash);
      return;
    }
    this.#chunks.push(chunk);
    this.#length += chunk.length;
    if (this.#length <= WHOLE_UP_TO) return;
    const start = Buffer.concat(this.#chunks.splice(0));
    this.#head = Buffer.from(start.subarray(0, END_LENGTH));
    this.#hash = createHash("sha1");
    this.#length = 0;
    this.#scan(start, this.#hash);
  }

  #scan(chunk: Buffer, hash: Hash): void {
    hash.update(chunk);
    if (this.#nul === undefined && chunk.includes(NUL)) this.#nul = this.#length + chunk.indexOf(NUL);
    if (this.#nonAscii === undefined && !isAscii(chunk)) {
      this.#nonAscii = this.#length + chunk.findIndex((byte) => byte > 0x7f);
    }
    for (const offset of new Set([this.#nul, this.#nonAscii])) {
      if (offset === undefined || offset + ODD_PART_LENGTH <= this.#length) continue;
      const part = chunk.subarray(Math.max(0, offset - this.#length), offset + ODD_PART_LENGTH - this.#length);
      this.#oddParts.set(offset, Buffer.concat([this.#oddParts.get(offset) ?? EMPTY, part]));
    }
    this.#tail = Buffer.concat([this.#tail, chunk.subarray(-END_LENGTH)]).subarray(-END_LENGTH);
    this.#length += chunk.length;
  }

  finish(): Buffer {
    if (!this.#hash) return Buffer.concat(this.#chunks);
    const oddParts = [...this.#oddParts].filter(([offset]) => offset >= END_LENGTH).sort(([a], [b]) => a - b);
    return Buffer.concat([
      wholeCharacters(this.#head, { start: true }),
      ...oddParts.map(([, bytes]) => wholeCharacters(bytes, { start: true })),
      Buffer.from(`[${this.#length} bytes, SHA-1 ${this.#hash.digest("hex")}]`),
      wholeCharacters(this.#tail, { end: true }),
    ]);
  }
}

export function abridge(bytes: Buffer): Buffer {
  if (bytes.length <= WHOLE_UP_TO) return bytes;
  const abridger = new Abridger();
  abridger.add(bytes);
  return abridger.finish();
}

/** At most `length` bytes around `offset`, cut between characters. */
export function excerpt(bytes: Buffer, offset: number, length: number): Buffer {
  if (bytes.length <= length) return bytes;
  const start = Math.max(0, Math.min(offset - length / 4, bytes.length - length));
  const end = start + length;
  return wholeCharacters(bytes.subarray(start, end), { start: start === 0, end: end === bytes.length });
}
