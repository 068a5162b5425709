import { distance } from "fastest-levenshtein";

const SHORTEST_BEGINNING = 3;

/** A short word is near to many others, so it may have fewer slips. */
const slipsAllowedIn = (length: number) => (length >= 8 ? 2 : length >= 4 ? 1 : 0);

/** Two neighbours that changed places are one slip. */
function slipsBetween(typed: string, meant: string): number {
  const at = typed.split("").findIndex((character, index) => character !== meant[index]);
  const swapped = typed.slice(0, at) + typed.charAt(at + 1) + typed.charAt(at) + typed.slice(at + 2);
  return at >= 0 && swapped === meant ? 1 : distance(typed, meant);
}

/** The valid word that a wrong one is a slip for, or the beginning of. */
function likelyMeant(wrong: string, valid: readonly string[]): string | undefined {
  const plain = (word: string) => word.toLowerCase().replace(/^-+/, "");
  const typed = plain(wrong.slice(0, 200));
  const begun = typed.length < SHORTEST_BEGINNING ? [] : valid.filter((word) => plain(word).startsWith(typed));
  const [nearest] = valid
    .map((word) => ({ word, slips: slipsBetween(typed, plain(word)) }))
    .filter(({ word, slips }) => slips <= slipsAllowedIn(Math.max(typed.length, plain(word).length)))
    .sort((a, b) => a.slips - b.slips);
  return begun.length === 1 ? begun[0] : nearest?.word;
}

/** A sentence that offers the word that was likely meant. Empty if none is close. */
export function suggestion(wrong: string, valid: readonly string[]): string {
  const meant = likelyMeant(wrong, valid);
  return meant === undefined ? "" : ` Did you mean "${meant}"?`;
}
