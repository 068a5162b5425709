import type { Command, SyntaxNode } from "unbash";
import { interpreterOf } from "../scripts/discovery/shebang.js";
import type { Program } from "../scripts/syntax/program.js";
import type { SourceFile } from "../scripts/syntax/source-file.js";
import { type Located, ofType } from "../scripts/syntax/tree.js";
import { commandsIn, isLoop, nameOf, patternOf, wordsOf } from "../scripts/syntax/words.js";
import { flatMap } from "../util/lists.js";
import { keptIn, memoized } from "../util/memoized.js";
import { changesBy, changesByFlags, type OptionChange, type OptionName, type OptionState } from "./option-changes.js";
import { Walk } from "./walk.js";

// Which shell options are set at a place in the code. Code that cannot be seen, such as `. /etc/profile` or
// `eval "$text"`, is taken to leave them as they are.

/** What some code can leave an option as: any of these bits. Zero means that no way leads through the code. */
type Outcomes = number;
const [ON, OFF, UNCHANGED] = [1, 2, 4];
const OUTCOMES: Readonly<Record<OptionState, Outcomes>> = { on: ON, off: OFF, unknown: ON | OFF };

/** A longer chain of calls ends in "unknown". */
const MOST_DEPTH = 400;

const followedBy = (first: Outcomes, second: Outcomes) =>
  first && (second & UNCHANGED ? first | (second & ~UNCHANGED) : second);
const inOrder = (steps: readonly Outcomes[]) => steps.reduce(followedBy, UNCHANGED);
const anyOf = (ways: readonly Outcomes[]) => ways.reduce((all, way) => all | way, 0);
const perhaps = (outcomes: Outcomes) => outcomes | UNCHANGED;

/** Follows one option through one program. */
class OptionFlow {
  readonly #walk: Walk;
  readonly #effects = new Map<Located, Outcomes>();
  readonly #entries = new Map<Located, Outcomes>();
  #depth = 0;

  constructor(
    readonly program: Program,
    readonly name: OptionName,
  ) {
    this.#walk = new Walk(program);
  }

  /** A function that nothing calls has the options with which the script ends. */
  at(at: Located): Outcomes {
    const own = this.#sinceEntry(at);
    return followedBy(this.#onEntry(own.scope) || this.#atEnd(at), own.outcomes);
  }

  /** `ifRecursive` stands for an answer that is needed while it is being worked out. */
  #remembered(known: Map<Located, Outcomes>, at: Located, ifRecursive: Outcomes, find: () => Outcomes): Outcomes {
    const kept = known.get(at);
    if (kept !== undefined || this.#depth >= MOST_DEPTH) return kept ?? ON | OFF;
    known.set(at, ifRecursive);
    this.#depth++;
    const outcomes = find();
    this.#depth--;
    known.set(at, outcomes);
    return outcomes;
  }

  #after(changes: readonly OptionChange[]): Outcomes {
    const last = changes.findLast(([name]) => name === this.name);
    return last ? OUTCOMES[last[1]] : UNCHANGED;
  }

