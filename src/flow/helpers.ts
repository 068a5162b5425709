import { join } from "node:path";
import type { Command, SyntaxNode } from "unbash";
import { NUL_WRITER } from "../knowledge/producers.js";
import { interpreterOf } from "../scripts/discovery/shebang.js";
import type { Repository } from "../scripts/repository/repository.js";
import { loadProgram, nearest, programOf } from "../scripts/syntax/program.js";
import { type SourceFile, Unfit } from "../scripts/syntax/source-file.js";
import { ancestorsOf, isPipedInto, type Located, ofType } from "../scripts/syntax/tree.js";
import { commandsIn, patternOf, wordsOf } from "../scripts/syntax/words.js";
import { toRaw } from "../util/bytes.js";
import { unique } from "../util/lists.js";
import { memoized } from "../util/memoized.js";
import { bytesOf, callerOf, callerOfFunction, folderToSearch, type TrackedFile } from "./callers.js";
import type { CommandLine } from "./command-line.js";
import { isBare } from "./ends.js";
import { isSystemText, pathsOf } from "./files.js";
import { noteLookup } from "./lookups.js";
import { originsOfWord } from "./origins.js";
import { originsOf, type Stream, streamFrom, unknownAt } from "./stream.js";
import { inputOf, outputOf } from "./upstream.js";
import { valueOfWord } from "./values.js";
import { type Frame, Walk } from "./walk.js";

// What another program of the repository writes.

