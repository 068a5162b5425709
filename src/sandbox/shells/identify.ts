import fs from "node:fs";
import path from "node:path";
import { startOf } from "../../scripts/discovery/file-start.js";
import { toBytes } from "../../util/bytes.js";
import { CheckError } from "../../util/errors.js";
import { groupBy } from "../../util/lists.js";
import { quoted } from "../../util/show.js";
import { isExecutable } from "../../util/tools.js";
import type { Tool } from "../plan.js";
import { type Sandbox, TOOLS } from "../run.js";
import { CATALOGUE, isEmulation, kindNamed, type Shell, VERSION_PROBE } from "./catalogue.js";
import type { ShellBinary } from "./obtain.js";
import { isBusybox, programFor } from "./private-copy.js";

/** A shell takes its mode from the name that it is started under, so each has a folder with a link for every name. */
export const shellPath = (home: string, startedAs: string): string => `${TOOLS}/shells/${home}/bin/${startedAs}`;

const isSystems = (file: string) => /^\/(usr|s?bin|nix\/store|home\/linuxbrew)\//.test(file);

/** The libraries that a program finds beside itself, as conda's do. */
function librariesOf(binary: string, home: string): [name: string, folder: Tool][] {
  const real = fs.realpathSync(binary);
  const folder = path.join(path.dirname(real), "../lib");
  const needsThem =
    !/^(\/usr)?\/bin\//.test(real) && fs.existsSync(folder) && fs.readFileSync(real).includes("$ORIGIN");
  return needsThem ? [[`shells/${home}/lib`, folder]] : [];
}

const isWrapperScript = (binary: string): boolean => startOf(binary)?.toString("latin1", 0, 2) === "#!";

/** A wrapper script, which now starts the programs that it names where the sandbox shows them. */
function wrapperLinks(binary: string, home: string): { program: Tool; others: [string, Tool][] } {
  const others: [string, Tool][] = [];
  const text = fs.readFileSync(binary, "latin1").replace(/(?<![\w$}])\/[\w./+-]+/g, (file) => {
    if (isSystems(file) || !isExecutable(file)) return file;
    const own = `${home}~${others.length}`;
    others.push([`shells/${own}/bin/${path.basename(file)}`, file], ...librariesOf(file, own));
    return shellPath(own, path.basename(file));
  });
  return { program: others.length > 0 ? toBytes(text) : binary, others };
}

/** Probes use no stand-ins, so they need no private copy of a shell. To make one, the shell is started outside the sandbox. */
export function shellLinks(
  shells: readonly ShellBinary[],
  { isConfined, onlyProbes }: { isConfined?: boolean; onlyProbes?: boolean } = {},
): [name: string, program: Tool][] {
  return shells.flatMap(({ name, binary, home, isOfRepository }) => {
    const kind = kindNamed(name);
    const { program, others } =
      isConfined && isWrapperScript(binary)
        ? wrapperLinks(binary, home)
        : {
            program: onlyProbes || (isConfined && isOfRepository) ? binary : programFor(binary),
            others: librariesOf(binary, home),
          };
    const names = ["sh", ...(kind ? [kind] : CATALOGUE).map(({ dialect }) => dialect)];
    const links = names.map((startedAs): [string, Tool] => [`shells/${home}/bin/${startedAs}`, program]);
    if (isBusybox(binary)) links.push([`shells/${home}/bin/busybox`, binary]);
    return [...links, ...others];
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

/** Asks a shell for its version where the scripts will run. If it does not start there, returns what was said. */
async function identify(sandbox: Sandbox, { name, binary, home }: ShellBinary): Promise<Shell | string> {
  const probe = isBusybox(binary) ? `${VERSION_PROBE}; ${shellPath(home, "busybox")} --help 2>&1` : VERSION_PROBE;
  const { stdout, stderr } = await sandbox.run({ argv: [shellPath(home, "sh"), "-c", probe], env: {}, seconds: 30 });
  const answer = stdout.toString();
  if (!answer.startsWith("bash="))
    return `The shell ${quoted(`${name}=${binary}`)} does not run shell code in the sandbox: ${quoted(`${stderr}${answer}`.trim())}`;
  const shell = { name, binary, home, isWrapped: isWrapperScript(binary) };
  const emulated = [kindNamed(name)].find((kind) => isEmulation({ kind }));
  if (emulated) {
    const { emulatedWith: _, ...real } = emulated;
    const version = emulated.version?.exec(answer)?.[1] ?? "unknown";
    return path.basename(binary) === "sh" && version.startsWith("3.")
      ? { ...shell, kind: real, version }
      : { ...shell, kind: emulated, version: `emulated by bash ${version}` };
  }
  const kind =
    CATALOGUE.find(({ version }) => version?.test(answer)) ??
    CATALOGUE.find(
      (other) => !other.version && [name, path.basename(binary)].some((word) => word.startsWith(other.name)),
    );
  return { ...shell, kind, version: kind?.version?.exec(answer)?.[1] ?? packagedVersion(binary) ?? "unknown" };
}

/** The first of each name that starts. Where none does, one that nobody named is only missing. */
export async function identifyShells(
  sandbox: Sandbox,
  binaries: readonly ShellBinary[],
): Promise<{ shells: Shell[]; missing: string[] }> {
  const firstOf = async (same: readonly ShellBinary[]) => {
    const refusals: string[] = [];
    for (const one of same) {
      const answer = await identify(sandbox, one);
      if (typeof answer !== "string") return answer;
      refusals.push(answer);
    }
    if (same[0]?.isRequired) throw new CheckError(refusals[0]);
    return `The check ran with fewer shells. ${refusals[0]}`;
  };
  const answers = await Promise.all([...groupBy(binaries, ({ name }) => name).values()].map(firstOf));
  const [shells, missing] = [
    answers.filter((one) => typeof one !== "string"),
    answers.filter((one) => typeof one === "string"),
  ];
  return { shells, missing };
}
