import { forEachChild, type SyntaxNode } from "unbash";
import { optionAt } from "../../flow/shell-options.js";
import type { Program } from "../../scripts/syntax/program.js";
import { ancestorsOf, type Located } from "../../scripts/syntax/tree.js";
import { nameOf, wordsOf } from "../../scripts/syntax/words.js";
import { callsOf, hasUnseenCode } from "./names.js";

// What becomes of a command's exit status.

/** A longer chain of calls is not followed. */
const MOST_CALLS = 8;

/** A condition, `&&`, `||` or `!` looks at it. */
export function isTested(command: Located): boolean {
  const [outer, list, compound] = ancestorsOf(command);
  const isClause = compound && "clause" in compound.node && compound.node.clause === list?.node;
  return outer?.node.type !== "Statement" || isClause === true;
}

/** Whether some code may look at `$?`, itself or in a function that it calls. So does `exit` with no number. */
function readsStatus(program: Program, node: SyntaxNode, entered = new Set<Located>()): boolean {
  if (node.type === "SimpleExpansion" || node.type === "ArithmeticWord" || node.type === "ParameterExpansion") {
    const name = "parameter" in node ? node.parameter : "text" in node ? node.text : node.value;
    if (/^\$?(\?|PIPESTATUS|pipestatus|status)$/.test(name)) return true;
  }
  if (node.type === "Command" && node.name) {
    const name = nameOf(node);
    if (name === undefined || /^(\.|source|eval)$/.test(name)) return true;
    if (/^(exit|return)$/.test(name) && wordsOf(node).length === 1) return true;
    for (const called of program.files.flatMap(({ functions }) => functions.get(name) ?? []))
      if (!entered.has(called) && readsStatus(program, called.node, entered.add(called))) return true;
  }
  let isRead = false;
  forEachChild(node, (child) => {
    isRead ||= readsStatus(program, child, entered);
  });
  return isRead;
}

/** The statement that runs after the one that holds a command. Undefined after the last of a list. */
function statementAfter(command: Located): SyntaxNode | undefined {
  const statement = ancestorsOf(command).find(({ node }) => node.type === "Statement");
  const list = statement?.parent?.node;
  const siblings: readonly SyntaxNode[] = list && "commands" in list ? list.commands : [];
  return statement && siblings[siblings.indexOf(statement.node) + 1];
}

/** Whether the number of a command's status may matter, and not only whether it is zero. */
export function isStatusRead(program: Program, command: Located): boolean {
  const chain = command.parent?.node.type === "AndOr" ? command.parent.node.commands : [];
  const next = [...chain.filter(({ pos }) => pos > command.node.pos), statementAfter(command)];
  return next.some((node) => node && readsStatus(program, node));
}

/** Whether anything may notice that a command has failed. The last of a list gives its status to what holds it. */
export function isStatusSeen(program: Program, command: Located): boolean {
  return (
    isTested(command) ||
    !statementAfter(command) ||
    // `wait` gives the status of a job.
    (command.parent?.node.type === "Statement" && command.parent.node.background === true) ||
    optionAt(program, command, "errexit") !== "off" ||
    optionAt(program, command, "errTrap") !== "off" ||
    hasUnseenCode(program) ||
    isStatusRead(program, command)
  );
}

/** Whether a failure of the command ends the script. `set -e` does not hold in a condition, or in what one calls. */
export function stopsOnFailure(program: Program, command: Located, depth = 0): boolean {
  const around = [command, ...ancestorsOf(command)].filter(({ scope }) => scope === command.scope);
  const isExempt = ({ node, parent }: Located) =>
    /^(AndOr|Pipeline|\w+Expansion|ProcessSubstitution)$/.test(node.type) ||
    (parent !== undefined && "clause" in parent.node && parent.node.clause === node);
  if (optionAt(program, command, "errexit") !== "on" || around.some(isExempt)) return false;
  const name = command.scope?.node.type === "Function" ? command.scope.node.name.text : undefined;
  if (name === undefined) return command.layer.snippet !== undefined || command.root === program.main.syntax.nodes[0];
  const calls = callsOf(program, name);
  return depth < MOST_CALLS && calls.length === 1 && calls.every((call) => stopsOnFailure(program, call, depth + 1));
}
