import { type NulRole, SHAPES } from "../knowledge/fixtures/shapes.js";
import type { Producer } from "../knowledge/producers.js";
import type { Program } from "../scripts/syntax/program.js";
import type { CaptureSite } from "../scripts/syntax/sites.js";
import { wordsOf } from "../scripts/syntax/words.js";
import { hasNul } from "../util/bytes.js";
import { once } from "../util/memoized.js";
import type { TrackedFile } from "./callers.js";
import { usesOfNamed, usesOfValue, usesOfVariable } from "./downstream.js";
import { isSystemText } from "./files.js";
import { perPlace } from "./libraries.js";
import { trackedFileOf } from "./neighbours.js";
import { originsOfWord } from "./origins.js";
import { writeFacts } from "./output.js";
import { capturesAnswer, followsQuestion, isHidden, isPrompt } from "./prompts.js";
import type { Source, Stream } from "./stream.js";
import { inputOf, outputOf } from "./upstream.js";
import type { Use } from "./use.js";
import { takesAnyBytes } from "./use.js";
import type { Spot } from "./values.js";
import { Walk } from "./walk.js";

/** One of the streams that can come to a site. */
export interface SiteInput extends Stream {
  /** No NUL can come this way. */
  readonly isText: boolean;
  readonly tracked: TrackedFile | undefined;
}

/** What is known of a substitution or a read: where its bytes come from, and where its value goes. */
export interface CaptureFacts {
  readonly program: Program;
  readonly site: CaptureSite;
  readonly inputs: readonly SiteInput[];
  /** A person types what it reads. */
  readonly isPrompt: boolean;
  uses(): readonly Use[];
}

function streamsAt(walk: Walk, site: CaptureSite): Stream[] {
  if (site.kind === "substitution") return outputOf(walk, site.body, undefined);
  return inputOf(walk, site.at, site.options.has("u") ? Number(site.options.get("u")) : 0, undefined);
}

function usesAt(program: Program, site: CaptureSite): Use[] {
  const { at } = site;
  if (site.kind === "substitution")
    return usesOfValue(new Walk(program), { at, pos: at.node.pos, end: at.node.end }, undefined);
  const variables = site.variables.length > 0 ? site.variables : [site.options.get("a") ?? "REPLY"];
  return variables.flatMap((name) => {
    const word = name.includes("$") ? wordsOf(site.at.node).find(({ text }) => text === name) : undefined;
    const walk = new Walk(program);
    return word ? usesOfNamed(walk, { word, at, frame: undefined }) : usesOfVariable(walk, name, at, undefined);
  });
}

function isText(site: CaptureSite, source: Source, tracked: TrackedFile | undefined): boolean {
  if (source.kind === "text") return !source.isDoubtful;
  // `read -d ''` splits at the NULs, so none gets into the value.
  if (source.kind === "producer" || source.kind === "literal")
    return site.kind === "read" && site.options.get("d") === "";
  return source.kind === "keyboard" || isSystemText(source) || (tracked?.isSure === true && !hasNul(tracked.bytes));
}

function captureFacts(program: Program, site: CaptureSite): CaptureFacts {
  const walk = new Walk(program);
  const streams = streamsAt(walk, site);
  const uses = once(() => usesAt(program, site));
  // A value that is hashed or encoded may hold any bytes, even if a prompt asks for it.
  const isKept = () => uses().some(takesAnyBytes);
  const isTyped =
    site.kind === "read" ? isPrompt(walk, site, streams, uses) : capturesAnswer(site, streams) && !isKept();
  const isAnswer = isTyped && !(site.kind === "read" && followsQuestion(site.at) && !isHidden(site.at) && isKept());
  const inputs = streams.map((stream) => {
    const tracked = trackedFileOf(program, stream.source);
    return { ...stream, tracked, isText: isAnswer || isText(site, stream.source, tracked) };
  });
  return { program, site, inputs, isPrompt: isTyped, uses };
}

/** Patterns go on to ask where the words that name these files come from. */
function followNames(program: Program, files: readonly { readonly spot?: Spot | undefined }[]): void {
  for (const { spot } of files) if (spot) originsOfWord(new Walk(program), spot);
}

export const factsAt = perPlace(captureFacts, ({ program, inputs, uses }) => {
  const sources = inputs.flatMap(({ source }) => [
    source,
    ...((source.input ?? source.encoded)?.().map((input) => input.source) ?? []),
  ]);
  followNames(program, [...sources, ...sources.flatMap((source) => source.origins?.() ?? []), ...uses()]);
});

export const factsAtWrite = perPlace(writeFacts, ({ program, blanks, uses }) =>
  followNames(program, [...blanks.flatMap((blank) => blank.origins()), ...uses]),
);

/** The known producers of NULs that a site reads. */
export function producersAt(program: Program, site: CaptureSite): (Source & { readonly producer: Producer })[] {
  return factsAt(program, site).inputs.flatMap(({ source }) =>
    source.producer ? [{ ...source, producer: source.producer }] : [],
  );
}

/** What the NULs at a site are for, where a certain producer tells. */
export function nulRoleAt(program: Program, site: CaptureSite): NulRole | undefined {
  const producer = producersAt(program, site).at(-1)?.producer;
  return producer && !producer.isUncertain ? SHAPES[producer.shape].role : undefined;
}
