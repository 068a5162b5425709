import type { Command, SyntaxNode } from "unbash";
import { loopOf, type ReadSite } from "../syntax/sites.js";
import { ancestorsOf, type Located, textOf } from "../syntax/tree.js";
import { commandsIn, patternOf, wordsOf } from "../syntax/words.js";
import type { Stream } from "./stream.js";
import type { Walk } from "./walk.js";

const QUESTION = /[?:>\])] ?$|\by\/n|\bpress\b|\benter\b|\btype\b/i;

/** Such a command often stands between a prompt and its read. */
const preparesTheRead = (code: string) =>
  !/^(echo|printf)/.test(code) && /^[^($]{0,36}\b(stty|tput|trap|local)\b/.test(code);

/** The command that runs just before, also where the read opens a loop or a test. */
function commandBefore(at: Located): Command | undefined {
  for (const { node, parent } of [at, ...ancestorsOf(at)].slice(0, 6)) {
    const siblings: readonly SyntaxNode[] = parent && "commands" in parent.node ? parent.node.commands : [];
    const index = siblings.indexOf(node);
    const earlier = siblings.slice(Math.max(0, index - 4), Math.max(0, index));
    const before = earlier.findLast((sibling) => !preparesTheRead(textOf(at, sibling)));
    if (before) return commandsIn(before).at(-1);
  }
  return undefined;
}

function isStatusTested({ parent }: Located): boolean {
  const list = parent?.parent;
  const outer = list?.parent?.node;
  return parent?.node.type !== "Statement" || (outer?.type === "If" && outer.clause === list?.node);
}

/** Whether no code can look at what was read: its status is not tested, and its variable's name stands nowhere else. */
export function isDiscarded({ program }: Walk, { at, command, variables }: ReadSite): boolean {
  const count = (name: string) =>
    program.files.reduce((sum, { text }) => sum + text.split(new RegExp(`\\b${name}\\b`), 3).length - 1, 0);
  if (command !== "read" || isStatusTested(at)) return false;
  return variables.length === 0
    ? count("REPLY") === 0
    : variables.every((name) => name === "_" || (/^\w+$/.test(name) && count(name) <= 1));
}

/** A read that ends its block, and keeps nothing, waits for Enter. */
function isPause(walk: Walk, site: ReadSite): boolean {
  const statement = site.at.parent;
  const list = statement?.parent?.node;
  const isLast =
    statement?.node.type === "Statement" && list && "commands" in list && list.commands.at(-1) === statement.node;
  return (
    isLast === true && !loopOf(site) && site.options.size <= Number(site.options.has("r")) && isDiscarded(walk, site)
  );
}

/** Whether a person types what it reads. */
export function isPrompt(walk: Walk, site: ReadSite, streams: readonly Stream[]): boolean {
  if (
    site.command !== "read" ||
    !streams.some(
      ({ source, filters, isStored }) => /^(stdin|keyboard)$/.test(source.kind) && filters.length === 0 && !isStored,
    )
  )
    return false;
  if (
    ["p", "s", "e"].some((flag) => site.options.has(flag)) ||
    streams.every(({ source }) => source.kind === "keyboard")
  )
    return true;
  if (site.variables.some((name) => /^(ans(wer)?|yn|yesno|choice|confirm\w*|reply|selection)$/i.test(name)))
    return true;
  if (isPause(walk, site)) return true;
  const before = loopOf(site) ? undefined : commandBefore(site.at);
  const [name = "", ...words] = before ? wordsOf(before).map((word) => patternOf(word)) : [];
  if (
    !/echo|print|ask|prompt|say|msg/i.test(name) ||
    before?.redirects.some((to) => to.operator === ">" || to.operator === ">>")
  )
    return false;
  const text = words.join(" ").replace(/\\[nc]|\\(033|e)\[[\d;]*m|\0/g, "");
  return QUESTION.test(text) && /[a-z]{2}|^[>$#?] $/i.test(text.replace(/%\w|^-\w+/g, ""));
}
