import { groupBy } from "../../util/lists.js";
import { memoized } from "../../util/memoized.js";
import type { Site, WordSite, WriteSite } from "./sites.js";
import type { SourceFile } from "./source-file.js";
import { ancestorsOf, type Located, ofType, redirectsOf, textOf } from "./tree.js";
import { commandsIn, descriptorOf, literalOf, nameOf, redirectsStderr, wordsOf } from "./words.js";

// What the code around a site says about it.

export const NAMES_THE_SHELL =
  /\$\{?(?:(?:BASH|ZSH|KSH|YASH|POSH)_(?:VERSION|VERSINFO|NAME|SOURCE)|BASH\b|\.sh\.version)/;

/** `read -d` or `$(<f)` on input of no interest, with the shell's complaint hidden. */
const TRIES_TO_READ =
  /^(?=.*\b(echo|printf)\b.*\||.*<<<|.*< ?\/dev\/null).*(\bread( -\w+)* -\w*d|\$\(<).*(2>|&>) ?(\/dev\/null|&[1-])/m;

const tellsShellsApart = (text: string) =>
  NAMES_THE_SHELL.test(text) ||
  (/\bread -|\$\(</.test(text) && text.split("\n").some((line) => line.length < 400 && TRIES_TO_READ.test(line)));

/** The tests that decide whether `located` runs. */
function conditionsOn(located: Located): string[] {
  return [located, ...ancestorsOf(located)].flatMap((inner) => {
    const outer = inner.parent;
    if (!outer) return [];
    const { node } = outer;
    if (node.type === "If") return [node, ...node.elif].map(({ clause }) => textOf(outer, clause));
    if (node.type === "Case") return [textOf(outer, node.word)];
    return node.type === "AndOr" ? [textOf(outer, { pos: node.pos, end: inner.node.pos })] : [];
  });
}

/** Tests for code that asks which shell runs it, itself or by a variable or function that holds the answer. */
const shellQuestions = memoized(({ syntax: { nodes } }: SourceFile) => {
  const flags = new Set<string>();
  const asks = (text: string) =>
    tellsShellsApart(text) || Array.from(text.matchAll(/\w+/g)).some(([word]) => flags.has(word));
  const isConditional = (located: Located) => conditionsOn(located).some(asks);
  for (const located of nodes) {
    const { node } = located;
    if (
      node.type === "Assignment" &&
      (asks(node.value.type === "Word" ? node.value.text : "") || isConditional(located))
    )
      flags.add(node.name);
    if (node.type === "Function" && tellsShellsApart(textOf(located))) flags.add(node.name.text);
  }
  return { isConditional };
});

/** Returns a test for whether the script keeps a site from some shells, by asking which one it runs in. */
export const shellGuards = memoized((file: SourceFile): ((site: { readonly at: Located }) => boolean) => {
  if (!tellsShellsApart(file.text)) return () => false;
  const { isConditional } = shellQuestions(file);
  const commands = ofType(file.syntax.nodes, "Command");
  const leaves = (name = "") => /^(exec|exit|return|die|fatal|abort)$/.test(name);
  const firstExit =
    commands.find((command) => leaves(nameOf(command.node)) && isConditional(command))?.start ?? Infinity;
  const callsByName = groupBy(commands, ({ node }) => nameOf(node));
  const functions = new Map<string, boolean>();
  const isGuarded = (located: Located, callers: readonly string[]): boolean => {
    if (located.start > firstExit || isConditional(located)) return true;
    const name = ofType(ancestorsOf(located), "Function")[0]?.node.name.text;
    if (name === undefined || callers.includes(name) || callers.length > 3) return false;
    const calls = callsByName.get(name) ?? [];
    const guarded =
      functions.get(`${callers.length} ${name}`) ??
      (calls.length > 0 && calls.every((call) => isGuarded(call, [...callers, name])));
    functions.set(`${callers.length} ${name}`, guarded);
    return guarded;
  };
  return memoized((site) => isGuarded(site.at, []));
});

function isTested({ node, parent }: Located): boolean {
  const outer = parent?.node;
  if (outer?.type === "If" || outer?.type === "Elif") return outer.clause === node;
  if (outer?.type === "Command") return /^(\[|test)$/.test(nameOf(outer) ?? "");
  return outer?.type === "Case" ? node.type !== "CaseItem" : outer?.type === "AndOr" && outer.commands.at(-1) !== node;
}

const TRIES_A_FEATURE =
  /\b(type +-\w|eval|set +[-+]o|shopt|setopt|builtin|enable|local|typeset|declare|whence|printf +-v)\b|\$\{?RANDOM|^\( /;

/** Whether the statement at an offset asks which shell runs it, tries out a feature, or runs only in some shells. */
export function testsTheShell(file: SourceFile, offset: number): boolean {
  const statement = ofType(file.syntax.nodes, "Statement").findLast(
    ({ start, end }) => start <= offset && offset < end,
  );
  if (!statement) return false;
  const { command } = statement.node;
  const test =
    command.type === "AndOr"
      ? command.commands[0]
      : command.type === "Case"
        ? command.word
        : command.type === "If"
          ? command.clause
          : undefined;
  const tested = [statement, ...ancestorsOf(statement)].find(isTested);
  const condition = test ? textOf(statement, test) : tested ? textOf(tested) : "";
  const own = command.type === "Command" ? textOf(statement) : condition;
  const isTried = TRIES_A_FEATURE.test(condition) && /2> ?(\/dev\/null|&[1-])|&> ?\/dev\/null|RANDOM/.test(condition);
  // $BASH_SOURCE is mostly used as if every shell had it.
  return (
    isTried ||
    NAMES_THE_SHELL.test(own.replaceAll("BASH_SOURCE", "")) ||
    (test !== undefined && /\$\{?0\b.*sh\b/.test(condition))
  );
}

/** Whether the script only looks at the outcome, to learn what its shell does. */
export function isFeatureTest(site: Site | WordSite): boolean {
  const around = [site.at, ...ancestorsOf(site.at)];
  const inFunction = site.at.scope?.node.type === "Function" ? textOf(site.at.scope) : "";
  if (site.kind === "read" && inFunction.length < 400 && TRIES_TO_READ.test(inFunction)) return true;
  if (!around.some(isTested)) return false;
  if (site.kind === "word")
    return around.some(
      ({ node }) =>
        /^(Command|TestCommand)$/.test(node.type) &&
        !/\$[\w{(]|`/.test(textOf(site.at, node)) &&
        /^(\[|test).* [=!]?= /.test(textOf(site.at, node)),
    );
  if (site.kind === "write") return hasLiteralArguments(site) && isConsumed(site);
  const source = site.kind === "read" ? textOf(around.find(({ node }) => node.type === "Statement") ?? site.at) : "";
  const hasDummyInput = /<\s*\/dev\/null|<<|\b(echo|printf)\b[^$]*\|/.test(source);
  return site.kind === "read" ? hasDummyInput && around.flatMap(redirectsOf).some(redirectsStderr) : false;
}

export function hasLiteralArguments(site: WriteSite): boolean {
  return wordsOf(site.at.node).every((word) => literalOf(word) !== undefined);
}

/** Whether the output goes into a pipe, a substitution or /dev/null. */
export function isConsumed(site: WriteSite): boolean {
  return [site.at, ...ancestorsOf(site.at)].some((located) => {
    const outer = located.parent?.node;
    const isDiscarded = redirectsOf(located).some(
      (to) => descriptorOf(to) === 1 && to.type === "Redirect" && to.target?.text === "/dev/null",
    );
    return (
      isDiscarded ||
      outer?.type === "CommandExpansion" ||
      (outer?.type === "Pipeline" && outer.commands.at(-1) !== located.node)
    );
  });
}

/** Where the script redirects stderr: around the site, on the command that holds it, or inside it. */
export function stderrRedirect(site: Site): "around" | "same-command" | "inside" | undefined {
  const [command] = ofType(ancestorsOf(site.at), "Command");
  const redirects = (located: Located) => redirectsOf(located).some(redirectsStderr);
  const followsExec = ({ node }: Located) =>
    (node.type === "Script" || node.type === "CompoundList") &&
    node.commands.some(
      ({ command: earlier, end }) =>
        end <= site.offset &&
        earlier.type === "Command" &&
        earlier.name?.text === "exec" &&
        earlier.redirects.some(redirectsStderr),
    );
  const hides = (outer: Located) =>
    (redirects(outer) && (outer !== command || !site.at.layer.isFile)) || followsExec(outer);
  if (ancestorsOf(site.at).some(hides)) return "around";
  if (command && redirects(command)) return "same-command";
  const isInside =
    site.kind === "substitution" && commandsIn(site.body.node).some((inner) => inner.redirects.some(redirectsStderr));
  return isInside ? "inside" : undefined;
}
