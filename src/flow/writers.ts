import path from "node:path";
import type { Repository } from "../scripts/repository/repository.js";
import { type Program, programOf } from "../scripts/syntax/program.js";
import type { Place } from "../scripts/syntax/sites.js";
import type { SourceFile } from "../scripts/syntax/source-file.js";
import { functionOf, ofType } from "../scripts/syntax/tree.js";
import { descriptorOf } from "../scripts/syntax/words.js";
import { keptIn, memoized } from "../util/memoized.js";
import { filesMentioning } from "./callers.js";
import { valuesOf } from "./values.js";
import { Walk } from "./walk.js";

// Which of the repository's scripts write a file.

interface Writer {
  readonly place: Place;
  /** The name of the function that holds it. */
  readonly within: string | undefined;
}

function firstWriterIn(repository: Repository, file: SourceFile, name: string): Writer[] {
  const program = programOf(repository, file);
  const found = ofType(file.syntax.nodes, "Redirect").find((at) => {
    const { operator, target: word } = at.node;
    if (!word || !/^>[>|]?$/.test(operator) || descriptorOf(at.node) !== 1) return false;
    return valuesOf(new Walk(program), { word, at, frame: undefined }).some((one) => path.posix.basename(one) === name);
  });
  return found ? [{ place: file.placeAt(found.start), within: functionOf(found)?.node.name.text }] : [];
}

const knownWriters = memoized((_: Repository) => new Map<string, readonly Writer[]>());

/** Where output is redirected to a file with this base name: the first place in each script. */
export function writersOf({ repository }: Program, name: string): readonly Writer[] {
  return keptIn(knownWriters(repository), name, () =>
    [...filesMentioning({ repository }, name)].flatMap((file) => firstWriterIn(repository, file, name)),
  );
}
