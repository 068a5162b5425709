import { factsAtWrite } from "../flow/facts.js";
import type { Evidence } from "../rules/evidence.js";
import type { Program } from "../scripts/syntax/program.js";
import type { SourceFile } from "../scripts/syntax/source-file.js";
import { ofType } from "../scripts/syntax/tree.js";
import { isEchoFlags } from "../scripts/syntax/words.js";
import { memoized } from "../util/memoized.js";

// An author who has told ShellCheck to allow a construct knows which shells the script meets.

/** Escapes that are typed into an `echo` with no flag are right in one shell or in another, whichever the author meant. */
export const hasTypedEscapes = (program: Program, evidence: Evidence): boolean =>
  evidence.kind === "written" &&
  evidence.site.command === "echo" &&
  !isEchoFlags(evidence.args[0]) &&
  factsAtWrite(program, evidence.site).oddArguments !== undefined;

/** ShellCheck's codes for the construct that the evidence is about. SC2039 once stood for most of them. */
function codesFor(program: Program, evidence: Evidence): RegExp | undefined {
  if (evidence.kind === "lacking") return evidence.site.kind === "read" ? /SC(3045|2039)/ : /SC(3034|2039)/;
  if (hasTypedEscapes(program, evidence)) return /SC2028/;
  const hasFlag = evidence.kind === "written" && evidence.site.command === "echo" && isEchoFlags(evidence.args[0]);
  return hasFlag ? /SC(3036|3037|2039)/ : undefined;
}

const mentionsShellCheck = memoized(({ text }: SourceFile) => text.includes("shellcheck"));

/** The comment lines directly above a line. */
function commentsAbove(file: SourceFile, line: number): string[] {
  const comments: string[] = [];
  while (/^\s*#/.test(file.lineText(line - 1 - comments.length)))
    comments.push(file.lineText(line - 1 - comments.length));
  return comments;
}

/** A directive stands before the command, before a function or a block that holds it, or before the file's first command. */
export function allowedBy(program: Program, evidence: Evidence): string | undefined {
  const place = evidence.kind === "diverged" ? evidence.place : evidence.site;
  const file = program.fileOf(place);
  if (!mentionsShellCheck(file)) return undefined;
  const codeIn = (text: string, codes: RegExp | undefined) =>
    codes?.exec(text.match(/^[ \t]*# *shellcheck .*disable=.*/gm)?.join() ?? "")?.[0];
  const header = file.extract ? "" : (/^([ \t]*(#.*)?\n)*/.exec(file.text.slice(0, 4096))?.[0] ?? "");
  const around = ofType(file.syntax.nodes, "Statement").filter(
    ({ start, end }) => start <= place.offset && place.offset < end,
  );
  const lines = [place.line, ...around.map(({ start }) => file.placeAt(start).line)];
  const before = lines.flatMap((line) => commentsAbove(file, line)).join("\n");
  return (
    codeIn(`${header}\n${before}`, codesFor(program, evidence)) ??
    codeIn(before, evidence.kind === "diverged" ? /SC(3\d{3}|2039)/ : undefined)
  );
}
