import type {
  AnsiCQuotedPart,
  ArithmeticCommandExpansion,
  Assignment,
  Command,
  CommandExpansionPart,
  ParsedScript,
  SyntaxNode,
  Word,
} from "unbash";
import { flatMap, groupBy } from "../../util/lists.js";
import { once } from "../../util/memoized.js";
import { ancestorsOf, functionOf, type Located, ofType, textOf } from "./tree.js";
import {
  descriptorOf,
  isFlagsOf,
  isList,
  literalOf,
  nameOf,
  patternOf,
  soleVariableIn,
  UNKNOWN,
  wordsOf,
} from "./words.js";

/** A point in a file. Line and column count from 1, the column in characters. */
export interface Place {
  readonly path: string;
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

interface SiteBase extends Place {
  /** Unique among all files, and fit for a file name. */
  readonly id: string;
}

export interface SubstitutionSite extends SiteBase {
  readonly kind: "substitution";
  readonly at: Located<CommandExpansionPart | ArithmeticCommandExpansion>;
  readonly body: Located<ParsedScript>;
  /** The `f` of `$(<f)`. */
  readonly file: Word | undefined;
}

export interface ReadSite extends SiteBase {
  readonly kind: "read";
  readonly at: Located<Command>;
  readonly command: "read" | "mapfile";
  /** By letter. The value is "" for a flag, and undefined where it is not a literal. */
  readonly options: ReadonlyMap<string, string | undefined>;
  readonly variables: readonly string[];
}

export interface WriteSite extends SiteBase {
  readonly kind: "write";
  readonly at: Located<Command>;
  readonly command: "echo" | "print" | "printf";
  /** Where a variable holds the command, as in `ECHO='echo -e'`: the words after its name. */
  readonly heldFlags?: readonly string[];
}

/** A `$'…'` with a NUL in it, or a `printf -v` that writes one. No run is needed to know its bytes, so it is only probed. */
export interface WordSite extends Place {
  readonly kind: "word";
  readonly at: Located<AnsiCQuotedPart | Command>;
  /** What it spells, roughly: only its NULs and newlines are decoded. */
  readonly word: string;
}

/** A site that holds bytes in a variable. */
export type CaptureSite = SubstitutionSite | ReadSite;

/** A place where the shell itself holds or rewrites bytes. */
export type Site = CaptureSite | WriteSite;

function fileReadBy(body: ParsedScript): Word | undefined {
  const command = body.commands.length === 1 ? body.commands[0]?.command : undefined;
  if (command?.type !== "Command" || command.name || command.prefix.length + command.suffix.length !== 1)
    return undefined;
  const [redirect] = command.redirects;
  return redirect?.operator === "<" && descriptorOf(redirect) === 0 ? redirect.target : undefined;
}

/** The key under which `read $flags v` records that it may have options that cannot be seen. */
const HIDDEN_OPTIONS = "?";

function readOptions(
  command: Command,
  valuedFlags: string,
  mayGetOptions: () => boolean,
): Pick<ReadSite, "options" | "variables"> {
  const options = new Map<string, string | undefined>();
  const words = wordsOf(command).slice(1);
  while (words[0]?.text.startsWith("-")) {
    const word = words.shift();
    const [, flags = "", valued, attached] =
      new RegExp(`^-([^${valuedFlags}]*)(?:([${valuedFlags}])(.*))?`, "s").exec(word?.text ?? "") ?? [];
    for (const flag of flags) options.set(flag, "");
    if (valued) options.set(valued, attached ? literalOf(word)?.slice(flags.length + 2) : literalOf(words.shift()));
  }
  const [first, second] = words;
  // Before a name, an expansion is more likely options than another name.
  if (first && (second ? /^"?\$/.test(first.text) : isList(first) && mayGetOptions()))
    options.set(HIDDEN_OPTIONS, undefined);
  return { options, variables: words.map((word) => word.text) };
}

/** These report on the shell that runs them, so one more subshell would change what they print. */
const asksTheShell = (body: ParsedScript) =>
  body.commands.some(({ command }) => command.type === "Command" && /^(jobs|trap|times)$/.test(nameOf(command) ?? ""));

/** The words of the `echo` that a variable holds, if the file gives it no other value. */
function echoHeldBy(name: Word, assigned: () => ReadonlyMap<string, readonly Located<Assignment>[]>) {
  const variable = name.text.startsWith("$") ? soleVariableIn(name) : undefined;
  const values = (variable ? assigned().get(variable) : undefined)?.map(
    ({ node }) => node.value.type === "Word" && !node.append && literalOf(node.value),
  );
  const [first] = values ?? [];
  const words = first && values?.every((value) => value === first) ? first.trim().split(/\s+/) : [];
  return words[0] === "echo" ? words : undefined;
}

/** Whether a `print` writes its words to stdout, and not to a variable, the history or a prompt. */
function printsLikeEcho(command: Command): boolean {
  const words = wordsOf(command).slice(1).map(patternOf);
  const first = words.findIndex((word) => word === "--" || word === "-" || !isFlagsOf("print", word));
  return !/^-\w/.test(words[first] ?? "");
}

/** `shell` is the file's shebang, or else its extension. Only zsh and the Korn shells have `print`. */
export function findSites(nodes: readonly Located[], baseAt: (offset: number) => SiteBase, shell = ""): Site[] {
  const assigned = once(() => groupBy(ofType(nodes, "Assignment"), ({ node }) => node.name));
  const calls = once(() => groupBy(ofType(nodes, "Command"), ({ node }) => nameOf(node)));
  const mayGetOptions = (at: Located) =>
    calls()
      .get(functionOf(at)?.node.name.text ?? "")
      ?.some(({ node }) => wordsOf(node).some((word) => isList(word) || /^-\w*[dnN]/.test(word.text))) ?? true;
  return flatMap(nodes, (located): Site[] => {
    const { node, parent } = located;
    if (node.type === "Script" && parent) {
      const outer = parent.node;
      if (outer.type !== "CommandExpansion" && outer.type !== "ArithmeticCommandExpansion") return [];
      if (node.commands.length === 0 || node.errors || asksTheShell(node)) return [];
      const at = { ...parent, node: outer };
      return [{ ...baseAt(at.start), kind: "substitution", at, body: { ...located, node }, file: fileReadBy(node) }];
    }
    if (node.type !== "Command") return [];
    const name = nameOf(node);
    const [first, second] = wordsOf(node);
    const held = first && name === undefined ? echoHeldBy(first, assigned) : undefined;
    if (!first || !(held || /^(read|mapfile|readarray|echo|printf?)$/.test(name ?? ""))) return [];
    const base = { ...baseAt(located.layer.start(first.pos)), at: { ...located, node } };
    if (held) return [{ ...base, kind: "write", command: "echo", heldFlags: held.slice(1) }];
    if (name === "print") {
      const isBuiltIn = /\b(z|m?k)sh(\b|\d)/.test(located.layer.shell ?? shell);
      return isBuiltIn && printsLikeEcho(node) ? [{ ...base, kind: "write", command: name }] : [];
    }
    const optionsWith = (valued: string) => readOptions(node, valued, () => mayGetOptions(located));
    if (name === "read") return [{ ...base, kind: "read", command: name, ...optionsWith("adinNptu") }];
    if (name !== "echo" && name !== "printf")
      return [{ ...base, kind: "read", command: "mapfile", ...optionsWith("dnOsuCc") }];
    return name === "printf" && second?.text.startsWith("-v") ? [] : [{ ...base, kind: "write", command: name }];
  });
}

/** Whether the site uses `read -d` or `$(<f)`, which some shells lack. */
export function usesExtension(site: Site): boolean {
  return site.kind === "read"
    ? site.command === "read" && site.options.has("d")
    : site.kind === "substitution" && site.file !== undefined;
}

/** No option gives it a delimiter or a count of its own. */
export const stopsAtNewline = ({ options }: ReadSite): boolean =>
  !["d", "n", "N", HIDDEN_OPTIONS].some((flag) => options.has(flag));

/** Whether the read may split at NULs, as with `-d ''`, so that none gets into the value. */
export const splitsAtNul = ({ options }: ReadSite): boolean =>
  options.has(HIDDEN_OPTIONS) || (options.has("d") && !options.get("d"));

function withNulsDecoded(text: string): string {
  const decoded = (found: string) => (found === "\\n" ? "\n" : /^\\(0|[xuU]0+$|c@)/.test(found) ? "\0" : found);
  return text.replace(/\\(0{1,3}(?![0-7])|x00|u0000|U00000000|[xu]0+(?![\da-f])|c@|[^0])/gis, decoded);
}

/** The format and the values of a `printf -v`, with "1" for what is not known. */
export function formattedBy(command: Command): string[] {
  const words =
    nameOf(command) === "printf" ? wordsOf(command).map((word) => patternOf(word).replaceAll(UNKNOWN, "1")) : [];
  if (!words[1]?.startsWith("-v")) return [];
  const rest = words.slice(words[1] === "-v" ? 3 : 2);
  return rest.slice(rest[0] === "--" ? 1 : 0);
}

export function findNulWords(nodes: readonly Located[], placeAt: (offset: number) => Place): WordSite[] {
  const spelled = (node: AnsiCQuotedPart | Command) => {
    if (node.type === "AnsiCQuoted") return node.text.slice(2, -1);
    const [format = "", ...values] = formattedBy(node);
    return format.includes("%b") ? [format, ...values].join(" ") : format;
  };
  const formatters = ofType(nodes, "Command").filter(({ node }) => nameOf(node) === "printf");
  return [...ofType(nodes, "AnsiCQuoted"), ...formatters].flatMap((at) => {
    const word = withNulsDecoded(spelled(at.node));
    return word.includes("\0") ? [{ ...placeAt(at.start), kind: "word", at, word }] : [];
  });
}

/** make itself takes in the output of `$(shell …)`, which stands in a snippet as `make_value=$(…)`. */
export function isCapturedByMake({ at }: { readonly at: Located }): boolean {
  return (
    at.layer.snippet !== undefined &&
    at.node.type === "CommandExpansion" &&
    at.layer.text.slice(0, at.node.pos) === "make_value="
  );
}

/** The loop that ends when the read fails, and what is tried before it does. */
export function loopOf({ at }: ReadSite): { loop: Located; fallback: readonly SyntaxNode[] } | undefined {
  const chain = at.parent?.node.type === "AndOr" && at.parent.node.commands[0] === at.node ? at.parent.node : undefined;
  const statement = chain ? at.parent?.parent : at.parent;
  const [list, loop] = statement?.node.type === "Statement" ? ancestorsOf(statement) : [];
  if (loop?.node.type !== "While") return undefined;
  const fallback = chain?.commands.slice(1, [...chain.operators, "&&"].indexOf("&&") + 1) ?? [];
  const breaks = fallback.at(-1)?.type === "Command" && textOf(at, fallback.at(-1)) === "break";
  if (loop.node.clause === list?.node)
    return loop.node.clause.commands.at(-1) === statement?.node ? { loop, fallback } : undefined;
  return breaks ? { loop, fallback: fallback.slice(0, -1) } : undefined;
}
