import type { Finding, Group } from "../report/report.js";
import type { Evidence, Outcome } from "../rules/evidence.js";
import type { Grounds, NamedPlace, Reason } from "../rules/grounds.js";
import { isEmulation } from "../sandbox/shells/catalogue.js";
import type { ShellSetup } from "../sandbox/shells/setup.js";
import { hasLiteralArguments } from "../scripts/syntax/context.js";
import type { Place } from "../scripts/syntax/sites.js";
import type { SourceFile } from "../scripts/syntax/source-file.js";
import { ancestorsOf, ofType, textOf } from "../scripts/syntax/tree.js";
import { digest, digestOfBytes, toHex } from "../util/bytes.js";
import { groupBy, inWords, unique } from "../util/lists.js";
import { keptIn, memoized } from "../util/memoized.js";
import { shorten, visible } from "../util/show.js";
import type { Draft } from "./draft.js";
import { identityOf } from "./identity.js";
import { reproduceCommand } from "./reproduce.js";

function foundBy({ origin }: Evidence): Finding["foundBy"] {
  return origin.kind === "probe" ? "probe" : origin.fed.isGuess ? "guess" : "run";
}

const outcomeInFull = memoized(({ succeeded, complained, limit, bytes }: Outcome) =>
  digest(`${succeeded} ${complained} ${limit}`, bytes),
);

/** The shells that did the same. Those that kept a NUL come last, as the contrast to the rest. */
function groupsOf({ evidence, verdict }: Draft): [Outcome, ...Outcome[]][] {
  // To put a behaviour into words is slow, and most shells have the same outcome.
  const described = new Map<string, string>();
  const keyOf = (outcome: Outcome) => {
    if (evidence.kind === "diverged") return evidence.groups.findIndex((group) => group.includes(outcome.setup));
    const key = outcomeInFull(outcome);
    if (!described.has(key)) described.set(key, `${verdict.behaviour(outcome)} ${digestOfBytes(outcome.bytes)}`);
    return described.get(key);
  };
  const groups = [...groupBy(evidence.outcomes, keyOf).values()] as [Outcome, ...Outcome[]][];
  return groups.sort(([a], [b]) => Number(a.bytes.includes(0)) - Number(b.bytes.includes(0)));
}

/** Names the locale only for a shell that is in this group in some of its locales. */
function labelsOf(setups: readonly ShellSetup[], all: readonly ShellSetup[]): string[] {
  return [...groupBy(setups, (setup) => setup.shell)].map(([shell, own]) => {
    const isInAll = own.length === all.filter((setup) => setup.shell === shell).length;
    const name = isEmulation(shell) ? "the sh of macOS (emulated)" : shell.name;
    return isInAll ? name : `${name} (${own.map(({ locale }) => locale).join(", ")})`;
  });
}

function conjugate(template: string, isPlural: boolean): string {
  return template
    .replace(/(?<=^(?:never |silently )?\w+|(?:and|,) \w+)\(s\)/g, isPlural ? "" : "s")
    .replace(/^\{(\w+)\|(\w+)\}/, isPlural ? "$2" : "$1");
}

/** How the bytes in the finding were got, so that a sample is not taken for the script's real output. */
function methodInWords({ evidence, grounds }: Draft, named: (place: NamedPlace) => string): string {
  const { kind, origin } = evidence;
  if (origin.kind === "run")
    return kind === "diverged"
      ? "Found by running the whole script."
      : "Found by running the script, and then giving each shell the bytes that came to this line.";
  const what = kind === "shown" || kind === "diverged" ? "a small example of what this line does" : "this line alone";
  if (grounds.source && evidence.kind !== "shown" && origin.fixture !== "literal")
    return `Found by running ${what}, on ${origin.fixture === "tracked" ? "the contents of" : "sample bytes in place of those from"} ${named(grounds.source)}.`;
  const hasValues = kind === "written" && !hasLiteralArguments(evidence.site);
  return `Found by running ${what}${hasValues ? ", with a 1 for each value that the code does not show" : ""}.`;
}

