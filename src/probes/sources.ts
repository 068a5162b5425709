import path from "node:path";
import { triesAllBuiltIn, triesNuls } from "../fixtures/builtin.js";
import type { HolderFacts, Inflow } from "../flow/facts.js";
import { isOfStdin } from "../flow/stdin.js";
import type { Source } from "../flow/stream.js";
import { pipelineOf } from "../flow/stream.js";
import type { Feed } from "../options/settings.js";
import type { Machine } from "../plan/machine.js";
import type { Script } from "../plan/script.js";
import { mayFailAt } from "../plan/statements.js";
import type { Evidence } from "../rules/evidence.js";
import { isProved } from "../rules/grounds.js";
import { type Asked, probesAt } from "../rules/index.js";
import { whyTakesText } from "../rules/nul-byte/input.js";
import type { HolderProbe } from "../rules/probe.js";
import type { Lane } from "../shells/lane.js";
import { probeHolder } from "./holders.js";
import { isCleansed, isTelling, realOutputOf } from "./witnesses.js";

// The probes of one substitution or read, and how far they and the runs settle it.

/** What the runs have settled, by site id. */
export interface Settled {
  readonly reachers: ReadonlyMap<string, unknown>;
  readonly reachedOnGuess: ReadonlySet<string>;
  readonly exercised: ReadonlySet<string>;
  readonly sawNul: ReadonlySet<string>;
  readonly metNul: ReadonlySet<string>;
  readonly sawText: ReadonlySet<string>;
  readonly sawBytes: ReadonlySet<string>;
  readonly extensionsJudged: ReadonlySet<string>;
}

/** `exercised` is by bytes that are certain, or known to be text. `judged` rests on an assumed input. */
export type Coverage = "exercised" | "judged" | "open";

function isFed({ kind, name }: Source, feed: Feed | undefined): boolean {
  if (feed?.kind === "command") return path.posix.basename(feed.name) === name;
  if (feed?.kind !== "file")
    return feed?.kind === "stdin" ? kind === "stdin" : feed?.kind === "argument" && kind === "file";
  const pattern = name.replace(/[.+?^${}()|[\]\\]/g, "\\$&").replace(/\*+/g, ".*");
  return new RegExp(`^${pattern}$`).test(feed.path);
}

/** Whether the runs, or what the user says of the script, have answered a probe's question already. */
function isAnswered(
  { about, source, samples }: HolderProbe,
  facts: HolderFacts,
  { settings }: Script,
  settled: Settled,
): boolean {
  const { id } = facts.site;
  if (about === "mangling") return false;
  // The NUL that a run brought to `cat $1` came from stdin, and says nothing of the file.
  if (about === "nul" && settled.sawNul.has(id) && source.kind !== "file") return true;
  if (isFed(source, settings.feed) && (source.producer || settled.sawBytes.has(id))) return true;
  if (isProved(samples[0].grounds)) return about === "nul" && settled.sawText.has(id) && isTelling(facts);
  // Whoever chooses the fixtures has said what stdin can hold.
  if (source.kind === "stdin" && settled.sawBytes.has(id) && !triesAllBuiltIn(settings)) return true;
  if (about !== "nul" && about !== "unread") return false;
  if (settings.data === "text") return true;
  // A decoder that ran on the script's own data has shown what it gives.
  return (
    source.producer !== undefined &&
    !("path" in source.producer) &&
    settled.sawBytes.has(id) &&
    !isOfStdin({ source, filters: [] })
  );
}

/** A decoder of text that the script spells out always gives the same. */
const isOwnData = ({ input }: Source) =>
  input?.().every(({ source }) => source.kind === "text" && source.origins?.().length === 0) === true;

