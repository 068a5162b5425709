import { spellingOf } from "../../flow/files.js";
import { isUnfamiliarFilter, takesAsData } from "../../flow/use.js";
import { isPath } from "../../knowledge/paths.js";
import type { Outcome } from "../evidence.js";
import { assuming, harmTo, reasonAt } from "../grounds.js";
import type { Pattern } from "../pattern.js";
import { atWrites, callOf } from "../probe.js";
import { verdictOnText, WRITTEN_TEXT } from "./written-text.js";

// Code is often copied from a shell whose `echo` expands `\n` to one whose `echo` does not.

/** Text with no escape but `\n`, `\r` and `\t`, and no quote or `%` that would make it code for another program. */
export const LINES = /^(?!-|.*\b(s[/|,#]|[A-Z]:\\))[^"'%\\]*(\\[nrt][^"'%\\]*)+$/;

export const unexpanded: Pattern<"written"> = {
  ...WRITTEN_TEXT,
  name: "escape/unexpanded",
  finds: "\\n that is meant as a newline, where the script's shell does not expand it",
  atSite: atWrites(({ program, site, oddArguments: args, uses }) => {
    const { at, command } = site;
    const consumer = uses.find((use) => takesAsData(use) || (isUnfamiliarFilter(use) && !use.isCaptured));
    if (command !== "echo" || !args || !consumer || !LINES.test(args.join(" "))) return undefined;
    const isRunners = isPath("runner", spellingOf(consumer));
    const grounds = assuming(program, {
      that: () => "\\n is meant as a newline",
      source: { kind: "literal", name: "echo", at },
      consumer,
      gives: reasonAt(program, at, "the text is not code for another program, which would expand it"),
      harms: harmTo(program, consumer),
      against: [
        reasonAt(program, consumer.at, consumer.isChanged && "a filter changes the text on its way"),
        reasonAt(program, at, isRunners && "the runner takes one line, in which a backslash is ordinary"),
      ],
    });
    const shows = (outcomes: readonly Outcome[]) => outcomes.every(({ bytes }) => bytes.includes("\\n"));
    return { ...callOf(site, args), kind: "written", fixture: "literal", grounds, shows };
  }),
  verdict: (found) => verdictOnText(found, { harm: "corrupted" }),
  fix(found, cases) {
    const candidate = WRITTEN_TEXT.fix?.(found, cases);
    return candidate && { ...candidate, doubt: "text whose backslashes were meant to stay" };
  },
};
