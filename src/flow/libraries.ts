import path from "node:path";
import { isPath } from "../knowledge/paths.js";
import type { Repository } from "../scripts/repository/repository.js";
import { Program } from "../scripts/syntax/program.js";
import type { SourceFile } from "../scripts/syntax/source-file.js";
import type { Located } from "../scripts/syntax/tree.js";
import { isUncalled } from "../scripts/syntax/unused.js";
import { memoized } from "../util/memoized.js";
import { type Lookup, noteLookup, withLookups } from "./lookups.js";
import { symbolsIn } from "./symbols.js";

// A thousand scripts may source one library. A place in it is analysed once, with the library alone, and that answer
// serves every script that has nothing of what the analysis looked for. Any other script gets an analysis of its own,
// unless the place is in a function that it does not call.

const alone = memoized((file: SourceFile) =>
  memoized((repository: Repository) => new Program(repository, file, [], true)),
);

/** The lookups to which a file has an answer. */
const offeredBy = memoized((file: SourceFile): readonly Lookup[] => {
  const { calls, definitions, mentions } = symbolsIn(file);
  return [
    ...[...calls.keys()].map((name): Lookup => `calls ${name}`),
    ...[...file.functions.keys()].map((name): Lookup => `function ${name}`),
    ...definitions.sharedNames.map((name): Lookup => `sets ${name}`),
    ...mentions.sharedNames.map((name): Lookup => `expands ${name}`),
  ];
});

/** The lookups that have another answer in a script's program than in a library's own. */
function differences(program: Program, library: Program): ReadonlySet<Lookup> {
  // What a test gives a library says nothing of its real input, so a test is no caller here, as in callers.ts.
  if (isPath("test", program.main.path)) return new Set();
  const others = program.files.filter((file) => !library.files.some((own) => own.path === file.path));
  const lookups = new Set<Lookup>(["script", ...others.flatMap(offeredBy)]);
  if (path.dirname(program.main.path) !== path.dirname(library.main.path)) lookups.add("folder");
  if (program.sourcesUnseenFile !== library.sourcesUnseenFile) lookups.add("unseen");
  return lookups;
}

/** For each file that a program sources: the library alone, and the lookups whose answer the program changes. */
const librariesOf = memoized((program: Program) =>
  memoized((root: Located) => {
    const file = program.fileWithRoot(root);
    const library = file === program.main ? undefined : alone(file)(program.repository);
    return library && { library, different: differences(program, library) };
  }),
);

/** Whether nothing in a script can change an answer about a file that it sources. */
export function isAsAlone(program: Program, { syntax: { nodes } }: SourceFile): boolean {
  return nodes[0] !== undefined && librariesOf(program)(nodes[0])?.different.size === 0;
}

/**
 * Remembers an analysis of one place, and shares it among scripts where that cannot change it. `complete` is called
 * on an answer that is to be shared, to work out whatever parts of it are otherwise left for later.
 */
export function perPlace<Key extends { readonly at: Located }, Result>(
  analyse: (program: Program, key: Key) => Result,
  complete: (answer: Result) => void = () => {},
): (program: Program, key: Key) => Result {
  const recorded = memoized((library: Program) =>
    memoized((key: Key) =>
      withLookups(() => {
        const answer = analyse(library, key);
        complete(answer);
        return answer;
      }),
    ),
  );
  const own = memoized((program: Program) => memoized((key: Key) => analyse(program, key)));
  const answerFor = (program: Program, key: Key) => {
    const sourced = librariesOf(program)(key.at.root ?? key.at);
    if (!sourced) return own(program)(key);
    const { library, different } = sourced;
    const { answer, lookups } = recorded(library)(key);
    const differs = different.size > 0 && lookups.some((lookup) => different.has(lookup));
    return differs && !isUncalled(program, key.at) ? own(program)(key) : answer;
  };
  return (program, key) => {
    if (!program.isLibraryAlone) return answerFor(program, key);
    // One analysis may use another, and then depends on all that the other does.
    const { answer, lookups } = recorded(program)(key);
    lookups.forEach(noteLookup);
    return answer;
  };
}
