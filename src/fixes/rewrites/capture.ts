import type { Command, Redirection, Word } from "unbash";
import { type CaptureFacts, factsAt } from "../../flow/facts.js";
import { optionAt } from "../../flow/shell-options.js";
import { sureValueOf } from "../../flow/sure-value.js";
import type { Use } from "../../flow/use.js";
import { Walk } from "../../flow/walk.js";
import type { NulRole } from "../../knowledge/fixtures/shapes.js";
import { insertAt } from "../../scripts/syntax/edits.js";
import type { Program } from "../../scripts/syntax/program.js";
import type { SubstitutionSite } from "../../scripts/syntax/sites.js";
import { ancestorsOf, type Located, ofType } from "../../scripts/syntax/tree.js";
import {
  commandsIn,
  descriptorOf,
  literalOf,
  nodesIn,
  partsOf,
  patternOf,
  wordsOf,
} from "../../scripts/syntax/words.js";
import { type Candidate, type Condition, risksOf } from "./candidate.js";
import {
  areUsualCommands,
  findsPrograms,
  hasAttributes,
  isPlainVariable,
  mayBeExported,
  mayHaveUnseenCallers,
} from "./names.js";
import { isStatusRead, isStatusSeen, stopsOnFailure } from "./status.js";

// Rewrites of a command substitution.

/** The tr of macOS stops at a byte that is not valid in the locale, so each of these runs in the C locale. */
const FILTERS = {
  terminator: { tr: "LC_ALL=C tr -d '\\000'", effect: "Deletes the NUL that ends the string; the text is unchanged." },
  separator: { tr: "LC_ALL=C tr '\\000' '\\n'", effect: "Turns each NUL into a newline, giving one item a line." },
  "word-separator": { tr: "LC_ALL=C tr '\\000' ' '", effect: "Turns each NUL into a space, the last one too." },
};

type Change = Pick<Candidate, "edits" | "conditions">;

/** The flow may follow a library by itself, but the conditions of a fix depend on the script that sources it too. */
export const factsIn = (program: Program, site: SubstitutionSite): CaptureFacts => ({
  ...factsAt(program, site),
  program,
});

/** The command whose status is that of the substitution, if it only assigns. */
export function assignmentOf(at: Located): Located<Command> | undefined {
  const [command] = ofType(ancestorsOf(at), "Command");
  return command && !command.node.name ? command : undefined;
}

function isFailureSeen({ program, site }: CaptureFacts): boolean {
  const command = assignmentOf(site.at);
  return command !== undefined && isStatusSeen(program, command);
}

/** Appends to the body, in braces if a pipe follows more than one pipeline. */
export function appended({ body }: SubstitutionSite, text: string, operator: "|" | "&&"): Change["edits"] | undefined {
  const { commands } = body.node;
  const [first, last] = [commands[0], commands.at(-1)];
  if (!first || !last || last.background) return undefined;
  if (nodesIn(last).some(({ type }) => type === "HereDoc")) return undefined;
  const isPlain =
    commands.length === 1 &&
    first.command.type !== "AndOr" &&
    !("prefixes" in first.command && first.command.prefixes.length > 0);
  const { end } = last.command;
  return operator === "|" && !isPlain
    ? [insertAt(first.pos, "{ "), insertAt(end, `; } | ${text}`)]
    : [insertAt(end, ` ${operator} ${text}`)];
}

function throughPipe(site: SubstitutionSite, tr: string, facts: CaptureFacts): Change | undefined {
  // Before a pipe, `<file` is no command, and writes nothing.
  const edits = site.file ? undefined : appended(site, tr, "|");
  const is = (option: "pipefail" | "errTrap", state: string) => optionAt(facts.program, site.at, option) === state;
  const holds = (is("pipefail", "on") || !isFailureSeen(facts)) && is("errTrap", "off");
  return (
    edits && {
      edits,
      conditions: [{ holds, risk: "the exit status, so that a failure of the command goes unnoticed" }],
    }
  );
}

