import { manyLinesIn } from "../../flow/many-lines.js";
import type { WriteFacts } from "../../flow/output.js";
import { Walk } from "../../flow/walk.js";
import { patternOf, UNKNOWN, wordsOf } from "../../scripts/syntax/words.js";
import { assuming, CERTAIN, namedPlaceOf, reasonAt } from "../grounds.js";
import type { Pattern } from "../pattern.js";
import { atWrites, type CodeProbe } from "../probe.js";
import { isRefusedByRunner, roleOfWrite, runnerFileOf } from "../runner-file.js";
import { probeOfSample, shownAs, writeWith } from "../samples.js";

// A value of several lines is written as `name=value` to a file of the runner's.

const TWO_LINES = "one\ntwo";

function probeAt(facts: WriteFacts): CodeProbe | undefined {
  const { program, site } = facts;
  const consumer = runnerFileOf(facts);
  const words = wordsOf(site.at.node).slice(1);
  if (!consumer || consumer.isChanged || !/^[^<]*=/.test(words.map((word) => patternOf(word)).join(" ")))
    return undefined;
  const quoted = words.flatMap(({ parts = [] }) =>
    parts.flatMap((part) => (part.type === "DoubleQuoted" ? part.parts : [])),
  );
  const [found] = quoted.flatMap((part) => {
    const lines = manyLinesIn(new Walk(program), part, site.at);
    return lines ? [{ part, ...lines }] : [];
  });
  if (!found) {
    const grounds = { ...CERTAIN, consumer: namedPlaceOf(program, consumer) };
    const sample = facts.oddArguments?.join(" ").replaceAll(UNKNOWN, "1") ?? "";
    return /\\n./.test(sample) && !sample.includes("<<")
      ? probeOfSample(writeWith(site), sample, grounds, isRefusedByRunner)
      : undefined;
  }
  const grounds = assuming(program, {
    that: (name) => `${name} gives more than one line`,
    source: found.source,
    consumer,
    gives: reasonAt(program, found.source.at, found.why),
    harms: reasonAt(program, site.at, "the runner takes each line for a name=value of its own"),
  });
  return probeOfSample(writeWith(site, TWO_LINES, found.part), TWO_LINES, grounds, isRefusedByRunner);
}

export const runnerValue: Pattern<"shown"> = {
  name: "mangled-text/runner-value",
  finds: "several lines written as name=value to $GITHUB_OUTPUT or $GITHUB_ENV",
  atSite: atWrites((facts) => (roleOfWrite(facts) === "line" ? probeAt(facts) : undefined)),
  ...shownAs(
    'A value of several lines makes the runner fail this step with "Invalid format".',
    "write(s)",
    "Write name<<MARK, the lines, and then MARK on a line of its own. Or join the lines, as with paste -sd' ' -.",
  ),
};
