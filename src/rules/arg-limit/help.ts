import type { Help } from "../help.js";

export const help: Help = {
  why: "mksh and posh run `printf` as a separate program, and Linux limits each argument of a program to 128 KiB. A longer value is not written at all.",
  severity: "warning",
  wrong: ["# nul-portability data=exact", "hex=$(od -An -v -tx1)", "printf '%s\\n' \"$hex\" | wc -c"],
  right: ["# nul-portability data=exact", "hex=$(od -An -v -tx1)", "wc -c <<END", "$hex", "END"],
  fix: "Write a long value with a here-document, or keep it in a pipe or a file.",
  notes: [
    "Only a script that has `data=exact` is given such a long input. Disable the rule where the values are always short.",
  ],
};
