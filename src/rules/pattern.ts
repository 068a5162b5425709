import type { RuleName } from "../config/rule-names.js";
import type { Candidate } from "../fixes/rewrites/candidate.js";
import type { CaptureFacts, SiteInput } from "../flow/facts.js";
import type { DataKind } from "../knowledge/fixtures/builtin.js";
import type { ShellSetup } from "../sandbox/shells/setup.js";
import type { Program } from "../scripts/syntax/program.js";
import type { Site, WordSite } from "../scripts/syntax/sites.js";
import { type Evidence, type Outcome, setupsDiffer } from "./evidence.js";
import type { Reason } from "./grounds.js";
import type { Help } from "./help.js";
import type { CaptureProbe, CodeProbe } from "./probe.js";

type Kind = Evidence["kind"];

/** Evidence, and what its script promises. */
export interface Case<Of extends Kind = Kind> {
  readonly evidence: Evidence & { readonly kind: Of };
  readonly program: Program;
  readonly data: DataKind;
  /** Whose the odd bytes are: the script's `own`, or a fixture's that the user `stated`, that it `asked` for on stdin, or neither. */
  readonly bytesAre: "own" | "stated" | "asked" | "unasked" | "probed";
  /** Whether `/bin/sh` usually is this shell's shell, or the user named it. */
  isCommon(setup: ShellSetup): boolean;
}

/** If the bytes come, data is `corrupted`, or the script's work is `changed`, or the effect is `slight`, as on a message. */
export type Harm = "corrupted" | "changed" | "slight";

/** What a pattern says about one case. It sets no severity. */
export interface Verdict {
  readonly harm: Harm;
  /** Why the harm is slight. It follows "because". */
  readonly isSlightAs?: string | undefined;
  /** Whether all the shells do it, or it is a difference among the common ones, or of a rare one. */
  readonly shells: "all" | "common" | "rare";
  /** What speaks against this input, besides the reasons that its probe came with. */
  readonly against?: readonly (Reason | undefined)[];
  /** The user's settings name this input, though no fixture brought it. */
  readonly isStated?: boolean;
  /** What is wrong, in one line. */
  readonly diagnosis: string;
  /** Opens the account of the bytes: "Given ab<NUL>cd". */
  readonly given: string;
  /** What a group of shells did. `(s)` ends a verb in the singular, and `{has|have}` is a choice by number. */
  behaviour(outcome: Outcome): string;
  /** What else was seen. */
  readonly note?: string;
  /** What to do. */
  readonly advice: string;
}

/** Says why a case is no fault. `--verbose` shows it. */
export interface Dismissal {
  /** It follows "because". */
  readonly dismissedAs: string;
}

/** One way to commit a rule's fault. */
export interface Pattern<Of extends Kind = Kind> {
  readonly name: `${RuleName}/${string}`;
  /** What it finds, for `--explain`. */
  readonly finds: string;
  readonly kinds: readonly Of[];
  /** What to try for one of the streams that can come to a substitution or a read. */
  atCapture?(facts: CaptureFacts, input: SiteInput): CaptureProbe | undefined;
  /** What to try at any site, where that does not depend on the stream that comes to it. */
  atSite?(program: Program, site: Site | WordSite): CodeProbe | undefined;
  /** Its probes show nothing where the command keeps backslashes in every shell, so no value is followed back there. */
  readonly needsExpandedEscapes?: true;
  /** Whether evidence that no pattern asked for, such as a run's, is of this one. */
  claims?(found: Case<Of>): boolean;
  verdict(found: Case<Of>): Verdict | Dismissal;
  /** `cases` has every case of the same rule at this site. */
  fix?(found: Case<Of>, cases: readonly Case[]): Candidate | undefined;
}

export interface Rule {
  readonly name: RuleName;
  /** One line, for lists of rules. */
  readonly title: string;
  readonly help: Help;
  /** Only probes find it, so a config that makes it an error can only mean their findings. */
  readonly isOnlyProbed?: true;
  readonly patterns: readonly Pattern[];
}

export const amongCommon = ({ evidence, isCommon }: Case): Outcome[] =>
  evidence.outcomes.filter(({ setup }) => isCommon(setup));

export function shellsThatDiffer(found: Case, differ = setupsDiffer): Verdict["shells"] {
  return differ(amongCommon(found)) ? "common" : differ(found.evidence.outcomes) ? "rare" : "all";
}

/** Under `data: exact`, no byte of the fixture may be lost. */
export const losesExactData = ({ data, bytesAre }: Case): boolean => data === "exact" && bytesAre === "stated";

/** The harm, unless there is a reason why it is slight. */
export const harmUnless = (isSlightAs: string | false | undefined, harm: Harm): Pick<Verdict, "harm" | "isSlightAs"> =>
  isSlightAs ? { harm: "slight", isSlightAs } : { harm };

export function shellsThatPart({ evidence, isCommon }: Case<"diverged">): Verdict["shells"] {
  return evidence.groups.filter((setups) => setups.some(isCommon)).length > 1 ? "common" : "rare";
}
