import { EMPTY, textFromRaw, toBytes, toRaw } from "../bytes/bytes.js";
import { SHAPES, type Shape, startingWith } from "../fixtures/shapes.js";
import { ancestorsOf, type Located, ofType, scopeOf } from "../syntax/tree.js";
import { namesEncodedText, namesKey } from "./hints.js";
import { assumptionOfBinary, landmarkOf, type Probe, pipelineOf } from "./probe.js";
import { soughtBy } from "./sought.js";
import type { Source, Stream } from "./stream.js";
import { TEXT_FILES } from "./tables/texts.js";
import { isConsumer, type Use } from "./use.js";
import type { Walk } from "./walk.js";

// Which streams can bring a NUL to a site, and on which fixtures to try them.

export function isTextFile({ kind, name, spelling = "" }: Source): boolean {
  return (
    kind === "file" &&
    (TEXT_FILES.test(name) || TEXT_FILES.test(spelling.split(" ")[0]?.replace(/_?(file|path)$/i, "") ?? ""))
  );
}

export const isKnownText = ({ source }: Stream): boolean =>
  source.kind === "text" || source.kind === "keyboard" || isTextFile(source);

/** The producer's shape, and then with the text that the filters look for: at its start, and as its next item. */
function shapesFor(shape: Shape, { filters }: Stream): { shape: Shape; isMade?: true }[] {
  const sought = filters.map(({ argv }) => soughtBy(argv)).filter((pieces) => pieces.length > 0);
  if (sought.length === 0) return [{ shape }];
  const sample = sought.map((pieces) => pieces.join("")).join(" ");
  if (shape.role === "data")
    return [{ shape }, { shape: { ...shape, bytes: Buffer.concat([toBytes(sample), shape.bytes]) }, isMade: true }];
  const [first = ""] = toRaw(shape.bytes).split("\0");
  const second = { ...shape, bytes: toBytes(`${first}\0${sought[0]?.at(-1)}\0`) };
  return [
    { shape },
    { shape: startingWith(sample, shape) },
    ...(shape.role === "terminator" ? [] : [{ shape: second, isMade: true as const }]),
  ];
}

/** What is decoded or unpacked is text if the script goes on to treat it as text, or if it was a setting. */
function isTakenForText({ source, filters }: Stream, uses: () => readonly Use[]): boolean {
  const { producer } = source;
  if (!producer?.isUncertain || producer.shape === "label") return false;
  if (producer.shape !== "decoded" && filters.length > 0) return !filters.some(({ row }) => row.isBytewise);
  const isSetting = source.outside?.().some(({ name }) => /^(kubectl|oc|helm|vault|aws|az|gcloud|gh)$/.test(name));
  return (
    isSetting || uses().some(({ kind }) => kind === "parser" || (kind === "filter" && producer.shape === "unpacked"))
  );
}

const isSearch = ({ kind, name, isMatched }: Use): boolean =>
  isMatched === true || (kind === "filter" && /^[ef]?grep$/.test(name));

const isOnlySearched = (uses: readonly Use[]): boolean =>
  uses.some(isSearch) && uses.every((use) => isSearch(use) || use.kind === "message");

/** A decoder's output is called text by the variables that hold it or the function that takes it, or is only searched. */
function signOfEncodedText({ source }: Stream, at: Located, uses: () => readonly Use[]): string | undefined {
  if (source.producer?.shape !== "decoded" || source.name === "xxd") return undefined;
  const scope = scopeOf(at)?.node;
  const names = [
    ...ofType(ancestorsOf(at), "Assignment").map(({ node }) => node.name),
    ...(scope?.type === "Function" && /conf|setting/i.test(scope.name.text) ? [scope.name.text] : []),
  ];
  if (uses().some(isConsumer) || names.some(namesKey)) return undefined;
  const name = names.find(namesEncodedText);
  if (name) return `the name ${textFromRaw(name)} says that it is text`;
  return isOnlySearched(uses()) ? "the value is only searched for text" : undefined;
}

/** `takesBytes` says that the site itself takes a range of bytes, as `read -n` does. */
export function nulProbes(
  walk: Walk,
  at: Located,
  stream: Stream,
  uses: () => readonly Use[],
  takesBytes = false,
): Probe[] {
  const { source, filters } = stream;
  const pipeline = pipelineOf(stream);
  if (pipeline === undefined || isTakenForText(stream, uses)) return [];
  const landmark = landmarkOf(walk, source);
  const doubt = source.isDoubtful ? `the bytes come from ${landmark.name}` : undefined;
  if (source.kind === "literal")
    return [
      {
        about: "nul",
        source,
        pipeline,
        fixtures: [{ bytes: EMPTY, flow: { fixture: "literal", source: landmark, assumption: doubt } }],
      },
    ];
  const isRange = (takesBytes || filters[0]?.row.isBytewise === true) && !isTextFile(source);
  const isFile =
    source.kind === "file"
      ? !/log|out|err|resp|msg|message|body|text|prompt|report/i.test(source.spelling ?? "")
      : stream.isStored && source.kind === "stdin";
  // `grep -a` is asked for where the input is known to hold bytes that are not text.
  const isSearched = filters[0]?.argv[0]?.endsWith("grep") && (source.kind === "download" || source.kind === "file");
  const name = source.producer?.shape ?? (isRange && (isFile || isSearched) ? "binary" : undefined);
  if (!name) return [];
  const assumption = source.producer && !source.producer.isUncertain ? doubt : assumptionOfBinary(landmark);
  const unlikely = signOfEncodedText(stream, at, uses);
  const fixtures = shapesFor(SHAPES[name], stream).map(({ shape, isMade }) => ({
    bytes: shape.bytes,
    flow: {
      fixture: name,
      source: landmark,
      role: shape.role,
      unlikely,
      assumption: assumption ?? (isMade && `${landmark.name} holds the text that is looked for`),
    },
  }));
  return [{ about: "nul", source, pipeline, fixtures }];
}
