import type { Redirection } from "unbash";
import { optionAt } from "../../flow/shell-options.js";
import { dominates } from "../../flow/walk.js";
import { insertAt } from "../../scripts/syntax/edits.js";
import type { Program } from "../../scripts/syntax/program.js";
import { loopOf, type ReadSite } from "../../scripts/syntax/sites.js";
import { ancestorsOf, isPipedInto, type Located, redirectsOf } from "../../scripts/syntax/tree.js";
import { commandsIn, descriptorOf, isLoop, nameOf } from "../../scripts/syntax/words.js";
import type { Candidate } from "./candidate.js";
import * as names from "./names.js";

// `read line || [ -n "$line" ]`. At the end of its input, read empties the variable, so the loop ends. But where read
// fails in another way, as on a folder, bash leaves the variable as it was, and the loop never ends if that is not empty.

const isInput = (redirect: Redirection) => descriptorOf(redirect) === 0;

/** A pipe or a here-document can always be read. */
function readsPipe({ at, options }: ReadSite, loop: Located): boolean {
  if (options.has("u") || at.node.redirects.some(isInput)) return false;
  const whole = loop.parent?.node.type === "Redirected" ? loop.parent : loop;
  const input = redirectsOf(whole).findLast(isInput);
  if (!input) return isPipedInto(whole);
  return input.type !== "Redirect" || input.target?.parts?.[0]?.type === "ProcessSubstitution";
}

/** Whether the variable is empty each time that the loop starts. */
function startsEmpty(program: Program, name: string, loop: Located): boolean {
  const mayRunAgain = ancestorsOf(loop).some(({ node }) => isLoop(node) || node.type === "Function");
  const mayEndEarly = commandsIn(loop.node).some(
    (one) => /^(break|continue|return)$/.test(nameOf(one) ?? "") && (nameOf(one) !== "continue" || one.args.length > 0),
  );
  const leavesEmpty = (setter: Located) =>
    names.isWithin(setter, loop) ||
    (setter.node.type === "Command" && names.declarationOf(setter)?.args.some(({ text }) => text === name)) ||
    (setter.scope !== loop.scope && names.isLocalAt(program, name, setter));
  // A name in capitals may well be in the environment.
  const isOwn = /[a-z]/.test(name) && !names.hasUnseenCode(program);
  return isOwn && !(mayRunAgain && mayEndEarly) && names.settersOf(program, name).every(leavesEmpty);
}

/** Whether a failing read may leave an old value in one of these variables. */
function mayKeepValue(program: Program, site: ReadSite, tested: readonly string[], loop: Located): boolean {
  const mayLoseInput = names
    .callsOf(program, "exec")
    .some((exec) => (exec.scope || names.isWithin(exec, loop)) && exec.node.redirects.length > 0);
  return mayLoseInput || !(readsPipe(site, loop) || tested.every((name) => startsEmpty(program, name, loop)));
}

/** Whether other code may look at what the loop leaves in a variable, which until now was the unfinished line. */
function isUsedAfter(program: Program, name: string, loop: Located): boolean {
  const mayRunAgain = ancestorsOf(loop).some(({ node }) => isLoop(node) || node.type === "Function");
  const setters = names.settersOf(program, name).filter(setsSurely);
  const isSetAgain = (mention: Located) =>
    setters.some(
      (setter) =>
        setter.scope === mention.scope &&
        setter.root === mention.root &&
        (setter.node.type === "For" || setter.end <= mention.start) &&
        !(
          setter.start < loop.end &&
          loop.start < mention.start &&
          setter.scope === loop.scope &&
          setter.root === loop.root
        ) &&
        dominates(setter, mention),
    );
  const isApart = (mention: Located) =>
    mention.scope === loop.scope
      ? mention.root === loop.root && mention.start < loop.start && !mayRunAgain
      : names.isLocalAt(program, name, loop) || names.isLocalAt(program, name, mention);
  return names
    .mentionsOf(program, name)
    .some((mention) => !names.isWithin(mention, loop) && !isApart(mention) && !isSetAgain(mention));

  function setsSurely({ node }: Located): boolean {
    if (node.type === "Assignment") return node.name === name && !node.append;
    return node.type === "For" || (node.type === "Command" && nameOf(node) === "read");
  }
}

/** The variables that show whether anything was read. Each command sets `_`, and a number is never empty. */
function variablesToTest(program: Program, { variables }: ReadSite): string[] {
  const all = variables.length > 0 ? variables : ["REPLY"];
  const telling = all.filter((name) => name !== "_" && !names.hasAttributes(program, name));
  // Only a separator that is no blank, such as a comma, can leave the first field empty.
  const splitsAtBlanks = names.settersOf(program, "IFS").length === 0 && !names.hasUnseenCode(program);
  return splitsAtBlanks ? telling.slice(0, 1) : telling;
}

/** `meetsYash` where that is named, and may get a byte that it cannot decode: its `read` then fails for ever. */
export function keepLastLine(program: Program, site: ReadSite, meetsYash: boolean): Candidate | undefined {
  const { at, options, variables } = site;
  const [{ pos, end }, outer] = [at.node, at.parent?.node];
  if (outer?.type !== "Statement" && outer?.type !== "AndOr") return undefined;
  const tested = variablesToTest(program, site);
  if (tested.length === 0 || options.has("a") || !variables.every((name) => /^\w+$/.test(name))) return undefined;

  const { loop, fallback = [] } = loopOf(site) ?? {};
  const clears = loop !== undefined && mayKeepValue(program, site, tested, loop);
  const mayBeUnset = !clears && optionAt(program, at, "nounset") !== "off";
  const test = ` || [ -n "${tested.map((name) => (mayBeUnset ? `\${${name}-}` : `$${name}`)).join("")}" ]`;
  const isFirst = outer.type === "Statement" || outer.commands[0] === at.node;
  const edits = isFirst ? [insertAt(end, test)] : [insertAt(pos, "{ "), insertAt(end, `${test}; }`)];
  if (clears) edits.unshift(insertAt(pos, `${tested.map((name) => `${name}=''`).join(" ")}; `));

  const all = variables.length > 0 ? variables.filter((name) => name !== "_") : ["REPLY"];
  const opensAnew = at.node.redirects.some((redirect) => isInput(redirect) && redirect.operator !== "<&");
  const isOrdinary =
    [...options.keys()].every((letter) => "ru".includes(letter)) && fallback.length === 0 && !opensAnew;
  return {
    region: at.node,
    edits,
    description: `Also takes a last line that has no newline${clears ? ", and empties the variable first, so that a read that fails still ends the loop" : "; other lines are read as before"}.`,
    conditions: loop
      ? [
          {
            holds: isOrdinary && loop.node.type === "While" && loop.node.kind === "while",
            risk: "when the loop ends, since this read can fail before the end of its input",
          },
          {
            holds: all.every((name) => names.isPlainVariable(program, name, at)),
            risk: "whether the loop ends, if the variable is declared so that it is never empty, as with typeset -i",
          },
          {
            holds: !all.some((name) => isUsedAfter(program, name, loop)),
            risk: "what other code finds in the variable after the loop",
          },
          { holds: !meetsYash, risk: "whether the loop ends in yash, on a byte that it cannot decode" },
          names.areUsualCommands(program, "["),
        ]
      : [{ holds: false, risk: "the exit status, so that a missing file goes unnoticed if the variable has a value" }],
  };
}
