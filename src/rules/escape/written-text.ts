import { usePrintf } from "../../fixes/rewrites/printf.js";
import { factsAtWrite } from "../../flow/facts.js";
import { takesAsData } from "../../flow/use.js";
import { hasLiteralArguments } from "../../scripts/syntax/context.js";
import type { Site, WordSite, WriteSite } from "../../scripts/syntax/sites.js";
import { bytesDiffer, type Written } from "../evidence.js";
import type { Reason } from "../grounds.js";
import { type Case, type Pattern, shellsThatDiffer, type Verdict } from "../pattern.js";
import { writing } from "../phrases.js";
import { fileNameSays } from "../reasons.js";

// What the patterns share in which shells write the same arguments differently: their words and fix.

/** Otherwise printf's formatting of a value differs, which is a matter of encoding or of arithmetic. */
export function isAboutEscapes({ site, args: [format = "", ...values] }: Written): boolean {
  if (site.command !== "printf" || /^-|\\[^nrt]|%[^a-z%]*[bq]/i.test(format)) return true;
  return hasLiteralArguments(site) && !/[\x80-\xff]/.test(values.join(""));
}

/** Against a program's reading what is written. */
function isOnlyLogged({ program, evidence }: Case<"written">): Reason | undefined {
  const takers = factsAtWrite(program, evidence.site).uses.filter(takesAsData);
  const reasons = takers.map((use) => fileNameSays(program, use, "log"));
  return reasons.every(Boolean) ? reasons[0] : undefined;
}

function adviceFor({ site, args }: Written): string {
  if (site.command === "printf")
    return hasLiteralArguments(site)
      ? "Use only the conversions and the octal escapes of POSIX: write \\101 for \\x41."
      : "Keep data out of printf's format: pass it as an argument for %s.";
  const flags = /^-[neE]+$/.exec(args[0] ?? "")?.[0] ?? "";
  const end = flags.includes("n") && hasLiteralArguments(site) ? "" : "\\n";
  return hasLiteralArguments(site) && args.some((arg) => arg.includes("\\"))
    ? `Use printf '%b${end}', which expands the escapes in every shell.`
    : `Use printf '%s${end}', which writes the text as it is in every shell.`;
}

export function verdictOnText(found: Case<"written">, harm: Pick<Verdict, "harm" | "isSlightAs">): Verdict {
  const { evidence } = found;
  const { command } = evidence.site;
  const isData = factsAtWrite(found.program, evidence.site).audience === "data";
  const what = { corrupted: "this data", changed: "this value", slight: isData ? "this text" : "this message" }[
    harm.harm
  ];
  return {
    ...harm,
    shells: shellsThatDiffer(found, bytesDiffer),
    against: [isOnlyLogged(found)],
    diagnosis: bytesDiffer(evidence.outcomes)
      ? `${command} writes ${what} differently in different shells.`
      : `${command} writes an option or an escape here as plain text.`,
    ...writing(evidence, command),
    advice: adviceFor(evidence),
  };
}

/** The fixes know `echo` and `printf`, where the script spells out the name. */
export const isRewritable = (site: Site | WordSite): site is WriteSite =>
  site.kind === "write" && site.command !== "print" && site.heldFlags === undefined;

export const WRITTEN_TEXT: Pick<Pattern<"written">, "kinds" | "fix"> = {
  kinds: ["written"],
  fix: ({ program, evidence: { site } }) => (isRewritable(site) ? usePrintf(program, site) : undefined),
};
