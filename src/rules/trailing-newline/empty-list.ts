import { outputHeldIn } from "../../flow/held-output.js";
import { Walk } from "../../flow/walk.js";
import { rowFor } from "../../knowledge/command.js";
import { SEARCHES } from "../../knowledge/listers.js";
import type { Program } from "../../scripts/syntax/program.js";
import type { ReadSite } from "../../scripts/syntax/sites.js";
import { ancestorsOf, type Located, ofType, scopeOf } from "../../scripts/syntax/tree.js";
import { nameOf, partsOf, soleVariableIn } from "../../scripts/syntax/words.js";
import { assuming, reasonAt } from "../grounds.js";
import type { Pattern } from "../pattern.js";
import type { CodeProbe } from "../probe.js";
import { probeOfSample, shownAs } from "../samples.js";

// `<<<` adds a newline even to an empty value, so `mapfile` makes one item of a search that found nothing.

const isInTest = (at: Located) =>
  [at, ...ancestorsOf(at).slice(0, 2)].some(
    ({ node }) => /^(Test|Case)/.test(node.type) || (node.type === "Command" && /^(\[|test)$/.test(nameOf(node) ?? "")),
  );

const isCount = ({ node }: Located) => node.type === "ParameterExpansion" && node.prefix === "#";

/** As in `mapfile -O "${#items[@]}"`. */
const isPlaceToAppend = (count: Located) =>
  /^(mapfile|readarray)$/.test(ofType(ancestorsOf(count), "Command").map(({ node }) => nameOf(node))[0] ?? "");

function probeAt(program: Program, { at, options, variables: [array = "MAPFILE"] }: ReadSite): CodeProbe | undefined {
  const [word] = at.node.redirects.flatMap((from) => (from.type === "HereString" && from.target) || []);
  // With another delimiter the newline is an item's text, and no empty item.
  if (!word || partsOf(word).length !== 1 || options.has("d")) return undefined;
  const walk = new Walk(program);
  const search = outputHeldIn(walk, { word, at, frame: undefined }).find(({ source }) =>
    rowFor(SEARCHES, source.argv ?? []),
  );
  const mentionsOf = (name = "") => walk.symbolsAt(at).mentions.around(name, scopeOf(at), at.start, 8);
  const [items, { before, after }] = [mentionsOf(array).after, mentionsOf(soleVariableIn(word))];
  const count = items.find((mention) => isCount(mention.at) && !isPlaceToAppend(mention.at));
  if (!search || !count) return undefined;
  const guard = [...before, ...after, ...items.filter((mention) => !isCount(mention.at))].find((mention) =>
    isInTest(mention.at),
  );
  const grounds = assuming(program, {
    that: (name) => `${name} finds nothing`,
    source: search.source,
    gives: reasonAt(program, search.source.at, "a search may find nothing"),
    harms: reasonAt(program, count.at, "the items are counted"),
    against: [guard && reasonAt(program, guard.at, "the script tests the value")],
  });
  return probeOfSample(
    `mapfile -t v <<<''; printf '[%s]' items "\${v[@]}"`,
    "",
    grounds,
    (text) => text === "[items][]",
  );
}

export const emptyList: Pattern<"shown"> = {
  name: "trailing-newline/empty-list",
  finds: "an empty result that <<< turns into one item for mapfile",
  atSite: (program, site) => (site.kind === "read" && site.command === "mapfile" ? probeAt(program, site) : undefined),
  ...shownAs(
    "A here-string adds a newline to an empty value, so the array gets one empty item.",
    "hold(s)",
    "Read the command's output itself: mapfile -t items < <(command)",
  ),
};
