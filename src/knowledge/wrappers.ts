import path from "node:path";
import { UNKNOWN } from "../scripts/syntax/words.js";
import type { Row } from "./row.js";

/** A command that runs another one. Each example runs `cat`, and each counter-example only names it. */
interface Wrapper extends Row {
  /** Its name, or that and a subcommand. */
  readonly names: RegExp;
  /** Its flags that take a value. */
  readonly valued?: RegExp;
  /** How many operands, such as a host, stand before the command. */
  readonly operands?: number;
  /** It hands the command to a shell elsewhere, often as one quoted word. */
  readonly isRemote?: true;
  /** It adds arguments of its own. */
  readonly adds?: true;
}

// biome-ignore format: a row a line
export const WRAPPERS: readonly Wrapper[] = [
  { names: /^(sudo|doas)$/, valued: /^(-[a-zA-Z]*[ugCDhpRT]|--(user|group|chdir|chroot|host|prompt|close-from))$/, example: "sudo --user root cat", counter: "sudo -Eu cat" },
  { names: /^env$/, valued: /^(-[uC]|--unset|--chdir)$/, example: "env A=b cat", counter: "env -u cat" },
  { names: /^exec$/, valued: /^-a$/, example: "exec cat", counter: "exec -a cat" },
  { names: /^(io)?nice$/, valued: /^(-[cn]|--adjustment|--class(data)?)$/, example: "nice -n 5 cat", counter: "nice -n 5 ls cat" },
  { names: /^(nohup|setsid|busybox|toybox)$/, example: "nohup cat", counter: "nohup ls cat" },
  { names: /^(gosu|su-exec|flock)$/, valued: /^(-[wE]|--timeout)$/, operands: 1, example: "gosu app cat", counter: "gosu cat" },
  { names: /^runuser$/, valued: /^(-[ug]|--user|--group)$/, example: "runuser -u app -- cat", counter: "runuser -u cat" },
  { names: /^stdbuf$/, valued: /^(-[ioe]|--input|--output|--error)$/, example: "stdbuf -o L cat", counter: "stdbuf -oL ls cat" },
  { names: /^(timeout|chroot)$/, valued: /^(-[ks]|--signal|--kill-after|--userspec|--groups)$/, operands: 1, example: "timeout 5 cat", counter: "chroot cat" },
  { names: /^xargs$/, valued: /^(-[adEILnPs]|--(arg-file|delimiter|max-(args|procs|chars)))$/, adds: true, example: "xargs -n 1 cat", counter: "xargs -a cat" },
  { names: /^ssh$/, valued: /^-[bcDeEFiJlLmoOpRSw]$/, operands: 1, isRemote: true, example: "ssh -p 22 host cat", counter: "ssh cat" },
  { names: /^(docker|podman) exec$/, valued: /^(-[euw]|--user|--env|--workdir)$/, operands: 1, example: "docker exec -i box cat", counter: "docker exec cat ls" },
  { names: /^adb (shell|exec-out)$/, isRemote: true, example: "adb shell cat", counter: "adb pull cat" },
];

export const wrapperNamed = (name: string) => WRAPPERS.find(({ names }) => names.test(name));

/** The words of the command that really runs, such as those after `sudo -n`, with its name bare. */
export function unwrapped([program = "", ...args]: readonly string[], depth = 0): readonly string[] {
  const name = path.posix.basename(program);
  const wrapper = depth < 8 ? (wrapperNamed(name) ?? wrapperNamed(`${name} ${args[0]}`)) : undefined;
  if (!wrapper) return [name, ...args];
  let next = wrapper.names.test(name) ? 0 : 1;
  while (/^(-|\w+=)/.test(args[next] ?? "")) next += wrapper.valued?.test(args[next] ?? "") ? 2 : 1;
  const rest = args.slice(next + (wrapper.operands ?? 0));
  const inner = wrapper.isRemote ? rest.flatMap((word) => word.split(" ")).filter(Boolean) : rest;
  // With shell syntax in a remote command, its first command is not what writes.
  if (inner.length === 0 || (wrapper.isRemote && /[|;&<>'"]/.test(inner.join("")))) return [name, ...args];
  return unwrapped([...inner, ...(wrapper.adds ? [UNKNOWN] : [])], depth + 1);
}
