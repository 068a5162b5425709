import type { Command } from "unbash";
import type { Source } from "../../flow/stream.js";
import { fileKey } from "../../flow/symbols.js";
import { Walk } from "../../flow/walk.js";
import type { Program } from "../../scripts/syntax/program.js";
import type { SourceFile } from "../../scripts/syntax/source-file.js";
import { functionOf, type Located, ofType } from "../../scripts/syntax/tree.js";
import { patternOf, wordsOf } from "../../scripts/syntax/words.js";
import { memoized } from "../../util/memoized.js";
import { type Reason, reasonAt } from "../grounds.js";

/** The commands that take care of a missing final newline: `tail -c 1` or `sed '$a\'`. */
export const newlineRepairsIn = memoized(({ syntax }: SourceFile) =>
  ofType(syntax.nodes, "Command").filter(({ node }) => {
    const [name = "", ...args] = wordsOf(node).map((word) => patternOf(word));
    if (/^g?sed$/.test(name)) return args.some((word) => word === "$a" || word === "$a\\");
    return (
      /^g?tail$/.test(name) &&
      args.some((word, index) => /^-\w*c1$/.test(word + (word.endsWith("c") ? args[index + 1] : "")))
    );
  }),
);

/** Against a missing newline: the script has seen to it for this file before, itself or through a function. */
export function isRepairedFirst(program: Program, { spot, at }: Source): Reason | undefined {
  const namesFile = ({ node, start, scope }: Located<Command>) =>
    spot !== undefined &&
    (start < at.start || scope !== at.scope) &&
    [...wordsOf(node), ...node.redirects.flatMap((one) => (one.type === "Redirect" && one.target) || [])].some(
      (word) => fileKey(word) === fileKey(spot.word),
    );
  const repair = program.files
    .flatMap(newlineRepairsIn)
    .flatMap((one) => [one, ...new Walk(program).callsOf(functionOf(one)?.node.name.text ?? "")])
    .find(namesFile);
  return repair && reasonAt(program, repair, "the script ends the file's last line first");
}
