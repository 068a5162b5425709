import type { SyntaxNode } from "unbash";
import type { WriteFacts } from "../../flow/output.js";
import { rawOutputOf } from "../../flow/upstream.js";
import { Walk } from "../../flow/walk.js";
import { ancestorsOf, type Located } from "../../scripts/syntax/tree.js";
import { wordsOf } from "../../scripts/syntax/words.js";
import { assuming, reasonAt } from "../grounds.js";
import type { Pattern } from "../pattern.js";
import { atWrites, type CodeProbe } from "../probe.js";
import { givesAnything } from "../reasons.js";
import { isRefusedByRunner, roleOfWrite, runnerFileOf } from "../runner-file.js";
import { probeOfSample, shownAs } from "../samples.js";
import { whyUnended } from "./text.js";

// The mark that closes a value for the runner follows output that has no final newline.

function statementBefore({ program, site: { at } }: WriteFacts): Located | undefined {
  const [statement, list] = ancestorsOf(at);
  const siblings: readonly SyntaxNode[] = list && "commands" in list.node ? list.node.commands : [];
  const before = statement && siblings[siblings.indexOf(statement.node) - 1];
  return before?.type === "Statement" ? new Walk(program).locate(at, before.command) : undefined;
}

function probeAt(facts: WriteFacts): CodeProbe | undefined {
  const { program, site } = facts;
  const before = statementBefore(facts);
  const last = before && rawOutputOf(new Walk(program), before, undefined).at(-1);
  if (!last || last.filters.length > 0 || /^\W*\\n/.test(wordsOf(site.at.node)[1]?.text ?? "")) return undefined;
  const { source } = last;
  const grounds = assuming(program, {
    that: (name) => `what ${name} gives has no final newline`,
    source,
    consumer: runnerFileOf(facts),
    gives: source.isReply ? givesAnything(program, source) : reasonAt(program, source.at, whyUnended(program, source)),
    harms: reasonAt(program, site.at, "the runner looks for the mark on a line of its own"),
  });
  return probeOfSample("echo 'name<<MARK'; printf %s text; echo MARK", "text", grounds, isRefusedByRunner);
}

export const runnerMark: Pattern<"shown"> = {
  name: "last-line/runner-mark",
  finds: "a closing mark in $GITHUB_OUTPUT or $GITHUB_ENV that is joined to the value",
  atSite: atWrites((facts) => (roleOfWrite(facts) === "closing mark" ? probeAt(facts) : undefined)),
  ...shownAs(
    "The closing mark is joined to the last line, so the runner fails this step.",
    "write(s)",
    "Put a plain echo before the mark.",
  ),
};
