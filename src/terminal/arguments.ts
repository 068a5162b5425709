import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { CheckError } from "../base/errors.js";
import { inWords } from "../base/lists.js";
import { suggestion } from "../base/nearest.js";
import { quoted } from "../bytes/show.js";
import { INPUT_NAMES, type Inputs, type Options, parseOptions } from "../options/inputs.js";

export const HELP = `Runs shell scripts under real shells with binary input, and shows where the bytes diverge.

Usage:
  nul-portability [flags] [paths…]   check these files, folders or globs (default: all scripts below here)
  nul-portability shells [flags]     measure what each shell on this machine does with odd bytes

What to run:
  --exclude GLOBS        scripts to leave out
  --shells NAMES         default: bash dash zsh ksh93 mksh yash busybox posh macos-sh; also name=/path/to/binary
  --fixtures LIST        builtin (default), names of built-in fixtures, files or globs
  --locales NAMES        default: C.UTF-8; on macOS, en_US.UTF-8
  --config FILE          default: .github/nul-portability.yml
  --changed-since REV    only the scripts that a change since REV touches
  --shard N/M            only the Nth of M shares
  --among                of the paths, check only what would be found without them
  --list                 show what would run, and run nothing

How to run it:
  --timeout SECONDS      for each run; default: 5
  --jobs N               runs at a time; default: the number of cores
  --install              install missing shells (apt or Homebrew)
  --sandbox MODE         required (default), or none: scripts then have your rights and your network
  --exhaustive           turn off every shortcut and budget, to compare the findings

Results:
  --fail-on LEVEL        error (default), warning, notice or never
  --baseline FILE        an earlier JSON report, whose findings no longer count
  --verbose              show every finding in full, and the open sites of each script
  --format FORMAT        text (default), json, gcc, checkstyle or sarif
  --report-file FILE     write the JSON report
  --sarif-file FILE      write SARIF 2.1.0
  --patch-file FILE      write the safe fixes as a patch for git apply
  --fix                  write the safe fixes in place, and report what is left
  --merge FILES          join the reports of shards, and run nothing

  --explain RULE         say what a rule finds, and what to do about it
  -h, --help             show this text
  --version              show the version

Lists are split at commas. Exit status: 0 pass, 1 findings at or above --fail-on, 2 the check could not be made.
`;

const SWITCHES = ["help", "version", "list", "exhaustive", "verbose", "among", "install", "fix"];
const VALUED = [...INPUT_NAMES.filter((name) => name !== "install"), "format", "explain"];
const LISTS = new Set(["paths", "exclude", "shells", "fixtures", "locales", "merge"]);

const FORMATS = ["text", "json", "gcc", "checkstyle", "sarif"] as const;

export type Command =
  | { readonly name: "explain"; readonly rule: string }
  | { readonly name: "help" | "version" }
  | {
      readonly name: "check" | "list" | "shells";
      readonly inputs: Inputs;
      /** The options for these inputs, or for those that the config file has filled in. */
      optionsFor(inputs: Inputs): Options;
      readonly format: (typeof FORMATS)[number];
      readonly verbose: boolean;
      readonly fix: boolean;
    };

export function parseCommand(given: readonly string[], cwd: string): Command {
  // A hook is handed the names of files as they are, even one that starts with a dash.
  const isFile = (word: string) =>
    given.includes("--among") && /^-/.test(word) && fs.existsSync(path.resolve(cwd, word));
  const argv = given.map((word) => (isFile(word) ? `./${word}` : word));
  const { tokens } = parseArgs({
    // As an input, `install` takes a value, so it may here too.
    args: argv.flatMap((word, index) =>
      argv[index - 1] === "--install" && /^(true|false)$/.test(word) ? [`--install=${word}`] : [word],
    ),
    options: {
      ...Object.fromEntries(VALUED.map((name) => [name, { type: "string" }])),
      help: { type: "boolean", short: "h" },
    },
    strict: false,
    tokens: true,
  });
  const flags = new Map<string, string>();
  for (const token of tokens.filter((token) => token.kind === "option")) {
    const { name, rawName, value = SWITCHES.includes(token.name) ? "true" : undefined } = token;
    const known = [...SWITCHES, ...VALUED];
    if (!known.includes(name))
      throw new CheckError(
        `Unknown flag ${quoted(rawName)}.${suggestion(
          rawName,
          known.map((flag) => `--${flag}`),
        )} See --help.`,
      );
    if (value === undefined || (!token.inlineValue && value.startsWith("--")))
      throw new CheckError(`The flag ${rawName} needs a value. See --help.`);
    flags.set(name, LISTS.has(name) && flags.has(name) ? `${flags.get(name)}\n${value}` : value);
  }
  if (flags.has("help") || flags.has("version")) return { name: flags.has("help") ? "help" : "version" };

  const rule = flags.get("explain");
  if (rule !== undefined) return { name: "explain", rule };
  const asked = flags.get("format") ?? "text";
  const format = FORMATS.find((one) => one === asked);
  if (!format) throw new CheckError(`Flag --format: ${quoted(asked)} is not ${inWords(FORMATS, "or")}.`);
  if (flags.has("fix") && flags.has("merge"))
    throw new CheckError("--fix needs a check of its own, and --merge runs none.");
  const words = tokens.filter((token) => token.kind === "positional").map(({ value }) => value);
  const isShells = words.length === 1 && words[0] === "shells" && !argv.includes("--");
  if ((isShells || flags.has("list")) && format !== "text" && format !== "json")
    throw new CheckError(`Flag --format: only a check has findings to show as ${format}.`);
  const optionsFor = (inputs: Inputs): Options => {
    const parsed = parseOptions(inputs, cwd);
    // Arguments are not split: the shell has done that.
    const paths = [...parsed.paths, ...(isShells ? [] : words)];
    return { ...parsed, paths, exhaustive: flags.has("exhaustive"), among: flags.has("among") };
  };
  return {
    name: isShells ? "shells" : flags.has("list") ? "list" : "check",
    inputs: Object.fromEntries(flags),
    optionsFor,
    format,
    verbose: flags.has("verbose"),
    fix: flags.get("fix") === "true",
  };
}
