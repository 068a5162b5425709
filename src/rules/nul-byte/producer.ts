import { type CaptureFacts, factsAt, type SiteInput } from "../../flow/facts.js";
import { sliceBy } from "../../flow/slices.js";
import type { Step } from "../../flow/stream.js";
import { SHAPES } from "../../knowledge/fixtures/shapes.js";
import { isPath } from "../../knowledge/paths.js";
import { loopOf, splitsAtNul } from "../../scripts/syntax/sites.js";
import { ancestorsOf, ofType } from "../../scripts/syntax/tree.js";
import { isUnused } from "../../scripts/syntax/unused.js";
import { EMPTY, hasNul } from "../../util/bytes.js";
import { assuming, CERTAIN, contested, type Grounds, namedPlaceOf, type Reason, reasonAt } from "../grounds.js";
import type { Pattern } from "../pattern.js";
import { probeOf } from "../probe.js";
import { HELD_NUL, holdsNuls, probeOfShape } from "./held-nul.js";

// The NUL is the script's own: a literal, a known producer's or a tracked file's, or one that a run showed.

const picksFields = ({ argv }: Step) => /^([gmn]?awk|cut .*-f)/.test(argv.join(" "));

/** Whether the filters take a range of the bytes in which only the stand-in is known to have a NUL. */
function isSliceOfStandIn({ source: { producer }, filters, tracked }: SiteInput): boolean {
  const slices = filters.flatMap((step) => sliceBy(step) ?? []);
  if (!producer || tracked || slices.length === 0) return false;
  // Any byte of these can be a NUL.
  if (/^(random|zeros|utf16)$/.test(producer.shape) || (producer.shape === "digest" && !("path" in producer)))
    return false;
  const hasKnownStart = /^(program|zone|compressed|efi)$/.test(producer.shape);
  return !(hasKnownStart && slices.every(({ isAtStart }) => isAtStart));
}

export function groundsOfProducer({ program, site, uses }: CaptureFacts, input: SiteInput): Grounds {
  const { source, tracked, filters } = input;
  const namedPlace = namedPlaceOf(program, source);
  // Which bytes of binary data fall into a field is a matter of chance.
  const isChance = source.producer && SHAPES[source.producer.shape].role === "data" && filters.some(picksFields);
  const isSlice = isSliceOfStandIn(input);
  if (!source.isDoubtful && !isChance && !isSlice && tracked?.isSure !== false)
    return { ...CERTAIN, source: namedPlace };
  const isOneByte = isSlice && filters.some((step) => sliceBy(step)?.length === 1);
  const isOnlyTested = isOneByte && uses().every(({ kind }) => kind === "test");
  const isNeverWritten = input.isStored === true && source.isDoubtful === true && isUnused(program, source.at);
  return assuming(program, {
    that: (name) => (isSlice ? `that part of ${name} holds a NUL` : `the bytes come from ${name}`),
    source,
    gives: reasonAt(program, source.at, `${tracked?.path ?? namedPlace.name} gives NULs`),
    harms: reasonAt(program, site.at, "they have to pass through a variable"),
    against: [
      reasonAt(program, site.at, isOnlyTested && "one byte is tested, and an empty value then stands for a NUL"),
      reasonAt(program, source.at, isNeverWritten && "the function that writes the file is never called"),
    ],
  });
}

/** To write a NUL, read it back and never look at the value is to try the shell out. */
const isTryOut = ({ program, site, uses }: CaptureFacts) =>
  reasonAt(program, site.at, site.kind === "read" && uses().length === 0 && "the value is never used");

/** Random bytes are as random without their NULs. That harms only code which needs a certain number of them. */
function takesAnyRandomBytes({ program, site, uses }: CaptureFacts, { source }: SiteInput): Reason | undefined {
  if (source.producer?.shape !== "random") return undefined;
  const because = (text: string | false) => reasonAt(program, site.at, text);
  if (site.kind === "read" && loopOf(site)) return because("the loop draws random bytes, and goes on with the others");
  const isOfAnyLength = site.kind === "read" && !site.options.has("n") && !site.options.has("N");
  const isSeed = isOfAnyLength || (uses().length > 0 && uses().every(({ kind }) => kind === "digest"));
  return because(isSeed && "the bytes are random, and any number of them will do");
}

/** A test that only filters binary data, as when it makes a random name from gzip's output, does not miss the NULs. */
function isNoiseOfTest({ program, site, uses }: CaptureFacts, { source: { producer } }: SiteInput): Reason | undefined {
  const isBinary = producer !== undefined && SHAPES[producer.shape].role === "data" && isPath("test", site.path);
  const isNoise =
    isBinary && uses().length > 0 && uses().every(({ isChanged, kind }) => isChanged || kind === "filter");
  return reasonAt(program, site.at, isNoise && "this is test code, which keeps none of these bytes as they are");
}

/** In `while read -d '' name; do read -r line; done`, the two take turns, and the NULs are the first one's delimiters. */
function sharesInputWithSplitter({ program, site }: CaptureFacts, { source }: SiteInput): Reason | undefined {
  const loops = site.kind === "read" ? ofType(ancestorsOf(site.at), "While") : [];
  const splitter =
    loops.length === 0
      ? undefined
      : program
          .fileOf(site)
          .sites.find(
            (other) =>
              other.kind === "read" &&
              splitsAtNul(other) &&
              loops.some(({ node }) => node === loopOf(other)?.loop.node) &&
              factsAt(program, other).inputs.some((input) => input.source.at === source.at),
          );
  return splitter && reasonAt(program, splitter.at, "another read of the same input takes the NULs as its delimiters");
}

export const producer: Pattern<"captured" | "misread"> = {
  ...HELD_NUL,
  name: "nul-byte/producer",
  finds: "a literal, a tracked file, or a command that writes NULs, such as find -print0",
  claims: ({ evidence, bytesAre }) => hasNul(evidence.input) && bytesAre === "own",
  atCapture(facts, input) {
    const { source, tracked } = input;
    if (!holdsNuls(facts)) return undefined;
    const groundsUnless = (...reasons: (Reason | undefined)[]) =>
      contested(groundsOfProducer(facts, input), [...reasons, sharesInputWithSplitter(facts, input)]);
    if (source.kind === "literal")
      return probeOf("nul", input, [{ name: "literal", bytes: EMPTY, grounds: groundsUnless(isTryOut(facts)) }]);
    if (tracked && hasNul(tracked.bytes))
      return probeOf("nul", input, [
        { name: "tracked", bytes: tracked.bytes, grounds: groundsOfProducer(facts, input) },
      ]);
    if (!source.producer || source.producer.isUncertain) return undefined;
    return probeOfShape(
      input,
      source.producer.shape,
      groundsUnless(takesAnyRandomBytes(facts, input), isNoiseOfTest(facts, input)),
    );
  },
};
