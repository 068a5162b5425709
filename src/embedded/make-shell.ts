import { groupBy } from "../util/lists.js";
import type { HostShell } from "./host.js";
import { fieldsOf } from "./host-lines.js";
import type { Assignment, MakeBranch, MakeRule } from "./make-parser.js";
import { expansionLine, type MakeVariables } from "./make-variables.js";
import { COMMON_SHELLS, flagsIn, shellStartedBy } from "./shell-command.js";

const LOOK_UP = /^\$[({]shell[ \t]+(?:which|command -v|type -[pP])[ \t]+([\w/]+)(?![\w/])[^$|]*$/;
const MOST_VALUES = 8;

/** The words that a variable may hold: more than one list of them where a conditional or a caller decides. */
export type Values = readonly (readonly string[])[];

/** What other makefiles have made of SHELL by the time that make reaches a line of this one. */
export type InheritedShell = (line: number) => Values | undefined;

export const DEFAULT_SHELL = ["/bin/sh"];

/** Whether one of these assignments is made on every way through the conditionals below `depth`. */
function coversAllArms(assignments: readonly Assignment[], depth = 0): boolean {
  const armOf = ({ arms }: Assignment): MakeBranch | undefined => arms[depth];
  return [...groupBy(assignments, (each) => armOf(each)?.of)].some(([conditional, own]) => {
    if (!conditional) return true;
    const arms = [...groupBy(own, (each) => armOf(each)?.index).values()];
    return (
      conditional.isComplete && arms.length === conditional.arms && arms.every((arm) => coversAllArms(arm, depth + 1))
    );
  });
}

function matchesTarget(pattern: string, target: string): boolean {
  const [start = "", end] = pattern.split("%");
  return end === undefined ? pattern === target : target.startsWith(start) && target.endsWith(end);
}

/** Which shell make starts, by SHELL and .SHELLFLAGS. */
export class MakeShell {
  readonly #dependents: ReadonlyMap<string, readonly { readonly targets: readonly string[] }[]>;
  readonly #isPosix: boolean;

  constructor(
    readonly variables: MakeVariables,
    rules: readonly MakeRule[],
    readonly inherited: InheritedShell = () => undefined,
  ) {
    const edges = rules.flatMap(({ targets, prerequisites }) => prerequisites.map((name) => ({ name, targets })));
    this.#dependents = groupBy(edges, ({ name }) => name);
    this.#isPosix = rules.some(({ targets }) => targets.includes(".POSIX"));
  }

  /** A variable that the user may override, as `BASH ?= bash`, is taken to keep its value. */
  #words(assignment: Assignment, depth = 0): Values {
    const { value, operator } = assignment;
    this.variables.budget.spend(value.text.length + 100);
    const alias = depth < 3 ? /^\$[({](\w+)[)}]([^$]*)$/.exec(value.text) : null;
    const others = this.variables.assignmentsOf(alias?.[1] ?? "").slice(0, MOST_VALUES);
    if (others.length > 0 && others.every((other) => other.operator !== "+="))
      return others
        .flatMap((other) => this.#words(other, depth + 1))
        .map((words) => fieldsOf(words.join(" ") + alias?.[2]));
    const lookedUp = LOOK_UP.exec(operator === "!=" ? `$(shell ${value.text})` : value.text)?.[1];
    return [
      fieldsOf(lookedUp ?? (operator === "!=" ? "$" : this.variables.expand(value, expansionLine(assignment)).text)),
    ];
  }

  /** A target's own variables also hold for its prerequisites. */
  #withDependents(targets: readonly string[]): string[] {
    const all = new Set(targets);
    for (const name of all)
      for (const dependent of this.#dependents.get(name) ?? []) {
        this.variables.budget.spend(dependent.targets.length);
        for (const target of dependent.targets) all.add(target);
      }
    return [...all];
  }

  /** The assignments that count, the strongest last. Make has set both variables, so `?=` does nothing. */
  #assignments(name: string, line: number, targets: readonly string[]): Assignment[] {
    const earlier = this.variables.assignmentsOf(name).filter((each) => each.line < line && each.operator !== "?=");
    const madeFor = (names: readonly string[]) =>
      earlier.filter((each) => {
        this.variables.budget.spend((each.targets?.length ?? 0) * names.length);
        return each.targets?.some((pattern) => names.some((target) => matchesTarget(pattern, target)));
      });
    const general = earlier.filter((each) => !each.targets);
    const own = madeFor(targets);
    const isHandedDown = own.length === 0 && general.length < earlier.length;
    return [...general, ...(isHandedDown ? madeFor(this.#withDependents(targets)) : own)];
  }

  #values(name: string, initial: Values, line: number, targets: readonly string[]): Values {
    const assignments = this.#assignments(name, line, targets);
    let values = coversAllArms(assignments.filter(({ operator }) => operator !== "+=")) ? [] : initial;
    for (const assignment of assignments) {
      const words = this.#words(assignment);
      const next =
        assignment.operator === "+=" ? values.map((value) => [...value, ...words.flat()].slice(0, 32)) : words;
      values = (assignment.arms.length > 0 ? [...values, ...next] : next).slice(0, MOST_VALUES);
    }
    return values;
  }

  /** What SHELL may hold. */
  programsAt(line: number, targets: readonly string[] = []): Values {
    return this.#values("SHELL", this.inherited(line) ?? [DEFAULT_SHELL], line, targets);
  }

  /** No shell is returned for code in another language. */
  at(line: number, targets: readonly string[] = []): HostShell | undefined {
    const shells = this.programsAt(line, targets).flatMap(
      (words) => shellStartedBy(words) ?? (words.length === 0 || /[$@]/.test(words.join()) ? COMMON_SHELLS : []),
    );
    const [first] = shells;
    if (!first) return undefined;
    const shell = shells.every(({ dialect }) => dialect === first.dialect) ? first : COMMON_SHELLS;
    const [flags = []] = this.#values(".SHELLFLAGS", [this.#isPosix ? ["-ec"] : []], line, targets);
    return { dialect: shell.dialect, flags: [...shell.flags, ...flagsIn(flags)] };
  }

  /** Whether make starts commands that need no shell by itself. */
  mayBeBypassed(line: number, targets: readonly string[] = []): boolean {
    const flags = this.#values(".SHELLFLAGS", [["-c"]], line, targets);
    return (
      this.programsAt(line, targets).every((words) => words.join() === DEFAULT_SHELL.join()) &&
      flags.every((words) => /^-e?c$/.test(words.join()))
    );
  }
}
