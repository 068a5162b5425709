import { endsOf, isBare } from "../../flow/ends.js";
import type { Source } from "../../flow/stream.js";
import { Walk } from "../../flow/walk.js";
import type { Program } from "../../scripts/syntax/program.js";
import { assuming, reasonAt } from "../grounds.js";
import type { Pattern } from "../pattern.js";
import { actsOnLines, LINE_LOOP, probeOfLoop } from "./line-loop.js";

// A loop over text that the script itself writes with no final newline.

export const whyUnended = (program: Program, source: Source): string | false =>
  isBare(program, source) && `${source.name} puts no newline after its last line`;

export const text: Pattern<"unterminated"> = {
  ...LINE_LOOP,
  name: "last-line/text",
  finds: "a loop over text with no final newline, as from printf %s or jq -j",
  atCapture(facts, input) {
    const { program } = facts;
    const { source } = input;
    const mayBeBare = source.lastWord && !endsOf(new Walk(program), source.lastWord).includes("newline");
    if (!source.isUnended && !mayBeBare) return undefined;
    return probeOfLoop(facts, input, () =>
      assuming(program, {
        that: (name) => `${name} writes at least one line`,
        source,
        gives: reasonAt(program, source.at, whyUnended(program, source)),
        harms: actsOnLines(facts),
      }),
    );
  },
};
