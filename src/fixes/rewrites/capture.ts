import type { Word } from "unbash";
import type { CaptureFacts } from "../../flow/facts.js";
import { getsWhole, type Use } from "../../flow/use.js";
import type { NulRole } from "../../knowledge/fixtures/shapes.js";
import { type Edit, insertAt } from "../../scripts/syntax/edits.js";
import type { CaptureSite, SubstitutionSite } from "../../scripts/syntax/sites.js";
import type { SourceFile } from "../../scripts/syntax/source-file.js";
import { ancestorsOf, type Located, ofType, textOf } from "../../scripts/syntax/tree.js";
import { nameOf, nodesIn, wordsOf } from "../../scripts/syntax/words.js";
import { type Candidate, edited, type Rehearsal } from "./candidate.js";
import { hasErrexit, hasPipefail, isStatusSeen, isTested } from "./status.js";

// Rewrites of a command substitution.

const FILTERS = {
  terminator: {
    tr: "tr -d '\\000'",
    odd: "one\\000",
    wanted: "one",
    effect: "Deletes the NUL that ends the string; the text is unchanged.",
  },
  separator: {
    tr: "tr '\\000' '\\n'",
    odd: "a b\\000c\\000",
    wanted: "a b\\nc",
    effect: "Turns each NUL into a newline, giving one item a line.",
  },
  "word-separator": {
    tr: "tr '\\000' ' '",
    odd: "a\\000b\\000",
    wanted: "a b ",
    effect: "Turns each NUL into a space, the last one too.",
  },
};

interface Change {
  readonly edits: readonly Edit[];
  /** Puts the file `$np_file` in place of the site's source. */
  readonly standIn: readonly Edit[];
}

const regionOf = ({ start, end }: Located) => ({ start, end });
const fromFile = ({ pos, end }: Word): Edit[] => [{ start: pos, end, text: '"$np_file"' }];

/** Appends to the body, in braces if it is more than one pipeline. */
function appended({ body }: SubstitutionSite, text: string, operator: "|" | "&&"): Change | undefined {
  const { commands } = body.node;
  const [first, last] = [commands[0], commands.at(-1)];
  if (!first || !last || last.background || !body.layer.isFile) return undefined;
  if (nodesIn(last).some(({ type }) => type === "HereDoc")) return undefined;
  const needsBraces = operator === "|" && (commands.length > 1 || first.command.type === "AndOr");
  const end = last.command.end;
  const edits = needsBraces
    ? [insertAt(first.pos, "{ "), insertAt(end, `; } | ${text}`)]
    : [insertAt(end, ` ${operator} ${text}`)];
  return { edits, standIn: [{ start: first.pos, end, text: 'cat "$np_file" 2>/dev/null' }] };
}

