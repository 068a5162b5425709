import path from "node:path";
import type { Repository } from "../scripts/repository/repository.js";
import { nearest } from "../scripts/syntax/program.js";
import { Unfit } from "../scripts/syntax/source-file.js";
import { textFromRaw, toRaw } from "../util/bytes.js";
import { CheckError } from "../util/errors.js";
import { LIMITS } from "../util/limits.js";
import { groupBy, uniqueBy } from "../util/lists.js";
import { memoized } from "../util/memoized.js";
import { sourceOf } from "./extraction.js";
import type { Surroundings } from "./host.js";
import { fieldsOf } from "./host-lines.js";
import { ParsedMakefile } from "./make-parser.js";
import { DEFAULT_SHELL, type InheritedShell, MakeShell, type Values } from "./make-shell.js";
import { AFTER_READING, MakeVariables } from "./make-variables.js";

// Makefiles that include one another share their SHELL.

export const MAKEFILE = /(^|\/)(GNUmakefile|[Mm]akefile(\.(am|in))?|[^/]+\.mk)$/;

interface Member {
  readonly includes: readonly { readonly line: number; readonly path: string }[];
  /** What it leaves SHELL as, if it sets that. */
  readonly shell: Values | undefined;
}

/** Make looks a name up from where it was started: mostly this file's folder, or one above. */
function filesNamedBy(repository: Repository, from: string, word: string): string[] {
  const end = word.replace(/^.*\$\{\w+\}\/?(?=[^$]*$)/, "");
  return /[^*./]/.test(end) ? nearest(repository, path.dirname(from), textFromRaw(end)) : [];
}

function readMember(repository: Repository, name: string): Member {
  const file = new ParsedMakefile(sourceOf(toRaw(repository.read(name, "makefile", LIMITS.codeBytes))));
  const variables = new MakeVariables(file.assignments);
  const includes = file.directives.flatMap(({ text, line }) =>
    /^[ \t]*[-s]?include[ \t]/.test(text.text)
      ? fieldsOf(variables.expand(text, line).text)
          .slice(1)
          .flatMap((word) => filesNamedBy(repository, name, word))
          .map((included) => ({ line, path: included }))
      : [],
  );
  const setsShell = variables.assignmentsOf("SHELL").some(({ operator, targets }) => operator !== "?=" && !targets);
  return { includes, shell: setsShell ? new MakeShell(variables, []).programsAt(AFTER_READING) : undefined };
}

class Family {
  readonly #members = new Map<string, Member>();
  readonly #includers: ReadonlyMap<string, readonly { readonly by: string }[]>;

  constructor(readonly repository: Repository) {
    const names = new Set(repository.files.filter((name) => MAKEFILE.test(name)));
    for (const name of names) for (const included of this.#member(name).includes) names.add(included.path);
    const edges = [...names].flatMap((by) => this.#member(by).includes.map(({ path }) => ({ by, path })));
    this.#includers = groupBy(edges, ({ path }) => path);
  }

  #member(name: string): Member {
    try {
      if (!this.#members.has(name)) this.#members.set(name, readMember(this.repository, name));
    } catch (error) {
      if (!(error instanceof Unfit || error instanceof CheckError || (error instanceof Error && "errno" in error)))
        throw error;
      this.#members.set(name, { includes: [], shell: undefined });
    }
    return this.#members.get(name) as Member;
  }

  /** What a file and those that it includes leave SHELL as. */
  #shellFrom(name: string, seen: Set<string>, line = AFTER_READING): Values | undefined {
    let shell: Values | undefined;
    for (const included of this.#member(name).includes.filter((each) => each.line < line)) {
      if (seen.has(included.path)) continue;
      seen.add(included.path);
      shell = this.#member(included.path).shell ?? this.#shellFrom(included.path, seen) ?? shell;
    }
    return shell;
  }

  /** One for each way in which other files lead to this one. */
  #shellsAbove(name: string, seen: Set<string>): Values {
    return (this.#includers.get(name) ?? []).flatMap(({ by }) => {
      if (seen.has(by)) return [];
      seen.add(by);
      const shell = this.#member(by).shell ?? this.#shellFrom(by, new Set([name]));
      return shell ?? (this.#includers.has(by) ? this.#shellsAbove(by, seen) : [DEFAULT_SHELL]);
    });
  }

  inheritedBy(name: string): InheritedShell {
    const above = uniqueBy(this.#shellsAbove(name, new Set([name])), String);
    const atEnd = this.#shellFrom(name, new Set([name]));
    return (line) =>
      (atEnd && (line === AFTER_READING ? atEnd : this.#shellFrom(name, new Set([name]), line))) ??
      (above.length > 0 ? above : undefined);
  }
}

const familyIn = memoized((repository: Repository) => new Family(repository));

export const inheritedShell = ({ repository, path }: Surroundings): InheritedShell =>
  familyIn(repository).inheritedBy(path);
