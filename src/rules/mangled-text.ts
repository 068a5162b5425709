import { holding, writing } from "./phrases.js";
import type { Rule } from "./rule.js";

const READ = "Use IFS= read -r, which keeps backslashes and the blanks at each end.";
const WRITE = "Use printf '%s\\n' \"$value\", which writes a value as it is.";

export const mangledText: Rule = {
  name: "mangled-text",
  title: "read or echo changes text that is used as data",
  help: `In every shell, read without -r eats backslashes, read without IFS= trims blanks, and echo -e expands escapes. ${READ} ${WRITE}`,
  judge(evidence, { data }) {
    if (evidence.kind !== "mangled") return undefined;
    const { site } = evidence;
    const severity = data === "exact" ? "error" : "warning";
    if (site.kind === "write")
      return {
        severity,
        diagnosis: `${site.command} expands the backslashes in a value that is used as data.`,
        ...writing(evidence, site.command),
        advice: WRITE,
      };
    const diagnosis = `read ${site.options.has("r") ? "trims the blanks around" : "eats the backslashes in"} text that is used as data.`;
    return { severity, diagnosis, ...holding(evidence), advice: READ };
  },
};
