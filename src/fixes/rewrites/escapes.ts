import type { Word, WordPart } from "unbash";
import type { Edit } from "../../scripts/syntax/edits.js";
import { patternOf } from "../../scripts/syntax/words.js";

// How to spell backslash escapes so that every printf knows them.

export const ESCAPE = /\\([abceEfnrtvx0-7\\]|$)/;

/** What bash's `echo -e` and every shell's `%b` write alike, once `inOctal` has been applied. */
export const PORTABLE_ESCAPES =
  /^([^\\]|\\[abceEfnrtv\\]|\\0[0-7]{3}|\\0[0-7]{0,2}(?![0-7\0])|\\x[\da-fA-F]{2}|\\x[\da-fA-F](?![\da-fA-F\0]))*$/;

/** How each kind of quoting spells the backslash that a command gets. */
const BACKSLASH = { single: /\\/, double: /\\\\|\\(?![$`"\\\n])/, bare: /\\\\/ };

/** The escapes `\x1b` and `\e` in some text, by their offsets. */
function hexEscapesIn(text: string, { source }: RegExp) {
  const escapes = new RegExp(`(?:${source})(?:${source}|(x[\\da-fA-F]{1,2}|[eE]))?|\\\\.`, "gs");
  return [...text.matchAll(escapes)].flatMap(({ 0: whole, 1: spelled, index }) =>
    spelled ? [{ spelled, end: index + whole.length }] : [],
  );
}

/**
 * Spells `\x1b` and `\e` in octal, after `lead`. Undefined if quotes or an expansion cut through such an escape, as in
 * `"\x4$digit"`, or if it stands in `$'…'`.
 */
export function inOctal(word: Word, lead: "" | "0"): Edit[] | undefined {
  const escapesOf = (part: Word | WordPart, backslash: RegExp): { spelled: string; end: number }[] => {
    if (part.type === "DoubleQuoted") return part.parts.flatMap((inner) => escapesOf(inner, BACKSLASH.double));
    if (part.type === "Word" && part.parts) return part.parts.flatMap((inner) => escapesOf(inner, BACKSLASH.bare));
    if (!/^(Word|Literal|SingleQuoted)$/.test(part.type)) return [];
    const found = hexEscapesIn(part.text, part.type === "SingleQuoted" ? BACKSLASH.single : backslash);
    return found.map(({ spelled, end }) => ({ spelled, end: part.pos + end }));
  };
  const typed = escapesOf(word, BACKSLASH.bare);
  // An expansion may give a further digit.
  const meant = hexEscapesIn(patternOf(word).replaceAll("\0", "0"), BACKSLASH.single);
  if (typed.map(({ spelled }) => spelled).join() !== meant.map(({ spelled }) => spelled).join()) return undefined;
  return typed.map(({ spelled, end }) => {
    const byte = spelled.length === 1 ? 27 : Number.parseInt(spelled.slice(1), 16);
    return { start: end - spelled.length, end, text: lead + byte.toString(8).padStart(3, "0") };
  });
}
