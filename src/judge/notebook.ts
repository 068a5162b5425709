import type { Evidence } from "../evidence/evidence.js";
import type { DataKind } from "../fixtures/builtin.js";
import { isAtLeast, type RuleName, type Severity } from "../options/rule-names.js";
import { RULES } from "../rules/index.js";
import type { Draft } from "../rules/rule.js";
import type { Place } from "../scripts/sites.js";
import { foundBy } from "./finding.js";

/** What rests on a guess, or on a source that only may hold NULs, cannot fail a job. */
export function capped(severity: Severity, evidence: Evidence): Severity {
  const { origin } = evidence;
  const isDoubtful = origin.kind === "probe" ? origin.use?.producer.isUncertain : origin.stimulus.isGuess;
  return isDoubtful && severity === "error" ? "warning" : severity;
}

const keyOf = (rule: RuleName, { offset, path }: Place) => `${rule} ${offset} ${path}`;

/** Puts evidence before the rules, and keeps the strongest verdict of each rule at each place. */
export class Notebook {
  readonly #drafts = new Map<string, Draft[]>();

  constructor(private readonly data: DataKind) {}

  record(evidence: Evidence): void {
    const place = evidence.kind === "diverged" ? evidence.place : evidence.site;
    for (const rule of RULES) {
      const verdict = rule.judge(evidence, this.data);
      if (!verdict) continue;
      const key = keyOf(rule.name, place);
      const draft = { rule: rule.name, severity: capped(verdict.severity, evidence), place, evidence, verdict };
      this.#drafts.set(key, [...(this.#drafts.get(key) ?? []), draft]);
    }
  }

  has(rule: RuleName, place: Place, floor: Severity = "notice"): boolean {
    return this.#drafts.get(keyOf(rule, place))?.some(({ verdict }) => isAtLeast(verdict.severity, floor)) ?? false;
  }

  /** For each rule and place, its drafts: the most severe first, then those that rest on no guess, then the earliest. */
  get drafts(): [Draft, ...Draft[]][] {
    const rank = ({ severity, evidence }: Draft) =>
      (severity === "error" ? 0 : severity === "warning" ? 2 : 4) + Number(foundBy(evidence) === "guess");
    return [...this.#drafts.values()].map(
      (drafts) => drafts.toSorted((a, b) => rank(a) - rank(b)) as [Draft, ...Draft[]],
    );
  }
}
