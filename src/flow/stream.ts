import type { Command } from "unbash";
import { argumentsOf, rowFor } from "../knowledge/command.js";
import { type Filter, NARROWERS } from "../knowledge/filters.js";
import type { Producer } from "../knowledge/producers.js";
import type { Located } from "../scripts/syntax/tree.js";
import { UNKNOWN } from "../scripts/syntax/words.js";
import { textFromRaw } from "../util/bytes.js";
import { groupBy } from "../util/lists.js";
import { shellQuote } from "../util/quote.js";
import type { Spot } from "./values.js";

/** Where some bytes come from. */
export interface Source {
  /**
   * `literal` is an `echo` or `printf` that may write a NUL, and `command` one that no table knows. An `argument` and a
   * `setting` of the environment are only ever the origins of a value.
   */
  readonly kind:
    | "producer"
    | "literal"
    | "text"
    | "file"
    | "download"
    | "stdin"
    | "keyboard"
    | "command"
    | "argument"
    | "setting";
  /** A command's name, or a path with `*` for what is not known. */
  readonly name: string;
  readonly at: Located;
  readonly producer?: Producer | undefined;
  /** A `download` that a server sends. */
  readonly isReply?: boolean | undefined;
  /** The code that writes a `literal`. */
  readonly code?: string;
  /** Some words of `code` are not known, and are guessed. */
  readonly hasBlanks?: boolean;
  /** The code of a producer that needs no input, and of which every word is known. */
  readonly command?: string | undefined;
  /** The word that names a file. */
  readonly spot?: Spot | undefined;
  /** The code may mean another source, as when a branch cannot be decided. */
  readonly isDoubtful?: boolean | undefined;
  /** What a decoder is given on its stdin. */
  readonly input?: (() => Stream[]) | undefined;
  /** What an encoder is given on its stdin. */
  readonly encoded?: (() => Stream[]) | undefined;
  /** The command line of a program that writes text, that selects items, or that no table knows. */
  readonly argv?: readonly string[];
  /** The words that an `echo`, a `printf` or a here-string writes. */
  readonly words?: readonly Spot[];
  /** The command puts no newline after its last line. */
  readonly isUnended?: boolean;
  /** The word that ends the text of an `echo` or a `printf` which adds no newline. */
  readonly lastWord?: Spot | undefined;
  /** For text, what it is made from. */
  origins?(): Origin[];
}

/** A source outside the script that a value is made from. */
export interface Origin extends Source {
  /** Only a part of what it gives is meant: a line, a field or a match. */
  readonly isPart?: boolean;
  /** The value has other text around it. */
  readonly isEmbedded?: boolean;
  /** The variables that held it on its way, the last first. */
  readonly variables?: readonly string[];
  /** The `read` that took it in. */
  readonly reader?: Located<Command> | undefined;
}

/** Bytes on their way to a site. */
export interface Stream {
  readonly source: Source;
  /** The commands between, in order. */
  readonly filters: readonly Step[];
  /** Other output follows, so its end is not the end of what the site gets. */
  readonly isFollowed?: boolean;
  /** The script wrote these bytes to a file, and reads them back. */
  readonly isStored?: boolean;
}

export interface Step {
  readonly row: Filter;
  readonly argv: readonly string[];
  /** Its arguments as they are written, offsets and files too. */
  readonly written: readonly string[];
  /** Undefined if it cannot be run. */
  readonly code: string | undefined;
  /** Options such as `skip=512`, which `code` leaves out because a fixture stands for the bytes after the offset. */
  readonly offsets: string;
  /** Whether an array or a variable may hold options that `argv` lacks. */
  readonly hidesOptions?: () => boolean;
}

export const streamFrom = (source: Source): Stream[] => [{ source, filters: [] }];

