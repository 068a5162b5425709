import { applyEdits, type Edit } from "../../scripts/syntax/edits.js";
import type { SourceFile } from "../../scripts/syntax/source-file.js";
import { textFromRaw, toRaw } from "../../util/bytes.js";

/** A statement as it was and as it would be, each with the code around it that shows what it did. */
export interface Pair {
  readonly before: string;
  readonly after: string;
  /** What the rewrite changes if the two write different things. Without it, such a rewrite is not offered at all. */
  readonly change?: string;
}

/** The runs that a rewrite has to pass. Each piece of code needs no input, ends by itself, and starts no code of the script's. */
export interface Rehearsal {
  /** On ordinary input, and with a source that fails. */
  readonly ordinary: readonly Pair[];
  /** On the odd input, `after` must write what `wanted` does. */
  readonly odd?: { readonly after: string; readonly wanted: string } | undefined;
}

/** A rewrite that has yet to be tried. Its edits are small, so that those of nested sites do not overlap. */
export interface Candidate {
  /** Says what it does to the data. */
  readonly description: string;
  readonly edits: readonly Edit[];
  /** The region to show it in. */
  readonly start: number;
  readonly end: number;
  readonly rehearsal: Rehearsal;
  /** What it may change that no run can tell, since it depends on what the author meant. */
  readonly doubt?: string | false | undefined;
}

/** The text of a region with these edits. */
export const edited = (
  { bytes }: SourceFile,
  { start, end }: { start: number; end: number },
  edits: readonly Edit[],
): string => textFromRaw(toRaw(applyEdits(bytes, edits, start, end)));
