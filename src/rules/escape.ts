import { hasLiteralArguments } from "../syntax/context.js";
import type { Written } from "./evidence.js";
import { writing } from "./phrases.js";
import type { Rule } from "./rule.js";

/** Otherwise printf's formatting of a value differs, which is a matter of encoding or of arithmetic. */
export function isAboutEscapes({ site, args: [format = "", ...values] }: Written): boolean {
  if (site.command === "echo" || /^-|\\[^nrt]|%[^a-z%]*[bq]/i.test(format)) return true;
  return hasLiteralArguments(site) && !/[\x80-\xff]/.test(values.join(""));
}

export const escapeRule: Rule = {
  name: "escape",
  title: "echo or printf writes different bytes in different shells",
  help:
    "Some shells' echo expands backslashes or prints -n, and printf's \\x is not everywhere. " +
    "Use printf with a fixed format, such as printf '%s\\n' \"$value\", and octal escapes.",
  judge(evidence) {
    if (evidence.kind !== "written" || !isAboutEscapes(evidence)) return undefined;
    const remedy =
      evidence.site.command === "echo"
        ? "Use printf: '%s\\n' writes a value as it is, and '%b\\n' expands its escapes."
        : "Keep data out of the format, and use only POSIX conversions and octal escapes such as \\033.";
    const unseen = "No fixture made this show in the script's stdout, files or status, so it is only a warning. ";
    return {
      severity: evidence.shows ? "error" : "warning",
      ...writing(evidence, evidence.site.command),
      advice: `${evidence.shows ? "" : unseen}${remedy}`,
    };
  },
};
