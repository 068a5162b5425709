import fs from "node:fs";
import { CheckError } from "../base/errors.js";
import { compareText } from "../base/lists.js";
import { toBytes } from "../bytes/bytes.js";
import { quoted, showBytes } from "../bytes/show.js";
import type { Repository } from "../repository/repository.js";
import { type Interpreter, interpreterOf } from "./shebang.js";

export interface FoundScript {
  readonly path: string;
  readonly interpreter: Interpreter;

  /** Why it cannot be run, where that is plain already. */
  readonly unfit?: string;
}

const START = Buffer.alloc(2048);

/** The start of a regular file. Links are left out: their targets are found under their own names. */
function startOf(file: string | Buffer): Buffer | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(file, fs.constants.O_RDONLY | fs.constants.O_NOFOLLOW | fs.constants.O_NONBLOCK);
    return START.subarray(0, fs.readSync(descriptor, START));
  } catch (error) {
    // What cannot be read may still be a script by its name, and is then reported as skipped.
    return (error as NodeJS.ErrnoException).code === "EACCES" ? START.subarray(0, 0) : undefined;
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

function scriptsAmong(repository: Repository, names: readonly string[], isNamed: boolean): FoundScript[] {
  return names.flatMap((given) => {
    const name = isNamed ? repository.resolve(given) : given;
    const start = name !== undefined && startOf(`${repository.root}/${name}`);
    const interpreter = start && interpreterOf(name, start, isNamed);
    return interpreter && repository.resolve(name) === name ? [{ path: name, interpreter }] : [];
  });
}

function scriptsWithOddNames(repository: Repository): FoundScript[] {
  return repository.undecodable.flatMap((name) => {
    const start = startOf(Buffer.concat([Buffer.from(repository.root), toBytes("/"), name]));
    const interpreter = start && interpreterOf(name.toString(), start);
    return interpreter
      ? [{ path: showBytes(name, 4096), interpreter, unfit: "its name is not valid UTF-8; rename it" }]
      : [];
  });
}

/** `paths` and `exclude` are relative to `cwd`, and with no paths all that lies below it is looked at. */
export function discoverScripts(
  repository: Repository,
  cwd: string,
  paths: readonly string[],
  exclude: readonly string[],
): FoundScript[] {
  const relative = (pattern: string) => repository.nameOf(pattern, cwd);
  const named = paths.flatMap((pattern) => {
    const names = repository.match(relative(pattern));
    const scripts = scriptsAmong(repository, names, names[0] === relative(pattern));
    if (scripts.length > 0 || relative(pattern) === "") return scripts;
    throw new CheckError(
      `The path ${quoted(pattern)} matches no ${names.length > 0 ? "shell script" : "file in the repository"}.`,
    );
  });
  const found =
    paths.length > 0
      ? named
      : [...scriptsAmong(repository, repository.match(relative(".")), false), ...scriptsWithOddNames(repository)];
  const excluded = new Set(exclude.flatMap((pattern) => repository.match(relative(pattern))));
  const byPath = new Map(found.filter((script) => !excluded.has(script.path)).map((script) => [script.path, script]));
  return [...byPath.values()].sort((a, b) => compareText(a.path, b.path));
}
