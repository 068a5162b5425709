import path from "node:path";
import type { Interpreter } from "../../scripts/discovery/shebang.js";
import { keptIn, memoized } from "../../util/memoized.js";
import { shellQuote } from "../../util/quote.js";
import { findTool } from "../../util/tools.js";
import type { Shell } from "./catalogue.js";
import { shellPath } from "./identify.js";

/** One way of running a script: a shell, under a name, in a locale. */
export interface ShellSetup {
  readonly shell: Shell;
  readonly locale: string;
  readonly program: string;
  /** The program, with the options that make it this shell. */
  readonly start: readonly string[];
  /** The shebang's flags. */
  readonly flags: readonly string[];
  /** How a user starts the shell in the same mode. */
  readonly command: string;
}

/** The shells that a shebang promises, among those at hand. */
export function promisedShells(shells: readonly Shell[], { dialect }: Interpreter): Shell[] {
  return shells.filter((shell) => dialect === "sh" || shell.kind?.dialect === dialect);
}

/** The bare name, unless that would start another program. */
const commandFor = memoized(({ binary }: Shell) =>
  findTool(path.basename(binary)) === binary ? path.basename(binary) : binary,
);

function newSetup(shell: Shell, locale: string, { dialect, flags }: Interpreter): ShellSetup {
  const startedAs = dialect !== "sh" && shell.kind?.dialect === dialect ? dialect : "sh";
  const mode = shell.kind?.name === "busybox" ? ["sh"] : startedAs === "sh" ? (shell.kind?.asSh ?? []) : [];
  const [program, options] = [shellPath(shell.home, startedAs), shell.kind?.emulatedWith ?? []];
  return {
    shell,
    locale,
    program,
    start: [program, ...(shell.isWrapped && shell.kind?.name !== "busybox" ? mode : []), ...options],
    flags,
    command: [shellQuote(commandFor(shell)), ...mode, ...options].join(" "),
  };
}

const setupsOf = memoized((_: Shell) => new Map<string, ShellSetup>());

/** Equal shells are one object, so that scripts can share what was measured in them. */
export function setupsFor(
  shells: readonly Shell[],
  locales: readonly string[],
  interpreter: Interpreter,
): ShellSetup[] {
  return locales.flatMap((locale) =>
    shells.map((shell) => {
      const key = [locale, interpreter.dialect, ...interpreter.flags].join("\0");
      return keptIn(setupsOf(shell), key, () => newSetup(shell, locale, interpreter));
    }),
  );
}

/** LANG and not LC_ALL, so that a script's own LC_CTYPE or LANG has its usual effect. */
export const localeEnvironment = (setup: ShellSetup): Record<string, string> => ({ LANG: setup.locale });
