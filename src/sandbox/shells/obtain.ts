import { realpathSync } from "node:fs";
import path from "node:path";
import { CheckError } from "../../util/errors.js";
import { inWords, unique, uniqueBy } from "../../util/lists.js";
import { quoted } from "../../util/show.js";
import { findTool, isExecutable, trustedFolders } from "../../util/tools.js";
import { CATALOGUE, kindNamed, type ShellKind, type ShellRequest } from "./catalogue.js";
import { type Installation, installPackages, mayBeOffered, type Packaged } from "./install.js";

export interface WantedShell extends ShellRequest {
  /** The user asked for it by name, so the check cannot go on without it. */
  readonly isRequired: boolean;
}

export interface ShellBinary extends WantedShell {
  readonly binary: string;
  readonly home: string;
  /** It was found in a folder of the repository, so nothing may start it outside the sandbox. */
  readonly isOfRepository?: boolean;
}

/** One that cannot start gives way to the next. */
const MOST_OF_A_NAME = 3;

/** In the order of the PATH. `ksh` may be a link to mksh or zsh. */
function binariesOf(kind: ShellKind, folders: readonly string[]): string[] {
  const isAnotherShell = (file: string) =>
    CATALOGUE.some(
      (other) =>
        other.packages.apt !== kind.packages.apt && other.binaries.includes(path.basename(realpathSync.native(file))),
    );
  const files = kind.binaries.flatMap((name) => unique(folders).flatMap((folder) => findTool(name, [folder]) ?? []));
  return uniqueBy(files, (file) => realpathSync.native(file))
    .filter((file) => !isAnotherShell(file))
    .slice(0, MOST_OF_A_NAME);
}

function locate({ name, binary }: WantedShell, folders: readonly string[]): string[] {
  const kind = kindNamed(name);
  if (binary === undefined && kind?.emulatedWith && process.platform === "darwin") return ["/bin/sh"];
  if (binary === undefined) return kind ? binariesOf(kind, folders) : [];
  if (!isExecutable(binary))
    throw new CheckError(`The shell ${quoted(`${name}=${binary}`)} is not an executable file.`);
  return [binary];
}

export const absentKinds = (wanted: readonly WantedShell[], folders: readonly string[]): ShellKind[] =>
  wanted.filter((shell) => locate(shell, folders).length === 0).flatMap(({ name }) => kindNamed(name) ?? []);

export async function install(packages: readonly Packaged[], log: (message: string) => void): Promise<Installation> {
  if (packages.length === 0) return { failure: undefined, unpackaged: [] };
  const installation = await installPackages(packages, (names) => log(`Installing ${inWords(names)}`));
  const lacking = unique(installation.unpackaged.map(({ name }) => name));
  if (lacking.length > 0) log(`This system has no package for ${inWords(lacking)}, so the check goes on without`);
  return installation;
}

export interface FoundShells {
  readonly found: readonly ShellBinary[];
  /** Which shells are missing, and why. */
  readonly lack: string | undefined;
  readonly warnings: readonly string[];
}

/** Finds the shells in these folders. `installation` is undefined where none was allowed. */
export function findShells(
  wanted: readonly WantedShell[],
  folders: readonly string[],
  installation: Installation | undefined,
): FoundShells {
  const found = wanted.flatMap((shell) =>
    locate(shell, folders).map((binary, index) => ({
      ...shell,
      binary,
      isOfRepository:
        !shell.binary && !trustedFolders().some((folder) => path.resolve(folder) === path.dirname(binary)),
      home: index === 0 ? shell.name : `${shell.name}@${index}`,
    })),
  );
  const missing = wanted.filter((shell) => !found.some(({ name }) => name === shell.name));
  const cause = installation
    ? `the install failed: ${installation.failure ?? "nothing new is on the PATH"}`
    : "set `install: true` (--install) to have that done";
  const notInstalled = (shells: readonly WantedShell[]) =>
    `${inWords(shells.map(({ name }) => name))} ${shells.length > 1 ? "are" : "is"} not installed; ${cause}`;
  const required = missing.filter((shell) => shell.isRequired);
  if (required.length > 0) throw new CheckError(`A shell that you named is missing: ${notInstalled(required)}.`);
  // Nobody can act on a warning about a shell that their system does not offer.
  const isOffered = (kind: ShellKind | undefined) =>
    !kind || (mayBeOffered(kind) && !installation?.unpackaged.includes(kind));
  const avoidable = missing.filter(({ name }) => isOffered(kindNamed(name)));
  return {
    found,
    lack: missing.length > 0 ? `${notInstalled(missing)}.` : undefined,
    warnings: avoidable.length > 0 ? [`The check ran with fewer shells: ${notInstalled(avoidable)}.`] : [],
  };
}
