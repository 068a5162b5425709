import { type Command, type CompoundList, forEachChild, type SyntaxNode } from "unbash";
import { MAKEFILE } from "../embedded/make-includes.js";
import { LINUX_COMMAND, SYSTEMS, type System, systemWith } from "../knowledge/systems.js";
import type { Program } from "../scripts/syntax/program.js";
import { isCondition } from "../scripts/syntax/shell-questions.js";
import type { SourceFile } from "../scripts/syntax/source-file.js";
import { ancestorsOf, functionOf, type Located, ofType, redirectsOf } from "../scripts/syntax/tree.js";
import { isUnused } from "../scripts/syntax/unused.js";
import {
  expansionsAt,
  isPrinting,
  nameOf,
  patternOfCommand,
  redirectsStderr,
  wordsOf,
} from "../scripts/syntax/words.js";
import { flatMap, groupBy, unique, uniqueBy } from "../util/lists.js";
import { memoized } from "../util/memoized.js";
import { loadersOf } from "./callers.js";

// A script that manages one operating system only ever gets that system's sh.

const ASKS_WHICH_SYSTEM = /^(uname (-\w*[aso]\w* )*$|lsb_release )/;
const RELEASE_FILE = /^\/etc\/[\w.-]*[-_](release|version)$/;
const LOOKS_FOR_COMMAND = /^(?:command -[vV]|which|type(?: -\w+)?|hash) (\S+ )/;

interface FoundSystem {
  readonly system: System;
  /** The first command that says so. */
  readonly command: string;
}

const expandsOsType = (node: SyntaxNode) => expansionsAt(node).some(({ name }) => name === "OSTYPE");

/** Whether a node expands `$OSTYPE`, or names a file such as `/etc/os-release` other than in a message. */
function looksAtSystem({ node }: Located): boolean {
  let namesFile = false;
  forEachChild(node, (child) => {
    namesFile ||= child.type === "Word" && RELEASE_FILE.test(child.value);
  });
  const isMessage = node.type === "Command" && isPrinting(node);
  return (namesFile && !isMessage) || expandsOsType(node);
}

/** A command's first words, each with a blank after it, as the rows of systems expect them. */
const startOf = (command: Command) =>
  wordsOf(command)
    .slice(0, 4)
    .map(({ value }) => `${value} `)
    .join("")
    .replace(/^((sudo|doas|exec) )?(\/\S*\/)?/, "");

/** A place that shows which system the code is for, or else that it asks where it is. */
interface Sign {
  readonly at: Located;
  readonly found: FoundSystem | undefined;
}

