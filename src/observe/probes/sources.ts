import path from "node:path";
import type { Feed } from "../../config/settings.js";
import type { CaptureFacts, SiteInput } from "../../flow/facts.js";
import { isOfStdin } from "../../flow/stdin.js";
import type { Source } from "../../flow/stream.js";
import { pipelineOf } from "../../flow/stream.js";
import { triesAllBuiltIn, triesNuls } from "../../knowledge/fixtures/builtin.js";
import type { Evidence } from "../../rules/evidence.js";
import { isProved } from "../../rules/grounds.js";
import { type Asked, probesAt } from "../../rules/index.js";
import { whyTakesText } from "../../rules/nul-byte/input.js";
import type { CaptureProbe } from "../../rules/probe.js";
import type { ShellSetup } from "../../sandbox/shells/setup.js";
import type { Script } from "../../scripts/plan/script.js";
import { mayFailAt } from "../../scripts/plan/statements.js";
import type { Machine } from "../machine.js";
import { probeCapture } from "./captures.js";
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
  { about, source, samples }: CaptureProbe,
  facts: CaptureFacts,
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
export function isWitnessed(script: Script, facts: CaptureFacts, input: SiteInput, settled: Settled): boolean {
  const { site } = facts;
  const { settings } = script;
  if (input.isText || settled.metNul.has(site.id)) return true;
  if (!settled.exercised.has(site.id)) return false;
  if (isOwnData(input.source) && settled.sawBytes.has(site.id)) return true;
  const isGiven = isOfStdin(input) || isFed(input.source, settings.feed);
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
  setups: readonly ShellSetup[],
  { site }: CaptureFacts,
  input: SiteInput,
  probe: Asked<CaptureProbe>,
): Promise<boolean> {
  const bytes = setups[0] && (await realOutputOf(machine, setups[0], input.source));
  const pipeline = pipelineOf(input, true);
  if (!bytes || pipeline === undefined) return false;
  const answer = await probeCapture(machine, setups, site, {
    ...probe,
    pipeline,
    samples: [{ ...probe.samples[0], bytes }],
  });
  return answer?.evidence.length === 0;
}

async function probeInput(
  machine: Machine,
  script: Script,
  setups: readonly ShellSetup[],
  facts: CaptureFacts,
  input: SiteInput & { readonly probes: readonly Asked<CaptureProbe>[] },
  settled: Settled,
): Promise<Judgement> {
  const [setup] = setups;
  const asked = setup ? input.probes.filter((probe) => !isAnswered(probe, facts, script, settled)) : [];
  const answers = await Promise.all(asked.map((probe) => probeCapture(machine, setups, facts.site, probe)));
  const evidence = answers.flatMap((answer) => answer?.evidence ?? []);
  const certain = asked.find((probe, index) => probe.about === "nul" && answers[index]?.evidence.some(isCertain));
  if (certain && (await isRefuted(machine, setups, facts, input, certain))) return { evidence: [], coverage: "open" };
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
    isWitnessed(script, facts, input, settled) ||
    ran.some(({ isSure, isWhole }) => isSure && isWhole) ||
    (setup !== undefined && (await isCleansed(machine, setup, input)));
  const isAssumed = evidence.length > 0 && !settled.exercised.has(facts.site.id);
  if (isSettled && !isAssumed) return { evidence, coverage: "exercised" };
  return { evidence, coverage: ran.some(({ isSure }) => !isSure) ? "judged" : "open" };
}

export async function probeSource(
  machine: Machine,
  script: Script,
  setups: readonly ShellSetup[],
  facts: CaptureFacts,
  settled: Settled,
): Promise<Judgement> {
  const results = await Promise.all(
    probesAt(facts).map((input) => probeInput(machine, script, setups, facts, input, settled)),
  );
  const evidence = results.flatMap((result) => result.evidence);
  const least = (["open", "judged"] as const).find((coverage) =>
    results.some((result) => result.coverage === coverage),
  );
  if (!least || evidence.some(isCertain)) return { evidence, coverage: "exercised" };
  return { evidence, coverage: evidence.length > 0 ? "judged" : least };
}
