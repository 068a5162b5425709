import type { Feed } from "../../config/settings.js";
import { factsAt } from "../../flow/facts.js";
import { type Fixture, isFirstOfItsKind } from "../../knowledge/fixtures/builtin.js";
import type { FedFixture } from "../../rules/evidence.js";
import type { Observation } from "../../sandbox/run.js";
import type { ShellSetup } from "../../sandbox/shells/setup.js";
import type { Script } from "../../scripts/plan/script.js";
import type { Site } from "../../scripts/syntax/sites.js";
import { LIMITS } from "../../util/limits.js";
import { unique } from "../../util/lists.js";
import type { Machine } from "../machine.js";
import type { Trace } from "../tracing/trace.js";
import { budgetOf, capturesNothing, startsFor, timeShareOf } from "./budget.js";
import { Comparison, compare, compareFirst } from "./comparison.js";
import { partition, shellComplained } from "./effects.js";
import { examine } from "./examine/examine.js";
import { fittedFixtures } from "./fitting.js";
import { isWorthGuessing } from "./guess.js";
import { RunResults } from "./results.js";
import { type RunBudget, Runner } from "./runner.js";
import { byWorthTracing, tracedAmong } from "./traced-setups.js";
import { onlyPassesOn, speaksForAll } from "./uneventful.js";
import { examineUnfinished, giveUp } from "./unfinished.js";

/** Whether the next shell would only hit the same limit: the cause is neither the input, nor code that this shell lacks. */
function endsAlikeEverywhere(observation: Observation, budget: RunBudget): boolean {
  const { limit, tookInput } = observation;
  return (
    limit === "early-stop" || (limit !== undefined && !tookInput && (!!budget.awaited || !shellComplained(observation)))
  );
}

/**
 * A script that may take no input first gets one recorded run, within a budget. Returns `done` if that settles the
 * feed, and otherwise the run, unless it was cut short.
 */
async function scout(runner: Runner, fed: FedFixture): Promise<Trace | "done" | undefined> {
  const { machine, results, program } = runner;
  const starts = startsFor(runner);
  const [setup] = byWorthTracing(runner.liveSetups.filter((one) => runner.isCommon(one)));
  if (!setup || starts === undefined) return undefined;
  // Reading much code costs a shell as much as starting processes does.
  if (program.files.reduce((sum, { text }) => sum + text.length, 0) > starts * LIMITS.bytesPerStart) {
    results.cutAfter = `${starts} processes`;
    return "done";
  }
  const budget = fed.isGuess ? { starts, awaited: undefined } : budgetOf(runner, starts);
  const share = timeShareOf(starts);
  results.timeShare = share;
  const trace = await runner.trace(setup, fed, runner.recordingCopy, 1, budget);
  const { limit, tookInput } = trace.observation;
  const mayHoldInput = tookInput && !capturesNothing(runner);
  results.timeShare = mayHoldInput ? 1 : Math.min(1, LIMITS.laterRunFactor * share);
  results.laterStarts = tookInput ? undefined : LIMITS.laterRunFactor * starts;
  if (limit === "starts" || (limit === "time" && share < 1)) {
    // A menu asks again and again once its input has ended, and more time would show nothing new.
    if (mayHoldInput && !onlyPrompts(runner, fed, ({ id }) => trace.reached(id))) return undefined;
    results.cutAfter = limit === "starts" ? `${starts} processes` : `${+(machine.timeout * share).toFixed(2)} s`;
    await examineUnfinished(runner, fed, trace);
  } else if (fed.isGuess && !tookInput) {
    // That a script hangs on an argument which it does not read is no fault of its own.
    if (!limit) await examine(Comparison.of(runner, fed, trace), [setup]);
  } else if (endsAlikeEverywhere(trace.observation, budget)) await giveUp(Comparison.of(runner, fed, trace), []);
  else if (speaksForAll(runner, trace)) await examine(Comparison.of(runner, fed, trace), [setup]);
  else return trace;
  return "done";
}