/** The sources outside the script whose text, backslashes and all, these streams can carry. */
export function originsOf(streams: readonly Stream[]): Origin[] {
  return streams.flatMap(({ source, filters }) => {
    if (source.kind === "literal" || filters.some(({ argv }) => rowFor(NARROWERS, argv))) return [];
    const isRelayed = source.kind === "text" && !/^(echo|printf?)$/.test(source.name);
    const origins = source.kind === "text" ? (source.origins?.() ?? []) : [source];
    return origins.map((origin) => (filters.length > 0 || isRelayed ? { ...origin, isPart: true } : origin));
  });
}

/** The code that takes a fixture for the source's bytes, and writes what reaches the site. With `isWhole`, the
 * fixture is all that the source gives. Undefined if it cannot be run. */
export function pipelineOf({ source, filters }: Stream, isWhole = false): string | undefined {
  const steps = [
    ...(source.code ? [source.code] : []),
    ...filters.map(({ code, offsets }) => (code && isWhole && offsets ? `${code} ${offsets} 2>/dev/null` : code)),
  ];
  return steps.includes(undefined) ? undefined : steps.join(" | ");
}

/** Replaces a word that is not known. It is valid as a count, as a pattern and as a name. */
const GUESSED_VALUE = "16";

export const codeOf = (argv: readonly string[]): string =>
  argv.map((word) => shellQuote(textFromRaw(word.replaceAll(UNKNOWN, GUESSED_VALUE)))).join(" ");

/** A filter as it is run on a fixture, and the places in `argv` of the files that it was given. */
export function stepFor(
  row: Filter,
  argv: readonly string[],
  locale: string | undefined,
): { step: Step; files: number[] } {
  const { has, operands } = argumentsOf(argv, row);
  const isDd = argv[0]?.endsWith("dd");
  const programs = has(row.programFlags) ? 0 : (row.programs ?? 0);
  const files = (row.readsStdinOnly ? [] : operands.slice(programs))
    .filter(({ value }) => (isDd ? value.startsWith("if=") : !/^\w+=/.test(value)))
    .map(({ index }) => index + 1);
  // Offsets are dropped, as the fixture stands for the bytes there. An unknown `grep -P` pattern is taken to match anything.
  const kept = argv
    .filter((word, index) => !files.includes(index) && !(isDd && /^i?(skip|seek|flag)=/.test(word)))
    .map((word) => (word === UNKNOWN && has("P") ? ".+" : word));
  const program = operands.slice(0, programs)[0]?.value;
  const isUnknowable = row.needsArguments
    ? kept.some((word) => word.includes(UNKNOWN))
    : program === UNKNOWN && !row.isBytewise;
  return {
    step: {
      row,
      argv: kept,
      written: argv,
      offsets: codeOf(argv.filter((word) => isDd && /^i?skip=\w+$/.test(word))),
      code: isUnknowable ? undefined : `${locale ? `LC_ALL=${shellQuote(locale)} ` : ""}${codeOf(kept)}`,
    },
    files,
  };
}

export const MOST_STREAMS = 24;

export const unknownAt = (at: Located, name = "a command") => streamFrom({ kind: "command", name, at });

export function textAt(at: Located, name: string, origins?: () => Origin[]): Stream[] {
  return streamFrom({ kind: "text", name, at, ...(origins && { origins }) });
}

export const doubted = (streams: readonly Stream[], isDoubtful: boolean): Stream[] =>
  streams.map((stream) => (isDoubtful ? { ...stream, source: { ...stream.source, isDoubtful } } : stream));

export const followed = (stream: Stream): Stream => ({ ...stream, isFollowed: true });

/** In a loop, `printf '%s\0'` writes a list. Its code is run twice, so that a NUL also stands between items. */
export function repeated(stream: Stream): Stream {
  const { code } = stream.source;
  return code && !code.startsWith("{")
    ? { ...stream, source: { ...stream.source, code: `{ ${code}; ${code}; }` } }
    : stream;
}

/** A function may write in hundreds of places, so only the last few streams of each kind are kept. */
export function distinct(streams: readonly Stream[]): Stream[] {
  if (streams.length <= MOST_STREAMS) return [...streams];
  const kinds = groupBy(streams, ({ source }) => source.kind);
  return [...kinds.values()].flatMap((same) => same.slice(-MOST_STREAMS / 4));
}
