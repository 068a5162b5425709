import { hasNul, textFromRaw } from "../bytes/bytes.js";
import { shorten } from "../bytes/show.js";
import type { Fixture } from "../fixtures/builtin.js";
import { type NulRole, SHAPES } from "../fixtures/shapes.js";
import type { Place } from "../syntax/sites.js";
import { UNKNOWN } from "../syntax/words.js";
import { fileKey } from "./names.js";
import type { Source, Stream } from "./stream.js";
import type { Use } from "./use.js";
import type { Walk } from "./walk.js";

/** A source or a consumer, for a message. */
export interface Landmark {
  readonly name: string;
  readonly place: Place;
}

/** The way that bytes took in a probe. */
export interface Flow {
  /** The fixture's name. */
  readonly fixture: string;
  readonly source?: Landmark | undefined;
  readonly consumer?: Landmark | undefined;
  /** What was taken to be so, where the code does not show it. It follows "assuming that". */
  readonly assumption?: string | undefined;
  /** What speaks against the assumption. It follows "because". */
  readonly unlikely?: string | undefined;
  /** The base name of a file that is taken to be edited by hand, unless some script writes it. */
  readonly editedFile?: string | undefined;
  readonly role?: NulRole | undefined;
}

/** One thing to try at a substitution or a read. */
export interface Probe {
  readonly about: "nul" | "newline" | "last-line" | "mangling" | "unread";
  readonly source: Source;
  /** The site's own filters, from the fixture on stdin to what reaches the site. Empty if there are none. */
  readonly pipeline: string;
  /** For `last-line` and `mangling`: the site's own way of reading, as code that writes what it read. */
  readonly reader?: string;
  /** They are tried in turn, until one shows something. */
  readonly fixtures: readonly { readonly bytes: Buffer; readonly flow: Flow }[];
}

/** Such a use has no name, or goes by the type of its syntax node, which would mean nothing to a reader. */
const isUnnamed = ({ kind, name, at }: Source | Use) =>
  name.replaceAll(UNKNOWN, "") === "" || (kind === "word" && name === at.node.type);

export function landmarkOf(walk: Walk, mark: Source | Use): Landmark {
  const { at } = mark;
  // A path of which nothing is known, or that is a list to be split, is clearer as the script spells it.
  const name = "spot" in mark && mark.spot && /\s|^\W*$/.test(mark.name) ? fileKey(mark.spot.word) : mark.name;
  return {
    name: isUnnamed(mark) ? "its use" : shorten(textFromRaw(name), 80),
    place: walk.fileOf(at).placeAt(at.start),
  };
}

/** Undefined if one of the filters cannot be run. */
export function pipelineOf({ source, filters }: Stream): string | undefined {
  const steps = [...(source.code ? [source.code] : []), ...filters.map(({ code }) => code)];
  return steps.includes(undefined) ? undefined : steps.join(" | ");
}

/** A probe on one fixture that is only assumed to be what the source gives. */
export function assuming(
  walk: Walk,
  about: Probe["about"],
  stream: Stream,
  fixture: Fixture,
  assumption: string,
  consumer?: Use,
  doubts: Pick<Flow, "unlikely" | "editedFile"> = {},
): Probe[] {
  const pipeline = pipelineOf(stream);
  const role = hasNul(fixture.bytes) ? "data" : undefined;
  const flow: Flow = {
    fixture: fixture.name,
    source: landmarkOf(walk, stream.source),
    consumer: consumer && landmarkOf(walk, consumer),
    assumption,
    ...doubts,
    role,
  };
  return pipeline === undefined
    ? []
    : [{ about, source: stream.source, pipeline, fixtures: [{ bytes: fixture.bytes, flow }] }];
}

export const assumptionOfBinary = ({ name }: Landmark): string => `${name} gives bytes that are not all text`;

export function assumingBinary(walk: Walk, about: Probe["about"], stream: Stream, consumer: Use): Probe[] {
  const fixture = { name: "binary", bytes: SHAPES.binary.bytes };
  return assuming(walk, about, stream, fixture, assumptionOfBinary(landmarkOf(walk, stream.source)), consumer);
}
