import fs from "node:fs";
import path from "node:path";
import { LIMITS } from "../base/limits.js";
import { memoized } from "../base/memoized.js";
import { discoverScripts } from "../discovery/discover.js";
import { namesTest } from "../flow/hints.js";
import type { Repository } from "../repository/repository.js";

// What the files beside a script tell about the files that it reads.

const WRITES_A_FILE = /(?:>|\btee(?: -a)? ) *["']?(?:[^\s<>;|&()]{0,200}\/)?([\w.+-]{1,100})["']?(?=[\s;|&)]|$)/g;

const keyOf = (script: string, name: string) => `${path.dirname(script)}/${name}`;

function textOf(file: string): string {
  try {
    return fs.statSync(file).size > LIMITS.codeBytes ? "" : fs.readFileSync(file, "latin1");
  } catch {
    // A file that cannot be read tells nothing.
    return "";
  }
}

/**
 * The scripts that write files, by their own folder and the file's base name. All scripts count, so that a
 * verdict does not depend on which of them are checked. It is only a hint, and so not worth a parse of each.
 */
const writersIn = memoized((repository: Repository): ReadonlyMap<string, string> => {
  const scripts = discoverScripts(repository, { cwd: repository.root, paths: [], exclude: [], among: false });
  return new Map(
    scripts
      .filter((script) => !script.unfit && !namesTest(script.path))
      .flatMap((script) =>
        Array.from(
          textOf(path.join(repository.root, script.path)).matchAll(WRITES_A_FILE),
          ([, name = ""]) => [keyOf(script.path, name), script.path] as const,
        ),
      ),
  );
});

/** A script beside this one that writes a file with this base name. */
export const writerBeside = (repository: Repository, script: string, name: string): string | undefined =>
  writersIn(repository).get(keyOf(script, name));

export function endsInNewline(repository: Repository, file: string): boolean {
  const resolved = repository.resolve(file);
  return resolved !== undefined && textOf(path.join(repository.root, resolved)).endsWith("\n");
}
