import fs from "node:fs";
import path from "node:path";
import { CheckError } from "../base/errors.js";
import { quoted } from "../bytes/show.js";
import type { Tool } from "../sandbox/plan.js";
import { type Sandbox, TOOLS } from "../sandbox/run.js";
import { CATALOGUE, isEmulation, kindNamed, type Shell, VERSION_PROBE } from "./catalogue.js";
import type { ShellBinary } from "./obtain.js";
import { isBusybox, programFor } from "./private-copy.js";

/** A shell takes its mode from the name that it is started under, so each has a folder with a link for every name. */
export const shellPath = (shell: string, startedAs: string): string => `${TOOLS}/shells/${shell}/${startedAs}`;

export function shellLinks(shells: readonly ShellBinary[]): [name: string, program: Tool][] {
  return shells.flatMap(({ name, binary }) => {
    const kind = kindNamed(name);
    const program = programFor(binary);
    const names = ["sh", ...(kind ? [kind] : CATALOGUE).map(({ dialect }) => dialect)];
    const links = names.map((startedAs): [string, Tool] => [`shells/${name}/${startedAs}`, program]);
    if (isBusybox(binary)) links.push([`shells/${name}/busybox`, binary]);
    return links;
  });
}

/** dash cannot tell its version, but Homebrew's path or dpkg's database can. */
function packagedVersion(binary: string): string | undefined {
  const real = fs.realpathSync(binary);
  const inCellar = /\/Cellar\/[^/]+\/([\d.]+)/.exec(real)?.[1];
  if (inCellar || !/^(\/usr)?\/bin\//.test(real) || !fs.existsSync("/var/lib/dpkg/status")) return inCellar;
  const status = fs.readFileSync("/var/lib/dpkg/status");
  const entry = status.indexOf(`Package: ${path.basename(real)}\n`);
  return entry < 0
    ? undefined
    : /^Version: (?:\d+:)?([\d.]+)/m.exec(status.toString("latin1", entry, entry + 2000))?.[1];
}

/** Asks each shell for its version where the scripts will run, which also shows that it starts there. */
export function identifyShells(sandbox: Sandbox, binaries: readonly ShellBinary[]): Promise<Shell[]> {
  const identify = async ({ name, binary }: ShellBinary): Promise<Shell> => {
    const probe = isBusybox(binary) ? `${VERSION_PROBE}; ${shellPath(name, "busybox")} --help 2>&1` : VERSION_PROBE;
    const { stdout, stderr } = await sandbox.run({ argv: [shellPath(name, "sh"), "-c", probe], env: {}, seconds: 30 });
    const answer = stdout.toString();
    if (!answer.startsWith("bash=")) {
      throw new CheckError(
        `The shell ${quoted(`${name}=${binary}`)} does not run shell code in the sandbox: ${quoted(`${stderr}${answer}`.trim())}`,
      );
    }
    const emulated = [kindNamed(name)].find((kind) => isEmulation({ kind }));
    if (emulated)
      return { name, binary, kind: emulated, version: `emulated by bash ${emulated.version?.exec(answer)?.[1]}` };
    const kind =
      CATALOGUE.find(({ version }) => version?.test(answer)) ??
      CATALOGUE.find(
        (other) => !other.version && [name, path.basename(binary)].some((word) => word.startsWith(other.name)),
      );
    return { name, binary, kind, version: kind?.version?.exec(answer)?.[1] ?? packagedVersion(binary) ?? "unknown" };
  };
  return Promise.all(binaries.map(identify));
}
