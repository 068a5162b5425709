import path from "node:path";

/** Text that a simple regular expression matches. A wrong guess does no harm: the real filter is run on it. */
function sampleOf(pattern: string): string {
  const [alternative = ""] = pattern.split(/\\?\|/);
  return alternative
    .replace(/\[\^[^\]]*\]|\[\[:\w+:\]\]/g, "1")
    .replace(/\[(.)[^\]]*\]/g, "$1")
    .replace(/\.\*|\\[b<>]|\\?[()+?]|[$*^\\]/g, "");
}

/** What a grep, sed or awk looks for. It lets a NUL through only in a line that holds this. */
export function soughtBy([program = "", ...args]: readonly string[]): string[] {
  const name = path.posix.basename(program);
  if (/^[ef]?grep$/.test(name)) {
    const isPattern = (word: string, index: number) =>
      !word.startsWith("-") && !/^-\w*[mABC]$/.test(args[index - 1] ?? "");
    return args.filter(isPattern).slice(0, 1).map(sampleOf);
  }
  const address = /^(g?sed|[gmn]?awk)$/.test(name) ? /\/((?:\\.|[^/\\])+)\//.exec(args.join(" "))?.[1] : undefined;
  return address ? [sampleOf(address)] : [];
}
