import { forEachChild, type SyntaxNode, type Word } from "unbash";
import { flatMap, groupBy } from "../../util/lists.js";
import { memoized } from "../../util/memoized.js";
import type { Program } from "./program.js";
import { hasShebang, type SourceFile } from "./source-file.js";
import { functionOf, type Located, ofType } from "./tree.js";
import { isPrinting, nameOf, partsOf, patternOf, UNKNOWN, variableOf, wordsOf } from "./words.js";

// Which of a script's functions can never run. Such code is still checked, but tells nothing about the rest.

/** The words by which some code could call a function: `f`, `trap f EXIT` or `handler=f`, but not `echo f`. */
function wordsAt({ node }: Located): Word[] {
  const words: Word[] = [];
  if (node.type === "Function" || (node.type === "Command" && isPrinting(node))) return words;
  forEachChild(node, (child: SyntaxNode) => void (child.type === "Word" && words.push(child)));
  return words;
}

/** For each function, and for the top level, the names in its words. A name may have `UNKNOWN` in it, as `cmd_$1` has. */
const namesIn = memoized(({ syntax }: SourceFile) => {
  const namesAt = (at: Located) => flatMap(wordsAt(at), (word) => patternOf(word).match(/[\w:.\0-]+/g) ?? []);
  const scopes = groupBy(syntax.nodes, (at) => functionOf(at)?.node.name.text);
  return new Map([...scopes].map(([name, nodes]) => [name, new Set(flatMap(nodes, namesAt))]));
});

/** Whether a command's name can be anything that the user gives, as in `"$@"`, or in `action=$1; $action`. */
const runsItsArguments = memoized(({ syntax: { nodes } }: SourceFile): boolean => {
  const variablesIn = (word: Word | undefined) => (word ? partsOf(word).flatMap((part) => variableOf(part) ?? []) : []);
  const isArgument = (name: string) => /^([1-9@*]|OPTARG)$/.test(name);
  const given = new Set([
    ...ofType(nodes, "For").map(({ node }) => node.name.text),
    ...ofType(nodes, "Assignment").flatMap(({ node: { name, value } }) =>
      value.type === "Word" && variablesIn(value).some(isArgument) ? name : [],
    ),
  ]);
  return ofType(nodes, "Command")
    .map(({ node }) => wordsOf(node)[nameOf(node) === "eval" ? 1 : 0])
    .some(
      (word) => word && patternOf(word) === UNKNOWN && variablesIn(word).some((it) => isArgument(it) || given.has(it)),
    );
});

/** Whether anything may be called: the script is itself a library, or runs what its user names. */
const isOpenToCalls = ({ main, files, isLibraryAlone }: Program): boolean =>
  isLibraryAlone || !hasShebang(main) || files.some(runsItsArguments);

const uncalledIn = memoized((program: Program): ReadonlySet<string> => {
  const { main, files } = program;
  if (files.every(({ functions }) => functions.size === 0) || isOpenToCalls(program)) return new Set();
  const unused = new Set(files.flatMap(({ functions }) => [...functions.keys()]));
  const namesUsedBy = (scope: string | undefined) => files.flatMap((file) => [...(namesIn(file).get(scope) ?? [])]);
  const mentioned = new Set(main.syntax.errorAt === undefined ? namesUsedBy(undefined) : unused);
  for (const name of mentioned) {
    const [start = "", ...rest] = name.split(UNKNOWN);
    const end = rest.at(-1);
    const fits = (other: string) => /\w/.test(start + end) && other.startsWith(start) && other.endsWith(end ?? "");
    for (const called of end === undefined ? [name] : [...unused].filter(fits))
      if (unused.delete(called)) for (const inner of namesUsedBy(called)) mentioned.add(inner);
  }
  return unused;
});

/** Whether `at` lies in a function to which none of the script's code leads. */
export function isUncalled(program: Program, at: Located): boolean {
  const name = functionOf(at)?.node.name.text;
  return name !== undefined && uncalledIn(program).has(name);
}

/** Whether `at` lies in a function that the script can never call. A file from elsewhere that it sources may call any. */
export const isUnused = (program: Program, at: Located): boolean =>
  !program.sourcesUnseenFile && isUncalled(program, at);
