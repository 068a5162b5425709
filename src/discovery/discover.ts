import fs from "node:fs";
import { CheckError } from "../base/errors.js";
import { compareText } from "../base/lists.js";
import { toBytes, toRaw } from "../bytes/bytes.js";
import { quoted, showBytes } from "../bytes/show.js";
import type { Repository } from "../repository/repository.js";
import type { Extractor } from "../syntax/source-file.js";
import { hostKindOf } from "./hosts/index.js";
import { type Interpreter, interpreterOf } from "./shebang.js";
import { hasExtension, unmarkedInterpreter } from "./unmarked.js";

export interface FoundScript {
  readonly path: string;
  readonly interpreter: Interpreter;

  /** It is a workflow, a Dockerfile or a Makefile. */
  readonly extract?: Extractor;
  /** Neither a shebang nor an extension marks it as a script, and the user did not name it. It is only probed, and fails no job. */
  readonly isUnmarked?: boolean;
  /** Why it cannot be run, where that is plain already. */
  readonly unfit?: string;
}

const START_LENGTH = 2048;
const END_LENGTH = 512;
const START = Buffer.alloc(START_LENGTH + END_LENGTH);

/** The start of a regular file. Links are left out: their targets are found under their own names. */
function startOf(file: string | Buffer, withEnd = false): Buffer | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(file, fs.constants.O_RDONLY | fs.constants.O_NOFOLLOW | fs.constants.O_NONBLOCK);
    const length = fs.readSync(descriptor, START, 0, START_LENGTH, 0);
    const endAt =
      withEnd && length === START_LENGTH ? Math.max(length, fs.fstatSync(descriptor).size - END_LENGTH) : undefined;
    return START.subarray(
      0,
      length + (endAt === undefined ? 0 : fs.readSync(descriptor, START, length, END_LENGTH, endAt)),
    );
  } catch (error) {
    // What cannot be read may still be a script by its name, and is then reported as skipped.
    return (error as NodeJS.ErrnoException).code === "EACCES" ? START.subarray(0, 0) : undefined;
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

function scriptIn(name: string, start: Buffer, isNamed: boolean): FoundScript | undefined {
  const marked = interpreterOf(name, start.subarray(0, START_LENGTH));
  if (marked) return { path: name, interpreter: marked };
  const host = hostKindOf(name);
  if (host) return { path: name, interpreter: { dialect: "sh", flags: [] }, extract: host.snippets, isUnmarked: true };
  const unmarked = unmarkedInterpreter(name, toRaw(start));
  const interpreter = unmarked ?? interpreterOf(name, start, isNamed);
  return interpreter && { path: name, interpreter, isUnmarked: unmarked !== undefined };
}

function scriptsAmong(repository: Repository, names: readonly string[], isNamed: boolean): FoundScript[] {
  return names.flatMap((given) => {
    const name = isNamed ? repository.resolve(given) : given;
    const start = name !== undefined && startOf(`${repository.root}/${name}`, !hasExtension(name));
    const script = start && scriptIn(name, start, isNamed);
    return script && repository.resolve(name) === name ? [script] : [];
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
  { cwd, paths, exclude, among }: { cwd: string; paths: readonly string[]; exclude: readonly string[]; among: boolean },
): FoundScript[] {
  const relative = (pattern: string) => repository.nameOf(pattern, cwd);
  const named = paths.flatMap((pattern) => {
    const names = repository.match(relative(pattern));
    if (among) return scriptsAmong(repository, names, false);
    const scripts = scriptsAmong(repository, names, names[0] === relative(pattern));
    // A folder or a glob that also takes in scripts was not written for the other files in it.
    const namesThem = relative(pattern) !== "" && scripts.every(({ isUnmarked }) => isUnmarked);
    if (scripts.length > 0 || relative(pattern) === "")
      return namesThem ? scripts.map((script) => ({ ...script, isUnmarked: false })) : scripts;
    throw new CheckError(
      `The path ${quoted(pattern)} matches no ${names.length > 0 ? "shell script" : "file in the repository"}.`,
    );
  });
  const found =
    paths.length > 0
      ? named
      : [...scriptsAmong(repository, repository.match(relative(".")), false), ...scriptsWithOddNames(repository)];
  const excluded = new Set(exclude.flatMap((pattern) => repository.match(relative(pattern))));
  const byPath = new Map(
    found
      .filter((script) => !excluded.has(script.path))
      .sort((a, b) => Number(b.isUnmarked ?? 0) - Number(a.isUnmarked ?? 0))
      .map((script) => [script.path, script]),
  );
  return [...byPath.values()].sort((a, b) => compareText(a.path, b.path));
}
