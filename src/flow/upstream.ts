import type { Command, Redirection, SyntaxNode } from "unbash";
import { isPath } from "../knowledge/paths.js";
import { ancestorsOf, type Located, ofType, redirectsOf } from "../scripts/syntax/tree.js";
import { descriptorOf, isLoop, literalOf, nameOf, ownCommandsIn, wordsOf } from "../scripts/syntax/words.js";
import { flatMap, unique } from "../util/lists.js";
import { memoized } from "../util/memoized.js";
import { branchesOf, framesReaching, leaves } from "./branches.js";
import { type Callee, calleeOf } from "./callees.js";
import { type CommandLine, commandLinesOf } from "./command-line.js";
import { pathsOf, producerAt, streamsOfPath, variablesHolding } from "./files.js";
import { pipedByCaller } from "./helpers.js";
import { originsOfPart, originsOfWord } from "./origins.js";
import { outputOfProgram } from "./programs.js";
import {
  distinct,
  doubted,
  followed,
  MOST_STREAMS,
  repeated,
  type Stream,
  streamFrom,
  textAt,
  unknownAt,
} from "./stream.js";
import { EXEC, fileKey, type Writing } from "./symbols.js";
import type { Spot } from "./values.js";
import { dominates, type Frame, type Walk } from "./walk.js";

// Follows bytes back to their source. A command's output comes from its words, and a word may hold a command, so this
// file, origins.ts, programs.ts and helpers.ts call each other. No other files in the project do.

/** Whether the script is sure to have added something to a file by the time that `reader` runs. */
function surelyAdds({ by }: Writing, reader: Located): boolean {
  if (by?.node.type !== "Command" || !dominates(by, reader)) return false;
  return /^(echo|printf)$/.test(nameOf(by.node) ?? "") || by.node.redirects.some(({ type }) => type === "HereDoc");
}

/** What the script itself put into a file. */
function storedBy(walk: Walk, writings: readonly Writing[], name: string, frame: Frame | undefined): Stream[] {
  return writings.flatMap(({ at, by }, index) => {
    const isKnown = by && !(by.node.type === "Command" && nameOf(by.node) === "exec");
    const streams = isKnown ? rawOutputOf(walk, by, frame) : unknownAt(at, name);
    return streams.map((stream) => ({ ...(index > 0 ? followed(stream) : stream), isStored: true }));
  });
}

/** What reading the file that a word names gives. */
export function contentsOf(walk: Walk, spot: Spot, prefix?: string): Stream[] {
  const { word, at, frame } = spot;
  const [part] = word.parts ?? [];
  if (part?.type === "ProcessSubstitution") return outputOf(walk, walk.locate(at, part.script), frame);
  const all = unique(pathsOf(walk, spot, prefix));
  const paths = all.filter((name) => !isPath("stdin", name));
  const stdin = paths.length < all.length ? inputOf(walk, at, 0, frame, true) : [];
  if (paths.length === 0) return stdin;
  const isKernels = paths.some((name) => isPath("kernel", name));
  const { writings, isSure } = isKernels ? { writings: [], isSure: false } : walk.writingsOf(spot);
  const stored = doubted(storedBy(walk, writings, fileKey(word), isSure ? frame : undefined), !isSure);
  // Two functions that each take a path may be given different ones.
  const mayBeAnother = !isSure && /^[1-9]$/.test(variablesHolding(walk, spot)[1] ?? "");
  if (!mayBeAnother && writings.some(({ appends }) => !appends))
    return stored.length > 0 ? stored : textAt(at, fileKey(word));
  const own = paths.flatMap((name) =>
    doubted(streamsOfPath(name, at, spot), !!producerAt(name) && !all.every(producerAt)),
  );
  const isAddedTo = isSure && writings.some((writing) => surelyAdds(writing, at));
  return [...stdin, ...(isAddedTo ? own.map(followed) : own), ...stored];
}

