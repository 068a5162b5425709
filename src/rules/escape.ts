import type { Severity } from "../options/rule-names.js";
import { hasLiteralArguments } from "../syntax/context.js";
import { bytesDiffer, type Written } from "./evidence.js";
import { writing } from "./phrases.js";
import { amongCommon, type Promised, type Rule } from "./rule.js";

/** Otherwise printf's formatting of a value differs, which is a matter of encoding or of arithmetic. */
export function isAboutEscapes({ site, args: [format = "", ...values] }: Written): boolean {
  if (site.command === "echo" || /^-|\\[^nrt]|%[^a-z%]*[bq]/i.test(format)) return true;
  return hasLiteralArguments(site) && !/[\x80-\xff]/.test(values.join(""));
}

/** Only data can be harmed. How a message looks is a notice, and not even that where a probe finds it in a rare shell alone. */
function severityOf(evidence: Written, promised: Promised): Severity | undefined {
  const { purpose, shows, outcomes, origin } = evidence;
  const isCommon = bytesDiffer(amongCommon(evidence, promised)) || !bytesDiffer(outcomes);
  const isData = purpose !== "message" && (shows || (purpose === "data" && origin.kind === "probe"));
  if (isData) return isCommon ? "error" : "warning";
  if (purpose === "data" || (purpose === "value" && isCommon)) return "warning";
  return isCommon || origin.kind === "run" ? "notice" : undefined;
}

export const escapeRule: Rule = {
  name: "escape",
  title: "echo or printf writes different bytes in different shells",
  help:
    "Some shells' echo expands backslashes or prints -n, and printf's \\x is not everywhere. " +
    "Use printf with a fixed format, such as printf '%s\\n' \"$value\", and octal escapes.",
  judge(evidence, promised) {
    if (evidence.kind !== "written" || !isAboutEscapes(evidence)) return undefined;
    const remedy =
      evidence.site.command === "echo"
        ? "Use printf: '%s\\n' writes a value as it is, and '%b\\n' expands its escapes."
        : "Keep data out of the format, and use only POSIX conversions and octal escapes such as \\033.";
    const { command } = evidence.site;
    const severity = severityOf(evidence, promised);
    const what = { data: "this data", value: "this value", output: "this text", message: "this message" }[
      evidence.purpose
    ];
    const diagnosis = bytesDiffer(evidence.outcomes)
      ? `Shells' ${command} writes ${what} differently.`
      : `This shell's ${command} takes a flag or an escape for text.`;
    return severity && { severity, diagnosis, ...writing(evidence, command), advice: remedy };
  },
};
