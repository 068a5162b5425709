import { showBytes } from "../bytes/show.js";
import { amongCommon, type Rule } from "./rule.js";

export const unsupportedRead: Rule = {
  name: "unsupported-read",
  title: "read -d or $(<file) is used in a shell that lacks it",
  help: "dash and other sh shells reject read -d, and give an empty value for $(<file). Use $(cat file), and xargs -0 for a list, or change the shebang to bash.",
  judge(evidence, promised) {
    if (evidence.kind !== "lacking") return undefined;
    const isRead = evidence.site.kind === "read";
    const lacking = isRead ? "{has|have} no -d, and read(s) nothing" : "silently give(s) an empty value";
    return {
      severity: amongCommon(evidence, promised).some(({ bytes }) => bytes.length === 0) ? "error" : "warning",
      diagnosis: `${isRead ? "read -d" : "$(<file)"} reads nothing in a shell that this script promises.`,
      given: `Given ${showBytes(evidence.input)} for ${isRead ? "read -d ''" : "$(<file)"}`,
      behaviour: ({ bytes }) => (bytes.length > 0 ? `read(s) ${showBytes(bytes)}` : lacking),
      advice: isRead
        ? "Split a NUL-separated list with xargs -0, and take in a here-document with $(cat <<END …). Or change the shebang to bash."
        : "Use $(cat file).",
    };
  },
};
