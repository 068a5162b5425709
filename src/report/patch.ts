import { structuredPatch } from "diff";
import { CheckError } from "../base/errors.js";
import { groupBy, uniqueBy } from "../base/lists.js";
import { digest, rawFromText, toBytes, toRaw } from "../bytes/bytes.js";
import { quoted } from "../bytes/show.js";
import { applyEdits } from "../syntax/edits.js";
import type { Report } from "./report.js";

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

/** One patch with the proved fixes of errors and warnings. A notice's fix changes data that may be right as it is. */
export function toPatch({ findings }: Report, read: (path: string) => Buffer | undefined): Buffer {
  const fixed = findings.filter(({ fix, severity }) => fix && severity !== "notice");
  const patches = [...groupBy(fixed, ({ path }) => path)].map(([path, own]) => {
    const fixes = uniqueBy(own, ({ line, column }) => `${line} ${column}`).flatMap(({ fix }) => fix ?? []);
    const before = read(path);
    if (!before || fixes[0]?.fileDigest !== digest(before)) {
      throw new CheckError(
        `Input patch-file: ${quoted(path)} is not the file that was checked. Check out the same commit first.`,
      );
    }
    const edits = fixes
      .flatMap((fix) => fix.edits)
      .map(({ start, end, hex }) => ({ start, end, text: toRaw(Buffer.from(hex, "hex")) }));
    return filePatch(path, before, applyEdits(before, edits));
  });
  return toBytes(patches.join(""));
}
