import type { CaptureFacts } from "../../flow/facts.js";
import { isSystemText } from "../../flow/files.js";
import { isConsumer, isCopy, type Use } from "../../flow/use.js";
import { loopOf, type ReadSite } from "../../scripts/syntax/sites.js";
import { assuming, harmTo, reasonAt } from "../grounds.js";
import type { Pattern } from "../pattern.js";
import { fileNameSays, givesAnything, nameSays } from "../reasons.js";
import { isContents } from "../whole-contents.js";
import { fixOfRead, lineReadOf, PLAIN_READ, probeOfRead } from "./plain-read.js";

// Lines from outside are read, and then copied or used as data.

/** A consumer, or else where a loop writes each line out again, unless it also uses the line as an item. */
function takerOf({ uses }: CaptureFacts, site: ReadSite): Use | undefined {
  const mindsIt = (use: Use) => !use.isChanged && isConsumer(use) && !(site.options.has("r") && use.kind === "parser");
  const isItem = uses().some(({ kind }) => kind === "word");
  // A template is copied with some text replaced.
  const isEditedCopy = (use: Use) => use.kind === "file" && !use.isCut && !use.isJoined && !site.options.has("r");
  const isWritten = (use: Use) => (isCopy(use) || isEditedCopy(use)) && !use.isCaptured;
  // Lines that are sorted by the words in them, and then shown, are a log.
  const isLog = (use: Use) => use.kind === "output" && uses().some(({ isMatched }) => isMatched);
  const copy = loopOf(site) && !isItem ? uses().find((use) => isWritten(use) && !isLog(use)) : undefined;
  return uses().find(mindsIt) ?? copy;
}

export const lines: Pattern<"mangled"> = {
  ...PLAIN_READ,
  name: "mangled-text/lines",
  finds: "lines that a plain read changes before they are copied or used",
  claims: ({ evidence }) => evidence.site.kind === "read",
  fix: fixOfRead(true),
  atCapture(facts, { source, filters }) {
    const { program, isPrompt } = facts;
    const site = lineReadOf(facts);
    if (!site || isPrompt || isSystemText(source)) return undefined;
    const isRaw = site.options.has("r");
    const consumer = isContents(source) || (source.kind === "command" && !isRaw) ? takerOf(facts, site) : undefined;
    if (!consumer) return undefined;
    const grounds = assuming(program, {
      that: (name) => `a line of ${name} holds ${isRaw ? "blanks at an end" : "backslashes, or blanks at an end"}`,
      source,
      consumer,
      gives: givesAnything(program, source),
      // On a screen, nobody misses the blanks.
      harms: isRaw && consumer.kind === "output" ? undefined : harmTo(program, consumer),
      against: [
        nameSays(program, site.at, "oneLine", site.variables),
        isRaw ? fileNameSays(program, consumer, "log") : undefined,
        reasonAt(
          program,
          site.at,
          source.kind === "stdin" && !loopOf(site) && "one line of stdin is mostly a word or two",
        ),
        reasonAt(program, site.at, filters.length > 1 && "several filters pick what the loop gets"),
      ],
    });
    return probeOfRead(facts, site, source, grounds);
  },
};