/** A line of Python, Perl, Ruby or JavaScript that prints an escaped NUL. There is no parser for these languages here. */
const PRINTS_NUL =
  /\b(print|printf|puts|stdout\.(buffer\.)?write)\b(?!.*\b(split|strip|replace)\().*(?<!\\)\\(0(?![0-7]*[1-7])|x00|u0000)/;
const COMMENT = /(^|[ \t])(#|\/\/).*/gm;

const INTERPRETER = /^((ba|da|z|k)?sh|python[\d.]*|perl|ruby|node)$/;

/** The repository's file that a command runs, itself or through an interpreter. A bare name is looked for beside the script. */
export function helperRunBy(walk: Walk, { argv, spots }: CommandLine): TrackedFile | undefined {
  const { repository, main } = walk.program;
  const index = INTERPRETER.test(argv[0] ?? "") ? argv.findIndex((word, nth) => nth > 0 && !/^-[eux]+$/.test(word)) : 0;
  const spot = spots[index];
  const [name = "", ...others] = spot ? unique(pathsOf(walk, spot)) : [];
  const end = others.length === 0 ? /^(?:\*\/)?([^/*-][^*\s]*)$/.exec(name)?.[1] : undefined;
  if (!end || !spot) return undefined;
  const [folder, isBare] = [folderToSearch(walk.program, end), index === 0 && !valueOfWord(walk, spot).includes("/")];
  const found = (isBare ? [join(folder, end)] : nearest(repository, folder, end)).find((file) =>
    repository.lists(file),
  );
  const bytes = found && found !== main.path && bytesOf(repository, found);
  return bytes
    ? { path: found, bytes, isSure: !isBare && originsOfWord(new Walk(walk.program), spot).length === 0 }
    : undefined;
}

const followedIn = memoized((_: Repository) => new Map<string, readonly Stream[] | undefined>());

/** A stream from another file, with that file's nodes replaced by the calling command `at`. */
function detached({ source, ...way }: Stream, at: Located, name: string, isSure: boolean): Stream {
  const { kind, producer, code, command, isReply, isDoubtful, isUnended = false } = source;
  if (kind === "text" || isSystemText(source)) {
    const origins = source.origins && (() => originsOf(unknownAt(at, name)));
    return { ...way, source: { kind: "text", name, at, isDoubtful, isUnended, ...(origins && { origins }) } };
  }
  const own = { name, at, producer, command, isReply, isDoubtful: isDoubtful || !isSure, ...(code && { code }) };
  return { ...way, source: { kind: kind === "file" ? "command" : kind, ...own } };
}

/** What a script writes. Undefined while it is being followed already. */
function outputIn(repository: Repository, path: string): readonly Stream[] | undefined {
  const known = followedIn(repository);
  if (known.has(path)) return known.get(path);
  known.set(path, undefined);
  try {
    const program = loadProgram(repository, { path });
    const { syntax } = program.main;
    const [code] = syntax.nodes;
    const streams =
      code && syntax.errorAt === undefined ? outputOf(new Walk(program, true), code, undefined) : undefined;
    known.set(path, streams);
    return streams;
  } catch (error) {
    if (error instanceof Unfit) return undefined;
    throw error;
  }
}

function asIfGivenBy(
  walk: Walk,
  streams: readonly Stream[],
  at: Located,
  frame: Frame | undefined,
  name: string,
  isSure: boolean,
): Stream[] {
  return streams.flatMap((stream) =>
    stream.source.kind === "stdin"
      ? inputOf(walk, at, 0, frame).map((input) => ({
          ...input,
          ...stream,
          source: input.source,
          filters: [...input.filters, ...stream.filters],
        }))
      : [detached(stream, at, name, isSure)],
  );
}

function splitsAtNuls(command: Command): boolean {
  const [name = "", ...args] = wordsOf(command).map(patternOf);
  if (name === "xargs") return args.some((word) => /^-\w*0/.test(word));
  const hasEmptyDelimiter = args.some((word, index) => /^-\w*d$/.test(word) && !args[index + 1]);
  return /^(read|mapfile|readarray)$/.test(name) && hasEmptyDelimiter;
}

/** The code that gets the output of a command: the rest of its pipeline, or what its `<(…)` is given to. */
function readersOf(at: Located): readonly SyntaxNode[] {
  const outer = at.parent?.node;
  if (outer?.type === "Pipeline") return outer.commands.filter(({ pos }) => pos >= at.node.end);
  const reader = ofType(ancestorsOf(at), "ProcessSubstitution")[0]?.parent?.parent;
  return reader ? [reader.node] : [];
}

/** Another call of the same helper in this file splits its output at NULs. */
function isSplitElsewhere(walk: Walk, at: Located<Command>): boolean {
  const helper = wordsOf(at.node).find(({ text }) => /[$/.]/.test(text))?.text;
  // An option may be what asks for the NULs.
  const callsAlike = ({ node }: Located<Command>) =>
    wordsOf(node).some(({ text }, index, words) => text === helper && !words[index + 1]?.text.startsWith("-"));
  return helper !== undefined && splitCallsIn(walk.fileOf(at)).some(callsAlike);
}

const splitCallsIn = memoized(({ syntax }: SourceFile) =>
  ofType(syntax.nodes, "Command").filter((at) => readersOf(at).flatMap(commandsIn).some(splitsAtNuls)),
);

/** What another program of the repository writes, as if the calling command wrote it. */
export function outputOfHelper(
  walk: Walk,
  { path, bytes, isSure }: TrackedFile,
  at: Located<Command>,
  frame: Frame | undefined,
): Stream[] | undefined {
  const streams = interpreterOf(path, bytes.subarray(0, 4096)) && outputIn(walk.program.repository, path);
  if (streams) return asIfGivenBy(walk, streams, at, frame, path, isSure);
  const writesNuls = PRINTS_NUL.test(toRaw(bytes).replace(COMMENT, "")) || isSplitElsewhere(walk, at);
  return writesNuls ? streamFrom({ kind: "producer", name: path, at, producer: NUL_WRITER }) : undefined;
}

/** The NULs, or the text with no final newline, that other code of the repository pipes into this script or function. */
export function pipedByCaller({ program, isDetached }: Walk, at: Located, { node }: Located): Stream[] {
  if (isDetached || program.main.extract) return [];
  if (node.type !== "Function") noteLookup("script");
  const call = node.type === "Function" ? callerOfFunction(program, node.name.text) : callerOf(program);
  if (!call || !isPipedInto(call.at)) return [];
  const caller = programOf(program.repository, call.file);
  return inputOf(new Walk(caller, true), call.at, 0, undefined).flatMap((stream) => {
    const source = { ...stream.source, isUnended: isBare(caller, stream.source) };
    const isOdd = source.isUnended || source.kind === "producer" || source.kind === "literal";
    return isOdd ? [detached({ ...stream, source }, at, `${source.name} in ${call.file.path}`, false)] : [];
  });
}
