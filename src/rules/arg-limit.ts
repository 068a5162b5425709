import type { Rule } from "./rule.js";

const ADVICE =
  "Where printf is a program, the system limits its arguments. Keep long data in a pipe or a file, or pass it in a here-document.";

export const argLimit: Rule = {
  name: "arg-limit",
  title: "A long value fails where printf is not built in",
  help: `mksh and posh have no printf of their own. ${ADVICE}`,
  judge(evidence) {
    if (evidence.kind !== "too-long") return undefined;
    return {
      severity: "warning",
      diagnosis: "A long value is too long an argument where printf is a program.",
      given: `Given an argument of ${evidence.length} characters`,
      behaviour: ({ bytes }) => `write(s) ${bytes.toString()} bytes`,
      advice: ADVICE,
    };
  },
};
