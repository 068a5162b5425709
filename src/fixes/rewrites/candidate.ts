import type { Edit } from "../../scripts/syntax/edits.js";

/** Something that must be true of the code for a rewrite to leave a working script as it was. */
export interface Condition {
  /** False also where the code does not show it. */
  readonly holds: boolean;
  /** What the rewrite may change otherwise. It follows "It may change". */
  readonly risk: string;
}

/**
 * A rewrite of one site, by the offsets of the code that holds it: a script, or a piece of code in a host file. Its edits
 * are small, so that those of nested sites do not overlap.
 */
export interface Candidate {
  /** Says what it does to the data. */
  readonly description: string;
  readonly edits: readonly Edit[];
  /** The code to show it in. */
  readonly region: { readonly pos: number; readonly end: number };
  /** The fix is safe only if all of these hold. test/generated/fixes.test.ts tries them in the real shells. */
  readonly conditions: readonly [Condition, ...Condition[]];
  /** A further risk, which only the pattern that asked for the rewrite knows of. */
  readonly doubt?: string;
}

/** Nothing, for a safe rewrite. */
export function risksOf({ conditions, doubt }: Pick<Candidate, "conditions" | "doubt">): string[] {
  return [...conditions.filter(({ holds }) => !holds).map(({ risk }) => risk), ...(doubt ? [doubt] : [])];
}
