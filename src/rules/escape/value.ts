import { mannerOf } from "../../flow/downstream.js";
import { factsAtWrite } from "../../flow/facts.js";
import { isConsumer, isCopy } from "../../flow/use.js";
import { isWorded } from "../../knowledge/wording.js";
import { callWithBackslashes } from "../backslashes.js";
import { type Case, harmUnless, type Pattern } from "../pattern.js";
import { atWrites, keepsEscapes } from "../probe.js";
import { literal } from "./literal.js";
import { isAboutEscapes, verdictOnText, WRITTEN_TEXT } from "./written-text.js";

// A value with backslashes goes through `echo`, which expands them in some shells only.

function whyMessage({ evidence: { site, args, shows }, program, bytesAre }: Case<"written">): string | false {
  const { audience } = factsAtWrite(program, site);
  if (bytesAre === "probed") return false;
  if (audience === "person" || isWorded("terminalCode", args.join(" "))) return "the text is for a person to read";
  if (audience !== "stdout") return false;
  // What the user fed is data, whatever words stand beside it.
  const isMention = bytesAre !== "stated" && mannerOf(site.at.node).isLabelled;
  return (isMention || !shows || bytesAre === "own") && "nothing says that a program reads this output";
}

export const value: Pattern<"written"> = {
  ...WRITTEN_TEXT,
  name: "escape/value",
  finds: "a value that may hold backslashes, such as JSON, given to echo",
  claims: (found) => isAboutEscapes(found.evidence) && !literal.claims?.(found),
  needsExpandedEscapes: true,
  atSite: atWrites((facts) => {
    const call = callWithBackslashes(facts);
    return (
      call && {
        ...call,
        kind: "written",
        shows: (outcomes) => outcomes.some(keepsEscapes) && !outcomes.every(keepsEscapes),
      }
    );
  }),
  verdict(found) {
    const { evidence, program, bytesAre } = found;
    const { audience, uses } = factsAtWrite(program, evidence.site);
    const isOnlyUsed =
      audience === "value" && bytesAre !== "stated" && !uses.some((use) => isCopy(use) || isConsumer(use));
    const isData = bytesAre === "probed" || (evidence.shows && !isOnlyUsed);
    return verdictOnText(found, harmUnless(whyMessage(found), isData ? "corrupted" : "changed"));
  },
};
