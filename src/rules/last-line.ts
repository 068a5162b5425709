import { showBytes } from "../bytes/show.js";
import { type Rule, severityOfLoss } from "./rule.js";

const ADVICE = 'Go on if read has set the variable although it failed: read -r line || [ -n "$line" ]';

export const lastLine: Rule = {
  name: "last-line",
  title: "read loses a last line that has no newline",
  help: `At the end of input without a final newline, read fails, and a loop drops that line. ${ADVICE}`,
  judge(evidence, { data }) {
    if (evidence.kind !== "unterminated") return undefined;
    return {
      severity: severityOfLoss(evidence, data, "warning"),
      diagnosis: "A last line without a newline is lost.",
      given: `Given the last line ${showBytes(evidence.input)} with no newline`,
      behaviour: () => "lose(s) it",
      note: evidence.origin.kind === "run" ? "With a newline added, the script did something else." : "",
      advice: ADVICE,
    };
  },
};
