import { textFromRaw, toRaw } from "../../bytes/bytes.js";
import { REPOSITORY } from "../../sandbox/run.js";
import type { Lane } from "../../shells/lane.js";
import { insertAt } from "../../syntax/edits.js";
import type { Program } from "../../syntax/program.js";
import type { Place } from "../../syntax/sites.js";
import type { SourceFile } from "../../syntax/source-file.js";
import { ancestorsOf, type Located, ofType } from "../../syntax/tree.js";
import { nodesIn } from "../../syntax/words.js";
import { type Copy, copyWith } from "../../tracing/copy.js";
import type { Comparison } from "../comparison.js";
import { diagnosticsOf, type Lens } from "../effects.js";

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
function steppedCopy(program: Program): Copy {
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
  const free =
    [9, 8, 7, 6].find((fd) => !program.files.some((file) => new RegExp(`\\b${fd}[<>]`).test(file.text))) ?? 9;
  return copyWith(program, editsOf, `case \${__np_steps-} in '') __np_steps=${free}; exec ${free}>&1;; esac\n`);
}

/** The place that a shell's own message names. */
function placeInDiagnostics(comparison: Comparison, lanes: readonly Lane[], wanted: RegExp): Place | undefined {
  const diagnostics = diagnosticsOf(comparison.observations);
  for (const message of lanes.flatMap((lane) => diagnostics.get(lane) ?? []).map(textFromRaw)) {
    const file = comparison.runner.program.files.findLast(({ path }) => message.includes(path));
    const after = message.slice(message.lastIndexOf(file?.path ?? REPOSITORY) + (file?.path.length ?? 0));
    const line = /^(?:: line |: |:|\[)(\d+)/.exec(after)?.[1] ?? /: (\d+): /.exec(message)?.[1];
    if (file && line && wanted.test(message)) return file.placeOfLine(Number(line));
  }
  return undefined;
}

export interface Location {
  readonly place: Place | undefined;
  /** Both lanes ended this time, so an earlier hang was chance. */
  readonly bothFinished: boolean;
}

/** Finds the statement at which two lanes part: the last whose mark both wrote before their output differs. */
export async function locate(comparison: Comparison, one: Lane, other: Lane, lens: Lens): Promise<Location> {
  const { runner, fed } = comparison;
  const unparsed = placeInDiagnostics(comparison, [other, one], /syntax error|parse error/i);
  if (unparsed) return { place: unparsed, bothFinished: false };
  const copy = steppedCopy(runner.program);
  const runs = await Promise.all(
    [one, other].map((lane) => runner.runCopy(lane, fed, copy, comparison.hung.includes(lane) ? 1 : undefined)),
  );
  const [first = [], second = []] = runs.map(({ stdout }) => toRaw(stdout).split(/;np-step;(\d+:\d+);/));
  // Even pieces are output and odd ones are marks.
  const same = (index: number) =>
    index % 2 ? first[index] === second[index] : lens(first[index] ?? "") === lens(second[index] ?? "");
  let parting = 0;
  while (parting < Math.max(first.length, second.length) && same(parting)) parting++;
  const isFound = parting < Math.max(first.length, second.length) || runs[0]?.succeeded !== runs[1]?.succeeded;
  const [index, offset] = (isFound ? first[parting - 1 - (parting % 2)] : undefined)?.split(":").map(Number) ?? [];
  const marked = offset === undefined ? undefined : runner.program.files[index ?? 0]?.placeAt(offset);
  return {
    place: marked ?? placeInDiagnostics(comparison, [other, one], /./),
    bothFinished: runs.every(({ limit }) => !limit),
  };
}
