import { toBytes } from "../../util/bytes.js";

/** Replaces the bytes from `start` to `end` with `text`, which holds one character a byte. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export const insertAt = (offset: number, text: string): Edit => ({ start: offset, end: offset, text });

/** Insertions at one offset keep their order. An edit inside a range that was already replaced is dropped. */
export function applyEdits(bytes: Buffer, edits: readonly Edit[], from = 0, to = bytes.length): Buffer {
  const pieces: Buffer[] = [];
  let done = from;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < done || edit.end > to) continue;
    pieces.push(bytes.subarray(done, edit.start), toBytes(edit.text));
    done = edit.end;
  }
  return Buffer.concat([...pieces, bytes.subarray(done, to)]);
}
