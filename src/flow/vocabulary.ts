import type { Program } from "../scripts/syntax/program.js";
import type { SourceFile } from "../scripts/syntax/source-file.js";
import { textOf } from "../scripts/syntax/tree.js";
import { memoized } from "../util/memoized.js";

/**
 * Returns a test for whether any command, assignment or redirection of a program holds such text. To follow a value
 * is slow, so a pattern asks this first where few scripts have the consumer that it looks for.
 */
export function anywhereHolding(text: RegExp): (program: Program) => boolean {
  const holds = memoized(
    (file: SourceFile) =>
      text.test(file.text) &&
      file.syntax.nodes.some((at) => /^(Command|Assignment|Redirect)$/.test(at.node.type) && text.test(textOf(at))),
  );
  return ({ files }) => files.some(holds);
}
