import { bytesDiffer } from "../evidence.js";
import { type Pattern, type Rule, shellsThatDiffer } from "../pattern.js";

const ADVICE =
  "Where printf is a program, the system limits its arguments. Keep long data in a pipe or a file, or pass it in a here-document.";

const longValue: Pattern<"too-long"> = {
  name: "arg-limit/long-value",
  kinds: ["too-long"],
  claims: () => true,
  verdict: (found) => ({
    harm: "changed",
    shells: shellsThatDiffer(found, bytesDiffer),
    diagnosis: "A long value is too long an argument where printf is a program.",
    given: `Given an argument of ${found.evidence.length} characters`,
    behaviour: ({ bytes }) => `write(s) ${bytes.toString()} bytes`,
    advice: ADVICE,
  }),
};

export const argLimit: Rule = {
  name: "arg-limit",
  title: "A long value fails where printf is not built in",
  help: `mksh and posh have no printf of their own. ${ADVICE}`,
  patterns: [longValue],
};