function redirectedInput(walk: Walk, at: Located, redirect: Redirection, frame: Frame | undefined): Stream[] {
  if (redirect.type === "HereDoc")
    return textAt(at, "a here-document", () =>
      (redirect.body.parts ?? []).flatMap((part) => originsOfPart(walk, part, at, frame)),
    );
  if (!redirect.target) return unknownAt(at);
  const spot = { word: redirect.target, at, frame };
  if (redirect.type === "HereString")
    return streamFrom({
      kind: "text",
      name: "a here-string",
      at,
      words: [spot],
      origins: () => originsOfWord(walk, spot),
    });
  return redirect.operator === "<&" ? inputOf(walk, at, Number(spot.word.text), frame, true) : contentsOf(walk, spot);
}

function commandBeforePipe(walk: Walk, at: Located): Located | undefined {
  const outer = at.parent?.node;
  const before = outer?.type === "Pipeline" ? outer.commands.findLast(({ end }) => end <= at.node.pos) : undefined;
  return walk.locate(at, before);
}

/** The code in `>(…)` reads what is written to that file, and not the stdin of the code around it. */
function writtenInto(walk: Walk, at: Located, frame: Frame | undefined): Stream[] {
  const { node, parent: writer } = at.parent ?? at;
  const isOutput = node.type === "Redirect" && descriptorOf(node) === 1 && writer?.node.type === "Command";
  return isOutput && nameOf(writer.node) !== "exec" ? rawOutputOf(walk, writer, frame) : unknownAt(at);
}

/** What a function or the script is given on a descriptor: by an `exec`, by its callers, or from outside. */
function inheritedInput(walk: Walk, from: Located, scope: Located, descriptor: number, frame: Frame | undefined) {
  const [exec] = walk.definitionsOf(`${EXEC}${descriptor}`, from);
  if (exec) return inputOf(walk, exec.at, descriptor, frame);
  const frames = scope.parent ? framesReaching(walk, from, walk.framesOf(scope, frame)) : [];
  if (frames.length > 0)
    return frames.flatMap(({ call, outer }) => inputOf(walk, call, descriptor, outer)).slice(0, MOST_STREAMS);
  if (descriptor !== 0) return unknownAt(from);
  const stdin = streamFrom({ kind: "stdin", name: "stdin", at: from, isDoubtful: scope.parent !== undefined });
  return [...stdin, ...pipedByCaller(walk, from, scope)];
}

/** What some code reads from a descriptor: from a redirection on or around it, a pipe, or its function's caller. */
export function inputOf(
  walk: Walk,
  from: Located,
  descriptor: number,
  frame: Frame | undefined,
  skipsOwn = false,
): Stream[] {
  return walk.step(unknownAt(from), () => {
    for (const at of [from, ...ancestorsOf(from)]) {
      // A command's words are expanded before its redirections are made.
      const isOwn = at === from ? !skipsOwn : at.node.type === "Redirected" || at.layer.shell !== from.layer.shell;
      const redirect = isOwn ? redirectsOf(at).findLast((one) => descriptorOf(one) === descriptor) : undefined;
      if (redirect) return redirectedInput(walk, at, redirect, frame);
      const before = descriptor === 0 ? commandBeforePipe(walk, at) : undefined;
      if (before) return outputOf(walk, before, frame);
      if (descriptor === 0 && at.node.type === "ProcessSubstitution" && at.node.operator === ">")
        return writtenInto(walk, at, frame);
      if (at.node.type === "Function" || !at.parent) return inheritedInput(walk, from, at, descriptor, frame);
    }
    return unknownAt(from);
  });
}

function outputOfFunction(walk: Walk, callee: Callee, call: Located<Command>, frame: Frame | undefined): Stream[] {
  for (let outer = frame; outer; outer = outer.outer) if (outer.call === call) return [];
  const { definition, isGuessed } = callee;
  const body = definition.node.type === "Function" ? walk.locate(definition, definition.node.body) : undefined;
  const streams = outputOf(walk, body, { call, outer: frame });
  const isItsOwn = ({ source }: Stream) => source.kind !== "text" && source.at.root === definition.root;
  return isGuessed ? flatMap(streams, (stream) => doubted([stream], isItsOwn(stream))) : streams;
}

