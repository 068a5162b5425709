import type { SyntaxNode } from "unbash";
import { trackedFileOf } from "../../flow/neighbours.js";
import type { WriteFacts } from "../../flow/output.js";
import type { Source } from "../../flow/stream.js";
import { fileKey } from "../../flow/symbols.js";
import { Walk } from "../../flow/walk.js";
import { isPath } from "../../knowledge/paths.js";
import { ancestorsOf } from "../../scripts/syntax/tree.js";
import { isUnused } from "../../scripts/syntax/unused.js";
import { commandsIn, nameOf, wordsOf } from "../../scripts/syntax/words.js";
import { NEWLINE } from "../../util/bytes.js";
import { assuming, reasonAt } from "../grounds.js";
import type { Pattern } from "../pattern.js";
import { atWrites, type CodeProbe } from "../probe.js";
import { probeOfSample, shownAs, writeWith } from "../samples.js";
import { lacksNewline } from "./line-loop.js";
import { newlineRepairsIn } from "./repairs.js";

// A line is added to a list that people edit, and joins a last line that has no newline.

/** The script looks for the line first, so it expects a file that someone else has filled. */
function isSearchedFirst({ site: { at } }: WriteFacts, key: string): boolean {
  const searches = (node: SyntaxNode) =>
    commandsIn(node).some(
      (command) => nameOf(command) === "grep" && wordsOf(command).some((word) => fileKey(word) === key),
    );
  return ancestorsOf(at).some(({ node }) =>
    node.type === "If" ? searches(node.clause) : node.type === "AndOr" && searches(node),
  );
}

function probeAt(facts: WriteFacts): CodeProbe | undefined {
  const { program, site, uses } = facts;
  const appends = site.at.node.redirects.some(({ operator }) => operator === ">>");
  const consumer = appends ? uses.find(({ kind, name }) => kind === "file" && isPath("typedList", name)) : undefined;
  if (!consumer?.spot || newlineRepairsIn(program.fileOf(site)).some((at) => !isUnused(program, at))) return undefined;
  const source: Source = { ...consumer, kind: "file" };
  const tracked = trackedFileOf(program, source);
  const { writings } = new Walk(program).writingsOf({ word: consumer.spot.word, at: site.at, frame: undefined });
  if (writings.length > 0 || (tracked && (tracked.bytes.at(-1) ?? NEWLINE) === NEWLINE)) return undefined;
  const isEdited = !site.at.layer.snippet && isSearchedFirst(facts, fileKey(consumer.spot.word));
  const grounds = assuming(program, {
    that: (name) => `${lacksNewline(name)}, as some editors leave it`,
    source,
    gives: reasonAt(
      program,
      site.at,
      tracked ? `the repository's ${tracked.path} has no final newline` : isEdited && "people edit this list",
    ),
    harms: reasonAt(program, site.at, "both lines are then lost"),
  });
  return probeOfSample(`printf %s LAST=line; ${writeWith(site)}`, "LAST=line", grounds, (text) =>
    /^LAST=line./.test(text),
  );
}

export const append: Pattern<"shown"> = {
  name: "last-line/append",
  finds: "a line that >> joins to the last one of a list such as .env",
  atSite: atWrites(probeAt),
  ...shownAs(
    "This line is joined to the file's last one, if that has no newline.",
    "leave(s)",
    'End that line first: [ -z "$(tail -c 1 file)" ] || echo >>file',
  ),
};
