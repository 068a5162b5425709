import type { Command } from "unbash";
import { isSureOf, rowFor } from "../knowledge/command.js";
import { CONSUMERS } from "../knowledge/consumers.js";
import { DOWNLOADS, FILTERS, type Filter } from "../knowledge/filters.js";
import { SHAPES } from "../knowledge/fixtures/shapes.js";
import { COMMAND_PRODUCERS, type CommandProducer, WRITES_NUL } from "../knowledge/producers.js";
import { mayAskForNuls, TEXT_SOURCES, type TextSource, UNENDED } from "../knowledge/texts.js";
import { unwrapped } from "../knowledge/wrappers.js";
import { isPipedInto, type Located } from "../scripts/syntax/tree.js";
import { descriptorOf, UNKNOWN } from "../scripts/syntax/words.js";
import { once } from "../util/memoized.js";
import { type CommandLine, localeOf } from "./command-line.js";
import { pathFrom, streamsOfPath } from "./files.js";
import { helperRunBy, outputOfHelper } from "./helpers.js";
import { originsOfWord } from "./origins.js";
import { codeOf, followed, originsOf, repeated, type Stream, stepFor, streamFrom, unknownAt } from "./stream.js";
import { contentsOf, inputOf } from "./upstream.js";
import type { Spot } from "./values.js";
import { type Frame, Walk } from "./walk.js";

// What one program writes, by the tables and by the repository.

/** One command, with what is needed to follow it. */
interface Invocation extends CommandLine {
  readonly walk: Walk;
  readonly at: Located<Command>;
  readonly frame: Frame | undefined;
}

/** The word that ends what an `echo` or a `printf` writes, if it adds no newline. */
function lastWordOf([name, first = "", ...rest]: readonly string[], spots: CommandLine["spots"]): Spot | undefined {
  const isBare = name !== "printf" ? first === "-n" : rest.length > 0 ? first.endsWith("%s") : !/\\n$|\0/.test(first);
  return isBare ? spots.at(-1) : undefined;
}

function outputOfPrint({ walk, at, argv, spots, options }: Invocation): Stream[] {
  const [name = "", first] = argv;
  if (first === "-v" || (name === "print" && /^-\w*[uszp]/.test(first ?? ""))) return [];
  const expanded = name === "echo" || first?.includes("%b") ? argv : argv.slice(0, first === "--" ? 3 : 2);
  if (name !== "print" && expanded.some((word) => WRITES_NUL.test(word)))
    return streamFrom({
      kind: "literal",
      name,
      at,
      code: codeOf(argv),
      hasBlanks: argv.some((word) => word.includes(UNKNOWN)),
    }).map((one) => (options().areHidden ? repeated(one) : one));
  const words = spots.slice(1).filter((spot) => spot !== undefined);
  const origins = () => words.flatMap((spot) => originsOfWord(walk, spot));
  return streamFrom({ kind: "text", name, at, origins, words, lastWord: lastWordOf(argv, spots) });
}

function outputOfFilter({ walk, at, frame, argv, spots, options }: Invocation, filter: Filter): Stream[] {
  const { step: shown, files } = stepFor(filter, argv, localeOf(walk, at));
  const step = { ...shown, hidesOptions: () => options().areHidden };
  const contents = files.flatMap((index, nth) => {
    const spot = spots[index];
    const streams = spot ? contentsOf(walk, spot, "if=") : streamsOfPath(pathFrom(argv[index] ?? ""), at);
    return nth < files.length - 1 ? streams.map(followed) : streams;
  });
  const inputs = files.length > 0 ? contents : inputOf(walk, at, 0, frame);
  return filter.copies ? inputs : inputs.map((stream) => ({ ...stream, filters: [...stream.filters, step] }));
}

