import type { Command, Redirection } from "unbash";
import { optionAt } from "../../flow/shell-options.js";
import { dominates } from "../../flow/walk.js";
import { insertAt } from "../../scripts/syntax/edits.js";
import type { Program } from "../../scripts/syntax/program.js";
import { loopOf, type ReadSite } from "../../scripts/syntax/sites.js";
import { ancestorsOf, isPipedInto, type Located, redirectsOf } from "../../scripts/syntax/tree.js";
import { commandsIn, descriptorOf, isLoop, nameOf } from "../../scripts/syntax/words.js";
import { groupBy } from "../../util/lists.js";
import type { Candidate, Condition } from "./candidate.js";
import {
  areUsualCommands,
  callsOf,
  declarationOf,
  hasAttributes,
  hasUnseenCode,
  isInSight,
  isLocalAt,
  isWithin,
  mentionsOf,
  perName,
  settersOf,
} from "./names.js";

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

const mayRunAgain = (loop: Located) => ancestorsOf(loop).some(({ node }) => isLoop(node) || node.type === "Function");

function leavesLoop(command: Command): boolean {
  const name = nameOf(command);
  return name === "break" || name === "return" || (name === "continue" && command.args.length > 0);
}

/** Whether the variable is empty each time that the loop starts. */
function startsEmpty(program: Program, name: string, loop: Located): boolean {
  const leavesEmpty = (setter: Located) =>
    isWithin(setter, loop) ||
    (setter.node.type === "Command" && declarationOf(setter)?.args.some(({ text }) => text === name)) ||
    (setter.scope !== loop.scope && isLocalAt(name, setter));
  // A name in capitals may well be in the environment.
  const isOwn = /[a-z]/.test(name) && !hasUnseenCode(program);
  const keepsLastValue = mayRunAgain(loop) && commandsIn(loop.node).some(leavesLoop);
  return isOwn && !keepsLastValue && settersOf(program, name).every(leavesEmpty);
}

/** Whether a failing read may leave an old value in one of these variables. */
function mayKeepValue(program: Program, site: ReadSite, tested: readonly string[], loop: Located): boolean {
  const mayLoseInput = callsOf(program, "exec").some(
    (exec) => (exec.scope || isWithin(exec, loop)) && exec.node.redirects.length > 0,
  );
  return mayLoseInput || !(readsPipe(site, loop) || tested.every((name) => startsEmpty(program, name, loop)));
}

/** Each expansion of a variable, with the last place in the same scope that has surely set it by then. */
const mentionsWithSetters = perName((program, name) => {
  const setsSurely = ({ node }: Located) =>
    node.type === "Assignment"
      ? node.name === name && !node.append
      : node.type === "For" || (node.type === "Command" && nameOf(node) === "read");
  const setters = groupBy(settersOf(program, name).filter(setsSurely), ({ scope, root }) => scope ?? root);
  return mentionsOf(program, name).map((mention): [Located, Located | undefined] => [
    mention,
    setters
      .get(mention.scope ?? mention.root)
      ?.findLast((setter) => (setter.node.type === "For" || setter.end <= mention.start) && dominates(setter, mention)),
  ]);
});

/** Whether other code may look at what the loop leaves in a variable, which until now was the unfinished line. */
function isUsedAfter(program: Program, name: string, loop: Located): boolean {
  const runsAgain = mayRunAgain(loop);
  return mentionsWithSetters(program, name).some(([mention, setter]) => {
    if (isWithin(mention, loop)) return false;
    if (mention.scope !== loop.scope || mention.root !== loop.root)
      return !setter && !isLocalAt(name, loop) && !isLocalAt(name, mention);
    return mention.start < loop.start ? runsAgain && !setter : !setter || setter.start < loop.end;
  });
}

/** Each command sets `_`, so that holds nothing of the line. */
const variablesOf = ({ variables }: ReadSite) =>
  variables.length > 0 ? variables.filter((name) => name !== "_") : ["REPLY"];

/** The variables that show whether anything was read. A number, for one, is never empty. */
function variablesToTest(program: Program, site: ReadSite): string[] {
  const telling = variablesOf(site).filter((name) => !hasAttributes(program, name));
  // Only a separator that is no blank, such as a comma, can leave the first field empty.
  const splitsAtBlanks = settersOf(program, "IFS").length === 0 && !hasUnseenCode(program);
  return splitsAtBlanks ? telling.slice(0, 1) : telling;
}

function conditionsOfLoop(program: Program, site: ReadSite, loop: Located): Condition[] {
  const names = variablesOf(site);
  return [
    {
      holds: [...site.options.keys()].every((letter) => "ru".includes(letter)) && loopOf(site)?.fallback.length === 0,
      risk: "when the loop ends, since this read can fail before the end of its input",
    },
    {
      holds: names.every((name) => isInSight(program, name, site.at)),
      risk: "the loop, if a sourced file, an eval or a caller that the check cannot read declares or uses the variable",
    },
    {
      holds: !names.some((name) => hasAttributes(program, name)),
      risk: "whether the loop ends, since a variable that is declared as with typeset -i is never empty",
    },
    {
      holds: !names.some((name) => isUsedAfter(program, name, loop)),
      risk: "what other code finds in the variable after the loop",
    },
    areUsualCommands(program, "["),
  ];
}

/** `meetsYash` where yash counts, and may get a byte that it cannot decode: its `read` then fails for ever. */
export function keepLastLine(program: Program, site: ReadSite, meetsYash: boolean): Candidate | undefined {
  const { at, options, variables } = site;
  const [{ pos, end }, outer] = [at.node, at.parent?.node];
  if (outer?.type !== "Statement" && outer?.type !== "AndOr") return undefined;
  const tested = variablesToTest(program, site);
  if (tested.length === 0 || options.has("a") || !variables.every((name) => /^\w+$/.test(name))) return undefined;

  const loop = loopOf(site)?.loop;
  // A read that opens its file anew would get the same unfinished line for ever.
  const opensAnew = at.node.redirects.some((redirect) => isInput(redirect) && redirect.operator !== "<&");
  if (loop?.node.type === "While" && (opensAnew || loop.node.kind === "until")) return undefined;
  const clears = loop !== undefined && mayKeepValue(program, site, tested, loop);
  const mayBeUnset = !clears && optionAt(program, at, "nounset") !== "off";
  const test = ` || [ -n "${tested.map((name) => (mayBeUnset ? `\${${name}-}` : `$${name}`)).join("")}" ]`;
  const isFirst = outer.type === "Statement" || outer.commands[0] === at.node;
  const edits = isFirst ? [insertAt(end, test)] : [insertAt(pos, "{ "), insertAt(end, `${test}; }`)];
  if (clears) edits.unshift(insertAt(pos, `${tested.map((name) => `${name}=''`).join(" ")}; `));

  return {
    region: at.node,
    edits,
    description: clears
      ? "Also takes a last line that has no newline. It empties the variable first, so that a read that fails still ends the loop."
      : "Also takes a last line that has no newline; other lines are read as before.",
    conditions: loop
      ? [
          { holds: !meetsYash, risk: "whether the loop ends in yash, on a byte that it cannot decode" },
          ...conditionsOfLoop(program, site, loop),
        ]
      : [{ holds: false, risk: "the exit status, so that a missing file goes unnoticed if the variable has a value" }],
  };
}
