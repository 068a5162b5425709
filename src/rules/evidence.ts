import type { Feed } from "../config/settings.js";
import type { Fixture } from "../knowledge/fixtures/builtin.js";
import type { NulRole } from "../knowledge/fixtures/shapes.js";
import type { Limit } from "../sandbox/run.js";
import type { ShellSetup } from "../sandbox/shells/setup.js";
import type { Place, ReadSite, Site, SubstitutionSite, WordSite, WriteSite } from "../scripts/syntax/sites.js";
import { stripTrailingNewlines, toRaw } from "../util/bytes.js";
import type { Grounds } from "./grounds.js";

/** One fixture, by one feed. */
export interface FedFixture {
  readonly feed: Feed;
  readonly fixture: Fixture;
  /** Nobody said that the script takes a file as `$1`. */
  readonly isGuess: boolean;
}

/** How bytes came to a site: in a run of the whole script, or in a probe of the site alone. */
export type Delivery =
  | { readonly kind: "run"; readonly fed: FedFixture; readonly tookFixture: boolean; readonly isOfTest?: true }
  | ProbeDelivery;

export interface ProbeDelivery {
  readonly kind: "probe";
  /** The name of the pattern that asked for it, if one did. */
  readonly pattern?: string;
  /** The fixture's name. */
  readonly fixture: string;
  readonly role?: NulRole | undefined;
  readonly grounds: Grounds;
}

/** What one shell made of some bytes. */
export interface Outcome {
  readonly setup: ShellSetup;
  readonly bytes: Buffer;
  readonly succeeded: boolean;
  readonly complained: boolean;
  readonly limit?: Limit | undefined;
}

/** A few words of shell, run on `input` in several shells. A finding's command to reproduce it is made from this. */
export interface Measurement {
  readonly code: string;
  readonly input: Buffer;
  readonly outcomes: readonly Outcome[];
}

interface Measured extends Measurement {
  readonly origin: Delivery;
  /** Why a run speaks against its being a fault. It follows "because". */
  readonly dismissedAs?: string | undefined;
}

/** A substitution was given a NUL or bytes outside ASCII. The outcomes are the values. */
export interface Captured extends Measured {
  readonly kind: "captured";
  readonly site: SubstitutionSite;
  /** Whether bash's warning about the NUL was seen on stderr. Undefined if no run can tell. */
  readonly warningSeen: boolean | undefined;
  /** What the NULs are for, where the site reads a known producer of them. */
  readonly role: NulRole | undefined;
}

/** A substitution was given the fixture's own trailing newlines. */
export interface Stripped extends Measured {
  readonly kind: "stripped";
  readonly site: SubstitutionSite;
}

/** `read` was given a NUL, or bytes outside ASCII, and it showed in what the script did. */
export interface Misread extends Measured {
  readonly kind: "misread";
  readonly site: ReadSite;
  readonly role?: NulRole | undefined;
  /** The shells in which the script then never ended. */
  readonly hung: readonly ShellSetup[];
}

/** Giving `read` a final newline changed more than that newline. */
interface Unterminated extends Measured {
  readonly kind: "unterminated";
  readonly site: ReadSite;
}

/** `echo` or `printf` wrote different bytes for the same arguments. */
export interface Written extends Measured {
  readonly kind: "written";
  readonly site: WriteSite;
  readonly args: readonly string[];
  /** Whether the script's stdout, files or status differed too. */
  readonly shows: boolean;
}

/** An argument was too long for some shells. The outcomes are byte counts. */
interface TooLong extends Measured {
  readonly kind: "too-long";
  readonly site: WriteSite;
  readonly length: number;
}

/** Some shells lack the site's `read -d` or `$(<f)`. */
export interface Lacking extends Measured {
  readonly kind: "lacking";
  readonly site: SubstitutionSite | ReadSite;
}

/** The whole script did different things, and no site accounts for it. The outcomes are its stdout. */
export interface Diverged extends Omit<Measured, "code"> {
  readonly kind: "diverged";
  readonly cause: "nul" | "encoding" | "script-encoding" | "other";
  readonly place: Place;
  readonly isLocated: boolean;
  /** Where it shows, if that is not where it is reported. */
  readonly hint: Place | undefined;
  /** Where the shells first did anything differently. A `disable` there covers it too. */
  readonly firstPlace?: Place | undefined;
  /** The code at `place` that some of the shells reject, or take in another way. */
  readonly extension?: string | undefined;
  readonly groups: readonly (readonly ShellSetup[])[];
  /** What one of the shells said, where others said nothing. */
  readonly complaint: string | undefined;
  /** The shell's flags, the script and its arguments. */
  readonly words: readonly string[];
  readonly folder: string | undefined;
  readonly env: Readonly<Record<string, string>>;
}

/** One `read -d ''` stopped at a NUL that more data followed. */
interface Unread extends Measured {
  readonly kind: "unread";
  readonly site: ReadSite;
}

/** A word was written with a NUL in it. The outcomes are what a command gets. */
interface CutWord extends Measured {
  readonly kind: "cut-word";
  readonly site: WordSite;
}

/** Every shell changed the text that it read or wrote. */
interface Mangled extends Measured {
  readonly kind: "mangled";
  readonly site: ReadSite | WriteSite;
}

/** A few commands that do as the site's own do showed the fault in every shell. */
export interface Shown extends Measured {
  readonly kind: "shown";
  readonly site: Site | WordSite;
}

export type Evidence =
  | Shown
  | Captured
  | Stripped
  | Misread
  | Unterminated
  | Unread
  | CutWord
  | Mangled
  | Written
  | TooLong
  | Lacking
  | Diverged;

/** No run has spoken against it. */
export const stands = ({ dismissedAs }: Evidence): boolean => dismissedAs === undefined;

export const outcomeKey = ({ bytes, succeeded }: Outcome): string => `${succeeded} ${bytes.toString("latin1")}`;

/** Whether a substitution lost more of its input than the trailing newlines. */
export function isCut({ bytes }: Outcome, input: Buffer): boolean {
  return !bytes.equals(stripTrailingNewlines(input));
}

export function setupsDiffer(outcomes: readonly Outcome[]): boolean {
  return new Set(outcomes.map(outcomeKey)).size > 1;
}

export const bytesDiffer = (outcomes: readonly Outcome[]) =>
  new Set(outcomes.map(({ bytes }) => toRaw(bytes))).size > 1;
