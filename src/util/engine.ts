import { setFlagsFromString } from "node:v8";

/**
 * A check is over in seconds, and the optimising compiler of Node 20 takes cores from the shells for code that is only
 * warm. So it is told to wait six times as long. Later versions have a cheaper compiler for such code, and no such flag.
 */
export function tuneEngine(): void {
  if (process.versions.node.startsWith("20.")) setFlagsFromString("--interrupt-budget=400000");
}
