import type { Consumer } from "../knowledge/consumers.js";
import type { Located } from "../scripts/syntax/tree.js";
import { uniqueBy } from "../util/lists.js";
import type { Spot } from "./values.js";

/** One place where a value, or what a command writes, ends. */
export interface Use {
  /** `output` is the script's stdout, `filter` any other command's stdin, and `word` an argument or a path. */
  readonly kind: Consumer["kind"] | "file" | "output" | "filter" | "test" | "word";
  /** A command's name, or a path with `*` for what is not known. Empty if there is none. */
  readonly name: string;
  readonly at: Located;
  readonly consumer?: Consumer;
  /** The word that names a file. */
  readonly spot?: Spot;
  /** A part of the value was cut or replaced on its way. */
  readonly isChanged?: boolean | undefined;
  /** A filter for lines of text, such as `sed`, changed it. */
  readonly isEdited?: boolean | undefined;
  /** Only a part of the value is left, as after `${v%/}`. */
  readonly isCut?: boolean | undefined;
  /** What the code around it takes it for: a key, the credential in a header, a number, one field of several with blanks
   * between, or a variable in a program's environment. */
  readonly role?: "key" | "header" | "number" | "field" | "environment" | undefined;
  /** It gets other text besides the value, and perhaps a newline. */
  readonly isJoined?: boolean | undefined;
  /** Words stand beside the value, as in a sentence about it. */
  readonly isLabelled?: boolean | undefined;
  readonly addsNewline?: boolean | undefined;
  /** A test compares it with words, or with a regular expression. */
  readonly isMatched?: boolean | undefined;
  /** A test compares it with literal text. */
  readonly isCompared?: boolean | undefined;
  /** The comparison is the shell's own, in `[ … ]` or `[[ … ]]`. */
  readonly isInTest?: boolean | undefined;
  /** The text that a test asks it to equal. */
  readonly equals?: string | undefined;
  /** What a `tr` deleted from it on its way. */
  readonly cleanedOf?: "NULs" | "control bytes" | undefined;
  /** A substitution took the output in on its way. */
  readonly isCaptured?: boolean;
  /** The variables that held it on its way. */
  readonly variables?: readonly string[];
}

export const MOST_USES = 48;

/** A helper that is called often gives many uses that are alike, and they must not crowd out one that differs. */
const withinLimit = (uses: readonly Use[]) =>
  uses.length <= MOST_USES
    ? uses
    : uniqueBy(uses, (use) => [use.kind, use.name, use.isJoined, use.isChanged, use.addsNewline].join()).slice(
        0,
        MOST_USES,
      );

export const amended = (uses: readonly Use[], amend: (use: Use) => Partial<Use>): Use[] =>
  withinLimit(uses).map((use) => ({ ...use, ...amend(use) }));

/** Whether the consumer takes binary data, so that any changed byte changes its result. */
export const takesAnyBytes = ({ kind }: Use): boolean => /^(digest|encoder|cipher|comparison|store)$/.test(kind);

export const isConsumer = (use: Use): boolean => takesAnyBytes(use) || use.kind === "parser";

/** It takes the bytes as data, with no substitution on the way. */
export const takesAsData = (use: Use): boolean => !use.isCaptured && (isConsumer(use) || use.kind === "file");

/** The name of a use in which a loop or a group of the script takes the bytes on its stdin. */
export const LOOP = "a loop";

export const isSearch = ({ kind, name }: Use): boolean => kind === "filter" && /^[ef]?grep$/.test(name);

/** It is the stdin of a program that may do anything with the bytes, unlike a search or a loop of the script. */
export const isUnfamiliarFilter = (use: Use): boolean => use.kind === "filter" && use.name !== LOOP && !isSearch(use);

/** It gets the value as it is, and nothing else but perhaps a newline. */
export const getsWhole = ({ isChanged, isJoined }: Use): boolean => !isChanged && !isJoined;

/** The value is written out again as it is, and not just mentioned. */
export const isCopy = ({ kind, isChanged, isLabelled }: Use): boolean =>
  (kind === "output" || kind === "file") && !isChanged && !isLabelled;
