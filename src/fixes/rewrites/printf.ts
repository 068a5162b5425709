import type { Word } from "unbash";
import { spellingOf } from "../../flow/files.js";
import type { WriteFacts } from "../../flow/output.js";
import { valuesOf } from "../../flow/values.js";
import { Walk } from "../../flow/walk.js";
import { isPath } from "../../knowledge/paths.js";
import { type Edit, insertAt } from "../../scripts/syntax/edits.js";
import type { WriteSite } from "../../scripts/syntax/sites.js";
import type { SourceFile } from "../../scripts/syntax/source-file.js";
import {
  isEchoFlags,
  literalOf,
  nodesIn,
  partsOf,
  patternOf,
  variableOf,
  wordsOf,
} from "../../scripts/syntax/words.js";
import type { Candidate } from "./candidate.js";
import { rehearsalOfWrite } from "./writing.js";

// Rewrites of echo and printf.

type Rewrite = Pick<Candidate, "edits" | "description" | "doubt"> & {
  /** No backslash in a value is expanded. */
  readonly keepsValues: boolean;
};

const VALUES_APART = "Passes the value as data and not as the format, so it is written as it is.";
const ESCAPE = /\\[abcefnrtv0]/;

const isUnquotedExpansion = ({ type }: { type: string }) => /^(Simple|Parameter|Command)Expansion$/.test(type);

