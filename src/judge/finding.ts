import { groupBy, inWords, unique } from "../base/lists.js";
import { digest, toRaw } from "../bytes/bytes.js";
import { shorten, visible } from "../bytes/show.js";
import type { Landmark } from "../flow/probe.js";
import type { RuleName } from "../options/rule-names.js";
import type { Finding, Group } from "../report/report.js";
import type { Evidence, Outcome } from "../rules/evidence.js";
import type { Draft } from "../rules/rule.js";
import type { Lane } from "../shells/lane.js";
import type { Place } from "../syntax/sites.js";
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

function basisOf({ origin }: Evidence, place: Place): string {
  if (origin.kind === "run")
    return origin.fed.isGuess
      ? "This rests on a guess: the script does not read stdin, so the fixture was tried as $1. Set `feed` to confirm or rule it out."
      : "";
  const { source, consumer, assumption } = origin.flow;
  const named = ({ name, place: { line, path } }: Landmark) =>
    `${name} (line ${line}${path === place.path ? "" : ` of ${path}`})`;
  const way = [source && `from ${named(source)}`, consumer && `to ${named(consumer)}`].filter(Boolean).join(" ");
  return `Found by a probe${way && ` of the way ${way}`}${assumption ? `, assuming that ${assumption}` : ""}.`;
}

function relatedTo({ origin }: Evidence): Finding["related"] {
  const landmarks =
    origin.kind === "probe"
      ? ([
          ["source", origin.flow.source],
          ["consumer", origin.flow.consumer],
        ] as const)
      : [];
  const related = landmarks.flatMap(([role, mark]) =>
    mark
      ? [{ role, name: visible(mark.name), path: mark.place.path, line: mark.place.line, column: mark.place.column }]
      : [],
  );
  return related.length > 0 ? related : undefined;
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
  const { rule, severity, place, evidence, verdict, unlikely } = draft;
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
  const probed = origin.kind === "probe" && origin.flow.fixture ? `probe:${origin.flow.fixture}` : "probe";
  const leniency = unlikely && severity === "notice" && `It is only a notice, because ${unlikely}.`;
  const parts = {
    diagnosis: visible(verdict.diagnosis),
    bytes: visible(`${verdict.given}: ${clauses}.`),
    basis: visible([verdict.note?.trim(), basisOf(evidence, place), leniency].filter(Boolean).join(" ")),
    repair: visible(verdict.advice),
  };
  return {
    rule,
    severity,
    path: place.path,
    line: place.line,
    column: place.column,
    message: Object.values(parts).filter(Boolean).join(" "),
    parts,
    related: relatedTo(evidence),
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
