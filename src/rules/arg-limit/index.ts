import { bytesDiffer } from "../evidence.js";
import { type Pattern, type Rule, shellsThatDiffer } from "../pattern.js";
import { help } from "./help.js";

const ADVICE =
  "Where printf is a program, the system limits its arguments. Keep long data in a pipe or a file, or pass it in a here-document.";

const longValue: Pattern<"too-long"> = {
  name: "arg-limit/long-value",
  finds: "a long value given to printf, in a script that has data=exact",
  kinds: ["too-long"],
  claims: () => true,
  verdict: (found) => ({
    harm: "changed",
    shells: shellsThatDiffer(found, bytesDiffer),
    diagnosis: "This value is too long for shells in which printf is a separate program.",
    given: `Given an argument of ${found.evidence.length} characters`,
    behaviour: ({ bytes }) => `write(s) ${bytes.toString()} bytes`,
    advice: ADVICE,
  }),
};

export const argLimit: Rule = {
  name: "arg-limit",
  title: "A long value fails where printf is not built in",
  help,
  patterns: [longValue],
};
