import type { Fixture } from "../../knowledge/fixtures/builtin.js";
import type { FedFixture } from "../../rules/evidence.js";
import { hasNul } from "../../util/bytes.js";
import { Trace } from "../tracing/trace.js";
import { Comparison } from "./comparison.js";
import { examineSubstitution } from "./examine/substitutions.js";
import type { Runner } from "./runner.js";
import { byWorthTracing } from "./traced-setups.js";

/** Examines what came to the substitutions in a run that did not end. Every shell is taken to get as far. */
export async function examineUnfinished(runner: Runner, fed: FedFixture, trace: Trace): Promise<void> {
  const stopped = { ...trace.observation, limit: "time" as const };
  const comparison = new Comparison(runner, fed, new Map(runner.script.setups.map((setup) => [setup, stopped])));
  for (const site of runner.sites)
    if (site.kind === "substitution" && trace.reached(site.id))
      await examineSubstitution(comparison, trace, site, new Set());
}

/** A script that hit a limit in every shell may have lost a NUL before that. One short run is spent on finding out. */
export async function giveUp(stalled: Comparison, rest: readonly Fixture[]): Promise<void> {
  const { runner, tookFixture } = stalled;
  stalled.conclude();
  runner.results.tookFixture ||= tookFixture;
  runner.results.isAbandoned = true;
  const [setup] = byWorthTracing(stalled.hung);
  const observation = setup && stalled.observations.get(setup);
  if (!setup || !observation || !runner.sites.some(({ kind }) => kind === "substitution")) return;
  const candidates = [stalled.fed.fixture, ...(tookFixture ? rest : [])];
  const fed = { ...stalled.fed, fixture: candidates.find(({ bytes }) => hasNul(bytes)) ?? stalled.fed.fixture };
  const isRecorded = fed.fixture === stalled.fed.fixture && observation.trace.size > 0;
  const oneSecond = Math.min(1, 1 / runner.machine.timeout);
  await examineUnfinished(
    runner,
    fed,
    isRecorded ? new Trace(setup, observation) : await runner.trace(setup, fed, runner.recordingCopy, oneSecond),
  );
}
