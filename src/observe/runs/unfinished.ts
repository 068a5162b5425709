import type { Fixture } from "../../knowledge/fixtures/builtin.js";
import type { FedFixture } from "../../rules/evidence.js";
import type { Observation } from "../../sandbox/run.js";
import { hasNul } from "../../util/bytes.js";
import { Trace } from "../tracing/trace.js";
import { Comparison } from "./comparison.js";
import { examineSubstitution } from "./examine/substitutions.js";
import { combined, type RunResults } from "./results.js";
import type { Runner } from "./runner.js";
import { byWorthTracing } from "./traced-setups.js";

/** What came to the substitutions in a run that did not end. Every shell is taken to get as far. */
export async function substitutionsBeforeLimit(
  runner: Runner,
  fed: FedFixture,
  trace: Trace,
  known: RunResults,
): Promise<RunResults> {
  const hung = new Map(runner.script.setups.map((other) => [other, { ...trace.observation, limit: "time" as const }]));
  const comparison = new Comparison(runner, fed, hung, known);
  const substitutions = runner.sites
    .filter((site) => site.kind === "substitution")
    .filter(({ id }) => trace.reached(id));
  const found = combined(
    ...(await Promise.all(substitutions.map((site) => examineSubstitution(comparison, trace, site, new Set())))),
  );
  return { ...found, evidence: found.evidence.map((piece) => ({ ...piece, warningSeen: undefined })) };
}

/** A script that hit a limit in every shell may have lost a NUL before that. One short run is spent on finding out. */
export async function lookBeforeLimit(
  stalled: Comparison,
  rest: readonly Fixture[],
  earlier: RunResults,
): Promise<RunResults> {
  const { runner, tookFixture } = stalled;
  const known = combined(earlier, stalled.results, { tookFixture, isAbandoned: true });
  const [setup] = byWorthTracing(stalled.hung);
  if (!setup || !runner.sites.some(({ kind }) => kind === "substitution")) return known;
  const candidates = [stalled.fed.fixture, ...(tookFixture ? rest : [])];
  const fed = { ...stalled.fed, fixture: candidates.find(({ bytes }) => hasNul(bytes)) ?? stalled.fed.fixture };
  const own =
    fed.fixture === stalled.fed.fixture || !tookFixture
      ? new Trace(setup, stalled.observations.get(setup) as Observation)
      : undefined;
  const trace =
    own && own.observation.trace.size > 0
      ? own
      : await runner.trace(setup, fed, runner.tapped, Math.min(1, 1 / runner.machine.timeout));
  return combined(known, await substitutionsBeforeLimit(runner, fed, trace, known));
}
