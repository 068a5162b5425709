import os from "node:os";
import path from "node:path";
import { SHELL_NAMES, type ShellRequest } from "../sandbox/shells/catalogue.js";
import { CheckError } from "../util/errors.js";
import { inWords, unique } from "../util/lists.js";
import { suggestion } from "../util/nearest.js";
import { quoted } from "../util/show.js";
import { type RuleName, SEVERITIES, type Severity } from "./rule-names.js";

/** The Action's inputs, which are also the CLI's flags. */
export const INPUT_NAMES = [
  "paths",
  "exclude",
  "shells",
  "fixtures",
  "locales",
  "config",
  "fail-on",
  "timeout",
  "jobs",
  "install",
  "sandbox",
  "execute",
  "report-file",
  "sarif-file",
  "patch-file",
  "changed-since",
  "baseline",
  "shard",
  "merge",
] as const;
export type InputName = (typeof INPUT_NAMES)[number];

/** An empty or missing input takes its default. */
export type Inputs = Partial<Record<InputName, string>>;

export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly count: number;
}

export interface Options {
  /** The folder that relative paths start from. */
  readonly cwd: string;
  readonly paths: readonly string[];
  readonly exclude: readonly string[];
  /** Empty for the default set. */
  readonly shells: readonly ShellRequest[];
  readonly fixtures: readonly string[];
  readonly locales: readonly string[];
  readonly config: string | undefined;
  readonly failOn: Severity | "never";
  readonly timeout: number;
  readonly jobs: number;
  readonly install: boolean;
  readonly sandbox: "required" | "none";
  /** Which of the repository's code may run. Undefined where the user did not say. */
  readonly execute: "all" | "tests" | "none" | undefined;
  readonly reportFile: string | undefined;
  readonly sarifFile: string | undefined;
  readonly patchFile: string | undefined;
  readonly changedSince: string | undefined;
  readonly baseline: string | undefined;
  readonly shard: Shard | undefined;
  readonly merge: readonly string[];
  /** The rules that are off for this check, whatever the config file and the directives say. */
  readonly disable: readonly RuleName[];
  /** Take no shortcut, and keep to no budget. */
  readonly exhaustive: boolean;
  /** `paths` only narrows what would be found without it, and so names nothing. */
  readonly among: boolean;
  /** Run only the test of this name, and check no script. */
  readonly test?: string | undefined;
  /** Write the safe fixes. The tests guard them, so they run even with `paths`. */
  readonly fix?: boolean;
  /** A script from stdin, which stands in for the one file in `paths`. */
  readonly stdin?: Buffer;
}

function refuse(name: InputName, value: string, expected: string, hint = ""): never {
  throw new CheckError(`Input ${name}: ${quoted(value)} is not ${expected}.${hint}`);
}

/** Splits at newlines and commas, but not at the commas of a glob's `{a,b}`. */
function splitList(value = ""): string[] {
  return (value.match(/(?:\{[^{}\n]*\}|[^,\n])+/g) ?? []).map((entry) => entry.trim()).filter(Boolean);
}

const splitNames = (value = "") => value.split(/[\s,]+/).filter(Boolean);

function choice<const Value extends string>(name: InputName, value: string, allowed: readonly Value[]): Value {
  return (
    allowed.find((entry) => entry === value.toLowerCase()) ??
    refuse(name, value, inWords(allowed, "or"), suggestion(value, allowed))
  );
}

function parseShells(value: string | undefined, cwd: string): ShellRequest[] {
  // Spaces separate names, but the path after `=` may hold one.
  const entries = splitList(value).flatMap((entry) =>
    entry.split(entry.includes("=") ? /\s+(?=[\w.+-]+(?:=|\s|$))/ : /\s+/),
  );
  if (entries.join().toLowerCase() === "all") return SHELL_NAMES.map((name) => ({ name, isOptional: true }));
  const shells = unique(entries).map((entry): ShellRequest => {
    const [, name, binary] = /^(\w[\w.+-]*)=(.+)$/.exec(entry) ?? [];
    if (name && binary) return { name, binary: path.resolve(cwd, binary) };
    const known = SHELL_NAMES.find((shell) => shell === entry.toLowerCase());
    return {
      name:
        known ??
        refuse("shells", entry, `${SHELL_NAMES.join(", ")} or name=/path/to/binary`, suggestion(entry, SHELL_NAMES)),
    };
  });
  const repeated = shells.find((shell, index) => shells.findIndex(({ name }) => name === shell.name) < index);
  return repeated ? refuse("shells", repeated.name, "a name of its own: two shells have it") : shells;
}

function parseNumber(name: InputName, value: string, form: RegExp, highest: number, expected: string): number {
  const number = form.test(value) ? Number(value) : 0;
  return number > 0 && number <= highest ? number : refuse(name, value, `${expected}, above 0 and at most ${highest}`);
}

function parseShard(value: string): Shard {
  const [index = 0, count = 0] = /^(\d{1,4}) *\/ *(\d{1,4})$/.exec(value)?.slice(1).map(Number) ?? [];
  return index >= 1 && index <= count
    ? { index, count }
    : refuse("shard", value, "a share such as 2/4, counted from 1");
}

/** Older macOS has no C.UTF-8, and on later ones the system's perl can panic on it. */
const defaultLocale = () => (process.platform === "darwin" ? "en_US.UTF-8" : "C.UTF-8");

export function parseOptions(inputs: Inputs, cwd: string): Options {
  const given = (name: InputName) => inputs[name]?.trim() || undefined;
  const locales = unique(splitNames(given("locales")));
  for (const locale of locales)
    if (!/^\w[\w.@-]*$/.test(locale)) refuse("locales", locale, "a locale's name, such as C.UTF-8");
  const [shard, changedSince] = [given("shard"), given("changed-since")];
  if (changedSince?.startsWith("-")) refuse("changed-since", changedSince, "a revision or auto");
  if (shard && given("merge"))
    throw new CheckError("The inputs shard and merge do not go together: merge runs in a job of its own.");
  const execute = given("execute");
  const fixtures = splitList(given("fixtures"));
  return {
    cwd,
    paths: splitList(given("paths")),
    exclude: splitList(given("exclude")),
    shells: parseShells(given("shells"), cwd),
    fixtures: fixtures.length > 0 ? fixtures : ["builtin"],
    locales: locales.length > 0 ? locales : [defaultLocale()],
    config: given("config"),
    failOn: choice("fail-on", given("fail-on") ?? "error", [...SEVERITIES, "never"]),
    timeout: parseNumber("timeout", given("timeout") ?? "5", /^\d*\.?\d+$/, 3600, "a number of seconds"),
    jobs: parseNumber(
      "jobs",
      given("jobs") ?? String(Math.min(os.availableParallelism(), 64)),
      /^\d+$/,
      256,
      "a whole number",
    ),
    install: choice("install", given("install") ?? "false", ["true", "false"]) === "true",
    sandbox: choice("sandbox", given("sandbox") ?? "required", ["required", "none"]),
    execute: execute === undefined ? undefined : choice("execute", execute, ["all", "tests", "none"]),
    reportFile: given("report-file"),
    sarifFile: given("sarif-file"),
    patchFile: given("patch-file"),
    changedSince,
    baseline: given("baseline"),
    shard: shard === undefined ? undefined : parseShard(shard),
    merge: splitList(given("merge")),
    disable: [],
    exhaustive: false,
    among: false,
  };
}
