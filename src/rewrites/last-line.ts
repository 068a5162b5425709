import { insertAt } from "../syntax/edits.js";
import type { ReadSite } from "../syntax/sites.js";
import { ancestorsOf } from "../syntax/tree.js";
import type { Candidate } from "./candidate.js";

/** `mustStopItself` is for yash, whose `read` fails for ever at an undecodable byte: the usual idiom would never end there. */
export function keepLastLine({ at, variables, options }: ReadSite, mustStopItself: boolean): Candidate | undefined {
  const name = variables[0] ?? "REPLY";
  const outer = at.parent?.node;
  if (!/^\w+$/.test(name) || options.has("a") || (outer?.type !== "Statement" && outer?.type !== "AndOr"))
    return undefined;
  const [, list, loop] = ancestorsOf(at);
  const isLoopTest = outer.type === "AndOr" || (loop?.node.type === "While" && loop.node.clause === list?.node);
  const ended = `${name}_ended`;
  const test =
    isLoopTest && mustStopItself
      ? `{ [ -n "$${name}" ] && [ -z "\${${ended}-}" ] && ${ended}=1; } || { ${ended}=; false; }`
      : `[ -n "$${name}" ]`;
  const edits =
    outer.type === "AndOr"
      ? [insertAt(at.start, "{ "), insertAt(at.end, ` || ${test}; }`)]
      : [insertAt(at.end, ` || ${test}`)];
  const once =
    isLoopTest && mustStopItself
      ? " It does so once only, because yash would otherwise loop for ever on an undecodable byte."
      : "";
  return {
    start: at.start,
    end: at.end,
    edits,
    description: `Also takes a last line that has no newline; other lines are read as before.${once} The exit status is a failure only when nothing is left.`,
  };
}
