import type { ArithmeticCommandExpansion, Command, CommandExpansionPart, ParsedScript, Word } from "unbash";
import type { Located } from "./tree.js";
import { descriptorOf, literalOf, nameOf, wordsOf } from "./words.js";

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
  /** By letter. The value is "" for a flag, and undefined where it is not a literal. */
  readonly options: ReadonlyMap<string, string | undefined>;
  readonly variables: readonly string[];
}

export interface WriteSite extends SiteBase {
  readonly kind: "write";
  readonly at: Located<Command>;
  readonly command: "echo" | "printf";
}

/** A place where the shell itself holds or rewrites bytes. */
export type Site = SubstitutionSite | ReadSite | WriteSite;

function fileReadBy(body: ParsedScript): Word | undefined {
  const command = body.commands.length === 1 ? body.commands[0]?.command : undefined;
  if (command?.type !== "Command" || command.name || command.prefix.length + command.suffix.length !== 1)
    return undefined;
  const [redirect] = command.redirects;
  return redirect?.operator === "<" && descriptorOf(redirect) === 0 ? redirect.target : undefined;
}

function readArguments(command: Command): Pick<ReadSite, "options" | "variables"> {
  const options = new Map<string, string | undefined>();
  const words = wordsOf(command).slice(1);
  while (words[0]?.text.startsWith("-")) {
    const word = words.shift();
    const [, flags = "", valued, attached] = /^-([^adinNptu]*)(?:([adinNptu])(.*))?/s.exec(word?.text ?? "") ?? [];
    for (const flag of flags) options.set(flag, "");
    if (valued) options.set(valued, attached ? literalOf(word)?.slice(flags.length + 2) : literalOf(words.shift()));
  }
  return { options, variables: words.map((word) => word.text) };
}

/** These report on the shell that runs them, so one more subshell would change what they print. */
const asksTheShell = (body: ParsedScript) =>
  body.commands.some(({ command }) => command.type === "Command" && /^(jobs|trap|times)$/.test(nameOf(command) ?? ""));

export function findSites(nodes: readonly Located[], baseAt: (offset: number) => SiteBase): Site[] {
  return nodes.flatMap((located): Site[] => {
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
    if (!first || (name !== "read" && name !== "echo" && name !== "printf")) return [];
    const base = { ...baseAt(located.layer.start(first.pos)), at: { ...located, node } };
    if (name === "read") return [{ ...base, kind: "read", ...readArguments(node) }];
    return name === "printf" && second?.text.startsWith("-v") ? [] : [{ ...base, kind: "write", command: name }];
  });
}

/** Whether the site uses `read -d` or `$(<f)`, which some shells lack. */
export function usesExtension(site: Site): boolean {
  return site.kind === "read" ? site.options.has("d") : site.kind === "substitution" && site.file !== undefined;
}

/** A NUL that may be the delimiter is no data. */
export const splitsAtNul = ({ options }: ReadSite): boolean => options.has("d") && !options.get("d");
