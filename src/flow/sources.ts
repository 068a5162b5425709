import type { Command, Redirection, WordPart } from "unbash";
import { unique } from "../base/lists.js";
import { ancestorsOf, isPipedInto, type Located, ofType, redirectsOf } from "../syntax/tree.js";
import {
  descriptorOf,
  literalOf,
  nameOf,
  partsOf,
  partsThatWrite,
  UNKNOWN,
  variableOf,
  wordsOf,
} from "../syntax/words.js";
import { EXEC, fileKey, type Writing } from "./names.js";
import { pathFrom, pathsOf, streamsOfPath } from "./paths.js";
import {
  codeOf,
  distinct,
  MOST_STREAMS,
  outsideSourcesOf,
  type Source,
  type Stream,
  stepFor,
  streamFrom,
  textAt,
  unknownAt,
} from "./stream.js";
import { rowFor } from "./tables/command.js";
import { DOWNLOADS, FILTERS } from "./tables/filters.js";
import { COMMAND_PRODUCERS, FILE_PRODUCERS, WRITES_NUL } from "./tables/producers.js";
import { TEXT_SOURCES } from "./tables/texts.js";
import { commandLineOf, localeOf, type Spot, wordsGivenTo } from "./values.js";
import { dominates, type Frame, type Walk } from "./walk.js";

// Follows bytes back to their source.

/** The sources outside the script that a word's value is made from. */
export function outsideSourcesIn(walk: Walk, { word, at, frame }: Spot): Source[] {
  return partsOf(word).flatMap((part) => outsideSourcesOfPart(walk, part, at, frame));
}

export function outsideSourcesOfPart(walk: Walk, part: WordPart, at: Located, frame: Frame | undefined): Source[] {
  const name = variableOf(part);
  return walk.step<Source[]>([], () => {
    const body = part.type === "CommandExpansion" ? walk.locate(at, part.script) : undefined;
    if (body) return outsideSourcesOf(outputOf(walk, body, frame));
    if (name === undefined || !/^([1-9@*]|[A-Za-z_]\w*)$/.test(name)) return [];
    const offset = at.layer.start(part.pos);
    const given = wordsGivenTo(walk, name, at, frame, offset);
    if (given.length === 0) return [{ kind: "command", name: `$${name}`, at, isDoubtful: true }];
    const reads = ofType(
      walk.definitionsOf(name, at, offset).map((definition) => definition.at),
      "Command",
    ).filter(({ node }) => nameOf(node) === "read");
    return [
      ...given.flatMap((spot) => (spot ? outsideSourcesIn(walk, spot) : [])),
      ...reads.flatMap((read) => outsideSourcesOf(inputOf(walk, read, 0, undefined))),
    ];
  });
}

/** Whether the script is sure to have added something to a file by the time that `reader` runs. */
function surelyAdds({ by }: Writing, reader: Located): boolean {
  if (by?.node.type !== "Command" || !dominates(by, reader)) return false;
  return /^(echo|printf)$/.test(nameOf(by.node) ?? "") || by.node.redirects.some(({ type }) => type === "HereDoc");
}

