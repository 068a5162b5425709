import type { RuleName } from "../../config/rule-names.js";
import type { Rule } from "../pattern.js";
import { help } from "./help.js";

export const unusedDisable: Rule = {
  name: "unused-disable",
  title: "A disable covers no finding",
  help,
  // It rests on no evidence, but on what the other rules did not find.
  patterns: [],
};

export function unusedDisableMessage(rule: RuleName): string {
  return `This disable covers no ${rule} finding. Remove it, or move it to the command that it was meant for.`;
}
