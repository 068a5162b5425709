import { unique } from "../base/lists.js";
import { memoized } from "../base/memoized.js";
import type { Program } from "../syntax/program.js";
import { ofType } from "../syntax/tree.js";
import { wordsOf } from "../syntax/words.js";

// A script that manages one operating system only ever gets that system's sh.

export interface System {
  readonly name: string;
  /** The shell that its sh is. Undefined where that is not among ours. */
  readonly sh: "bash" | "busybox" | "dash" | undefined;
  /** Matches the start of a command that no other system has. */
  readonly commands: RegExp;
}

export const FREEBSD: System = {
  name: "FreeBSD",
  sh: undefined,
  commands: /^(sysrc|jexec|jls|kld(load|stat|unload)|bectl|freebsd-(update|version)) /,
};

const SYSTEMS: readonly System[] = [
  FREEBSD,
  { name: "Alpine or OpenWrt", sh: "busybox", commands: /^(apk|opkg|uci|ubus) / },
  { name: "a system of RPM packages", sh: "bash", commands: /^((micro)?dnf |yum |zypper |rpm -q)/ },
  { name: "Arch", sh: "bash", commands: /^pacman / },
  { name: "Debian", sh: "dash", commands: /^(apt|apt-\w+|dpkg|dpkg-\w+) / },
  { name: "another system", sh: undefined, commands: /^(brew|launchctl|sw_vers|xbps-\w+|pkg_add|rcctl|emerge) / },
];

const ASKS_WHICH_SYSTEM = /^(uname (-\w*[aso]\w* )*$|lsb_release )/;
const NAMES_A_SYSTEM = /\bOSTYPE\b|(?<![\w}"])\/etc\/[\w.-]*[-_](release|version)\b/;
const LOOKS_FOR_COMMAND = /^(?:command -[vV]|which|type(?: -\w+)?|hash) (\S+ )/;

/** The one system that a program's commands belong to, and the first of them. None if it asks where it runs. */
export const systemOf = memoized((program: Program): { system: System; command: string } | undefined => {
  const lines = program.files
    .flatMap(({ syntax }) => ofType(syntax.nodes, "Command"))
    .filter(({ layer }) => !layer.shell)
    .map(({ node }) =>
      wordsOf(node)
        .slice(0, 4)
        .map(({ value }) => `${value} `)
        .join("")
        .replace(/^((sudo|doas|exec) )?(\/\S*\/)?/, ""),
    );
  const systemWith = (line: string) => SYSTEMS.find(({ commands }) => commands.test(line));
  const asks = (line: string) =>
    ASKS_WHICH_SYSTEM.test(line) || systemWith(`${LOOKS_FOR_COMMAND.exec(line)?.[1] ?? ""}-q`) !== undefined;
  const own = lines.filter(systemWith);
  const [system, other] = unique(own.map(systemWith));
  if (!system || other || lines.some(asks) || program.files.some(({ text }) => NAMES_A_SYSTEM.test(text)))
    return undefined;
  return { system, command: own[0]?.split(" ")[0] ?? "" };
});
