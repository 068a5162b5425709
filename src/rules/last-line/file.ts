import path from "node:path";
import type { Command } from "unbash";
import { isPlugin } from "../../flow/callees.js";
import type { CaptureFacts, SiteInput } from "../../flow/facts.js";
import { isSystemText, variablesHolding } from "../../flow/files.js";
import { originsOfWord } from "../../flow/origins.js";
import type { Source } from "../../flow/stream.js";
import { fileKey } from "../../flow/symbols.js";
import { isCopy, type Use } from "../../flow/use.js";
import { Walk } from "../../flow/walk.js";
import { writersOf } from "../../flow/writers.js";
import { isPath } from "../../knowledge/paths.js";
import type { Program } from "../../scripts/syntax/program.js";
import { functionOf, type Located, ofType, scopeOf } from "../../scripts/syntax/tree.js";
import { nameOf, wordsOf } from "../../scripts/syntax/words.js";
import { NEWLINE } from "../../util/bytes.js";
import { assuming, CERTAIN, type Grounds, namedPlaceOf, type Reason, reasonAt } from "../grounds.js";
import type { Pattern } from "../pattern.js";
import { fileNameSays, isKeptByPrograms, nameSays, passedByUser } from "../reasons.js";
import { actsOnLines, LINE_LOOP, lacksNewline, probeOfLoop } from "./line-loop.js";
import { picksLines } from "./picking.js";
import { isRepairedFirst } from "./repairs.js";

// A loop over a file. A program ends each line that it writes, and an editor may not.

const MOST_TYPED_COLUMNS = 4;

const isUnended = ({ tracked }: SiteInput) => tracked !== undefined && (tracked.bytes.at(-1) ?? NEWLINE) !== NEWLINE;

export const mayLackNewline = (input: SiteInput): boolean =>
  input.source.kind === "file" && !isSystemText(input.source) && !(input.tracked?.isSure && !isUnended(input));

/** A library's function that takes a file of settings has other callers than those beside it. */
function whySettingsParameter(program: Program, { spot, at }: Source): Reason | undefined {
  const [own = "", given = ""] = spot ? variablesHolding(new Walk(program), spot) : [];
  return /^[1-9]$/.test(given) && at.scope && isPlugin(program.main)
    ? nameSays(program, at, "settings", [own])
    : undefined;
}

/** The `mv`, `cp` or `sed -i` that next changes the file, in the function that reads it. */
function nextChangeOf(program: Program, { spot, at }: Source): Located<Command> | undefined {
  const { writings } = new Walk(program).symbolsAt(at);
  const [next] = spot ? writings.around(fileKey(spot.word), scopeOf(spot.at), spot.at.start, 1).after : [];
  return next && ofType([next.at], "Command")[0];
}

/** The lines are copied to another file, which then takes this one's place. So a line that is lost is gone for good. */
function whyRewritten({ program, uses }: CaptureFacts, source: Source): Reason | undefined {
  const move = nextChangeOf(program, source);
  const from = move && /^(mv|cp)$/.test(nameOf(move.node) ?? "") ? wordsOf(move.node).at(-2) : undefined;
  const isCopiedThere = (use: Use) => isCopy(use) && use.spot && from && fileKey(use.spot.word) === fileKey(from);
  // A file that the script knows by name is more likely its own.
  const isRewritten = source.name === "*" && uses().some(isCopiedThere);
  return move && reasonAt(program, move, isRewritten && "the file is replaced by a copy of its lines");
}

/** Against a file that people edit: under a fixed name, it is handed from one program to another and then removed. */
function isRemovedAfter(program: Program, { name, spot }: Source): Reason | undefined {
  if (name.endsWith("*")) return undefined;
  const removesIt = ({ node, start, scope }: Located<Command>) =>
    spot &&
    scope === spot.at.scope &&
    start > spot.at.start &&
    wordsOf(node).some((word) => fileKey(word) === fileKey(spot.word));
  const removal = spot && new Walk(program).symbolsAt(spot.at).calls.get("rm")?.find(removesIt);
  return removal && reasonAt(program, removal, "the script removes the file once it has read it");
}

