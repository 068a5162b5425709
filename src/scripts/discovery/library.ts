import { unique } from "../../util/lists.js";
import { NAMES_THE_SHELL, shellGuards } from "../syntax/context.js";
import type { SourceFile } from "../syntax/source-file.js";
import { type Located, ofType, textOf } from "../syntax/tree.js";
import { nameOf } from "../syntax/words.js";
import type { Dialect } from "./shebang.js";

// The shell of a file that has no shebang, and whose name says only "sh".

const ZSH_SYNTAX =
  /\$\{\([\w@:#%^=~.-]+\)|\$\{?\+[a-z]\w*\[|^\s*(setopt|unsetopt|zstyle|zmodload|autoload -|compdef|bindkey|zle -|print -[rPl])|^#compdef/m;
const BASH_NODES =
  /^(TestCommand|ArithmeticCommand|ArithmeticFor|ArrayValue|HereString|ProcessSubstitution|Replace|Slice|CaseModification|Transform)$/;
const BASH_COMMANDS = /^(declare|shopt|complete|compgen|mapfile|readarray|pushd|source)$/;

/** The shell whose own syntax a file uses outside any test of which shell it runs in. */
export function dialectBySyntax(file: SourceFile): Dialect | undefined {
  const isGuarded = shellGuards(file);
  const code = ofType(file.syntax.nodes, "Command").filter((at) => at.layer.isFile);
  const isZsh = (at: Located) =>
    ZSH_SYNTAX.test(
      textOf(at)
        .slice(0, 200)
        .replace(/'[^']*'/g, ""),
    ) && !isGuarded({ at });
  const isParsed = file.syntax.errorAt === undefined;
  if (
    code.some(isZsh) ||
    ((!isParsed || !NAMES_THE_SHELL.test(file.text)) && ZSH_SYNTAX.test(file.text.replace(/'[^'\n]*'|<<[\s\S]*/g, "")))
  )
    return "zsh";
  const isBash = (at: Located) =>
    BASH_NODES.test(at.node.type) ||
    (at.node.type === "Function" && (textOf(at).startsWith("function") || at.node.name.text.includes("::"))) ||
    (at.node.type === "Command" && BASH_COMMANDS.test(nameOf(at.node) ?? ""));
  return file.syntax.nodes.some((at) => at.layer.isFile && isBash(at) && !isGuarded({ at })) ? "bash" : undefined;
}

/** The shell that the scripts which source a library run it under. If they differ, `sh` covers them all. */
export function dialectByCallers(callers: readonly Dialect[], bySyntax: Dialect | undefined): Dialect | undefined {
  const [only, ...others] = unique(callers);
  if (bySyntax === "zsh" || only === undefined) return bySyntax;
  return others.length === 0 ? only : (bySyntax ?? "sh");
}
