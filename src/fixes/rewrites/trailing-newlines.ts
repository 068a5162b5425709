import type { Command } from "unbash";
import { optionAt } from "../../flow/shell-options.js";
import { getsWhole, type Use } from "../../flow/use.js";
import { insertAt } from "../../scripts/syntax/edits.js";
import type { Program } from "../../scripts/syntax/program.js";
import type { SubstitutionSite } from "../../scripts/syntax/sites.js";
import type { Located } from "../../scripts/syntax/tree.js";
import { commandsIn, nameOf, partsOf } from "../../scripts/syntax/words.js";
import type { Candidate } from "./candidate.js";
import { appended, assignmentOf, factsIn, failsAlike } from "./capture.js";
import { areUsualCommands, isPlainVariable, mayBeExported } from "./names.js";
import { isTested, stopsOnFailure } from "./status.js";

// `v=$(command)` becomes `v=$(command && echo /) && v=${v%/}`.

/** The variable, if the command does nothing but give it the substitution's value. */
function variableSetBy({ node }: Located<Command>, { at }: SubstitutionSite): string | undefined {
  const [assignment, ...others] = node.prefix;
  if (assignment?.type !== "Assignment" || assignment.append || assignment.index || others.length > 0) return undefined;
  const parts = assignment.value.type === "Word" ? partsOf(assignment.value) : [];
  return parts.length === 1 && parts[0] === at.node ? assignment.name : undefined;
}

/** Whether what follows the command after `&&` runs only if the command did. It does not in `a || command && b`. */
function canBeFollowed({ node, parent }: Located<Command>): boolean {
  const chain = parent?.node;
  if (chain?.type !== "AndOr") return chain?.type === "Statement";
  return !chain.operators.slice(0, chain.commands.indexOf(node)).includes("||");
}

/** A function acts otherwise before `&&` under `set -e`, and `exit` leaves before the mark is written. */
function isProgram({ files }: Program, command: Command): boolean {
  const name = nameOf(command) ?? "eval";
  return !/^(exit|exec|return|eval|source|\.)$/.test(name) && !files.some(({ functions }) => functions.has(name));
}

const isKeptWhole = (use: Use) => getsWhole(use) && !use.addsNewline && use.kind !== "test" && use.kind !== "word";

/** `isExact` where the user has said that no byte may be lost. */
export function keepTrailingNewlines(
  program: Program,
  site: SubstitutionSite,
  isExact: boolean,
): Candidate | undefined {
  const [facts, command, mark] = [factsIn(program, site), assignmentOf(site.at), appended(site, "echo /", "&&")];
  const name = command && variableSetBy(command, site);
  if (!name || !mark || !canBeFollowed(command)) return undefined;
  // Before `&&`, a failure would no longer stop a script that has `set -e`. After `;`, only `set -e` can notice one.
  const errexit = isTested(command) ? "off" : optionAt(program, command, "errexit");
  const keepsFailure =
    (errexit === "off" || stopsOnFailure(program, command)) && optionAt(program, command, "errTrap") === "off";
  const reachesMark = commandsIn(site.body.node).every((inner) => isProgram(program, inner));
  return {
    region: command.node,
    edits: [
      ...(site.file ? [insertAt(site.body.node.commands[0]?.pos ?? 0, "cat ")] : []),
      ...mark,
      insertAt(command.node.end, `${errexit === "on" ? ";" : " &&"} ${name}=\${${name}%/}`),
    ],
    description: "Adds a closing mark and takes it off again, so the value keeps its trailing newlines.",
    conditions: [
      {
        holds:
          isExact &&
          facts.uses().every(isKeptWhole) &&
          isPlainVariable(program, name, command) &&
          !mayBeExported(program, name),
        risk: "the result of code that counts on the final newline being gone",
      },
      site.file
        ? failsAlike(facts)
        : { holds: reachesMark, risk: "the value, if the command leaves before the mark is written" },
      { holds: keepsFailure, risk: "whether a failure of the command is noticed" },
      areUsualCommands(program, "echo", "cat"),
    ],
  };
}
