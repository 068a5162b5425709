import { isUtf8 } from "node:buffer";
import { bySeverity } from "../config/rule-names.js";
import type { DraftedFinding } from "../judge/judge.js";
import type { Finding, Fix } from "../report/report.js";
import type { Script } from "../scripts/plan/script.js";
import { applyEdits } from "../scripts/syntax/edits.js";
import { isCapturedByMake, type Site } from "../scripts/syntax/sites.js";
import type { Snippet } from "../scripts/syntax/snippet.js";
import type { SourceFile } from "../scripts/syntax/source-file.js";
import { ancestorsOf } from "../scripts/syntax/tree.js";
import { digest, NEWLINE, textFromRaw, toBytes, toRaw } from "../util/bytes.js";
import { heed } from "../util/interruption.js";
import { groupBy } from "../util/lists.js";
import { memoized } from "../util/memoized.js";
import { type Candidate, risksOf } from "./rewrites/candidate.js";

// From findings to their fixes.

interface Offer {
  readonly found: DraftedFinding;
  readonly candidate: Candidate;
  readonly snippet: Snippet | undefined;
}

/** A report holds no copy of a longer line, which may have thousands of fixes. */
const LONGEST_LINES = 4096;

const digestOf = memoized(({ bytes }: SourceFile) => digest(bytes));
const placeOf = ({ draft: { place } }: DraftedFinding) => `${place.offset} ${place.path}`;

/** Code in a string, in a `${ …; }` that shares the script's variables, or whose output make holds, gets only advice. */
function isRewritable(site: Site): boolean {
  const { layer } = site.at;
  const isCode = layer.snippet ? !isCapturedByMake(site) && !layer.text.includes("\r") : layer.isFile;
  return isCode && (site.kind !== "substitution" || (site.body.layer === layer && !site.at.node.text.startsWith("${")));
}

/** Shells disagree on what a double quote means in "`…`". */
function addsAmbiguousQuote({ at }: Site, { edits }: Candidate): boolean {
  const isInQuotedBackticks = ancestorsOf(at).some(
    ({ node, parent }) =>
      node.type === "CommandExpansion" && node.text.startsWith("`") && parent?.node.type === "DoubleQuoted",
  );
  return isInQuotedBackticks && edits.some(({ text }) => text.includes('"'));
}

function offerFor(found: DraftedFinding): Offer | undefined {
  const { evidence, pattern, severity, grounds } = found.draft;
  // Of the notices, only newlines that were seen to be stripped are worth a fix.
  const isWorthIt = severity !== "notice" || (evidence.kind === "stripped" && grounds.basis !== "assumed");
  if (!isWorthIt || evidence.kind === "diverged" || evidence.site.kind === "word") return undefined;
  const { site } = evidence;
  const candidate = isRewritable(site) ? pattern.fix?.(found.draft, found.cases) : undefined;
  return candidate && !addsAmbiguousQuote(site, candidate)
    ? { found, candidate, snippet: site.at.layer.snippet }
    : undefined;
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

/** The whole lines of a rewrite, without the last line end. Undefined unless they are text of a modest length. */
function linesOf({ edits, region: { pos: start, end } }: Candidate, { bytes }: SourceFile): string | undefined {
  const from = bytes.subarray(0, start).lastIndexOf(NEWLINE) + 1;
  const lineEnd = bytes.indexOf(NEWLINE, end);
  const to = lineEnd < 0 ? bytes.length : lineEnd;
  const lines = to - from > LONGEST_LINES ? undefined : applyEdits(bytes, edits, from, to);
  return lines && isUtf8(lines) ? lines.toString().replace(/\r$/, "") : undefined;
}

/** The second check knows a finding by its line, so no fix may move one. */
const keepsLines = ({ edits }: Candidate, { text }: SourceFile) =>
  edits.every((edit) => edit.text.split("\n").length === text.slice(edit.start, edit.end).split("\n").length);

function toFix(candidate: Candidate, file: SourceFile): Fix {
  const { description, edits, region } = candidate;
  const [from, to] = [file.placeAt(region.pos), file.placeAt(region.end)];
  const risks = risksOf(candidate);
  return {
    safety: risks.length > 0 ? "suggested" : "safe",
    description: risks.length > 0 ? `${description} It may change ${risks.join("; and ")}.` : description,
    replacement: textFromRaw(toRaw(applyEdits(file.bytes, edits, region.pos, region.end))),
    region: { line: from.line, column: from.column, endLine: to.line, endColumn: to.column },
    lines: risks.length > 0 ? undefined : linesOf(candidate, file),
    edits: edits.map((edit) => ({ start: edit.start, end: edit.end, hex: toBytes(edit.text).toString("hex") })),
    fileDigest: digestOf(file),
  };
}

/** A rewrite in a workflow, a Dockerfile or a Makefile takes that file's offsets and quoting, or is dropped if it cannot. */
function spelledInHost(offers: readonly Offer[]): Offer[] {
  const requests = offers.flatMap(({ snippet, candidate }) =>
    snippet ? candidate.edits.map((edit) => ({ snippet, edit })) : [],
  );
  const spelled = requests[0]?.snippet.hostEdits(requests) ?? [];
  let next = 0;
  return offers.flatMap((offer) => {
    const { snippet, candidate } = offer;
    if (!snippet) return [offer];
    const edits = candidate.edits.map(() => spelled[next++]);
    if (!edits.every((edit) => edit !== undefined)) return [];
    const pos = Math.min(snippet.hostOffset(candidate.region.pos), ...edits.map(({ start }) => start));
    const end = Math.max(snippet.hostEnd(candidate.region.end), ...edits.map((edit) => edit.end));
    return [{ ...offer, candidate: { ...candidate, edits, region: { pos, end } } }];
  });
}

/** The findings, each with its fix if it has one. The newlines beside a NUL go with that NUL, so they share its fix. */
export async function withFixes(
  { signal }: { readonly signal: AbortSignal },
  { program }: Script,
  findings: readonly DraftedFinding[],
): Promise<Finding[]> {
  const places = groupBy(findings, placeOf);
  const offers: Offer[] = [];
  for (const atPlace of places.values()) {
    await heed(signal);
    offers.push(...[offerAt(atPlace) ?? []].flat());
  }
  const fixes = new Map<DraftedFinding, Fix>();
  for (const { found, candidate } of spelledInHost(offers)) {
    const file = program.fileOf(found.finding);
    if (!keepsLines(candidate, file)) continue;
    const fix = toFix(candidate, file);
    const beside = places
      .get(placeOf(found))
      ?.filter(({ finding }) => finding.pattern === "trailing-newline/beside-nul");
    for (const cured of [found, ...(found.finding.rule === "nul-byte" ? (beside ?? []) : [])]) fixes.set(cured, fix);
  }
  return findings.map((found) => (fixes.has(found) ? { ...found.finding, fix: fixes.get(found) } : found.finding));
}
