import { SHAPES } from "../../knowledge/fixtures/shapes.js";
import { type ReadSite, splitsAtNul } from "../../scripts/syntax/sites.js";
import { ancestorsOf, redirectsOf } from "../../scripts/syntax/tree.js";
import { commandsIn, nameOf } from "../../scripts/syntax/words.js";
import { EMPTY } from "../../util/bytes.js";
import type { Pattern } from "../pattern.js";
import { holding } from "../phrases.js";
import { probeOf } from "../probe.js";
import { groundsOfBinary } from "./contents.js";
import { ADVICE, probeOfShape, roleIn } from "./held-nul.js";
import { groundsOfProducer } from "./producer.js";

// One `read -d ''` stops at the first NUL. That is right for a string, or for the first of a list.

/** Whether a loop, or another read beside it, goes on with the same input. */
function isContinued({ at }: ReadSite): boolean {
  const isInLoop = ancestorsOf(at).some(({ node }) => /^(While|For|ArithmeticFor)$/.test(node.type));
  const reads = commandsIn(at.parent?.parent?.node ?? at.node).filter((command) => nameOf(command) === "read");
  return redirectsOf(at).length === 0 && (isInLoop || reads.length > 1);
}

export const unread: Pattern<"unread"> = {
  name: "nul-byte/unread",
  finds: "a single read -d '' that leaves the rest unread",
  kinds: ["unread"],
  atCapture(facts, input) {
    const { site } = facts;
    if (site.kind !== "read" || site.command !== "read" || !splitsAtNul(site) || isContinued(site)) return undefined;
    // With a count, it is meant to leave the rest.
    if (site.options.has("n") || site.options.has("N")) return undefined;
    const { producer, kind } = input.source;
    const wantsAll = site.options.has("a") || site.variables.length > 1;
    if (kind === "literal" && wantsAll)
      return probeOf("unread", input, [{ name: "literal", bytes: EMPTY, grounds: groundsOfProducer(facts, input) }]);
    if (producer && (wantsAll || SHAPES[producer.shape].role === "data")) {
      const source = { ...input.source, isDoubtful: input.source.isDoubtful || producer.isUncertain };
      return probeOfShape(input, producer.shape, groundsOfProducer(facts, { ...input, source }), "unread");
    }
    const grounds = groundsOfBinary(facts, input);
    return grounds && probeOfShape(input, "binary", grounds, "unread");
  },
  verdict: ({ evidence }) => ({
    harm: "corrupted",
    shells: "all",
    diagnosis: "This read stops at the first NUL, and leaves the rest unread.",
    ...holding(evidence),
    advice: roleIn(evidence) === "data" ? ADVICE.data : "Read the items in a loop, or with mapfile -d ''.",
  }),
};