/** Whether all that the script has read of stdin so far was the answer to a prompt, which is lines of text. */
function onlyPrompts(
  { sites, program, script }: Runner,
  { feed }: FedFixture,
  wasReached: (site: Site) => boolean,
): boolean {
  const readers = sites
    .filter((site) => site.kind !== "write")
    .filter(wasReached)
    .map((site) => factsAt(program, site))
    .filter(({ inputs }) => inputs.some(({ source }) => source.kind === "stdin"));
  return (
    feed.kind === "stdin" && !script.settings.feed && readers.length > 0 && readers.every(({ isPrompt }) => isPrompt)
  );
}

/** The shells that take another way through the script, and so are traced too. */
async function extraSetups(comparison: Comparison): Promise<ShellSetup[]> {
  const { sites, asksWhichShell, machine } = comparison.runner;
  const [first, ...others] = byWorthTracing(comparison.finished);
  const [usual] = await comparison.traces(first ? [first] : []);
  const unseen = sites.filter(({ id, kind }) => kind !== "write" && !usual?.reached(id));
  const leaders = partition(comparison.observations).flatMap((group) => byWorthTracing(group).slice(0, 1));
  const asked = others.filter(
    (setup, index) => index === 0 || leaders.includes(setup) || asksWhichShell || machine.exhaustive,
  );
  const traces = await comparison.traces(unseen.length > 0 ? asked : []);
  const reachers = unseen.flatMap(({ id }) => traces.find((trace) => trace.reached(id))?.setup ?? []);
  return unique([...reachers, ...others.slice(0, asksWhichShell || leaders.length > 1 ? 1 : 0)]);
}

async function runFixture(runner: Runner, fed: FedFixture, extra: readonly ShellSetup[]): Promise<void> {
  if (runner.liveSetups.length === 0) return;
  if (runner.mustSpare(fed)) {
    runner.results.isOverBudget = true;
    return;
  }
  const traced = (setups: readonly ShellSetup[]) => tracedAmong(runner, setups, extra);
  const comparison = await compare(runner, fed, traced(runner.liveSetups));
  await examine(comparison, traced(comparison.finished));
}

/** Runs the fixtures by one feed. A script that does not take the first is not given the others. */
async function runFeed(
  runner: Runner,
  feed: Feed,
  [fixture, ...others]: readonly Fixture[],
  isGuess: boolean,
): Promise<void> {
  if (!fixture) return;
  const fed = { feed, fixture, isGuess };
  const scouted = await scout(runner, fed);
  if (scouted === "done") return;
  const first = await compareFirst(runner, fed, scouted);
  if (first.finished.length === 0) return giveUp(first, others);
  const extra = await extraSetups(first);
  await examine(first, tracedAmong(runner, first.finished, extra));
  if (!first.tookFixture) return;
  const isAnswers = onlyPrompts(runner, fed, (site) => runner.results.sites.at(site).wasReached);
  const rest = isAnswers ? others.filter(({ isBuiltIn }) => !isBuiltIn) : others;
  for (const next of onlyPassesOn(runner) ? rest.slice(0, 1) : rest)
    await runFixture(runner, { ...fed, fixture: next }, extra);
}

/** Runs the whole script on each fixture: by its own feed, or on stdin and then, as a guess, as `$1`. */
export async function runScript(
  machine: Machine,
  script: Script,
  findChildren: () => readonly Script[],
): Promise<RunResults> {
  const results = new RunResults();
  if (!machine.runsScripts || script.isUnmarked || script.program.main.extract) return results;
  const runner = new Runner(machine, script, results, findChildren);
  const { feed = { kind: "stdin" }, fixtures } = script.settings;
  await runFeed(runner, feed, fixtures, false);
  if (results.cutAfter) return results;
  for (const fixture of fittedFixtures(runner)) await runFixture(runner, { feed, fixture, isGuess: false }, []);
  if (!isWorthGuessing(runner)) return results;
  // A guess gives notices, and one fixture of each kind is enough for those.
  if (runner.cost > 0.5) results.isOverBudget = true;
  else
    await runFeed(
      runner,
      { kind: "argument" },
      machine.exhaustive ? fixtures : fixtures.filter(isFirstOfItsKind),
      true,
    );
  return results;
}
