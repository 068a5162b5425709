import { dockerfile } from "../embedded/dockerfile.js";
import { workflow } from "../embedded/workflow.js";
import { firstOfManyExtensions } from "../flow/extensions.js";
import { factsAtWrite } from "../flow/facts.js";
import { isNeverStarted, knownShellsOf } from "../flow/known-shells.js";
import { systemOfRepository } from "../flow/repository-system.js";
import { isOwnCode, linuxCommandOf, showsAnySystem, systemOf, systemsServedBy } from "../flow/system.js";
import { untriedSystemAt } from "../flow/system-branch.js";
import { isPath } from "../knowledge/paths.js";
import type { System } from "../knowledge/systems.js";
import { LINES } from "../rules/escape/unexpanded.js";
import { type Evidence, outcomeKey } from "../rules/evidence.js";
import type { ShellSetup } from "../sandbox/shells/setup.js";
import type { Dialect } from "../scripts/discovery/shebang.js";
import type { Script } from "../scripts/plan/script.js";
import type { Program } from "../scripts/syntax/program.js";
import type { Located } from "../scripts/syntax/tree.js";
import { groupBy, inWords } from "../util/lists.js";
import { allowedBy, hasTypedEscapes } from "./allowances.js";

// A difference among shells harms nobody if the script never meets the shells that stand apart.

type Groups = readonly (readonly ShellSetup[])[];

function groupsOf(evidence: Evidence): Groups {
  if (evidence.kind === "diverged") return evidence.cause === "other" ? evidence.groups : [];
  if (evidence.kind !== "written" && evidence.kind !== "lacking") return [];
  return [...groupBy(evidence.outcomes, outcomeKey).values()].map((same) => same.map(({ setup }) => setup));
}

/** FreeBSD's echo is like bash's, but takes only one option, and knows no `\x` or `\u`. */
function isFreeBsdEcho(evidence: Evidence): boolean {
  if (evidence.kind !== "written" || evidence.site.command !== "echo") return false;
  const [first = "", second = ""] = evidence.args;
  if (first === "-e" && evidence.args.some((arg) => /\\[xuU]/.test(arg))) return false;
  return !first.startsWith("-") || (/^-[en]$/.test(first) && !second.startsWith("-"));
}

/** The shell that does what the author meant. Escapes typed into plain text for `echo` were meant to be expanded, as dash does. */
function intendedShell(program: Program, evidence: Evidence): string {
  if (evidence.kind !== "written" || evidence.site.command !== "echo") return "bash";
  const { oddArguments = [], uses } = factsAtWrite(program, evidence.site);
  return LINES.test(oddArguments.join(" ")) && !uses.some(({ consumer }) => consumer?.takesJson) ? "dash" : "bash";
}

const groupsWith = (groups: Groups, name: string | undefined) =>
  groups.filter((setups) => setups.some(({ shell }) => shell.name === name));

/** A difference among shells. `intended` names a shell that does what the author meant. */
interface Difference {
  readonly script: Script;
  readonly evidence: Evidence;
  readonly at: Located | undefined;
  readonly groups: Groups;
  readonly intended: string;
}

function differenceOf(script: Script, evidence: Evidence): Difference | undefined {
  const groups = script.areShellsNamed ? [] : groupsOf(evidence);
  if (groups.length < 2) return undefined;
  const at = evidence.kind === "diverged" ? undefined : evidence.site.at;
  return { script, evidence, at, groups, intended: intendedShell(script.program, evidence) };
}

const worksIn = ({ groups, intended }: Difference, dialect: Dialect) =>
  groupsWith(groups, intended).some((setups) => setups.some(({ shell }) => shell.kind?.dialect === dialect));

function worksOn({ evidence, groups, intended }: Difference, { name, sh }: System): boolean {
  // Of the sh of FreeBSD, only the echo is known.
  if (name === "FreeBSD") return evidence.kind === "diverged" || (intended === "bash" && isFreeBsdEcho(evidence));
  // The sh of macOS is a bash, and only its echo is tried apart from that.
  const [own, ...others] = groupsWith(groups, sh === "macos-sh" && evidence.kind !== "written" ? "bash" : sh);
  return own !== undefined && others.length === 0 && groupsWith(groups, intended).includes(own);
}

