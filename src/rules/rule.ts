import type { DataKind } from "../fixtures/builtin.js";
import type { RuleName, Severity } from "../options/rule-names.js";
import type { Lane } from "../shells/lane.js";
import type { Place } from "../syntax/sites.js";
import type { Evidence, Outcome } from "./evidence.js";

/** What a rule says about one piece of evidence. */
export interface Verdict {
  readonly severity: Severity;
  /** What is wrong, in one line. */
  readonly diagnosis: string;
  /** Opens the account of the bytes: "Given ab\0cd". */
  readonly given: string;
  /** What a group of shells did. `(s)` ends a verb in the singular, and `{has|have}` is a choice by number. */
  behaviour(outcome: Outcome): string;
  /** What else was seen. */
  readonly note?: string;
  /** What to do. */
  readonly advice: string;
}

/** A rule's verdict on some evidence, before it is put into the report's words. */
export interface Draft {
  readonly rule: RuleName;
  readonly severity: Severity;
  readonly place: Place;
  readonly evidence: Evidence;
  readonly verdict: Verdict;
  /** Why the script is unlikely to get this input. It follows "because". */
  readonly unlikely?: string | undefined;
}

/** What a script promises. */
export interface Promised {
  readonly data: DataKind;
  /** Whether `/bin/sh` usually is this lane's shell, or the user named it. */
  isCommon(lane: Lane): boolean;
}

export const amongCommon = ({ outcomes }: Evidence, { isCommon }: Promised): Outcome[] =>
  outcomes.filter(({ lane }) => isCommon(lane));

export interface Rule {
  readonly name: RuleName;
  /** One line, for lists of rules. */
  readonly title: string;
  /** A few sentences, for a reader who has no finding at hand. */
  readonly help: string;
  judge(evidence: Evidence, promise: Promised): Verdict | undefined;
}

/** Under `data: exact`, a loss of the fixture's bytes is an error. */
export function severityOfLoss({ origin }: Evidence, data: DataKind, otherwise: Severity): Severity {
  return data === "exact" && origin.kind === "run" && origin.tookFixture ? "error" : otherwise;
}
