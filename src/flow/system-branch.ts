import type { CompoundList, Word } from "unbash";
import { UNTRIED_SYSTEM } from "../knowledge/systems.js";
import { ancestorsOf, type Located } from "../scripts/syntax/tree.js";
import { nameOf, wordsOf } from "../scripts/syntax/words.js";

// A script for many systems keeps the code for each in a branch, and that code meets only its own system's sh.

const systemNamedBy = (word: Word | undefined) => UNTRIED_SYSTEM.exec(word?.value ?? "")?.[1];

/** The system in a condition such as `[ "$os" = AIX ]`. */
function systemAskedBy({ commands: [only, other] }: CompoundList): string | undefined {
  const command = other ? undefined : only?.command;
  if (command?.type !== "Command" || !/^(\[|test)$/.test(nameOf(command) ?? "")) return undefined;
  const [, , operator, right, more] = wordsOf(command);
  return /^==?$/.test(operator?.text ?? "") && (more?.text ?? "]") === "]" ? systemNamedBy(right) : undefined;
}

function systemChoosing({ node, parent }: Located): string | undefined {
  if (node.type === "CaseItem") return node.pattern.every(systemNamedBy) ? systemNamedBy(node.pattern[0]) : undefined;
  const outer = parent?.node;
  return (outer?.type === "If" || outer?.type === "Elif") && outer.then === node
    ? systemAskedBy(outer.clause)
    : undefined;
}

/** The name of the system that a branch around `at` is for, if no shell of that system is ever tried. */
export const untriedSystemAt = (at: Located): string | undefined => ancestorsOf(at).map(systemChoosing).find(Boolean);