/** Whether a word may become several, which `echo` joins with spaces and one `%s` would not. */
function mayBeSeveral(word: Word): boolean {
  return /\$\{?@|\[@\]/.test(word.text) || (word.parts ?? []).some(({ type }) => /Glob$|^BraceExpansion$/.test(type));
}

/** The text that the script itself gives a word, in place or through a variable. */
function ownTextOf({ program, site: { at } }: WriteFacts, word: Word): string {
  const walk = new Walk(program);
  const assigned = partsOf(word).flatMap((part) => walk.definitionsOf(variableOf(part) ?? "", at));
  const appended = assigned.flatMap(({ at: { node } }) =>
    node.type === "Assignment" && node.value.type === "Word" ? patternOf(node.value) : [],
  );
  return [...valuesOf(walk, { word, at, frame: undefined }), ...appended].join(" ");
}

/** Whether the consumer expands escapes itself, or takes them for what they are, where only some shells' `echo` did. */
function whoExpands({ uses }: WriteFacts, text: string): "consumer" | "echo" | undefined {
  if (uses.some((use) => use.consumer?.takesJson || isPath("runner", spellingOf(use))) || /\b[A-Z]:\\/.test(text))
    return "consumer";
  return /["'][^"']*\\[^"']*["']|\\[^abcefnrtv0\\]/.test(text) ? undefined : "echo";
}

/** With `areValuesData`, even `echo -e` was not meant to expand what comes from outside. */
function fromEcho(name: Word, words: readonly Word[], facts: WriteFacts, areValuesData: boolean): Rewrite | undefined {
  const firstValue = words.findIndex((word) => !isEchoFlags(literalOf(word)));
  const [options, values] = firstValue < 0 ? [words, []] : [words.slice(0, firstValue), words.slice(firstValue)];
  const flags = options.map((word) => literalOf(word)).join("");
  const allArguments = values.filter(({ text }) => text === '"$@"');
  if (values.some((word) => mayBeSeveral(word) && !allArguments.includes(word))) return undefined;
  const known = wordsOf(facts.site.at.node).slice(1);
  const textIn = (word: Word) => ownTextOf(facts, known[words.indexOf(word)] ?? word);
  const typed = values
    .map(textIn)
    .filter((text) => ESCAPE.test(text))
    .join(" ");
  const expander = flags.includes("e") ? "echo" : flags.includes("E") || !typed ? "consumer" : whoExpands(facts, typed);
  const expands = (word: Word) =>
    expander !== "consumer" &&
    (ESCAPE.test(textIn(word)) || (flags.includes("e") && !areValuesData && /[$`\\]/.test(word.text)));
  const [only] = values;
  if (areValuesData && values.some((word) => expands(word) && literalOf(word) === undefined)) {
    const end = flags.includes("n") ? "" : "\\n";
    const isFit =
      only &&
      values.length === 1 &&
      !partsOf(only).some(
        (part) => part.type !== "Literal" && ESCAPE.test(ownTextOf(facts, { ...only, parts: [part] })),
      );
    const apart = isFit ? withValuesApart(only, end) : undefined;
    const command = { start: name.pos, end: options.at(-1)?.end ?? name.end, text: "printf" };
    return apart && { edits: [command, ...apart], description: VALUES_APART, keepsValues: true };
  }
  const isRunners = facts.uses.some((use) => isPath("runner", spellingOf(use)) && spellingOf(use) !== "$GITHUB_PATH");
  // Bare words that one space divides read best as one quoted string.
  const isOneString =
    values.length > 1 &&
    values.every(
      (word, index) => /^[^'"\\~`!]+$/.test(word.text) && (values[index + 1]?.pos ?? word.end + 1) === word.end + 1,
    );
  const format = `${values
    .slice(0, isOneString ? 1 : undefined)
    .map((word) => ((isOneString ? values.some(expands) : expands(word)) ? "%b" : "%s"))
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
  const doubt =
    (expander === undefined &&
      "text in quotes, whose escapes may be meant for the program that reads it; if so, use %s in place of %b") ||
    (isRunners &&
      values.some(expands) &&
      /\\n/.test(typed) &&
      "whether the runner accepts the value, which now has several lines");
  return { edits, description: `Uses printf, which ${backslashes}.`, keepsValues: !values.some(expands), doubt };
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

/** `printf "key=$value\n"` becomes `printf 'key=%s\n' "$value"`. */
function withValuesApart(format: Word, end = ""): Edit[] | undefined {
  const parts = partsOf(format);
  const literals = parts.filter(({ type }) => type === "Literal");
  if (
    format.parts?.length !== 1 ||
    !format.text.startsWith('"') ||
    literals.some(({ text }) => /['%]|\\[^nrt]/.test(text))
  )
    return undefined;
  if (literals.length === 0 && parts.length === 1) return [insertAt(format.pos, "%s ")];
  const values = parts.filter((part) => !literals.includes(part)).map(({ text }) => ` "${text}"`);
  const text = `'${parts.map((part) => (literals.includes(part) ? part.text : "%s")).join("")}${end}'${values.join("")}`;
  return [{ start: format.pos, end: format.end, text }];
}

function fromPrintf([format, ...values]: readonly Word[], facts: WriteFacts): Rewrite | undefined {
  if (!format) return undefined;
  const octal = octalEscapes(format, "\\");
  if (octal.length > 0)
    return {
      edits: octal,
      description: "Writes the same bytes with octal escapes, which every printf knows.",
      keepsValues: false,
    };
  const edits = values.length === 0 && literalOf(format) === undefined ? withValuesApart(format) : undefined;
  const mayBeFormat = partsOf(format).some(
    (part) => part.type !== "Literal" && /[\\%]/.test(ownTextOf(facts, { ...format, parts: [part] })),
  );
  return (
    edits && {
      edits,
      description: VALUES_APART,
      keepsValues: true,
      doubt: mayBeFormat && "the escapes that the script itself puts into the value; for those, use %b in place of %s",
    }
  );
}

export function usePrintf(
  site: WriteSite,
  file: SourceFile,
  facts: WriteFacts,
  areValuesData = false,
): Candidate | undefined {
  const { at, command } = site;
  const [name, ...words] = wordsOf(at.node);
  const rewrite = name && (command === "echo" ? fromEcho(name, words, facts, areValuesData) : fromPrintf(words, facts));
  const rehearsal = rewrite && rehearsalOfWrite(site, file, facts, rewrite.edits, rewrite.keepsValues);
  return rehearsal && { ...rewrite, rehearsal, start: at.start, end: at.end };
}

/** What is encoded changes, which is the point, so this is never more than suggested. */
export function withoutNewline(site: WriteSite, file: SourceFile, facts: WriteFacts): Candidate | undefined {
  const [name, value, ...others] = wordsOf(site.at.node);
  if (!name || !value || others.length > 0 || !/^["']/.test(value.text)) return undefined;
  const edits = [{ start: name.pos, end: name.end, text: "printf %s" }];
  const rehearsal = rehearsalOfWrite(site, file, facts, edits, true);
  return (
    rehearsal && {
      edits,
      start: site.at.start,
      end: site.at.end,
      description: "Writes the value with no newline.",
      rehearsal: { ordinary: [], odd: rehearsal.odd },
      doubt: "what the other end gets, which may count on the newline or hold a value that was made with it",
    }
  );
}
