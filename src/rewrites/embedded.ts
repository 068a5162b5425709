import { toBytes } from "../bytes/bytes.js";
import { isCapturedByMake, type Site } from "../syntax/sites.js";
import type { Snippet } from "../syntax/snippet.js";
import { SourceFile } from "../syntax/source-file.js";
import type { Candidate } from "./candidate.js";

/** Rewrites a site of a workflow, a Dockerfile or a Makefile as if its code were a script, and then in the host's own quoting. */
export function rewriteEmbedded(
  site: Site,
  snippet: Snippet,
  rewrite: (site: Site, file: SourceFile) => Candidate | undefined,
): Candidate | undefined {
  if (isCapturedByMake(site) || snippet.code.includes("\r")) return undefined;
  const file = new SourceFile(site.path, toBytes(snippet.code));
  const own = file.sites.find(
    ({ kind, at }) => kind === site.kind && at.layer.isFile && at.node.pos === site.at.node.pos,
  );
  const candidate = own && rewrite(own, file);
  const edits = candidate?.edits.map((edit) => snippet.hostEdit(edit));
  if (!candidate || !edits?.every((edit) => edit !== undefined)) return undefined;
  const start = Math.min(snippet.hostOffset(candidate.start), ...edits.map((edit) => edit.start));
  const end = Math.max(snippet.hostOffset(candidate.end - 1) + 1, ...edits.map((edit) => edit.end));
  return { description: candidate.description, edits, start, end };
}
