import { closest, distance } from "fastest-levenshtein";

/** A sentence that names the valid word nearest to a wrong one; with "close", only if it is a likely typo. */
export function suggestion(wrong: string, valid: readonly string[], when: "always" | "close" = "always"): string {
  const word = wrong.slice(0, 100).toLowerCase();
  const nearest = valid.length > 0 ? closest(word, valid) : undefined;
  return nearest === undefined || (when === "close" && distance(word, nearest) > 2)
    ? ""
    : ` Did you mean "${nearest}"?`;
}
