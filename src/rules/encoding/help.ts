import type { Help } from "../help.js";

export const help: Help = {
  why: "Shells and locales disagree on bytes outside ASCII. yash cuts a value at the first byte that it cannot decode, and before 5.3, bash's `read` joins two lines if the first ends in half a character. `${#value}` and `read -n` count bytes in some shells and characters in others.",
  severity: "warning",
  wrong: ["data=$(LC_ALL=C tr -d '\\000')", "printf '%s\\n' \"$data\""],
  right: ["LC_ALL=C tr -d '\\000'"],
  fix: "Keep bytes that may not be text in a pipe or a file, or encode them.",
  notes: [
    "yash cannot even read a script that has a Latin-1 comment.",
    "In a script that has `data=exact`, losing such a byte is an error. Disabling `nul-byte` at a command substitution disables this rule there too, since both are about the same binary data.",
  ],
  isMootForText: true,
};
