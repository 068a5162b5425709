import path from "node:path";
import { toBytes } from "../bytes/bytes.js";
import { SHAPES } from "../fixtures/shapes.js";
import { namesOneValue, namesSecret } from "./hints.js";
import { isTextFile, nulProbes } from "./nuls.js";
import { assuming, landmarkOf, type Probe } from "./probe.js";
import type { Source, Stream } from "./stream.js";
import { isConsumer, type Use } from "./use.js";
import type { Walk } from "./walk.js";

// What to try at a command substitution.

const ENDS_IN_NEWLINES = { name: "trailing-newlines", bytes: toBytes("one\ntwo\n\n") };
export const BINARY_FIXTURE = { name: "binary", bytes: SHAPES.binary.bytes };

/** Whole contents from outside the script, as opposed to the answer of some command. */
export const isContents = ({ kind }: Source): boolean => kind === "file" || kind === "download" || kind === "stdin";

/** Whether the names and the other uses of a value say that it is one short line. */
function isOneValue({ source }: Stream, use: Use, uses: readonly Use[]): boolean {
  const names = [
    ...(use.variables ?? []),
    ...(source.kind === "file" ? [path.posix.basename(source.name).replace(/^\$|_?(file|path)$/gi, "")] : []),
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

/** The use, if any, that needs every byte of these contents. */
function exactUseOf(stream: Stream, uses: readonly Use[]): Use | undefined {
  if (!isContents(stream.source) || stream.filters.length > 0) return undefined;
  const isText = stream.source.kind === "file" || uses.some(({ kind }) => kind === "parser" || kind === "filter");
  // Text that is written back with a final newline is whole again.
  const needsAll = (use: Use) =>
    use.kind === "file" || use.kind === "store"
      ? !(isText && use.addsNewline)
      : isConsumer(use) && use.kind !== "parser";
  // stdin that is sent on as a part of something larger is still meant to arrive whole.
  const getsAll = (use: Use) => use.isWhole || (stream.source.kind === "stdin" && use.isUnchanged && isConsumer(use));
  return uses.find((use) => getsAll(use) && needsAll(use) && !isOneValue(stream, use, uses));
}

export function captureProbes(walk: Walk, stream: Stream, uses: () => readonly Use[]): Probe[] {
  const probes = nulProbes(walk, stream, uses);
  const use = probes.length === 0 && isContents(stream.source) ? exactUseOf(stream, uses()) : undefined;
  if (!use) return probes;
  const { name } = landmarkOf(walk, stream.source);
  const mayBeBinary =
    !isTextFile(stream.source) && use.name !== "iconv" && !uses().some(({ kind }) => kind === "parser");
  return [
    ...(mayBeBinary
      ? assuming(walk, "nul", stream, BINARY_FIXTURE, `${name} gives bytes that are not all text`, use)
      : []),
    ...(stream.isFollowed
      ? []
      : assuming(walk, "newline", stream, ENDS_IN_NEWLINES, `what ${name} gives ends in newlines`, use)),
  ];
}
