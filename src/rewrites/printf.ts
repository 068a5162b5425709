import type { Word } from "unbash";
import { type Edit, insertAt } from "../syntax/edits.js";
import type { WriteSite } from "../syntax/sites.js";
import { literalOf, nodesIn, patternOf, UNKNOWN, wordsOf } from "../syntax/words.js";
import type { Candidate } from "./candidate.js";

// Rewrites of echo and printf.

const STATUS = "The exit status is unchanged.";

const isUnquotedExpansion = ({ type }: { type: string }) => /^(Simple|Parameter|Command)Expansion$/.test(type);

/** Whether a word may become several, which `echo` joins with spaces and one `%s` would not. */
function mayBeSeveral(word: Word): boolean {
  return /\$\{?@|\[@\]/.test(word.text) || (word.parts ?? []).some(({ type }) => /Glob$|^BraceExpansion$/.test(type));
}

function fromEcho(name: Word, words: readonly Word[]): Pick<Candidate, "edits" | "description"> | undefined {
  const firstValue = words.findIndex((word) => !/^-[neE]+$/.test(literalOf(word) ?? ""));
  const [options, values] = firstValue < 0 ? [words, []] : [words.slice(0, firstValue), words.slice(firstValue)];
  const flags = options.map((word) => literalOf(word)).join("");
  const allArguments = values.filter(({ text }) => text === '"$@"');
  if (values.some((word) => mayBeSeveral(word) && !allArguments.includes(word))) return undefined;
  // A backslash that the author typed was meant as an escape; one in a variable is data.
  const expands = (word: Word) =>
    flags.includes("e") || (!flags.includes("E") && /\\[abcefnrtv0]/.test(patternOf(word)));
  // Bare words that one space divides read best as one quoted string.
  const isOneString =
    values.length > 1 &&
    values.every(
      (word, index) => /^[^'"\\~`!]+$/.test(word.text) && (values[index + 1]?.pos ?? word.end + 1) === word.end + 1,
    );
  const format = `${values
    .slice(0, isOneString ? 1 : undefined)
    .map((word) => (expands(word) ? "%b" : "%s"))
    .join(" ")}${flags.includes("n") ? "" : "\\n"}`;
  const unquoted = values.flatMap((word) => (word.parts ?? []).filter(isUnquotedExpansion));
  const edits: Edit[] = [
    { start: name.pos, end: options.at(-1)?.end ?? name.end, text: `printf '${format}'` },
    ...allArguments.map(({ pos, end }) => ({ start: pos, end, text: '"$*"' })),
    ...(isOneString ? [{ pos: values[0]?.pos ?? 0, end: values.at(-1)?.end ?? 0 }] : unquoted).flatMap(
      ({ pos, end }) => [insertAt(pos, '"'), insertAt(end, '"')],
    ),
    ...values.filter(expands).flatMap((word) => octalEscapes(word, "\\0")),
  ];
  const backslashes = values.some(expands)
    ? "expands the escapes in every shell, those in variables too"
    : "writes backslashes as they are in every shell";
  const spacing = unquoted.length > 0 ? " Values are now quoted, so their spaces and newlines are kept." : "";
  return { edits, description: `Uses printf, which ${backslashes}.${spacing} ${STATUS}` };
}

/** `\x1b` and `\e` in octal, which every printf knows. */
function octalEscapes(word: Word, lead: string): Edit[] {
  const literals = nodesIn(word).filter((node) => node.type === "SingleQuoted" || node.type === "Literal");
  return literals.flatMap(({ pos, text }) =>
    [...text.matchAll(/\\\\|\\(?:x([0-9a-fA-F]{1,2})|([eE]))/g)].flatMap(({ 0: whole, 1: hex, 2: esc, index }) => {
      const octal = (esc ? 27 : Number.parseInt(hex ?? "", 16)).toString(8).padStart(3, "0");
      return hex || esc ? [{ start: pos + index, end: pos + index + whole.length, text: `${lead}${octal}` }] : [];
    }),
  );
}

function fromPrintf([format, ...values]: readonly Word[]): Pick<Candidate, "edits" | "description"> | undefined {
  if (!format) return undefined;
  const octal = octalEscapes(format, "\\");
  if (octal.length > 0)
    return {
      edits: octal,
      description: `Writes the same bytes with octal escapes, which every printf knows. ${STATUS}`,
    };
  const typed = patternOf(format).replaceAll(UNKNOWN, "");
  if (values.length > 0 || /[\\%]/.test(typed) || !format.text.startsWith('"')) return undefined;
  return {
    edits: [insertAt(format.pos, "%s ")],
    description: `Passes the value as data and not as the format, so it is written as it is. ${STATUS}`,
  };
}

export function usePrintf({ at, command }: WriteSite): Candidate | undefined {
  const [name, ...words] = wordsOf(at.node);
  const rewrite = name && (command === "echo" ? fromEcho(name, words) : fromPrintf(words));
  return rewrite && { ...rewrite, start: at.start, end: at.end };
}
