import { setFlagsFromString } from "node:v8";

/**
 * A check is over in seconds, and the optimising compiler of Node 20 takes cores from the shells for code that is only
 * warm. So it is told to wait twenty times as long. Later versions have a cheaper compiler for such code, and no such flag.
 * Memory for new objects starts small and doubles, and each step costs a collection, so it is told to take one step.
 */
export function tuneEngine(): void {
  if (Number.parseInt(process.versions.node, 10) <= 24) setFlagsFromString("--semi-space-growth-factor=16");
  if (process.versions.node.startsWith("20.")) setFlagsFromString("--interrupt-budget=1500000");
}
