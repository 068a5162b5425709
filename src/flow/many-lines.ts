import type { ParsedScript, WordPart } from "unbash";
import { rowFor } from "../knowledge/command.js";
import { KEEPS_LINES, LISTERS } from "../knowledge/listers.js";
import { NAMES, sayingOf } from "../knowledge/names.js";
import { type Located, ofType } from "../scripts/syntax/tree.js";
import { partsOf, variableOf } from "../scripts/syntax/words.js";
import { toRaw } from "../util/bytes.js";
import { commandLineOf } from "./command-line.js";
import { spellingOf } from "./files.js";
import { trackedFileOf } from "./neighbours.js";
import type { Source } from "./stream.js";
import { outputOf } from "./upstream.js";
import { wordsGivenTo } from "./values.js";
import type { Frame, Walk } from "./walk.js";

// Whether a value usually has several lines.

export interface ManyLines {
  readonly source: Source;
  /** The reason, worded to follow "because". */
  readonly why: string;
}

function ofOutput(
  walk: Walk,
  at: Located,
  script: ParsedScript | undefined,
  frame: Frame | undefined,
): ManyLines | undefined {
  const whole = script?.commands.length === 1 ? script.commands[0]?.command : undefined;
  const first = whole?.type === "AndOr" ? whole.commands[0] : whole;
  const parts = first?.type === "Pipeline" ? first.commands : first ? [first] : [];
  const commands = ofType(
    parts.flatMap((part) => walk.locate(at, part) ?? []),
    "Command",
  );
  if (commands.length < parts.length) return undefined;
  const lines = commands.map((command) => ({ command, argv: commandLineOf(walk, command, frame).argv }));
  const last = lines.findLast(({ argv }) => !rowFor(KEEPS_LINES, argv));
  const name = last?.argv.slice(0, last.argv[0] === "git" ? 2 : 1).join(" ") ?? "";
  if (last && rowFor(LISTERS, last.argv))
    return { source: { kind: "text", name, at: last.command }, why: `${name} writes several lines` };
  const [only, ...others] = commands.length === 1 ? outputOf(walk, commands[0], frame) : [];
  if (only?.source.kind !== "file" || only.filters.length + others.length > 0) return undefined;
  const { source } = only;
  const tracked = trackedFileOf(walk.program, source);
  const isDocument = tracked ? /\n./.test(toRaw(tracked.bytes)) : /\.(md|log|ya?ml|pem)$/.test(source.name);
  return isDocument ? { source, why: `${spellingOf(source)} has several lines` } : undefined;
}

export function manyLinesIn(walk: Walk, part: WordPart, at: Located, frame?: Frame): ManyLines | undefined {
  if (part.type === "CommandExpansion") return ofOutput(walk, at, part.script, frame);
  const name = part.type === "ParameterExpansion" && part.operation ? undefined : variableOf(part);
  if (name === undefined) return undefined;
  const given = wordsGivenTo(walk, name, at, frame);
  const saying = given.length === 0 && sayingOf(NAMES.manyLines, [name]);
  if (saying) return { source: { kind: "setting", name: `$${name}`, at }, why: saying };
  // Of a variable that is set in steps, only the last step tells.
  const [spot] = given;
  return (
    spot &&
    walk.step(undefined, () =>
      partsOf(spot.word)
        .map((inner) => manyLinesIn(walk, inner, spot.at, spot.frame))
        .find(Boolean),
    )
  );
}
