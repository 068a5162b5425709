import type { Command, Redirection, SyntaxNode, Word } from "unbash";
import { isPath } from "../knowledge/paths.js";
import { isWorded } from "../knowledge/wording.js";
import { loopOf, type ReadSite, type SubstitutionSite, stopsAtNewline } from "../scripts/syntax/sites.js";
import { ancestorsOf, type Located } from "../scripts/syntax/tree.js";
import { commandsIn, descriptorOf, isPrinting, nameOf, patternOf, wordsOf } from "../scripts/syntax/words.js";
import { countWhile } from "../util/lists.js";
import { memoized } from "../util/memoized.js";
import type { Step, Stream } from "./stream.js";
import { isConsumer, isCopy, type Use } from "./use.js";
import type { Walk } from "./walk.js";

// Whether a person types what a site reads.

const isDefinition = (node: SyntaxNode) => node.type === "Statement" && node.command.type === "Function";

/** The statements of a list that do something when they run, and so not the definitions of functions. */
const stepsIn = memoized((list: SyntaxNode): readonly SyntaxNode[] =>
  "commands" in list ? list.commands.filter((node) => !isDefinition(node)) : [],
);

/** Up to four statements that run just before, the nearest first, also where `at` opens a loop or a test. */
function statementsBefore(at: Located): SyntaxNode[] {
  const before = [at, ...ancestorsOf(at)].slice(0, 6).flatMap(({ node, parent }) => {
    const siblings = parent ? stepsIn(parent.node) : [];
    const index = countWhile(siblings, ({ pos }) => pos < node.pos);
    return siblings.slice(Math.max(0, index - 4), index).reverse();
  });
  return before.slice(0, 4);
}

/** Such a command often stands between a prompt and its read. */
const preparesTheRead = (command: Command) => /^(stty|tput|trap|local|)$/.test(nameOf(command) ?? "");

/** The command just before, unless it writes to a file, with its arguments less flags, conversions and colours. */
function shownBefore(at: Located): { command: Command; text: string } | undefined {
  const command = statementsBefore(at)
    .flatMap((statement) => commandsIn(statement).toReversed())
    .find((one) => !preparesTheRead(one));
  const isToFile = (to: Redirection) =>
    to.type === "Redirect" &&
    descriptorOf(to) === 1 &&
    /^>>?$/.test(to.operator) &&
    !isPath("screen", to.target?.value ?? "");
  if (!command || command.redirects.some(isToFile)) return undefined;
  const text = wordsOf(command).slice(1).map(patternOf).join(" ");
  return { command, text: text.replace(/^-\w+ |%\w|\\[nc]|\\(033|e)\[[\d;]*m|\0/g, "") };
}

/** Whether the command before it shows a question. Its punctuation tells, and never its words. */
export function followsQuestion(at: Located): boolean {
  const shown = shownBefore(at);
  // The words may all be in a variable, as in `printf '%s: ' "$question"`.
  const [name, flag] = shown ? wordsOf(shown.command).map(({ text }) => text) : [];
  const isMarkAlone =
    (name === "printf" || (name === "echo" && flag === "-n")) && /^[ []*[:?\]] *$/.test(shown?.text ?? "");
  return isMarkAlone || isWorded("question", shown?.text ?? "");
}

/** Whether the command before it prints words, which may be an instruction such as "Enter your name". */
function followsMessage(at: Located): boolean {
  const shown = shownBefore(at);
  const isQuoted = ({ text }: Word) => /^["']/.test(text);
  return (
    !!shown && isWorded("label", shown.text) && (isPrinting(shown.command) || wordsOf(shown.command).some(isQuoted))
  );
}

/** Whether what is typed for this `read` is kept off the screen. */
export function isHidden(at: Located<Command>): boolean {
  const isStty = (command: Command) => wordsOf(command).some(({ value }) => /(^|\/)stty$/.test(value));
  const isSilent = wordsOf(at.node).some(({ text }) => /^-[re]*s[a-z]*$/.test(text));
  const settings = statementsBefore(at)
    .flatMap((statement) => commandsIn(statement).toReversed())
    .filter(isStty);
  // `stty -g` only asks for the settings, and any other `stty` may have turned the echo on again.
  const last = settings
    .map((command) => wordsOf(command).map(({ value }) => value))
    .find((words) => !words.includes("-g"));
  return isSilent || last?.includes("-echo") === true;
}

/** A read that ends its block, and whose variables are never expanded, waits for Enter. */
function isPause(walk: Walk, { at, variables, options }: ReadSite): boolean {
  const [statement, list] = ancestorsOf(at);
  const isLast = statement?.node.type === "Statement" && list && stepsIn(list.node).at(-1) === statement.node;
  const isTest = list?.parent && "clause" in list.parent.node && list.parent.node.clause === list.node;
  if (!isLast || isTest || options.size > Number(options.has("r"))) return false;
  const isIgnored = (name: string) => name === "_" || (/^\w+$/.test(name) && !walk.isExpanded(name, at));
  return (variables.length === 0 ? ["REPLY"] : variables).every(isIgnored);
}

export function isPrompt(walk: Walk, site: ReadSite, streams: readonly Stream[], uses: () => readonly Use[]): boolean {
  const direct = streams.filter(
    ({ source, filters, isStored }) => /^(stdin|keyboard)$/.test(source.kind) && filters.length === 0 && !isStored,
  );
  if (site.command !== "read" || direct.length === 0) return false;
  if (["p", "s", "e"].some((flag) => site.options.has(flag))) return true;
  if (streams.every(({ source }) => source.kind === "keyboard") || isHidden(site.at)) return true;
  if (loopOf(site) || !(stopsAtNewline(site) || site.options.get("n") === "1")) return false;
  // After a message that is no question, a line that is passed on whole is taken for data.
  const isPassedOn = () => uses().some((use) => isCopy(use) || isConsumer(use));
  return isPause(walk, site) || followsQuestion(site.at) || (followsMessage(site.at) && !isPassedOn());
}

/** `$(head -n 1)` after a question takes the answer, as `read` does. */
export function capturesAnswer({ at }: SubstitutionSite, streams: readonly Stream[]): boolean {
  const takesLine = ({ argv }: Step) => /^(head (-n ?1|-1)|sed (-n )?1?q|dd bs=1 count=1)$/.test(argv.join(" "));
  const isAnswer = ({ source, filters: [first], isStored }: Stream) =>
    source.kind === "stdin" && !isStored && first && takesLine(first);
  return streams.length > 0 && streams.every(isAnswer) && followsQuestion(at);
}
