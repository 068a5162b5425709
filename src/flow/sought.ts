import { UNKNOWN } from "../syntax/words.js";

/** Text that a simple regular expression matches. A wrong guess does no harm: the real filter is run on it. */
function sampleOf(pattern: string): string {
  const [alternative = ""] = pattern.replaceAll(UNKNOWN, "16").split(/\\?\|/);
  return alternative
    .replace(/\[\^[^\]]*\]|\[\[:\w+:\]\]/g, "1")
    .replace(/\[(.)[^\]]*\]/g, "$1")
    .replace(/\.[*+]/g, "\n")
    .replace(/\\[b<>K]|\\?[()+?]|[$*^\\]/g, "");
}

/** What a grep, sed or awk looks for, in the pieces that its wildcards divide. It lets a NUL through only in a line that holds them. */
export function soughtBy([name = "", ...args]: readonly string[]): string[] {
  const isPattern = (word: string, index: number) =>
    !word.startsWith("-") && !/^-\w*[mABC]$/.test(args[index - 1] ?? "");
  const address = /^(g?sed|[gmn]?awk)$/.test(name)
    ? /(?:\/|\bs[|#@])((?:\\.|[^/|#@\\])+)/.exec(args.join(" "))?.[1]
    : undefined;
  const pattern = name.endsWith("grep") ? args.find(isPattern) : address;
  return pattern ? sampleOf(pattern).split("\n").filter(Boolean) : [];
}
