import { toRaw } from "../../../util/bytes.js";
import type { Normaliser } from "../effects.js";

// Where two runs of the copy that marks each statement part.

/** One statement that ran: its mark, what was written until the next, and whether it succeeded. */
export interface Marked {
  readonly mark: string;
  readonly output: string;
  readonly succeeded: boolean;
}

/** How many statements one shell may run that the other does not, before they count as parted for good. */
const LONGEST_DETOUR = 200;

export function statementsIn(stdout: Buffer): Marked[] {
  const pieces = toRaw(stdout).split(/([+!]);np-step;(\d+:\d+);/);
  return Array.from({ length: Math.floor(pieces.length / 3) }, (_, index) => ({
    mark: pieces[3 * index + 2] ?? "",
    // Each mark ends its own line.
    output: (pieces[3 * index + 3] ?? "").replace(/^\n/, ""),
    succeeded: pieces[3 * index + 4] !== "!",
  }));
}

/** The first statement that did anything else in one shell than in the other, whether or not that came to matter. */
export function firstDifference(
  one: readonly Marked[],
  other: readonly Marked[],
  normalise: Normaliser,
): string | undefined {
  const differs = ({ output, succeeded }: Marked, index: number) =>
    normalise(output) !== normalise(other[index]?.output ?? "") ||
    succeeded !== other[index]?.succeeded ||
    one[index + 1]?.mark !== other[index + 1]?.mark;
  return one.find(differs)?.mark;
}

/** The nearest places after `from` at which both shells run the same statement, having written the same on the way. */
function reunion(
  one: readonly Marked[],
  other: readonly Marked[],
  from: readonly [number, number],
  normalise: Normaliser,
): [number, number] | undefined {
  const written = (statements: readonly Marked[], start: number, end: number) =>
    normalise(
      statements
        .slice(start, end)
        .map(({ output }) => output)
        .join(""),
    );
  const ahead = other.slice(from[1], from[1] + LONGEST_DETOUR).map(({ mark }) => mark);
  for (const [step, { mark }] of one.slice(from[0], from[0] + LONGEST_DETOUR).entries()) {
    const places: [number, number] = [from[0] + step, from[1] + ahead.indexOf(mark)];
    if (ahead.includes(mark))
      return written(one, from[0], places[0]) === written(other, from[1], places[1]) ? places : undefined;
  }
  return undefined;
}

/** The index in `one` of the statement that wrote something else, or after which the shells went different ways and wrote different things. */
export function lastingDifference(
  one: readonly Marked[],
  other: readonly Marked[],
  normalise: Normaliser,
): number | undefined {
  let places: [number, number] | undefined = [0, 0];
  while (places) {
    const [a, b]: [number, number] = places;
    const [own, theirs] = [one[a], other[b]];
    if (!own || !theirs || own.mark !== theirs.mark) return undefined;
    if (normalise(own.output) !== normalise(theirs.output)) return a;
    if (!one[a + 1] && !other[b + 1]) return undefined;
    places = reunion(one, other, [a + 1, b + 1], normalise);
    if (!places) return a;
  }
  return undefined;
}
