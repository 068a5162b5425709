import { spellingOf } from "../flow/files.js";
import type { WriteFacts } from "../flow/output.js";
import type { Use } from "../flow/use.js";
import type { Program } from "../scripts/syntax/program.js";
import type { WriteSite } from "../scripts/syntax/sites.js";
import type { SourceFile } from "../scripts/syntax/source-file.js";
import type { Located } from "../scripts/syntax/tree.js";
import { wordsOf } from "../scripts/syntax/words.js";
import { writesIn } from "./demonstrated.js";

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

/** The writes to the runner, each with the mark of the `name<<MARK` that is open before it, and whether it closes that. */
export function writesToRunner(
  program: Program,
  file: SourceFile,
): { facts: WriteFacts; mark: string | undefined; closes: boolean }[] {
  let open: { mark: string; root: Located | undefined } | undefined;
  return writesIn(program, file, RUNNER_FILES)
    .filter(runnerFileOf)
    .map((facts) => {
      const { site } = facts;
      const [text, mark] = [textWrittenBy(site), open?.root === site.at.root ? open?.mark : undefined];
      const closes = text === mark;
      const opened = /^[^=]*<<(\S+)$/.exec(text)?.[1];
      if (closes || opened) open = opened ? { mark: opened, root: site.at.root } : undefined;
      return { facts, mark, closes };
    });
}
