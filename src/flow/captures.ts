import path from "node:path";
import { toBytes } from "../bytes/bytes.js";
import type { SubstitutionSite } from "../syntax/sites.js";
import { UNKNOWN } from "../syntax/words.js";
import { namesOneValue, namesSecret } from "./hints.js";
import { isTextFile, nulProbes } from "./nuls.js";
import { assuming, assumingBinary, landmarkOf, type Probe } from "./probe.js";
import { isParsed } from "./signs.js";
import type { Source, Stream } from "./stream.js";
import { TEXT_FILES } from "./tables/texts.js";
import { isConsumer, type Use } from "./use.js";
import type { Walk } from "./walk.js";

// What to try at a command substitution.

const ENDS_IN_NEWLINES = { name: "trailing-newlines", bytes: toBytes("one\ntwo\n\n") };

/** Whole contents from outside the script, as opposed to the answer of some command. */
export const isContents = ({ kind }: Source): boolean => kind === "file" || kind === "download" || kind === "stdin";

/** Whether the names and the other uses of a value say that it is one short line. */
function isOneValue({ source }: Stream, use: Use, uses: readonly Use[]): boolean {
  const names = [
    ...(use.variables ?? []),
    ...(source.kind === "file" ? [path.posix.basename(source.name).replace(/^\$|_?(file|path|te?mp)$/gi, "")] : []),
  ];
  const isArgument = uses.some(
    ({ kind, name }) => kind === "word" && /^(Arithmetic|Redirect|Case|For|kill|cd)/.test(name),
  );
  return (
    isArgument ||
    /^\/(proc|sys|run)\//.test(source.name) ||
    names.some((name) => (namesOneValue(name) && !/^(f|file|path|name|filename)$/i.test(name)) || namesSecret(name))
  );
}

const isToTextFile = ({ path = "" }: Use) => TEXT_FILES.test(path.replaceAll(UNKNOWN, "*"));

/** Whether the file's name, or what is done with the value, says that these contents are text. */
function areText({ source }: Stream, uses: readonly Use[]): boolean {
  return isTextFile(source) || uses.some((use) => isParsed(use) || use.name === "iconv" || isToTextFile(use));
}

/** The use, if any, that needs every byte of these contents. */
function exactUseOf(stream: Stream, uses: readonly Use[]): Use | undefined {
  if (stream.filters.length > 0) return undefined;
  const isText = stream.source.kind === "file" || areText(stream, uses) || uses.some(({ kind }) => kind === "filter");
  // Text that is written back with a final newline is whole again.
  const needsAll = (use: Use) =>
    use.kind === "file" || use.kind === "store" || use.kind === "comparison"
      ? !(isText && use.addsNewline)
      : isConsumer(use) && use.kind !== "parser";
  // stdin that is sent on as a part of something larger is still meant to arrive whole.
  const getsAll = (use: Use) => use.isWhole || (stream.source.kind === "stdin" && use.isUnchanged && isConsumer(use));
  return uses.find((use) => getsAll(use) && needsAll(use) && !isOneValue(stream, use, uses));
}

export function captureProbes(
  walk: Walk,
  { at }: SubstitutionSite,
  stream: Stream,
  uses: () => readonly Use[],
): Probe[] {
  const probes = nulProbes(walk, at, stream, uses);
  const use = probes.length === 0 && isContents(stream.source) ? exactUseOf(stream, uses()) : undefined;
  if (!use) return probes;
  const { name } = landmarkOf(walk, stream.source);
  const mayBeBinary = !areText(stream, uses());
  return [
    ...(mayBeBinary ? assumingBinary(walk, "nul", stream, use) : []),
    ...(stream.isFollowed
      ? []
      : assuming(walk, "newline", stream, ENDS_IN_NEWLINES, `what ${name} gives ends in newlines`, use)),
  ];
}
