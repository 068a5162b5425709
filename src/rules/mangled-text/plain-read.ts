import { readRaw } from "../../fixes/rewrites/raw-read.js";
import type { CaptureFacts } from "../../flow/facts.js";
import type { Source } from "../../flow/stream.js";
import { valueOfWord, valuesOfVariable } from "../../flow/values.js";
import { Walk } from "../../flow/walk.js";
import type { ReadSite } from "../../scripts/syntax/sites.js";
import { ownAssignment, UNKNOWN } from "../../scripts/syntax/words.js";
import { toBytes } from "../../util/bytes.js";
import { shellQuote } from "../../util/quote.js";
import type { Grounds } from "../grounds.js";
import type { Case, Pattern, Verdict } from "../pattern.js";
import { holding } from "../phrases.js";
import { type CaptureProbe, probeOf } from "../probe.js";

// What the patterns share in which `read` eats backslashes or trims blanks: their probe, words and fix.

const READ = "Use IFS= read -r, which keeps backslashes and the blanks at each end.";

const UNEVEN = { name: "blanks-and-backslashes", bytes: toBytes("  one\\ttwo\\\\three \n") };

/** The site, if it reads a whole line into one variable. */
export function lineReadOf({ site }: CaptureFacts): ReadSite | undefined {
  if (site.kind !== "read" || site.command !== "read" || !/^\w*$/.test(site.variables.join(" "))) return undefined;
  // zsh's -k and -q take keys as they are typed, backslashes too.
  return ["a", "n", "N", "d", "k", "q"].some((flag) => site.options.has(flag)) ? undefined : site;
}

/** What the read trims by. Undefined for the usual blanks, and `UNKNOWN` where the code does not show it. */
export function separatorsOf(walk: Walk, { at }: ReadSite): string | undefined {
  const own = ownAssignment(at.node, /^IFS$/);
  if (own) return own.value.type === "Word" ? valueOfWord(walk, { word: own.value, at, frame: undefined }) : UNKNOWN;
  const [value, ...others] = valuesOfVariable(walk, "IFS", at);
  return others.length > 0 ? UNKNOWN : value;
}

export function probeOfRead(
  { program }: CaptureFacts,
  site: ReadSite,
  source: Source,
  grounds: Grounds,
): CaptureProbe | undefined {
  const [separators, isRaw] = [separatorsOf(new Walk(program), site), site.options.has("r")];
  if (separators?.includes(UNKNOWN) && isRaw) return undefined;
  const prefix = separators === undefined ? "" : `IFS=${shellQuote(separators.replaceAll(UNKNOWN, ""))} `;
  const rest = site.variables.length > 0 ? 'v; printf %s "$v"' : '; printf %s "$REPLY"';
  return probeOf(
    "mangling",
    { source, filters: [] },
    [{ ...UNEVEN, grounds }],
    `${prefix}read${isRaw ? " -r" : ""} ${rest}`,
  );
}

export const harmOfMangling = ({ data }: Case): Pick<Verdict, "harm" | "shells" | "isStated"> => ({
  harm: data === "exact" ? "corrupted" : "changed",
  shells: "all",
  isStated: data === "exact",
});

export const PLAIN_READ: Omit<Pattern<"mangled">, "name" | "finds"> = {
  kinds: ["mangled"],
  verdict(found) {
    const { site } = found.evidence;
    const what = site.kind === "read" && site.options.has("r") ? "trims the blanks around" : "eats the backslashes in";
    const diagnosis = `read ${what} text that is used as data.`;
    return { ...harmOfMangling(found), diagnosis, ...holding(found.evidence), advice: READ };
  },
};

export const fixOfRead =
  (keepsBlanks: boolean): NonNullable<Pattern<"mangled">["fix"]> =>
  ({ program, evidence: { site } }) =>
    site.kind === "read" ? readRaw(program, site, keepsBlanks) : undefined;
