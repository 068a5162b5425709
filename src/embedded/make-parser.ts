import { Unfit } from "../scripts/syntax/source-file.js";
import { LIMITS } from "../util/limits.js";
import { tooDeep } from "./budget.js";
import { fieldsOf, type Line, linesOf, trailing, withoutBlanks } from "./host-lines.js";
import { masked } from "./make-references.js";
import type { MappedText } from "./mapped-text.js";

/** An `if` with its `else`s. */
export interface Conditional {
  arms: number;
  /** It ends in a plain `else`, so one of its arms is taken. */
  isComplete: boolean;
}

export interface MakeBranch {
  readonly of: Conditional;
  readonly index: number;
}

export interface Assignment {
  readonly name: string;
  readonly operator: string;
  readonly value: MappedText;
  readonly line: number;
  /** The conditionals around it, the outermost first. */
  readonly arms: readonly MakeBranch[];
  /** The targets to which it is limited. */
  readonly targets: readonly string[] | undefined;
}

export interface MakeRule {
  readonly targets: readonly string[];
  readonly prerequisites: readonly string[];
  /** Each with its continuation lines, but without the tabs that start them. */
  readonly recipe: MappedText[];
}

const MODIFIERS = /^[ \t]*(?:(?:export|override|private|unexport)[ \t]+(?![ \t]|[:+?!]*=)){0,4}/;
const DIRECTIVE = /^[ \t]*(-?include|sinclude|-?load|vpath|export|unexport|undefine|override)([ \t]|$)/;

/** Outside recipes, a continuation and the blanks around it are one space. */
export function collapsed(text: MappedText): MappedText {
  if (!text.text.includes("\\\n")) return text;
  return text.decode(/(?<![ \t])[ \t]*\\\n(?:[ \t]|\\\n)*/g, () => " ");
}

