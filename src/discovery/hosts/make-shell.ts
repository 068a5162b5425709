import type { HostShell } from "./host.js";
import { fieldsOf } from "./lines.js";
import type { Assignment } from "./make-parser.js";
import { expansionLine, type MakeVariables } from "./make-variables.js";
import { COMMON_SHELLS, flagsIn, shellStartedBy } from "./shell-command.js";

const LOOK_UP = /^\$[({]shell[ \t]+(?:which|command -v|type -[pP])[ \t]+([\w/]+)(?![\w/])[^$|]*$/;

/** Which shell make starts, by SHELL and .SHELLFLAGS. */
export class MakeShell {
  constructor(
    readonly variables: MakeVariables,
    readonly isPosix: boolean,
  ) {}

  #words(assignment: Assignment): string[] {
    this.variables.budget.spend(assignment.value.text.length + 100);
    const lookedUp = LOOK_UP.exec(assignment.value.text)?.[1];
    return fieldsOf(lookedUp ?? this.variables.expand(assignment.value, expansionLine(assignment)).text);
  }

  /** The words that a variable may hold: more than one list of them where a conditional decides. */
  #values(name: string, initial: string[], line: number, targets: readonly string[]): string[][] {
    // Make has set both variables, so `?=` does nothing.
    const earlier = this.variables.assignmentsOf(name).filter((each) => each.line < line && each.operator !== "?=");
    const specific = earlier.filter((each) => {
      this.variables.budget.spend((each.targets?.length ?? 0) * targets.length);
      return each.targets?.some((target) => targets.includes(target));
    });
    let values = [initial];
    for (const assignment of [...earlier.filter((each) => !each.targets), ...specific]) {
      const words = assignment.operator === "!=" ? ["$"] : this.#words(assignment);
      const next = assignment.operator === "+=" ? values.map((value) => [...value, ...words].slice(0, 32)) : [words];
      values = assignment.isConditional ? [...values, ...next].slice(0, 8) : next;
    }
    return values;
  }

  /** Nothing where the code is in another language. */
  at(line: number, targets: readonly string[] = []): HostShell | undefined {
    const shells = this.#values("SHELL", ["sh"], line, targets).flatMap(
      (words) => shellStartedBy(words) ?? (words.length === 0 || /[$@]/.test(words.join()) ? COMMON_SHELLS : []),
    );
    const [first] = shells;
    if (!first) return undefined;
    const shell = shells.every(({ dialect }) => dialect === first.dialect) ? first : COMMON_SHELLS;
    const [flags = []] = this.#values(".SHELLFLAGS", this.isPosix ? ["-ec"] : [], line, targets);
    return { dialect: shell.dialect, flags: [...shell.flags, ...flagsIn(flags)] };
  }
}
