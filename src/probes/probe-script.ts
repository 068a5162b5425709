import path from "node:path";
import type { Command, SyntaxNode } from "unbash";
import { unique } from "../base/lists.js";
import { toBytes, toRaw } from "../bytes/bytes.js";
import { shellQuote } from "../bytes/quote.js";
import { type ProducerUse, producersIn, unwrapped } from "../fixtures/match-producer.js";
import { INPUT_FILE } from "../sandbox/run.js";
import { applyEdits, type Edit } from "../syntax/edits.js";
import type { Layer } from "../syntax/layer.js";
import type { Program } from "../syntax/program.js";
import type { ReadSite, Site } from "../syntax/sites.js";
import { ancestorsOf } from "../syntax/tree.js";
import {
  commandsIn,
  descriptorOf,
  literalOf,
  nameOf,
  patternOf,
  UNKNOWN,
  type Variables,
  wordsOf,
} from "../syntax/words.js";
import { soughtBy } from "./sought.js";

/** Some code to copy into a probe. */
interface Fragment {
  readonly nodes: readonly SyntaxNode[];
  readonly layer: Layer;
  readonly variables: Variables;
  /** What must stand before it, for it to write its bytes to stdout. */
  readonly prefix?: string;
}

export interface ProbeScript {
  /** Its last command is a substitution that yields what would reach the site. It reads the shape from `INPUT_FILE`. */
  readonly text: string;
  readonly uses: readonly ProducerUse[];
  /** Text that its filters look for. */
  readonly sought: readonly string[];
}

/** What these do to a NUL depends on their arguments, so one that is not known makes a probe worthless. */
const FILTERS = /^(tr|g?sed|[gmn]?awk|perl|python\d?|ruby|cut|[ef]?grep|xargs|jq|eval|sh|bash)$/;
/** Any other unknown value is most often a count. */
const GUESSED_VALUE = "16";

/** Where a `read` gets its input: a redirection on it or around it, or the pipeline before it. */
function sourceOfRead(site: ReadSite, variables: Variables): Fragment | undefined {
  const descriptor = site.options.has("u") ? Number(site.options.get("u")) : 0;
  let wanted = descriptor;
  for (const { node, layer, parent } of [site.at, ...ancestorsOf(site.at)]) {
    const redirects = node.type === "Command" || node.type === "Redirected" ? node.redirects : [];
    const input = redirects.findLast((redirect) => descriptorOf(redirect) === wanted);
    const target = input?.type === "Redirect" ? input.target : undefined;
    const part = target?.parts?.[0];
    if (input?.operator === "<&") wanted = Number(target?.text);
    else if (part?.type === "ProcessSubstitution")
      return part.script && { nodes: part.script.commands, layer, variables };
    else if (input)
      return input.operator === "<" && wanted === 0 ? { nodes: [input], layer, variables, prefix: "cat " } : undefined;
    const before = parent?.node.type === "Pipeline" ? parent.node.commands.filter(({ end }) => end <= node.pos) : [];
    if (before.length > 0 && wanted === 0) return { nodes: before, layer, variables };
    if (node.type === "Function") return undefined;
  }
  return undefined;
}

function replacements({ producer, command, file }: ProducerUse): Edit[] {
  if (file) return [{ start: file.word.pos, end: file.word.end, text: `${file.prefix}${INPUT_FILE}` }];
  if (!command || ("runsAsIs" in producer && producer.runsAsIs)) return [];
  const dropped = [
    ...command.args,
    ...command.redirects.filter((redirect) => redirect.type !== "HereDoc" && descriptorOf(redirect) === 0),
  ];
  const name = command.name ? [{ start: command.name.pos, end: command.name.end, text: `cat ${INPUT_FILE}` }] : [];
  return [...name, ...dropped.map(({ pos, end }) => ({ start: pos, end, text: "" }))];
}

