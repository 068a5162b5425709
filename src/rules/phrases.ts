import { startsWith, stripTrailingNewlines } from "../bytes/bytes.js";
import { showBytes } from "../bytes/show.js";
import type { Diverged, Evidence, Outcome } from "../evidence/evidence.js";
import { inWords, unique } from "../lists.js";

// Wording that several rules share.

export function givenValue(input: Buffer): string {
  const value = stripTrailingNewlines(input);
  return `Given ${showBytes(value.length > 0 ? value : input)}`;
}

export function holding({ bytes, succeeded }: Outcome, input: Buffer): string {
  const isCut = startsWith(input, bytes) && bytes.length < stripTrailingNewlines(input).length;
  return `${isCut ? "cut(s) the value to" : "hold(s)"} ${showBytes(bytes)}${succeeded ? "" : " and fail(s)"}`;
}

export const writing = ({ bytes, succeeded }: Outcome): string =>
  `write(s) ${showBytes(bytes)}${succeeded ? "" : " and fail(s)"}`;

export function hangNote(evidence: Evidence): string {
  const hung = evidence.kind === "misread" ? unique(evidence.hung.map((lane) => lane.shell.name)) : [];
  return hung.length > 0 ? `In ${inWords(hung)} the script then never ends. ` : "";
}

export const givenRun = ({ input }: Diverged): string =>
  input.length > 0 ? `Given ${showBytes(input)}` : "Run with no input";

export function running({ bytes, succeeded, complained, limit }: Outcome): string {
  if (limit) return limit === "time" ? "never end(s)" : `hit(s) the ${limit} limit`;
  return inWords([
    `print(s) ${showBytes(bytes)}`,
    ...(complained ? ["complain(s)"] : []),
    succeeded ? "succeed(s)" : "fail(s)",
  ]);
}

export function runNote({ isLocated, hint, groups, outcomes }: Diverged): string {
  const looksAlike = new Set(outcomes.map(running)).size < groups.length;
  const files = looksAlike ? "They differ in the files that they write, or further on in the output. " : "";
  const near = hint ? `; it shows near line ${hint.line} of ${hint.path}` : "";
  return isLocated ? files : `${files}The line at fault could not be located${near}. `;
}
