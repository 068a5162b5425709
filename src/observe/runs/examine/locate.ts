import type { ShellSetup } from "../../../sandbox/shells/setup.js";
import { insertAt } from "../../../scripts/syntax/edits.js";
import type { Program } from "../../../scripts/syntax/program.js";
import type { Place } from "../../../scripts/syntax/sites.js";
import type { SourceFile } from "../../../scripts/syntax/source-file.js";
import { ancestorsOf, isPipedInto, type Located, ofType, redirectsOf } from "../../../scripts/syntax/tree.js";
import { descriptorOf, nameOf, nodesIn } from "../../../scripts/syntax/words.js";
import { textFromRaw } from "../../../util/bytes.js";
import { unique } from "../../../util/lists.js";
import { type Copy, copyWith } from "../../tracing/copy.js";
import type { Comparison } from "../comparison.js";
import { among, diagnosticsOf, type Normaliser, type Observations, REJECTION } from "../effects.js";
import { blamedExtension } from "./blame.js";
import { firstDifference, lastingDifference, type Marked, statementsIn } from "./first-difference.js";

/** Marks from jobs that run side by side would come in any order. */
function runsInTurn(statement: Located): boolean {
  return [statement, ...ancestorsOf(statement)].every(({ node, parent, layer }) => {
    const outer = parent?.node;
    const isConcurrent =
      node.type === "ProcessSubstitution" ||
      node.type === "Coproc" ||
      (outer?.type === "Statement" && outer.background);
    return layer.isFile && !isConcurrent && !(outer?.type === "Pipeline" && outer.commands.at(-1) !== node);
  });
}

