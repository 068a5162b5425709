import { isTested } from "../../fixes/rewrites/status.js";
import type { CaptureFacts } from "../../flow/facts.js";
import { optionAt } from "../../flow/shell-options.js";
import { loopOf, stopsAtNewline } from "../../scripts/syntax/sites.js";
import { redirectsOf } from "../../scripts/syntax/tree.js";
import { nameOf } from "../../scripts/syntax/words.js";
import { toBytes } from "../../util/bytes.js";
import { reasonAt } from "../grounds.js";
import type { Pattern } from "../pattern.js";
import { probeOf } from "../probe.js";
import { groundsOfFile, mayLackNewline } from "./file.js";
import { LINE_LOOP, verdictOnLastLine } from "./line-loop.js";

// One `read` of a file sets its variable and fails, and that failure ends the script or takes another branch.

function whyFailureCounts({ program, site: { at } }: CaptureFacts): string | false {
  const chain = at.parent?.node;
  if (chain?.type !== "AndOr")
    return !isTested(at) && optionAt(program, at, "errexit") === "on" && "set -e then ends the script";
  const next = chain.commands[0] === at.node && chain.operators[0] === "||" ? chain.commands[1] : undefined;
  return next?.type === "Command" && /^(exit|return|die|fatal)$/.test(nameOf(next) ?? "") && "the script then gives up";
}

export const single: Pattern<"unterminated"> = {
  ...LINE_LOOP,
  name: "last-line/single",
  finds: "a single read of a file that may lack the newline, whose failure ends the script",
  atCapture(facts, input) {
    const { program, site } = facts;
    if (
      site.kind !== "read" ||
      site.command !== "read" ||
      loopOf(site) ||
      !stopsAtNewline(site) ||
      !mayLackNewline(input)
    )
      return undefined;
    const harms = reasonAt(program, site.at, whyFailureCounts(facts));
    // A read that shares its input with the commands after it takes the first of several lines.
    const isOneLine = redirectsOf(site.at).length > 0 && !input.tracked?.bytes.includes("\n");
    const sample = { name: "no-final-newline", bytes: toBytes("one"), grounds: groundsOfFile(facts, input, harms) };
    return harms && isOneLine && !input.isFollowed
      ? probeOf("last-line", input, [sample], 'read -r v && printf %s "$v"')
      : undefined;
  },
  verdict: (found) => ({
    ...verdictOnLastLine(found),
    diagnosis: "This read fails on a line without a newline.",
    behaviour: () => "fail(s)",
  }),
};
