import { bytesDiffer } from "../evidence.js";
import { type Pattern, type Rule, shellsThatDiffer } from "../pattern.js";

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
  help: `mksh and posh have no printf of their own. ${ADVICE}`,
  explanation: {
    why: "mksh and posh run printf as a program, and Linux limits each argument of a program to 128 KiB. A longer value is not written at all.",
    wrong: ["# nul-portability data=exact", "hex=$(od -An -v -tx1)", "printf '%s\\n' \"$hex\" | wc -c"],
    right: ["# nul-portability data=exact", "hex=$(od -An -v -tx1)", "wc -c <<END", "$hex", "END"],
    fix: "Write a long value with a here-document, or keep it in a pipe or a file.",
  },
  patterns: [longValue],
};
