import type { SyntaxNode } from "unbash";
import { nameOf, patternOf, UNKNOWN, wordsOf } from "../scripts/syntax/words.js";

// What one command, or a shell's own command line, does to the shell's options.

const LETTERS = { e: "errexit", u: "nounset", f: "noglob", C: "noclobber", x: "xtrace" } as const;
const SET_OPTIONS = [...Object.values(LETTERS), "pipefail"] as const;
const NAMED_OPTIONS = [...SET_OPTIONS, "lastpipe", "localoptions"] as const;

/**
 * `ownEcho` is on once the script has chosen how `echo` behaves, and `errTrap` while a trap on ERR is set.
 * `localoptions` makes a function restore the options when it returns.
 */
export type OptionName = (typeof NAMED_OPTIONS)[number] | "ownEcho" | "errTrap";
export type OptionState = "on" | "off" | "unknown";
export type OptionChange = readonly [OptionName, OptionState];

const stateFor = (isOn: boolean): OptionState => (isOn ? "on" : "off");
const ALL_UNKNOWN = SET_OPTIONS.map((name): OptionChange => [name, "unknown"]);

/** zsh ignores case and underscores, and takes `no` before any name: `setopt NO_UNSET` is `set -o nounset`. */
function changesByName(spelling: string, isOn: boolean): readonly OptionChange[] {
  if (spelling.includes(UNKNOWN)) return ALL_UNKNOWN;
  const plain = spelling.toLowerCase().replace(/[-_]/g, "");
  if (/^(no)?(xpg|bsd)echo$/.test(plain)) return [["ownEcho", "on"]];
  return NAMED_OPTIONS.flatMap((name): OptionChange[] => {
    if (plain === name) return [[name, stateFor(isOn)]];
    return plain === `no${name}` || `no${plain}` === name ? [[name, stateFor(!isOn)]] : [];
  });
}

/** Reads the arguments of `set` or of a shell, such as `-euo pipefail`, up to the first that is no option. */
export function changesByFlags(args: readonly string[]): OptionChange[] {
  const changes: OptionChange[] = [];
  const rest = [...args];
  for (let word = rest.shift(); word && word !== "--" && /^[-+]./.test(word); word = rest.shift()) {
    const isOn = word.startsWith("-");
    if (word.includes(UNKNOWN)) changes.push(...ALL_UNKNOWN);
    else if (word.startsWith("--")) changes.push(...changesByName(word, true));
    else
      for (const letter of word.slice(1)) {
        const name = Object.entries(LETTERS).find(([known]) => known === letter)?.[1];
        changes.push(...changesByName(name ?? (/o/i.test(letter) ? (rest.shift() ?? "") : ""), isOn));
      }
  }
  return changes;
}

const isFlag = (word: string) => /^[-+]/.test(word);
const hasFlag = (args: readonly string[], letter: string) => args.some((word) => isFlag(word) && word.includes(letter));

const changesByNames = (args: readonly string[], isOn: boolean) =>
  args.filter((word) => !isFlag(word)).flatMap((word) => changesByName(word, isOn));

/** With no shell named, `emulate` only reports, and with `-c` it holds only for the code that it is given. */
function changesByEmulate(args: readonly string[]): OptionChange[] {
  const shell = args.findIndex((word) => !isFlag(word));
  if (shell < 0 || args.includes("-c")) return [];
  return [
    ...(["errexit", "pipefail", "nounset", "noglob"] as const).map((name): OptionChange => [name, "off"]),
    ["ownEcho", stateFor(args[shell] !== "zsh")],
    ...changesByName(hasFlag(args.slice(0, shell), "L") ? "localoptions" : "", true),
    ...changesByFlags(args.slice(shell + 1)),
  ];
}

const COMMANDS = new Map<string | undefined, (args: readonly string[]) => OptionChange[]>([
  ["set", changesByFlags],
  ["shopt", (args) => (hasFlag(args, "s") || hasFlag(args, "u") ? changesByNames(args, hasFlag(args, "s")) : [])],
  ["setopt", (args) => [...changesByFlags(args), ...changesByNames(args, true)]],
  ["unsetopt", (args) => changesByNames(args, false)],
  ["emulate", changesByEmulate],
  ["local", (args) => (args.includes("-") ? [["localoptions", "on"]] : [])],
  ["trap", ([code, ...signals]) => (signals.includes("ERR") ? [["errTrap", stateFor(!!code && code !== "-")]] : [])],
]);

const choosesEcho = (node: SyntaxNode, command: string | undefined) =>
  node.type === "Assignment"
    ? node.name === "ECHO_STYLE" || (command === "alias" && node.name === "echo")
    : command === "alias" && node.type === "Word" && node.value.startsWith("echo=");

/** The changes that a command makes by itself, in order. Those of a function that it calls are not among them. */
export function changesBy(node: SyntaxNode): OptionChange[] {
  if (node.type !== "Command") return [];
  const name = nameOf(node);
  if ([...node.prefix, ...node.args].some((word) => choosesEcho(word, name))) return [["ownEcho", "on"]];
  const changes = COMMANDS.get(name);
  return changes ? changes(wordsOf(node).slice(1).map(patternOf)) : [];
}
