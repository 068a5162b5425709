import { readFileSync } from "node:fs";
import { type GivenFile, givenPath, type Mount, REPOSITORY } from "../../sandbox/run.js";
import { applyEdits, type Edit, insertAt } from "../../scripts/syntax/edits.js";
import type { SourceFile } from "../../scripts/syntax/source-file.js";
import { ofType } from "../../scripts/syntax/tree.js";
import { nameOf, wordsOf } from "../../scripts/syntax/words.js";
import { toBytes } from "../../util/bytes.js";
import { memoized } from "../../util/memoized.js";

const HELPERS = readFileSync(new URL("./tap.sh", import.meta.url), "latin1").replace(/^ *#.*\n/gm, "");

/** Edited files to run in place of the repository's. Their lines keep their numbers. */
export interface Copy {
  readonly files: readonly GivenFile[];
  readonly mounts: readonly Mount[];
}

function copyOf(originals: readonly SourceFile[], bytesOf: (file: SourceFile) => Buffer, ...more: GivenFile[]): Copy {
  const files = originals.map((file, index) => ({
    name: `.copy-${index}`,
    bytes: bytesOf(file),
    executable: file.isExecutable,
    isCode: true,
  }));
  const mounts = originals.map((file, index) => ({
    source: givenPath(`.copy-${index}`),
    target: `${REPOSITORY}/${file.path}`,
  }));
  return { files: [...files, ...more], mounts };
}

/** A copy with no helpers, for a program that is not the one on disk. */
export const plainCopy = (files: readonly SourceFile[], bytesOf: (file: SourceFile) => Buffer): Copy =>
  copyOf(files, bytesOf);

const exportsFunctions = memoized(({ syntax }: SourceFile) =>
  ofType(syntax.nodes, "Command").some(
    ({ node }) =>
      /^(export|declare|typeset)$/.test(nameOf(node) ?? "") && wordsOf(node).some(({ value }) => /^-\w*f/.test(value)),
  ),
);

/** A function that the script exports to another bash must take the helpers along. */
function exportHelpers(files: readonly SourceFile[]): string {
  if (!files.some(exportsFunctions)) return "";
  const names = HELPERS.match(/^__np\w*(?=\(\))/gm) ?? [];
  return `case \${BASH_VERSION+b} in b) export -f ${names.join(" ")}; export __np_trace __np_bin __np_builtin __np_steps;; esac\n`;
}

/** A copy whose edits call the helpers in tap.sh. `prelude` runs once those are defined. */
export function copyWith(
  files: readonly SourceFile[],
  editsOf: (file: SourceFile) => readonly Edit[],
  prelude = "",
): Copy {
  const edited = (file: SourceFile) => {
    const first = file.syntax.nodes.find(({ node }) => node.type === "Statement");
    return applyEdits(file.bytes, first ? [insertAt(first.start, `. ${givenPath(".tap")}; `), ...editsOf(file)] : []);
  };
  return copyOf(files, edited, {
    name: ".tap",
    bytes: toBytes(`${HELPERS}${exportHelpers(files)}${prelude}`),
    isCode: true,
  });
}
