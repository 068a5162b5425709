import { isAscii } from "node:buffer";
import { factsAtWrite } from "../../flow/facts.js";
import { isAboutEscapes } from "../escape/written-text.js";
import { bytesDiffer } from "../evidence.js";
import { harmUnless, type Pattern, shellsThatDiffer } from "../pattern.js";
import { writing } from "../phrases.js";
import { COUNTING, DIFFERS } from "./held.js";

// `printf` pads or cuts a value by bytes in some shells, and by characters in others.

export const formatted: Pattern<"written"> = {
  name: "encoding/formatted",
  finds: "bytes outside ASCII in what printf writes",
  kinds: ["written"],
  claims: ({ evidence }) => !isAboutEscapes(evidence) && !isAscii(evidence.input),
  verdict(found) {
    const { evidence, program, bytesAre } = found;
    const { audience } = factsAtWrite(program, evidence.site);
    const isShown = audience === "person" || (audience === "stdout" && bytesAre === "own");
    return {
      ...harmUnless(isShown && "only the look of the text differs", "changed"),
      shells: shellsThatDiffer(found, bytesDiffer),
      diagnosis: DIFFERS,
      ...writing(evidence, evidence.site.command),
      advice: COUNTING,
    };
  },
};
