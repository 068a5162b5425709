import { loopOf, type ReadSite, type SubstitutionSite } from "../syntax/sites.js";
import { scopeOf } from "../syntax/tree.js";
import { namesDisplay } from "./hints.js";
import { isDiscarded } from "./prompts.js";
import type { Stream } from "./stream.js";
import { isConsumer, isCopy, type Use } from "./use.js";
import type { Walk } from "./walk.js";

// What a script does with a value tells whether it is meant for text or for any bytes.

const takesAnyBytes = (use: Use) => isConsumer(use) && use.kind !== "parser" && use.isUnchanged;

/** The value goes to a parser, or to a tool that works on lines. */
export const isParsed = ({ kind, name }: Use): boolean =>
  kind === "parser" || (kind === "filter" && /^([gef]?grep|g?sed|[gmn]?awk|g?cut|xargs|a loop)$/.test(name));

const isCutByLines = ({ filters: [first] }: Stream) =>
  first !== undefined &&
  !first.row.isBytewise &&
  /^g?(head|tail|[ef]?grep|sed|[mn]?awk|cut)$/.test(first.argv[0] ?? "");

/** What says that a site only ever gets text. It follows "because". */
export function signOfText(
  walk: Walk,
  site: SubstitutionSite | ReadSite,
  streams: readonly Stream[],
  uses: readonly Use[],
): string | undefined {
  if (uses.some(takesAnyBytes)) return undefined;
  if (site.kind === "read" && !loopOf(site) && !site.options.has("a") && isDiscarded(walk, site))
    return "the value is never used";
  if (streams.length > 0 && streams.every(isCutByLines)) return "lines are picked from the input, as from text";
  if (site.kind === "read" && site.command === "read" && (site.variables.length > 1 || site.options.has("a")))
    return "the line is split into words, as text is";
  if (uses.some((use) => use.isMatched || isParsed(use))) return "the value is parsed as text";
  const isName = ({ kind, name }: Use) => kind === "word" && !/^(a test|a variable|Case|:|true|ArrayValue)$/.test(name);
  return uses.some(isName) ? "the value is used as a name or an argument, which is text" : undefined;
}

/** What says that the lines are only for people to look at. It follows "because". */
export function signOfDisplay({ at }: ReadSite, uses: readonly Use[]): string | undefined {
  const scope = scopeOf(at)?.node;
  const isShown = ({ kind, name, isCaptured }: Use) =>
    kind === "message" || (kind === "output" && !isCaptured) || name === "a test" || name === "Case";
  return scope?.type === "Function" && namesDisplay(scope.name.text) && uses.every(isShown)
    ? "the lines are only shown"
    : undefined;
}

/** Whether the site takes a range of bytes, or its value is handed on as it is. */
export function keepsContents(streams: readonly Stream[], uses: readonly Use[]): boolean {
  return (
    streams.some(({ filters }) => filters[0]?.row.isBytewise) || uses.some((use) => takesAnyBytes(use) || isCopy(use))
  );
}