/** Whether the runs have brought the site the bytes whose loss would be an error, or no such bytes can come this way. */
export function isWitnessed(script: Script, facts: HolderFacts, inflow: Inflow, settled: Settled): boolean {
  const { site } = facts;
  const { settings } = script;
  if (inflow.isText || settled.metNul.has(site.id)) return true;
  if (!settled.exercised.has(site.id)) return false;
  if (isOwnData(inflow.source) && settled.sawBytes.has(site.id)) return true;
  const isGiven = isOfStdin(inflow) || isFed(inflow.source, settings.feed);
  const hasNuls = settings.data !== "text" && (triesNuls(settings) || !isGiven);
  const mindsNuls = hasNuls && mayFailAt(script, "nul-byte", site) && whyTakesText(facts) === undefined;
  return !mindsNuls && (!isGiven || settled.sawBytes.has(site.id));
}

export interface Judgement {
  readonly evidence: readonly Evidence[];
  readonly coverage: Coverage;
}

const isCertain = ({ origin }: Evidence) => origin.kind === "probe" && isProved(origin.grounds);

/** What the real producer writes outranks the shape that a table gives it. */
async function isRefuted(
  machine: Machine,
  lanes: readonly Lane[],
  { site }: HolderFacts,
  inflow: Inflow,
  probe: Asked<HolderProbe>,
): Promise<boolean> {
  const bytes = lanes[0] && (await realOutputOf(machine, lanes[0], inflow.source));
  const pipeline = pipelineOf(inflow, true);
  if (!bytes || pipeline === undefined) return false;
  const answer = await probeHolder(machine, lanes, site, {
    ...probe,
    pipeline,
    samples: [{ ...probe.samples[0], bytes }],
  });
  return answer?.evidence.length === 0;
}

async function probeInflow(
  machine: Machine,
  script: Script,
  lanes: readonly Lane[],
  facts: HolderFacts,
  inflow: Inflow & { readonly probes: readonly Asked<HolderProbe>[] },
  settled: Settled,
): Promise<Judgement> {
  const [lane] = lanes;
  const asked = lane ? inflow.probes.filter((probe) => !isAnswered(probe, facts, script, settled)) : [];
  const answers = await Promise.all(asked.map((probe) => probeHolder(machine, lanes, facts.site, probe)));
  const evidence = answers.flatMap((answer) => answer?.evidence ?? []);
  const certain = asked.find((probe, index) => probe.about === "nul" && answers[index]?.evidence.some(isCertain));
  if (certain && (await isRefuted(machine, lanes, facts, inflow, certain))) return { evidence: [], coverage: "open" };
  const ran = asked.flatMap(({ samples, source }, index) => {
    const answer = answers[index];
    return answer
      ? [
          {
            isSure: isProved(samples[0].grounds),
            isWhole: answer.metNul || (source.kind === "literal" && !source.hasBlanks),
          },
        ]
      : [];
  });
  const isSettled =
    isWitnessed(script, facts, inflow, settled) ||
    ran.some(({ isSure, isWhole }) => isSure && isWhole) ||
    (lane !== undefined && (await isCleansed(machine, lane, inflow)));
  const isAssumed = evidence.length > 0 && !settled.exercised.has(facts.site.id);
  if (isSettled && !isAssumed) return { evidence, coverage: "exercised" };
  return { evidence, coverage: ran.some(({ isSure }) => !isSure) ? "judged" : "open" };
}

export async function probeSource(
  machine: Machine,
  script: Script,
  lanes: readonly Lane[],
  facts: HolderFacts,
  settled: Settled,
): Promise<Judgement> {
  const results = await Promise.all(
    probesAt(facts).map((inflow) => probeInflow(machine, script, lanes, facts, inflow, settled)),
  );
  const evidence = results.flatMap((result) => result.evidence);
  const least = (["open", "judged"] as const).find((coverage) =>
    results.some((result) => result.coverage === coverage),
  );
  if (!least || evidence.some(isCertain)) return { evidence, coverage: "exercised" };
  return { evidence, coverage: evidence.length > 0 ? "judged" : least };
}
