import path from "node:path";
import type { Command } from "unbash";
import { commandLineOf } from "../../flow/command-line.js";
import { pathsOf } from "../../flow/files.js";
import { perPlace } from "../../flow/libraries.js";
import { Walk } from "../../flow/walk.js";
import { wrapperNamed } from "../../knowledge/wrappers.js";
import { type Plan, type PlannedScript, plannedScriptAt } from "../../scripts/plan/plan.js";
import { loadScript, obstacleTo, type Script } from "../../scripts/plan/script.js";
import { nearest, type Program } from "../../scripts/syntax/program.js";
import type { SourceFile } from "../../scripts/syntax/source-file.js";
import { type Located, ofType } from "../../scripts/syntax/tree.js";
import { isUnused } from "../../scripts/syntax/unused.js";
import { nameOf, wordsOf } from "../../scripts/syntax/words.js";
import { textFromRaw } from "../../util/bytes.js";
import { unique } from "../../util/lists.js";
import { memoized } from "../../util/memoized.js";
import type { Machine } from "../machine.js";

// The repository's scripts that a script starts: its children.

const SHELL = /^(ba|da|a|z|k|mk)?sh$/;
/** A run records no more children than this. */
const MOST_RECORDED = 32;

/** Working out a command line is slow, and a plain name such as `grep` starts no script unless `bin/` holds one. */
const mayStartScript = memoized(({ syntax }: SourceFile) =>
  ofType(syntax.nodes, "Command")
    .filter(({ node }) => {
      const name = nameOf(node);
      if (name === undefined) return node.name !== undefined;
      return name.includes("/") || SHELL.test(name) || name === "find" || wrapperNamed(name) !== undefined;
    })
    .map((at) => ({ at })),
);

const plainNamesIn = memoized(({ syntax }: SourceFile) =>
  unique(ofType(syntax.nodes, "Command").flatMap(({ node }) => nameOf(node) ?? [])),
);

/** The paths of what a command runs, with `*` for each part that the code does not show. */
function pathsStartedBy(program: Program, at: Located<Command>): string[] {
  const walk = new Walk(program);
  const { argv, spots } = commandLineOf(walk, at, undefined);
  const isShell = (index: number) =>
    SHELL.test(path.posix.basename(argv[index] ?? "")) || spots[index]?.word.value.match(/^\$\{?(SHELL|BASH|SH)\b/);
  const start = argv[0] === "find" ? argv.findIndex((word) => /^-exec(dir)?$/.test(word)) + 1 : 0;
  const index = isShell(start) ? argv.findIndex((word, nth) => nth > start && !/^[-+]|^pipefail$/.test(word)) : start;
  const spot = spots[index];
  if (!spot || (index > start && argv.slice(start, index).some((word) => /^-\w*[cn]\w*$/.test(word)))) return [];
  const isSearchedFor =
    index === start &&
    nameOf(at.node) !== undefined &&
    wordsOf(at.node).includes(spot.word) &&
    !/[/$]/.test(spot.word.value);
  return isSearchedFor ? [`bin/${spot.word.value}`] : pathsOf(walk, spot).map(textFromRaw);
}

const pathsAt = perPlace((program, { at }: { at: Located<Command> }) => pathsStartedBy(program, at));

/** The repository's files that the commands of a program name. An unknown start of a path is taken for the script's folder, or one above. */
function filesStartedBy(program: Program): string[] {
  const { repository } = program;
  return program.files.flatMap((file) => {
    const paths = unique(
      mayStartScript(file).flatMap((place) => (isUnused(program, place.at) ? [] : pathsAt(program, place))),
    );
    const ends = paths
      .flatMap((name) => /^(?:\*+\/)*(?:\.\.\/)*([^/].*)$/.exec(name)?.[1] ?? [])
      .filter((end) => /\w/.test(end));
    const onPath = plainNamesIn(file)
      .map((name) => `bin/${name}`)
      .filter((name) => repository.lists(name));
    return [...ends.flatMap((end) => nearest(repository, path.dirname(file.path), end)), ...onPath];
  });
}

/** The shell scripts that a program may start. A file that it also sources is a part of it, and no child. */
export function childrenOf(plan: Plan, program: Program): PlannedScript[] {
  const names = unique(filesStartedBy(program)).filter((name) => !program.files.some((file) => file.path === name));
  return names.flatMap((name) => plannedScriptAt(plan, name) ?? []);
}

/** The children of a script at any depth, ready to be recorded in its runs. Their input is whatever the parent's is. */
export function recordedChildren({ shells }: Machine, plan: Plan, parent: Script): Script[] {
  const family = new Map([[parent.program.main.path, parent]]);
  for (const { program } of family.values()) {
    for (const planned of childrenOf(plan, program)) {
      if (family.size > MOST_RECORDED || family.has(planned.path) || obstacleTo(planned, shells, plan.options))
        continue;
      const child = loadScript(plan, planned, shells);
      const data = child.settings.data === "text" ? "text" : parent.settings.data;
      family.set(planned.path, { ...child, settings: { ...parent.settings, data }, ownershipOf: parent.ownershipOf });
    }
  }
  return [...family.values()].slice(1);
}
