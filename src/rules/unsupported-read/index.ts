import { useCat } from "../../fixes/rewrites/capture.js";
import { showBytes } from "../../util/show.js";
import { amongCommon, type Pattern, type Rule } from "../pattern.js";
import { help } from "./help.js";

const lacking: Pattern<"lacking"> = {
  name: "unsupported-read/lacking",
  finds: "read -d or $(<file), in a script whose shebang allows such a shell, and mapfile in a step on a macOS runner",
  kinds: ["lacking"],
  claims: () => true,
  verdict(found) {
    const { site, input } = found.evidence;
    const isRead = site.kind === "read";
    if (isRead && site.command === "mapfile")
      return {
        harm: "corrupted",
        shells: "common",
        diagnosis: "mapfile reads nothing on a macOS runner, whose bash is 3.2.",
        given: `Given ${showBytes(input)} for mapfile`,
        behaviour: () => "{has|have} no such command, and read(s) nothing",
        advice:
          "Fill the array in a loop with read, which 3.2 has with -d too. Or run brew install bash in an earlier step.",
      };
    const lacks = isRead ? "{has|have} no -d, and read(s) nothing" : "silently give(s) an empty value";
    return {
      harm: "corrupted",
      shells: amongCommon(found).some(({ bytes }) => bytes.length === 0) ? "common" : "rare",
      diagnosis: `${isRead ? "read -d" : "$(<file)"} reads nothing in some of the shells that can run this script.`,
      given: `Given ${showBytes(input)} for ${isRead ? "read -d ''" : "$(<file)"}`,
      behaviour: ({ bytes }) => (bytes.length > 0 ? `read(s) ${showBytes(bytes)}` : lacks),
      advice: isRead
        ? "Split a NUL-separated list with xargs -0, and take in a here-document with $(cat <<END …). Or change the shebang to bash."
        : "Use $(cat file).",
    };
  },
  fix: ({ program, evidence: { site } }) => (site.kind === "substitution" ? useCat(program, site) : undefined),
};

export const unsupportedRead: Rule = {
  name: "unsupported-read",
  title: "read -d or $(<file) is used in a shell that lacks it",
  help,
  patterns: [lacking],
};
