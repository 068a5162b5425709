import type { Scalar } from "yaml";
import { rawFromText } from "../util/bytes.js";
import type { Spelling } from "./host-edit.js";
import { linesOf } from "./host-lines.js";
import { MappedText } from "./mapped-text.js";

export interface ScalarText {
  readonly value: MappedText;
  readonly spellings: readonly Spelling[];
}

const ESCAPES: Readonly<Record<string, string>> = {
  0: "\0",
  a: "\x07",
  b: "\b",
  e: "\x1b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  N: "\x85",
  _: "\xa0",
  L: "\u2028",
  P: "\u2029",
};
const DOUBLE_QUOTED = /[ \t\n]+|\\(?:\n[ \t\n]*|x\w{2}|u[dD][89abAB]\w{2}\\u\w{4}|u\w{4}|U\w{8}|.)/g;

const breaksIn = (blanks: string) => blanks.split("\n").length - 1;

/** One line break is a space. Of several, the first is dropped. */
function folded(blanks: string): string | undefined {
  return blanks.includes("\n") ? "\n".repeat(breaksIn(blanks) - 1) || " " : undefined;
}

function unescaped(sequence: string): string {
  const letter = sequence.charAt(1);
  if (letter === "\n") return "\n".repeat(breaksIn(sequence) - 1);
  if (sequence.length === 2) return rawFromText(ESCAPES[letter] ?? letter);
  const points = sequence.split(/\\./).slice(1);
  return rawFromText(String.fromCodePoint(...points.map((digits) => Number.parseInt(digits, 16))));
}

function doubleQuoted(code: string): string {
  const named = code.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n").replaceAll("\t", "\\t");
  return named.replace(/[\0-\x1f\x7f]/g, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`);
}

function blockText(written: MappedText, value: string, isFolded: boolean): ScalarText {
  const lines = [...linesOf(written)].slice(1);
  const indentOf = (texts: string[]) => texts.find((text) => /[^ ]/.test(text))?.search(/[^ ]/) ?? 0;
  // The parser has applied any indentation indicator: what it took off the first line, it takes off all.
  const width = Math.max(0, indentOf(lines.map(({ text }) => text)) - indentOf(value.split("\n")));
  const filled = lines.filter(({ text }) => text.length > width);
  const following = new Map(filled.map((line, index) => [line, filled[index + 1]]));
  const folds = (text = "") => isFolded && /[^ \t]/.test(text.charAt(width));
  const parts = lines.flatMap((line) => {
    const next = following.get(line);
    const content = written.slice(line.start + width, line.end);
    const ending = (text: string) => written.standIn(line.end, Math.min(line.end + 1, written.text.length), text);
    if (!folds(line.text) || !folds(next?.text)) return [content, ending("\n")];
    return next?.number === line.number + 1 ? [content, ending(" ")] : [content];
  });
  const indent = " ".repeat(width);
  const indented: Spelling = (code) => code.replace(/\n+/g, `$&${indent}`);
  const spaced: Spelling = (code) => code.replace(/\n+/g, `$&\n${indent}`);
  // An empty line has no indentation yet.
  const onEmptyLine: Spelling = (code) => indent + code.replace(/\n(?=[^\n])/g, `\n${indent}`);
  return {
    value: MappedText.join(parts).slice(0, value.length),
    spellings: isFolded ? [spaced, indented, onEmptyLine] : [indented, onEmptyLine],
  };
}

/** The value of a scalar with its map, which the parser does not give. */
export function scalarText(source: MappedText, scalar: Scalar): ScalarText {
  const [start = 0, end = 0] = scalar.range ?? [];
  const written = source.slice(start, end);
  if (scalar.type === "BLOCK_LITERAL" || scalar.type === "BLOCK_FOLDED") {
    return blockText(written, String(scalar.value), scalar.type === "BLOCK_FOLDED");
  }
  const inside = source.slice(start + 1, end - 1);
  if (scalar.type === "QUOTE_DOUBLE") {
    const value = inside.decode(DOUBLE_QUOTED, ([match]) => (match[0] === "\\" ? unescaped(match) : folded(match)));
    return { value, spellings: [doubleQuoted] };
  }
  const column = () => start - source.text.lastIndexOf("\n", start) - 1;
  const continued: Spelling = (code) => code.replace(/\n+/g, `$&\n${" ".repeat(column())}`);
  if (scalar.type === "QUOTE_SINGLE") {
    const value = inside.decode(/[ \t\n]+|''/g, ([match]) => (match === "''" ? "'" : folded(match)));
    return { value, spellings: [(code) => continued(code.replaceAll("'", "''"))] };
  }
  return { value: written.decode(/[ \t\n]+/g, ([match]) => folded(match)), spellings: [continued] };
}
