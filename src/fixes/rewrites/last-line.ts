import type { CaptureFacts } from "../../flow/facts.js";
import { insertAt } from "../../scripts/syntax/edits.js";
import { loopOf, type ReadSite } from "../../scripts/syntax/sites.js";
import type { SourceFile } from "../../scripts/syntax/source-file.js";
import type { Candidate } from "./candidate.js";
import { integersAt, lineFor, readerOf } from "./reading.js";

/** `meetsYash` where that is named, and may get a byte that it cannot decode: its `read` then fails for ever. */
export function keepLastLine(
  site: ReadSite,
  file: SourceFile,
  facts: CaptureFacts,
  meetsYash: boolean,
): Candidate | undefined {
  const { at, variables, options } = site;
  // Each command sets `_`, and a number is never empty.
  const mute = ["_", ...integersAt(facts)];
  const name = variables.length > 0 ? variables.find((one) => !mute.includes(one)) : "REPLY";
  const outer = at.parent?.node;
  if (!name || options.has("a") || (outer?.type !== "Statement" && outer?.type !== "AndOr")) return undefined;
  const test = ` || [ -n "$${name}" ]`;
  const isFirst = outer.type === "Statement" || outer.commands[0] === at.node;
  const edits = isFirst ? [insertAt(at.end, test)] : [insertAt(at.start, "{ "), insertAt(at.end, `${test}; }`)];
  const reader = readerOf(site, file, facts, edits);
  if (!reader) return undefined;
  const line = lineFor(site);
  const ordinary = [`${line}\\n\\n${line}\\n`, ""].map((input) => ({
    before: reader.before(input),
    after: reader.after(input),
  }));
  return {
    start: at.start,
    end: at.end,
    edits,
    description: "Also takes a last line that has no newline; other lines are read as before.",
    rehearsal: { ordinary, odd: { after: reader.after(line), wanted: reader.before(`${line}\\n`) } },
    doubt: meetsYash && loopOf(site) && "whether the loop ends in yash, on a byte that it cannot decode",
  };
}
