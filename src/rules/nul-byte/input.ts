import { hasNul, toBytes } from "../../util/bytes.js";
import type { Pattern } from "../pattern.js";
import { probeOf } from "../probe.js";
import { groundsOfStdin } from "../stdin.js";
import { harmUnlessText } from "../text-input.js";
import { HELD_NUL, holdsNuls, verdictOnNul } from "./held-nul.js";

// A run brought a fixture's NUL to the site.

export const input: Pattern<"captured" | "misread"> = {
  ...HELD_NUL,
  name: "nul-byte/input",
  finds: "a NUL on the stdin that the script reads, or in the input that your settings give it",
  atCapture(facts, stream) {
    const grounds = holdsNuls(facts) ? groundsOfStdin(facts, stream) : undefined;
    const probe = grounds && probeOf("nul", stream, [{ name: "nul-middle", bytes: toBytes("ab\0cd\n"), grounds }]);
    return probe && { ...probe, standsInForRun: true };
  },
  claims: ({ evidence, bytesAre }) => hasNul(evidence.input) && bytesAre !== "own",
  verdict(found) {
    const verdict = verdictOnNul(found);
    return "dismissedAs" in verdict ? verdict : { ...verdict, ...harmUnlessText(found, verdict.harm) };
  },
};
