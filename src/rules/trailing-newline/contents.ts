import type { CaptureFacts, SiteInput } from "../../flow/facts.js";
import { takesAnyBytes, type Use } from "../../flow/use.js";
import { CLIPBOARD } from "../../knowledge/consumers.js";
import type { Program } from "../../scripts/syntax/program.js";
import { toBytes } from "../../util/bytes.js";
import { type Assumption, assuming, harmTo, type Reason, reasonAt } from "../grounds.js";
import type { Pattern } from "../pattern.js";
import { stripping } from "../phrases.js";
import { probeOf } from "../probe.js";
import { fileNameSays, isKeptByPrograms, nameSays } from "../reasons.js";
import { isRewriting, isTakenAsLines, wayOfContents } from "../whole-contents.js";
import { input } from "./input.js";

// Whole contents are captured, and then digested, encoded, compared or stored without their trailing newlines.

const ENDS_IN_NEWLINES = { name: "trailing-newlines", bytes: toBytes("one\ntwo\n\n") };

/** Text that is written back with a final newline is whole again, unless every byte counts. */
const mindsTheEnd = (use: Use) => !use.addsNewline || (takesAnyBytes(use) && use.kind !== "store");

/** Against harm at the end of a text: most texts end in one newline, and few people want one on the clipboard. */
function isEndSpared(program: Program, { consumer }: Pick<Assumption, "consumer">): Reason | undefined {
  if (!consumer) return undefined;
  return (
    reasonAt(program, consumer.at, consumer.addsNewline === true && "one newline is put back, as most texts have") ??
    reasonAt(program, consumer.at, CLIPBOARD.test(consumer.name) && "a newline is seldom wanted on the clipboard")
  );
}

/** A text file is edited, and written back without the newline at its end. */
function wayBackToFile(
  { program, site, uses }: CaptureFacts,
  { source }: SiteInput,
): Omit<Assumption, "that"> | undefined {
  const isBare = (use: Use) => isRewriting(program, source, use) && !use.addsNewline && !use.isJoined;
  const consumer = source.kind === "file" ? uses().find(isBare) : undefined;
  return (
    consumer && {
      source,
      consumer,
      gives: reasonAt(program, consumer.at, "a whole file is rewritten in place"),
      harms: harmTo(program, consumer),
      against: [
        nameSays(program, site.at, "oneLine", consumer.variables ?? []),
        fileNameSays(program, source, "scratch"),
        isKeptByPrograms(program, source),
      ],
    }
  );
}

export const contents: Pattern<"stripped"> = {
  name: "trailing-newline/contents",
  finds: "a download, stdin or a file that is captured whole, and then hashed, encoded, compared or stored",
  kinds: ["stripped"],
  atCapture(facts, input) {
    const isEnd = facts.site.kind === "substitution" && !input.isFollowed;
    const way = isEnd
      ? (wayBackToFile(facts, input) ?? wayOfContents(facts, input, { minds: mindsTheEnd }))
      : undefined;
    const grounds =
      way &&
      assuming(facts.program, {
        ...way,
        that: (name) => `what ${name} gives ends in newlines`,
        against: [...(way.against ?? []), isTakenAsLines(facts), isEndSpared(facts.program, way)],
      });
    return grounds && probeOf("newline", input, [{ ...ENDS_IN_NEWLINES, grounds }]);
  },
  verdict: ({ evidence }) => ({
    harm: "changed",
    shells: "all",
    diagnosis: "Trailing newlines are stripped from contents that are then used as data.",
    ...stripping(evidence),
    advice: "Keep the contents in a pipe or a temporary file, and not in a variable.",
  }),
  fix: (found, cases) => input.fix?.(found, cases),
};