/** A glob or an unquoted list may name several files. */
function isOneFile(operand: Word): boolean {
  const isSplit = operand.parts?.length === 1 && /Expansion$/.test(operand.parts[0]?.type ?? "");
  return (
    !isSplit &&
    !/^-|\$\{?[@*]/.test(operand.text) &&
    !nodesIn(operand).some(({ type }) => type === "Glob" || type === "BraceExpansion")
  );
}

/** `cat f` and `<f` become `tr … <f`, which needs no pipe and so keeps the status. It may be the first of `cat f || echo none`. */
function inPlaceOfCat(site: SubstitutionSite, tr: string, { inputs }: CaptureFacts): Change | undefined {
  const whole = site.body.node.commands.length === 1 ? site.body.node.commands[0]?.command : undefined;
  const isOnlySource = inputs.slice(1).every(({ isText }) => isText);
  const command = whole?.type === "AndOr" && isOnlySource ? whole.commands[0] : whole;
  if (command?.type !== "Command" || !whole || !site.body.layer.isFile) return undefined;
  if (site.file) return { edits: [insertAt(command.pos, `${tr} `)], standIn: fromFile(site.file) };
  const [name, operand, ...others] = wordsOf(command);
  if (!name || nameOf(command) !== "cat" || others.length > 0 || command.prefix.length > 0) return undefined;
  const fallback = whole === command ? [] : [{ start: command.end, end: whole.end, text: " || echo none" }];
  const [silencer, ...more] = command.redirects;
  if (!operand)
    return silencer
      ? undefined
      : {
          edits: [{ start: name.pos, end: name.end, text: tr }],
          standIn: [insertAt(command.end, ' <"$np_file"'), ...fallback],
        };
  if (!isOneFile(operand) || more.length > 0) return undefined;
  if (!silencer)
    return {
      edits: [{ start: name.pos, end: operand.pos, text: `${tr} <` }],
      standIn: [...fromFile(operand), ...fallback],
    };
  if (!/^2> ?\/dev\/null$/.test(textOf(site.body, silencer)) || silencer.pos < operand.end) return undefined;
  // It is the shell that opens the file now, so stderr has to be silenced before that.
  const edits = [
    { start: name.pos, end: operand.pos, text: `${tr} 2>/dev/null <` },
    { start: operand.end, end: silencer.end, text: "" },
  ];
  return { edits, standIn: [...fromFile(operand), ...fallback] };
}

/** The command whose status is that of the substitution, if it only assigns. */
function assignmentOf({ at }: CaptureSite): Located | undefined {
  const [command] = ofType(ancestorsOf(at), "Command");
  return command && !command.node.name ? command : undefined;
}

interface Scene {
  /** The statement, before and after. It sets `variable`. */
  readonly texts: readonly [before: string, after: string];
  readonly variable: string;
  /** As formats for printf. */
  readonly ordinary: readonly string[];
  readonly odd: readonly [input: string, wanted: string];
}

function rehearsalOf({ program, site }: CaptureFacts, { texts, variable, ordinary, odd }: Scene): Rehearsal {
  const command = assignmentOf(site);
  const status = command && isStatusSeen(program, command) ? "[ $? = 0 ] || printf failed; " : "";
  const prelude = `${hasPipefail(site.at) ? "set -o pipefail; " : ""}np_file=\${TMPDIR:-/tmp}/np-source`;
  const shown = `printf '[%s]' "$${variable}"`;
  const given = (input: string, text: string) =>
    `${prelude}; printf '${input}' >"$np_file"; { ${text}\n} 2>/dev/null; ${status}${shown}`;
  const failing = (text: string) =>
    `${prelude}-none; { ${text}\n} 2>"$np_file.said"; ${status}${shown}; [ ! -s "$np_file.said" ] || printf complained`;
  const [before, after] = texts;
  return {
    ordinary: [
      ...ordinary.map((input) => ({
        before: given(input, before),
        after: given(input, after),
        change: "the value on ordinary input",
      })),
      {
        before: failing(before),
        after: failing(after),
        change: "the exit status, so that a failure of the command goes unnoticed",
      },
    ],
    odd: { after: given(odd[0], after), wanted: `printf '[${odd[1]}]'` },
  };
}

function textsOf(file: SourceFile, at: Located, { edits, standIn }: Change, start = ""): Scene["texts"] {
  return [start + edited(file, at, standIn), start + edited(file, at, [...edits, ...standIn])];
}

/** Whether the value goes to a command that may want the NULs. */
function isListExpected({ uses }: CaptureFacts): boolean {
  const wantsNuls = /xargs [^|]*(-\w*0|--null)|-\w*d ?(''|""|\$'\\0')|\b(sort|grep|sed|uniq) [^|]*-\w*z|tr [^|]*\\0/;
  return uses().some(({ at }) => wantsNuls.test(textOf(at).slice(0, 400)));
}

const isOnlyShown = ({ kind, isCaptured }: Use) => kind === "message" || (kind === "output" && !isCaptured);

export function removeNuls(
  site: SubstitutionSite,
  file: SourceFile,
  role: NulRole,
  facts: CaptureFacts,
): Candidate | undefined {
  if (role === "data" || (role !== "terminator" && isListExpected(facts))) return undefined;
  const { tr, effect, odd, wanted } = FILTERS[role];
  const change = inPlaceOfCat(site, tr, facts) ?? appended(site, tr, "|");
  if (!change) return undefined;
  const ordinary = role === "terminator" ? [odd, "one two\\n"] : [];
  const scene = {
    texts: textsOf(file, site.at, change, "np_value="),
    variable: "np_value",
    ordinary,
    odd: [odd, wanted],
  } as const;
  return {
    ...regionOf(site.at),
    edits: change.edits,
    description: effect,
    rehearsal: rehearsalOf(facts, scene),
    doubt:
      role !== "terminator" &&
      !facts.uses().every(isOnlyShown) &&
      "what the code does with the value, whose items were joined until now",
  };
}

export function useCat(site: SubstitutionSite, file: SourceFile, facts: CaptureFacts): Candidate | undefined {
  const command = site.body.node.commands[0]?.command;
  if (!site.file || !command || !site.body.layer.isFile) return undefined;
  // Keeping `<` spares a name that starts with a dash, or that the shell would split.
  const isPlain = /^(["']?[\w/.]|"\$\{?\w+\}?\/)/.test(site.file.text) && !/^[^"']*[$*?]/.test(site.file.text);
  const edits = [isPlain ? { start: command.pos, end: site.file.pos, text: "cat " } : insertAt(command.pos, "cat ")];
  const texts = textsOf(file, site.at, { edits, standIn: fromFile(site.file) }, "np_value=");
  const rehearsal = rehearsalOf(facts, {
    texts,
    variable: "np_value",
    ordinary: ["one two\\n\\n", ""],
    odd: ["one", "one"],
  });
  return { ...regionOf(site.at), edits, description: "Reads the file with cat, which every shell can.", rehearsal };
}

/** `isExact` where the user has said that no byte may be lost. */
export function keepTrailingNewlines(
  site: SubstitutionSite,
  file: SourceFile,
  facts: CaptureFacts,
  isExact: boolean,
): Candidate | undefined {
  const [assignment] = ofType(ancestorsOf(site.at), "Assignment");
  const [command, own] = [assignmentOf(site), assignmentOf(facts.site)];
  const name = assignment?.node.name;
  const isWholeValue = [`"${site.at.node.text}"`, site.at.node.text].some(
    (value) => command && textOf(command) === `${name}=${value}`,
  );
  const mark = appended(site, "echo /", "&&");
  if (
    !name ||
    !command ||
    !own ||
    !isWholeValue ||
    !mark ||
    !/^(Statement|AndOr)$/.test(command.parent?.node.type ?? "")
  )
    return undefined;
  // Before `&&`, a failure would no longer stop a script that has `set -e`.
  const joiner = !isTested(own) && hasErrexit(facts.program, own) ? ";" : " &&";
  const edits = [
    ...(site.file ? [insertAt(site.body.start, "cat ")] : []),
    ...mark.edits,
    insertAt(command.end, `${joiner} ${name}=\${${name}%/}`),
  ];
  const [before, after] = textsOf(file, command, { edits, standIn: site.file ? fromFile(site.file) : mark.standIn });
  // Under `set -e`, what follows `;` runs only after a success.
  const texts = [before, joiner === ";" ? after.replace(`; ${name}=`, ` && ${name}=`) : after] as const;
  const isKeptWhole = facts
    .uses()
    .every((use) => getsWhole(use) && !use.addsNewline && use.kind !== "test" && use.kind !== "word");
  return {
    ...regionOf(command),
    edits,
    description: "Adds a closing mark and takes it off again, so the value keeps its trailing newlines.",
    rehearsal: rehearsalOf(facts, { texts, variable: name, ordinary: ["one", ""], odd: ["one\\n\\n", "one\\n\\n"] }),
    doubt: !(isExact && isKeptWhole) && "the result of code that counts on the final newline being gone",
  };
}
