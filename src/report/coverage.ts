import { groupBy } from "../util/lists.js";
import type { Counts } from "./report.js";

/** A file, and a letter for each of its substitutions and reads: `e`xercised, `j`udged or `o`pen. A capital says that a run reached it. */
export type FileCoverage = readonly [path: string, letters: string];

function bestOf(one: string, other: string): string {
  const [best = "o"] = [one.toLowerCase(), other.toLowerCase()].sort();
  return /[A-Z]/.test(one + other) ? best.toUpperCase() : best;
}

/** Several scripts may source one file. Each of its sites counts once, as the best that any of them made of it. */
export function joinCoverage(files: readonly FileCoverage[]): FileCoverage[] {
  const best = (one: string, other: string) =>
    [...(one.length < other.length ? other : one)]
      .map((_, index) => bestOf(one[index] ?? "o", other[index] ?? "o"))
      .join("");
  return [...groupBy(files, ([name]) => name)].map(([name, own]) => [
    name,
    own.map(([, letters]) => letters).reduce(best),
  ]);
}

export function countCoverage(files: readonly FileCoverage[]): Counts {
  const letters = files.map(([, own]) => own).join("");
  return {
    sites: letters.length,
    exercised: letters.replace(/[^e]/gi, "").length,
    judged: letters.replace(/o/gi, "").length,
    reached: letters.replace(/[a-z]/g, "").length,
  };
}
