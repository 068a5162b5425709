import type { RuleName } from "../../config/rule-names.js";
import type { Rule } from "../pattern.js";

export const unusedDisable: Rule = {
  name: "unused-disable",
  title: "A disable covers no finding",
  help: "A disable that covers nothing would hide a fault that is added later. Remove it, or move it to the line above the command that it was meant for.",
  explanation: {
    why: "A disable that covers nothing would hide a fault that is added later.",
    wrong: ["# nul-portability disable=nul-byte -- the input is text", "sum=$(cksum)"],
    right: ["sum=$(cksum)"],
    fix: "Remove it, or move it above the command that it was meant for.",
  },
  // It rests on no evidence, but on what the other rules did not find.
  patterns: [],
};

export function unusedDisableMessage(rule: RuleName): string {
  return `This disable covers no ${rule} finding. Remove it, or move it to the command that it was meant for.`;
}