function withoutComment(text: MappedText): MappedText {
  if (!text.text.includes("#")) return text;
  const mask = masked(text.text);
  const code = text.slice(0, /(?<!\\)(?:\\\\)*#/.exec(mask)?.index);
  return code.decode(/\\#/g, ({ index }) => (mask[index] === "\\" ? "#" : undefined));
}

function armsAfter(arms: readonly MakeBranch[], keyword: string, line: string): readonly MakeBranch[] {
  if (keyword.startsWith("if")) return [...arms, { of: { arms: 1, isComplete: false }, index: 0 }];
  const open = arms.at(-1)?.of;
  if (keyword === "endif" || !open) return arms.slice(0, -1);
  open.isComplete = withoutBlanks(line) === "else";
  return [...arms.slice(0, -1), { of: open, index: open.arms++ }];
}

/** Reads the structure of a makefile. Every branch of a conditional is read, as any of them may be the one. */
export class ParsedMakefile {
  readonly assignments: Assignment[] = [];
  readonly rules: MakeRule[] = [];
  /** The lines that make expands as it reads them, other than assignments. */
  readonly directives: { readonly text: MappedText; readonly line: number }[] = [];
  readonly #lines: Generator<Line, undefined>;
  /** For each open conditional, the rule that was open at its start. */
  readonly #conditionals: (MakeRule | undefined)[] = [];
  #arms: readonly MakeBranch[] = [];
  #rule: MakeRule | undefined;
  #recipePrefix = "\t";

  constructor(readonly source: MappedText) {
    this.#lines = linesOf(source);
    for (const line of this.#lines) {
      const whole = this.#continued(line);
      if (this.#rule && line.text[0] === this.#recipePrefix) this.#addToRecipe(whole.slice(1));
      else this.#read(whole, line.number);
    }
  }

  #continued(first: Line): MappedText {
    let last = first;
    while (trailing(last.text, "\\") % 2 === 1) {
      const next = this.#lines.next().value;
      if (!next) break;
      last = next;
    }
    return this.source.slice(first.start, last.end);
  }

  #addToRecipe(text: MappedText): void {
    const command = text.decode(/(?<=\n)./g, ([first]) => (first === this.#recipePrefix ? "" : undefined));
    this.#rule?.recipe.push(command);
  }

  #read(whole: MappedText, line: number): void {
    const text = withoutComment(collapsed(whole));
    if (!/[^ \t\f]/.test(text.text)) return;
    const isAssignment = this.#readAssignment(text, line);
    if (!isAssignment && this.#readConditional(text.text)) {
      this.directives.push({ text, line });
      return;
    }
    this.#rule = undefined;
    if (isAssignment || this.#readDefine(text.text, line)) return;
    const mask = masked(text.text);
    const isDirective = DIRECTIVE.test(mask);
    if (!isDirective && mask.includes(":")) {
      this.#readRule(whole, text, line);
      return;
    }
    this.directives.push({ text, line });
    // Make passes over anything in a branch that is not taken, and a reference may expand to a rule.
    if (isDirective || /\$|^@\w+@/.test(mask) || whole.text[0] === "\t" || this.#conditionals.length > 0) return;
    throw new Unfit(`line ${line} is not in the syntax of GNU make`);
  }

  #readConditional(text: string): boolean {
    const keyword = /^[ \t]*(ifn?eq|ifn?def|(?<=^)if(?= +!?\w+ *$)|else|endif)(?![^ \t(])/.exec(text)?.[1];
    if (keyword === "endif") this.#conditionals.pop();
    else if (keyword === "else") this.#rule = this.#conditionals.at(-1);
    else if (keyword && this.#conditionals.push(this.#rule) > LIMITS.nesting) throw tooDeep();
    if (keyword) this.#arms = armsAfter(this.#arms, keyword, text);
    return keyword !== undefined;
  }

  #assign(name: string, operator: string, value: MappedText, line: number, targets?: string[]): void {
    this.assignments.push({ name, operator, value, line, targets, arms: this.#arms });
    if (name === ".RECIPEPREFIX") this.#recipePrefix = value.text.match(/^[^$]/)?.[0] ?? "\t";
  }

  #readAssignment(text: MappedText, line: number, targets?: string[]): boolean {
    const start = MODIFIERS.exec(text.text)?.[0].length ?? 0;
    const match = /^([^ \t:=;]+?)[ \t]*((?::{1,3}|[+?!])?=)[ \t]*/.exec(masked(text.text).slice(start));
    const [head, name, operator] = match ?? [];
    if (!head || !name || !operator) return false;
    this.#assign(text.text.slice(start, start + name.length), operator, text.slice(start + head.length), line, targets);
    return true;
  }

  #readDefine(text: string, line: number): boolean {
    const head = /^define[ \t](.*)/.exec(text.replace(MODIFIERS, ""))?.[1];
    if (head === undefined) return false;
    const operator = /(:{1,3}|[+?!])?=$/.exec(withoutBlanks(head))?.[0] ?? "";
    const name = withoutBlanks(withoutBlanks(head).slice(0, -operator.length || undefined));
    let [start, depth] = [-1, 1];
    for (let next = this.#lines.next().value; next; next = this.#lines.next().value) {
      if (start < 0) start = next.start;
      this.#continued(next);
      const keyword = next.text[0] !== this.#recipePrefix && /^[ \t]*(define|endef)(?![^ \t#])/.exec(next.text)?.[1];
      if (keyword) depth += keyword === "define" ? 1 : -1;
      if (depth > 0) continue;
      this.#assign(name, operator || "=", collapsed(this.source.slice(start, next.start - 1)), line);
      return true;
    }
    throw new Unfit(`the define of line ${line} has no endef`);
  }

  #readRule(whole: MappedText, text: MappedText, line: number): void {
    const mask = masked(text.text);
    const colon = mask.indexOf(":");
    const targets = fieldsOf(text.text.slice(0, colon));
    if (this.#readAssignment(text.slice(colon + (mask[colon + 1] === ":" ? 2 : 1)), line, targets)) return;
    this.#rule = {
      targets,
      prerequisites: fieldsOf(
        text.text
          .slice(colon + 1)
          .split(";", 1)
          .join(),
      ),
      recipe: [],
    };
    this.rules.push(this.#rule);
    const semicolon = mask.indexOf(";");
    this.directives.push({ text: semicolon < 0 ? text : text.slice(0, semicolon), line });
    if (semicolon >= 0) this.#addToRecipe(whole.slice(masked(whole.text).indexOf(";") + 1));
  }
}
