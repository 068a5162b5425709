import type { SyntaxNode, Word } from "unbash";
import { isTool } from "../../flow/command-line.js";
import { Walk } from "../../flow/walk.js";
import type { Program } from "../../scripts/syntax/program.js";
import type { WordSite } from "../../scripts/syntax/sites.js";
import { ancestorsOf, type Located, ofType } from "../../scripts/syntax/tree.js";
import { nameOf, patternOf, wordsOf } from "../../scripts/syntax/words.js";
import { hasNul } from "../../util/bytes.js";
import { type Reason, reasonAt } from "../grounds.js";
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

const commandAround = (at: Located) => ofType([at, ...ancestorsOf(at)], "Command")[0];

/** The commands for which an empty delimiter is a NUL, each with the option that gives it. */
const DELIMITER_OPTIONS: readonly (readonly [RegExp, RegExp])[] = [
  [/^(read|mapfile|readarray|cut)$/, /^-\w*d\0?$/],
  [/^g?tac$/, /^(-b?s|--separator=?)\0?$/],
];

const delimiterOptionOf = (node: SyntaxNode | undefined) =>
  node?.type === "Command" ? DELIMITER_OPTIONS.find(([name]) => name.test(nameOf(node) ?? ""))?.[1] : undefined;

/** Whether the word that ends at `end` is the value of an option. */
function isValueOf(option: RegExp | undefined, words: readonly Word[], end: number): boolean {
  const index = words.findIndex((word) => word.pos < end && end <= word.end);
  return words.slice(Math.max(0, index - 1), index + 1).some((word) => option?.test(patternOf(word)));
}

const isDelimiter = (command: Located | undefined, end: number): boolean =>
  command?.node.type === "Command" && isValueOf(delimiterOptionOf(command.node), wordsOf(command.node), end);

/** Whether the word that ends at `end` is in an array, and is a delimiter to each command that is given the array. */
function isDelimiterInArray(walk: Walk, { node, parent }: Located, end: number): boolean {
  if (node.type !== "ArrayValue" || parent?.node.type !== "Assignment") return false;
  const options = walk.mentionsOf(parent.node.name, parent).map(({ at }) => delimiterOptionOf(commandAround(at)?.node));
  const isValue = (option: RegExp | undefined) => isValueOf(option, node.elements, end);
  return options.length > 0 ? options.every(isValue) : DELIMITER_OPTIONS.some(([, option]) => isValue(option));
}

/** Against harm from an empty word: an unfamiliar program may take one for a NUL after its option, as `read -d` does. */
function isForUnfamiliarOption(program: Program, { at, word }: WordSite): Reason | undefined {
  const command = word === "\0" ? at.parent?.node : undefined;
  const name = command?.type === "Command" ? nameOf(command) : undefined;
  if (command?.type !== "Command" || name === undefined || isTool(name)) return undefined;
  const isOption = isValueOf(/^--?\w[\w-]*=?\0?$/, wordsOf(command), at.node.end);
  return reasonAt(program, at, isOption && `${name} may take the empty value of its option for a NUL`);
}

/** Whether it stands in a pattern of `case` that starts with other text. The value that is matched has lost its NULs too. */
const isInSignature = ({ node }: Located, end: number) =>
  node.type === "CaseItem" &&
  node.pattern.some((word) => word.pos < end && end <= word.end && /^[^*?\0]/.test(patternOf(word)));

/** `read -d $'\0'` and the like mean what they say, because an empty word stands for a NUL there. */
function isHarmlessNul(walk: Walk, { at, word }: WordSite): boolean {
  const outer = at.parent;
  if (at.node.type === "Command") return false;
  if (outer?.node.type === "Replace" || outer?.node.type === "Remove" || isDelimiter(outer, at.node.end)) return true;
  if (outer && isDelimiterInArray(walk, outer, at.node.end)) return true;
  if (outer && word === "\0" && isInSignature(outer, at.node.end)) return true;
  // A variable that was given a NUL is empty too, as after `read -n 1`.
  if (outer && word === "\0" && comparedWith(outer, at.node.text).some(isVariable)) return true;
  if (outer?.node.type !== "Assignment" || word.includes("\0", 1) || word.length > 1) return false;
  const mentions = walk.mentionsOf(outer.node.name, outer);
  return outer.node.name === "IFS" || mentions.every((mention) => isDelimiter(commandAround(mention.at), mention.end));
}

export const word: Pattern<"cut-word"> = {
  name: "nul-byte/word",
  finds: "$'\\0' in a word, which cuts the word short",
  kinds: ["cut-word"],
  claims: () => true,
  verdict({ evidence, program }) {
    if (evidence.outcomes.every(({ bytes }) => hasNul(bytes)))
      return { dismissedAs: "every shell that runs this line keeps the NUL" };
    if (isHarmlessNul(new Walk(program), evidence.site))
      return { dismissedAs: "an empty word does here what the NUL was meant to do" };
    const isVariable = evidence.site.at.node.type === "Command";
    return {
      harm: "corrupted",
      shells: "all",
      against: [isForUnfamiliarOption(program, evidence.site)],
      diagnosis: `A ${isVariable ? "variable" : "word"} cannot hold a NUL, so this one is cut short.`,
      ...holding(evidence),
      advice: isVariable
        ? "Let printf write to the pipe or the file itself."
        : "Let the command decode the escape, as in LC_ALL=C tr -d '\\000' or grep -aP '\\x00', or write it with printf '\\000'.",
    };
  },
};