/** To read a system's own release file counts on that system. To test for the file, or to try it, asks which it is. */
function releaseReadBy(at: Located): FoundSystem | undefined {
  const reader = at.node.type === "Redirect" ? (at.parent ?? at) : at;
  const words = reader.node.type === "Command" && !isPrinting(reader.node) ? wordsOf(reader.node) : [];
  const files = at.node.type !== "Redirect" ? words : at.node.operator === "<" ? [at.node.target] : [];
  const command = files.find((file) => RELEASE_FILE.test(file?.value ?? ""))?.value ?? "";
  const system = command ? SYSTEMS.find(({ release }) => release?.test(command)) : undefined;
  const isTried = () =>
    /^(\[|test|ls|stat)$/.test(words[0]?.text ?? "") ||
    redirectsOf(reader).some(redirectsStderr) ||
    [reader, ...ancestorsOf(reader).slice(0, 2)].some(isCondition);
  return system && !isTried() ? { system, command } : undefined;
}

function signAt(at: Located): Sign[] {
  const { node } = at;
  const isRun = (node.type === "Command" || node.type === "Redirect") && isOwnCode(at) && !isTurnedOff(at);
  const line = isRun && node.type === "Command" ? startOf(node) : "";
  const sought = LOOKS_FOR_COMMAND.exec(line)?.[1];
  const read = isRun ? releaseReadBy(at) : undefined;
  if (read) return [{ at, found: read }];
  if (looksAtSystem(at) || ASKS_WHICH_SYSTEM.test(line) || (sought && systemWith(`${sought}-q`)))
    return [{ at, found: undefined }];
  const system = systemWith(line);
  return system ? [{ at, found: { system, command: line.split(" ")[0] ?? "" } }] : [];
}

const signsIn = memoized(({ syntax }: SourceFile) => flatMap(syntax.nodes, signAt));

const agreedBy = (all: readonly (FoundSystem | undefined)[]) =>
  all.every((one) => one?.system === all[0]?.system) ? all[0] : undefined;

const systemBy = (signs: readonly Sign[]) => agreedBy(signs.map(({ found }) => found));

const STARTS_LOCAL_SH = /^((sudo|doas)( -u \S+| -\w+)* )?(\/\S*\/)?sh -/;

/** Whether code runs on the script's own machine. A string for `sh -c` may go elsewhere, as through `ssh` or `chroot`. */
export function isOwnCode(at: Located): boolean {
  if (at.layer.shell === at.root?.layer.shell) return true;
  const [starter] = ofType(
    ancestorsOf(at).filter(({ layer }) => layer.shell !== at.layer.shell),
    "Command",
  );
  return starter !== undefined && STARTS_LOCAL_SH.test(patternOfCommand(starter.node)) && isOwnCode(starter);
}

const isFalse = ({ commands: [only, other] }: CompoundList) =>
  !other && only?.command.type === "Command" && nameOf(only.command) === "false";

const isTurnedOff = (at: Located) =>
  [at, ...ancestorsOf(at)].some(
    ({ node, parent }) => parent?.node.type === "If" && parent.node.then === node && isFalse(parent.node.clause),
  );

/** An unused function counts for itself, and for the other unused ones only where nothing else tells. */
function ownSystemOf(program: Program, at?: Located): FoundSystem | undefined {
  const signs = flatMap(program.files, signsIn);
  const near = signs.filter((sign) => !isUnused(program, sign.at) || (at && functionOf(sign.at) === functionOf(at)));
  return systemBy(near.length === 0 && at && isUnused(program, at) ? signs : near);
}

const isBranch = ({ node, parent }: Located) =>
  parent?.node.type === "CaseItem" ||
  (parent?.node.type === "If" && node.type === "CompoundList" && parent.node.clause !== node);

const signsByBranch = memoized((file: SourceFile) =>
  groupBy(
    signsIn(file).filter(({ found }) => found),
    ({ at }) => ancestorsOf(at).find(isBranch),
  ),
);

/** In a script that asks where it is, a branch that itself runs one system's commands is for that system. */
function systemOfBranch(program: Program, at: Located): FoundSystem | undefined {
  const signs = signsByBranch(program.fileWithRoot(at.root ?? at));
  const branch = ancestorsOf(at).find((outer) => signs.has(outer));
  return branch && systemBy(signs.get(branch) ?? []);
}

/** A library has the system of the scripts that load it, if they agree. */
const systemOfLoaders = memoized((program: Program) => agreedBy(loadersOf(program).map((one) => ownSystemOf(one))));

/** The one system whose commands are run, unless the code asks where it is. Each step of a workflow is taken by itself. */
export function systemOf(program: Program, at: Located | undefined): FoundSystem | undefined {
  if (at && !isOwnCode(at)) return undefined;
  const root = at?.root;
  const whole =
    root?.layer.snippet && !MAKEFILE.test(program.main.path)
      ? systemBy(signsIn(program.fileWithRoot(root)).filter((sign) => sign.at.root === root))
      : (ownSystemOf(program, at) ?? systemOfLoaders(program));
  return whole ?? (at && systemOfBranch(program, at));
}

const linuxCommandsIn = memoized(({ syntax }: SourceFile) =>
  ofType(syntax.nodes, "Command").filter((at) => isOwnCode(at) && LINUX_COMMAND.test(startOf(at.node))),
);

const isElsewhere = ({ found }: Sign) => !found || found.system.sh === "macos-sh";

/** `uname` and `$OSTYPE` tell macOS from Linux. The other ways to ask only tell one Linux from another. */
const asksForKernel = ({ at: { node } }: Sign) =>
  (node.type === "Command" && startOf(node).startsWith("uname ")) || expandsOsType(node);

/** Whether a script asks which kernel it is on, or it or its loaders run a command of macOS. */
export const mayMeetMac = (program: Program, at: Located): boolean =>
  flatMap(program.files, signsIn).some(asksForKernel) ||
  systemsServedBy(program, at).some(({ system }) => system.sh === "macos-sh");

/** A command of Linux alone that a script runs, if it never asks where it is and runs nothing of another system. */
export function linuxCommandOf(program: Program): string | undefined {
  const [first] = program.main.extract
    ? []
    : flatMap(program.files, linuxCommandsIn).filter((at) => !isUnused(program, at));
  return first && !flatMap(program.files, signsIn).some(isElsewhere) ? startOf(first.node).split(" ")[0] : undefined;
}

const systemsNamedIn = (program: Program) =>
  flatMap(program.files, signsIn).flatMap((sign) => (sign.found && !isUnused(program, sign.at) ? [sign.found] : []));

const systemsNamedByLoaders = memoized((program: Program) => loadersOf(program).flatMap(systemsNamedIn));

/** Each system whose commands a script runs, or else the scripts that load it, also where they ask which one they are on. */
export function systemsServedBy(program: Program, at: Located | undefined): FoundSystem[] {
  if ((at && !isOwnCode(at)) || (at?.root?.layer.snippet && !MAKEFILE.test(program.main.path))) return [];
  const own = systemsNamedIn(program);
  return uniqueBy(own.length > 0 ? own : systemsNamedByLoaders(program), ({ system }) => system.name);
}

/** Whether a script runs a command of some system, or asks which it is on. */
export const showsAnySystem = ({ files }: Program): boolean => files.some((file) => signsIn(file).length > 0);

export const systemsIn = (file: SourceFile): System[] =>
  unique(signsIn(file).flatMap(({ found }) => found?.system ?? []));
