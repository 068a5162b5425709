import { memoized } from "../base/memoized.js";
import type { Repository } from "../repository/repository.js";
import { Program } from "../syntax/program.js";
import type { SourceFile } from "../syntax/source-file.js";
import { type Located, textOf } from "../syntax/tree.js";

// In which program the code of a library is analysed. By itself it is analysed once, however many scripts source it.

const LARGE = 16 * 1024;

const alone = memoized((file: SourceFile) => memoized((repository: Repository) => new Program(repository, file)));

const namesIn = (text: string): string[] => [...new Set(text.match(/[\w:.-]+/g))];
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
  const mentioned = new Set([namesIn(main.text), ...libraries.map(namesAtTopLevel)].flat());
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

/** A large library stands by itself, and so does a function of a library that the script never calls. */
export function settingOf(program: Program, file: SourceFile, at?: Located): Program {
  const isAlone = file !== program.main && (file.text.length >= LARGE || (at && isUncalled(program, at)));
  return isAlone ? alone(file)(program.repository) : program;
}
