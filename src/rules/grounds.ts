import type { Basis } from "../config/rule-names.js";
import { spellingOf } from "../flow/files.js";
import type { Source } from "../flow/stream.js";
import type { Use } from "../flow/use.js";
import type { Program } from "../scripts/syntax/program.js";
import type { Place } from "../scripts/syntax/sites.js";
import type { Located } from "../scripts/syntax/tree.js";
import { UNKNOWN } from "../scripts/syntax/words.js";
import { textFromRaw } from "../util/bytes.js";
import { shorten } from "../util/show.js";

/** A source or a consumer, for a message. */
export interface NamedPlace {
  readonly name: string;
  readonly place: Place;
}

/** Something that speaks for an input or against it. Its text follows "because". */
export interface Reason {
  readonly text: string;
  readonly place: Place;
  /** What speaks against the input wherever this is the reason for it. */
  readonly unless?: (() => Reason | undefined) | undefined;
}

/** What is known of a site's input, whether a run or a probe brought it. */
export interface Grounds {
  readonly basis: Basis;
  readonly source?: NamedPlace | undefined;
  readonly consumer?: NamedPlace | undefined;
  /** What was taken to be so, where the code does not show it. It follows "assuming that". */
  readonly assumption?: string | undefined;
  readonly for: readonly Reason[];
  readonly against: readonly Reason[];
}

export const CERTAIN: Grounds = { basis: "certain", for: [], against: [] };

export const isProved = ({ basis }: Pick<Grounds, "basis">): boolean => basis === "stated" || basis === "certain";

const placeOf = (program: Program, at: Located) => program.fileWithRoot(at.root ?? at).placeAt(at.start);

export function namedPlaceOf(program: Program, mark: Source | Use): NamedPlace {
  const name = spellingOf(mark).replaceAll(UNKNOWN, "") || "a later command";
  return { name: shorten(textFromRaw(name), 80), place: placeOf(program, mark.at) };
}

export const reasonAt = (program: Program, at: Located, text: string | false | undefined): Reason | undefined =>
  text ? { text, place: placeOf(program, at) } : undefined;

/** One reason against an input outweighs all for it, unless the user stated it. */
export function contested(grounds: Grounds, reasons: readonly (Reason | undefined)[] = []): Grounds {
  const against = reasons.filter((reason) => reason !== undefined);
  if (against.length === 0 || grounds.basis === "stated") return grounds;
  return { ...grounds, basis: "assumed", against: [...grounds.against, ...against] };
}

const HARMS: Readonly<Record<Use["kind"], string>> = {
  digest: "then computes a wrong digest",
  encoder: "then encodes the wrong bytes",
  cipher: "needs the exact bytes",
  comparison: "needs the exact bytes",
  store: "then passes on the changed bytes",
  parser: "then parses the changed text",
  file: "then holds the changed bytes",
  output: "then gets the changed bytes",
  filter: "then reads the changed bytes",
  test: "then compares the changed value",
  word: "then gets the changed value",
  message: "shows the value",
};

/** That a use is harmed by a change to the bytes. */
export function harmTo(program: Program, use: Use | undefined): Reason | undefined {
  return use && reasonAt(program, use.at, `${namedPlaceOf(program, use).name} ${HARMS[use.kind]}`);
}

export interface Assumption {
  /** Given the source's name. */
  that(source: string): string;
  readonly source: Source;
  readonly consumer?: Use | undefined;
  /** Why the source is known to give such bytes. */
  readonly gives: Reason | undefined;
  /** Why the change does harm. */
  readonly harms: Reason | undefined;
  readonly against?: readonly (Reason | undefined)[];
}

/** An assumed input is supported where the code speaks both for the bytes and for the harm. */
export function assuming(program: Program, { that, gives, harms, against, ...way }: Assumption): Grounds {
  const source = namedPlaceOf(program, way.source);
  const grounds: Grounds = {
    basis: "supported",
    source,
    consumer: way.consumer && namedPlaceOf(program, way.consumer),
    assumption: that(source.name),
    for: [gives, harms].filter((reason) => reason !== undefined),
    against: [],
  };
  const lacking = gives
    ? !harms && "nothing was found that uses the value as exact data"
    : "nothing in the code suggests that such bytes come";
  if (against?.some(Boolean)) return contested(grounds, against);
  return contested(grounds, [reasonAt(program, way.source.at, lacking) ?? gives?.unless?.()]);
}
