import type { Word } from "unbash";
import { type Edit, insertAt } from "../../scripts/syntax/edits.js";
import type { Program } from "../../scripts/syntax/program.js";
import {
  type ReadSite,
  type Site,
  type SubstitutionSite,
  usesExtension,
  type WriteSite,
} from "../../scripts/syntax/sites.js";
import type { SourceFile } from "../../scripts/syntax/source-file.js";
import { textOf } from "../../scripts/syntax/tree.js";
import { literalOf, nodesIn, redirectsStderr, wordsOf } from "../../scripts/syntax/words.js";
import { groupBy, uniqueBy } from "../../util/lists.js";
import { memoized } from "../../util/memoized.js";
import { type Copy, copyWith } from "./copy.js";

/** Formats with nothing but `%s` and the commonest escapes. Only their arguments' length can matter. */
const PLAIN_FORMAT = /^(?!-)(?:[^%\\\x80-\xff]|%[s%]|\\[nrt\\])*$/;

function wrapWord({ at }: Site, word: Word, before: string, after: string): Edit[] {
  return [insertAt(at.layer.start(word.pos), before), insertAt(at.layer.end(word.end), after)];
}

function tapSubstitution(site: SubstitutionSite): Edit[] {
  const { at, body, file, id } = site;
  if (file) return body.layer.isFile && at.layer.isFile ? wrapWord(site, file, `"$(__np_spool ${id} `, ')"') : [];
  // The commands of ${ …; } change the shell that runs them, so they cannot be moved to a subshell.
  if (at.node.text.startsWith("${")) return [];
  const lastEnd = body.node.commands.at(-1)?.end ?? body.node.end;
  const endsInText = /[^\s;&][^\n]*$/.test(
    textOf(body, { pos: lastEnd, end: body.node.end }).replace(/\n[ \t]*$/, "\n"),
  );
  // Text after a closing comment or a here-document's last word would be lost in it.
  const closeAt = endsInText ? body.layer.end(lastEnd) : at.layer.start(at.node.end - 1);
  // What the site says to /dev/null still tells whether its command and its files were there.
  const silenced = nodesIn(body.node).flatMap((node) => {
    const isSilencer =
      node.type === "Redirect" && redirectsStderr(node) && node.descriptor && node.target?.text === "/dev/null";
    return isSilencer && body.layer.isFile ? [{ start: node.pos, end: node.end, text: "2>>$__np_file.silenced" }] : [];
  });
  return [
    insertAt(
      at.layer.end(at.node.pos + (at.node.text.startsWith("`") ? 1 : 2)),
      `__np_open ${id}; trap __np_close EXIT; ( trap __np_end EXIT; __np_enter && :; ( `,
    ),
    ...silenced,
    insertAt(closeAt, " ) ) | ( __np_copy )"),
  ];
}

function tapRead(site: ReadSite): Edit[] {
  const { at, id } = site;
  if (!at.layer.takesOperators) return [];
  return [insertAt(at.start, `{ __np_reach ${id}${usesExtension(site) ? " -d" : ""}; `), insertAt(at.end, "; }")];
}

/** Whether one of its words is an expansion without quotes. */
export const splitsValue = ({ at }: WriteSite): boolean =>
  wordsOf(at.node).some(({ parts = [] }) =>
    parts.some(({ type }) => /^(Simple|Parameter|Command)Expansion$/.test(type)),
  );

function tapWrite(site: WriteSite, recordsSplitting = false): Edit[] {
  const { at, id, command } = site;
  // An assignment before a function's name would outlast the call in some shells.
  if (!at.node.name || at.node.prefix.some(({ type }) => type === "Assignment")) return [];
  const words = wordsOf(at.node);
  const literals = words.slice(1).map((word) => literalOf(word));
  const isHarmless = literals.every((text) => text !== undefined && !/\\|^-|%/.test(text));
  if (isHarmless) return [];
  const isPlain = command === "printf" && PLAIN_FORMAT.test(literals[0] ?? "-");
  const helper = recordsSplitting && splitsValue(site) ? "__np_split" : isPlain ? "__np_plain" : "__np_write";
  return [insertAt(at.layer.start(at.node.name.pos), `${helper} ${id} `)];
}

/** The edits for one site. None if it cannot be tapped. */
const tapEdits = memoized((site: Site): Edit[] =>
  site.kind === "substitution" ? tapSubstitution(site) : site.kind === "read" ? tapRead(site) : tapWrite(site),
);

/** A copy of these programs that records what passes through the `watched` sites. With `isExact`, it also records how values are split into words. */
export function tappedCopy(programs: readonly Program[], watched: readonly Site[], isExact = false): Copy {
  const sites = groupBy(
    uniqueBy(watched, ({ id }) => id),
    (site) => site.path,
  );
  const files = uniqueBy(
    programs.flatMap((program) => program.files),
    ({ path }) => path,
  );
  const unresolved = (programs[0]?.inclusions ?? []).filter(
    ({ at, targets }) => targets.length === 0 && at.layer.isFile,
  );
  const editsOf = (file: SourceFile) => {
    const taps = [
      ...(sites.get(file.path) ?? []).map((site) =>
        isExact && site.kind === "write" ? tapWrite(site, true) : tapEdits(site),
      ),
      ...unresolved
        .filter((inclusion) => inclusion.file === file && !/^<\(|`/.test(inclusion.word.text))
        .map(({ word }) => [insertAt(word.pos, '"$(__np_source '), insertAt(word.end, ')"')]),
    ];
    // Where two taps end at one offset, the inner one must close first.
    const closers = taps.filter((edits) => edits.length > 1).sort((a, b) => (b[0]?.start ?? 0) - (a[0]?.start ?? 0));
    return [
      ...taps.flatMap((edits) => edits.slice(0, Math.max(1, edits.length - 1))),
      ...closers.flatMap((edits) => edits.slice(-1)),
    ];
  };
  return copyWith(files, editsOf);
}
