import { LIMITS } from "../util/limits.js";
import { groupBy } from "../util/lists.js";
import { keptIn } from "../util/memoized.js";
import { WorkBudget } from "./budget.js";
import { withoutBlanks } from "./host-lines.js";
import type { Assignment } from "./make-parser.js";
import { argumentsIn, referencesIn } from "./make-references.js";
import { MappedText, type Piece } from "./mapped-text.js";
import { unknownText } from "./unknown-text.js";

type Part = Pick<Piece, "text" | "kind">;

interface ExpansionScope {
  /** The line that make has reached. Recipes are expanded after the last one. */
  readonly line: number;
  /** The variables that are being expanded. */
  readonly within: readonly string[];
  /** `$(0)`, `$(1)` and so on, inside a `$(call …)`. */
  readonly parameters?: readonly Part[][];
}

export const AFTER_READING = Number.POSITIVE_INFINITY;
const LONGEST_VALUE = 16 * 1024;
const DEEPEST_VALUE = 20;
/** What following one reference takes from the budget, so that empty values are not free. */
const REFERENCE_COST = 40;
const AUTOMATIC: Readonly<Record<string, string>> = {
  "@": "target",
  "<": "prerequisite",
  "^": "prerequisites",
  "+": "prerequisites",
  "?": "newer",
  "|": "order_only",
  "*": "stem",
  "%": "member",
};

const known = (text: string): Part[] => [{ text, kind: "value" }];
const unknown = (name: string): Part[] => [{ text: unknownText(name), kind: "unknown" }];
const sizeOf = (parts: readonly Part[]) => parts.reduce((sum, { text }) => sum + text.length, 0);

/** The line at which make expands the value of an assignment. */
export const expansionLine = ({ operator, line }: Assignment) => (/^[:!]/.test(operator) ? line : AFTER_READING);

export class MakeVariables {
  readonly budget = new WorkBudget(8 * LIMITS.codeBytes, "bytes, once its variables are expanded");
  readonly #assignments: ReadonlyMap<string, Assignment[]>;
  readonly #values = new Map<string, Part[]>();

  constructor(assignments: readonly Assignment[]) {
    this.#assignments = groupBy(assignments, ({ name }) => name);
  }

  assignmentsOf(name: string): readonly Assignment[] {
    const assignments = this.#assignments.get(name) ?? [];
    this.budget.spend(assignments.length);
    return assignments;
  }

  /** Plainly set variables become their values, and other references unknown text. */
  expand(text: MappedText, line: number): MappedText {
    const parts: (MappedText | Piece)[] = [];
    let done = 0;
    for (const { start, end, inside } of referencesIn(text.text)) {
      this.budget.spend(REFERENCE_COST);
      parts.push(text.slice(done, start));
      done = end;
      if (inside === "$") parts.push(text.standIn(start, end, "$"));
      else {
        const value = this.#reference(inside, { line, within: [] });
        for (const part of value) parts.push(text.standIn(start, end, part.text, part.kind));
      }
    }
    return MappedText.join([...parts, text.slice(done)]);
  }

  #parts(text: string, scope: ExpansionScope): Part[] {
    this.budget.spend(text.length);
    const parts: Part[][] = [];
    let done = 0;
    for (const { start, end, inside } of referencesIn(text)) {
      parts.push(known(text.slice(done, start)), inside === "$" ? known("$") : this.#reference(inside, scope));
      done = end;
    }
    return [...parts.flat(), ...known(text.slice(done))].filter((part) => part.text !== "");
  }

  #reference(inside: string, scope: ExpansionScope): Part[] {
    const parts = this.#meaning(inside, scope);
    this.budget.spend(sizeOf(parts) + (parts.length + 1) * REFERENCE_COST);
    return parts.length > 0 ? parts : known("");
  }

  #meaning(inside: string, scope: ExpansionScope): Part[] {
    const [head, name = ""] = /^([a-z-]+)(?:[ \t]|\\\n)/.exec(inside) ?? [];
    if (inside === " " || /^(info|warning|error|eval)$/.test(name)) return [];
    if (head) return name === "call" ? this.#call(inside.slice(head.length), scope) : unknown(`make ${name}`);
    if (/^\d+$/.test(inside))
      return scope.parameters ? (scope.parameters[Number(inside)] ?? []) : unknown(`make ${inside}`);
    const automatic = /^.[DF]?(:|$)/.test(inside) && AUTOMATIC[inside.charAt(0)];
    if (automatic) return unknown(`make ${automatic} ${inside.match(/^.([DF])/)?.[1] ?? ""}`);
    if (scope.parameters) return this.#variable(inside, scope);
    const key = `${scope.line} ${inside}`;
    return keptIn(this.#values, key, () => this.#variable(inside, scope));
  }

  #call(text: string, scope: ExpansionScope): Part[] {
    if (scope.within.length >= DEEPEST_VALUE) return unknown("make call");
    const written = argumentsIn(text.replace(/\\\n[ \t]*/g, " "));
    const inner = { ...scope, within: [...scope.within, "$(call)"] };
    const parameters = written.map((argument) => this.#parts(argument, inner));
    return this.#variable(withoutBlanks(written[0] ?? ""), { ...scope, parameters });
  }

  #variable(name: string, scope: ExpansionScope): Part[] {
    const opaque = unknown(name.split(":", 1).join());
    const assignments = this.#assignments.get(name) ?? [];
    const [only] = assignments;
    if (!only || assignments.length > 1 || only.arms.length > 0 || only.targets || only.line >= scope.line)
      return opaque;
    if (!/^:*=$/.test(only.operator) || scope.within.includes(name) || scope.within.length >= DEEPEST_VALUE)
      return opaque;
    const within = [...scope.within, name];
    const parts = this.#parts(
      only.value.text,
      only.operator === "=" ? { ...scope, within } : { line: only.line, within },
    );
    // `SED := $(shell which sed)` says more by its own name.
    const isAllUnknown = parts.length === 1 && parts[0]?.text.startsWith("${make_") && parts[0].kind === "unknown";
    return isAllUnknown || sizeOf(parts) > LONGEST_VALUE ? opaque : parts;
  }
}
