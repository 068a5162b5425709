import { groupBy, inWords, unique } from "../base/lists.js";
import { digest, toRaw } from "../bytes/bytes.js";
import { shorten, visible } from "../bytes/show.js";
import type { RuleName } from "../options/rule-names.js";
import type { Finding, Group } from "../report/report.js";
import type { Evidence, Outcome } from "../rules/evidence.js";
import type { Draft } from "../rules/rule.js";
import type { Lane } from "../shells/lane.js";
import type { SourceFile } from "../syntax/source-file.js";
import { ancestorsOf, ofType, textOf } from "../syntax/tree.js";
import { reproduceCommand } from "./reproduce.js";

export function foundBy({ origin }: Evidence): Finding["foundBy"] {
  return origin.kind === "probe" ? "probe" : origin.fed.isGuess ? "guess" : "run";
}

/** The lanes that did the same. Those that kept a NUL come last, as the contrast to the rest. */
function groupsOf({ evidence, verdict }: Draft): [Outcome, ...Outcome[]][] {
  const keyOf = (outcome: Outcome) =>
    evidence.kind === "diverged"
      ? evidence.groups.findIndex((group) => group.includes(outcome.lane))
      : `${verdict.behaviour(outcome)} ${toRaw(outcome.bytes)}`;
  const groups = [...groupBy(evidence.outcomes, keyOf).values()] as [Outcome, ...Outcome[]][];
  return groups.sort(([a], [b]) => Number(a.bytes.includes(0)) - Number(b.bytes.includes(0)));
}

/** Names the locale only for a shell that is in this group in some of its locales. */
function labelsOf(lanes: readonly Lane[], all: readonly Lane[]): string[] {
  return [...groupBy(lanes, (lane) => lane.shell)].map(([shell, own]) => {
    const isInAll = own.length === all.filter((lane) => lane.shell === shell).length;
    return isInAll ? shell.name : `${shell.name} (${own.map(({ locale }) => locale).join(", ")})`;
  });
}

function conjugate(template: string, isPlural: boolean): string {
  return template
    .replace(/(?<=^(?:never |silently )?\w+|(?:and|,) \w+)\(s\)/g, isPlural ? "" : "s")
    .replace(/^\{(\w+)\|(\w+)\}/, isPlural ? "$2" : "$1");
}

function originNote({ origin }: Evidence): string {
  if (origin.kind === "run") {
    const guess =
      " This rests on a guess, so it is at most a warning: the script does not read stdin, and the fixture was tried as $1. Set `feed` to confirm or rule it out.";
    return origin.fed.isGuess ? guess : "";
  }
  if (!origin.use) return " Found by a probe: no run got here in a shell that lacks it, so it was tried alone.";
  const doubt = origin.use.producer.isUncertain
    ? " That command only may write NULs, so this is at most a warning."
    : "";
  return ` Found by a probe: the site ran alone, with bytes of the kind that ${visible(origin.use.name)} gives.${doubt}`;
}

const squeezed = (text: string) => text.replace(/\s+/g, " ").trim();

/** The text that stays the same when the fault is only moved: the command that holds the site, else the line. */
function contentOf({ evidence, place }: Draft, file: SourceFile): string {
  if (evidence.kind === "diverged") return evidence.isLocated ? file.lineText(place.line) : "";
  const { at } = evidence.site;
  const [command] = ofType([at, ...ancestorsOf(at)], "Command");
  const isInCommand = command && command.start <= at.start && at.end <= command.end;
  return `${isInCommand ? textOf(command).slice(0, 4096) : ""} ${textOf(at).slice(0, 4096)}`;
}

export function identityOf(
  rule: RuleName,
  content: string,
  around: readonly string[],
): Pick<Finding, "fingerprint" | "context"> {
  return {
    fingerprint: digest(rule, squeezed(content)).slice(0, 16),
    context: around.map((line) => digest(squeezed(line)).slice(0, 4)).join(""),
  };
}

export function toFinding(draft: Draft, file: SourceFile): Finding {
  const { rule, severity, place, evidence, verdict } = draft;
  const lanes = evidence.outcomes.map(({ lane }) => lane);
  const locales = unique(lanes.map(({ locale }) => locale));
  const grouped = groupsOf(draft);
  const groups = grouped.map((outcomes): Group => {
    const shells = unique(outcomes.map(({ lane }) => lane.shell.name));
    return {
      shells,
      ...(locales.length > 1 ? { locales: unique(outcomes.map(({ lane }) => lane.locale)) } : {}),
      behaviour: conjugate(verdict.behaviour(outcomes[0]), shells.length > 1),
      hex: outcomes[0].bytes.toString("hex"),
    };
  });
  let mentions = 0;
  const clauses = grouped
    .map(
      (outcomes, index) =>
        `${inWords(
          labelsOf(
            outcomes.map(({ lane }) => lane),
            lanes,
          ),
        )} ${groups[index]?.behaviour}`,
    )
    .join("; ")
    .replace(/the NUL(s?)/g, (words, plural) => (mentions++ === 0 ? words : plural ? "them" : "it"));
  const { origin } = evidence;
  const probed = origin.kind === "probe" && origin.use ? `probe:${origin.use.producer.shape}` : "probe";
  return {
    rule,
    severity,
    path: place.path,
    line: place.line,
    column: place.column,
    message: visible(`${verdict.given}: ${clauses}.${originNote(evidence)} ${verdict.advice}`),
    source: shorten(file.lineText(place.line), 400),
    foundBy: foundBy(evidence),
    evidence: {
      fixture: origin.kind === "probe" ? probed : origin.tookFixture ? origin.fed.fixture.name : "none",
      inputHex: evidence.input.toString("hex"),
      locale: locales.join(" "),
      groups,
    },
    reproduce: reproduceCommand(
      evidence,
      grouped.map(([{ lane }]) => lane),
    ),
    ...identityOf(rule, contentOf(draft, file), [file.lineText(place.line - 1), file.lineText(place.line + 1)]),
  };
}
