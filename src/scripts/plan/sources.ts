import { memoized } from "../../util/memoized.js";
import type { FoundScript } from "../discovery/discover.js";
import type { Repository } from "../repository/repository.js";
import { Program } from "../syntax/program.js";
import { loadSource, type SourceFile } from "../syntax/source-file.js";

// A script is parsed for the plan and needed again for its check. Only so much code stays parsed, so that memory stays flat.

const KEPT_BYTES = 512 * 1024;
/** What a tree costs beyond its text. */
const BYTES_PER_FILE = 2048;

type Found = Pick<FoundScript, "path" | "extract">;

const keptIn = memoized((_: Repository) => ({
  files: new Map<string, SourceFile>(),
  ahead: new Map<string, Program>(),
  room: KEPT_BYTES,
}));

export function loadForPlan(repository: Repository, { path, extract }: Found): Program {
  const [kept, file] = [keptIn(repository), loadSource(repository, path, extract)];
  const size = file.text.length + BYTES_PER_FILE;
  if (size <= kept.room) {
    kept.room -= size;
    kept.files.set(path, file);
  }
  return new Program(repository, file);
}

/** The program that the next `loadProgram` will give. Nothing for a script that did not stay parsed. */
export function loadAhead(repository: Repository, { path }: Found): Program | undefined {
  const { files, ahead } = keptIn(repository);
  const file = files.get(path);
  if (file) ahead.set(path, new Program(repository, file));
  return ahead.get(path);
}

export function loadProgram(repository: Repository, { path, extract }: Found): Program {
  const { files, ahead } = keptIn(repository);
  const program = ahead.get(path) ?? new Program(repository, files.get(path) ?? loadSource(repository, path, extract));
  files.delete(path);
  ahead.delete(path);
  return program;
}
