import { unique } from "../util/lists.js";
import { shellOfCode, shellOfImage } from "./base-images.js";
import type { WorkBudget } from "./budget.js";
import type { HostShell } from "./host.js";
import { fieldsOf } from "./host-lines.js";
import { looksLikePosix, looksLikePowerShell } from "./language.js";
import { COMMON_SHELLS, shellStartedBy, withSh } from "./shell-command.js";
import { at, listOf, stringIn, type Tree } from "./yaml-tree.js";

type RunnerSystem = "ubuntu" | "macos" | "unix" | "windows" | "unknown";

const BUILT_IN: ReadonlyMap<string, HostShell> = new Map([
  ["bash", { dialect: "bash", flags: ["-e", "-o", "pipefail"] }],
  ["sh", { dialect: "sh", flags: ["-e"] }],
]);
const MATRIX_VALUE = /\$\{\{ *matrix\.([\w.-]+) *\}\}/;
/** Code that may ask which system it is on, and a step that gives a Mac a newer bash. */
const ASKS_FOR_SYSTEM = /RUNNER_OS|runner\.os|matrix\.|OSTYPE|BASH_VERSI|\buname\b/;
const INSTALLS_BASH = /\bbrew\b.*\b(bash|bundle)\b/;
const ON_WINDOWS = /== *'win|(?<!! ?)\b(startsWith|contains)\([\w.-]+, *'win/i;

function systemOf(labels: string): RunnerSystem {
  if (/windows|\bwin(\b|\d)/i.test(labels)) return "windows";
  if (/ubuntu/i.test(labels)) return "ubuntu";
  if (/macos|darwin|xcode|\b(mac|osx)\b/i.test(labels)) return "macos";
  return /linux|debian/i.test(labels) ? "unix" : "unknown";
}

export const stepsOf = (job: Tree): Tree[] =>
  listOf(at(job, "steps")).flatMap((step) => (at(step, "parallel") ? listOf(at(step, "parallel")) : [step]));

/** The shell that a template such as `sudo -u builder bash {0}` starts. */
function shellIn(words: readonly string[]): HostShell | undefined {
  if (/^(msys2|wsl-bash)$/.test(words[0] ?? "")) return { dialect: "bash", flags: ["-e"] };
  const start = words.slice(0, 32).findIndex((word) => shellStartedBy([word]));
  return shellStartedBy(words) ?? (start < 0 ? undefined : shellStartedBy(words.slice(start)));
}

/** What a job tells about the shells of its steps. A composite action is a job of which nothing is known. */
export class Runners {
  readonly #systems: readonly RunnerSystem[];
  /** The `sh` of each image that the job may run in. */
  readonly #containers: readonly HostShell["dialect"][];
  #installsBash: boolean | undefined;

  constructor(
    readonly job: Tree,
    readonly workflow: Tree,
    readonly budget: WorkBudget,
  ) {
    const runsOn = at(job, "runs-on");
    this.#systems = unique(this.#alternatives(this.#labels(runsOn)).map(systemOf));
    const container = at(job, "container");
    const images = container === undefined ? [] : this.#alternatives(this.#read(at(container, "image") ?? container));
    const code = () => stepsOf(job).map((step) => this.#read(at(step, "run")));
    const shells = images
      .filter(Boolean)
      .map(shellOfImage)
      .filter((shell) => shell !== "windows");
    this.#containers = unique(shells.map((shell) => (shell === "sh" ? shellOfCode(code()) : shell)));
  }

  #labels(tree: Tree): string {
    const labels =
      tree instanceof Map ? [at(tree, "image"), at(tree, "group"), ...listOf(at(tree, "labels"))] : listOf(tree);
    return labels
      .map((label) => this.#read(label))
      .filter(Boolean)
      .join(" ");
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

  #named(template: string, code: string): HostShell[] {
    if (template.startsWith("${{")) return looksLikePosix(code) ? [COMMON_SHELLS] : [];
    const words = fieldsOf(template);
    const shell = BUILT_IN.get(words.join(" ").toLowerCase()) ?? shellIn(words);
    return shell ? this.#withOwnSh(shell) : [];
  }

  #withOwnSh(shell: HostShell): HostShell[] {
    if (this.#containers.length > 0) return this.#containers.map((sh) => ({ ...withSh(shell, sh), isOnLinux: true }));
    const isOnly = (wanted: RunnerSystem) => this.#systems.every((system) => system === wanted);
    return [withSh(shell, isOnly("ubuntu") ? "dash" : isOnly("macos") ? "macos-sh" : "sh")];
  }

  #default(step: Tree, code: string): HostShell[] {
    const mayBe = (...systems: RunnerSystem[]) => this.#systems.some((system) => systems.includes(system));
    const condition = this.#read(at(step, "if"));
    const isForWindows = (ON_WINDOWS.test(condition) && !/\|\||!\(/.test(condition)) || looksLikePowerShell(code);
    if (mayBe("windows", "unknown") && isForWindows) return [];
    if (this.#containers.length > 0) return this.#withOwnSh({ dialect: "sh", flags: ["-e"] });
    return mayBe("ubuntu", "macos", "unix", "unknown") ? [{ dialect: "bash", flags: ["-e"] }] : [];
  }

  /** Whether a step is sure to meet the bash of a macOS image, on all of the job's runners or on one. */
  #meetsMacBash(step: Tree, code: string): boolean {
    if (!this.#systems.includes("macos") || this.#containers.length > 0) return false;
    this.#installsBash ??= stepsOf(this.job).some((one) =>
      INSTALLS_BASH.test(this.#read(at(one, "run")).replaceAll("\\\n", " ")),
    );
    const mayBeSpared = at(step, "if") !== undefined || ASKS_FOR_SYSTEM.test(code);
    return !this.#installsBash && (this.#systems.length === 1 || !mayBeSpared);
  }

  /** None where the step is in another language, and several where a matrix chooses. */
  shellsOf(step: Tree): HostShell[] {
    const code = this.#read(at(step, "run"));
    const defaults = [this.job, this.workflow].map((scope) => at(scope, "defaults", "run"));
    const template = [step, ...defaults].map((scope) => this.#read(at(scope, "shell"))).find(Boolean);
    const named = (each: string) => {
      this.budget.spend(code.length);
      return this.#named(each, code);
    };
    const shells = template ? this.#alternatives(template).flatMap(named) : this.#default(step, code);
    const isOwnBash = /^(\/bin\/)?bash\b/.test(template ?? "bash");
    const hasMacBash = isOwnBash && this.#meetsMacBash(step, code);
    return shells.map((shell) => (hasMacBash || shell.dialect === "macos-sh" ? { ...shell, hasMacBash: true } : shell));
  }
}
