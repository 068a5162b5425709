import { groupBy } from "../base/lists.js";
import { systemOf } from "../flow/system.js";
import type { Script } from "../plan/script.js";
import { type Evidence, outcomeKey } from "../rules/evidence.js";
import type { Lane } from "../shells/lane.js";

// A difference among shells harms nobody if the script never meets the shells that stand apart.

function groupsOf(evidence: Evidence): readonly (readonly Lane[])[] {
  if (evidence.kind === "diverged") return evidence.cause === "other" ? evidence.groups : [];
  if (evidence.kind !== "written" && evidence.kind !== "lacking") return [];
  return [...groupBy(evidence.outcomes, outcomeKey).values()].map((same) => same.map(({ lane }) => lane));
}

/** FreeBSD's echo is like bash's, but takes only one option, and knows no `\x` or `\u`. */
function isFreeBsdEcho(evidence: Evidence): boolean {
  if (evidence.kind !== "written" || evidence.site.command !== "echo") return false;
  const [first = "", second = ""] = evidence.args;
  if (first === "-e" && evidence.args.some((arg) => /\\[xuU]/.test(arg))) return false;
  return !first.startsWith("-") || (/^-[en]$/.test(first) && !second.startsWith("-"));
}

/** Why the script is unlikely to run in the shells that differ from bash. It follows "because". */
export function whyUnmet({ program, areShellsNamed }: Script, evidence: Evidence): string | undefined {
  const groups = areShellsNamed ? [] : groupsOf(evidence);
  const found =
    groups.length > 1 ? systemOf(program, evidence.kind === "diverged" ? undefined : evidence.site.at) : undefined;
  if (!found) return undefined;
  const { system, command } = found;
  const groupsWith = (name: string | undefined) =>
    groups.filter((lanes) => lanes.some(({ shell }) => shell.name === name));
  const [own, ...others] = groupsWith(system.sh);
  const isLikeBash =
    system.name === "FreeBSD"
      ? isFreeBsdEcho(evidence)
      : own !== undefined && others.length === 0 && groupsWith("bash").includes(own);
  return isLikeBash ? `${command} says that the script is for ${system.name}, whose sh does as bash does` : undefined;
}