/** Against a file that people edit: its path comes from a command such as `make_tempfile`. */
function isMadeByHelper(program: Program, { spot, at }: Source): Reason | undefined {
  const origins = spot ? originsOfWord(new Walk(program), spot) : [];
  const makers = origins.flatMap(({ kind, name }) => (kind === "command" ? name : []));
  return nameSays(program, at, "scratch", makers);
}

/** Against settings that people edit: another of the repository's commands writes the lines and ends each, or this one edits them. */
function isKeptByRepository({ program, site }: CaptureFacts, source: Source): Reason | undefined {
  const { name } = source;
  const base = path.posix.basename(name);
  const writers = /^[\w.-]+$/.test(base) && !isPath("typedList", name) ? writersOf(program, base) : [];
  const own = functionOf(site.at)?.node.name.text;
  const other = writers.find(({ place, within }) => place.path !== site.path || within !== own);
  if (other) return { text: "the repository's own code writes its lines", place: other.place };
  const edit = nextChangeOf(program, source);
  return edit && reasonAt(program, edit, /^g?sed$/.test(nameOf(edit.node) ?? "") && "the script edits the file itself");
}

export function groundsOfFile(facts: CaptureFacts, input: SiteInput, harms = actsOnLines(facts)): Grounds {
  const { program } = facts;
  const { source, tracked } = input;
  const because = (text: string | false | undefined) => reasonAt(program, source.at, text);
  const isLacking = because(isUnended(input) && `the repository's ${tracked?.path} has no final newline`);
  const isRepaired = isRepairedFirst(program, source);
  if (isRepaired)
    return assuming(program, { that: lacksNewline, source, gives: undefined, harms, against: [isRepaired] });
  if (isLacking && tracked?.isSure) return { ...CERTAIN, source: namedPlaceOf(program, source), for: [isLacking] };
  const isSettings =
    fileNameSays(program, source, "settings") ??
    because(isPath("settings", source.name) && "people edit such settings files by hand");
  const isTable = facts.site.kind === "read" && facts.site.variables.length > MOST_TYPED_COLUMNS;
  const isPassed = passedByUser(program, source);
  const isParameter = whySettingsParameter(program, source);
  if (isParameter && !tracked) return assuming(program, { that: lacksNewline, source, gives: isParameter, harms });
  return assuming(program, {
    that: (name) => `${lacksNewline(name)}, as some editors leave it`,
    source,
    gives: isLacking ?? isSettings ?? isPassed ?? whyRewritten(facts, source),
    harms,
    against: [
      because(tracked && !isLacking && `the repository's ${tracked.path} ends in a newline`),
      because(!isPassed && isPath("record", source.name) && "its path is built like that of a record"),
      isKeptByPrograms(program, source),
      fileNameSays(program, source, "scratch"),
      isMadeByHelper(program, source),
      isRemovedAfter(program, source),
      isLacking || isPath("typedList", source.name) ? undefined : picksLines(facts),
      isSettings && !isLacking && !isPassed ? isKeptByRepository(facts, source) : undefined,
      because(isPassed && !isSettings && isTable && "its lines have many columns, as a program's table has"),
    ],
  });
}

export const file: Pattern<"unterminated"> = {
  ...LINE_LOOP,
  name: "last-line/file",
  finds: "a loop over a file that people edit or pass, or that lacks the newline",
  atCapture(facts, input) {
    const { tracked } = input;
    if (!mayLackNewline(input)) return undefined;
    const own = tracked && isUnended(input) ? { name: "tracked", bytes: tracked.bytes } : undefined;
    return probeOfLoop(facts, input, () => groundsOfFile(facts, input), own);
  },
};
