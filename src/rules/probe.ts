import { factsAtWrite } from "../flow/facts.js";
import type { WriteFacts } from "../flow/output.js";
import { pipelineOf, type Source, type Stream } from "../flow/stream.js";
import type { NulRole } from "../knowledge/fixtures/shapes.js";
import type { Program } from "../scripts/syntax/program.js";
import type { Site, WordSite, WriteSite } from "../scripts/syntax/sites.js";
import { UNKNOWN } from "../scripts/syntax/words.js";
import { textFromRaw } from "../util/bytes.js";
import { shellQuote } from "../util/quote.js";
import type { Outcome } from "./evidence.js";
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
  /** It asks what a whole run would show, and so is made only where scripts are not run. */
  readonly standsInForRun?: true;
  /** They are tried in turn, until one shows something. */
  readonly samples: readonly [Sample, ...Sample[]];
}

/** A few commands that do as a site does, with a sample written into them. They need no input. */
export interface CodeProbe {
  /** The kind of evidence that it gives. `shown` is judged in the common shells alone. */
  readonly kind: "written" | "mangled" | "shown";
  readonly code: string;
  /** The sample: the arguments of an `echo` or a `printf`, or one value. One character a byte. */
  readonly args: readonly string[];
  readonly fixture: string;
  readonly grounds: Grounds;
  /** Whether what the shells wrote shows the fault. */
  shows(outcomes: readonly Outcome[]): boolean;
}

/** A site is measured on at most this many of its bytes. */
export const MEASURED_LENGTH = 1024;

export const ESCAPES = "one\\ttwo\\\\three\\nfour";

export const keepsEscapes = ({ bytes }: Outcome): boolean => bytes.includes(ESCAPES);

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

export const commandWith = (command: string, args: readonly string[]): string =>
  [command, ...args.map((argument) => shellQuote(textFromRaw(argument)))].join(" ");

/**
 * The site's own command on these arguments. "1" stands for what is not known, and "?" for text outside ASCII. A width
 * such as `%2000000s` is cut to three digits, since its padding tells nothing.
 */
export function callOf({ command }: WriteSite, given: readonly string[]): Pick<CodeProbe, "code" | "args"> {
  const args = given.map((word) =>
    word
      .replaceAll(UNKNOWN, "1")
      .replace(/[\x80-\xff]+/g, "?")
      .replace(/(?<=%[-+ #0]*[1-9]\d\d)\d+(?=[sd])/g, "")
      .slice(0, MEASURED_LENGTH),
  );
  return { code: commandWith(command, args), args };
}

/** Makes a pattern's `atSite` from a function that only looks at `echo` and `printf`. */
export const atWrites =
  (probeOfWrite: (facts: WriteFacts) => CodeProbe | undefined) =>
  (program: Program, site: Site | WordSite): CodeProbe | undefined =>
    site.kind === "write" ? probeOfWrite(factsAtWrite(program, site)) : undefined;
