import type { AndOr, SyntaxNode, Word } from "unbash";
import type { Located } from "../scripts/syntax/tree.js";
import { isLoop, nameOf, ownCommandsIn, partsThatWrite, wordsOf } from "../scripts/syntax/words.js";
import { flatMap } from "../util/lists.js";
import { memoized } from "../util/memoized.js";
import { sureValueOf } from "./sure-value.js";
import type { Frame, Walk } from "./walk.js";

// Which parts of a compound command run, given the literal arguments of its function.

/** A part is `likely` where it runs unless a file is missing, or the command before it has failed. */
export interface Branch {
  readonly node: SyntaxNode;
  readonly chance: "sure" | "likely" | "unsure";
  /** It runs only to decide which of the others does. */
  readonly isTest?: true;
}

type Truth = boolean | undefined;
type ValueOf = (word: Word) => string | undefined;

const not = (answer: Truth) => (answer === undefined ? undefined : !answer);

const COMPARISONS: Readonly<Record<string, string>> = {
  "==": "-eq",
  "!=": "-ne",
  "<": "-lt",
  "<=": "-le",
  ">": "-gt",
  ">=": "-ge",
};

function joined(left: Truth, operator: string | undefined, right: Truth): Truth {
  const decisive = operator === "||";
  if (left === decisive || right === decisive) return decisive;
  return left === undefined ? undefined : right;
}

