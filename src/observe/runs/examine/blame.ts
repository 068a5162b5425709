import { forEachChild, type Statement, type SyntaxNode } from "unbash";
import { EXTENSIONS, type Extension } from "../../../knowledge/extensions.js";
import { setupsDiffer } from "../../../rules/evidence.js";
import type { ShellSetup } from "../../../sandbox/shells/setup.js";
import type { Program } from "../../../scripts/syntax/program.js";
import { shellGuards, testsTheShell } from "../../../scripts/syntax/shell-questions.js";
import type { Place } from "../../../scripts/syntax/sites.js";
import { ofType } from "../../../scripts/syntax/tree.js";
import { wordsOf } from "../../../scripts/syntax/words.js";
import { memoized } from "../../../util/memoized.js";
import { replay } from "../../probes/replay.js";
import type { Runner } from "../runner.js";

// Which statement holds code that one of two shells lacks.

const MOST_STATEMENTS = 200;

function spellingOf(node: SyntaxNode): string {
  if (node.type === "Command")
    return wordsOf(node)
      .map(({ text }) => `${text} `)
      .join("");
  return node.type === "Redirect" ? node.operator : "text" in node ? node.text : "";
}

const rowsByType = new Map<string, readonly Extension[]>();

function rowsFor(type: string): readonly Extension[] {
  const rows = rowsByType.get(type) ?? EXTENSIONS.filter(({ types }) => types.test(type));
  rowsByType.set(type, rows);
  return rows;
}

/** Those in the statement itself, its test and its substitutions, and not in the blocks that it holds. */
export const extensionsIn = memoized((statement: Statement): readonly Extension[] => {
  const found: Extension[] = [];
  const visit = (node: SyntaxNode, outer: SyntaxNode | undefined) => {
    const isTest = outer !== undefined && "clause" in outer && outer.clause === node;
    if (node.type === "CompoundList" && !isTest) return;
    const rows = rowsFor(node.type);
    const spelling = rows.length > 0 ? spellingOf(node) : "";
    for (const row of rows) if (row.text?.test(spelling) ?? true) found.push(row);
    forEachChild(node, (child) => visit(child, node));
  };
  visit(statement, undefined);
  return found;
});

/** None where the script asks which shell runs it, or tries a feature out. */
function extensionsAt(program: Program, place: Place): readonly Extension[] {
  const file = program.fileOf(place);
  const at = ofType(file.syntax.nodes, "Statement").findLast(
    ({ start, end, layer }) => layer.isFile && start <= place.offset && place.offset < end,
  );
  const found = at ? extensionsIn(at.node) : [];
  return at && found.length > 0 && !testsTheShell(file, at.start) && !shellGuards(file)({ at }) ? found : [];
}

/**
 * The first of `suspects` that holds an extension on which the shells are measured to differ. Failing that, the first of
 * the statements `before` them with one that a shell passes over in silence, since that shows only later.
 */
export async function blamedExtension(
  { machine, program }: Runner,
  setups: readonly ShellSetup[],
  suspects: readonly (Place | undefined)[],
  before: readonly Place[],
): Promise<{ place: Place; extension: string } | undefined> {
  const at = (place: Place) => extensionsAt(program, place).map((row) => ({ place, row }));
  const candidates = [
    ...suspects.flatMap((place) => (place ? at(place) : [])),
    ...before
      .slice(0, MOST_STATEMENTS)
      .flatMap(at)
      .filter(({ row }) => row.isSilent),
  ];
  for (const { place, row } of candidates)
    if (setupsDiffer((await replay(machine, setups, row.example)).outcomes)) return { place, extension: row.name };
  return undefined;
}
