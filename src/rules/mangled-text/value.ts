import { usePrintf } from "../../fixes/rewrites/printf.js";
import { callWithBackslashes } from "../backslashes.js";
import { isRewritable } from "../escape/written-text.js";
import type { Pattern } from "../pattern.js";
import { writing } from "../phrases.js";
import { atWrites, keepsEscapes } from "../probe.js";
import { harmOfMangling } from "./plain-read.js";

// `echo -e`, `print`, zsh's `echo`, or `printf` with a value in its format, expands that value's backslashes in every shell.

export const WRITE = "Use printf '%s\\n' \"$value\", which writes a value as it is.";

const RAW = "Use print -r --, which writes a value as it is.";

export const value: Pattern<"mangled"> = {
  name: "mangled-text/value",
  finds: "JSON, a secret or a message that goes through echo -e or a format",
  kinds: ["mangled"],
  claims: ({ evidence }) => evidence.site.kind === "write",
  needsExpandedEscapes: true,
  atSite: atWrites((facts) => {
    const call = callWithBackslashes(facts);
    return call && { ...call, kind: "mangled", shows: (outcomes) => !outcomes.some(keepsEscapes) };
  }),
  verdict(found) {
    const { command } = found.evidence.site;
    const diagnosis = `${command} expands the backslashes${command === "printf" ? " and each %" : ""} in a value that is used as data.`;
    return {
      ...harmOfMangling(found),
      diagnosis,
      ...writing(found.evidence, command),
      advice: command === "print" ? RAW : WRITE,
    };
  },
  fix: ({ program, evidence: { site } }) => (isRewritable(site) ? usePrintf(program, site, true) : undefined),
};
