import type { CaptureFacts } from "../../flow/facts.js";
import { insertAt } from "../../scripts/syntax/edits.js";
import type { ReadSite } from "../../scripts/syntax/sites.js";
import type { SourceFile } from "../../scripts/syntax/source-file.js";
import { ownAssignment } from "../../scripts/syntax/words.js";
import type { Candidate } from "./candidate.js";
import { readerOf } from "./reading.js";

/** With `keepsBlanks`, the blanks at each end are data too. Those around a password are seldom meant. */
export function readRaw(
  site: ReadSite,
  file: SourceFile,
  facts: CaptureFacts,
  keepsBlanks: boolean,
): Candidate | undefined {
  const { at, options } = site;
  const { name } = at.node;
  if (name?.text !== "read") return undefined;
  const own = ownAssignment(at.node, /^IFS$/);
  const separators = own ? { start: own.pos, end: own.end, text: "IFS=" } : insertAt(name.pos, "IFS= ");
  const edits = [...(keepsBlanks ? [separators] : []), ...(options.has("r") ? [] : [insertAt(name.end, " -r")])];
  const reader = readerOf(site, file, facts, edits);
  if (!reader) return undefined;
  const change = "what is read from ordinary lines";
  const odd = keepsBlanks ? "  a\\\\b " : "a\\\\b";
  const looksAtText = facts
    .uses()
    .some(({ kind, isMatched, isCompared, isChanged }) => isMatched || isCompared || isChanged || kind === "word");
  return {
    start: at.start,
    end: at.end,
    edits,
    description: `Keeps backslashes${keepsBlanks ? ", and the blanks at each end" : ""}.`,
    rehearsal: {
      ordinary: ["one two\\n\\nthree\\n", ""].map((input) => ({
        before: reader.before(input),
        after: reader.after(input),
        change,
      })),
      odd: { after: reader.after(`${odd}\\n`), wanted: `printf '[${odd}]'` },
    },
    doubt: keepsBlanks && looksAtText && "the result of the tests on the line, which may count on its being trimmed",
  };
}
