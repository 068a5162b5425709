import type { SyntaxNode, Word } from "unbash";
import { Walk } from "../../flow/walk.js";
import type { WordSite } from "../../scripts/syntax/sites.js";
import { ancestorsOf, type Located, ofType, textOf } from "../../scripts/syntax/tree.js";
import { nameOf, wordsOf } from "../../scripts/syntax/words.js";
import { hasNul } from "../../util/bytes.js";
import type { Pattern } from "../pattern.js";
import { holding } from "../phrases.js";

// A word that is written with a NUL in it, as `$'\0'`, ends there. So does the value of a `printf -v`.

const isVariable = (word: Word | undefined) => /^"?\$\{?\w/.test(word?.text ?? "");

/** The words that a test or a `case` compares with the one that is spelled `text`. */
function comparedWith({ node, parent }: Located, text: string): (Word | undefined)[] {
  const other = (left: Word | undefined, operator = "", right: Word | undefined) =>
    /^[=!]?=$/.test(operator) ? [...(left?.text === text ? [right] : []), ...(right?.text === text ? [left] : [])] : [];
  if (node.type === "TestBinary") return other(node.left, node.operator, node.right);
  if (node.type === "Command" && /^(\[|test)$/.test(nameOf(node) ?? ""))
    return wordsOf(node).flatMap((word, index, words) => other(words[index - 1], word.text, words[index + 1]));
  const outer: SyntaxNode | undefined = parent?.node;
  const isPattern = node.type === "CaseItem" && node.pattern.some((word) => word.text === text);
  return isPattern && outer?.type === "Case" ? [outer.word] : [];
}

/** `read -d $'\0'` and the like mean what they say, because an empty word stands for a NUL there. */
function isHarmlessNul(walk: Walk, { at, word }: WordSite): boolean {
  const holder = at.parent;
  if (at.node.type === "Command") return false;
  const isDelimiter = (command: Located | undefined, end: number) =>
    command?.node.type === "Command" &&
    /^(read|mapfile|readarray|cut)$/.test(nameOf(command.node) ?? "") &&
    /-\w*d\s*"?(\$\{?\w+\}?|\$'[^']*')$/.test(textOf(command, { pos: command.node.pos, end }));
  if (holder?.node.type === "Replace" || holder?.node.type === "Remove" || isDelimiter(holder, at.node.end))
    return true;
  // A variable that was given a NUL is empty too, as after `read -n 1`.
  if (holder && word === "\0" && comparedWith(holder, at.node.text).some(isVariable)) return true;
  if (holder?.node.type !== "Assignment" || word.includes("\0", 1) || word.length > 1) return false;
  const mentions = walk.mentionsOf(holder.node.name, holder);
  return (
    holder.node.name === "IFS" ||
    mentions.every((mention) =>
      isDelimiter(ofType([mention.at, ...ancestorsOf(mention.at)], "Command")[0], mention.end),
    )
  );
}

export const word: Pattern<"cut-word"> = {
  name: "nul-byte/word",
  finds: "$'\\0' in a word, which cuts the word short",
  kinds: ["cut-word"],
  claims: ({ evidence, program }) =>
    !evidence.outcomes.every(({ bytes }) => hasNul(bytes)) && !isHarmlessNul(new Walk(program), evidence.site),
  verdict: ({ evidence }) => ({
    harm: "corrupted",
    shells: "all",
    diagnosis: `A ${evidence.site.at.node.type === "Command" ? "variable" : "word"} cannot hold a NUL, so this one is cut short.`,
    ...holding(evidence),
    advice:
      evidence.site.at.node.type === "Command"
        ? "Let printf write to the pipe or the file itself."
        : "Let the command decode the escape, as in tr -d '\\000' or grep -aP '\\x00', or write it with printf '\\000'.",
  }),
};
