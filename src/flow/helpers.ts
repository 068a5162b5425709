import type { Command } from "unbash";
import { memoized } from "../base/memoized.js";
import { toRaw } from "../bytes/bytes.js";
import { interpreterOf } from "../discovery/shebang.js";
import { NUL_WRITER } from "../models/producers.js";
import type { Repository } from "../repository/repository.js";
import { Program } from "../syntax/program.js";
import { SourceFile, Unfit } from "../syntax/source-file.js";
import type { Located } from "../syntax/tree.js";
import { isSystemText } from "./files.js";
import type { TrackedFile } from "./neighbours.js";
import { originsOf, type Stream, streamFrom, unknownAt } from "./stream.js";
import { inputOf, outputOf } from "./upstream.js";
import { type Frame, Walk } from "./walk.js";

// What another program of the repository writes.

/** A line of Python, Perl, Ruby or JavaScript that writes a NUL, as a string's escape. */
const WRITES_NUL_ESCAPE =
  /^(?![ \t]*(#|\/\/)).*\b(print|printf|puts|stdout\.(buffer\.)?write)\b(?!.*\b(split|strip|replace)\().*(?<!\\)\\(0(?![0-7]*[1-7])|x00|u0000)/m;

const followedIn = memoized((_: Repository) => new Map<string, readonly Stream[] | undefined>());

/** Undefined for a file that is no shell script, and for one that is being followed already. */
function outputOfScript(repository: Repository, { path, bytes }: TrackedFile): readonly Stream[] | undefined {
  const known = followedIn(repository);
  if (known.has(path) || !interpreterOf(path, bytes.subarray(0, 4096))) return known.get(path);
  known.set(path, undefined);
  try {
    const program = new Program(repository, new SourceFile(path, bytes));
    const streams =
      program.main.syntax.errorAt === undefined
        ? outputOf(new Walk(program), program.main.syntax.nodes[0], undefined)
        : undefined;
    known.set(path, streams);
    return streams;
  } catch (error) {
    if (error instanceof Unfit) return undefined;
    throw error;
  }
}

/** Its streams as if the calling command gave them, since the other script's places are not this program's. */
export function outputOfHelper(
  walk: Walk,
  helper: TrackedFile,
  at: Located<Command>,
  frame: Frame | undefined,
): Stream[] | undefined {
  const name = helper.path;
  const streams = outputOfScript(walk.program.repository, helper);
  if (!streams)
    return WRITES_NUL_ESCAPE.test(toRaw(helper.bytes))
      ? streamFrom({ kind: "producer", name, at, producer: NUL_WRITER })
      : undefined;
  return streams.flatMap(({ source, ...way }): Stream[] => {
    const { kind, producer, code, isReply, isDoubtful } = source;
    if (kind === "stdin")
      return inputOf(walk, at, 0, frame).map((input) => ({
        ...input,
        ...way,
        filters: [...input.filters, ...way.filters],
      }));
    if (kind === "text" || isSystemText(source)) {
      const origins = source.origins && (() => originsOf(unknownAt(at, name)));
      return [{ ...way, source: { kind: "text", name, at, isDoubtful, ...(origins && { origins }) } }];
    }
    const own = { name, at, producer, isReply, isDoubtful: isDoubtful || !helper.isSure, command: source.command };
    return [{ ...way, source: { kind: kind === "file" ? "command" : kind, ...own, ...(code && { code }) } }];
  });
}
