import { argumentsOf } from "../knowledge/command.js";
import type { Step } from "./stream.js";

/** A range of bytes that a filter leaves. Its length is undefined where the code does not show it. */
export interface Slice {
  readonly isAtStart: boolean;
  readonly length: number | undefined;
}

const numberIn = (text: string | undefined) => (/^\d+$/.test(text ?? "") ? Number(text) : undefined);

/** Undefined for a filter that goes by lines, or that leaves all the bytes after an offset. */
export function sliceBy({ written, row }: Step): Slice | undefined {
  const name = written[0]?.replace(/^g/, "");
  const { options, operands } = argumentsOf(written, row);
  if (name === "dd") {
    const operand = (key: string) =>
      operands.find(({ value }) => value.startsWith(`${key}=`))?.value.slice(key.length + 1);
    const [size, count] = [operand("bs") ?? operand("ibs") ?? "512", operand("count")].map(numberIn);
    const isAtStart = (operand("skip") ?? operand("iskip") ?? "0") === "0";
    return operand("count") === undefined ? undefined : { isAtStart, length: size && count && size * count };
  }
  const bytes = options.find((option) => option.name === "c" || option.name === "bytes")?.value;
  if ((name !== "head" && name !== "tail") || bytes === undefined || /^[-+]/.test(bytes)) return undefined;
  return { isAtStart: name === "head", length: numberIn(bytes) };
}
