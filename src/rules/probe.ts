import { pipelineOf, type Source, type Stream } from "../flow/stream.js";
import type { NulRole } from "../knowledge/fixtures/shapes.js";
import type { Site, WordSite } from "../scripts/syntax/sites.js";
import type { Grounds } from "./grounds.js";
import { isProved } from "./grounds.js";

/** Bytes to try in place of what a source gives, and why they can come. */
export interface Sample {
  readonly name: string;
  readonly bytes: Buffer;
  readonly role?: NulRole | undefined;
  readonly grounds: Grounds;
}

/** One thing to try at a substitution or a read. */
export interface CaptureProbe {
  readonly about: "nul" | "newline" | "last-line" | "mangling" | "unread";
  readonly source: Source;
  /** The site's own filters, from the sample on stdin to what reaches the site. Empty if there are none. */
  readonly pipeline: string;
  /** For `last-line` and `mangling`: the site's own way of reading, as code that writes what it read. */
  readonly reader?: string | undefined;
  /** They are tried in turn, until one shows something. */
  readonly samples: readonly [Sample, ...Sample[]];
}

/** One call of an `echo` or a `printf`: with its own text, or with `ESCAPES` for a value from outside. */
export interface WriteProbe {
  readonly about: "literal" | "unexpanded" | "escapes";
  readonly args: readonly string[];
  readonly grounds: Grounds;
}

export const ESCAPES = "one\\ttwo\\\\three\\nfour";

/** Undefined if one of the stream's filters cannot be run. */
export function probeOf(
  about: CaptureProbe["about"],
  stream: Stream,
  samples: CaptureProbe["samples"],
  reader?: string,
): CaptureProbe | undefined {
  const pipeline = pipelineOf(stream, stream.source.kind !== "producer" && isProved(samples[0].grounds));
  return pipeline === undefined ? undefined : { about, source: stream.source, pipeline, reader, samples };
}

/** Commands that do as those at a site do, for a fault that lies between the site and its consumer. */
export interface Demonstration {
  readonly site: Site | WordSite;
  /** It needs no input. */
  readonly code: string;
  /** The value or the text that stands in the code. */
  readonly sample: string;
  readonly grounds: Grounds;
  shows(output: string): boolean;
}
