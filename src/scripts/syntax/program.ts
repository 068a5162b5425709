import path from "node:path";
import type { Assignment, Command, Word, WordPart } from "unbash";
import { textFromRaw } from "../../util/bytes.js";
import { flatMap, groupBy } from "../../util/lists.js";
import { memoized } from "../../util/memoized.js";
import type { Repository } from "../repository/repository.js";
import { keptSource } from "./kept.js";
import type { Site } from "./sites.js";
import { type Extractor, fileStartingWith, type SourceFile, Unfit } from "./source-file.js";
import { type Located, ofType } from "./tree.js";
import { nameOf, partsOf, patternOfPart, UNKNOWN, variableOf, wordsOf } from "./words.js";

/** A `.` or `source` command. */
export interface Inclusion {
  readonly file: SourceFile;
  readonly at: Located<Command>;
  readonly word: Word;
  /** The end of the path, as far as the source shows it. Undefined if not even the file's name is known. */
  readonly knownEnd: string | undefined;
  readonly targets: readonly string[];
}

/** A path as far as the file shows it: a variable that is given only one word stands for that, and so does its default. */
function pathPattern(
  word: Word,
  assigned: ReadonlyMap<string, readonly Assignment[]>,
  seen: readonly string[] = [],
): string {
  const patternIn = (part: WordPart): string => {
    const operation = part.type === "ParameterExpansion" ? part.operation : undefined;
    const fallback = operation?.type === "Default" && /[-=]/.test(operation.operator) ? operation.operand : undefined;
    const name = variableOf(part);
    if (name === undefined || (operation && !fallback) || seen.length >= 4) return patternOfPart(part);
    const [first, ...others] = seen.includes(name) ? [] : (assigned.get(name) ?? []);
    const value = first ? others.every(({ text }) => text === first.text) && !first.append && first.value : fallback;
    return value && value.type === "Word" ? pathPattern(value, assigned, [...seen, name]) : UNKNOWN;
  };
  return word.parts
    ? partsOf(word).slice(0, 8).map(patternIn).join("") + (partsOf(word).length > 8 ? UNKNOWN : "")
    : word.value;
}

function findInclusions(repository: Repository, file: SourceFile): Inclusion[] {
  const assigned = groupBy(
    ofType(file.syntax.nodes, "Assignment").map(({ node }) => node),
    ({ name }) => name,
  );
  return ofType(file.syntax.nodes, "Command").flatMap((at) => {
    const word = /^(\.|source)$/.test(nameOf(at.node) ?? "") ? wordsOf(at.node)[1] : undefined;
    if (!word || at.layer.shell) return [];
    const pieces = textFromRaw(pathPattern(word, assigned)).split(UNKNOWN);
    const end = pieces.at(-1) ?? "";
    const knownEnd = pieces.length === 1 ? end : end.startsWith("/") ? end.slice(1) : undefined;
    const targets = knownEnd && !knownEnd.startsWith("/") ? nearest(repository, path.dirname(file.path), knownEnd) : [];
    return [{ file, at, word, knownEnd, targets }];
  });
}

const inclusionsOf = memoized((file: SourceFile) =>
  memoized((repository: Repository) => findInclusions(repository, file)),
);

/** An unknown start of a path is nearly always the script's own folder, or one above it. */
export function nearest(repository: Repository, folder: string, end: string): string[] {
  const name = path.join(folder, end);
  const names = /[*?[]/.test(end) ? repository.match(name) : [name];
  const found = names.flatMap((candidate) => repository.shown(candidate) ?? []);
  return found.length > 0 || folder === "." ? found : nearest(repository, path.dirname(folder), end);
}

const SITE_COMMANDS = ["echo", "print", "printf", "read", "mapfile"];

/** A script with the files of the repository that it sources. */
export class Program {
  readonly files: readonly SourceFile[];
  readonly inclusions: readonly Inclusion[];
  /** Whether it sources a file that the repository does not hold, or whose name the code does not show. */
  readonly sourcesUnseenFile: boolean;
  #sites: readonly Site[] | undefined;
  #redefined: readonly string[] | undefined;
  readonly #byPath: ReadonlyMap<string, SourceFile>;
  /** Sourced files that cannot be parsed, each with the reason. */
  readonly unfit = new Map<string, string>();

  /** `known` holds files that a run was seen to source. With `isLibraryAlone`, `main` is a library without its script. */
  constructor(
    readonly repository: Repository,
    readonly main: SourceFile,
    known: readonly (SourceFile | string)[] = [],
    readonly isLibraryAlone = false,
  ) {
    const files = new Map([main, ...known.filter((file) => typeof file !== "string")].map((file) => [file.path, file]));
    const add = (name: string) => {
      try {
        if (!files.has(name) && !this.unfit.has(name)) files.set(name, keptSource(repository, name));
      } catch (error) {
        if (!(error instanceof Unfit)) throw error;
        this.unfit.set(name, error.message);
      }
    };
    for (const name of known) if (typeof name === "string") add(name);
    const inclusions: Inclusion[] = [];
    for (const file of files.values()) {
      for (const inclusion of inclusionsOf(file)(repository)) {
        inclusions.push(inclusion);
        inclusion.targets.forEach(add);
      }
    }
    this.files = [...files.values()];
    this.#byPath = files;
    this.inclusions = inclusions;
    this.sourcesUnseenFile = inclusions.some(({ targets }) => targets.length === 0);
  }

  get sites(): readonly Site[] {
    this.#sites ??= flatMap(this.files, (file) => this.sitesIn(file));
    return this.#sites;
  }

  /** A function of that name is not the shell's own echo, printf or read, so its calls are no sites. */
  sitesIn({ sites }: SourceFile): readonly Site[] {
    this.#redefined ??= SITE_COMMANDS.filter((name) => this.files.some((file) => file.functions.has(name)));
    const redefined = this.#redefined;
    if (redefined.length === 0) return sites;
    return sites.filter(
      (site) => site.kind === "substitution" || site.at.layer.shell || !redefined.includes(site.command),
    );
  }

  /** With the files that a run was seen to source. Itself, if it has them all. */
  including(sourced: Iterable<string>): Program {
    const isNew = (name: string) => !this.unfit.has(name) && !this.#byPath.has(name);
    const found = [...sourced].flatMap((name) => this.repository.shown(name) ?? []).filter(isNew);
    return found.length > 0
      ? new Program(this.repository, this.main, [...this.files, ...this.unfit.keys(), ...found])
      : this;
  }

  /** It may be none of the program's own, where a call was followed into another file of the repository. */
  fileWithRoot(root: Located): SourceFile {
    return fileStartingWith(root) ?? this.main;
  }

  fileOf(place: { readonly path: string }): SourceFile {
    return this.#byPath.get(place.path) ?? this.main;
  }
}

const programsOf = memoized((main: SourceFile) => memoized((repository: Repository) => new Program(repository, main)));

/** The program that starts with a file. What is found out about it is kept for as long as the file stays parsed. */
export const programOf = (repository: Repository, main: SourceFile): Program => programsOf(main)(repository);

/** Throws `Unfit` for a file that cannot be judged. */
export const loadProgram = (
  repository: Repository,
  { path, extract }: { readonly path: string; readonly extract?: Extractor | undefined },
): Program => programOf(repository, keptSource(repository, path, extract));
