import type { Source } from "../../flow/stream.js";
import { type Spot, wordsGivenTo } from "../../flow/values.js";
import { Walk } from "../../flow/walk.js";
import type { Program } from "../../syntax/program.js";
import { partsOf, patternOf, variableOf } from "../../syntax/words.js";
import { assuming, reasonAt } from "../grounds.js";
import type { Pattern } from "../pattern.js";
import { actsOnLines, LINE_LOOP, probeOfLoop } from "./line-loop.js";

// A loop over text that the script itself writes with no final newline.

/** How the last part of a value ends. A substitution strips the newline. */
function endsOf(walk: Walk, { word, at, frame }: Spot): ("newline" | "bare" | "unknown")[] {
  const last = partsOf(word).at(-1);
  if (last?.type === "CommandExpansion") return ["bare"];
  const name = variableOf(last);
  if (name === undefined) return [/(\n|\\n)$/.test(patternOf(word)) ? "newline" : patternOf(word) ? "bare" : "unknown"];
  const given = last?.type === "ParameterExpansion" && last.operation ? [] : wordsGivenTo(walk, name, at, frame);
  const ends = given.flatMap((spot) => (spot ? walk.step([], () => endsOf(walk, spot)) : []));
  return ends.length > 0 && !given.includes(undefined) ? ends : [...ends, "unknown"];
}

export function whyUnended(program: Program, { name, isUnended, lastWord }: Source): string | false {
  const ends = lastWord ? endsOf(new Walk(program), lastWord) : [];
  if (isUnended) return `${name} puts no newline after its last line`;
  return (
    ends.length > 0 && ends.every((end) => end === "bare") && `${name} adds no newline, and the value ends in none`
  );
}

export const text: Pattern<"unterminated"> = {
  ...LINE_LOOP,
  name: "last-line/text",
  atHolder(facts, inflow) {
    const { program } = facts;
    const { source } = inflow;
    const mayBeBare = source.lastWord && !endsOf(new Walk(program), source.lastWord).includes("newline");
    if (!source.isUnended && !mayBeBare) return undefined;
    return probeOfLoop(facts, inflow, () =>
      assuming(program, {
        that: (name) => `${name} writes anything`,
        source,
        gives: reasonAt(program, source.at, whyUnended(program, source)),
        harms: actsOnLines(facts),
      }),
    );
  },
};
