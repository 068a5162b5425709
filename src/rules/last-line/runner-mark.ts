import type { SyntaxNode } from "unbash";
import type { WriteFacts } from "../../flow/output.js";
import { rawOutputOf } from "../../flow/upstream.js";
import { Walk } from "../../flow/walk.js";
import { ancestorsOf, type Located } from "../../scripts/syntax/tree.js";
import { wordsOf } from "../../scripts/syntax/words.js";
import { shownAs } from "../demonstrated.js";
import { assuming, reasonAt } from "../grounds.js";
import type { Pattern } from "../pattern.js";
import type { Demonstration } from "../probe.js";
import { givesAnything } from "../reasons.js";
import { isRefusedByRunner, runnerFileOf, writesToRunner } from "../runner-file.js";
import { whyUnended } from "./text.js";

// The mark that closes a value for the runner follows output that has no final newline.

function statementBefore({ program, site: { at } }: WriteFacts): Located | undefined {
  const [statement, list] = ancestorsOf(at);
  const siblings: readonly SyntaxNode[] = list && "commands" in list.node ? list.node.commands : [];
  const before = statement && siblings[siblings.indexOf(statement.node) - 1];
  return before?.type === "Statement" ? new Walk(program).locate(at, before.command) : undefined;
}

function demonstrationOf(facts: WriteFacts): Demonstration[] {
  const { program, site } = facts;
  const before = statementBefore(facts);
  const last = before && rawOutputOf(new Walk(program), before, undefined).at(-1);
  if (!last || last.filters.length > 0 || /^\W*\\n/.test(wordsOf(site.at.node)[1]?.text ?? "")) return [];
  const { source } = last;
  const grounds = assuming(program, {
    that: (name) => `what ${name} gives has no final newline`,
    source,
    consumer: runnerFileOf(facts),
    gives: source.isReply ? givesAnything(program, source) : reasonAt(program, source.at, whyUnended(program, source)),
    harms: reasonAt(program, site.at, "the runner looks for the mark on a line of its own"),
  });
  return [
    { site, code: "echo 'name<<MARK'; printf %s text; echo MARK", sample: "text", grounds, shows: isRefusedByRunner },
  ];
}

export const runnerMark: Pattern<"shown"> = {
  name: "last-line/runner-mark",
  finds: "a closing mark in $GITHUB_OUTPUT or $GITHUB_ENV that is joined to the value",
  inFile: (program, file) =>
    writesToRunner(program, file).flatMap(({ facts, closes }) => (closes ? demonstrationOf(facts) : [])),
  ...shownAs(
    "The closing mark is joined to the last line, so the runner fails this step.",
    "write(s)",
    "Put a plain echo before the mark.",
  ),
};
