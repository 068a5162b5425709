import path from "node:path";
import type { Feed } from "../../config/settings.js";
import type { CaptureFacts, SiteInput } from "../../flow/facts.js";
import { isOfStdin } from "../../flow/stdin.js";
import type { Source } from "../../flow/stream.js";
import { pipelineOf } from "../../flow/stream.js";
import { triesAllBuiltIn, triesNuls } from "../../knowledge/fixtures/builtin.js";
import { type Evidence, stands } from "../../rules/evidence.js";
import { isProved } from "../../rules/grounds.js";
import { type Asked, probesAt } from "../../rules/index.js";
import type { CaptureProbe } from "../../rules/probe.js";
import { whyTakesText } from "../../rules/text-input.js";
import type { ShellSetup } from "../../sandbox/shells/setup.js";
import type { Script } from "../../scripts/plan/script.js";
import { mayFailAt } from "../../scripts/plan/statements.js";
import type { Machine } from "../machine.js";
import type { Coverage, SiteRecord } from "../site-records.js";
import { probeCapture } from "./captures.js";
import { isCleansed, isTelling, realOutputOf } from "./witnesses.js";

// The probes of one substitution or read, and how far they and the runs settle it.

function isFed({ kind, name }: Source, feed: Feed | undefined): boolean {
  if (feed?.kind === "command") return path.posix.basename(feed.name) === name;
  if (feed?.kind !== "file")
    return feed?.kind === "stdin" ? kind === "stdin" : feed?.kind === "argument" && kind === "file";
  const pattern = name.replace(/[.+?^${}()|[\]\\]/g, "\\$&").replace(/\*+/g, ".*");
  return new RegExp(`^${pattern}$`).test(feed.path);
}

/** Whether the user's feed, fixtures or `data` have said what this source gives, so that no sample need stand for it. */
function isStatedByUser(
  { about, source, samples }: CaptureProbe,
  { settings }: Script,
  record: Readonly<SiteRecord>,
): boolean {
  if (about === "mangling") return false;
  if (isFed(source, settings.feed) && (source.producer || record.gotBytes)) return true;
  if (isProved(samples[0].grounds)) return false;
  if (source.kind === "stdin" && record.gotBytes && !triesAllBuiltIn(settings)) return true;
  return (about === "nul" || about === "unread") && settings.data === "text";
}

/** Whether a run would have put such bytes on the script's stdin. */
function wouldBeFed({ about }: CaptureProbe, { settings, isUnmarked }: Script): boolean {
  const isOnStdin = !isUnmarked && (settings.feed?.kind ?? "stdin") === "stdin";
  return isOnStdin && (about === "nul" ? triesNuls(settings) : triesAllBuiltIn(settings));
}

/** A decoder of text that the script spells out always gives the same. */
const decodesOwnText = ({ input }: Source) =>
  input?.().every(({ source }) => source.kind === "text" && source.origins?.().length === 0) === true;

/** Whether the runs have brought the site the bytes whose loss would be an error, or no such bytes can come this way. */
function isSettledByRuns(script: Script, facts: CaptureFacts, input: SiteInput, record: Readonly<SiteRecord>): boolean {
  const { settings } = script;
  if (input.isText || record.gotNul) return true;
  if (!record.hadSource) return false;
  if (decodesOwnText(input.source) && record.gotBytes) return true;
  const isGiven = isOfStdin(input) || isFed(input.source, settings.feed);
  const hasNuls = settings.data !== "text" && (triesNuls(settings) || !isGiven);
  const mindsNuls = hasNuls && mayFailAt(script, "nul-byte", facts.site) && whyTakesText(facts) === undefined;
  return !mindsNuls && (!isGiven || record.gotBytes);
}

/** What the probes add to the record of one site. */
export interface Judgement {
  readonly evidence: readonly Evidence[];
  readonly coverage: Coverage | undefined;
}

/** A substitution or a read, with all that its probes need. */
export interface ProbedSite {
  readonly machine: Machine;
  readonly script: Script;
  readonly setups: readonly ShellSetup[];
  readonly facts: CaptureFacts;
  readonly record: Readonly<SiteRecord>;
}

