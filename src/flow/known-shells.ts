import fs from "node:fs";
import path from "node:path";
import { dockerfile } from "../embedded/dockerfile.js";
import { allScriptsIn } from "../scripts/discovery/discover.js";
import { type Dialect, interpreterOf } from "../scripts/discovery/shebang.js";
import type { Repository } from "../scripts/repository/repository.js";
import type { Program } from "../scripts/syntax/program.js";
import type { Located } from "../scripts/syntax/tree.js";
import { unique } from "../util/lists.js";
import { memoized } from "../util/memoized.js";
import { filesMentioning, loadersOf } from "./callers.js";
import { isOwnCode } from "./system.js";

// The shells that the repository's own code runs a `#!/bin/sh` file under.

interface KnownShells {
  readonly dialects: readonly Dialect[];
  /** How that is known, as a clause. */
  readonly sign: string;
}

/** The `sh` of each image that the script is copied into, from the Dockerfile's folder or from the root. */
const shellsOfImages = memoized((program: Program): Dialect[] => {
  const { repository, main } = program;
  const shells: Dialect[] = [];
  for (const host of filesMentioning(program, path.basename(main.path))) {
    const copy = (name: string, sh: Dialect) => {
      if ([path.dirname(host.path), "."].some((folder) => path.join(folder, name) === main.path)) shells.push(sh);
    };
    if (host.extract && dockerfile.matches(host.path))
      dockerfile.snippets(host.bytes, { repository, path: host.path, copy });
  }
  return shells;
});

const shellsOfLoaders = memoized((program: Program) =>
  loadersOf(program).map(({ main }) => interpreterOf(main.path, main.bytes)?.dialect ?? "sh"),
);

/** Undefined where nothing runs the code at `at`, or where something may run it under any `sh`. */
export function knownShellsOf(program: Program, at: Located | undefined): KnownShells | undefined {
  if (at && (program.main.extract || !isOwnCode(at))) return undefined;
  const images = shellsOfImages(program);
  // `sh -c` starts the image's sh, whichever shell has sourced the file.
  const dialects = unique([...images, ...(at?.layer.shell ? [] : shellsOfLoaders(program))]);
  const sign = images.length > 0 ? "a Dockerfile copies the script into an image" : "other scripts source this file";
  return dialects.length > 0 && !dialects.includes("sh") ? { dialects, sign } : undefined;
}

const isExecutable = ({ root }: Repository, file: string) =>
  ((fs.statSync(path.join(root, file), { throwIfNoEntry: false })?.mode ?? 0) & 0o100) !== 0;

/** Some repositories never set the bit, and then its absence says nothing. */
const marksExecutables = memoized((repository: Repository) =>
  allScriptsIn(repository).some((script) => isExecutable(repository, script.path)),
);

/** Whether a file can only be sourced, given to a shell by name, or joined into another script. */
export const isNeverStarted = ({ repository, main }: Program): boolean =>
  !main.extract && !isExecutable(repository, main.path) && marksExecutables(repository);
