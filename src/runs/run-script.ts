import { isAscii } from "node:buffer";
import { hasNul } from "../bytes/bytes.js";
import type { Fixture } from "../fixtures/builtin.js";
import { probesAt } from "../flow/flows.js";
import type { Machine } from "../plan/machine.js";
import type { Script } from "../plan/plan.js";
import type { FedFixture } from "../rules/evidence.js";
import { type Site, usesExtension } from "../syntax/sites.js";
import type { Trace } from "../tracing/trace.js";
import { commandLogOf, fixturesStillNeeded, isWorthBlending } from "./blend.js";
import { Comparison, compare } from "./comparison.js";
import { examine } from "./examine/examine.js";
import { examineSubstitution } from "./examine/substitutions.js";
import { combined, liveLanes, type RunResults } from "./results.js";
import { Runner } from "./runner.js";
import { byWorthTracing, extraLanes, substitutesAmong, tracedAmong } from "./traced-lanes.js";

const USES_ARGUMENTS = /\$\{?[1-9@*#]|\bgetopts\b|\bfor +\w+\s*(;|\n|do\b)/;

/** Whether nothing came to the site that shells could disagree on. */
function isUneventful(trace: Trace, site: Site): boolean {
  const isPlain = ({ bytes }: { bytes: Buffer }) => isAscii(bytes) && !hasNul(bytes);
  return (
    !trace.reached(site.id) ||
    (site.kind === "substitution" && !usesExtension(site) && trace.passages(site.id).every(isPlain))
  );
}

/** A script that hit a limit in every shell may have lost a NUL before that. One short run is spent on finding out. */
async function lookBeforeLimit(
  stalled: Comparison,
  rest: readonly Fixture[],
  earlier: RunResults,
): Promise<RunResults> {
  const { runner, tookFixture } = stalled;
  const known = combined(earlier, stalled.results, { tookFixture, isAbandoned: true });
  const [lane] = byWorthTracing(stalled.hung);
  const substitutions = runner.program.sites.filter((site) => site.kind === "substitution");
  if (!lane || substitutions.length === 0) return known;
  const candidates = [stalled.fed.fixture, ...(tookFixture ? rest : [])];
  const fed = { ...stalled.fed, fixture: candidates.find(({ bytes }) => hasNul(bytes)) ?? stalled.fed.fixture };
  const trace = await runner.trace(lane, fed, runner.tapped, Math.min(1, 1 / runner.machine.timeout));
  const hung = new Map(runner.script.lanes.map((other) => [other, { ...trace.observation, limit: "time" as const }]));
  const comparison = new Comparison(runner, fed, hung, known);
  const found = combined(
    ...(await Promise.all(substitutions.map((site) => examineSubstitution(comparison, trace, site, new Set())))),
  );
  return combined(known, { ...found, evidence: found.evidence.map((piece) => ({ ...piece, warningSeen: undefined })) });
}

/** Runs the fixtures by one feed. A script that does not take the first is not given the others. */
async function runFeed(
  runner: Runner,
  opening: FedFixture,
  others: readonly Fixture[],
  earlier: RunResults,
): Promise<RunResults> {
  const lanes = liveLanes(runner.script, earlier);
  const log = isWorthBlending([opening.fixture, ...others]) ? commandLogOf(runner, lanes) : undefined;
  // The first fixture needs most traces. At least two lanes are left to run the script as it is.
  const copies = new Map(
    lanes.length < 4 ? [] : [...substitutesAmong(runner, lanes, []), ...(log ? [[log.lane, log.copy] as const] : [])],
  );
  let first = await compare(runner, opening, earlier, copies, true);
  if (first.finished.length === 0) return lookBeforeLimit(first, others, earlier);
  if (log && first.tookFixture && !copies.has(log.lane)) {
    const trace = await runner.trace(log.lane, opening, log.copy);
    if (!trace.observation.limit) first = new Comparison(runner, opening, first.observations, earlier, [trace]);
  }
  const extra = await extraLanes(first);
  let results = await examine(first, tracedAmong(runner, first.finished, extra), earlier);
  if (!first.tookFixture) return results;
  const holders = runner.program.sites
    .filter((site) => site.kind !== "write")
    .filter(({ id }) => results.reachers.has(id));
  const takers = holders
    .map((site) => probesAt(runner.program, site))
    .filter(({ streams }) => streams.some(({ source }) => source.kind === "stdin"));
  // The answer to a prompt is typed text, and the first fixture was that.
  const isTyped =
    opening.feed.kind === "stdin" &&
    !runner.script.settings.feed &&
    takers.length > 0 &&
    takers.every(({ isPrompt }) => isPrompt);
  const rest = isTyped ? others.filter(({ isBuiltIn }) => !isBuiltIn) : others;
  const [usual] = await first.traces(log ? [log.lane] : []);
  const traces = await first.traces(tracedAmong(runner, first.finished, extra));
  const needed =
    log && usual && !results.heldFixture
      ? await fixturesStillNeeded(runner, log, opening, [usual, ...traces], rest)
      : rest;
  for (const fixture of needed) {
    const live = liveLanes(runner.script, results);
    if (live.length === 0) break;
    const comparison = await compare(runner, { ...opening, fixture }, results, substitutesAmong(runner, live, extra));
    results = await examine(comparison, tracedAmong(runner, comparison.finished, extra), results);
  }
  return { ...results, tookFixture: true };
}

/** A guess gets its runs only if it brings something to a site that shells could disagree on. */
async function runGuess(
  runner: Runner,
  guess: FedFixture,
  rest: readonly Fixture[],
  earlier: RunResults,
): Promise<RunResults> {
  const { sites } = runner.program;
  const lanes = byWorthTracing(liveLanes(runner.script, earlier));
  const lane = lanes.find(({ shell }) => shell.kind?.name === "bash") ?? lanes[0];
  if (!lane) return earlier;
  if (runner.asksWhichShell) return runFeed(runner, guess, rest, earlier);
  const log = commandLogOf(runner, lanes);
  const trace = await runner.trace(lane, guess, log?.copy);
  const { tookInput, limit } = trace.observation;
  const isQuiet = !limit && sites.every((site) => isUneventful(trace, site));
  if (!isQuiet || (tookInput && (!log || earlier.heldFixture))) return runFeed(runner, guess, rest, earlier);
  if (tookInput && log) {
    const missesSites = sites.some(({ id, kind }) => kind !== "write" && !trace.reached(id));
    const second = lanes.filter((other) => other !== lane).slice(0, missesSites ? 1 : 0);
    const others = await Promise.all(second.map((other) => runner.trace(other, guess)));
    if ((await fixturesStillNeeded(runner, log, guess, [trace, ...others], rest)).length > 0)
      return runFeed(runner, guess, rest, earlier);
  }
  const comparison = new Comparison(runner, guess, new Map([[lane, trace.observation]]), earlier, [trace]);
  return { ...(await examine(comparison, [lane], earlier)), tookFixture: tookInput };
}

/** Runs the whole script on each fixture: by its own feed, or on stdin and then, as a guess, as `$1`. */
export async function runScript(machine: Machine, script: Script): Promise<RunResults> {
  const { feed, args, fixtures } = script.settings;
  const [fixture, ...rest] = fixtures;
  if (!fixture || script.isUnmarked || script.program.main.extract) return combined();
  const runner = new Runner(machine, script);
  const results = await runFeed(runner, { feed: feed ?? { kind: "stdin" }, fixture, isGuess: false }, rest, combined());
  const mayGuess = !feed && args.length === 0 && script.program.files.some(({ text }) => USES_ARGUMENTS.test(text));
  if (results.tookFixture || !mayGuess) return results;
  const guessed = await runGuess(runner, { feed: { kind: "argument" }, fixture, isGuess: true }, rest, results);
  return {
    ...guessed,
    reachedOnGuess: new Set([...guessed.reachers.keys()].filter((id) => !results.reachers.has(id))),
  };
}
