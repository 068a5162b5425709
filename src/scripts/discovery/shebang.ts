import path from "node:path";

export const DIALECTS = ["sh", "bash", "dash", "zsh", "ksh", "mksh", "yash", "ash", "posh", "macos-sh"] as const;
export type Dialect = (typeof DIALECTS)[number];

/** The shell that a script asks for, and the flags to start it with. */
export interface Interpreter {
  readonly dialect: Dialect;
  readonly flags: readonly string[];
  /** Nothing but its name says `sh`. */
  readonly isAssumed?: true;
}

export const SHELLCHECK_DIRECTIVE = /^[ \t]*#[ \t]*shellcheck[ \t](?:.*[ \t])?shell=(\w+)/m;

export function dialectNamed(name: string): Dialect | undefined {
  const plain = name.replace(/(?<=sh)-?[\d.]+$/, "").replace(/^busybox$/, "ash");
  return DIALECTS.find((dialect) => dialect === plain);
}

function fromShebang(line: string): Interpreter | undefined {
  const words = line.split(/[ \t]+/).filter(Boolean);
  const nextName = () => path.posix.basename(words.shift() ?? "");
  let name = nextName();
  if (name === "env") {
    words[0] = (words[0] ?? "").replace(/^(-[iv]*S|--split-string=)/, "");
    while (words.length > 0 && /^(-|\w+=|$)/.test(words[0] ?? ""))
      words.splice(0, /^-[uCP]$/.test(words[0] ?? "") ? 2 : 1);
    name = nextName();
  }
  // A wrapper such as `with-contenv bash` starts the shell that it names.
  const wrapped =
    dialectNamed(name) || /^(python|perl|ruby|node|awk)/.test(name)
      ? -1
      : words.findIndex((word) => /^(.*\/)?((ba|da|a|z|k)?sh|bashio)$/.test(word));
  if (wrapped >= 0) name = path.posix.basename(words.splice(0, wrapped + 1).at(-1) ?? "").replace("bashio", "bash");
  if (name === "busybox") name = nextName() && "ash";
  // The sh of Android is mksh, and no other system has one at these paths.
  if (/^[ \t]*\/(system|vendor)\/bin\/sh(\s|$)/.test(line)) name = "mksh";
  const dialect = dialectNamed(name);
  const isFlag = (word: string, index: number) =>
    /^[-+][\w-]*$/.test(word) || /^[-+]\w*o$/i.test(words[index - 1] ?? "");
  const end = words.findIndex((word, index) => !isFlag(word, index));
  // A path at which no system has a shell, such as /hint/sh, only tells editors the language of a library.
  const isLabel = /^[ \t]*\/\S*(?<!bin)\/sh(\s|$)/.test(line);
  return dialect && { dialect, flags: end < 0 ? words : words.slice(0, end), ...(isLabel && { isAssumed: true }) };
}

/** The start of a file as text, whatever an editor made of it, so that such a script is found and not passed over. */
function readableStart(start: Buffer): string {
  return start
    .toString("latin1")
    .replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/, "")
    .replaceAll("\0", "");
}

/**
 * Decides by shebang, then `# shellcheck shell=…`, then extension. A file with none of them is a script
 * only if `isNamed`: the user gave its path.
 */
export function interpreterOf(file: string, start: Buffer, isNamed = false): Interpreter | undefined {
  const text = readableStart(start);
  const shebang = /^#!([^\r\n]*)/.exec(text)?.[1];
  if (shebang !== undefined) return fromShebang(shebang);
  const header = /^(?:[ \t]*(?:#[^\n]*)?\r?\n)*(?:#[^\n]*)?/.exec(text)?.[0] ?? "";
  const directive = SHELLCHECK_DIRECTIVE.exec(header)?.[1] ?? "";
  const ending = /\.([\w-]+)$/.exec(file)?.[1]?.toLowerCase();
  const extension = DIALECTS.find((dialect) => dialect === ending);
  const dialect = dialectNamed(directive) ?? extension ?? (isNamed ? "sh" : undefined);
  return dialect && { dialect, flags: [], ...(dialect === "sh" && !directive && { isAssumed: true }) };
}
