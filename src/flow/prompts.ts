import type { Command, SyntaxNode } from "unbash";
import { isWorded } from "../knowledge/wording.js";
import { loopOf, type ReadSite, type SubstitutionSite, stopsAtNewline } from "../scripts/syntax/sites.js";
import { ancestorsOf, type Located, textOf } from "../scripts/syntax/tree.js";
import { commandsIn, descriptorOf, nameOf, patternOf, wordsOf } from "../scripts/syntax/words.js";
import type { Step, Stream } from "./stream.js";
import type { Walk } from "./walk.js";

// Whether a person types what a site reads.

/** Up to four statements that run just before, the nearest first, also where `at` opens a loop or a test. */
function statementsBefore(at: Located): SyntaxNode[] {
  const before = [at, ...ancestorsOf(at)].slice(0, 6).flatMap(({ node, parent }) => {
    const siblings: readonly SyntaxNode[] = parent && "commands" in parent.node ? parent.node.commands : [];
    const index = Math.max(0, siblings.indexOf(node));
    return siblings.slice(Math.max(0, index - 4), index).reverse();
  });
  return before.slice(0, 4);
}

/** Such a command often stands between a prompt and its read. */
const preparesTheRead = (command: Command) => /^(stty|tput|trap|local|)$/.test(nameOf(command) ?? "");

/** Whether the command before it shows a question. */
export function followsQuestion(at: Located): boolean {
  const before = statementsBefore(at)
    .flatMap((statement) => commandsIn(statement).toReversed())
    .find((command) => !preparesTheRead(command));
  const isToFile = before?.redirects.some((to) => descriptorOf(to) === 1 && /^>>?$/.test(to.operator));
  const words = before && !isToFile ? wordsOf(before).map((word) => patternOf(word)) : [];
  const text = words.slice(1).join(" ");
  return isWorded("question", text.replace(/^-\w+ |%\w|\\[nc]|\\(033|e)\[[\d;]*m|\0/g, ""));
}

/** Whether what is typed for this `read` is kept off the screen. */
export function isHidden(at: Located<Command>): boolean {
  const isSilent = wordsOf(at.node).some(({ text }) => /^-[re]*s[a-z]*$/.test(text));
  return isSilent || statementsBefore(at).some((statement) => /\bstty (.* )?-echo\b/.test(textOf(at, statement)));
}

/** A read that ends its block, and whose variable stands nowhere else, waits for Enter. */
function isPause({ program }: Walk, { at, variables, options }: ReadSite): boolean {
  const [statement, list] = ancestorsOf(at);
  const isLast =
    statement?.node.type === "Statement" &&
    list &&
    "commands" in list.node &&
    list.node.commands.at(-1) === statement.node;
  const isTest = list?.parent && "clause" in list.parent.node && list.parent.node.clause === list.node;
  const count = (name: string) =>
    program.files.reduce((sum, { text }) => sum + text.split(new RegExp(`\\b${name}\\b`), 3).length - 1, 0);
  const isUnused = (name: string) => name === "_" || (/^\w+$/.test(name) && count(name) <= 1);
  if (!isLast || isTest || options.size > Number(options.has("r"))) return false;
  return variables.length === 0 ? count("REPLY") === 0 : variables.every(isUnused);
}

export function isPrompt(walk: Walk, site: ReadSite, streams: readonly Stream[]): boolean {
  const direct = streams.filter(
    ({ source, filters, isStored }) => /^(stdin|keyboard)$/.test(source.kind) && filters.length === 0 && !isStored,
  );
  if (site.command !== "read" || direct.length === 0) return false;
  if (["p", "s", "e"].some((flag) => site.options.has(flag))) return true;
  if (streams.every(({ source }) => source.kind === "keyboard") || isHidden(site.at)) return true;
  const takesAnswer = !loopOf(site) && (stopsAtNewline(site) || site.options.get("n") === "1");
  return takesAnswer && (isPause(walk, site) || followsQuestion(site.at));
}

/** `$(head -n 1)` after a question takes the answer, as `read` does. */
export function capturesAnswer({ at }: SubstitutionSite, streams: readonly Stream[]): boolean {
  const takesLine = ({ argv }: Step) => /^(head (-n ?1|-1)|sed (-n )?1?q|dd bs=1 count=1)$/.test(argv.join(" "));
  const isAnswer = ({ source, filters: [first], isStored }: Stream) =>
    source.kind === "stdin" && !isStored && first && takesLine(first);
  return streams.length > 0 && streams.every(isAnswer) && followsQuestion(at);
}
