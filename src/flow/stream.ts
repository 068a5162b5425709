import { groupBy } from "../base/lists.js";
import { textFromRaw } from "../bytes/bytes.js";
import { shellQuote } from "../bytes/quote.js";
import type { Located } from "../syntax/tree.js";
import { UNKNOWN } from "../syntax/words.js";
import { readArguments } from "./tables/command.js";
import type { Filter } from "./tables/filters.js";
import type { Producer } from "./tables/producers.js";
import type { Spot } from "./values.js";

/** Where some bytes come from. */
export interface Source {
  /** `literal` is an `echo` or `printf` that may write a NUL, and `command` one that no table knows. */
  readonly kind: "producer" | "literal" | "text" | "file" | "download" | "stdin" | "keyboard" | "command";
  /** A command's name, or a path with `*` for what is not known. */
  readonly name: string;
  readonly at: Located;
  readonly producer?: Producer | undefined;
  /** The code that writes a `literal`. */
  readonly code?: string;
  /** A file's path and the words that name it, for hints. */
  readonly spelling?: string;
  /** The word that names a file. */
  readonly spot?: Spot;
  /** It is one of several that the code could mean. */
  readonly isDoubtful?: boolean;
  /** Only a part of what it gives is meant: a line, a field or a match. */
  readonly isPart?: boolean;
  /** For text, the sources outside the script that it is made from. */
  outside?(): Source[];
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
  /** Undefined if it cannot be run. */
  readonly code: string | undefined;
}

export const streamFrom = (source: Source): Stream[] => [{ source, filters: [] }];

export function outsideSourcesOf(streams: readonly Stream[]): Source[] {
  return streams.flatMap(({ source, filters }) => {
    const sources = source.kind === "text" ? (source.outside?.() ?? []) : source.kind === "literal" ? [] : [source];
    return sources.map((one) =>
      filters.length > 0 || (one !== source && source.name !== "echo" && source.name !== "printf")
        ? { ...one, isPart: true }
        : one,
    );
  });
}

/** Stands for a word that is not known. It is a count, a pattern and a name alike. */
const GUESSED_VALUE = "16";

export const codeOf = (argv: readonly string[]): string =>
  argv.map((word) => shellQuote(textFromRaw(word.replaceAll(UNKNOWN, GUESSED_VALUE)))).join(" ");

/** A filter as it is run on a fixture, and the places in `argv` of the files that it was given. */
export function stepFor(
  row: Filter,
  argv: readonly string[],
  locale: string | undefined,
): { step: Step; files: number[] } {
  const { has, operands } = readArguments(argv.slice(1), row.valued);
  const isDd = argv[0]?.endsWith("dd");
  const programs = has(row.programFlags) ? 0 : (row.programs ?? 0);
  const files = (row.readsStdinOnly ? [] : operands.slice(programs))
    .filter(({ value }) => (isDd ? value.startsWith("if=") : !/^\w+=/.test(value)))
    .map(({ index }) => index + 1);
  // The fixture stands for the bytes at the offset, and a whole PCRE that is not known for a search for any bytes.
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
      code: isUnknowable ? undefined : `${locale ? `LC_ALL=${shellQuote(locale)} ` : ""}${codeOf(kept)}`,
    },
    files,
  };
}

export const MOST_STREAMS = 24;

export const unknownAt = (at: Located, name = "a command") => streamFrom({ kind: "command", name, at });

export function textAt(at: Located, name: string, outside?: () => Source[]): Stream[] {
  return streamFrom({ kind: "text", name, at, ...(outside && { outside }) });
}

/** A function may write text in hundreds of places, and a few of those tell as much. */
export function distinct(streams: readonly Stream[]): Stream[] {
  if (streams.length <= MOST_STREAMS) return [...streams];
  const kinds = groupBy(streams, ({ source }) => source.kind);
  return [...kinds.values()].flatMap((same) => same.slice(-MOST_STREAMS / 4));
}
