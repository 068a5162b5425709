import { factsAtWrite } from "../flow/facts.js";
import type { Evidence } from "../rules/evidence.js";
import type { Program } from "../scripts/syntax/program.js";
import { isEchoFlags } from "../scripts/syntax/words.js";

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

/** A directive stands before the command, or before the file's first one. */
export function allowedBy(program: Program, evidence: Evidence): string | undefined {
  const place = evidence.kind === "diverged" ? evidence.place : evidence.site;
  const file = program.fileOf(place);
  const codeIn = (text: string, codes: RegExp | undefined) =>
    codes?.exec(text.match(/^[ \t]*# *shellcheck .*disable=.*/gm)?.join() ?? "")?.[0];
  const header = file.extract ? "" : (/^([ \t]*(#.*)?\n)*/.exec(file.text.slice(0, 4096))?.[0] ?? "");
  const before = file.lineText(place.line - 1);
  return (
    codeIn(`${header}\n${before}`, codesFor(program, evidence)) ??
    codeIn(before, evidence.kind === "diverged" ? /SC(3\d{3}|2039)/ : undefined)
  );
}
