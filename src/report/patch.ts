import { structuredPatch } from "diff";
import { applyEdits } from "../scripts/syntax/edits.js";
import { digest, rawFromText, toBytes, toRaw } from "../util/bytes.js";
import { CheckError } from "../util/errors.js";
import { groupBy, uniqueBy } from "../util/lists.js";
import { quoted } from "../util/show.js";
import type { Finding, Fix, Report } from "./report.js";

/** A name as git writes it in a patch. */
function gitName(name: string): string {
  const raw = rawFromText(name);
  const octal = (character: string) => `\\${character.charCodeAt(0).toString(8).padStart(3, "0")}`;
  return /^[\w./+-]+$/.test(raw) ? raw : `"${raw.replace(/[^ -~]|["\\]/g, octal)}"`;
}

function filePatch(path: string, before: Buffer, after: Buffer): string {
  const [from, to] = [gitName(`a/${path}`), gitName(`b/${path}`)];
  const { hunks } = structuredPatch(from, to, toRaw(before), toRaw(after), undefined, undefined, { context: 3 });
  const body = hunks.flatMap((hunk) => [
    `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
    ...hunk.lines,
  ]);
  return [`diff --git ${from} ${to}`, `--- ${from}`, `+++ ${to}`, ...body, ""].join("\n");
}

export interface FileFix {
  readonly path: string;
  readonly count: number;
  /** The file with its fixes. Undefined if these bytes are not those that were checked. */
  apply(before: Buffer | undefined): Buffer | undefined;
}

/** Only errors and warnings count. A notice's fix changes data that may be right as it is. */
export const hasSafeFix = ({ fix, severity }: Finding): boolean =>
  fix !== undefined && fix.safety !== "suggested" && severity !== "notice";

/** The safe fixes, by file. */
export function fileFixesOf({ findings }: Pick<Report, "findings">): FileFix[] {
  return [...groupBy(findings.filter(hasSafeFix), ({ path }) => path)].map(([path, own]) => {
    const fixes = uniqueBy(own, ({ line, column }) => `${line} ${column}`).flatMap(({ fix }) => fix ?? []);
    const made = withoutOverlaps(fixes);
    const edits = made
      .flatMap((fix) => fix.edits)
      .map(({ start, end, hex }) => ({ start, end, text: toRaw(Buffer.from(hex, "hex")) }));
    return {
      path,
      count: made.length,
      apply: (before) => (before && fixes[0]?.fileDigest === digest(before) ? applyEdits(before, edits) : undefined),
    };
  });
}

/** A fix is made whole or not at all, so one inside text that another replaces has to wait. */
function withoutOverlaps(fixes: readonly Fix[]): Fix[] {
  const edits = fixes
    .flatMap((fix) => fix.edits.map((edit) => ({ ...edit, fix })))
    .sort((a, b) => a.start - b.start || a.end - b.end);
  const left = new Set(fixes);
  let done = 0;
  for (const { start, end, fix } of edits) {
    if (start < done) left.delete(fix);
    else if (left.has(fix)) done = end;
  }
  return [...left];
}

export function toPatch(report: Report, read: (path: string) => Buffer | undefined): Buffer {
  const patches = fileFixesOf(report).map(({ path, apply }) => {
    const before = read(path);
    const after = apply(before);
    if (!before || !after)
      throw new CheckError(
        `Input patch-file: ${quoted(path)} is not the file that was checked. Check out the same commit first.`,
      );
    return filePatch(path, before, after);
  });
  return toBytes(patches.join(""));
}
