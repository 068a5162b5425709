/** One piece of knowledge. The tests hold each row to its example and its counter-example. */
export interface Row {
  /** What the row describes. */
  readonly example: string;
  /** A look-alike that it does not. */
  readonly counter: string;
}
