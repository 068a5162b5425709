import { Unfit } from "../scripts/syntax/source-file.js";
import { LIMITS } from "../util/limits.js";

export const tooDeep = () => new Unfit(`it nests deeper than the limit of ${LIMITS.nesting} levels`);

/** Bounds the work on one file, in which aliases and variables can multiply a little text without end. */
export class WorkBudget {
  #left: number;

  constructor(
    readonly limit: number,
    readonly unit: string,
  ) {
    this.#left = limit;
  }

  spend(amount = 1): void {
    this.#left -= amount;
    if (this.#left < 0) throw new Unfit(`it has more than the limit of ${this.limit} ${this.unit}`);
  }
}
