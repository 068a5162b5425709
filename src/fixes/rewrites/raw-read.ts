import { factsAt } from "../../flow/facts.js";
import { choosesEchoAt } from "../../flow/shell-options.js";
import { isConsumer, type Use } from "../../flow/use.js";
import { insertAt } from "../../scripts/syntax/edits.js";
import type { Program } from "../../scripts/syntax/program.js";
import type { ReadSite } from "../../scripts/syntax/sites.js";
import { ancestorsOf, type Located, ofType } from "../../scripts/syntax/tree.js";
import { isEchoFlags, literalOf, nameOf, ownAssignment, patternOf, wordsOf } from "../../scripts/syntax/words.js";
import type { Candidate } from "./candidate.js";
import { dialectOf, isPlainVariable, mayBeExported, mentionsOf, perName } from "./names.js";

// `IFS= read -r` lets backslashes and blanks through, to code that may never have seen any.

/** The command that has a quoted expansion among its words. */
function commandAround(mention: Located) {
  const quotes = mention.node.type === "ParameterExpansion" && !mention.node.operation ? mention.parent : mention;
  return quotes?.node.type === "DoubleQuoted" ? ofType(ancestorsOf(quotes).slice(0, 1), "Command")[0] : undefined;
}

/** Whether an expansion is a quoted argument of a `printf` or an `echo` that writes it as it is. */
function isWrittenAsIs(program: Program, mention: Located): boolean {
  const command = commandAround(mention);
  const [, first] = command ? wordsOf(command.node) : [];
  if (!command || !first) return false;
  const hasPlainEcho = (command.layer.shell ?? dialectOf(program)) === "bash" && !choosesEchoAt(program, command);
  if (nameOf(command.node) === "echo") return hasPlainEcho && (!isEchoFlags(literalOf(first)) || first.value === "-n");
  return nameOf(command.node) === "printf" && /^(?!-)([^%\0]|%[s%])*$/.test(patternOf(first));
}

/** Whether the code around an expansion may take a backslash in its value for an escape. */
function mayExpand(program: Program, mention: Located): boolean {
  const holder = [mention, ...ancestorsOf(mention)].find(({ node }) =>
    /^(Command|Assignment|TestCommand)$/.test(node.type),
  );
  if (holder?.node.type !== "Command") return holder?.node.type === "Assignment";
  const name = nameOf(holder.node) ?? "eval";
  const isFunction = program.files.some(({ functions }) => functions.has(name));
  return (
    isFunction || (/^(echo|printf?|eval|sed|[gm]?awk|ssh|su|(ba)?sh)$/.test(name) && !isWrittenAsIs(program, mention))
  );
}

/** The test in `read line || [ -n "$line" ]`. */
function isInFallback(mention: Located): boolean {
  const chain = ofType(ancestorsOf(mention), "AndOr")[0];
  const [read, test, ...others] = chain?.node.commands ?? [];
  const isTest = test?.type === "TestCommand" || (test?.type === "Command" && /^(\[|test)$/.test(nameOf(test) ?? ""));
  return (
    read?.type === "Command" &&
    nameOf(read) === "read" &&
    chain?.node.operators[0] === "||" &&
    isTest &&
    others.length === 0
  );
}

const isOnlyWritten = perName((program, name) =>
  mentionsOf(program, name).every((mention) => isInFallback(mention) || isWrittenAsIs(program, mention)),
);

const mayBeExpanded = perName((program, name) =>
  mentionsOf(program, name).some((mention) => mayExpand(program, mention)),
);

const isKept = (use: Use) =>
  !use.isChanged && !use.isCaptured && (isConsumer(use) || /^(output|file|message)$/.test(use.kind));

/** With `keepsBlanks`, the blanks at each end are data too. Those around a password are seldom meant. */
export function readRaw(program: Program, site: ReadSite, keepsBlanks: boolean): Candidate | undefined {
  const { at, options, variables } = site;
  const { name } = at.node;
  if (name?.text !== "read") return undefined;
  const own = ownAssignment(at.node, /^IFS$/);
  const separators = own ? { start: own.pos, end: own.end, text: "IFS=" } : insertAt(name.pos, "IFS= ");
  const edits = [...(keepsBlanks ? [separators] : []), ...(options.has("r") ? [] : [insertAt(name.end, " -r")])];

  const [variable = "REPLY"] = variables;
  const isOnlyCopied = isOnlyWritten(program, variable) && factsAt(program, site).uses().every(isKept);
  const splitsNothing = !own || (own.value.type === "Word" && literalOf(own.value) === "");
  return {
    region: at.node,
    edits,
    description: `Keeps backslashes${keepsBlanks ? ", and the blanks at each end" : ""}.`,
    conditions: [
      keepsBlanks
        ? {
            holds: isOnlyCopied && splitsNothing && !mayBeExported(program, variable),
            risk: "what the code does with the line, which may count on its being trimmed or having no backslash",
          }
        : {
            holds: !mayBeExpanded(program, variable),
            risk: "what a later command makes of the backslashes, which it may take for escapes",
          },
      {
        holds: isPlainVariable(program, variable, at),
        risk: "what a declaration, or code that the check cannot read, does with the value",
      },
    ],
  };
}
