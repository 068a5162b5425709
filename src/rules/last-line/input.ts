import { factsAt } from "../../flow/facts.js";
import { isConsumer, isCopy, isSearch } from "../../flow/use.js";
import { loopOf } from "../../scripts/syntax/sites.js";
import { assuming, harmTo, type Reason, reasonAt } from "../grounds.js";
import { type Case, harmUnless, type Pattern } from "../pattern.js";
import { calledByRepository, fileNameSays, givesAnything } from "../reasons.js";
import { groundsOfStdin } from "../stdin.js";
import { LINE_LOOP, lacksNewline, probeOfLoop, verdictOnLastLine } from "./line-loop.js";

// A loop over stdin, and whatever else a run showed to lose its last line.

const LEAST_COLUMNS = 3;

/** One `read` has set its variable all the same, so only its status differs. */
function isOneAnswer({ evidence: { site }, program, bytesAre }: Case<"unterminated">): boolean {
  return bytesAre === "asked" && !loopOf(site) && !factsAt(program, site).uses().some(isConsumer);
}

/** Against a missing newline on stdin: programs end their lines, and such a loop is written for one program. */
function isForProgram({ evidence: { site }, program }: Case<"unterminated">): Reason | undefined {
  const uses = factsAt(program, site).uses();
  const match = uses.find((use) => use.isMatched || isSearch(use));
  if (match) return reasonAt(program, match.at, "the lines are matched against a format, as a program's output is");
  if (site.variables.length >= LEAST_COLUMNS && loopOf(site))
    return reasonAt(program, site.at, "its lines have several columns, as a program's table has");
  const logs = uses.map((use) => fileNameSays(program, use, "log"));
  if (logs[0] && logs.every(Boolean)) return logs[0];
  if (uses.length === 0) return reasonAt(program, site.at, "the lines are only signals, whose text is never used");
  const isPassedOn = uses.some(({ kind }) => kind !== "message" && kind !== "test" && kind !== "word");
  return reasonAt(program, site.at, !isPassedOn && "the loop acts on each line as on a request, and passes none on");
}

export const input: Pattern<"unterminated"> = {
  ...LINE_LOOP,
  name: "last-line/input",
  finds: "a loop over stdin, where the newline changes what a run does",
  claims: () => true,
  atCapture(facts, input) {
    const { program, uses } = facts;
    const { source } = input;
    if (source.kind !== "stdin" || source.isDoubtful) return undefined;
    const probe = probeOfLoop(facts, input, () => {
      const consumer = uses().find((use) => (isConsumer(use) && !use.isChanged) || (isCopy(use) && !use.isCaptured));
      const [gives, harms] = [givesAnything(program, source), harmTo(program, consumer)];
      return consumer && assuming(program, { that: lacksNewline, source, consumer, gives, harms });
    });
    const inPlaceOfRun = probe ? undefined : probeOfLoop(facts, input, () => groundsOfStdin(facts, input));
    return inPlaceOfRun ? { ...inPlaceOfRun, standsInForRun: true } : probe;
  },
  verdict(found) {
    const verdict = verdictOnLastLine(found);
    const isStdin = found.bytesAre === "asked" || found.bytesAre === "probed";
    return {
      ...verdict,
      ...harmUnless(isOneAnswer(found) && "one line is read, and the variable is set all the same", verdict.harm),
      against: isStdin ? [calledByRepository(found.program), isForProgram(found)] : [],
    };
  },
};
