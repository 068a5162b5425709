import type { ScriptResult } from "../report/report.js";
import { git, splitAtNuls } from "../scripts/repository/git.js";

const PATHS_A_CALL = 200;

async function wantedWithCrlf(root: string, paths: readonly string[]): Promise<Set<string>> {
  const wanted = new Set<string>();
  for (let start = 0; start < paths.length; start += PATHS_A_CALL) {
    const { stdout } = await git(root, "check-attr", "-z", "eol", "--", ...paths.slice(start, start + PATHS_A_CALL));
    // Each answer is a path, the attribute and its value.
    const words = splitAtNuls(stdout).map(String);
    for (let index = 0; index < words.length; index += 3)
      if (words[index + 2] === "crlf") wanted.add(words[index] ?? "");
  }
  return wanted;
}

/** Marks the scripts that were skipped for line ends which .gitattributes asks for. */
export async function markIntendedSkips(root: string, scripts: readonly ScriptResult[]): Promise<ScriptResult[]> {
  const withCrlf = scripts.filter(({ status, reason }) => status === "skipped" && reason?.includes("(CRLF)"));
  const wanted = await wantedWithCrlf(
    root,
    withCrlf.map(({ path }) => path),
  );
  const reason =
    ".gitattributes asks for CRLF, whose carriage return shells take for part of a word; set eol=lf there to have it checked";
  return scripts.map((script) => (wanted.has(script.path) ? { ...script, reason, intended: true } : script));
}
