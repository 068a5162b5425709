import type { Rule } from "../pattern.js";
import { conversion } from "./conversion.js";
import { ADVICE, extension } from "./extension.js";
import { other } from "./other.js";

export const shellDifference: Rule = {
  name: "shell-difference",
  title: "The shells disagree for a reason other than the bytes",
  help: `The script does different things in the shells that its shebang allows, even on plain text. ${ADVICE}`,
  explanation: {
    why: "The shells that the shebang allows print or write different things, or only some of them fail. Most often the cause is a feature of bash under #!/bin/sh.",
    wrong: ["if [[ -d /tmp ]]; then echo folder; fi"],
    right: ["if [ -d /tmp ]; then echo folder; fi"],
    fix: "Write the line in POSIX sh, or name the shell that it needs in the shebang. Fix this first: a shell that stops here never gets to the lines after it.",
  },
  patterns: [extension, conversion, other],
};
