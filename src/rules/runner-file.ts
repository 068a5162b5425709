import { factsAtWrite } from "../flow/facts.js";
import { spellingOf } from "../flow/files.js";
import type { WriteFacts } from "../flow/output.js";
import type { Use } from "../flow/use.js";
import type { Program } from "../scripts/syntax/program.js";
import type { WriteSite } from "../scripts/syntax/sites.js";
import type { SourceFile } from "../scripts/syntax/source-file.js";
import type { Located } from "../scripts/syntax/tree.js";
import { wordsOf } from "../scripts/syntax/words.js";
import { memoized } from "../util/memoized.js";

// The files in which a step hands values to the runner.

const RUNNER_FILES = /GITHUB_(OUTPUT|ENV|STATE)/;

export const runnerFileOf = ({ uses }: WriteFacts): Use | undefined =>
  uses.find((use) => use.kind === "file" && !use.isCaptured && RUNNER_FILES.test(spellingOf(use)));

/** As the runner reads it: each line is `name=value`, or `name<<MARK` with lines up to one that is just the mark. */
export function isRefusedByRunner(text: string): boolean {
  let mark: string | undefined;
  for (const line of text.split(/\r?\n/)) {
    if (mark !== undefined) mark = line === mark ? undefined : mark;
    else if (/^[^=]*<</.test(line)) mark = line.slice(line.indexOf("<<") + 2);
    else if (line !== "" && !line.includes("=")) return true;
  }
  return mark !== undefined;
}

const textWrittenBy = ({ at }: WriteSite) =>
  wordsOf(at.node)
    .slice(1)
    .map(({ text }) => text.replace(/["'{}]|\\n/g, ""))
    .join(" ");

/** A `line` stands by itself, and a `part` is between a `name<<MARK` and its `closing mark`. */
type Role = "line" | "part" | "closing mark";

const rolesIn = memoized((program: Program) =>
  memoized((file: SourceFile) => {
    const roles = new Map<WriteSite, Role>();
    let open: { mark: string; root: Located | undefined } | undefined;
    for (const site of file.sites) {
      if (site.kind !== "write" || !runnerFileOf(factsAtWrite(program, site))) continue;
      const [text, mark] = [textWrittenBy(site), open?.root === site.at.root ? open?.mark : undefined];
      const opened = /^[^=]*<<(\S+)$/.exec(text)?.[1];
      if (text === mark || opened) open = opened ? { mark: opened, root: site.at.root } : undefined;
      roles.set(site, mark === undefined ? "line" : text === mark ? "closing mark" : "part");
    }
    return roles;
  }),
);

/** What a write is to the runner. Undefined if it goes elsewhere. */
export const roleOfWrite = (facts: WriteFacts): Role | undefined =>
  runnerFileOf(facts) && rolesIn(facts.program)(facts.program.fileOf(facts.site)).get(facts.site);
