import { mannerOf } from "../../flow/downstream.js";
import { manyLinesIn } from "../../flow/many-lines.js";
import type { WriteFacts } from "../../flow/output.js";
import { Walk } from "../../flow/walk.js";
import { shellQuote } from "../../util/quote.js";
import { assuming, harmTo, reasonAt } from "../grounds.js";
import type { Pattern } from "../pattern.js";
import { atWrites, type CodeProbe } from "../probe.js";
import { fileNameSays, nameSays, passedByUser } from "../reasons.js";
import { probeOfSample, shownAs, variablesIn } from "../samples.js";
import { WRITE } from "./value.js";

// A value of several lines is written to a file by an `echo` with no quotes, which makes one line of it.

const LINES = "one\n  two";

function probeAt({ program, site, uses, blanks }: WriteFacts): CodeProbe | undefined {
  const consumer =
    site.command === "echo" && !mannerOf(site.at.node).isJoined
      ? uses.find((use) => use.kind === "file" && !use.isCaptured && !use.isChanged)
      : undefined;
  const [blank] = blanks.filter(({ word, part }) => word.text === part.text);
  if (!consumer || !blank) return undefined;
  const lines = manyLinesIn(new Walk(program), blank.part, site.at);
  const whole = blank
    .origins()
    .find((origin) => origin.kind === "file" && !origin.isPart && !origin.reader && !origin.isEmbedded);
  const source = lines?.source ?? whole;
  if (source?.kind !== "file") return undefined;
  const grounds = assuming(program, {
    that: (name) => `${name} gives several lines`,
    source,
    consumer,
    gives: lines ? reasonAt(program, source.at, lines.why) : passedByUser(program, source),
    harms: harmTo(program, consumer),
    against: [nameSays(program, site.at, "oneLine", variablesIn([blank.word])), fileNameSays(program, consumer, "log")],
  });
  return probeOfSample(`v=${shellQuote(LINES)}; echo $v`, LINES, grounds, (text) => !text.includes(LINES));
}

export const unquoted: Pattern<"shown"> = {
  name: "mangled-text/unquoted",
  finds: "a document that an echo with no quotes writes to a file",
  claims: () => true,
  atSite: atWrites(probeAt),
  ...shownAs(
    "Without quotes, this value is split into words, which loses its line breaks and runs of blanks.",
    "write(s)",
    WRITE,
  ),
};
