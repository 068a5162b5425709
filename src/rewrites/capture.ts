import type { NulRole } from "../fixtures/shapes.js";
import { type Edit, insertAt } from "../syntax/edits.js";
import type { SubstitutionSite } from "../syntax/sites.js";
import type { SourceFile } from "../syntax/source-file.js";
import { ancestorsOf, ofType } from "../syntax/tree.js";
import { descriptorOf, nameOf, nodesIn, wordsOf } from "../syntax/words.js";
import type { Candidate } from "./candidate.js";

// Rewrites of a command substitution.

const SAME_STATUS = "The exit status still tells success from failure.";
const FILTERS = {
  terminator: { tr: "tr -d '\\000'", effect: "Deletes the NUL that ends the string; the text is unchanged." },
  separator: {
    tr: "tr '\\000' '\\n'",
    effect: "Turns each NUL into a newline, giving one item a line; an item that holds a newline would look like two.",
  },
  "word-separator": {
    tr: "tr '\\000' ' '",
    effect: "Turns each NUL into a space, the last one too; a word that holds a space would look like two.",
  },
};

const regionOf = ({ at }: SubstitutionSite) => ({ start: at.start, end: at.end });

/** Appends to the body, in braces if it is more than one pipeline. */
function appended({ body }: SubstitutionSite, text: string, operator: "|" | "&&"): Edit[] | undefined {
  const { commands } = body.node;
  const [first, last] = [commands[0], commands.at(-1)];
  if (!first || !last || last.background || !body.layer.isFile) return undefined;
  const needsBraces = operator === "|" && (commands.length > 1 || first.command.type === "AndOr");
  const end = last.command.end;
  return needsBraces
    ? [insertAt(first.pos, "{ "), insertAt(end, `; } | ${text}`)]
    : [insertAt(end, ` ${operator} ${text}`)];
}

/** `$(cat f)` and `$(<f)` become `$(tr … <f)`, which needs no pipe and so keeps the status. */
function inPlaceOfCat(site: SubstitutionSite, tr: string): Edit[] | undefined {
  const command = site.body.node.commands.length === 1 ? site.body.node.commands[0]?.command : undefined;
  if (command?.type !== "Command" || !site.body.layer.isFile) return undefined;
  if (site.file) return [insertAt(command.pos, `${tr} `)];
  const [name, operand, ...others] = wordsOf(command);
  if (!name || nameOf(command) !== "cat") return undefined;
  if (!operand) return [{ start: name.pos, end: name.end, text: tr }];
  // A glob or an unquoted list may name several files, and a silenced error would come from the shell instead.
  const isOneFile =
    !operand.text.startsWith("-") &&
    !/\$\{?[@*]/.test(operand.text) &&
    !nodesIn(operand).some(({ type }) => type === "Glob" || type === "BraceExpansion");
  const isSplit = operand.parts?.length === 1 && /Expansion$/.test(operand.parts[0]?.type ?? "");
  if (others.length > 0 || !isOneFile || isSplit || command.redirects.some((redirect) => descriptorOf(redirect) !== 1))
    return undefined;
  return [{ start: name.pos, end: operand.pos, text: `${tr} <` }];
}

/** Whether the value later goes to a command that wants the NULs. */
function isListExpected(site: SubstitutionSite, file: SourceFile): boolean {
  const name = ofType(ancestorsOf(site.at), "Assignment")[0]?.node.name;
  const lines = [
    file.lineText(site.line).slice(site.column + site.at.end - site.at.start),
    ...(name ? (file.text.match(new RegExp(`^.*\\$\\{?${name}\\b.*$`, "gm")) ?? []) : []),
  ];
  return lines.some((line) =>
    /xargs [^|]*(-\w*0|--null)|-d ?(''|""|\$'\\0')|\b(sort|grep|sed|uniq) [^|]*-\w*z|tr [^|]*\\0/.test(line),
  );
}

export function removeNuls(site: SubstitutionSite, file: SourceFile, role: NulRole): Candidate | undefined {
  if (role === "data" || (role !== "terminator" && isListExpected(site, file))) return undefined;
  const { tr, effect } = FILTERS[role];
  const direct = inPlaceOfCat(site, tr);
  const edits = direct ?? appended(site, tr, "|");
  const status = direct ? SAME_STATUS : "The exit status becomes that of tr, unless pipefail is set.";
  return edits && { ...regionOf(site), edits, description: `${effect} ${status}` };
}

export function useCat(site: SubstitutionSite): Candidate | undefined {
  const command = site.body.node.commands[0]?.command;
  if (!site.file || !command || !site.body.layer.isFile) return undefined;
  // Keeping `<` spares a name that starts with a dash, or that the shell would split.
  const isPlain = /^(["']?[\w/.]|"\$\{?\w+\}?\/)/.test(site.file.text) && !/^[^"']*[$*?]/.test(site.file.text);
  const edit = isPlain ? { start: command.pos, end: site.file.pos, text: "cat " } : insertAt(command.pos, "cat ");
  return {
    ...regionOf(site),
    edits: [edit],
    description: `Reads the file with cat, which every shell can; the data is the same. ${SAME_STATUS}`,
  };
}

export function keepTrailingNewlines(site: SubstitutionSite, file: SourceFile): Candidate | undefined {
  const [assignment] = ofType(ancestorsOf(site.at), "Assignment");
  const command = assignment?.parent;
  const isWholeValue =
    assignment &&
    [`"${site.at.node.text}"`, site.at.node.text].some(
      (value) => assignment.node.text === `${assignment.node.name}=${value}`,
    );
  if (!isWholeValue || command?.node.type !== "Command" || command.end !== assignment.end) return undefined;
  const outer = command.parent?.node.type;
  if (outer !== "Statement" && outer !== "AndOr") return undefined;
  if (command.node.name && command.node.prefix.includes(assignment.node)) return undefined;
  const mark = site.file
    ? [insertAt(site.body.start, "cat "), ...(appended(site, "echo /", "&&") ?? [])]
    : appended(site, "echo /", "&&");
  // Before `&&`, a failure would no longer stop a script that has `set -e`.
  const isTested =
    outer === "AndOr" ||
    ofType(ancestorsOf(command), "CompoundList")
      .slice(0, 1)
      .some(({ node, parent }) => parent && "clause" in parent.node && parent.node.clause === node);
  const joiner = !isTested && /^#!.* -\w*e|\bset +(-\w*e|-o errexit)/m.test(file.text) ? ";" : " &&";
  const { name } = assignment.node;
  return (
    mark && {
      start: command.start,
      end: command.end,
      edits: [...mark, insertAt(command.end, `${joiner} ${name}=\${${name}%/}`)],
      description:
        "Adds a closing mark and takes it off again, so the value keeps its trailing newlines; code that adds a newline of its own will now write one more. " +
        `A failing command ${joiner === ";" ? "still stops the script under set -e" : "still gives its exit status"}.`,
    }
  );
}