/** The commands that `find` runs, each with `UNKNOWN` for the files. */
function commandsRunBy([name = "", ...args]: readonly string[]): string[][] {
  const starts = /^g?find$/.test(name)
    ? [...args.keys()].filter((index) => /^-(exec|ok)(dir)?$/.test(args[index] ?? ""))
    : [];
  return starts.map((start) => {
    const end = args.findIndex((word, index) => index > start && (word === ";" || word === "+"));
    return args.slice(start + 1, end < 0 ? undefined : end).map((word) => word.replaceAll("{}", UNKNOWN));
  });
}

const isFed = (at: Located<Command>) =>
  isPipedInto(at) || at.node.redirects.some((redirect) => descriptorOf(redirect) === 0);

function outputOfProducer(
  { walk, at, frame, argv, spots, options }: Invocation,
  name: string,
  producer: CommandProducer,
): Stream[] {
  // An option that is not known may ask for hex, or for a file.
  const hasTextForm = SHAPES[producer.shape].role === "data" && producer.unless !== undefined;
  const isEncodable = producer.shape === "random" || producer.shape === "digest";
  const isDoubtful =
    options().areUnsure ||
    !isSureOf(producer, argv) ||
    (hasTextForm && (options().areHidden || (isEncodable && options().mayBeLoose)));
  const takesStdin =
    producer.decodes && argv.slice(name === "openssl" ? 2 : 1).every((word) => /^-(?!-?in(=|$))/.test(word));
  const input = takesStdin ? once(() => inputOf(new Walk(walk.program), at, 0, frame)) : undefined;
  const isGlob = (word: string, index: number) => /^[\w./*?-]+$/.test(word) && spots[index]?.word.text === word;
  const spelled = (word: string, index: number) => (isGlob(word, index) ? word : codeOf([word]));
  const command = isFed(at) || argv.some((word) => word.includes(UNKNOWN)) ? undefined : argv.map(spelled).join(" ");
  return streamFrom({
    kind: "producer",
    name,
    at,
    producer,
    isDoubtful,
    input,
    command,
    ...(producer.selects && { argv }),
  });
}

function outputOfText({ walk, at, frame, argv, options }: Invocation, name: string, text: TextSource): Stream[] {
  const relayed = () => originsOf(isFed(at) ? inputOf(walk, at, 0, frame) : unknownAt(at, name));
  const hasNulForm = () => COMMAND_PRODUCERS.some(({ names }) => names.test(name) && !names.test("-"));
  const isDoubtful = mayAskForNuls(argv) || (hasNulForm() && (options().areUnsure || options().areHidden));
  const isUnended = rowFor(UNENDED, argv) !== undefined;
  const isEncoder = rowFor(CONSUMERS, argv)?.kind === "encoder";
  const encoded = isEncoder ? once(() => inputOf(new Walk(walk.program), at, 0, frame)) : undefined;
  return streamFrom({
    kind: "text",
    name,
    at,
    argv,
    encoded,
    isDoubtful,
    isUnended,
    ...(text.relays && { origins: relayed }),
  });
}

export function outputOfProgram(call: Invocation): Stream[] {
  const { at, argv } = call;
  const name = argv[0] === undefined || argv[0].includes(UNKNOWN) ? (at.node.name?.text ?? "") : argv[0];
  if (/^(echo|printf?)$/.test(name)) return outputOfPrint(call);
  const producer = rowFor(COMMAND_PRODUCERS, argv);
  if (producer) return outputOfProducer(call, name, producer);
  const inner = commandsRunBy(argv).flatMap((words) => outputOfProgram({ ...call, argv: unwrapped(words), spots: [] }));
  if (inner.length > 0) return inner.map(repeated);
  const filter = rowFor(FILTERS, argv);
  if (filter) return outputOfFilter(call, filter);
  const text = rowFor(TEXT_SOURCES, argv);
  if (text) return outputOfText(call, name, text);
  const download = rowFor(DOWNLOADS, argv);
  const helper = download ? undefined : helperRunBy(call.walk, call);
  const helped = helper && outputOfHelper(call.walk, helper, at, call.frame);
  return helped ?? streamFrom({ kind: download ? "download" : "command", name, at, argv, isReply: download?.isReply });
}