/** What reading the file that a word names gives. */
function contentsOf(walk: Walk, spot: Spot, prefix?: string): Stream[] {
  const { word, at, frame } = spot;
  const [part] = word.parts ?? [];
  const process = part?.type === "ProcessSubstitution" ? walk.locate(at, part.script) : undefined;
  if (process) return outputOf(walk, process, frame);
  const paths = unique(pathsOf(walk, spot, prefix));
  if (paths.every((name) => /^(-|\/dev\/stdin|\/dev\/fd\/0)$/.test(name))) return inputOf(walk, at, 0, frame, true);
  const { writings, isSure } = walk.writingsOf(word, at);
  const isSpecial = paths.some((name) => /^\/(proc|sys|dev)\//.test(name));
  const written = (isSpecial ? [] : writings).flatMap(({ at: writer, by }) =>
    (by && !(by.node.type === "Command" && nameOf(by.node) === "exec")
      ? rawOutputOf(walk, by, isSure ? frame : undefined)
      : unknownAt(writer, fileKey(word))
    ).map((stream) => ({
      ...stream,
      source: { ...stream.source, isDoubtful: stream.source.isDoubtful || !isSure },
      isStored: true,
      isFollowed: stream.isFollowed || writer !== writings[0]?.at,
    })),
  );
  if (!isSpecial && writings.some(({ appends }) => !appends))
    return written.length > 0 ? written : textAt(at, fileKey(word));
  const areAllProducers = paths.every((name) => FILE_PRODUCERS.some((row) => row.path.test(name)));
  const isFollowed = isSure && writings.some((writing) => surelyAdds(writing, at));
  return [
    ...paths
      .flatMap((name) => streamsOfPath(name, at, fileKey(word).replace(/^if=/, ""), !areAllProducers))
      .map((stream) => ({ ...stream, source: { ...stream.source, spot }, isFollowed })),
    ...written,
  ];
}

function redirectedInput(walk: Walk, at: Located, redirect: Redirection, frame: Frame | undefined): Stream[] {
  if (redirect.type === "HereDoc")
    return textAt(at, "a here-document", () =>
      (redirect.body.parts ?? []).flatMap((part) => outsideSourcesOfPart(walk, part, at, frame)),
    );
  if (!redirect.target) return unknownAt(at);
  const spot = { word: redirect.target, at, frame };
  if (redirect.type === "HereString") return textAt(at, "a here-string", () => outsideSourcesIn(walk, spot));
  return redirect.operator === "<&" ? inputOf(walk, at, Number(spot.word.text), frame, true) : contentsOf(walk, spot);
}

/** What waits for some code on a descriptor: by a redirection on or around it, a pipe, or its function's caller. */
export function inputOf(
  walk: Walk,
  from: Located,
  descriptor: number,
  frame: Frame | undefined,
  skipsOwn = false,
): Stream[] {
  return walk.step(unknownAt(from), () => {
    for (const at of [from, ...ancestorsOf(from)]) {
      const { node, parent } = at;
      // A command's words are expanded before its redirections are made.
      const isOwn = at === from ? !skipsOwn : node.type === "Redirected" || at.layer.shell !== from.layer.shell;
      const redirect = isOwn ? redirectsOf(at).findLast((one) => descriptorOf(one) === descriptor) : undefined;
      if (redirect) return redirectedInput(walk, at, redirect, frame);
      const before =
        parent?.node.type === "Pipeline" && descriptor === 0
          ? walk.locate(
              at,
              parent.node.commands.findLast(({ end }) => end <= node.pos),
            )
          : undefined;
      if (before) return outputOf(walk, before, frame);
      if (node.type !== "Function" && parent) continue;
      const [exec] = ofType(
        walk.definitionsOf(`${EXEC}${descriptor}`, from).map((definition) => definition.at),
        "Command",
      );
      if (exec) return inputOf(walk, exec, descriptor, frame);
      const frames = parent ? walk.framesOf(at, frame) : [];
      if (frames.length > 0)
        return frames.flatMap(({ call, outer }) => inputOf(walk, call, descriptor, outer)).slice(0, MOST_STREAMS);
      return descriptor === 0
        ? streamFrom({ kind: "stdin", name: "stdin", at: from, isDoubtful: parent !== undefined })
        : unknownAt(from);
    }
    return unknownAt(from);
  });
}

function outputOfCommand(walk: Walk, at: Located<Command>, frame: Frame | undefined): Stream[] {
  const { node } = at;
  if (!node.name)
    return node.prefix.length + node.suffix.length === 1 && node.redirects[0]?.operator === "<"
      ? inputOf(walk, at, 0, frame)
      : [];
  const called = node.name.text === "command" ? undefined : walk.functionNamed(nameOf(node) ?? "", at);
  const { argv, spots } = called ? { argv: [], spots: [] } : commandLineOf(walk, at, frame);
  const [name = ""] = argv;
  const definition = called ?? (name === nameOf(node) ? undefined : walk.functionNamed(name, at));
  if (definition?.node.type === "Function") {
    for (let outer = frame; outer; outer = outer.outer) if (outer.call === at) return [];
    return outputOf(walk, walk.locate(definition, definition.node.body), { call: at, outer: frame });
  }
  const string = walk.namesAt(at).strings.get(at);
  if (string && (name !== "eval" || wordsOf(node).every((word) => literalOf(word) !== undefined)) && name !== "trap")
    return outputOf(walk, string, frame);
  if (name === "echo" || name === "printf" || name === "print") {
    if (argv[1] === "-v") return [];
    const escapes = name === "echo" || argv[1]?.includes("%b") ? argv : argv.slice(0, argv[1] === "--" ? 3 : 2);
    if (name !== "print" && escapes.some((word) => WRITES_NUL.test(word)))
      return streamFrom({ kind: "literal", name, at, code: codeOf(argv) });
    return textAt(at, name, () => spots.slice(1).flatMap((spot) => (spot ? outsideSourcesIn(walk, spot) : [])));
  }
  const producer = rowFor(COMMAND_PRODUCERS, argv);
  if (producer)
    return streamFrom({
      kind: "producer",
      name: name.includes(UNKNOWN) ? node.name.text : name,
      at,
      producer,
      outside: () => outsideSourcesOf(inputOf(walk, at, 0, frame)),
    });
  const filter = rowFor(FILTERS, argv);
  if (filter) {
    const { step, files } = stepFor(filter, argv, localeOf(walk, at));
    const inputs = files.flatMap((index, nth) => {
      const spot = spots[index];
      const streams = spot ? contentsOf(walk, spot, "if=") : streamsOfPath(pathFrom(argv[index] ?? ""), at, "a file");
      return streams.map((stream) => (nth < files.length - 1 ? { ...stream, isFollowed: true } : stream));
    });
    return (files.length > 0 ? inputs : inputOf(walk, at, 0, frame)).map((stream) =>
      filter.copies ? stream : { ...stream, filters: [...stream.filters, step] },
    );
  }
  const text = rowFor(TEXT_SOURCES, argv);
  if (text)
    return textAt(
      at,
      name,
      text.relays &&
        (() =>
          isPipedInto(at) || node.redirects.length > 0
            ? outsideSourcesOf(inputOf(walk, at, 0, frame))
            : [{ kind: "command", name, at }]),
    );
  return streamFrom({
    kind: rowFor(DOWNLOADS, argv) ? "download" : "command",
    name: name.includes(UNKNOWN) ? node.name.text : name,
    at,
  });
}

function rawOutputOf(walk: Walk, at: Located, frame: Frame | undefined): Stream[] {
  const { node } = at;
  if (node.type === "Command")
    return walk.step(unknownAt(at), () => outputOfCommand(walk, at as Located<Command>, frame));
  const outputs: Stream[][] = [];
  for (const part of partsThatWrite(node)) {
    const output = outputOf(walk, walk.locate(at, part), frame);
    if (output.length > 0) outputs.push(output);
    if (walk.isSpent) return [...distinct(outputs.flat()), ...unknownAt(at)];
  }
  const isSequence = "commands" in node && !(node.type === "AndOr" && node.operators.includes("||"));
  const last = isSequence
    ? outputs.findLastIndex((output) => output.some(({ source }) => !/^(exit|return|rm|true|:)$/.test(source.name)))
    : 0;
  const followed = (stream: Stream) => (stream.source.kind === "text" ? stream : { ...stream, isFollowed: true });
  return outputs.length === 1
    ? (outputs[0] ?? [])
    : distinct(outputs.flatMap((output, index) => (index < last ? output.map(followed) : output)));
}

/** What some code writes to its stdout. */
export function outputOf(walk: Walk, at: Located | undefined, frame: Frame | undefined): Stream[] {
  return !at || redirectsOf(at).some((redirect) => descriptorOf(redirect) === 1) ? [] : rawOutputOf(walk, at, frame);
}
