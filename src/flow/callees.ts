import type { Command } from "unbash";
import type { SourceFile } from "../scripts/syntax/source-file.js";
import { type Located, ofType } from "../scripts/syntax/tree.js";
import { nameOf } from "../scripts/syntax/words.js";
import { memoized } from "../util/memoized.js";
import { outsideDefinitionOf } from "./callers.js";
import { isTool } from "./command-line.js";
import type { Walk } from "./walk.js";

// Which function a command calls.

export interface Callee {
  readonly definition: Located;
  /** It is in a file that the script is not known to source, so the name may mean something else. */
  readonly isGuessed: boolean;
}

/** A file that runs none of its own functions is loaded by another, whose functions it can call. */
export const isPlugin = memoized(({ syntax: { nodes }, functions }: SourceFile): boolean =>
  ofType(nodes, "Command").every(({ scope, node }) => scope || !functions.has(nameOf(node) ?? "")),
);

/** `name` is the command's, once variables are put in. */
export function calleeOf(walk: Walk, at: Located<Command>, name = nameOf(at.node) ?? ""): Callee | undefined {
  if (name === "" || at.node.name?.text === "command") return undefined;
  const own = walk.functionNamed(name, at);
  if (own) return { definition: own, isGuessed: false };
  if (at.layer.shell || !/^\w[\w:.-]*$/.test(name) || isTool(name)) return undefined;
  // A plain word is more likely a program, unless the file counts on code that it does not show.
  const isLikely =
    /[_:]/.test(name) || (at.scope !== undefined && !walk.program.isLibraryAlone && isPlugin(walk.program.main));
  const definition = isLikely ? outsideDefinitionOf(walk.program, name) : undefined;
  return definition && { definition, isGuessed: true };
}
