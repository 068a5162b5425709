import type { Repository } from "../scripts/repository/repository.js";
import { Program } from "../scripts/syntax/program.js";
import type { SourceFile } from "../scripts/syntax/source-file.js";
import { type Located, textOf } from "../scripts/syntax/tree.js";
import { memoized } from "../util/memoized.js";

// In which program the code of a library is analysed. By itself it is analysed once, however many scripts source it.

const LARGE = 16 * 1024;

const alone = memoized((file: SourceFile) => memoized((repository: Repository) => new Program(repository, file)));

const namesIn = (text: string): string[] => [...new Set(text.match(/[\w:.-]+/g))];
const namesInFile = memoized(({ text }: SourceFile) => namesIn(text));
const namesInFunction = memoized((definition: Located) => namesIn(textOf(definition)));

const namesAtTopLevel = memoized(({ syntax }: SourceFile) =>
  namesIn(
    syntax.nodes
      .filter(({ node, scope }) => node.type === "Command" && !scope)
      .map((at) => textOf(at))
      .join(" "),
  ),
);

/** The names that the script mentions, itself or through its libraries. Undefined where these are too small to matter. */
const mentionedIn = memoized(({ main, files }: Program): ReadonlySet<string> | undefined => {
  const libraries = files.slice(1);
  if (libraries.reduce((sum, { text }) => sum + text.length, 0) < LARGE) return undefined;
  const mentioned = new Set([namesInFile(main), ...libraries.map(namesAtTopLevel)].flat());
  for (const name of mentioned) {
    for (const { functions } of libraries) {
      const definition = functions.get(name);
      if (definition) for (const inner of namesInFunction(definition)) mentioned.add(inner);
    }
  }
  return mentioned;
});

function isUncalled(program: Program, { scope }: Located): boolean {
  if (scope?.scope) return isUncalled(program, scope);
  return scope?.node.type === "Function" && mentionedIn(program)?.has(scope.node.name.text) === false;
}

const isLarge = ({ text }: SourceFile) => text.length >= LARGE;

/** The files that are analysed without the script: a large library, and with it those of its own that nothing else calls. */
const standingApart = memoized(({ main, files, repository }: Program): ReadonlyMap<SourceFile, Program> => {
  const large = files.slice(1).filter(isLarge);
  const settings = new Map(large.map((file) => [file, alone(file)(repository)]));
  const theirs = large.flatMap((file) => {
    const setting = alone(file)(repository);
    return setting.files.filter((own) => own !== main && !isLarge(own)).map((own) => [own, setting] as const);
  });
  const others =
    theirs.length > 0 ? files.filter((file) => !settings.has(file) && !theirs.some(([own]) => own === file)) : [];
  const isCalled = ({ functions }: SourceFile) =>
    others.some((other) => namesInFile(other).some((name) => functions.has(name)));
  for (const [file, setting] of theirs) if (!settings.has(file) && !isCalled(file)) settings.set(file, setting);
  return settings;
});

/** The program in which a file is analysed. With `at`, a function of a library that is never called stands by itself too. */
export function settingOf(program: Program, file: SourceFile, at?: Located): Program {
  if (file === program.main) return program;
  return (
    standingApart(program).get(file) ?? (at && isUncalled(program, at) ? alone(file)(program.repository) : program)
  );
}