function matches(value: string | undefined, pattern: Word, sure: ValueOf): Truth {
  if (pattern.text === "*") return true;
  if (value === undefined) return undefined;
  if (/^[\w.*?:=,+@%/-]+$/.test(pattern.text))
    return new RegExp(
      `^${pattern.text.replace(/[.+]/g, "\\$&").replaceAll("?", ".").replace(/\*+/g, ".*")}$`,
      "s",
    ).test(value);
  const text = sure(pattern);
  return text === undefined || /[*?[(]/.test(text) ? undefined : text === value;
}

function compare(left: string | undefined, operator: string, right: string | undefined): Truth {
  if (left === undefined || right === undefined) return undefined;
  const difference = /^\d+$/.test(left) && /^\d+$/.test(right) ? Number(left) - Number(right) : undefined;
  if (/^[=!]?=$/.test(operator)) return (left === right) === (operator !== "!=");
  if (difference === undefined) return undefined;
  const answers: Readonly<Record<string, Truth>> = {
    "-eq": difference === 0,
    "-ne": difference !== 0,
    "-lt": difference < 0,
    "-le": difference <= 0,
    "-gt": difference > 0,
    "-ge": difference >= 0,
  };
  return answers[operator];
}

const isFilled = (operator: string, value: string | undefined): Truth =>
  value === undefined || !/^-[nz]$/.test(operator) ? undefined : (value !== "") === (operator === "-n");

function decideTest(words: readonly Word[], sure: ValueOf): Truth {
  const [first, second, third, more] = words;
  if (first?.text === "!") return not(decideTest(words.slice(1), sure));
  if (!first || more) return undefined;
  if (!second) return isFilled("-n", sure(first));
  return third ? compare(sure(first), second.text, sure(third)) : isFilled(first.text, sure(second));
}

/** Whether some code succeeds, where it is a test of values that are known. */
function decide(node: SyntaxNode, sure: ValueOf): Truth {
  switch (node.type) {
    case "CompoundList":
      return node.commands.length === 1 && node.commands[0] ? decide(node.commands[0].command, sure) : undefined;
    case "Pipeline": {
      const [only, ...others] = node.commands;
      const answer = only && others.length === 0 ? decide(only, sure) : undefined;
      return node.prefixes.some(({ type }) => type === "Negation") ? not(answer) : answer;
    }
    case "TestCommand":
      return decide(node.expression, sure);
    case "ArithmeticCommand": {
      const { expression } = node;
      if (expression?.type !== "ArithmeticBinary") return undefined;
      const [left, right] = [expression.left, expression.right].map((side) => {
        if (side.type !== "ArithmeticWord") return undefined;
        const part = { type: "SimpleExpansion", text: side.value, pos: side.pos, end: side.end } as const;
        return /^\$[#\d]$/.test(side.value)
          ? sure({ ...part, type: "Word", value: side.value, parts: [part] })
          : side.value;
      });
      return compare(left, COMPARISONS[expression.operator] ?? "", right);
    }
    case "TestGroup":
      return decide(node.expression, sure);
    case "TestNot":
      return node.negations.length % 2 === 1 ? not(decide(node.operand, sure)) : decide(node.operand, sure);
    case "TestLogical":
      return node.operands.map((one) => decide(one, sure)).reduce((all, one) => joined(all, node.operator, one));
    case "AndOr":
      return node.commands
        .map((one) => decide(one, sure))
        .reduce((all, one, index) => joined(all, node.operators[index - 1], one));
    case "TestUnary":
      return isFilled(node.operator, sure(node.operand));
    case "TestBinary": {
      if (!/^[=!]?=$/.test(node.operator)) return compare(sure(node.left), node.operator, sure(node.right));
      const answer = matches(sure(node.left), node.right, sure);
      return node.operator === "!=" ? not(answer) : answer;
    }
    case "Command": {
      const [name, operands] = [nameOf(node), operandsOfTest(node)];
      if (operands) return decideTest(operands, sure);
      return name === "true" || name === ":" || (name === "false" ? false : undefined);
    }
    default:
      return undefined;
  }
}

/** The one command that a list holds. */
function soleCommandIn(node: SyntaxNode): SyntaxNode {
  const [only, other] = node.type === "Statement" ? [node.command] : node.type === "CompoundList" ? node.commands : [];
  return only && !other ? soleCommandIn(only) : node;
}

/** The words between the brackets of a test. Undefined for any other command. */
function operandsOfTest(node: SyntaxNode): readonly Word[] | undefined {
  if (node.type !== "Command") return undefined;
  const name = nameOf(node);
  return name === "[" || name === "test" ? wordsOf(node).slice(1, name === "[" ? -1 : undefined) : undefined;
}

function isTestCommand(node: SyntaxNode): boolean {
  const [first = node] = node.type === "Pipeline" ? node.commands : [];
  return first.type === "TestCommand" || operandsOfTest(first) !== undefined;
}

/** Whether some code only tests that a file exists, as `[ -r "$f" ]` does. */
function findsFile(code: SyntaxNode): boolean {
  const node = soleCommandIn(code);
  const unary = node.type === "TestCommand" && node.expression.type === "TestUnary" ? node.expression : undefined;
  const operands = operandsOfTest(node);
  return /^-[defrsbcx]$/.test(unary?.operator ?? (operands?.length === 2 ? operands[0]?.text : undefined) ?? "");
}

interface Arm {
  readonly test?: SyntaxNode;
  readonly answer: Truth;
  readonly body: SyntaxNode | undefined;
}

/** The first arm whose test holds is taken. */
function armsTaken(arms: readonly Arm[]): Branch[] {
  const branches: Branch[] = [];
  let isDecided = true;
  for (const { test, answer, body } of arms) {
    if (test) branches.push({ node: test, chance: isDecided ? "sure" : "unsure", isTest: true });
    if (answer === false || !body) continue;
    const isLikely = test && findsFile(test);
    branches.push({ node: body, chance: !isDecided ? "unsure" : answer ? "sure" : isLikely ? "likely" : "unsure" });
    if (answer) break;
    isDecided = false;
  }
  return branches;
}

function chainTaken({ commands, operators }: AndOr, sure: ValueOf): Branch[] {
  const branches: Branch[] = [];
  let answer: Truth;
  for (const [index, node] of commands.entries()) {
    const [last, needs] = [branches.at(-1), operators[index - 1] === "&&"];
    if (last && answer === !needs) continue;
    const isLikely = needs && last && last.chance !== "unsure" && (findsFile(last.node) || !isTestCommand(last.node));
    const chance = !last || answer === needs ? "sure" : isLikely ? "likely" : "unsure";
    branches.push({ node, chance });
    answer = chance === "sure" ? decide(node, sure) : undefined;
  }
  return branches;
}

/** The parts of some code that can run and write to its stdout, in order. */
export function branchesOf(walk: Walk, at: Located, frame: Frame | undefined): Branch[] {
  const { node } = at;
  const sure: ValueOf = (word) => sureValueOf(walk, { word, at, frame });
  if (node.type === "AndOr") return chainTaken(node, sure);
  if (node.type === "If") {
    const arms = [node, ...node.elif].map(({ clause, then }) => ({
      test: clause,
      answer: decide(clause, sure),
      body: then,
    }));
    return armsTaken([...arms, { answer: true, body: node.else }]);
  }
  if (node.type === "Case") {
    const fallsThrough = node.items.some(({ terminator = ";;" }) => terminator !== ";;");
    const value = sure(node.word);
    const answerTo = (patterns: readonly Word[]) => {
      const answers = patterns.map((pattern) => (fallsThrough ? undefined : matches(value, pattern, sure)));
      return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
    };
    return armsTaken(node.items.map(({ pattern, body }) => ({ answer: answerTo(pattern), body })));
  }
  const test: Branch[] = node.type === "While" ? [{ node: node.clause, chance: "sure", isTest: true }] : [];
  return [
    ...test,
    ...flatMap(partsThatWrite(node), (part): Branch[] => (part ? [{ node: part, chance: "sure" }] : [])),
  ];
}

/** A function tests its arguments, and returns early, in its first few statements. */
const MOST_GUARDS = 8;

const mayLeave = memoized(({ node }: Located) =>
  ownCommandsIn(node).some((command) => /^(return|exit)$/.test(nameOf(command) ?? "")),
);

/** Whether some code leaves its function, so that nothing after it runs. */
export function leaves(walk: Walk, at: Located | undefined, frame: Frame | undefined): Truth {
  if (!at || !mayLeave(at)) return false;
  if (at.node.type === "Command") return true;
  const answers = branchesOf(walk, at, frame).map(({ node, chance }) => {
    const answer = leaves(walk, walk.locate(at, node), frame);
    return answer && (isLoop(at.node) || chance !== "sure") ? undefined : answer;
  });
  return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
}

/** Remembers an answer for some code and one call. The call's own words decide it, so it holds in any program. */
function perCall<Answer>(find: (walk: Walk, at: Located, frame: Frame) => Answer) {
  const known = memoized((_: Located) => new WeakMap<Located, Answer>());
  return (walk: Walk, at: Located, call: Frame["call"]): Answer => {
    if (!known(at).has(call)) known(at).set(call, find(walk.locally(), at, { call, outer: undefined }));
    return known(at).get(call) as Answer;
  };
}

const branchesFor = perCall(branchesOf);

/** The offset in a list at which a call has surely returned. */
const endFor = perCall((walk, list, frame) => {
  const statements = list.node.type === "CompoundList" ? list.node.commands.slice(0, MOST_GUARDS) : [];
  return statements.find((one) => leaves(walk, walk.locate(list, one), frame))?.end ?? Infinity;
});

/** Whether code in a function can run at all for one call, by the branches and the returns before it. */
export function canRun(walk: Walk, at: Located, frame: Frame | undefined): boolean {
  if (!frame || !at.scope) return true;
  for (let inner = at; inner.parent && inner.node.type !== "Function"; inner = inner.parent) {
    const { node, parent } = inner;
    const outer = parent.node.type;
    const chooser = outer === "Elif" || outer === "CaseItem" ? parent.parent : parent;
    const isArm = outer === "AndOr" || (node.type === "CompoundList" && /^(If|Elif|CaseItem)$/.test(outer));
    if (isArm && chooser && !branchesFor(walk, chooser, frame.call).some((branch) => branch.node === node))
      return false;
    const isBody = outer === "CompoundList" && parent.parent?.parent === at.scope;
    if (isBody && endFor(walk, parent, frame.call) <= node.pos) return false;
  }
  return true;
}

/** The calls for which code in a function can run. */
export function framesReaching(walk: Walk, at: Located, frames: readonly Frame[]): Frame[] {
  const reaching = frames.length > 1 ? frames.filter((frame) => canRun(walk, at, frame)) : [];
  return reaching.length > 0 ? reaching : [...frames];
}
