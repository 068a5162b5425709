import type { SyntaxNode } from "unbash";
import type { Program } from "../../scripts/syntax/program.js";
import { ancestorsOf, type Located, textOf } from "../../scripts/syntax/tree.js";

// What becomes of a statement's exit status.

const ERREXIT = /^#!.* -\w*e|\bset +(-\w+ +)*-(\w*e|\w*o errexit)|\btrap .* ERR\b/m;

const flagsAt = ({ layer }: Located) => layer.snippet?.flags.join(" ");

export function hasErrexit({ files }: Program, at: Located): boolean {
  const flags = flagsAt(at);
  return flags === undefined
    ? files.some(({ text }) => ERREXIT.test(text))
    : /-\w*e/.test(flags) || ERREXIT.test(at.layer.text);
}

export function hasPipefail(at: Located): boolean {
  const { text } = (at.root ?? at).layer;
  const isSet =
    /^set (-\w+ +)*-\w*o pipefail/m.test(text.slice(0, at.node.pos)) || flagsAt(at)?.includes("pipefail") === true;
  return isSet && !/\+o pipefail/.test(text);
}

/** A condition, `&&`, `||` or `!` looks at it. */
export function isTested(command: Located): boolean {
  const [outer, list, compound] = ancestorsOf(command);
  const isClause = compound && "clause" in compound.node && compound.node.clause === list?.node;
  return outer?.node.type !== "Statement" || isClause === true;
}

/** Whether anything can see that a command has failed. A file with no shebang may be sourced under `set -e`. */
export function isStatusSeen(program: Program, command: Located): boolean {
  const [statement, list] = ancestorsOf(command);
  const siblings: readonly SyntaxNode[] = list && "commands" in list.node ? list.node.commands : [];
  const next = statement && siblings[siblings.indexOf(statement.node) + 1];
  if (!next || isTested(command) || /\$\{?\?|PIPESTATUS|^(return|exit)\s*;?$/.test(textOf(command, next))) return true;
  return hasErrexit(program, command) || !(command.layer.snippet || command.layer.text.startsWith("#!"));
}