const isCertain = (piece: Evidence) => stands(piece) && piece.origin.kind === "probe" && isProved(piece.origin.grounds);

/** Being reached helps a site in one way only: a run can show that a source gives no NUL there. */
async function whyNoNulComes(
  { machine, setups, facts, record }: ProbedSite,
  input: SiteInput,
  probe: Asked<CaptureProbe>,
): Promise<string | undefined> {
  if (record.gotNul || (probe.about !== "nul" && probe.about !== "unread")) return undefined;
  if (decodesOwnText(input.source) && record.gotBytes)
    return "a run decoded the script's own text, and no NUL came of it";
  if (probe.about !== "nul" || !isProved(probe.samples[0].grounds)) return undefined;
  if (record.arrivals.has("text") && isTelling(facts)) return "a run showed that only text comes here";
  const bytes = setups[0] && (await realOutputOf(machine, setups[0], input.source));
  const pipeline = pipelineOf(input, true);
  if (!bytes || pipeline === undefined) return undefined;
  const real = await probeCapture(machine, setups, facts.site, {
    ...probe,
    pipeline,
    samples: [{ ...probe.samples[0], bytes }],
  });
  return real?.evidence.length === 0 ? `what ${input.source.name} really gives brings no NUL here` : undefined;
}

/** `settles` is the coverage that this probe alone gives the site. */
async function tried(
  subject: ProbedSite,
  input: SiteInput,
  probe: Asked<CaptureProbe>,
): Promise<{ evidence: readonly Evidence[]; settles: Coverage }> {
  const result = await probeCapture(subject.machine, subject.setups, subject.facts.site, probe);
  if (!result) return { evidence: [], settles: "open" };
  const { evidence, metNul } = result;
  const dismissedAs = evidence.some(stands) ? await whyNoNulComes(subject, input, probe) : undefined;
  if (dismissedAs) return { evidence: evidence.map((piece) => ({ ...piece, dismissedAs })), settles: "open" };
  if (!isProved(probe.samples[0].grounds)) return { evidence, settles: "judged" };
  const isWhole = metNul || (probe.source.kind === "literal" && !probe.source.hasBlanks);
  return { evidence, settles: isWhole ? "exercised" : "open" };
}

async function probeInput(
  subject: ProbedSite,
  input: SiteInput & { readonly probes: readonly Asked<CaptureProbe>[] },
): Promise<Judgement> {
  const { machine, script, setups, facts, record } = subject;
  const [setup] = setups;
  const isNeeded = (probe: CaptureProbe) =>
    probe.standsInForRun ? !machine.runsScripts && wouldBeFed(probe, script) : !isStatedByUser(probe, script, record);
  const asked = setup ? input.probes.filter(isNeeded) : [];
  const results = await Promise.all(asked.map((probe) => tried(subject, input, probe)));
  const evidence = results.flatMap((result) => result.evidence);
  const anyIs = (coverage: Coverage) => results.some(({ settles }) => settles === coverage);
  const isSettled =
    isSettledByRuns(script, facts, input, record) ||
    anyIs("exercised") ||
    (setup !== undefined && (await isCleansed(machine, setup, input)));
  const isAssumed = evidence.some(stands) && !record.hadSource;
  if (isSettled && !isAssumed) return { evidence, coverage: "exercised" };
  return { evidence, coverage: anyIs("judged") ? "judged" : "open" };
}

/** Probes each of the streams that can come to a site. The least settled one gives its coverage. */
export async function probeSources(subject: ProbedSite): Promise<Judgement> {
  const results = await Promise.all(probesAt(subject.facts).map((input) => probeInput(subject, input)));
  const evidence = results.flatMap((result) => result.evidence);
  const least = (["open", "judged"] as const).find((coverage) =>
    results.some((result) => result.coverage === coverage),
  );
  if (!least || evidence.some(isCertain)) return { evidence, coverage: "exercised" };
  return { evidence, coverage: evidence.some(stands) ? "judged" : least };
}
