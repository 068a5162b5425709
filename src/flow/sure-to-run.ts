import type { Program } from "../scripts/syntax/program.js";
import { functionOf, type Located, ofType } from "../scripts/syntax/tree.js";
import { commandsIn, nameOf, wordsOf } from "../scripts/syntax/words.js";
import { memoized } from "../util/memoized.js";

// Which code a script runs whatever its arguments are. Where scripts are not run, this stands for having seen a run get there.

const MOST_CALLS_DEEP = 4;

/** For the top level and for each function, the offset of the first command that may end it. */
const firstExits = memoized(({ main, files }: Program) => {
  const ends = (name: string | undefined, depth: number): boolean => {
    if (name === "exit") return true;
    const definition =
      depth < MOST_CALLS_DEEP && name
        ? files.find(({ functions }) => functions.has(name))?.functions.get(name)
        : undefined;
    return definition !== undefined && commandsIn(definition.node).some((inner) => ends(nameOf(inner), depth + 2));
  };
  const exits = new Map<Located | undefined, number>();
  for (const at of ofType(main.syntax.nodes, "Command")) {
    const [name, scope] = [nameOf(at.node), functionOf(at)];
    const mayEnd = () => name === "return" || (name === "exec" && wordsOf(at.node).length > 1) || ends(name, 0);
    if (!exits.has(scope) && mayEnd()) exits.set(scope, at.start);
  }
  return exits;
});

/** Whether a node runs whenever the one around it does. The body of a `while` counts, since it runs once there is input. */
function runsWithParent({ node, parent }: Located): boolean {
  const outer = parent?.node;
  if (outer?.type === "If") return outer.clause === node;
  if (outer?.type === "AndOr") return outer.commands[0] === node;
  return !/^(Case|CaseItem|Elif|For|ArithmeticFor|Select|Default)$/.test(outer?.type ?? "");
}

export function isSureToRun(program: Program, at: Located, depth = 0): boolean {
  const scope = functionOf(at);
  const isOwn = program.fileWithRoot(at.root ?? at) === program.main && !at.layer.shell && !program.main.extract;
  if (!isOwn || at.start > (firstExits(program).get(scope) ?? Infinity)) return false;
  for (let inner: Located | undefined = at; inner && inner.node !== scope?.node; inner = inner.parent)
    if (!runsWithParent(inner)) return false;
  if (!scope) return true;
  const calls = ofType(program.main.syntax.nodes, "Command").filter(
    ({ node }) => nameOf(node) === scope.node.name.text,
  );
  return depth < MOST_CALLS_DEEP && calls.slice(0, 8).some((call) => isSureToRun(program, call, depth + 1));
}