/** Nothing can gain privileges in the sandbox, and the shape needs none. */
function withoutSudo(command: Command, variables: Variables): Edit[] {
  const words = wordsOf(command);
  const count = words.length - unwrapped(words.map((word) => patternOf(word, variables))).length;
  const [first, real] = [words[0], words[count]];
  return first && real && /^(sudo|doas)$/.test(nameOf(command) ?? "")
    ? [{ start: first.pos, end: real.pos, text: "" }]
    : [];
}

function rewrite(fragment: Fragment, isFunction: (name: string) => boolean): ProbeScript | undefined {
  const { nodes, layer, variables, prefix = "" } = fragment;
  const uses = nodes
    .flatMap((node) => producersIn(node, variables))
    .filter(({ command }) => !command || !isFunction(nameOf(command) ?? ""));
  const remaining = nodes.flatMap(commandsIn).filter((command) => !uses.some((use) => use.command === command));
  const commandLines = remaining.map((command) =>
    wordsOf(command)
      .filter((word) => !uses.some((use) => use.file?.word === word))
      .map((word) => patternOf(word, variables)),
  );
  const isUnknowable = ([name = "", ...args]: readonly string[]) =>
    name.includes(UNKNOWN) ||
    (FILTERS.test(path.posix.basename(name)) && args.some((argument) => argument.includes(UNKNOWN)));
  if (commandLines.some(isUnknowable)) return undefined;
  const edits = [...uses.flatMap(replacements), ...remaining.flatMap((command) => withoutSudo(command, variables))];
  const [start, end] = [nodes[0]?.pos ?? 0, nodes.at(-1)?.end ?? 0];
  const local = edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  const text = `${prefix}${toRaw(applyEdits(toBytes(layer.text.slice(start, end)), local))}`;
  return { text, uses, sought: commandLines.map(unwrapped).flatMap(soughtBy) };
}

/** The site alone, with the functions that it calls, and each producer replaced. Nothing if it has no known producer. */
export function probeScript(program: Program, site: Site): ProbeScript | undefined {
  const { variables } = program.fileOf(site);
  const own =
    site.kind === "read"
      ? sourceOfRead(site, variables)
      : site.kind === "substitution" && {
          nodes: [site.body.node],
          layer: site.body.layer,
          variables,
          prefix: site.file ? "cat " : "",
        };
  if (!own) return undefined;
  const definitionOf = (name: string) => program.files.find((file) => file.functions.has(name));
  const fragments = new Map<string, Fragment>([["", own]]);
  for (const { nodes } of fragments.values()) {
    for (const name of nodes.flatMap(commandsIn).flatMap((command) => nameOf(command) ?? [])) {
      const file = definitionOf(name);
      const definition = file?.functions.get(name);
      if (file && definition && fragments.size < 8)
        fragments.set(name, { nodes: [definition.node], layer: definition.layer, variables: file.variables });
    }
  }
  const rewritten = [...fragments.values()].map((fragment) =>
    rewrite(fragment, (name) => definitionOf(name) !== undefined),
  );
  const [body, ...functions] = rewritten.filter((part) => part !== undefined);
  const uses = [...functions, body].flatMap((part) => part?.uses ?? []);
  if (!body || rewritten.includes(undefined) || uses.length === 0) return undefined;

  const code = [...functions.map(({ text }) => text), `__np_value=$(\n${body.text}\n)`].join("\n");
  const names = unique(Array.from(code.matchAll(/\$\{?([A-Za-z_]\w*)/g), ([, name = ""]) => name)).filter(
    (name) => !/^(PATH|HOME|IFS|PWD|LANG|LC_\w+|E?UID|PPID|BASH\w*|_)$/.test(name),
  );
  const values = names.map(
    (name) => `${name}=${shellQuote(literalOf(variables.get(name), variables) ?? GUESSED_VALUE)}`,
  );
  const sought = [...functions, body].flatMap((part) => part.sought);
  return { text: [`set -- ${GUESSED_VALUE}`, ...values, code, ""].join("\n"), uses, sought };
}
