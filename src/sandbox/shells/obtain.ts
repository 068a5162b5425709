import { realpathSync } from "node:fs";
import path from "node:path";
import { CheckError } from "../../util/errors.js";
import { inWords, unique, uniqueBy } from "../../util/lists.js";
import { quoted } from "../../util/show.js";
import { findTool, isExecutable, pathFolders } from "../../util/tools.js";
import { CATALOGUE, isEmulation, kindNamed, type ShellKind, type ShellRequest } from "./catalogue.js";
import { installPackages } from "./install.js";

export interface WantedShell extends ShellRequest {
  /** The user asked for it by name, so the check cannot go on without it. */
  readonly isRequired: boolean;
}

export interface ShellBinary extends WantedShell {
  readonly binary: string;
  readonly home: string;
}

/** One that cannot start gives way to the next. */
const MOST_OF_A_NAME = 3;

/** In the order of the PATH. `ksh` may be a link to mksh or zsh. */
function binariesOf(kind: ShellKind): string[] {
  const isAnotherShell = (file: string) =>
    CATALOGUE.some((other) => other.apt !== kind.apt && other.binaries.includes(path.basename(realpathSync(file))));
  const files = kind.binaries.flatMap((name) => pathFolders().flatMap((folder) => findTool(name, [folder]) ?? []));
  return uniqueBy(files, (file) => realpathSync(file))
    .filter((file) => !isAnotherShell(file))
    .slice(0, MOST_OF_A_NAME);
}

function locate({ name, binary }: WantedShell): string[] {
  const kind = kindNamed(name);
  if (binary === undefined) return kind ? binariesOf(kind) : [];
  if (!isExecutable(binary))
    throw new CheckError(`The shell ${quoted(`${name}=${binary}`)} is not an executable file.`);
  return [binary];
}

/** Finds the shells and perl, installing what is missing if that is allowed. */
export async function obtainShells(
  wanted: readonly WantedShell[],
  mayInstall: boolean,
  log: (message: string) => void,
): Promise<{ found: ShellBinary[]; warnings: string[] }> {
  const absent = wanted.filter((shell) => locate(shell).length === 0).flatMap(({ name }) => kindNamed(name) ?? []);
  const packages = [
    ...absent,
    ...(findTool("perl") || findTool("perl", ["/usr/bin"]) ? [] : [{ apt: "perl-base", brew: "perl" }]),
  ];
  let cause = "set `install: true` (--install) to have that done";
  let unpackaged: readonly string[] = [];
  if (mayInstall && packages.length > 0) {
    log(`Installing ${inWords(unique(packages.map(({ apt }) => apt)))}`);
    const result = await installPackages(packages);
    cause = `the install failed: ${result.failure ?? "nothing new is on the PATH"}`;
    unpackaged = result.unpackaged;
  }

  const found = wanted.flatMap((shell) =>
    locate(shell).map((binary, index) => ({
      ...shell,
      binary,
      home: index === 0 ? shell.name : `${shell.name}@${index}`,
    })),
  );
  const missing = wanted.filter((shell) => !found.some(({ name }) => name === shell.name));
  const notInstalled = (shells: readonly WantedShell[]) =>
    `${inWords(shells.map(({ name }) => name))} ${shells.length > 1 ? "are" : "is"} not installed; ${cause}`;
  const required = missing.filter((shell) => shell.isRequired);
  if (required.length > 0) throw new CheckError(`A shell that you named is missing: ${notInstalled(required)}.`);
  if (missing.length === 0) return { found, warnings: [] };
  if (uniqueBy(found, ({ name }) => name).filter(({ name }) => !isEmulation({ kind: kindNamed(name) })).length < 2)
    throw new CheckError(`At least two shells are needed to compare: ${notInstalled(missing)}.`);
  // Nobody can act on a warning about a shell that their system does not offer.
  const avoidable = missing.filter(({ name }) => !unpackaged.includes(kindNamed(name)?.apt ?? ""));
  if (avoidable.length < missing.length)
    log(`This system has no package for ${inWords(unpackaged)}, so the check goes on without`);
  return {
    found,
    warnings: avoidable.length > 0 ? [`The check ran with fewer shells: ${notInstalled(avoidable)}.`] : [],
  };
}
