import { NEWLINE, startsWith, stripTrailingNewlines, trailingNewlines } from "../util/bytes.js";
import { counted, inWords, unique } from "../util/lists.js";
import { focusOf, showBytes } from "../util/show.js";
import type { Diverged, Evidence, Outcome } from "./evidence.js";
import type { Verdict } from "./pattern.js";

// Wording that several rules share.

type Account = Pick<Verdict, "given" | "behaviour">;

const valuesIn = ({ outcomes }: Evidence) => outcomes.map(({ bytes }) => bytes);

/** Failing is worth a word only where others succeed. */
export function failing({ succeeded }: Outcome, { outcomes }: Evidence): string {
  return !succeeded && outcomes.some((other) => other.succeeded) ? " and fail(s)" : "";
}

/** What a substitution or a `read` was given, and what it held. */
export function holding(evidence: Evidence): Account {
  const stripped = stripTrailingNewlines(evidence.input);
  const value = stripped.length > 0 ? stripped : evidence.input;
  const focus = focusOf([value, ...valuesIn(evidence)]);
  const behaviour = (outcome: Outcome) => {
    const { bytes } = outcome;
    const isCut = startsWith(value, bytes) && bytes.length < value.length && value[bytes.length] !== NEWLINE;
    return `${isCut ? "cut(s) the value to" : "hold(s)"} ${showBytes(bytes, 40, focus)}${failing(outcome, evidence)}`;
  };
  return { given: `Given ${showBytes(value, 40, focus)}`, behaviour };
}

export const stripping = ({ input }: Evidence): Account => ({
  given: `Given ${showBytes(input)}`,
  behaviour: () => `strip(s) ${counted(trailingNewlines(input), "trailing newline")}`,
});

/** What an `echo` or a `printf` was given, and what it wrote. */
export function writing(evidence: Evidence, command: string): Account {
  const focus = focusOf(valuesIn(evidence));
  return {
    given: `Given ${command} ${showBytes(evidence.input, 80)}`,
    behaviour: (outcome) => `write(s) ${showBytes(outcome.bytes, 40, focus)}${failing(outcome, evidence)}`,
  };
}

/** What a whole script was given, and what it did. */
export function running(evidence: Diverged): Account {
  const focus = focusOf(valuesIn(evidence));
  const behaviour = ({ bytes, succeeded, complained, limit }: Outcome) => {
    if (limit === "starts") return "{is|are} stopped for starting too many programs";
    if (limit) return limit === "time" || limit === "wait" ? "never end(s)" : `hit(s) the ${limit} limit`;
    return inWords([
      `print(s) ${showBytes(bytes, 40, focus)}`,
      ...(complained ? ["complain(s)"] : []),
      succeeded ? "succeed(s)" : "fail(s)",
    ]);
  };
  return { given: evidence.input.length > 0 ? `Given ${showBytes(evidence.input)}` : "Run with no input", behaviour };
}

export function runNote(evidence: Diverged): string {
  const { isLocated, hint, groups, outcomes, complaint } = evidence;
  const looksAlike = new Set(outcomes.map(running(evidence).behaviour)).size < groups.length;
  const files = looksAlike ? "They differ in the files that they write. " : "";
  const near = hint ? `; it shows near line ${hint.line} of ${hint.path}` : "";
  return `${files}${complaint ? `${complaint}. ` : ""}${isLocated ? "" : `The line at fault could not be located${near}. `}`;
}

export function hangNote(evidence: Evidence): string {
  const hung = evidence.kind === "misread" ? unique(evidence.hung.map((setup) => setup.shell.name)) : [];
  return hung.length > 0 ? `In ${inWords(hung)} the script then never ends. ` : "";
}