  /** What running `node`, which lies at or below `outer`, does to the option. */
  #effectOf(outer: Located, node: SyntaxNode | undefined): Outcomes {
    const at = this.#walk.locate(outer, node);
    return at ? this.#remembered(this.#effects, at, UNCHANGED, () => this.#findEffect(at)) : UNCHANGED;
  }

  #findEffect(at: Located): Outcomes {
    const { node } = at;
    const of = (inner: SyntaxNode | undefined) => this.#effectOf(at, inner);
    switch (node.type) {
      case "Command":
        return this.#effectOfCommand(at, node);
      case "Script":
      case "CompoundList":
        return inOrder(node.commands.map(of));
      case "Statement":
        return node.background ? UNCHANGED : of(node.command);
      case "Redirected":
        return of(node.command);
      case "BraceGroup":
        return of(node.body);
      case "Pipeline":
        return node.commands.length === 1 ? of(node.commands[0]) : UNCHANGED;
      case "AndOr":
        return inOrder(node.commands.map((part, index) => (index > 0 ? perhaps(of(part)) : of(part))));
      case "If":
        return [node, ...node.elif].reduceRight(
          (otherwise, arm) => followedBy(of(arm.clause), of(arm.then) | otherwise),
          of(node.else),
        );
      case "Case":
        return perhaps(anyOf(node.items.map(({ body }) => of(body))));
      case "While":
        return followedBy(perhaps(of(node.body)), of(node.clause));
      case "For":
      case "ArithmeticFor":
      case "Select":
        return perhaps(of(node.body));
      default:
        return UNCHANGED;
    }
  }

  #effectOfCommand(at: Located, node: Command): Outcomes {
    const called = this.#walk.functionNamed(nameOf(node) ?? "", at);
    if (called?.node.type === "Function") {
      const changes = commandsIn(called.node).flatMap(changesBy);
      const restores = changes.some(([name, state]) => name === "localoptions" && state === "on");
      return restores ? UNCHANGED : this.#effectOf(called, called.node.body);
    }
    if (nameOf(node) === "eval") return this.#effectOf(at, this.#walk.symbolsAt(at).strings.get(at)?.node);
    const isSourcing = /^(\.|source)$/.test(nameOf(node) ?? "");
    const targets = isSourcing ? this.program.inclusions.find((one) => one.at === at)?.targets : undefined;
    const roots = this.program.files.flatMap(({ path, syntax }) => (targets?.includes(path) && syntax.nodes[0]) || []);
    return inOrder([this.#after(changesBy(node)), ...roots.map((root) => this.#effectOf(root, root.node))]);
  }

  /** For each statement of a list, the effect of those before it. */
  readonly #prefixes = memoized((list: Located) => {
    let outcomes = UNCHANGED;
    const prefixes = new Map<SyntaxNode, Outcomes>();
    for (const statement of "commands" in list.node ? list.node.commands : []) {
      prefixes.set(statement, outcomes);
      outcomes = followedBy(outcomes, this.#effectOf(list, statement));
    }
    return prefixes;
  });

  /** What runs between the start of `outer` and the start of its part `inner`. */
  #effectBefore(inner: SyntaxNode, outer: Located): Outcomes {
    const { node } = outer;
    const of = (part: SyntaxNode) => this.#effectOf(outer, part);
    if (node.type === "Script" || node.type === "CompoundList") return this.#prefixes(outer).get(inner) ?? UNCHANGED;
    if (node.type === "AndOr") {
      const earlier = node.commands.filter(({ end }) => end <= inner.pos);
      const allRan = new Set(node.operators.slice(0, earlier.length)).size === 1;
      return inOrder(earlier.map((part, index) => (index === 0 || allRan ? of(part) : perhaps(of(part)))));
    }
    if (node.type === "If" || node.type === "Elif") {
      const arms = node.type === "If" ? [node, ...node.elif] : [node];
      return inOrder(arms.filter(({ clause }) => clause.end <= inner.pos).map(({ clause }) => of(clause)));
    }
    if (isLoop(node)) return "body" in node && inner === node.body ? of(node) : perhaps(of(node));
    // bash turns errexit off inside `$(…)`, and other shells do not.
    if (node.type === "CommandExpansion" && this.name === "errexit") return perhaps(OFF);
    return node.type === "Command" ? this.#after(node.prefix.length > 0 ? changesBy(node) : []) : UNCHANGED;
  }

  /** The function, file or string for another shell that holds `from`, and what happens between its start and `from`. */
  #sinceEntry(from: Located): { scope: Located; outcomes: Outcomes } {
    let [scope, outcomes] = [from, UNCHANGED];
    while (scope.parent && scope.node.type !== "Function" && scope.layer.shell === scope.parent.layer.shell) {
      outcomes = followedBy(this.#effectBefore(scope.node, scope.parent), outcomes);
      scope = scope.parent;
    }
    return { scope, outcomes };
  }

  #onEntry(scope: Located): Outcomes {
    return this.#remembered(this.#entries, scope, 0, () => {
      const entrances = this.#entrancesTo(scope);
      if (!entrances) return followedBy(this.#inherited(scope), this.#after(changesAtStart(this.program, scope)));
      const ways = entrances.map((at) => this.#sinceEntry(at));
      return anyOf(ways.map((way) => followedBy(this.#onEntry(way.scope), way.outcomes)));
    });
  }

  /** The commands that call a function or source a file. Undefined where a shell starts. */
  #entrancesTo(scope: Located): Located[] | undefined {
    const { node } = scope;
    if (node.type === "Function") return this.#walk.callsOf(node.name.text);
    const file = this.#walk.fileOf(scope);
    if (scope.layer.shell || file === this.program.main) return undefined;
    return this.program.inclusions.filter(({ targets }) => targets.includes(file.path)).map(({ at }) => at);
  }

  /** A file with no shebang may be sourced by a script that has set anything. */
  #inherited({ node, layer }: Located): Outcomes {
    const isScript = node.type === "Script" && node.shebang !== undefined && !this.program.isLibraryAlone;
    const isStarted = layer.shell !== undefined || isScript;
    return isStarted || this.name === "ownEcho" ? OFF : ON | OFF;
  }

  #atEnd(at: Located): Outcomes {
    const root = (at.root?.layer.snippet ? at.root : this.program.main.syntax.nodes[0]) ?? at;
    return followedBy(this.#onEntry(root), this.#effectOf(root, root.node));
  }
}

const changesByShebang = memoized(({ path, bytes }: SourceFile) =>
  changesByFlags(interpreterOf(path, bytes.subarray(0, 4096))?.flags ?? []),
);

/** The options that a shell is started with: by a shebang, by a host file, or by `sh -ec`. */
function changesAtStart({ main }: Program, { layer, parent }: Located): OptionChange[] {
  if (parent?.node.type !== "Command")
    return layer.snippet ? changesByFlags(layer.snippet.flags) : changesByShebang(main);
  const words = wordsOf(parent.node).map(patternOf);
  return changesByFlags(words.slice(words.findIndex((word) => word.split("/").at(-1) === layer.shell) + 1));
}

const flowsIn = memoized((_: Program) => new Map<OptionName, OptionFlow>());

/** Whether an option is set when the code at `at` starts to run. */
export function optionAt(program: Program, at: Located, name: OptionName): OptionState {
  const flow = keptIn(flowsIn(program), name, () => new OptionFlow(program, name));
  const outcomes = flow.at(at);
  return outcomes === ON ? "on" : outcomes === OFF ? "off" : "unknown";
}

const isEchoChoice = ([name]: OptionChange) => name === "ownEcho";

const hasEchoChoice = memoized(({ syntax }: SourceFile) =>
  flatMap(ofType(syntax.nodes, "Command"), ({ node }) => changesBy(node)).some(isEchoChoice),
);

/** This is asked for every `echo`, and nearly no script makes such a choice anywhere. */
export const mayChooseEcho = memoized(
  ({ files, main }: Program): boolean => files.some(hasEchoChoice) || changesByShebang(main).some(isEchoChoice),
);

/** Whether the script may have chosen how `echo` behaves here, as with `shopt -s xpg_echo`. A replay does not know of that. */
export function choosesEchoAt(program: Program, at: Located): boolean {
  return (at.layer.shell !== undefined || mayChooseEcho(program)) && optionAt(program, at, "ownEcho") !== "off";
}
