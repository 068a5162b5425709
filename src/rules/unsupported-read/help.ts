import type { Help } from "../help.js";

export const help: Help = {
  why: "dash, yash and posh reject `read -d`. In those shells and in busybox, `$(<file)` is empty, with no message.",
  severity: "error",
  wrong: ["name=$(</etc/hostname)"],
  right: ["name=$(cat /etc/hostname)"],
  fix: "Read a file with `cat`, and a NUL-separated list with `xargs -0` or `find -exec`. If the script needs these features, change its shebang to bash.",
  notes: [
    'Code that only runs after a test of the shell, such as `[ -n "$BASH_VERSION" ]`, is not reported.',
    "A workflow step on a macOS runner gets bash 3.2, which has no `mapfile`, so that is reported there too.",
  ],
};
