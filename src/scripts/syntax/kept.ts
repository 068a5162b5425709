import { memoized } from "../../util/memoized.js";
import type { Repository } from "../repository/repository.js";
import { type Extractor, loadSource, type SourceFile } from "./source-file.js";

// A file is needed for the plan, for its own check, and by each script that sources, starts or calls it. Only so much
// code stays parsed in between, so that memory stays flat in a large repository.
const KEPT_BYTES = 2 * 1024 * 1024;

/** A tree costs some memory however short its text is. */
const sizeOf = ({ text }: SourceFile) => text.length + 2048;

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
