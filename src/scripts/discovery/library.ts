import type { SyntaxNode } from "unbash";
import { unique } from "../../util/lists.js";
import { shellGuards } from "../syntax/shell-questions.js";
import type { SourceFile } from "../syntax/source-file.js";
import { type Located, textOf } from "../syntax/tree.js";
import { nameOf, wordsOf } from "../syntax/words.js";
import type { Dialect } from "./shebang.js";

// The shell of a file that has no shebang, and whose name says only "sh".

/** As in `${(f)lines}` and `$+commands[git]`. */
const ZSH_EXPANSION = /^\$\{\([\w@:#%^=~.-]+\)|^\$\{?\+[a-z]\w*\[/;
const ZSH_COMMANDS = /^((setopt|unsetopt|zstyle|zmodload|compdef|bindkey) |(autoload|zle) -|print -[rPl])/;
const BASH_NODES =
  /^(TestCommand|ArithmeticCommand|ArithmeticFor|ArrayValue|HereString|ProcessSubstitution|Replace|Slice|CaseModification|Transform)$/;
const BASH_COMMANDS = /^(declare|shopt|complete|compgen|mapfile|readarray|pushd|source)$/;

function isZsh(node: SyntaxNode): boolean {
  if (node.type === "ParameterExpansion") return ZSH_EXPANSION.test(node.text);
  if (node.type === "ArithmeticCommand") return node.body.split(/[\s!&|()]+/).some((term) => ZSH_EXPANSION.test(term));
  if (node.type !== "Command") return false;
  const words = wordsOf(node).map(({ text }) => text);
  return ZSH_COMMANDS.test(`${words[0]} ${words[1]}`) || words.some((word) => ZSH_EXPANSION.test(word));
}

function isBash(at: Located): boolean {
  const { node } = at;
  if (node.type === "Function") return textOf(at).startsWith("function") || node.name.text.includes("::");
  return node.type === "Command" ? BASH_COMMANDS.test(nameOf(node) ?? "") : BASH_NODES.test(node.type);
}

/** The shell whose own syntax a file uses outside any test of which shell it runs in. */
export function dialectBySyntax(file: SourceFile): Dialect | undefined {
  const uses = (isOwn: (at: Located) => boolean) =>
    file.syntax.nodes.some((at) => at.layer.isFile && isOwn(at) && !shellGuards(file)({ at }));
  // `#compdef` on the first line is to zsh's completion what a shebang is to the kernel.
  if (file.text.startsWith("#compdef") || uses(({ node }) => isZsh(node))) return "zsh";
  return uses(isBash) ? "bash" : undefined;
}

/** The shell that the scripts which source a library run it under. If they differ, `sh` covers them all. */
export function dialectByCallers(callers: readonly Dialect[], bySyntax: Dialect | undefined): Dialect | undefined {
  const [only, ...others] = unique(callers);
  if (bySyntax === "zsh" || only === undefined) return bySyntax;
  return others.length === 0 ? only : (bySyntax ?? "sh");
}
