import { bySeverity } from "../config/rule-names.js";
import type { DraftedFinding } from "../judge/judge.js";
import type { Machine } from "../observe/machine.js";
import type { Finding, Fix } from "../report/report.js";
import type { ShellSetup } from "../sandbox/shells/setup.js";
import type { Script } from "../scripts/plan/script.js";
import type { Snippet } from "../scripts/syntax/snippet.js";
import type { SourceFile } from "../scripts/syntax/source-file.js";
import { digest, toBytes } from "../util/bytes.js";
import { heed } from "../util/interruption.js";
import { groupBy } from "../util/lists.js";
import { memoized } from "../util/memoized.js";
import { inHost, rewritable } from "./embedded.js";
import { rehearse } from "./fix-test.js";
import { type Candidate, edited } from "./rewrites/candidate.js";

// From findings to their fixes.

interface Offer {
  readonly found: DraftedFinding;
  readonly candidate: Candidate;
  readonly snippet: Snippet | undefined;
}

const digestOf = memoized(({ bytes }: SourceFile) => digest(bytes));
const placeOf = ({ draft: { place } }: DraftedFinding) => `${place.offset} ${place.path}`;

function offerFor(found: DraftedFinding): Offer | undefined {
  const { evidence, pattern, program, severity, grounds } = found.draft;
  // Of the notices, only newlines that were seen to be stripped are worth a fix.
  const isWorthIt = severity !== "notice" || (evidence.kind === "stripped" && grounds.basis !== "assumed");
  if (!isWorthIt || evidence.kind === "diverged" || evidence.site.kind === "word") return undefined;
  const target = rewritable(program, evidence.site);
  const candidate = target && pattern.fix?.({ ...target, cases: found.cases }, found.draft);
  return candidate && { found, candidate, snippet: evidence.site.at.layer.snippet };
}

/** One rewrite a place, and none for a milder finding where an error has none. */
function offerAt(findings: readonly DraftedFinding[]): Offer | undefined {
  const hasError = findings.some(({ finding }) => finding.severity === "error");
  for (const found of findings.toSorted((a, b) => bySeverity(a.finding, b.finding))) {
    const offer =
      hasError && found.finding.rule === "trailing-newline" && found.finding.severity !== "error"
        ? undefined
        : offerFor(found);
    if (offer) return offer;
  }
  return undefined;
}

/** The shells that the rewritten code has to work in. */
function setupsOf({ found: { draft } }: Offer): ShellSetup[] {
  const setups = draft.evidence.outcomes.map(({ setup }) => setup);
  const common = setups.filter((setup) => draft.isCommon(setup));
  return draft.verdict.shells === "rare" || common.length === 0 ? setups : common;
}

function toFix(
  { description, doubt, edits, start, end }: Candidate,
  changes: readonly string[],
  file: SourceFile,
): Fix {
  const [from, to] = [file.placeAt(start), file.placeAt(end)];
  const risks = [...changes, ...(doubt ? [doubt] : [])];
  return {
    safety: risks.length > 0 ? "suggested" : "safe",
    description: risks.length > 0 ? `${description} It may change ${risks.join("; and ")}.` : description,
    replacement: edited(file, { start, end }, edits),
    region: { line: from.line, column: from.column, endLine: to.line, endColumn: to.column },
    edits: edits.map((edit) => ({ start: edit.start, end: edit.end, hex: toBytes(edit.text).toString("hex") })),
    fileDigest: digestOf(file),
  };
}

function spelledInHost(offers: readonly Offer[]): Offer[] {
  const embedded = offers.flatMap(({ snippet, ...offer }) => (snippet ? [{ ...offer, snippet }] : []));
  const spelled = inHost(embedded);
  return [
    ...offers.filter(({ snippet }) => !snippet),
    ...embedded.flatMap((offer, index) => (spelled[index] ? [{ ...offer, candidate: spelled[index] }] : [])),
  ];
}

/** The findings, each with its fix if it has one. The newlines beside a NUL go with that NUL, so they share its fix. */
export async function withFixes(
  machine: Machine,
  { program }: Script,
  findings: readonly DraftedFinding[],
): Promise<Finding[]> {
  const places = groupBy(findings, placeOf);
  const offers: Offer[] = [];
  for (const atPlace of places.values()) {
    await heed(machine.signal);
    offers.push(...[offerAt(atPlace) ?? []].flat());
  }
  const fixes = new Map<DraftedFinding, Fix>();
  const bySetups = groupBy(spelledInHost(offers), (offer) =>
    setupsOf(offer)
      .map(({ program, locale }) => `${program} ${locale}`)
      .join(),
  );
  for (const same of bySetups.values()) {
    const results = await rehearse(
      machine,
      same.slice(0, 1).flatMap(setupsOf),
      same.map(({ candidate }) => candidate.rehearsal),
    );
    for (const [index, { found, candidate }] of same.entries()) {
      const result = results[index] ?? "harmful";
      if (result === "harmful") continue;
      const fix = toFix(candidate, result.changes, program.fileOf(found.finding));
      const beside = places
        .get(placeOf(found))
        ?.filter(({ finding }) => finding.pattern === "trailing-newline/beside-nul");
      for (const cured of [found, ...(found.finding.rule === "nul-byte" ? (beside ?? []) : [])]) fixes.set(cured, fix);
    }
  }
  return findings.map((found) => (fixes.has(found) ? { ...found.finding, fix: fixes.get(found) } : found.finding));
}
