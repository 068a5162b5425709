import path from "node:path";
import { DIALECTS } from "../scripts/discovery/shebang.js";
import type { HostShell } from "./host.js";

const MOST_OPTIONS = 32;

export const COMMON_SHELLS: HostShell = { dialect: "sh", flags: [] };

/** The options that change how code runs: not those that say where it comes from, or which start-up files to read. */
export function flagsIn(words: readonly string[]): string[] {
  const takesName = (word: string) => /^[-+][a-zA-Z]+$/.test(word) && /o/i.test(word);
  const flags: string[] = [];
  for (const [index, word] of words.slice(0, MOST_OPTIONS).entries()) {
    if (/^[-+][a-zA-Z]+$/.test(word)) flags.push(word.replace(/[cils]/g, ""));
    else if (word === "--posix" || (takesName(words[index - 1] ?? "") && /^\w+$/.test(word))) flags.push(word);
  }
  return flags.filter((flag) => flag.length > 1);
}

/** The shell that a command line starts, or nothing if it starts another program. */
export function shellStartedBy(words: readonly string[]): HostShell | undefined {
  const isWrapper = (word: string) => /^(-|\w+=)/.test(word) || /(^|\/)(env|sudo|busybox)$/.test(word);
  const index = words.findIndex((word) => !isWrapper(word));
  const name = path.win32.basename(words[index] ?? "").replace(/\.exe$/i, "");
  const dialect = words[index - 1]?.endsWith("busybox") ? "ash" : DIALECTS.find((known) => known === name);
  return dialect && { dialect, flags: flagsIn(words.slice(index + 1)) };
}

/** Says which shell `sh` is, where the system is known. */
export function withSh(shell: HostShell, sh: HostShell["dialect"]): HostShell {
  return shell.dialect === "sh" ? { ...shell, dialect: sh } : shell;
}
