import { partsOf, variableOf } from "../scripts/syntax/words.js";
import { flatMap } from "../util/lists.js";
import type { Stream } from "./stream.js";
import { outputOf } from "./upstream.js";
import { wordsGivenTo } from "./values.js";
import type { Spot, Walk } from "./walk.js";

/** The output of the commands whose substitutions went into a word, also through variables and parameters. */
export function outputHeldIn(walk: Walk, { word, at, frame }: Spot): Stream[] {
  return walk.step([], () =>
    flatMap(partsOf(word), (part) => {
      if (part.type === "CommandExpansion") return outputOf(walk, walk.locate(at, part.script), frame);
      const name = variableOf(part);
      const given = name === undefined ? [] : wordsGivenTo(walk, name, at, frame);
      return flatMap(given, (spot) => (spot ? outputHeldIn(walk, spot) : []));
    }),
  );
}
