import { memoized } from "../../util/memoized.js";
import type { Repository } from "../repository/repository.js";
import { type Extractor, loadSource, type SourceFile } from "./source-file.js";

// A file is needed for the plan, for its own check, and by each script that sources, starts or calls it. Only so much
// code stays parsed in between, so that memory stays flat in a large repository.
const KEPT_BYTES = 160 * 1024 * 1024;

/** Roughly the memory that a parsed file takes, most of which is its tree. */
const sizeOf = ({ bytes, syntax }: SourceFile) => 2 * bytes.length + 512 * syntax.nodes.length + 4096;

const storeOf = memoized((_: Repository) => ({ files: new Map<string, SourceFile>(), size: 0 }));

/** As `loadSource`, but the files that were last asked for stay parsed. */
export function keptSource(repository: Repository, name: string, extract?: Extractor): SourceFile {
  const [kept, key] = [storeOf(repository), `${extract ? "host" : "script"} ${name}`];
  const file = kept.files.get(key) ?? loadSource(repository, name, extract);
  if (!kept.files.delete(key)) kept.size += sizeOf(file);
  for (const [otherKey, other] of kept.files) {
    if (kept.size <= KEPT_BYTES) break;
    kept.files.delete(otherKey);
    kept.size -= sizeOf(other);
  }
  kept.files.set(key, file);
  return file;
}
