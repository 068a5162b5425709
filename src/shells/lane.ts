import path from "node:path";
import { memoized } from "../base/memoized.js";
import { shellQuote } from "../bytes/quote.js";
import type { Interpreter } from "../discovery/shebang.js";
import type { Shell } from "./catalogue.js";
import { shellPath } from "./identify.js";

/** One way of running a script: a shell, under a name, in a locale. */
export interface Lane {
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

function newLane(shell: Shell, locale: string, { dialect, flags }: Interpreter): Lane {
  const startedAs = dialect !== "sh" && shell.kind?.dialect === dialect ? dialect : "sh";
  const mode = shell.kind?.name === "busybox" ? ["sh"] : startedAs === "sh" ? (shell.kind?.asSh ?? []) : [];
  const [program, options] = [shellPath(shell.home, startedAs), shell.kind?.emulatedWith ?? []];
  return {
    shell,
    locale,
    program,
    start: [program, ...(shell.isWrapped && shell.kind?.name !== "busybox" ? mode : []), ...options],
    flags,
    command: [shellQuote(path.basename(shell.binary)), ...mode, ...options].join(" "),
  };
}

const lanesOf = memoized((_: Shell) => new Map<string, Lane>());

/** Equal lanes are one object, so that scripts can share what was measured in them. */
export function lanesFor(shells: readonly Shell[], locales: readonly string[], interpreter: Interpreter): Lane[] {
  return locales.flatMap((locale) =>
    shells.map((shell) => {
      const key = [locale, interpreter.dialect, ...interpreter.flags].join("\0");
      const lane = lanesOf(shell).get(key) ?? newLane(shell, locale, interpreter);
      lanesOf(shell).set(key, lane);
      return lane;
    }),
  );
}

/** LANG and not LC_ALL, so that a script's own LC_CTYPE or LANG has its usual effect. */
export const localeEnvironment = (lane: Lane): Record<string, string> => ({ LANG: lane.locale });
