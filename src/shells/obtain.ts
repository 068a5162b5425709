import { realpathSync } from "node:fs";
import path from "node:path";
import { CheckError } from "../base/errors.js";
import { inWords } from "../base/lists.js";
import { findTool, isExecutable } from "../base/tools.js";
import { quoted } from "../bytes/show.js";
import { CATALOGUE, isEmulation, kindNamed, type ShellKind, type ShellRequest } from "./catalogue.js";
import { installPackages } from "./install.js";

export interface WantedShell extends ShellRequest {
  /** The user asked for it by name, so the check cannot go on without it. */
  readonly isRequired: boolean;
}

export interface ShellBinary {
  readonly name: string;
  readonly binary: string;
}

/** `ksh` may be a link to mksh or zsh. */
function binaryOf(kind: ShellKind): string | undefined {
  const isAnotherShell = (file: string) =>
    CATALOGUE.some((other) => other.apt !== kind.apt && other.binaries.includes(path.basename(realpathSync(file))));
  return kind.binaries.map((name) => findTool(name)).find((file) => file && !isAnotherShell(file));
}

function locate({ name, binary }: WantedShell): string | undefined {
  const kind = kindNamed(name);
  if (binary === undefined) return kind && binaryOf(kind);
  if (!isExecutable(binary))
    throw new CheckError(`The shell ${quoted(`${name}=${binary}`)} is not an executable file.`);
  return binary;
}

/** Finds the shells and perl, installing what is missing if that is allowed. */
export async function obtainShells(
  wanted: readonly WantedShell[],
  mayInstall: boolean,
  log: (message: string) => void,
): Promise<{ found: ShellBinary[]; warnings: string[] }> {
  const absent = wanted.filter((shell) => !locate(shell)).flatMap(({ name }) => kindNamed(name) ?? []);
  const packages = [
    ...absent,
    ...(findTool("perl") || findTool("perl", ["/usr/bin"]) ? [] : [{ apt: "perl-base", brew: "perl" }]),
  ];
  let cause = "set `install: true` (--install) to have that done";
  if (mayInstall && packages.length > 0) {
    log(`Installing ${inWords(packages.map(({ apt }) => apt))}`);
    cause = `the install failed: ${(await installPackages(packages)) ?? "nothing new is on the PATH"}`;
  }

  const found = wanted.flatMap((shell) => {
    const binary = locate(shell);
    return binary ? [{ name: shell.name, binary }] : [];
  });
  const missing = wanted.filter((shell) => !found.some(({ name }) => name === shell.name));
  const notInstalled = (shells: readonly WantedShell[]) =>
    `${inWords(shells.map(({ name }) => name))} ${shells.length > 1 ? "are" : "is"} not installed; ${cause}`;
  const required = missing.filter((shell) => shell.isRequired);
  if (required.length > 0) throw new CheckError(`A shell that you named is missing: ${notInstalled(required)}.`);
  if (missing.length === 0) return { found, warnings: [] };
  if (found.filter(({ name }) => !isEmulation({ kind: kindNamed(name) })).length < 2)
    throw new CheckError(`At least two shells are needed to compare: ${notInstalled(missing)}.`);
  return { found, warnings: [`The check ran with fewer shells: ${notInstalled(missing)}.`] };
}
