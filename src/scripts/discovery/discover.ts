import { hostKindOf } from "../../embedded/index.js";
import { toBytes, toRaw } from "../../util/bytes.js";
import { CheckError } from "../../util/errors.js";
import { compareText, groupBy } from "../../util/lists.js";
import { memoized } from "../../util/memoized.js";
import { escapedName, quoted } from "../../util/show.js";
import type { Repository } from "../repository/repository.js";
import type { Extractor } from "../syntax/source-file.js";
import { START_LENGTH, startIn, startOf } from "./file-start.js";
import type { OwnerOf } from "./ownership.js";
import { type Interpreter, interpreterOf } from "./shebang.js";
import { hasExtension, unmarkedInterpreter } from "./unmarked.js";

export interface FoundScript {
  readonly path: string;
  readonly interpreter: Interpreter;

  /** It is a workflow, a Dockerfile or a Makefile. */
  readonly extract?: Extractor;
  /** Neither a shebang nor an extension marks it as a script, and the user did not name it. It is only probed, and fails no job. */
  readonly isUnmarked?: boolean;
  /** It is a test, or vendored or generated, and the user asked for it all the same. */
  readonly isNamed?: boolean;
  /** The code in it that is seen and not checked, with why, by its offset. `extract` fills this. */
  readonly passedOver?: ReadonlyMap<number, string>;
  /** Why it cannot be run, where that is plain already. */
  readonly unfit?: string;
}

function scriptIn(repository: Repository, name: string, start: Buffer, isNamed: boolean): FoundScript | undefined {
  // No shell parses the `@test` blocks of a Bats file, though it often names bash for the sake of editors and linters.
  const isBats = name.endsWith(".bats");
  const marked = isBats ? undefined : interpreterOf(name, start.subarray(0, START_LENGTH));
  const host = hostKindOf(name);
  // A script may be called Dockerfile-build, and a real Dockerfile or Makefile may have a stray shebang.
  if (
    marked &&
    !(host && /^(FROM |\t|[\w.-]+ *[:?+]=)/m.test(toRaw(start)) && !/^(fi|done|esac)\b/m.test(toRaw(start)))
  )
    return { path: name, interpreter: marked };
  const passedOver = new Map<number, string>();
  const embedded = { path: name, interpreter: { dialect: "sh", flags: [] }, isUnmarked: true, passedOver } as const;
  const passOver = (offset: number, reason: string) => void passedOver.set(offset, reason);
  if (host) return { ...embedded, extract: (bytes) => host.snippets(bytes, { repository, path: name, passOver }) };
  const other = isNamed ? undefined : /^#!.*\b(bats|fish|t?csh|openrc-run)\b/.exec(toRaw(start))?.[1];
  if (other || isBats) {
    passOver(0, other ? `its shebang asks for ${other}` : "it is a Bats test file");
    return { ...embedded, extract: () => [] };
  }
  const unmarked = unmarkedInterpreter(name, toRaw(start));
  const interpreter = unmarked ?? interpreterOf(name, start, isNamed);
  return interpreter && { path: name, interpreter, isUnmarked: unmarked !== undefined };
}

function scriptsAmong(repository: Repository, names: readonly string[], isNamed: boolean): FoundScript[] {
  return names.flatMap((given) => {
    const name = isNamed ? repository.resolve(given) : given;
    const start = name !== undefined && startIn(repository, name, !hasExtension(name));
    const script = start && scriptIn(repository, name, start, isNamed);
    return script && repository.resolve(name) === name ? [script] : [];
  });
}

function scriptsWithOddNames(repository: Repository): FoundScript[] {
  return repository.undecodable.flatMap((name) => {
    const start = startOf(Buffer.concat([Buffer.from(repository.root), toBytes("/"), name]));
    const interpreter = start && interpreterOf(name.toString(), start);
    return interpreter
      ? [{ path: escapedName(name), interpreter, unfit: "its name is not valid UTF-8; rename it" }]
      : [];
  });
}

/** `paths: vendor/**` turns on checks for vendored code, and `test/**` for tests. `**` does not, as it matches other scripts too. */
function withNamed(scripts: readonly FoundScript[], ownerOf: OwnerOf): FoundScript[] {
  const names = {
    own: false,
    test: scripts.every(({ path, isUnmarked }) => isUnmarked || ownerOf(path).kind !== "own"),
    foreign: scripts.every(({ path }) => ownerOf(path).kind === "foreign"),
  };
  return scripts.map((script) => ({ ...script, isNamed: names[ownerOf(script.path).kind] }));
}

function scriptsNamedBy(repository: Repository, given: string, name: string, ownerOf: OwnerOf): FoundScript[] {
  const names = repository.match(name);
  const scripts = scriptsAmong(repository, names, names[0] === name);
  if (name === "") return scripts;
  if (scripts.length === 0)
    throw new CheckError(
      `The path ${quoted(given)} matches no ${names.length > 0 ? "shell script" : "file in the repository"}.`,
    );
  // A path that matches only unmarked files, such as Makefiles, asks for them. One that also matches scripts does not.
  const areAllUnmarked = scripts.every(({ isUnmarked }) => isUnmarked);
  return withNamed(scripts, ownerOf).map((script) => (areAllUnmarked ? { ...script, isUnmarked: false } : script));
}

export const allScriptsIn = memoized((repository: Repository) => scriptsAmong(repository, repository.match(""), false));

export const scriptsBelow = (repository: Repository, folder: string): readonly FoundScript[] =>
  folder === "" ? allScriptsIn(repository) : scriptsAmong(repository, repository.match(folder), false);

/** `paths` and `exclude` are relative to `cwd`, and with no paths all that lies below it is looked at. */
export function discoverScripts(
  repository: Repository,
  { cwd, paths, exclude, among }: { cwd: string; paths: readonly string[]; exclude: readonly string[]; among: boolean },
  ownerOf: OwnerOf,
): FoundScript[] {
  const relative = (pattern: string) => repository.nameOf(pattern, cwd);
  const named = paths.flatMap((given) =>
    among ? scriptsBelow(repository, relative(given)) : scriptsNamedBy(repository, given, relative(given), ownerOf),
  );
  const here = paths.length > 0 ? [] : [...scriptsBelow(repository, relative(".")), ...scriptsWithOddNames(repository)];
  const excluded = new Set(exclude.flatMap((pattern) => repository.match(relative(pattern))));
  const found = [...named, ...(relative(".") === "" ? here : withNamed(here, ownerOf))];
  return [...groupBy(found, ({ path }) => path)]
    .filter(([path]) => !excluded.has(path))
    .flatMap(([, same]) => {
      const best = same.find(({ isUnmarked }) => !isUnmarked) ?? same[0];
      return best ? [{ ...best, isNamed: same.some(({ isNamed }) => isNamed) }] : [];
    })
    .sort((a, b) => compareText(a.path, b.path));
}
