import type { Help } from "../help.js";

export const help: Help = {
  why: "The shells that the shebang allows print different things, write different files, or do not all succeed, and no other rule explains it. Most often the cause is a feature of bash under `#!/bin/sh`.",
  severity: "warning",
  wrong: ["if [[ -d /tmp ]]; then echo folder; fi"],
  right: ["if [ -d /tmp ]; then echo folder; fi"],
  fix: "Write the line in POSIX sh, or name the shell that it needs in the shebang. Fix this first, because a shell that stops here never gets to the lines after it.",
  notes: [
    "A script gets at most one such finding. The pattern `other` is always a notice, and mostly comes from a missing argument or program. The pattern `conversion` is a warning if the script has a `feed`, and otherwise a notice.",
    "You can turn the rule off if ShellCheck already finds your bashisms.",
  ],
};
