import { LIMITS } from "../util/limits.js";
import { tooDeep } from "./budget.js";

/** `$$`, `$x`, `$(…)` or `${…}`. */
export interface MakeReference {
  readonly start: number;
  readonly end: number;
  /** Without the `$` and the brackets. */
  readonly inside: string;
}

/** Past the reference whose `$` is at `start`. Make counts only brackets of the kind that opened it. */
function referenceEnd(text: string, start: number): number {
  const opening = text.charAt(start + 1);
  if (opening !== "(" && opening !== "{") return start + 2;
  const closing = opening === "(" ? ")" : "}";
  let depth = 0;
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === opening && ++depth > LIMITS.nesting) throw tooDeep();
    if (text[at] === closing && --depth === 0) return at + 1;
  }
  return text.length;
}

/** The outermost references. */
export function* referencesIn(text: string): Generator<MakeReference> {
  for (let start = text.indexOf("$"); start >= 0 && start + 1 < text.length; ) {
    const end = referenceEnd(text, start);
    yield { start, end, inside: end === start + 2 ? text.charAt(start + 1) : text.slice(start + 2, end - 1) };
    start = text.indexOf("$", end);
  }
}

/** The text with every reference blotted out, so that a search finds only the line's own punctuation. */
export function masked(text: string): string {
  let [result, done] = ["", 0];
  for (const { start, end } of referencesIn(text)) {
    result += text.slice(done, start) + "$".repeat(end - start);
    done = end;
  }
  return result + text.slice(done);
}

/** Splits at the commas outside brackets. */
export function argumentsIn(text: string): string[] {
  const found: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: character, index } of masked(text).matchAll(/[(),]/g)) {
    if (character !== ",") depth += character === "(" ? 1 : -1;
    else if (depth <= 0) {
      found.push(text.slice(start, index));
      start = index + 1;
    }
  }
  return [...found, text.slice(start)];
}
