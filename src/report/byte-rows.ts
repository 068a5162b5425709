import { toBytes, toRaw } from "../util/bytes.js";
import { showBytes } from "../util/show.js";

// Bytes and output as lines for people.

/** Pads each cell to the width of its column. */
export function aligned(rows: readonly (readonly string[])[], gap = "  "): string[] {
  const lengthOf = (cell = "") => [...cell].length;
  const widths = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((cells) => lengthOf(cells[column]))));
  const padded = (cell: string, column: number) => cell + " ".repeat((widths[column] ?? 0) - lengthOf(cell));
  return rows.map((cells) => cells.map(padded).join(gap).trimEnd());
}

/** The offset of the first byte in which any of the values differ, or at which one ends. Undefined if all are equal. */
export function firstDifference([first, ...others]: readonly Buffer[]): number | undefined {
  const offsets = others.flatMap((other) => {
    if (!first || other.equals(first)) return [];
    const offset = first.findIndex((byte, index) => other[index] !== byte);
    return offset < 0 ? first.length : offset;
  });
  return offsets.length > 0 ? Math.min(...offsets) : undefined;
}

/** Where a window of `length` bytes must start to show the first difference. */
export function windowOn(values: readonly Buffer[], length: number): number {
  const difference = firstDifference(values) ?? 0;
  const fits = values.every((bytes) => bytes.length <= length) || difference < length - 4;
  return fits ? 0 : difference - Math.floor(length / 3);
}

/** `61 00` and `a<NUL>` */
export function hexAndText(bytes: Buffer, from: number, length: number): [hex: string, text: string] {
  if (bytes.length === 0) return ["", "(nothing)"];
  const pairs = bytes.toString("hex", from, from + length).match(/../g) ?? [];
  const hex = [...(from > 0 ? ["…"] : []), ...pairs, ...(bytes.length > from + length ? ["…"] : [])];
  return [hex.join(" "), showBytes(bytes, length, from)];
}

/** What a program printed, a line each. The bar keeps a line from being taken for a workflow command. */
export function outputRows(bytes: Buffer, { lines = Infinity, width = Infinity } = {}): string[] {
  const all = bytes.length > 0 ? toRaw(bytes).replace(/\n$/, "").split("\n") : [];
  // Test runners colour their output even in a pipe.
  const plain = (line: string) =>
    toBytes(
      line
        .replace(/\x1b(\[[\d;]*[mK]|\(B)/g, "")
        .replaceAll("\t", "  ")
        .trimEnd(),
    );
  const rowOf = (line: Buffer) =>
    line.length > 0 ? `| ${showBytes(line, width).replace(/^(<SP>)+/, (marks) => " ".repeat(marks.length / 4))}` : "|";
  return [...(all.length > lines ? ["| …"] : []), ...all.slice(-lines).map(plain).map(rowOf)];
}
