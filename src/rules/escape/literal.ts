import { factsAtWrite } from "../../flow/facts.js";
import { asksForStdin } from "../../flow/stdin.js";
import { takesAsData } from "../../flow/use.js";
import { isWorded } from "../../knowledge/wording.js";
import { bytesDiffer } from "../evidence.js";
import { CERTAIN, namedPlaceOf } from "../grounds.js";
import { type Case, type Harm, harmUnless, type Pattern, shellsThatDiffer } from "../pattern.js";
import { isAboutEscapes, verdictOnText, WRITTEN_TEXT } from "./written-text.js";

// The script's own text holds a flag or an escape that shells write differently.

/** Whether stdout is the product of a run: the script works on an input, or spells bytes that are no text. */
function isProduct({ evidence: { origin, shows, args }, program }: Case<"written">): boolean {
  if (origin.kind !== "run" || !shows) return false;
  return (origin.tookFixture && !origin.fed.isGuess && asksForStdin(program)) || isWorded("bytes", args.join(" "));
}

function whyMessage(found: Case<"written">): string | false {
  const { audience } = factsAtWrite(found.program, found.evidence.site);
  const text = found.evidence.args.join(" ");
  if (audience === "person" || isWorded("terminalCode", text)) return "the text is for a person to read";
  if (audience === "data") return false;
  const prose = text.replace(/^-\w+ |\\(x[\da-fA-F]{1,2}|[a-z])/g, " ");
  if (isWorded("sentence", prose) || isWorded("question", prose)) return "the text reads as a message";
  return audience === "stdout" && !isProduct(found) && "nothing says that a program reads this output";
}

/** A run can show that data which differs leaves no trace, and that a value which differs does. */
function harmOf({ evidence: { origin, shows, site }, program }: Case<"written">): Harm {
  const isData = origin.kind === "run" ? shows : factsAtWrite(program, site).audience === "data";
  return isData ? "corrupted" : "changed";
}

export const literal: Pattern<"written"> = {
  ...WRITTEN_TEXT,
  name: "escape/literal",
  finds: "the script's own text, with an escape or a flag that shells disagree on",
  claims: ({ evidence, program, bytesAre }) =>
    isAboutEscapes(evidence) && bytesAre === "own" && factsAtWrite(program, evidence.site).oddArguments !== undefined,
  atWrite({ program, oddArguments, uses }) {
    const consumer = uses.find(takesAsData);
    const grounds = { ...CERTAIN, consumer: consumer && namedPlaceOf(program, consumer) };
    return oddArguments && { about: "literal", args: oddArguments, grounds };
  },
  verdict(found) {
    if (!isAboutEscapes(found.evidence)) return undefined;
    const isTrifle =
      shellsThatDiffer(found, bytesDiffer) === "rare" &&
      factsAtWrite(found.program, found.evidence.site).audience !== "data";
    // Every `echo -n` would be one, since yash prints the flag.
    if (isTrifle && found.bytesAre === "probed") return undefined;
    return verdictOnText(
      found,
      harmUnless(whyMessage(found) || (isTrifle && "only a rare shell differs"), harmOf(found)),
    );
  },
};
