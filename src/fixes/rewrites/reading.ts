import type { SyntaxNode } from "unbash";
import type { CaptureFacts } from "../../flow/facts.js";
import { Walk } from "../../flow/walk.js";
import type { Edit } from "../../scripts/syntax/edits.js";
import { loopOf, type ReadSite } from "../../scripts/syntax/sites.js";
import type { SourceFile } from "../../scripts/syntax/source-file.js";
import { type Located, textOf } from "../../scripts/syntax/tree.js";
import { literalOf, nameOf, ownAssignment, wordsOf } from "../../scripts/syntax/words.js";
import { edited } from "./candidate.js";

// Runs a `read` as it stands, with a body that shows what it read.

const MOST_ROUNDS = 9;

/** The declaration that makes one of its variables a number, which is 0 when nothing was read. */
export function integersAt({ program, site }: CaptureFacts): string[] {
  const { calls } = new Walk(program).symbolsAt(site.at);
  return ["local", "declare", "typeset", "integer"]
    .flatMap((name) => calls.get(name) ?? [])
    .filter(({ node }) => nameOf(node) === "integer" || wordsOf(node).some(({ text }) => /^-\w*i/.test(text)))
    .flatMap(({ node }) => node.args.map((argument) => (argument.type === "Word" ? argument.text : argument.name)));
}

/** The `read` with the tests that are joined to it. */
function statementOf({ at }: ReadSite): Located {
  const chain = at.parent?.node.type === "AndOr" ? at.parent : undefined;
  const isTest = (node: SyntaxNode) =>
    node === at.node ||
    node.type === "TestCommand" ||
    (node.type === "Command" && /^(\[|test|break|true|:)$/.test(nameOf(node) ?? ""));
  return chain?.node.type === "AndOr" && chain.node.commands.every(isTest) && !/\$\(|`|>/.test(textOf(chain))
    ? chain
    : at;
}

export interface Reader {
  /** The code that reads this input, given as a format for printf, with the edits or without them. */
  before(input: string): string;
  after(input: string): string;
}

/** Undefined for a read whose words run commands. */
export function readerOf(
  site: ReadSite,
  file: SourceFile,
  facts: CaptureFacts,
  edits: readonly Edit[],
): Reader | undefined {
  const statement = statementOf(site);
  const unredirected = site.at.node.redirects.map(({ pos, end }) => ({ start: pos, end, text: "" }));
  const names = site.variables.length > 0 ? site.variables.filter((name) => name !== "_") : ["REPLY"];
  if (/\$\(|`/.test(edited(file, statement, unredirected)) || !names.every((name) => /^\w+$/.test(name)))
    return undefined;
  const integers = integersAt(facts).filter((name) => names.includes(name));
  const shown = `printf '[%s]' ${names.map((name) => `"$${name}"`).join(" ")}`;
  const descriptor = site.options.has("u") ? (site.options.get("u") ?? "") : "0";
  const prelude = [
    ...integers.map((name) => `typeset -i ${name}; `),
    ...(/^[3-9]$/.test(descriptor) ? [`exec ${descriptor}<&0; `] : []),
  ].join("");
  const code = (text: string) =>
    loopOf(site)
      ? `np_round=0; while [ $((np_round += 1)) -lt ${MOST_ROUNDS} ] && { ${text}\n}; do ${shown}; done`
      : `${text}\n[ $? = 0 ] || printf failed; ${shown}`;
  const reading = (own: readonly Edit[]) => (input: string) =>
    `printf '${input}' | { ${prelude}${code(edited(file, statement, own))}; }`;
  return { before: reading(unredirected), after: reading([...edits, ...unredirected]) };
}

/** A line with a field for each variable. */
export function lineFor({ at, variables }: ReadSite): string {
  const own = ownAssignment(at.node, /^IFS$/);
  const separator = (own?.value.type === "Word" && literalOf(own.value)?.[0]) || " ";
  return ["1", ...variables.slice(1).map((_, index) => index + 2)].join(
    `\\${separator.charCodeAt(0).toString(8).padStart(3, "0")}`,
  );
}
