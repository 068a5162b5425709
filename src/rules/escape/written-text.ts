import { usePrintf } from "../../fixes/rewrites/printf.js";
import { factsAtWrite } from "../../flow/facts.js";
import { takesAsData } from "../../flow/use.js";
import { hasLiteralArguments } from "../../scripts/syntax/context.js";
import { bytesDiffer, type Written } from "../evidence.js";
import type { Reason } from "../grounds.js";
import { type Case, type Pattern, shellsThatDiffer, type Verdict } from "../pattern.js";
import { writing } from "../phrases.js";
import { fileNameSays } from "../reasons.js";

// What the patterns share in which shells write the same arguments differently: their words and fix.

/** Otherwise printf's formatting of a value differs, which is a matter of encoding or of arithmetic. */
export function isAboutEscapes({ site, args: [format = "", ...values] }: Written): boolean {
  if (site.command === "echo" || /^-|\\[^nrt]|%[^a-z%]*[bq]/i.test(format)) return true;
  return hasLiteralArguments(site) && !/[\x80-\xff]/.test(values.join(""));
}

/** Against a program's reading what is written. */
function isOnlyLogged({ program, evidence }: Case<"written">): Reason | undefined {
  const takers = factsAtWrite(program, evidence.site).uses.filter(takesAsData);
  const reasons = takers.map((use) => fileNameSays(program, use, "log"));
  return reasons.every(Boolean) ? reasons[0] : undefined;
}

export function verdictOnText(found: Case<"written">, harm: Pick<Verdict, "harm" | "isSlightAs">): Verdict {
  const { evidence } = found;
  const { command } = evidence.site;
  const what = { corrupted: "this data", changed: "this value", slight: "this message" }[harm.harm];
  return {
    ...harm,
    shells: shellsThatDiffer(found, bytesDiffer),
    against: [isOnlyLogged(found)],
    diagnosis: bytesDiffer(evidence.outcomes)
      ? `Shells' ${command} writes ${what} differently.`
      : `This shell's ${command} takes a flag or an escape for text.`,
    ...writing(evidence, command),
    advice:
      command === "echo"
        ? "Use printf: '%s\\n' writes a value as it is, and '%b\\n' expands its escapes."
        : "Keep data out of the format, and use only POSIX conversions and octal escapes: write \\x41 as \\101.",
  };
}

export const WRITTEN_TEXT: Pick<Pattern<"written">, "kinds" | "fix"> = {
  kinds: ["written"],
  fix: ({ program, evidence: { site } }) => (site.kind === "write" ? usePrintf(program, site) : undefined),
};
