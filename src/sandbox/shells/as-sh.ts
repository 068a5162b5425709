// Makes `sh` mean one shell for a whole run, at any depth, and `bash` a named version of bash.
import fs from "node:fs";
import { unique } from "../../util/lists.js";
import { once } from "../../util/memoized.js";
import { findSystemTool, findTool } from "../../util/tools.js";
import type { Tool } from "../plan.js";
import { type GivenFile, givenPath, type Mount, SCRATCH, TOOLS } from "../run.js";
import { isEmulation } from "./catalogue.js";
import { shellPath } from "./identify.js";
import type { ShellSetup } from "./setup.js";

type Name = "sh" | "bash";

/** The machine's own `sh`, which no mount covers. */
export const MACHINE_SH = `${TOOLS}/real/sh`;
export const REAL_RANDOM = `${TOOLS}/real/urandom`;
/** For the front of the PATH. */
export const SWITCHES = givenPath("path");

/** What the switches, and the mounts of a test, need in `TOOLS`. */
export function machineTools(): [name: string, file: Tool][] {
  const shells = ["sh", "bash"].flatMap((name): [string, Tool][] => {
    const file = findSystemTool(name);
    return file ? [[`real/${name}`, file]] : [];
  });
  return [...shells, ["real/urandom", "/dev/urandom"]];
}

/** Where a shebang finds each shell, and the program that is there. */
const installed = once(() => {
  const folders = unique(["/bin", "/usr/bin"].filter(fs.existsSync).map((folder) => fs.realpathSync(folder)));
  const placesOf = (name: Name) => {
    const files = folders.flatMap((folder) => findTool(name, [folder]) ?? []);
    return { files, program: files[0] && fs.realpathSync(files[0]) };
  };
  return { sh: placesOf("sh"), bash: placesOf("bash") };
});

/**
 * A script that starts `shell`, unless it is to run one of the machine's own scripts by that script's shebang. On the PATH
 * that means `#!/usr/bin/env sh`, so `sh /usr/bin/shunit2` still gets `shell`. So does bats, with `env bash`.
 */
function switchTo(name: Name, shell: readonly string[]): string {
  const machines = `exec ${TOOLS}/real/${name} "$@"`;
  const byEnv = `IFS= read -r nul_word <"$nul_word"; case $nul_word in '#!'*/env*' sh'*) ${machines} ;; esac`;
  return `#!${TOOLS}/real/${name}
for nul_word do
  case $nul_word in
    --*) ;;
    -*c*) break ;;
    [-+]*) ;;
    ${SCRATCH}/* | /tmp/* | /var/tmp/* | /dev/* | /proc/*) break ;;
    /*)
      case $0 in ${SWITCHES}/*) ${name === "sh" ? `[ ! -f "$nul_word" ] || { ${byEnv}; }` : ":"} ;; *) ${machines} ;; esac
      break ;;
    *) break ;;
  esac
done
exec ${shell.join(" ")} "$@"
`;
}

/** How a setup changes the meaning of a name. `isInstalled` where a shebang finds that very shell anyway. */
export interface Meaning {
  readonly name: Name;
  readonly start: readonly string[];
  readonly isInstalled: boolean;
}

export function meaningsIn({ shell, start }: ShellSetup): Meaning[] {
  const isInstalledAs = (name: Name) => fs.realpathSync(shell.binary) === installed()[name].program;
  const isOtherBash = shell.kind?.name === "bash" && !isInstalledAs("bash") && findSystemTool("bash") !== undefined;
  return [
    { name: "sh", start, isInstalled: isInstalledAs("sh") && !isEmulation(shell) },
    ...(isOtherBash ? [{ name: "bash", start: [shellPath(shell.home, "bash")], isInstalled: false } as const] : []),
  ];
}

/** The files for `SWITCHES`, and the mounts that put them in place of `/bin/sh` and its like. */
export function switchesFor(meanings: readonly Meaning[]): { files: GivenFile[]; mounts: Mount[] } {
  return {
    files: meanings.map(({ name, start }) => ({
      name: `path/${name}`,
      bytes: Buffer.from(switchTo(name, start)),
      executable: true,
      isCode: true,
    })),
    mounts: meanings
      .filter(({ isInstalled }) => !isInstalled)
      .flatMap(({ name }) => installed()[name].files.map((target) => ({ source: `${SWITCHES}/${name}`, target }))),
  };
}
