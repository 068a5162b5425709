import { keepTrailingNewlines } from "../../fixes/rewrites/trailing-newlines.js";
import { harmUnless, losesExactData, type Pattern } from "../pattern.js";
import { stripping } from "../phrases.js";

// A run saw a substitution strip the fixture's own trailing newlines.

const KEEP = "To keep them, add a closing mark and take it off again: v=$(command && echo /); v=${v%/}";

export const input: Pattern<"stripped"> = {
  name: "trailing-newline/input",
  finds: "newlines that a run saw stripped from the script's input",
  kinds: ["stripped"],
  claims: () => true,
  verdict(found) {
    const isExact = losesExactData(found);
    return {
      ...harmUnless(!isExact && "stripping them is often what a script wants", "corrupted"),
      shells: "all",
      diagnosis: `Trailing newlines are stripped, ${isExact ? "and every byte must be kept here" : "which is harmless unless they are part of the data"}.`,
      ...stripping(found.evidence),
      advice: KEEP,
    };
  },
  fix: ({ program, evidence: { site }, data }) =>
    site.kind === "substitution" ? keepTrailingNewlines(program, site, data === "exact") : undefined,
};
