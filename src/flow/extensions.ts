import { forEachChild, type Statement, type SyntaxNode } from "unbash";
import { EXTENSIONS, type Extension } from "../knowledge/extensions.js";
import { shellGuards, testsTheShell } from "../scripts/syntax/shell-questions.js";
import type { SourceFile } from "../scripts/syntax/source-file.js";
import { type Located, ofType } from "../scripts/syntax/tree.js";
import { wordsOf } from "../scripts/syntax/words.js";
import { keptIn, memoized } from "../util/memoized.js";

// The code beyond POSIX that a statement holds.

function spellingOf(node: SyntaxNode): string {
  // What stands inside one word, as in `[ -z "$(command -v a)" ]`, must not be taken for options.
  if (node.type === "Command")
    return wordsOf(node)
      .map(({ text }) => (/\s/.test(text) ? '"" ' : `${text} `))
      .join("");
  return node.type === "Redirect" ? node.operator : "text" in node ? node.text : "";
}

const rowsByType = new Map<string, readonly Extension[]>();

function rowsFor(type: string): readonly Extension[] {
  return keptIn(rowsByType, type, () => EXTENSIONS.filter(({ types }) => types.test(type)));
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
export function unguardedExtensions(file: SourceFile, at: Located<Statement>): readonly Extension[] {
  const found = extensionsIn(at.node);
  return found.length > 0 && !testsTheShell(file, at.start) && !shellGuards(file)({ at }) ? found : [];
}

/** A few are slips, which nobody has run into yet. */
const LEAST_FOR_ANOTHER_SHELL = 10;

/** The line of the first statement beyond POSIX, in a file with so many that it can never have run in a shell without them. */
export const firstOfManyExtensions = memoized((file: SourceFile): number | undefined => {
  const found = ofType(file.extract ? [] : file.syntax.nodes, "Statement").filter(
    (at) => !at.layer.shell && unguardedExtensions(file, at).some(({ isSilent }) => !isSilent),
  );
  return found[0] && found.length >= LEAST_FOR_ANOTHER_SHELL ? file.placeAt(found[0].start).line : undefined;
});
