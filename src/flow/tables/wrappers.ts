import path from "node:path";
import { UNKNOWN } from "../../syntax/words.js";

interface Wrapper {
  /** Its flags that take a value. */
  readonly valued?: RegExp;
  /** How many operands, such as a host, stand before the command. */
  readonly operands?: number;
}

/** Commands that run another one. */
const WRAPPERS: ReadonlyMap<string, Wrapper> = new Map(
  Object.entries({
    sudo: { valued: /^-[ugCDhp]$/ },
    doas: { valued: /^-u$/ },
    env: { valued: /^-[uC]$/ },
    exec: { valued: /^-a$/ },
    nice: { valued: /^-n$/ },
    ionice: { valued: /^-[cn]$/ },
    nohup: {},
    setsid: {},
    stdbuf: { valued: /^-[ioe]$/ },
    timeout: { valued: /^-[ks]$/, operands: 1 },
    busybox: {},
    toybox: {},
    chroot: { operands: 1 },
    xargs: { valued: /^-[adEILnPs]$/ },
    ssh: { valued: /^-[bcDeEFiJlLmoOpRSw]$/, operands: 1 },
    "docker exec": { valued: /^(-[euw]|--user|--env|--workdir)$/, operands: 1 },
    "podman exec": { valued: /^(-[euw]|--user|--env|--workdir)$/, operands: 1 },
    "adb shell": {},
    "adb exec-out": {},
  }),
);

export const isWrapper = (name: string): boolean => WRAPPERS.has(name);

/** The words of the command that really runs, such as those after `sudo -n`, with its name bare. */
export function unwrapped([program = "", ...args]: readonly string[], depth = 0): readonly string[] {
  const name = path.posix.basename(program);
  const wrapper = depth < 8 ? (WRAPPERS.get(name) ?? WRAPPERS.get(`${name} ${args[0]}`)) : undefined;
  if (!wrapper) return [name, ...args];
  let next = WRAPPERS.has(name) ? 0 : 1;
  while (/^(-|\w+=)/.test(args[next] ?? "")) next += wrapper.valued?.test(args[next] ?? "") ? 2 : 1;
  const rest = args.slice(next + (wrapper.operands ?? 0));
  // A remote command is often one quoted word. With shell syntax in it, its first command is not what writes.
  const inner = /^(ssh|adb)$/.test(name) ? rest.flatMap((word) => word.split(" ")).filter(Boolean) : rest;
  if (inner.length === 0 || (inner !== rest && /[|;&<>'"]/.test(inner.join("")))) return [name, ...args];
  return unwrapped([...inner, ...(name === "xargs" ? [UNKNOWN] : [])], depth + 1);
}
