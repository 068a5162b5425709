import type { Program } from "../scripts/syntax/program.js";
import { isCapturedByMake, type Site } from "../scripts/syntax/sites.js";
import type { Snippet } from "../scripts/syntax/snippet.js";
import { SourceFile } from "../scripts/syntax/source-file.js";
import { toBytes } from "../util/bytes.js";
import { memoized } from "../util/memoized.js";
import type { Candidate } from "./rewrites/candidate.js";

// A site of a workflow, a Dockerfile or a Makefile is rewritten as if its code were a script, and then in the host's own quoting.

const asScript = memoized((snippet: Snippet) => {
  const file = new SourceFile("", toBytes(snippet.code));
  return {
    file,
    sites: new Map(
      file.sites.filter(({ at }) => at.layer.isFile).map((site) => [`${site.kind} ${site.at.node.pos}`, site]),
    ),
  };
});

/** A site in a file that is all shell code. Undefined for one in a string, or whose output make holds. */
export function rewritable(program: Program, site: Site): { site: Site; file: SourceFile } | undefined {
  const { isFile, snippet } = site.at.layer;
  if (!snippet) return isFile ? { site, file: program.fileOf(site) } : undefined;
  if (isCapturedByMake(site) || snippet.code.includes("\r")) return undefined;
  const { file, sites } = asScript(snippet);
  const own = sites.get(`${site.kind} ${site.at.node.pos}`);
  return own && { site: own, file };
}

/** The candidates by the offsets of their host file. Undefined for one that the host cannot spell. */
export function inHost(
  all: readonly { readonly snippet: Snippet; readonly candidate: Candidate }[],
): (Candidate | undefined)[] {
  const requests = all.flatMap(({ snippet, candidate }) => candidate.edits.map((edit) => ({ snippet, edit })));
  const spelled = all[0]?.snippet.hostEdits(requests) ?? [];
  let next = 0;
  return all.map(({ snippet, candidate }) => {
    const edits = candidate.edits.map(() => spelled[next++]);
    if (!edits.every((edit) => edit !== undefined)) return undefined;
    const start = Math.min(snippet.hostOffset(candidate.start), ...edits.map((edit) => edit.start));
    const end = Math.max(snippet.hostEnd(candidate.end), ...edits.map((edit) => edit.end));
    return { ...candidate, edits, start, end };
  });
}
