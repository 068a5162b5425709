import { Unfit } from "../scripts/syntax/source-file.js";
import { fieldsOf, type Line, linesOf, trailing } from "./host-lines.js";
import { MappedText } from "./mapped-text.js";

export interface HereDocument {
  /** Such as `<<-"EOF"`. */
  readonly opening: string;
  readonly name: string;
  readonly stripsTabs: boolean;
  readonly body: MappedText;
  /** The line that ends it. */
  readonly closing: MappedText;
}

export interface Instruction {
  /** In capitals, and without any ONBUILD. */
  readonly keyword: string;
  readonly isOnBuild: boolean;
  /** Without flags, continuations and comment lines. */
  readonly rest: MappedText;
  readonly hereDocuments: readonly HereDocument[];
}

type Lines = Generator<Line, undefined>;

const KEYWORDS = new Set(
  fieldsOf(`ADD ARG CMD COPY ENTRYPOINT ENV EXPOSE FROM HEALTHCHECK LABEL MAINTAINER RUN SHELL STOPSIGNAL USER VOLUME
    WORKDIR`),
);
const isPassedOver = ({ text }: Line) => /^[ \t\r\f\v]*(#|$)/.test(text);

/** Parser directives count only at the very top. */
function escapeCharacter(source: MappedText): string {
  for (const { text } of linesOf(source)) {
    const [, name, value] = /^[ \t]*#[ \t]*(syntax|escape|check)[ \t]*=[ \t]*(\S)/i.exec(text) ?? [];
    if (!name) break;
    if (name.toLowerCase() === "escape" && value === "`") return value;
  }
  return "\\";
}

function joinContinued(source: MappedText, first: Line, lines: Lines, escaper: string): MappedText {
  const parts: MappedText[] = [];
  for (let line: Line | undefined = first; line; line = lines.next().value) {
    if (isPassedOver(line)) continue;
    const last = line.text.length - trailing(line.text, " \t") - 1;
    const continues = line.text[last] === escaper && line.text[last - 1] !== escaper;
    parts.push(source.slice(line.start, continues ? line.start + last : line.end));
    if (!continues) break;
  }
  return MappedText.join(parts);
}

/** Past the word that starts at `start`. Only a blank outside quotes ends it. */
function wordEnd(text: string, start: number): number {
  let quote = "";
  for (let at = start; at < text.length; at++) {
    const character = text.charAt(at);
    if (character === "\\" && quote !== "'") at++;
    else if (character === quote) quote = "";
    else if (!quote && (character === '"' || character === "'")) quote = character;
    else if (!quote && (character === " " || character === "\t")) return at;
  }
  return text.length;
}

export function* quotedWordsOf(text: string): Generator<{ word: string; start: number }> {
  for (let start = 0; start < text.length; start++) {
    const end = wordEnd(text, start);
    if (end > start) yield { word: text.slice(start, end), start };
    start = end;
  }
}

/** The words of the form `["a", "b"]`, which no shell reads. */
export function execForm(text: string): string[] | undefined {
  if (!/^\[[ \t]*["\]]/.test(text)) return undefined;
  try {
    const words: unknown[] = JSON.parse(text);
    return words.every((word) => typeof word === "string") ? words : undefined;
  } catch {
    return undefined;
  }
}

function readHereDocuments(source: MappedText, rest: string, first: Line, lines: Lines): HereDocument[] {
  if (!rest.includes("<<") || execForm(rest)) return [];
  const words = [...quotedWordsOf(rest)];
  return words.flatMap(({ word, start }, index) => {
    const [, dash, attached] = /^\d*<<(-?)([^<]*)$/.exec(word) ?? [];
    const last = attached ? { word, start } : words[index + 1];
    if (attached === undefined || !last) return [];
    const name = (attached || last.word).replace(/['"\\]/g, "");
    const opening = rest.slice(start, last.start + last.word.length);
    // In `$((1 << 2))`, this is a shift.
    if (!attached && !/^[A-Za-z_][\w.-]*$/.test(name)) return [];
    let bodyStart: number | undefined;
    for (let line = lines.next().value; line; line = lines.next().value) {
      bodyStart ??= line.start;
      if ((dash ? line.text.replace(/^\t+/, "") : line.text) !== name) continue;
      const [body, closing] = [source.slice(bodyStart, line.start), source.slice(line.start, line.end)];
      return { opening, name, stripsTabs: dash === "-", body, closing };
    }
    throw new Unfit(`the here-document of line ${first.number} has no end`);
  });
}

export function* instructionsOf(source: MappedText): Generator<Instruction> {
  const escaper = escapeCharacter(source);
  const lines = linesOf(source);
  for (const line of lines) {
    if (isPassedOver(line)) continue;
    const whole = joinContinued(source, line, lines, escaper);
    const words = quotedWordsOf(whole.text);
    const next = () => words.next().value ?? { word: "", start: whole.text.length };
    const first = next().word.toUpperCase();
    const keyword = first === "ONBUILD" ? next().word.toUpperCase() : first;
    if (!KEYWORDS.has(keyword)) throw new Unfit(`line ${line.number} is not a Dockerfile instruction`);
    let argument = next();
    while (argument.word.startsWith("--")) argument = next();
    const rest = whole.slice(argument.start, whole.text.length - trailing(whole.text, " \t"));
    const hereDocuments = /^(RUN|COPY|ADD)$/.test(keyword) ? readHereDocuments(source, rest.text, line, lines) : [];
    yield { keyword, isOnBuild: first === "ONBUILD", rest, hereDocuments };
  }
}
