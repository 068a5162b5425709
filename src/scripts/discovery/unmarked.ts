import path from "node:path";
import { type Dialect, dialectNamed, type Interpreter, SHELLCHECK_DIRECTIVE } from "./shebang.js";

// Shell files that have neither a shebang nor an extension.

const HOOKS =
  "applypatch-msg|commit-msg|post-(applypatch|checkout|commit|merge|rewrite)|pre-(applypatch|auto-gc|commit|merge-commit|push|rebase)|prepare-commit-msg";

const BY_PATH: readonly (readonly [RegExp, Dialect])[] = [
  [new RegExp(`(^|/)\\.(husky|git-?hooks)/(${HOOKS})$`), "sh"],
  [
    /(^|\/)(bash[-_]completions?(\.d|\/completions)?|completions?\/bash)\/[\w+-]+$|(^|[/._-])bash[-_]completion$/,
    "bash",
  ],
  [/(^|\/)\.(bashrc|bash_(profile|aliases|login|logout)|envrc)$/, "bash"],
  [/(^|\/)\.(zshrc|zshenv|zprofile|zlogin)$/, "zsh"],
  [/(^|\/)\.profile$/, "sh"],
];

const MODE_LINE =
  /^#.*(?:\b(?:vim?|ex):.*\b(?:ft|filetype)=|-\*-(?:.*\b(?:sh-shell|mode):)? *)(sh|bash|zsh|ksh|shell-script)(?![\w-])/im;

export const hasExtension = (file: string): boolean => path.extname(file) !== "";

/** `ends` is the first and the last lines of the file, where editors look for a mode line. */
export function unmarkedInterpreter(file: string, ends: string): Interpreter | undefined {
  if (ends.startsWith("#!") || ends.includes("\0")) return undefined;
  const stated = hasExtension(file)
    ? undefined
    : (SHELLCHECK_DIRECTIVE.exec(ends) ?? MODE_LINE.exec(ends))?.[1]?.toLowerCase();
  const isCompletion =
    /(^|\/)completions?\/[\w+-]+$/.test(file) && /^complete +-/m.test(ends) && /COMPREPLY|COMP_WORDS|-F /.test(ends);
  const byPath = isCompletion ? "bash" : BY_PATH.find(([pattern]) => pattern.test(file))?.[1];
  const named = stated && stated !== "sh" ? dialectNamed(stated) : undefined;
  const dialect = named ?? byPath ?? (stated ? "sh" : undefined);
  // To an editor, "sh" is every kind of shell.
  return dialect && { dialect, flags: [], ...(!named && !byPath && { isAssumed: true }) };
}
