import { memoized } from "../base/memoized.js";
import { type NulRole, SHAPES } from "../fixtures/shapes.js";
import type { Repository } from "../repository/repository.js";
import { Program } from "../syntax/program.js";
import { type ReadSite, type Site, type SubstitutionSite, splitsAtNul, type WriteSite } from "../syntax/sites.js";
import type { SourceFile } from "../syntax/source-file.js";
import { captureProbes } from "./captures.js";
import { isKnownText } from "./nuls.js";
import type { Probe } from "./probe.js";
import { isPrompt } from "./prompts.js";
import { readProbes } from "./reads.js";
import { keepsContents, signOfText } from "./signs.js";
import { inputOf, outputOf } from "./sources.js";
import type { Source, Stream } from "./stream.js";
import type { Producer } from "./tables/producers.js";
import { usesOfValue, usesOfVariable } from "./uses.js";
import { Walk } from "./walk.js";
import { writeProbes } from "./writes.js";

/** What to try for one of the streams that can come to a site. With no probes, one that is not text stays open. */
export interface StreamProbes {
  readonly source: Source;
  readonly isText: boolean;
  readonly probes: readonly Probe[];
}

export interface SiteProbes {
  readonly streams: readonly StreamProbes[];
  /** A person types what it reads. */
  readonly isPrompt: boolean;
  signOfText(): string | undefined;
  keepsContents(): boolean;
}

function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

/** A large library is analysed by itself, and so once, however many scripts source it. */
const ALONE_FROM = 16 * 1024;
const alone = memoized((file: SourceFile) => memoized((repository: Repository) => new Program(repository, file)));

function cached<Key extends Site, Value>(
  make: (program: Program, site: Key) => Value,
): (program: Program, site: Key) => Value {
  const known = memoized((program: Program) => memoized((site: Key) => make(program, site)));
  return (program, site) => {
    const file = program.fileOf(site);
    return known(file !== program.main && file.text.length >= ALONE_FROM ? alone(file)(program.repository) : program)(
      site,
    );
  };
}

function descriptorRead({ options }: ReadSite): number {
  return options.has("u") ? Number(options.get("u")) : 0;
}

/** Follows a site's bytes back to their sources and its value forward to its uses, and chooses what to run. */
export const probesAt = cached((program, site: SubstitutionSite | ReadSite): SiteProbes => {
  const walk = new Walk(program);
  const { at } = site;
  const streams =
    site.kind === "read" ? inputOf(walk, at, descriptorRead(site), undefined) : outputOf(walk, site.body, undefined);
  const uses = once(() =>
    site.kind === "read"
      ? (site.variables.length > 0 ? site.variables : ["REPLY"]).flatMap((name) =>
          usesOfVariable(new Walk(program), name, at, undefined),
        )
      : usesOfValue(new Walk(program), { at, pos: at.node.pos, end: at.node.end }, undefined),
  );
  const isTyped = site.kind === "read" && isPrompt(walk, site, streams);
  const probesOf = (stream: Stream) =>
    site.kind === "read" ? readProbes(walk, site, stream, uses, isTyped) : captureProbes(walk, site, stream, uses);
  // Where a NUL is the delimiter, a list of items that it ends is as good as text.
  const isList = ({ source }: Stream) =>
    site.kind === "read" && splitsAtNul(site) && /^(producer|literal)$/.test(source.kind);
  return {
    isPrompt: isTyped,
    signOfText: () => signOfText(walk, site, streams, uses()),
    keepsContents: () => keepsContents(streams, uses()),
    streams: streams.map((stream) => ({
      source: stream.source,
      isText: isTyped || isKnownText(stream) || isList(stream),
      probes: probesOf(stream),
    })),
  };
});

export const hasProbes = (program: Program, site: SubstitutionSite | ReadSite): boolean =>
  probesAt(program, site).streams.some(({ probes }) => probes.length > 0);

export const probesAtWrite = cached((program, site: WriteSite) => writeProbes(new Walk(program), site));

/** The known producers of NULs that a site reads. */
export function producersAt(
  program: Program,
  site: SubstitutionSite | ReadSite,
): (Source & { readonly producer: Producer })[] {
  return probesAt(program, site).streams.flatMap(({ source }) =>
    source.producer ? [{ ...source, producer: source.producer }] : [],
  );
}

/** What the NULs at a site are for, where a certain producer tells. */
export function nulRoleAt(program: Program, site: SubstitutionSite | ReadSite): NulRole | undefined {
  const producer = producersAt(program, site).at(-1)?.producer;
  return producer && !producer.isUncertain ? SHAPES[producer.shape].role : undefined;
}
