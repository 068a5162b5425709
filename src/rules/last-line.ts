import { showBytes } from "../bytes/show.js";
import { type Rule, severityOfLoss } from "./rule.js";

const ADVICE =
  'read fails there although it has set the variable, so go on if that is not empty: read -r line || [ -n "$line" ]';

export const lastLine: Rule = {
  name: "last-line",
  title: "read loses a last line that has no newline",
  help: `At the end of input without a final newline, ${ADVICE}`,
  judge(evidence, data) {
    if (evidence.kind !== "unterminated") return undefined;
    return {
      severity: severityOfLoss(evidence, data, "warning"),
      given: `Given the last line ${showBytes(evidence.input)} with no newline`,
      behaviour: () => "lose(s) it",
      advice: `With a newline added, the script did something else. ${ADVICE}`,
    };
  },
};
