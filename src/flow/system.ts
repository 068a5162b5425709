import { MAKEFILE } from "../embedded/make-includes.js";
import { type System, systemWith } from "../knowledge/systems.js";
import type { Program } from "../scripts/syntax/program.js";
import type { SourceFile } from "../scripts/syntax/source-file.js";
import { ancestorsOf, type Located, ofType, textOf } from "../scripts/syntax/tree.js";
import { wordsOf } from "../scripts/syntax/words.js";
import { groupBy, unique } from "../util/lists.js";
import { memoized } from "../util/memoized.js";
import { loadersOf } from "./neighbours.js";

// A script that manages one operating system only ever gets that system's sh.

const ASKS_WHICH_SYSTEM = /^(uname (-\w*[aso]\w* )*$|lsb_release )/;
const NAMES_A_SYSTEM = /\bOSTYPE\b|(?<![\w}"])\/etc\/[\w.-]*[-_](release|version)\b/;
const LOOKS_FOR_COMMAND = /^(?:command -[vV]|which|type(?: -\w+)?|hash) (\S+ )/;

interface Found {
  readonly system: System;
  /** The first command that says so. */
  readonly command: string;
}

function systemIn(nodes: readonly Located[], texts: readonly string[]): Found | undefined {
  const lines = ofType(nodes, "Command")
    .filter((at) => isOwnCode(at) && !isTurnedOff(at))
    .map(({ node }) =>
      wordsOf(node)
        .slice(0, 4)
        .map(({ value }) => `${value} `)
        .join("")
        .replace(/^((sudo|doas|exec) )?(\/\S*\/)?/, ""),
    );
  const asks = (line: string) =>
    ASKS_WHICH_SYSTEM.test(line) || systemWith(`${LOOKS_FOR_COMMAND.exec(line)?.[1] ?? ""}-q`) !== undefined;
  const own = lines.filter(systemWith);
  const [system, other] = unique(own.map(systemWith));
  if (!system || other || lines.some(asks) || texts.some((text) => NAMES_A_SYSTEM.test(text))) return undefined;
  return { system, command: own[0]?.split(" ")[0] ?? "" };
}

/** A string for `sh -c` may run on another machine. */
const isOwnCode = ({ layer, root }: Located) => layer.shell === root?.layer.shell;

const isTurnedOff = (at: Located) =>
  [at, ...ancestorsOf(at)].some(
    ({ node, parent }) =>
      parent?.node.type === "If" && parent.node.then === node && /^false\W*$/.test(textOf(parent, parent.node.clause)),
  );

const ownSystemOf = ({ files }: Program) =>
  systemIn(
    files.flatMap(({ syntax }) => syntax.nodes),
    files.map(({ text }) => text),
  );

/** A library has the system of the scripts that load it, if they agree. */
const systemOfProgram = memoized((program: Program): Found | undefined => {
  const own = ownSystemOf(program);
  if (own) return own;
  const [first, ...others] = loadersOf(program).map(ownSystemOf);
  return others.every((other) => other?.system === first?.system) ? first : undefined;
});

const nodesByRoot = memoized(({ syntax }: SourceFile) => groupBy(syntax.nodes, ({ root }) => root));

/** The one system whose commands are run, unless the code asks where it is. Each step of a workflow is taken by itself. */
export function systemOf(program: Program, at: Located | undefined): Found | undefined {
  if (at && !isOwnCode(at)) return undefined;
  const root = at?.root;
  if (!root?.layer.snippet || MAKEFILE.test(program.main.path)) return systemOfProgram(program);
  return systemIn(nodesByRoot(program.fileWithRoot(root)).get(root) ?? [], [root.layer.text]);
}
