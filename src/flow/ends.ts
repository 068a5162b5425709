import type { Program } from "../scripts/syntax/program.js";
import { partsOf, patternOf, variableOf } from "../scripts/syntax/words.js";
import type { Source } from "./stream.js";
import { type Spot, wordsGivenTo } from "./values.js";
import { Walk } from "./walk.js";

/** Whether a value ends in a newline. A substitution never does, and an argument of the script is taken not to. */
export function endsOf(walk: Walk, { word, at, frame }: Spot): ("newline" | "bare" | "unknown")[] {
  const last = partsOf(word).at(-1);
  if (last?.type === "CommandExpansion") return ["bare"];
  const name = variableOf(last);
  if (name === undefined) return [/(\n|\\n)$/.test(patternOf(word)) ? "newline" : patternOf(word) ? "bare" : "unknown"];
  const given = last?.type === "ParameterExpansion" && last.operation ? [] : wordsGivenTo(walk, name, at, frame);
  if (/^[1-9@*]$/.test(name) && given.length === 0) return ["bare"];
  const ends = given.flatMap((spot) => (spot ? walk.step([], () => endsOf(walk, spot)) : []));
  return ends.length > 0 && !given.includes(undefined) ? ends : [...ends, "unknown"];
}

/** Whether what a source writes is known to end in no newline. */
export function isBare(program: Program, { isUnended, lastWord }: Source): boolean {
  const ends = lastWord ? endsOf(new Walk(program), lastWord) : [];
  return isUnended === true || (ends.length > 0 && ends.every((end) => end === "bare"));
}
