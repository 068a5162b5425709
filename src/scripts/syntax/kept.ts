import { memoized } from "../../util/memoized.js";
import type { Repository } from "../repository/repository.js";
import { loadSource, type SourceFile } from "./source-file.js";

/** The memory that each parsed file is taken to need, besides that for its text. */
const BYTES_PER_FILE = 1024;

/** A `loadSource` that keeps the latest files parsed, up to so many bytes of them. */
export function keepingLatest(bytes: number): typeof loadSource {
  const keptIn = memoized((_: Repository) => ({ files: new Map<string, SourceFile>(), size: 0 }));
  return (repository, name, extract) => {
    const kept = keptIn(repository);
    const file = kept.files.get(name) ?? loadSource(repository, name, extract);
    if (!kept.files.delete(name)) kept.size += file.text.length + BYTES_PER_FILE;
    for (const [other, { text }] of kept.files) {
      if (kept.size <= bytes) break;
      kept.files.delete(other);
      kept.size -= text.length + BYTES_PER_FILE;
    }
    kept.files.set(name, file);
    return file;
  };
}
