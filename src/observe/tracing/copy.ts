import { readFileSync } from "node:fs";
import { type GivenFile, givenPath, type Mount, REPOSITORY } from "../../sandbox/run.js";
import { applyEdits, type Edit, insertAt } from "../../scripts/syntax/edits.js";
import type { Program } from "../../scripts/syntax/program.js";
import type { SourceFile } from "../../scripts/syntax/source-file.js";
import { toBytes } from "../../util/bytes.js";

const HELPERS = readFileSync(new URL("./tap.sh", import.meta.url), "latin1").replace(/^ *#.*\n/gm, "");

/** Edited files to run in place of the repository's. Their lines keep their numbers. */
export interface Copy {
  readonly files: readonly GivenFile[];
  readonly mounts: readonly Mount[];
}

function copyOf(program: Program, bytesOf: (file: SourceFile) => Buffer, ...more: GivenFile[]): Copy {
  const files = program.files.map((file, index) => ({
    name: `.copy-${index}`,
    bytes: bytesOf(file),
    executable: file.isExecutable,
    isCode: true,
  }));
  const mounts = program.files.map((file, index) => ({
    source: givenPath(`.copy-${index}`),
    target: `${REPOSITORY}/${file.path}`,
  }));
  return { files: [...files, ...more], mounts };
}

/** A copy with no helpers, for a program that is not the one on disk. */
export function plainCopy(program: Program, bytesOf = (file: SourceFile) => file.bytes): Copy {
  return copyOf(program, bytesOf);
}

/** A function that the script exports to another bash must take the helpers along. */
function exportHelpers(program: Program): string {
  if (!program.files.some((file) => /\b(export|declare|typeset) +-\w*f/.test(file.text))) return "";
  const names = HELPERS.match(/^__np\w*(?=\(\))/gm) ?? [];
  return `case \${BASH_VERSION+b} in b) export -f ${names.join(" ")}; export __np_trace __np_bin __np_builtin __np_steps;; esac\n`;
}

/** A copy whose edits call the helpers in tap.sh. `prelude` runs once those are defined. */
export function copyWith(program: Program, editsOf: (file: SourceFile) => readonly Edit[], prelude = ""): Copy {
  const edited = (file: SourceFile) => {
    const first = file.syntax.nodes.find(({ node }) => node.type === "Statement");
    return applyEdits(file.bytes, first ? [insertAt(first.start, `. ${givenPath(".tap")}; `), ...editsOf(file)] : []);
  };
  return copyOf(program, edited, {
    name: ".tap",
    bytes: toBytes(`${HELPERS}${exportHelpers(program)}${prelude}`),
    isCode: true,
  });
}
