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

/** The lines of some output, with one character a byte. Test runners colour theirs even in a pipe. */
export function linesOf(output: Buffer): string[] {
  const plain = toRaw(output).replace(/\x1b(\[[\d;]*[mK]|\(B)/g, "");
  return plain === "" ? [] : plain.replace(/\n$/, "").split("\n");
}

/** One of those lines for people. The bar keeps it from being taken for a workflow command. */
export function outputRow(line: string, width = Infinity): string {
  const [, indent = "", text = ""] = /^( *)(.*)/s.exec(line.replaceAll("\t", "  ")) ?? [];
  return text ? `| ${indent.slice(0, width)}${showBytes(toBytes(text), width)}` : "|";
}
