import type { Command, SyntaxNode } from "unbash";
import { loopOf, type ReadSite } from "../syntax/sites.js";
import { ancestorsOf, type Located, textOf } from "../syntax/tree.js";
import { commandsIn, patternOf, wordsOf } from "../syntax/words.js";
import type { Stream } from "./stream.js";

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

/** Whether a person types what it reads. */
export function isPrompt(site: ReadSite, streams: readonly Stream[]): boolean {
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
