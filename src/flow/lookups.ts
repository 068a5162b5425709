// Records what an analysis looked up outside its own function, so that it is known which other files could change its answer.

/**
 * `calls f`, `function f`, `sets v` and `expands v` are searches of all files for a name. `folder` is a search for a
 * file beside the script, `unseen` asks whether the script sources an unknown file, and `script` asks who starts it.
 */
export type Lookup = `${"calls" | "function" | "sets" | "expands"} ${string}` | "folder" | "unseen" | "script";

let current: Set<Lookup> | undefined;

export const noteLookup = (lookup: Lookup): void => void current?.add(lookup);

/** Runs an analysis, which must not wait for anything, and returns its answer with all that it looked up. */
export function withLookups<Result>(analyse: () => Result): { answer: Result; lookups: readonly Lookup[] } {
  const [outer, own] = [current, new Set<Lookup>()];
  current = own;
  try {
    return { answer: analyse(), lookups: [...own] };
  } finally {
    current = outer;
  }
}
