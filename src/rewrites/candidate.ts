import type { Edit } from "../syntax/edits.js";

/** A rewrite that has yet to be proved. Its edits are small, so that those of nested sites do not overlap. */
export interface Candidate {
  /** Says what it does to the data and to the exit status. */
  readonly description: string;
  readonly edits: readonly Edit[];
  /** The region to show it in. */
  readonly start: number;
  readonly end: number;
}
