import { memoized, once } from "../base/memoized.js";
import { hasNul } from "../bytes/bytes.js";
import { type NulRole, SHAPES } from "../fixtures/shapes.js";
import type { Producer } from "../models/producers.js";
import type { Program } from "../syntax/program.js";
import type { HolderSite, Site } from "../syntax/sites.js";
import { usesOfValue, usesOfVariable } from "./downstream.js";
import { isSystemText } from "./files.js";
import { type TrackedFile, trackedFileOf } from "./neighbours.js";
import { writeFacts } from "./output.js";
import { capturesAnswer, followsQuestion, isHidden, isPrompt } from "./prompts.js";
import { settingOf } from "./setting.js";
import type { Source, Stream } from "./stream.js";
import { inputOf, outputOf } from "./upstream.js";
import type { Use } from "./use.js";
import { takesAnyBytes } from "./use.js";
import { Walk } from "./walk.js";

/** One of the streams that can come to a site. */
export interface Inflow extends Stream {
  /** No NUL can come this way. */
  readonly isText: boolean;
  readonly tracked: TrackedFile | undefined;
}

/** What is known of a substitution or a read: where its bytes come from, and where its value goes. */
export interface HolderFacts {
  readonly program: Program;
  readonly site: HolderSite;
  readonly inflows: readonly Inflow[];
  /** A person types what it reads. */
  readonly isPrompt: boolean;
  uses(): readonly Use[];
}

function cached<Key extends Site, Value>(make: (program: Program, site: Key) => Value) {
  const known = memoized((program: Program) => memoized((site: Key) => make(program, site)));
  return (program: Program, site: Key): Value => known(settingOf(program, program.fileOf(site), site.at))(site);
}

function streamsAt(walk: Walk, site: HolderSite): Stream[] {
  if (site.kind === "substitution") return outputOf(walk, site.body, undefined);
  return inputOf(walk, site.at, site.options.has("u") ? Number(site.options.get("u")) : 0, undefined);
}

function usesAt(program: Program, site: HolderSite): Use[] {
  const { at } = site;
  if (site.kind === "substitution")
    return usesOfValue(new Walk(program), { at, pos: at.node.pos, end: at.node.end }, undefined);
  const variables = site.variables.length > 0 ? site.variables : [site.options.get("a") ?? "REPLY"];
  return variables.flatMap((name) => usesOfVariable(new Walk(program), name, at, undefined));
}

function isText(site: HolderSite, source: Source, tracked: TrackedFile | undefined): boolean {
  if (source.kind === "text") return !source.isDoubtful;
  // Where a NUL is the delimiter, a list of items that it ends is as good as text.
  if (source.kind === "producer" || source.kind === "literal")
    return site.kind === "read" && site.options.get("d") === "";
  return source.kind === "keyboard" || isSystemText(source) || (tracked?.isSure === true && !hasNul(tracked.bytes));
}

export const factsAt = cached((program, site: HolderSite): HolderFacts => {
  const walk = new Walk(program);
  const streams = streamsAt(walk, site);
  const uses = once(() => usesAt(program, site));
  // What is hashed or encoded may be any bytes, though a label stands before it.
  const isKept = () => uses().some(takesAnyBytes);
  const isTyped = site.kind === "read" ? isPrompt(walk, site, streams) : capturesAnswer(site, streams) && !isKept();
  const isAnswer = isTyped && !(site.kind === "read" && followsQuestion(site.at) && !isHidden(site.at) && isKept());
  const inflows = streams.map((stream) => {
    const tracked = trackedFileOf(program, stream.source);
    return { ...stream, tracked, isText: isAnswer || isText(site, stream.source, tracked) };
  });
  return { program, site, inflows, isPrompt: isTyped, uses };
});

export const factsAtWrite = cached(writeFacts);

/** The known producers of NULs that a site reads. */
export function producersAt(program: Program, site: HolderSite): (Source & { readonly producer: Producer })[] {
  return factsAt(program, site).inflows.flatMap(({ source }) =>
    source.producer ? [{ ...source, producer: source.producer }] : [],
  );
}

/** What the NULs at a site are for, where a certain producer tells. */
export function nulRoleAt(program: Program, site: HolderSite): NulRole | undefined {
  const producer = producersAt(program, site).at(-1)?.producer;
  return producer && !producer.isUncertain ? SHAPES[producer.shape].role : undefined;
}
