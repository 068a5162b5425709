import type { RuleName, Severity } from "../config/rule-names.js";
import { originalOf } from "../flow/copies.js";
import type { Evidence } from "../rules/evidence.js";
import { contested, type Grounds, isProved } from "../rules/grounds.js";
import { RULES } from "../rules/index.js";
import type { Case, Pattern, Rule, Verdict } from "../rules/pattern.js";
import type { Script } from "../scripts/plan/script.js";
import type { Place } from "../scripts/syntax/sites.js";
import { grade, type Weights } from "./grade.js";
import type { Overrides } from "./overrides.js";
import { groundsOf, whoseBytes } from "./run-grounds.js";
import { whyUnmet, whyUnmetInRepository } from "./unmet-shells.js";

/** A pattern's verdict on some evidence, graded, before it is put into the report's words. */
export interface Draft extends Case {
  readonly rule: RuleName;
  readonly pattern: Pattern;
  readonly place: Place;
  readonly verdict: Verdict;
  readonly grounds: Grounds;
  readonly severity: Severity;
  /** Why it is only a notice. It follows "because". */
  readonly heldBackAs: string | undefined;
  /** It would be an error, were its input, its shell or its file's ownership sure. */
  readonly mayBeError: boolean;
}

function caseOf(script: Script, evidence: Evidence): Case {
  // Code that only one shell runs has that for its common shell.
  const own = evidence.kind === "diverged" ? undefined : evidence.site.at.layer.shell;
  return {
    evidence,
    program: script.program,
    data: script.settings.data,
    bytesAre: whoseBytes(script, evidence),
    isCommon: ({ shell }) => (own !== undefined && own !== "sh") || script.commonShells.has(shell.name),
  };
}

function isCaseOf(pattern: Pattern, found: Case): boolean {
  const { kind, origin } = found.evidence;
  const asker = origin.kind === "probe" ? origin.pattern : undefined;
  return pattern.kinds.includes(kind) && (asker ? asker === pattern.name : pattern.claims?.(found) === true);
}

function weighedGrounds(script: Script, found: Case, verdict: Verdict, place: Place): Grounds {
  const given = groundsOf(found, place);
  const { origin } = found.evidence;
  // Where no script may run, a probe stands in for the fixtures on stdin.
  const isOfStdin = found.bytesAre === "asked" || (origin.kind === "probe" && origin.pattern?.endsWith("/input"));
  const isMadeUp = isOfStdin || !isProved(given);
  const ofTest =
    isMadeUp && script.ownershipOf(place.path) === "test"
      ? [{ text: "this is test code, which chooses its own input", place }]
      : [];
  const grounds: Grounds = verdict.isStated ? { ...given, basis: "stated", against: [] } : given;
  return contested(grounds, [...(verdict.against ?? []), ...ofTest]);
}

function shellsOf(script: Script, { evidence }: Case, { shells }: Verdict): { shells: Weights["shells"]; why: string } {
  const unmet = shells === "all" ? undefined : whyUnmet(script, evidence);
  if (unmet) return { shells: "unmet", why: unmet };
  const hasOwnShell = evidence.kind !== "diverged" && evidence.site.at.layer.shell !== undefined;
  if (shells !== "all" && script.isShellAssumed && !hasOwnShell)
    return { shells: "unknown", why: "nothing says that sh runs this file, which has no shebang" };
  return {
    shells,
    why: "bash, dash and busybox agree, and only a less common shell differs, and the input is only assumed",
  };
}

/** Evidence that fits a pattern and is no finding, with the reason. */
export interface Dismissed {
  readonly rule: RuleName;
  readonly place: Place;
  readonly reason: string;
}

const placeOf = (evidence: Evidence): Place => (evidence.kind === "diverged" ? evidence.place : evidence.site);

/** The weights that take a search of the whole repository. They can only make a finding milder. */
function weighedInRepository(
  script: Script,
  { evidence }: Case,
  weights: Weights,
): [Partial<Weights>, string] | undefined {
  const unmet = weights.shells !== "all" && whyUnmetInRepository(script, evidence);
  if (unmet) return [{ shells: "unmet" }, unmet];
  // What a library's shells are is not known, so only a fault of every shell is sure to be reported there.
  const isOfAllShells = weights.shells === "all" && weights.basis === "supported" && evidence.kind !== "diverged";
  const original = isOfAllShells ? originalOf(script.program, evidence.site.at) : undefined;
  return original ? [{ ownership: "foreign" }, `the function is a copy of one in ${original}`] : undefined;
}

function draftOf(script: Script, overrides: Overrides, found: Case, rule: Rule, pattern: Pattern): Draft | Dismissed {
  const { evidence } = found;
  const [verdict, place] = [pattern.verdict(found), placeOf(evidence)];
  if ("dismissedAs" in verdict) return { rule: rule.name, place, reason: verdict.dismissedAs };
  const level = overrides.levelAt(rule.name, place, evidence);
  if (level === "off") return { rule: rule.name, place, reason: "the rule is turned off there" };
  const grounds = weighedGrounds(script, found, verdict, place);
  const config = level && { level, coversProbes: rule.isOnlyProbed === true };
  const { shells, why } = shellsOf(script, found, verdict);
  const own = { harm: verdict.harm, basis: grounds.basis, ownership: script.ownershipOf(place.path), shells, config };
  const [milder, whyMilder] = (grade(own).severity !== "notice" && weighedInRepository(script, found, own)) || [];
  const weights = { ...own, ...milder };
  const { severity, limit } = grade(weights);
  const reasons: Record<keyof Weights, string | undefined> = {
    harm: verdict.isSlightAs,
    basis: "the input is only assumed",
    shells: whyMilder ?? why,
    ownership: whyMilder ?? "the file is vendored or generated",
    config: "your settings say so",
  };
  const atBest = grade({ ...weights, basis: "certain", shells: verdict.shells, ownership: "own" }).severity;
  return {
    ...found,
    rule: rule.name,
    pattern,
    place,
    verdict,
    grounds,
    severity,
    heldBackAs: severity === "notice" ? reasons[limit] : undefined,
    mayBeError: atBest === "error",
  };
}

/** What each pattern that fits makes of some evidence. With a `reason` against the evidence itself, all of it is dismissed. */
export function draftsOf(
  script: Script,
  overrides: Overrides,
  evidence: Evidence,
  reason: string | undefined,
): (Draft | Dismissed)[] {
  const found = caseOf(script, evidence);
  return RULES.flatMap((rule) =>
    rule.patterns
      .filter((pattern) => isCaseOf(pattern, found))
      .map((pattern) =>
        reason
          ? { rule: rule.name, place: placeOf(evidence), reason }
          : draftOf(script, overrides, found, rule, pattern),
      ),
  );
}
