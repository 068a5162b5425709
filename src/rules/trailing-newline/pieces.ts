import type { Assignment } from "unbash";
import type { CaptureFacts, SiteInput } from "../../flow/facts.js";
import { Walk } from "../../flow/walk.js";
import { ancestorsOf, type Located, ofType } from "../../scripts/syntax/tree.js";
import { isLoop, nodesIn, partsOf, variableOf } from "../../scripts/syntax/words.js";
import { toBytes } from "../../util/bytes.js";
import { assuming, reasonAt } from "../grounds.js";
import type { Pattern } from "../pattern.js";
import { probeOf } from "../probe.js";
import { contents } from "./contents.js";

// A loop captures a text piece by piece, and joins the pieces. Each loses the newlines at its end, in the middle of the text.

const assignmentOf = (at: Located) => ofType([at, ...ancestorsOf(at)].slice(0, 3), "Assignment")[0];

/** The one part that an assignment adds to its variable, as in `all+=$piece` or `all=$all$piece`. */
function addedBy({ name, value, append }: Assignment) {
  const parts = value.type === "Word" ? partsOf(value) : [];
  const [only, other] = append ? parts : variableOf(parts[0]) === name ? parts.slice(1) : [];
  return other || (only?.type === "ParameterExpansion" && only.operation) ? undefined : only;
}

/** The assignment that adds the site's value to a variable which gets nothing else in the loop, such as a separator. */
function joinOf({ program, site }: CaptureFacts): Located | undefined {
  const [own, loop] = [assignmentOf(site.at), ancestorsOf(site.at).find(({ node }) => isLoop(node))];
  if (!own || !loop || own.node.value.type !== "Word") return undefined;
  const isHeld = partsOf(own.node.value).length === 1 && !own.node.append;
  const later = isHeld
    ? new Walk(program).mentionsOf(own.node.name, own).flatMap(({ at }) => assignmentOf(at) ?? [])
    : [];
  const join = [own, ...later].find(({ node, end }) => {
    const part = addedBy(node);
    return end <= loop.end && (node === own.node ? part === site.at.node : variableOf(part) === own.node.name);
  });
  const isAlone =
    join &&
    !nodesIn(loop.node).some(
      (node) => node.type === "Assignment" && node.name === join.node.name && node !== join.node,
    );
  return isAlone ? join : undefined;
}

/** A string out of JSON, decoded bytes and a range of bytes can each end anywhere. A line or a number cannot. */
function endsAnywhere({ source, filters }: SiteInput): boolean {
  if (filters.length > 0)
    return (
      filters.every(({ row }) => row.isBytewise && row.programs === undefined) &&
      source.kind !== "producer" &&
      source.kind !== "text"
    );
  return (
    source.producer?.decodes !== undefined ||
    (/^(go)?jq$/.test(source.name) &&
      source.argv?.some((word) => /^(-\w*[rj]|--(raw|join)-output$)/.test(word)) === true)
  );
}

export const pieces: Pattern<"stripped"> = {
  ...contents,
  name: "trailing-newline/pieces",
  finds: "pieces of a text that a loop captures, and joins with +=",
  atCapture(facts, input) {
    const { program, site, uses } = facts;
    const join = site.kind === "substitution" && !input.isFollowed && endsAnywhere(input) ? joinOf(facts) : undefined;
    if (!join) return undefined;
    const isOnlyParsed = uses().length > 0 && uses().every(({ consumer }) => consumer?.takesJson);
    const grounds = assuming(program, {
      that: (name) => `a piece from ${name} ends in a newline`,
      source: input.source,
      gives: reasonAt(program, site.at, "a piece of a text can end anywhere"),
      harms: reasonAt(program, join, "the pieces are joined with nothing between them"),
      against: [reasonAt(program, join, isOnlyParsed && "the pieces are JSON values, which need nothing between them")],
    });
    return probeOf("newline", { ...input, filters: [] }, [
      { name: "trailing-newline", bytes: toBytes("one\n\n"), grounds },
    ]);
  },
};