/** A copy that writes a mark to the real stdout before each statement, and another with each `${#v}` of a simple command. */
function steppedCopy(program: Program, prelude = ":"): Copy {
  const editsOf = (file: SourceFile) => {
    const step = (offset: number, value = "") => `__np_step ${program.files.indexOf(file)}:${offset} ${value} && :; `;
    const isFileRead = new Set(
      file.sites.flatMap((site) => (site.kind === "substitution" && site.file ? [site.body.node] : [])),
    );
    return ofType(file.syntax.nodes, "Statement")
      .filter((statement) => runsInTurn(statement) && ![...isFileRead].some((body) => body === statement.parent?.node))
      .map(({ node, start }) => {
        const parts = /^(Command|TestCommand|AndOr)$/.test(node.command.type) ? nodesIn(node) : [];
        const lengths = parts.flatMap((part) =>
          part.type === "ParameterExpansion" && /^\$\{#\w+\}$/.test(part.text) ? [step(part.pos, part.text)] : [],
        );
        return insertAt(start, [step(start), ...lengths].join(""));
      });
  };
  const taken = program.files.flatMap(({ syntax }) => syntax.nodes.flatMap(redirectsOf).map(descriptorOf));
  const free = [9, 8, 7, 6].find((descriptor) => !taken.includes(descriptor)) ?? 9;
  return copyWith(
    program.files,
    editsOf,
    `case \${__np_steps-} in '') __np_steps=${free}; exec ${free}>&1; ${prelude};; esac\n`,
  );
}

/** The line that a shell's message names. */
function lineNamedIn(program: Program, message: string): { file: SourceFile; line: number } | undefined {
  // One file's name may be a part of another's.
  const startOf = ({ path }: SourceFile) => {
    const start = Math.max(message.lastIndexOf(`${path}:`), message.lastIndexOf(`${path}[`));
    return /[\w.-]/.test(message[start - 1] ?? "") ? -1 : start;
  };
  const named = program.files.filter((one) => startOf(one) >= 0);
  const file = named.findLast(({ path }) => !named.some((other) => other.path.endsWith(`/${path}`)));
  if (!file) return undefined;
  const after = message.slice(startOf(file) + file.path.length);
  const line = /^(?:: line |: |:|\[)(\d+)/.exec(after)?.[1] ?? /: (\d+): /.exec(message)?.[1];
  // A quote that is never closed is reported at the end of the file, where nothing stands.
  return line && /^\s*[^\s#]/.test(file.lineText(Number(line))) ? { file, line: Number(line) } : undefined;
}

function placeOfMark({ files }: Program, mark: string | undefined): Place | undefined {
  const [index = 0, offset] = mark?.split(":").map(Number) ?? [];
  return offset === undefined ? undefined : files[index]?.placeAt(offset);
}

/** Shells count lines in their own ways inside functions and sourced files, so the marks tell which statement a message is about. */
async function placeOfComplaint(
  { runner, fed }: Comparison,
  setup: ShellSetup,
  message: string,
): Promise<Place | undefined> {
  const { program } = runner;
  const named = lineNamedIn(program, textFromRaw(message));
  const own = named?.file.placeOfLine(named.line);
  if (/syntax error|parse error/i.test(message)) return own;
  const { stdout } = await runner.runCopy(setup, fed, steppedCopy(program, "exec 2>&1"));
  const marked = placeOfMark(program, statementsIn(stdout).find(({ output }) => output.includes(message))?.mark);
  const statement =
    marked && ofType(program.fileOf(marked).syntax.nodes, "Statement").find(({ start }) => start === marked.offset);
  const isWithin = own && statement && own.path === marked.path && own.line > marked.line && own.offset < statement.end;
  return isWithin ? own : (marked ?? own);
}

/** A function that is only ever piped into shows what it was given, so the statement that holds the pipe is to blame. */
function writerBefore(program: Program, statements: readonly Marked[], index: number | undefined): string | undefined {
  const isFilter = ({ mark }: Marked) => {
    const place = placeOfMark(program, mark);
    const nodes = place ? program.fileOf(place).syntax.nodes : [];
    const owner = ofType(nodes, "Function").findLast(
      ({ start, end }) => place && start < place.offset && place.offset < end,
    );
    const calls = ofType(nodes, "Command").filter(({ node }) => owner && nameOf(node) === owner.node.name.text);
    const holdsBytes =
      owner &&
      program.sites.some(({ path, offset }) => path === place?.path && owner.start < offset && offset < owner.end);
    return calls.length > 0 && !holdsBytes && calls.every(isPipedInto);
  };
  return index === undefined
    ? undefined
    : statements.slice(Math.max(0, index - 20), index + 1).findLast((statement) => !isFilter(statement))?.mark;
}

export interface Location {
  readonly place: Place | undefined;
  /** Where the shells first did anything differently, though that may have done no harm. */
  readonly firstPlace: Place | undefined;
  /** The code there that one of the shells lacks. */
  readonly extension: string | undefined;
  /** Both shells ended this time, so an earlier hang was chance. */
  readonly bothFinished: boolean;
}

/** What one shell's shell said, if the other's was silent or did not reject any code. */
function complaintOf(pair: Observations, normalise: Normaliser): { setup: ShellSetup; message: string } | undefined {
  const complaints = [...diagnosticsOf(pair, normalise)].flatMap(([setup, messages]) =>
    messages.slice(0, 1).map((first) => ({ setup, message: messages.find((one) => REJECTION.test(one)) ?? first })),
  );
  const rejections = complaints.filter(({ message }) => REJECTION.test(message));
  return [complaints, rejections].find((some) => some.length === 1)?.[0];
}

/**
 * Finds the statement that one shell's shell complains of, or else the one at which two shells part. With `seeksExtension`,
 * a statement with code that one of them lacks comes before either.
 */
export async function locate(
  comparison: Comparison,
  one: ShellSetup,
  other: ShellSetup,
  normalise: Normaliser,
  seeksExtension: boolean,
): Promise<Location> {
  const { runner, fed } = comparison;
  const { program } = runner;
  const complaint = complaintOf(among(comparison.observations, [one, other]), normalise);
  const copy = steppedCopy(program);
  const hangs = (setup: ShellSetup) => comparison.hung.includes(setup);
  // Code that one shell rejects is found without waiting for the other once more.
  const isRejected = complaint !== undefined && !hangs(complaint.setup) && REJECTION.test(complaint.message);
  const setups = [one, other].filter((setup) => !(isRejected && hangs(setup)));
  const [named, ...runs] = await Promise.all([
    complaint && placeOfComplaint(comparison, complaint.setup, complaint.message),
    ...setups.map((setup) => runner.runCopy(setup, fed, copy, hangs(setup) ? 1 : undefined)),
  ]);
  const [first = [], second = first] = runs.map(({ stdout }) => statementsIn(stdout));
  const endsApart = runs[0]?.succeeded !== runs[1]?.succeeded && first.at(-1)?.mark === second.at(-1)?.mark;
  const difference = lastingDifference(first, second, normalise);
  const place =
    named ??
    placeOfMark(program, writerBefore(program, first, difference) ?? (endsApart ? first.at(-1)?.mark : undefined));
  const firstPlace = placeOfMark(program, firstDifference(first, second, normalise));
  const inBoth = new Set(second.map(({ mark }) => mark));
  const before = unique(
    first
      .slice(0, difference === undefined ? undefined : difference + 1)
      .map(({ mark }) => mark)
      .reverse(),
  ).flatMap((mark) => (inBoth.has(mark) && placeOfMark(program, mark)) || []);
  const blamed =
    named &&
    /syntax error|parse error/i.test(complaint?.message ?? "") &&
    !/arithmetic|operand|expression/.test(complaint?.message ?? "")
      ? { place: named, extension: "this syntax" }
      : seeksExtension
        ? await blamedExtension(runner, [one, other], [place, firstPlace], before)
        : undefined;
  const bothFinished = runs.filter(({ limit }) => !limit).length === 2;
  return { place, extension: undefined, ...blamed, firstPlace, bothFinished };
}
