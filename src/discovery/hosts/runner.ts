import { unique } from "../../base/lists.js";
import type { Budget } from "./budget.js";
import type { HostShell } from "./host.js";
import { fieldsOf } from "./lines.js";
import { COMMON_SHELLS, shellStartedBy, withSh } from "./shell-command.js";
import { at, listOf, stringIn, type Tree } from "./yaml-tree.js";

type System = "ubuntu" | "macos" | "unix" | "windows" | "unknown";

const BUILT_IN: ReadonlyMap<string, HostShell> = new Map([
  ["bash", { dialect: "bash", flags: ["-e", "-o", "pipefail"] }],
  ["sh", { dialect: "sh", flags: ["-e"] }],
]);
const MATRIX_VALUE = /\$\{\{ *matrix\.([\w.-]+) *\}\}/;
const POSIX =
  /(^|[;\n]) {0,99}(then|fi|done|esac)(?![\w-])|(^|\n) {0,99}(export \w+=|set -[eux]|\w+=\S|sudo |printf )|\$\{?GITHUB_|\/dev\/null/;
const POWERSHELL = /\$env:|(^|\n) {0,99}\$\w+ *= |\b(Get|Set|New|Write|Invoke|Remove|Copy|Out)-[A-Z][a-z]/;
const ON_WINDOWS = /== *'win|(?<!! ?)\b(startsWith|contains)\([\w.-]+, *'win/i;

function systemOf(labels: string): System {
  if (/windows|\bwin(\b|\d)/i.test(labels)) return "windows";
  if (/ubuntu/i.test(labels)) return "ubuntu";
  if (/macos|darwin/i.test(labels)) return "macos";
  return /linux|debian/i.test(labels) ? "unix" : "unknown";
}

/** What a job tells about the shells of its steps. A composite action is a job of which nothing is known. */
export class Runners {
  readonly #systems: readonly System[];
  readonly #hasContainer: boolean;

  constructor(
    readonly job: Tree,
    readonly workflow: Tree,
    readonly budget: Budget,
  ) {
    const runsOn = at(job, "runs-on");
    this.#systems = unique(this.#alternatives(this.#labels(runsOn)).map(systemOf));
    this.#hasContainer = at(job, "container") !== undefined && stringIn(at(job, "container")) !== "";
  }

  #labels(tree: Tree): string {
    const labels = tree instanceof Map ? [at(tree, "group"), ...listOf(at(tree, "labels"))] : listOf(tree);
    return labels.map((label) => this.#read(label)).join(" ");
  }

  #read(tree: Tree): string {
    const text = stringIn(tree) ?? "";
    this.budget.spend(text.length + 10);
    return text;
  }

  /** The text for each value of the first matrix variable in it. */
  #alternatives(text: string): string[] {
    const [reference, name] = MATRIX_VALUE.exec(text) ?? [];
    if (!reference || !name) return [text];
    const [key = "", ...inner] = name.split(".", 10);
    const matrix = at(this.job, "strategy", "matrix");
    const values = [...listOf(at(matrix, key)), ...listOf(at(matrix, "include")).map((row) => at(row, key))];
    this.budget.spend(values.length * text.length);
    const found = unique(values.map((value) => this.#labels(at(value, ...inner)))).filter(Boolean);
    return found.length > 0 ? found.map((value) => text.replace(reference, () => value)) : [text];
  }

  #named(template: string, code: string): HostShell | undefined {
    if (template.startsWith("${{")) return POSIX.test(code) ? COMMON_SHELLS : undefined;
    const words = fieldsOf(template);
    const shell = BUILT_IN.get(words.join(" ").toLowerCase()) ?? shellStartedBy(words);
    return shell && this.#withOwnSh(shell);
  }

  #withOwnSh(shell: HostShell): HostShell {
    if (this.#hasContainer) return { ...shell, isOnLinux: true };
    const isOnly = (wanted: System) => this.#systems.every((system) => system === wanted);
    return withSh(shell, isOnly("ubuntu") ? "dash" : isOnly("macos") ? "macos-sh" : "sh");
  }

  #default(step: Tree, code: string): HostShell | undefined {
    if (this.#hasContainer) return this.#withOwnSh({ dialect: "sh", flags: ["-e"] });
    const mayBe = (...systems: System[]) => this.#systems.some((system) => systems.includes(system));
    const condition = this.#read(at(step, "if"));
    const isForWindows = (ON_WINDOWS.test(condition) && !/\|\||!\(/.test(condition)) || POWERSHELL.test(code);
    if (mayBe("windows", "unknown") && isForWindows) return undefined;
    const isUnix = mayBe("ubuntu", "macos", "unix") || (mayBe("unknown") && POSIX.test(code));
    return isUnix ? { dialect: "bash", flags: ["-e"] } : undefined;
  }

  /** None where the step is in another language, and several where a matrix chooses. */
  shellsOf(step: Tree): HostShell[] {
    const code = this.#read(at(step, "run"));
    const defaults = [this.job, this.workflow].map((scope) => at(scope, "defaults", "run"));
    const template = [step, ...defaults].map((scope) => this.#read(at(scope, "shell"))).find(Boolean);
    if (!template) return [this.#default(step, code) ?? []].flat();
    return this.#alternatives(template).flatMap((each) => {
      this.budget.spend(code.length);
      return this.#named(each, code) ?? [];
    });
  }
}
