import type { Dialect } from "../../scripts/discovery/shebang.js";

export interface ShellKind {
  readonly name: string;
  /** The shebang that promises this shell alone, and the name that it then runs under. */
  readonly dialect: Dialect;
  readonly binaries: readonly string[];
  /** Its package, for each package manager that may have one. */
  readonly packages: { readonly apt: string; readonly apk?: string; readonly dnf?: string; readonly brew?: string };
  /** Finds the version in what `VERSION_PROBE` prints. */
  readonly version?: RegExp;
  /** Arguments that have the effect of starting it under the name `sh`. */
  readonly asSh: readonly string[];
  /** It is another shell, which these options make behave like this one. */
  readonly emulatedWith?: readonly string[];
}

export const VERSION_PROBE =
  'echo "bash=$BASH_VERSION zsh=$ZSH_VERSION yash=$YASH_VERSION posh=$POSH_VERSION ksh=$KSH_VERSION"';

export const CATALOGUE: readonly ShellKind[] = [
  {
    name: "bash",
    dialect: "bash",
    binaries: ["bash"],
    packages: { apt: "bash", apk: "bash", dnf: "bash", brew: "bash" },
    version: /bash=([\d.]+)/,
    asSh: ["--posix"],
  },
  {
    name: "dash",
    dialect: "dash",
    binaries: ["dash"],
    packages: { apt: "dash", apk: "dash", dnf: "dash", brew: "dash-shell" },
    asSh: [],
  },
  {
    name: "zsh",
    dialect: "zsh",
    binaries: ["zsh"],
    packages: { apt: "zsh", apk: "zsh", dnf: "zsh", brew: "zsh" },
    version: /zsh=([\d.]+)/,
    asSh: ["--emulate", "sh"],
  },
  {
    name: "ksh93",
    dialect: "ksh",
    binaries: ["ksh93", "ksh"],
    packages: { apt: "ksh", dnf: "ksh", brew: "ksh93" },
    version: /ksh=Version \w+ (\S+)/,
    asSh: [],
  },
  {
    name: "mksh",
    dialect: "mksh",
    binaries: ["mksh"],
    packages: { apt: "mksh", apk: "mksh", dnf: "mksh", brew: "mksh" },
    version: /ksh=.*KSH (R\w+)/,
    asSh: ["-o", "sh"],
  },
  {
    name: "yash",
    dialect: "yash",
    binaries: ["yash"],
    packages: { apt: "yash", apk: "yash", dnf: "yash", brew: "yash" },
    version: /yash=([\d.]+)/,
    asSh: ["-o", "posix"],
  },
  {
    name: "busybox",
    dialect: "ash",
    binaries: ["busybox"],
    packages: { apt: "busybox", apk: "busybox", dnf: "busybox" },
    version: /BusyBox v([\d.]+)/,
    asSh: [],
  },
  {
    name: "posh",
    dialect: "posh",
    binaries: ["posh"],
    packages: { apt: "posh", brew: "posh" },
    version: /posh=([\d.]+)/,
    asSh: [],
  },
  // Apple builds bash 3.2 with xpg_echo on for sh, and in POSIX mode that makes echo take no options.
  {
    name: "macos-sh",
    dialect: "macos-sh",
    binaries: ["bash"],
    packages: { apt: "bash", apk: "bash", dnf: "bash", brew: "bash" },
    version: /bash=([\d.]+)/,
    asSh: [],
    emulatedWith: ["--posix", "-O", "xpg_echo"],
  },
];

export const SHELL_NAMES = CATALOGUE.map((kind) => kind.name);

export const kindNamed = (name: string): ShellKind | undefined => CATALOGUE.find((kind) => kind.name === name);

/** One entry of the `shells` input. */
export interface ShellRequest {
  readonly name: string;
  readonly binary?: string;
  /** It was named only as one of `all`, so the check goes on without it. */
  readonly isOptional?: true;
}

export interface Shell {
  readonly name: string;
  readonly binary: string;
  /** The name of its folder in the sandbox. */
  readonly home: string;
  /** A script starts it, so it never sees the name that it is started under. */
  readonly isWrapped?: boolean;
  /** Undefined for a shell of the user's own that is none of the catalogue's. */
  readonly kind: ShellKind | undefined;
  readonly version: string;
}

export const isEmulation = ({ kind }: Pick<Shell, "kind">): boolean => kind?.emulatedWith !== undefined;
