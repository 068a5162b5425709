import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { INPUT_NAMES, type Inputs, type Options, parseOptions } from "../config/inputs.js";
import { RULE_NAMES, type RuleName } from "../config/rule-names.js";
import { CheckError } from "../util/errors.js";
import { inWords, unique } from "../util/lists.js";
import { suggestion } from "../util/nearest.js";
import { quoted } from "../util/show.js";
import { COLOUR_CHOICES, type Display, FORMATS } from "./screen.js";
import { stdinPathOf } from "./stdin.js";

const SWITCHES = ["help", "version", "list", "exhaustive", "verbose", "quiet", "among", "install", "fix", "color"];
const VALUED = [
  ...INPUT_NAMES.filter((name) => name !== "install"),
  "format",
  "explain",
  "disable",
  "stdin-filename",
  "test",
  "input",
  "code",
];
const LISTS = new Set(["paths", "exclude", "shells", "fixtures", "locales", "merge", "disable"]);
/** The switches that take the next word for their value, if it is one of these. */
const OPTIONAL_VALUES = new Map<string | undefined, readonly string[]>([
  ["--install", ["true", "false"]],
  ["--color", COLOUR_CHOICES],
]);

export type Command =
  | { readonly name: "explain"; readonly rule: RuleName }
  | { readonly name: "help" | "version" }
  | {
      readonly name: "check" | "list" | "shells" | "code";
      /** What `-c` and `--input` give. */
      readonly code: string;
      readonly input: string | undefined;
      readonly inputs: Inputs;
      /** The options for these inputs, or for those that the config file has filled in. */
      optionsFor(inputs: Inputs): Options;
      readonly display: Display;
      /** The one path stands for a script on stdin. */
      readonly readsStdin: boolean;
    };

function readArguments(argv: readonly string[]): { flags: Map<string, string>; words: string[] } {
  const isValue = (index: number) => OPTIONAL_VALUES.get(argv[index - 1])?.includes(argv[index] ?? "");
  const { tokens } = parseArgs({
    args: argv.flatMap((word, index) =>
      isValue(index) ? [] : [isValue(index + 1) ? `${word}=${argv[index + 1]}` : word],
    ),
    options: {
      ...Object.fromEntries(VALUED.map((name) => [name, { type: "string" }])),
      code: { type: "string", short: "c" },
      help: { type: "boolean", short: "h" },
      quiet: { type: "boolean", short: "q" },
    },
    strict: false,
    tokens: true,
  });
  const known = [...SWITCHES, ...VALUED].map((name) => `--${name}`);
  const flags = new Map<string, string>();
  for (const token of tokens.filter((token) => token.kind === "option")) {
    const { name, rawName, value = name === "color" ? "always" : SWITCHES.includes(name) ? "true" : undefined } = token;
    if (!known.includes(`--${name}`))
      throw new CheckError(`Unknown flag ${quoted(rawName)}.${suggestion(rawName, known)} See --help.`);
    if (value === undefined || (!token.inlineValue && value.startsWith("--") && name !== "input"))
      throw new CheckError(
        `The flag ${rawName} needs a value. ${name === "explain" ? `The rules are ${inWords(RULE_NAMES)}` : "See --help"}.`,
      );
    flags.set(name, LISTS.has(name) && flags.has(name) ? `${flags.get(name)}\n${value}` : value);
  }
  return { flags, words: tokens.filter((token) => token.kind === "positional").map(({ value }) => value) };
}

function choice<Value extends string>(flag: string, given: string, allowed: readonly Value[]): Value {
  const value = allowed.find((one) => one === given.toLowerCase());
  if (value) return value;
  throw new CheckError(
    `Flag --${flag}: ${quoted(given)} is not ${inWords(allowed, "or")}.${suggestion(given, allowed)}`,
  );
}

/** Flags that do another job than a check of scripts, with those that would mean nothing beside them. */
const CLASHES: Readonly<Record<string, readonly string[]>> = {
  test: ["paths", "merge", "shard", "changed-since", "fix", "patch-file"],
  code: [
    ...["paths", "exclude", "config", "test", "list", "fix", "baseline", "merge", "shard", "changed-since"],
    ...["report-file", "sarif-file", "patch-file"],
  ],
};

function refuseClashes(flags: ReadonlyMap<string, string>, words: readonly string[]): void {
  if (flags.has("input") && !flags.has("code")) throw new CheckError("--input is the stdin of code that -c gives.");
  for (const [flag, others] of Object.entries(CLASHES).filter(([name]) => flags.has(name))) {
    const [shown, other] = [flag === "code" ? "-c" : `--${flag}`, others.find((name) => flags.has(name))];
    if (other) throw new CheckError(`${shown} does not go with --${other}.`);
    if (words[0] !== undefined)
      throw new CheckError(
        `${shown} takes one word and no path, so ${quoted(words[0])} is left over. Are quotes missing?`,
      );
  }
}

export function parseCommand(given: readonly string[], cwd: string): Command {
  // A hook is handed the names of files as they are, even one that starts with a dash.
  const isFile = (word: string) =>
    given.includes("--among") && /^-/.test(word) && fs.existsSync(path.resolve(cwd, word));
  const argv = given.map((word) => (isFile(word) ? `./${word}` : word));
  const { flags, words } = readArguments(argv);
  if (flags.has("help") || flags.has("version")) return { name: flags.has("help") ? "help" : "version" };

  const rule = flags.get("explain");
  // A finding's pattern, RULE/NAME, is explained with its rule.
  if (rule !== undefined) return { name: "explain", rule: choice("explain", rule.replace(/\/.*/s, ""), RULE_NAMES) };
  const display: Display = {
    format: choice("format", flags.get("format") ?? "text", FORMATS),
    colour: choice("color", flags.get("color") ?? "auto", COLOUR_CHOICES),
    verbose: flags.has("verbose"),
    quiet: flags.has("quiet"),
  };
  const disable = unique(
    (flags.get("disable")?.match(/[^\s,]+/g) ?? []).map((one) => choice("disable", one, RULE_NAMES)),
  );
  refuseClashes(flags, words);
  const needsOwnCheck = ["fix", "disable"].find((flag) => flags.has(flag));
  if (needsOwnCheck && flags.has("merge"))
    throw new CheckError(`--${needsOwnCheck} needs a check of its own, and --merge runs none.`);
  const isShells = words.length === 1 && words[0] === "shells" && !argv.includes("--");
  if ((isShells || flags.has("list") || flags.has("code")) && display.format !== "text" && display.format !== "json")
    throw new CheckError(`Flag --format: only a check has findings to show as ${display.format}.`);
  const stdinPath = stdinPathOf(flags, words, cwd);
  const optionsFor = (inputs: Inputs): Options => {
    const parsed = parseOptions(inputs, cwd);
    // Arguments are not split: the shell has done that.
    const paths = stdinPath ? [stdinPath] : [...parsed.paths, ...(isShells ? [] : words)];
    return {
      ...parsed,
      paths,
      disable,
      exhaustive: flags.has("exhaustive"),
      among: flags.has("among"),
      fix: flags.get("fix") === "true",
      test: flags.get("test"),
    };
  };
  return {
    name: isShells ? "shells" : flags.has("list") ? "list" : flags.has("code") ? "code" : "check",
    code: flags.get("code") ?? "",
    input: flags.get("input"),
    inputs: Object.fromEntries(flags),
    optionsFor,
    display,
    readsStdin: stdinPath !== undefined,
  };
}
