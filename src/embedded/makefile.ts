import { LIMITS } from "../util/limits.js";
import { tooDeep } from "./budget.js";
import { hostKind } from "./extraction.js";
import type { Embedded, HostShell, Surroundings } from "./host.js";
import { ANOTHER_LANGUAGE } from "./host.js";
import type { Spelling } from "./host-edit.js";
import { joined, linesOf, trailing } from "./host-lines.js";
import { inheritedShell, MAKEFILE } from "./make-includes.js";
import { collapsed, ParsedMakefile } from "./make-parser.js";
import { referencesIn } from "./make-references.js";
import { MakeShell } from "./make-shell.js";
import { AFTER_READING, expansionLine, MakeVariables } from "./make-variables.js";
import { MappedText, type Piece } from "./mapped-text.js";
import { fitUnknownText } from "./unknown-text.js";

/** The usual names of a variable that holds `@` unless the build is verbose. */
const SILENCER = /^(Q|AT|(AM_)?V_(at|GEN)|(QUIET|SILENT|SILENCE|HIDE)\w*)$/i;

const doubled: Spelling = (code) => code.split("$").join("$$");
const inAssignment: Spelling = (code) => doubled(code).replaceAll("#", "\\#");

/** Make, not the shell, takes the output. As a substitution, the code is judged like any other capture. */
function captured(command: MappedText, opening: Piece, closing: Piece): MappedText {
  const { text } = command;
  // Neither may `$((` start arithmetic, nor a comment or a backslash swallow the bracket.
  const before = text.startsWith("(") ? "make_value=$( " : "make_value=$(";
  const after = /(^|[ \t;])#|\\$/.test(text) ? "\n)" : ")";
  return fitUnknownText(MappedText.join([{ ...opening, text: before }, command, { ...closing, text: after }]));
}

/** The programs echo and printf of GNU do as the built-in ones of bash. */
const NO_SHELL: HostShell = { dialect: "bash", flags: [] };

/** An `echo` or a `printf` with nothing that only a shell knows. Make starts the program of that name itself. */
function isSimpleWrite({ pieces }: MappedText): boolean {
  const text = pieces.map(({ kind, text }) => (kind === "unknown" ? "x" : text)).join("");
  return /^[ \t]*(echo|printf)[ \t]/.test(text) && !/[#;"*?[\]&|<>(){}$`^~!\n]/.test(text.replace(/'[^']*'|\\./gs, ""));
}

/** A value with several lines, from a `define`, is that many commands. */
function* commandsIn(text: MappedText): Generator<MappedText> {
  let start = 0;
  for (const line of linesOf(text)) {
    if (trailing(line.text, "\\") % 2 === 1 && line.end + 1 < text.text.length) continue;
    yield text.slice(start, line.end);
    start = line.end + 1;
  }
}

class RecipeReader {
  readonly #file: ParsedMakefile;
  readonly #variables: MakeVariables;
  readonly #shell: MakeShell;

  constructor(
    source: MappedText,
    readonly surroundings: Surroundings | undefined,
  ) {
    this.#file = new ParsedMakefile(source);
    this.#variables = new MakeVariables(this.#file.assignments);
    this.#shell = new MakeShell(this.#variables, this.#file.rules, surroundings && inheritedShell(surroundings));
  }

  #hasTarget(name: string): boolean {
    return this.#file.rules.some(({ targets }) => targets.includes(name));
  }

  *#capture(command: MappedText, line: number, opening: Piece, closing: Piece): Generator<Embedded> {
    const expanded = this.#variables.expand(command, line);
    const shell = isSimpleWrite(expanded) && this.#shell.mayBeBypassed(line) ? NO_SHELL : this.#shell.at(line);
    const code = captured(expanded, opening, closing);
    if (shell && command.text) yield { code, shell, spellings: [doubled, inAssignment] };
  }

  *#shellCalls(text: MappedText, line: number, depth = 0): Generator<Embedded> {
    if (!/\$[({]shell[ \t]/.test(text.text)) return;
    if (depth > LIMITS.nesting) throw tooDeep();
    this.#variables.budget.spend(text.text.length);
    for (const { start, end, inside } of referencesIn(text.text)) {
      if (!inside.includes("shell")) continue;
      const name = /^shell[ \t]+/.exec(inside)?.[0] ?? "";
      const from = start + 2 + name.length;
      const command = text.slice(from, end - 1);
      const [opening, closing] = [text.standIn(start, from, "", "value"), text.standIn(end - 1, end, "", "value")];
      if (name) yield* this.#capture(command, line, opening, closing);
      yield* this.#shellCalls(command, line, depth + 1);
    }
  }

  #isSilencer(name: string): boolean {
    const values = this.#variables.assignmentsOf(name).map(({ value }) => value.text);
    const isPrefix = values.some((value) => value[0] === "@") && values.every((value) => /^[-@+ \t]*$/.test(value));
    return isPrefix || SILENCER.test(name);
  }

  /** Takes off `@`, `-` and `+`, which are for make. */
  #withoutPrefixes(command: MappedText): MappedText {
    const skip = (text: MappedText) => text.slice(/^[-@+ \t]*/.exec(text.text)?.[0].length ?? 0);
    const rest = skip(command);
    const first = rest.pieces.find(({ text }) => text !== "");
    const isSilencer = first?.kind === "unknown" && this.#isSilencer(first.text.slice(2, -1));
    return isSilencer ? skip(rest.slice(first.text.length)) : rest;
  }

  *#recipes(): Generator<Embedded> {
    const isOneShell = this.#hasTarget(".ONESHELL");
    const prefix = this.#file.assignments.findLast(({ name }) => name === ".RECIPEPREFIX")?.value.text[0] ?? "\t";
    const spellings = ["\t", prefix].map(
      (start): Spelling =>
        (code) =>
          doubled(code).split("\n").join(`\n${start}`),
    );
    for (const { targets, recipe } of this.#file.rules) {
      for (const line of recipe) yield* this.#shellCalls(collapsed(line), AFTER_READING);
      const shell = recipe.length > 0 && this.#shell.at(AFTER_READING, targets);
      if (shell === undefined) this.surroundings?.passOver?.(recipe[0]?.startOf(0) ?? 0, ANOTHER_LANGUAGE);
      if (!shell) continue;
      const commands = recipe
        .flatMap((line) => (line.text ? [...commandsIn(this.#variables.expand(line, AFTER_READING))] : line))
        .map((command) => this.#withoutPrefixes(command));
      for (const code of isOneShell ? [joined(commands)] : commands) {
        const isDirect = isSimpleWrite(code) && this.#shell.mayBeBypassed(AFTER_READING, targets);
        yield { code: fitUnknownText(code), shell: isDirect ? { ...NO_SHELL, flags: shell.flags } : shell, spellings };
      }
    }
  }

  *all(): Generator<Embedded> {
    for (const { text, line } of this.#file.directives) yield* this.#shellCalls(text, line);
    for (const assignment of this.#file.assignments) {
      const { operator, value, line } = assignment;
      yield* this.#shellCalls(value, expansionLine(assignment));
      if (operator !== "!=") continue;
      const edge = (offset: number) => value.standIn(offset, offset, "", "value");
      yield* this.#capture(value, line, edge(0), edge(value.text.length));
    }
    yield* this.#recipes();
  }
}

export const makefile = hostKind({
  name: "Makefile",
  matches: (path) => MAKEFILE.test(path),
  extract: (source, surroundings) => new RecipeReader(source, surroundings).all(),
});