/** What starts the code chooses its shell. */
function whyByStarter(difference: Difference): string | undefined {
  const { script, evidence, at } = difference;
  const { program } = script;
  const known = knownShellsOf(program, at);
  if (known?.dialects.every((dialect) => worksIn(difference, dialect)))
    return `${known.sign}, where it runs under ${inWords(known.dialects)}, and this works there`;
  if (!at?.layer.shell && isPath("systemImage", program.main.path) && worksIn(difference, "ash"))
    return "the script is a file of a system image, whose sh is mostly busybox, and this works there";
  if ([dockerfile, workflow].some((host) => host.matches(program.main.path)) && hasTypedEscapes(program, evidence))
    return "the code meets only the sh of its image, which is not known, and the text may be written for that one";
  if (evidence.kind === "diverged" && isNeverStarted(program))
    return "the file is not executable, unlike other scripts here, so its shebang may not be what chooses its shell";
  return undefined;
}

function whyByOtherBashisms({ script, at, groups, intended }: Difference): string | undefined {
  if (!at || at.layer.shell || intended !== "bash" || groupsWith(groups, "bash").length !== 1) return undefined;
  const line = firstOfManyExtensions(script.program.fileWithRoot(at.root ?? at));
  return line
    ? `much of the file needs more than POSIX, from line ${line} on, so a shell such as dash cannot run it anyway`
    : undefined;
}

function whyByBranch({ at }: Difference): string | undefined {
  const system = at && isOwnCode(at) ? untriedSystemAt(at) : undefined;
  return system && `this branch is for ${system}, whose sh was not tried`;
}

/** The commands that the script runs show which systems it is for. */
function whyBySystem(difference: Difference): string | undefined {
  const { script, at, groups } = difference;
  const { program, commonShells } = script;
  const only = systemOf(program, at);
  if (only)
    return worksOn(difference, only.system)
      ? `${only.command} shows that the script is for ${only.system.name}, and this works in the sh of that system`
      : undefined;
  // A script that names one system, and asks where it is, may serve any other that has a common shell.
  const doCommonShellsAgree =
    groups.filter((setups) => setups.some(({ shell }) => commonShells.has(shell.name))).length < 2;
  const linuxCommand = doCommonShellsAgree ? linuxCommandOf(program) : undefined;
  if (linuxCommand) return `${linuxCommand} shows that the script is for Linux, whose usual shells agree on this`;
  const systems = systemsServedBy(program, at).map(({ system }) => system);
  return systems.length > (doCommonShellsAgree ? 0 : 1) && systems.every((system) => worksOn(difference, system))
    ? `the script is for ${inWords(systems.map(({ name }) => name))}, and this works in ${systems.length > 1 ? "the sh of each" : "its sh"}`
    : undefined;
}

/** Why the script is unlikely to run in the shells in which it goes wrong. It follows "because". */
export function whyUnmet(script: Script, evidence: Evidence): string | undefined {
  const difference = differenceOf(script, evidence);
  if (!difference) return undefined;
  const code = allowedBy(script.program, evidence);
  if (code) return `a ShellCheck directive allows it (${code})`;
  return (
    whyByStarter(difference) ?? whyByOtherBashisms(difference) ?? whyByBranch(difference) ?? whyBySystem(difference)
  );
}

/** Like `whyUnmet`, for a script that shows no system itself. It reads all the repository's scripts, so it is asked last. */
export function whyUnmetInRepository(script: Script, evidence: Evidence): string | undefined {
  const [{ program }, difference] = [script, differenceOf(script, evidence)];
  if (!difference || (difference.at && !isOwnCode(difference.at))) return undefined;
  const system = program.main.extract || showsAnySystem(program) ? undefined : systemOfRepository(program.repository);
  return system && worksOn(difference, system)
    ? `the repository's other scripts are for ${system.name}, and this works in the sh of that system`
    : undefined;
}
