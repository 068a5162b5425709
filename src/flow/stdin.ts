import type { Program } from "../scripts/syntax/program.js";
import type { Site } from "../scripts/syntax/sites.js";
import { wordsOf } from "../scripts/syntax/words.js";
import { memoized } from "../util/memoized.js";
import { factsAt, factsAtWrite } from "./facts.js";
import type { Source, Stream } from "./stream.js";

// Whether a script asked for the stdin that a run saw it read, or only fell back to it for want of an argument.

/** Whether a command reads stdin only when a word expands to nothing, as in `cat $1` or `cat "$@"`. */
function mayLackFile({ kind, at: { node } }: Source): boolean {
  if (node.type !== "Command" || !/^(file|command|producer)$/.test(kind)) return false;
  return wordsOf(node).some(({ text }) => /^(\$[\w@*{(][^"']*|`.*`|"\$(@|\{@\}|\{\w+\[@\]\})")$/s.test(text));
}

export const decodedBy = ({ input }: Source): Source[] => input?.().map(({ source }) => source) ?? [];

/** The stream is stdin, as it is or through a decoder. */
export const isOfStdin = ({ source }: Stream): boolean =>
  [source, ...decodedBy(source)].some(({ kind }) => kind === "stdin");

/** The sources whose bytes can come to a site, also through variables. */
export function sourcesAt(program: Program, site: Site): Source[] {
  if (site.kind === "write") return factsAtWrite(program, site).blanks.flatMap((blank) => blank.origins());
  return factsAt(program, site).inputs.flatMap(({ source }) => [
    source,
    ...(source.origins?.() ?? []),
    ...decodedBy(source),
  ]);
}

/** Whether these sources show that stdin is meant. Undefined if they do not tell. */
function askedAmong(sources: readonly Source[]): boolean | undefined {
  if (sources.some(({ kind }) => kind === "stdin")) return true;
  return sources.some(mayLackFile) ? false : undefined;
}

const askedAnywhere = memoized((program: Program) =>
  askedAmong(program.sites.flatMap((site) => (site.kind === "write" ? [] : sourcesAt(program, site)))),
);

/** Where the way to the site cannot be followed, or there is no site, the script's other sites tell. */
export function asksForStdin(program: Program, site?: Site): boolean {
  return (site && askedAmong(sourcesAt(program, site))) ?? askedAnywhere(program) ?? true;
}
