import { assuming } from "../grounds.js";
import type { Pattern } from "../pattern.js";
import { givesAnything } from "../reasons.js";
import { actsOnLines, LINE_LOOP, lacksNewline, probeOfLoop } from "./line-loop.js";
import { picksLines } from "./picking.js";

// A loop over a reply from a server, or other contents from elsewhere.

export const download: Pattern<"unterminated"> = {
  ...LINE_LOOP,
  name: "last-line/download",
  finds: "a loop over a reply from a server",
  atCapture(facts, input) {
    const { program } = facts;
    const { source } = input;
    if (source.kind !== "download") return undefined;
    return probeOfLoop(facts, input, () =>
      assuming(program, {
        that: lacksNewline,
        source,
        gives: source.isReply ? givesAnything(program, source) : undefined,
        harms: actsOnLines(facts),
        against: [picksLines(facts)],
      }),
    );
  },
};