function outputOfLine(walk: Walk, at: Located<Command>, frame: Frame | undefined, line: CommandLine): Stream[] {
  const { node } = at;
  const [name = ""] = line.argv;
  const held = name === nameOf(node) ? undefined : calleeOf(walk, at, name);
  if (held) return outputOfFunction(walk, held, at, frame);
  const code = walk.symbolsAt(at).strings.get(at);
  const isBuilt = name === "eval" && wordsOf(node).some((word) => literalOf(word) === undefined);
  if (code && !isBuilt && name !== "trap") return outputOf(walk, code, frame);
  const streams = outputOfProgram({ walk, at, frame, ...line });
  // A guessed command makes only its own output doubtful, and not the input that it passes on.
  return line.isGuessed
    ? streams.flatMap((stream) => doubted([stream], stream.source.at === at && !stream.source.spot))
    : streams;
}

function outputOfCommand(walk: Walk, at: Located<Command>, frame: Frame | undefined): Stream[] {
  const { node } = at;
  const readsFile = node.prefix.length + node.suffix.length === 1 && node.redirects[0]?.operator === "<";
  if (!node.name) return readsFile ? inputOf(walk, at, 0, frame) : [];
  const called = calleeOf(walk, at);
  if (called) return outputOfFunction(walk, called, at, frame);
  const lines = commandLinesOf(walk, at, frame);
  const streams = flatMap(lines, (line) => outputOfLine(walk, at, frame, line));
  return lines.length > 1 ? ifTaken(streams) : streams;
}

const writesNothing = ({ source }: Stream) => /^(exit|return|rm|true|:|\[|test)$/.test(source.name);
const isPlainTest = ({ source }: Stream) => source.kind === "text" && !source.origins;
const isNulSource = ({ source }: Stream) => source.kind === "producer" || source.kind === "literal";

/** Marks the streams of a branch that may not run, so that their NULs are not certain. */
const ifTaken = (streams: readonly Stream[]) =>
  flatMap(streams, (stream) => doubted([stream], isNulSource(stream) || stream.source.kind === "file"));

const redirectsTheRest = memoized((node: SyntaxNode) =>
  ownCommandsIn(node).some(
    (command) =>
      nameOf(command) === "exec" &&
      wordsOf(command).length === 1 &&
      command.redirects.some((to) => descriptorOf(to) === 1),
  ),
);

/** What some code writes, wherever its own redirection sends that. */
export function rawOutputOf(walk: Walk, at: Located, frame: Frame | undefined): Stream[] {
  const [command] = ofType([at], "Command");
  if (command) return walk.step(unknownAt(at), () => outputOfCommand(walk, command, frame));
  const { node } = at;
  const outputs: Stream[][] = [];
  const isList = node.type === "Script" || node.type === "CompoundList";
  let mayBeCutOff = false;
  for (const { node: inner, chance, isTest } of branchesOf(walk, at, frame)) {
    const part = walk.locate(at, inner);
    const output = outputOf(walk, part, frame).filter((stream) => !(isTest && isPlainTest(stream)));
    outputs.push(mayBeCutOff || chance === "unsure" ? ifTaken(output) : output);
    if (walk.isSpent) return [...distinct(flatMap(outputs, (output) => output)), ...unknownAt(at)];
    const hasLeft = isList && leaves(walk, part, frame);
    if (hasLeft) break;
    mayBeCutOff ||= hasLeft === undefined && !output.every(writesNothing);
    mayBeCutOff ||= isList && redirectsTheRest(inner);
  }
  const isSequence = "commands" in node && !(node.type === "AndOr" && node.operators.includes("||"));
  const last = isSequence ? outputs.findLastIndex((output) => !output.every(writesNothing)) : 0;
  const streams = distinct(flatMap(outputs, (output, index) => (index < last ? output.map(followed) : output)));
  return isLoop(node) ? streams.map(repeated) : streams;
}

/** What some code writes to its stdout. */
export function outputOf(walk: Walk, at: Located | undefined, frame: Frame | undefined): Stream[] {
  return !at || redirectsOf(at).some((redirect) => descriptorOf(redirect) === 1) ? [] : rawOutputOf(walk, at, frame);
}
