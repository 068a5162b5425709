import { forEachChild, type SyntaxNode, type Word, type WordPart } from "unbash";
import { choosesEchoAt } from "../../flow/shell-options.js";
import { interpreterOf } from "../../scripts/discovery/shebang.js";
import type { Edit } from "../../scripts/syntax/edits.js";
import type { Program } from "../../scripts/syntax/program.js";
import { ancestorsOf, type Located, redirectsOf } from "../../scripts/syntax/tree.js";
import { nameOf, patternOf, wordsOf } from "../../scripts/syntax/words.js";
import { callsOf, hasUnseenCode, isLocalAt, mayHaveUnseenCallers, settersOf } from "./names.js";

// Backslash escapes: how to spell them for every printf, and whether the script puts some into a value.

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

/** Whether `echo` is bash's, which leaves backslashes alone. */
export function hasPlainEcho(program: Program, at: Located): boolean {
  const { path, bytes } = program.main;
  const dialect = at.layer.shell ?? interpreterOf(path, bytes.subarray(0, 4096))?.dialect;
  return dialect === "bash" && !choosesEchoAt(program, at);
}

/** These take a single backslash for an escape of their own, so only a doubled one can reach their output. */
const HAS_OWN_ESCAPES = /^(tr|sed|[gm]?awk|grep|jq|read)$/;

/** A search of more code than this ends in "it may". */
const MOST_NODES = 5000;

/** The code that may write to the stdin of `at`: redirections, and the earlier commands of a pipeline. */
function feedersOf(at: Located): SyntaxNode[] {
  return [at, ...ancestorsOf(at)].flatMap((inner) => [
    ...redirectsOf(inner).filter(({ operator }) => operator.startsWith("<")),
    ...(inner.parent?.node.type === "Pipeline"
      ? inner.parent.node.commands.filter(({ end }) => end <= inner.node.pos)
      : []),
  ]);
}

/**
 * Whether the script's own text may put a match of `marks` into the value of an expansion, as `msg="$msg\n"` does. Such
 * an escape is meant to be expanded, and one that comes from outside is data. It follows every assignment, argument,
 * function and input that may add to the value.
 */
export function mayHoldOwnEscapes(program: Program, expansion: SyntaxNode, from: Located, marks = ESCAPE): boolean {
  const seen = new Set<SyntaxNode>();

  const inCallers = ({ scope }: Located): boolean => {
    if (scope?.node.type !== "Function") return false;
    const calls = callsOf(program, scope.node.name.text);
    return calls.length === 0 || mayHaveUnseenCallers(program) || calls.some(inSetter);
  };

  const inSetter = (setter: Located): boolean => {
    const { node } = setter;
    if (seen.has(node)) return false;
    if (node.type === "For" || node.type === "Select") {
      seen.add(node);
      return node.wordlist ? node.wordlist.some((word) => inCode(word, setter)) : inVariable("@", setter);
    }
    return (
      [node, ...feedersOf(setter)].some((code) => inCode(code, setter)) ||
      (node.type === "Command" && inCallers(setter))
    );
  };

  const inVariable = (name: string, at: Located): boolean => {
    if (/^[\d@*]+$/.test(name)) return inCallers(at) || settersOf(program, "@").some(inSetter);
    if (!/^\w+$/.test(name)) return false;
    const setters = settersOf(program, name);
    // A workflow, a Dockerfile or a Makefile sets variables outside its shell code.
    if (at.layer.snippet && setters.length === 0) return true;
    return (hasUnseenCode(program) && !isLocalAt(program, name, at)) || setters.some(inSetter);
  };

  const inCode = (node: SyntaxNode, at: Located, wanted = marks): boolean => {
    if (seen.has(node)) return false;
    if (seen.add(node).size > MOST_NODES) return true;
    if (node.type === "SimpleExpansion") return inVariable(node.text.slice(1), at);
    if (node.type === "ParameterExpansion" && (node.prefix === "!" || inVariable(node.parameter, at))) return true;
    if (node.type === "HereDocBody" && !node.parts) return wanted.test(node.text);
    if ("value" in node && typeof node.value === "string" && !("parts" in node && node.parts))
      return wanted.test(node.value);
    const name = node.type === "Command" ? (nameOf(node) ?? "") : "";
    const called = program.files.flatMap(({ functions }) => functions.get(name) ?? []);
    let isFound = called.some((own) => inCode(own.node, { ...own, scope: own }));
    forEachChild(node, (child) => {
      const isFormat = node.type === "Command" && name === "printf" && child === wordsOf(node)[1];
      const inChild =
        node.type !== "Command" ? wanted : isFormat || HAS_OWN_ESCAPES.test(name) ? /\\\\|%%|\\(134|x5c)/i : marks;
      isFound ||= inCode(child, at, inChild);
    });
    return isFound;
  };

  return inCode(expansion, from);
}
