import { forEachChild, type SyntaxNode } from "unbash";
import type { Program } from "../scripts/syntax/program.js";
import { hasShebang, type SourceFile } from "../scripts/syntax/source-file.js";
import { functionOf, type Located } from "../scripts/syntax/tree.js";
import { memoized } from "../util/memoized.js";
import { filesMentioning } from "./callers.js";

// A build that makes each tool one file copies its libraries into the tools. The library is where a fault gets mended.

/** The kinds of a function's nodes and its words, in order. A build often takes out the comments and the indentation. */
const outlineOf = memoized((root: SyntaxNode): string => {
  const parts: string[] = [];
  const visit = (node: SyntaxNode) => {
    parts.push(node.type === "Word" ? node.text : node.type);
    forEachChild(node, visit);
  };
  visit(root);
  return parts.join(" ");
});

/** The path of a library of the repository that has the same function as the one around `at`, in a script. */
export function originalOf(program: Program, at: Located): string | undefined {
  const [own, file] = [functionOf(at)?.node, program.fileWithRoot(at.root ?? at)];
  if (!own || !hasShebang(file)) return undefined;
  const hasIt = (library: SourceFile) => {
    const same = hasShebang(library) || library.extract ? undefined : library.functions.get(own.name.text);
    return same !== undefined && outlineOf(same.node) === outlineOf(own);
  };
  for (const other of filesMentioning(program, own.name.text)) if (hasIt(other)) return other.path;
  return undefined;
}