/** Whether `cat word` and `<word` open the same file. A name such as /proc/self/cmdline depends on who opens it. */
function namesOneFile({ program, site }: CaptureFacts, word: Word): Condition {
  const sure = sureValueOf(new Walk(program), { word, at: site.at, frame: undefined });
  const name = sure ?? patternOf(word);
  const isSplit = (word.parts ?? []).some(({ type, text }) => /Expansion$|Glob$/.test(type) && text !== "$$");
  const isOne = isSplit ? /^[\w/.,@+-]+$/.test(name) : !partsOf(word).some(({ text }) => /^\$\{?@|\[@\]/.test(text));
  if (/(^|\/)(thread-)?self\//.test(name))
    return { holds: false, risk: "which process's file is read, since self means the one that opens it" };
  return {
    holds: isOne && /^[^-\0]|^\0.*\//s.test(name),
    risk: "which file is read, if the name is a dash, a pattern or several names",
  };
}

/**
 * `$(<file)` fails in ways of its own in bash. A folder counts as an empty file, and under `set -e` a missing file ends
 * the script even in a condition. The literal name of a known producer is no folder.
 */
export function failsAlike(facts: CaptureFacts): Condition {
  const { program, site, inputs } = facts;
  const assignment = assignmentOf(site.at);
  const isFile = inputs.every(({ source }) => source.producer && literalOf(source.spot?.word) !== undefined);
  const stopsAlike =
    optionAt(program, site.at, "errexit") === "off" || (!!assignment && stopsOnFailure(program, assignment));
  return {
    holds: stopsAlike && optionAt(program, site.at, "errTrap") === "off" && (isFile || !isFailureSeen(facts)),
    risk: "what happens if the file is missing or a folder",
  };
}

const silencesErrors = (redirect: Redirection) =>
  descriptorOf(redirect) === 2 && redirect.operator === ">" && redirect.target?.text === "/dev/null";

/** `cat f` and `<f` become `tr … <f`, which needs no pipe and so keeps a failure. It may be the first of `cat f || echo none`. */
function inPlaceOfCat(site: SubstitutionSite, tr: string, facts: CaptureFacts): Change | undefined {
  const whole = site.body.node.commands.length === 1 ? site.body.node.commands[0]?.command : undefined;
  const isOnlySource = facts.inputs.slice(1).every(({ isText }) => isText);
  const command = whole?.type === "AndOr" && isOnlySource ? whole.commands[0] : whole;
  if (command?.type !== "Command" || !whole) return undefined;
  if (site.file) return { edits: [insertAt(command.pos, `${tr} `)], conditions: [failsAlike(facts)] };
  const [operand, ...others] = wordsOf(command).slice(1);
  const [{ name }, [silencer, ...more]] = [command, command.redirects];
  if (name?.text !== "cat" || others.length + command.prefix.length > 0) return undefined;
  const isCat = areUsualCommands(facts.program, "cat");
  if (!operand) return { edits: [{ start: name.pos, end: name.end, text: tr }], conditions: [isCat] };
  if (operand.text.startsWith("-") || more.length > 0) return undefined;
  if (nodesIn(operand).some(({ type }) => /Glob$|^(BraceExpansion|ProcessSubstitution)$/.test(type))) return undefined;
  if (silencer && (!silencesErrors(silencer) || silencer.pos < operand.end)) return undefined;

  const assignment = assignmentOf(facts.site.at);
  const readsNumber =
    (assignment && isStatusRead(facts.program, assignment)) ||
    nodesIn(whole).some((node) => "text" in node && node.text === "$?");
  return {
    // It is the shell that opens the file now, so stderr has to be silenced before that.
    edits: [
      { start: name.pos, end: operand.pos, text: `${tr}${silencer ? " 2>/dev/null" : ""} <` },
      ...(silencer ? [{ start: operand.end, end: silencer.end, text: "" }] : []),
    ],
    conditions: [
      isCat,
      namesOneFile(facts, operand),
      { holds: !readsNumber, risk: "the status for a missing file, which is now 2 in some shells" },
    ],
  };
}

/** Whether the value goes on to a command that splits it at NULs, as `xargs -0` and `read -d ''` do. */
function isListExpected({ uses }: CaptureFacts): boolean {
  const wantsNuls = (command: Command) => {
    const [name, ...args] = wordsOf(command).map(patternOf);
    if (name === "read" || name === "mapfile") return args.some((word) => /^-\w*d/.test(word));
    return (
      /^(xargs|sort|grep|sed|uniq|tr)$/.test(name ?? "") && args.some((word) => /^(-\w*[0z]|--null|\\0)/.test(word))
    );
  };
  return uses().some(({ kind, at }) => kind !== "test" && commandsIn(at.node).some(wantsNuls));
}

function isOnlyShown({ program, site, uses }: CaptureFacts): boolean {
  const isShown = ({ kind, isCaptured, isChanged }: Use) =>
    !isChanged && (kind === "message" || (kind === "output" && !isCaptured));
  const name = ofType(ancestorsOf(site.at), "Assignment")[0]?.node.name;
  const isInSight =
    !mayHaveUnseenCallers(program) &&
    (name === undefined || (isPlainVariable(program, name, site.at) && !mayBeExported(program, name)));
  return isInSight && uses().length > 0 && uses().every(isShown);
}

export function removeNuls(program: Program, site: SubstitutionSite, role: NulRole): Candidate | undefined {
  const facts = factsIn(program, site);
  if (role === "data" || (role !== "terminator" && isListExpected(facts))) return undefined;
  const { tr, effect } = FILTERS[role];
  const changes = [inPlaceOfCat(site, tr, facts), throughPipe(site, tr, facts)].filter(
    (change) => change !== undefined,
  );
  const change = changes.find((one) => risksOf(one).length === 0) ?? changes[0];
  return (
    change && {
      region: site.at.node,
      edits: change.edits,
      description: effect,
      conditions: [
        ...change.conditions,
        {
          holds: role === "terminator" || isOnlyShown(facts),
          risk: "what the code does with the value, whose items were joined until now",
        },
        { holds: !hasAttributes(program, "LC_ALL"), risk: "whether tr runs, since LC_ALL may be read-only" },
        areUsualCommands(program, "tr"),
        findsPrograms(program),
      ],
    }
  );
}

export function useCat(program: Program, site: SubstitutionSite): Candidate | undefined {
  const facts = factsIn(program, site);
  const command = site.body.node.commands[0]?.command;
  if (!site.file || !command) return undefined;
  // Keeping `<` spares a name that starts with a dash, or that the shell would split.
  const isPlain = namesOneFile(facts, site.file).holds;
  return {
    region: site.at.node,
    edits: [isPlain ? { start: command.pos, end: site.file.pos, text: "cat " } : insertAt(command.pos, "cat ")],
    description: "Reads the file with cat, which every shell can.",
    conditions: [failsAlike(facts), areUsualCommands(program, "cat"), findsPrograms(program)],
  };
}
