import { groupBy } from "../../util/lists.js";
import { memoized } from "../../util/memoized.js";
import type { Program } from "./program.js";
import { endsSomeShells, shellGuards } from "./shell-questions.js";
import type { SourceFile } from "./source-file.js";
import { functionOf, type Located } from "./tree.js";

// A question about the shell may be asked in one file, and keep code in another from some shells.

const MOST_DEPTH = 4;

/** For each file, the offset of its first `.` command that ends some shells, such as `. ./needs-bash.sh`. */
const endsIn = memoized((program: Program) => {
  const ends = program.inclusions.filter(
    ({ at, targets }) =>
      !functionOf(at) && program.files.some((file) => targets.includes(file.path) && endsSomeShells(file)),
  );
  const byFile = [...groupBy(ends, ({ file }) => file)];
  return new Map(byFile.map(([file, some]) => [file, Math.min(...some.map(({ at }) => at.start))]));
});

function isGuarded(program: Program, file: SourceFile, at: Located, depth: number): boolean {
  if (shellGuards(file)({ at }) || at.start > (endsIn(program).get(file) ?? Infinity)) return true;
  if (file === program.main || depth >= MOST_DEPTH) return false;
  const loaders = program.inclusions.filter(({ targets }) => targets.includes(file.path));
  return loaders.length > 0 && loaders.every((loader) => isGuarded(program, loader.file, loader.at, depth + 1));
}

/** Whether the script or a file that it sources keeps this site from some shells, by asking which one it runs in. */
export const isKeptFromSomeShells = (
  program: Program,
  site: { readonly path: string; readonly at: Located },
): boolean => isGuarded(program, program.fileOf(site), site.at, 0);
