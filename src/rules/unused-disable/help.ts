import type { Help } from "../help.js";

export const help: Help = {
  why: "A `disable` that matches no finding would hide a fault that is added later.",
  severity: "notice",
  wrong: ["# nul-portability disable=nul-byte -- the input is text", "sum=$(cksum)"],
  right: ["sum=$(cksum)"],
  fix: "Remove it, or move it above the command that it was meant for.",
  notes: [
    "A `disable` in the config file is reported only when every script is checked. None is reported where the finding may only have been missed: at a prompt, in a sourced library, in a shell that is not installed, or after a budget ran out.",
    "Turn the rule off in a job that runs fewer shells or fixtures than usual.",
  ],
};