/** How it was found, why it matters here, and why it is no more than a notice. */
function groundsInWords(draft: Draft): string {
  const { grounds, place, heldBackAs } = draft;
  const placed = (text: string, { line, path }: Place) =>
    path === place.path && line === place.line
      ? text
      : `${text} (line ${line}${path === place.path ? "" : ` of ${path}`})`;
  const named = (one: NamedPlace) => placed(one.name, one.place);
  const said = (reason: Reason) => placed(reason.text, reason.place);
  const { consumer, assumption, against } = grounds;
  const reasons = grounds.basis === "assumed" ? [] : grounds.for;
  const isConsumerNamed = consumer && reasons.some((reason) => reason.text.includes(consumer.name));
  return [
    methodInWords(draft, named),
    assumption && `This assumes that ${assumption}.`,
    consumer && !isConsumerNamed && `The value goes to ${named(consumer)}.`,
    reasons.length > 0 && `It is reported because ${reasons.map(said).join(", and ")}.`,
    heldBackAs &&
      `It is only a notice, because ${against.length > 0 ? unique(against.map(said)).join(", and ") : heldBackAs}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function relatedTo(grounds: Grounds): Finding["related"] {
  const related = (["source", "consumer"] as const).flatMap((role) => {
    const { name = "", place } = grounds[role] ?? {};
    return place ? [{ role, name: visible(name), path: place.path, line: place.line, column: place.column }] : [];
  });
  return related.length > 0 ? related : undefined;
}

/** The text that stays the same when the fault is only moved: the command that holds the site, else the line. */
function contentOf({ evidence, place }: Draft, file: SourceFile): string {
  if (evidence.kind === "diverged") return evidence.isLocated ? file.lineText(place.line) : "";
  const { at } = evidence.site;
  const [command] = ofType([at, ...ancestorsOf(at)], "Command");
  const isInCommand = command && command.start <= at.start && at.end <= command.end;
  return `${isInCommand ? textOf(command).slice(0, 4096) : ""} ${textOf(at).slice(0, 4096)}`;
}

function toGroup({ verdict }: Draft, outcomes: readonly [Outcome, ...Outcome[]], hasLocales: boolean): Group {
  const shells = unique(outcomes.map(({ setup }) => setup.shell.name));
  return {
    shells,
    ...(hasLocales ? { locales: unique(outcomes.map(({ setup }) => setup.locale)) } : {}),
    behaviour: conjugate(verdict.behaviour(outcomes[0]), shells.length > 1),
    hex: toHex(outcomes[0].bytes),
  };
}

/** "bash drops the NUL and warns; zsh keeps it" */
function accountOf(grouped: readonly (readonly Outcome[])[], groups: readonly Group[]): string {
  const setupsOf = (outcomes: readonly Outcome[]) => outcomes.map(({ setup }) => setup);
  const all = setupsOf(grouped.flat());
  let mentions = 0;
  return grouped
    .map((outcomes, index) => `${inWords(labelsOf(setupsOf(outcomes), all))} ${groups[index]?.behaviour}`)
    .join("; ")
    .replace(/the NUL(s?)/g, (words, plural) => (mentions++ === 0 ? words : plural ? "them" : "it"));
}

function fixtureOf({ origin }: Evidence): string {
  if (origin.kind === "probe") return origin.fixture ? `probe:${origin.fixture}` : "probe";
  return origin.tookFixture ? origin.fed.fixture.name : "none";
}

/** The evidence at a site of a library is judged once for each script that sources it. */
const identitiesOf = memoized((_: Evidence) => new Map<string, ReturnType<typeof identityOf>>());

export function toFinding(draft: Draft, file: SourceFile): Finding {
  const { rule, pattern, severity, grounds, place, evidence, verdict } = draft;
  const locales = unique(evidence.outcomes.map(({ setup }) => setup.locale));
  const grouped = groupsOf(draft);
  const groups = grouped.map((outcomes) => toGroup(draft, outcomes, locales.length > 1));
  const note = verdict.note?.trim();
  const parts = {
    diagnosis: visible(verdict.diagnosis),
    bytes: visible(`${verdict.given}: ${accountOf(grouped, groups)}.`),
    basis: visible([note, groundsInWords(draft)].filter(Boolean).join(" ")),
    repair: visible(verdict.advice),
  };
  return {
    rule,
    pattern: pattern.name,
    severity,
    basis: grounds.basis,
    path: place.path,
    line: place.line,
    column: place.column,
    message: Object.values(parts).filter(Boolean).join(" "),
    parts: note ? { ...parts, note: visible(note) } : parts,
    related: relatedTo(grounds),
    source: shorten(file.lineText(place.line), 400),
    foundBy: foundBy(evidence),
    evidence: {
      fixture: fixtureOf(evidence),
      inputHex: toHex(evidence.input),
      locale: locales.join(" "),
      groups,
    },
    reproduce: reproduceCommand(
      evidence,
      grouped.map(([{ setup }]) => setup),
    ),
    ...keptIn(identitiesOf(evidence), rule, () =>
      identityOf(rule, contentOf(draft, file), [file.lineText(place.line - 1), file.lineText(place.line + 1)]),
    ),
  };
}
