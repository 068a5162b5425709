import type { Feed } from "../../config/settings.js";
import { factsAt } from "../../flow/facts.js";
import { type Fixture, isFirstOfItsKind } from "../../knowledge/fixtures/builtin.js";
import type { FedFixture } from "../../rules/evidence.js";
import type { Observation } from "../../sandbox/run.js";
import type { Script } from "../../scripts/plan/script.js";
import type { Site } from "../../scripts/syntax/sites.js";
import type { SourceFile } from "../../scripts/syntax/source-file.js";
import { textOf } from "../../scripts/syntax/tree.js";
import { LIMITS } from "../../util/limits.js";
import { memoized } from "../../util/memoized.js";
import type { Machine } from "../machine.js";
import type { Trace } from "../tracing/trace.js";
import { commandLogOf, fixturesStillNeeded, isWorthBlending } from "./blend.js";
import { type Budget, budgetOf, startsFor } from "./budget.js";
import { Comparison, compare } from "./comparison.js";
import { shellComplained } from "./effects.js";
import { examine } from "./examine/examine.js";
import { fittedFixtures } from "./fitting.js";
import { combined, liveSetups, type RunResults } from "./results.js";
import { Runner } from "./runner.js";
import {
  byWorthTracing,
  extraSetups,
  firstSubstitutes,
  isWorthTracing,
  substitutesAmong,
  tracedAmong,
} from "./traced-setups.js";
import { isUneventful, speaksForAll } from "./uneventful.js";
import { lookBeforeLimit, substitutionsBeforeLimit } from "./unfinished.js";

const USES_ARGUMENTS = /\$\{?!?[1-9@*#]|\b(getopts|BASH_ARGV|argv)\b|\bfor +\w+\s*(;|\n|do\b)/;

/** A function has arguments of its own, so the script's get in only at the top level. */
const usesArguments = memoized(({ syntax }: SourceFile) =>
  syntax.nodes.some(
    (at) =>
      !at.scope &&
      /^(Command|For|Case|TestCommand|ArithmeticCommand|ArithmeticFor|Redirect|HereString|HereDocBody)$/.test(
        at.node.type,
      ) &&
      USES_ARGUMENTS.test(textOf(at)),
  ),
);

/** Whether the next shell would only hit the same limit: it is no matter of the input, nor of code that this shell lacks. */
function endsAlikeEverywhere(observation: Observation, budget: Budget | undefined): boolean {
  const { limit, tookInput } = observation;
  return (
    limit === "early-stop" ||
    (limit !== undefined && !tookInput && (!!budget?.awaited || !shellComplained(observation)))
  );
}

function examineAlone(runner: Runner, fed: FedFixture, trace: Trace, earlier: RunResults): Promise<RunResults> {
  const { setup, observation } = trace;
  return examine(new Comparison(runner, fed, new Map([[setup, observation]]), earlier, [trace]), [setup], earlier);
}

/** Runs the fixtures by one feed. A script that does not take the first is not given the others. */
async function runFeed(
  runner: Runner,
  opening: FedFixture,
  others: readonly Fixture[],
  earlier: RunResults,
): Promise<RunResults> {
  const setups = liveSetups(runner.script, earlier);

  const starts = opening.isGuess ? undefined : startsFor(runner);
  // To read much code costs a shell as much as to start processes.
  const size = runner.program.files.reduce((sum, { text }) => sum + text.length, 0);
  if (starts && size > starts * LIMITS.bytesPerStart) return combined(earlier, { cutAfter: starts });
  const copies = firstSubstitutes(runner, setups);
  const [lead] = starts ? copies.keys() : [];
  const budget = starts === undefined ? undefined : budgetOf(runner, starts);
  const early = lead && (await runner.trace(lead, opening, runner.tapped, 1, budget));
  const isCut = early?.observation.limit === "starts";
  if (isCut && !early.observation.tookInput)
    return combined(earlier, await substitutionsBeforeLimit(runner, opening, early, earlier), {
      cutAfter: starts ?? 0,
    });
  if (early && endsAlikeEverywhere(early.observation, budget))
    return lookBeforeLimit(new Comparison(runner, opening, new Map([[lead, early.observation]]), earlier), [], earlier);
  if (early && setups.length > 1 && speaksForAll(runner, early)) return examineAlone(runner, opening, early, earlier);
  const first = await compare(runner, opening, earlier, copies, true, isCut ? undefined : early);
  if (first.finished.length === 0) return lookBeforeLimit(first, others, earlier);
  const extra = await extraSetups(first);
  let results = await examine(first, tracedAmong(runner, first.finished, extra), earlier);
  if (!first.tookFixture) return results;
  const captures = runner.sites.filter((site) => site.kind !== "write").filter(({ id }) => results.reachers.has(id));
  const takers = captures
    .map((site) => factsAt(runner.program, site))
    .filter(({ inputs }) => inputs.some(({ source }) => source.kind === "stdin"));
  // The answer to a prompt is lines of text, and the first fixture was that.
  const isText = takers.length > 0 && takers.every(({ isPrompt }) => isPrompt);
  const isTyped = opening.feed.kind === "stdin" && !runner.script.settings.feed && isText;
  const rest = isTyped ? others.filter(({ isBuiltIn }) => !isBuiltIn) : others;
  const log =
    !results.heldFixture && isWorthBlending([opening.fixture, ...rest])
      ? commandLogOf(runner, first.finished)
      : undefined;
  const usual = log && (await runner.trace(log.setup, opening, log.copy));
  const traces = await first.traces(tracedAmong(runner, first.finished, extra));
  const needed = log && usual ? await fixturesStillNeeded(runner, log, opening, [usual, ...traces], rest) : rest;
  for (const fixture of needed) {
    if (runner.mustSpare({ ...opening, fixture })) {
      results = combined(results, { isOverBudget: true });
      continue;
    }
    const live = liveSetups(runner.script, results);
    if (live.length === 0) break;
    const isTraced = isWorthTracing(runner, fixture);
    const substitutes = substitutesAmong(runner, isTraced ? live : [], extra);
    const comparison = await compare(runner, { ...opening, fixture }, results, substitutes);
    results = await examine(comparison, tracedAmong(runner, isTraced ? comparison.finished : [], extra), results);
  }
  return { ...results, tookFixture: true };
}

/** Runs the fixtures that are made to get past an offset, headers, a length or a decoder. */
async function runFitted(runner: Runner, feed: Feed, earlier: RunResults): Promise<RunResults> {
  let results = earlier;
  for (const fixture of earlier.cutAfter ? [] : fittedFixtures(runner, earlier)) {
    const [fed, live] = [{ feed, fixture, isGuess: false }, liveSetups(runner.script, results)];
    if (live.length === 0 || runner.mustSpare(fed)) break;
    const comparison = await compare(runner, fed, results, substitutesAmong(runner, live, []));
    const examined = await examine(comparison, tracedAmong(runner, comparison.finished, []), results);
    results = combined(examined, { tookFixture: comparison.tookFixture });
  }
  return results;
}

/** A guess gets its runs only if it brings something to a site that shells could disagree on. */
async function runGuess(
  runner: Runner,
  guess: FedFixture,
  rest: readonly Fixture[],
  earlier: RunResults,
): Promise<RunResults> {
  const { sites } = runner;
  const setups = byWorthTracing(liveSetups(runner.script, earlier));
  const setup = setups.find(({ shell }) => shell.kind?.name === "bash") ?? setups[0];
  if (!setup) return earlier;

  const log = commandLogOf(runner, setups);
  const starts = startsFor(runner);
  const trace = await runner.trace(
    setup,
    guess,
    log?.copy,
    1,
    starts === undefined ? undefined : { starts, awaited: undefined },
  );
  const { tookInput, limit } = trace.observation;
  if (limit === "starts" && !tookInput)
    return combined(earlier, await substitutionsBeforeLimit(runner, guess, trace, earlier), { cutAfter: starts ?? 0 });
  // That a script hangs on an argument which it does not read is no fault of its own.
  if (limit && !tookInput) return earlier;
  const isQuiet = !limit && sites.every((site) => isUneventful(trace, site));
  if (tookInput && (!isQuiet || !log || earlier.heldFixture)) return runFeed(runner, guess, rest, earlier);
  if (tookInput && log) {
    const missesSites = sites.some(({ id, kind }) => kind !== "write" && !trace.reached(id));
    const second = setups.filter((other) => other !== setup).slice(0, missesSites ? 1 : 0);
    const others = await Promise.all(second.map((other) => runner.trace(other, guess)));
    if ((await fixturesStillNeeded(runner, log, guess, [trace, ...others], rest)).length > 0)
      return runFeed(runner, guess, rest, earlier);
  }
  return { ...(await examineAlone(runner, guess, trace, earlier)), tookFixture: tookInput };
}

/** Runs the whole script on each fixture: by its own feed, or on stdin and then, as a guess, as `$1`. */
export async function runScript(machine: Machine, script: Script): Promise<RunResults> {
  const { feed, args, fixtures } = script.settings;
  const [fixture, ...rest] = fixtures;
  if (!fixture || script.isUnmarked || script.program.main.extract) return combined();
  const runner = new Runner(machine, script);
  const opening: FedFixture = { feed: feed ?? { kind: "stdin" }, fixture, isGuess: false };
  const results = await runFitted(runner, opening.feed, await runFeed(runner, opening, rest, combined()));
  const mayGuess = !feed && args.length === 0 && script.program.files.some(usesArguments);
  // The fixture can only come to a site whose source is a file, stdin behind an argument, or a command that no table knows.
  const canBeFed = (site: Site) =>
    site.kind !== "write" &&
    factsAt(script.program, site).inputs.some(
      ({ source, isText }) => !isText && (source.kind === "file" || !results.exercised.has(site.id)),
    );
  if (results.tookFixture || results.cutAfter || !mayGuess || !runner.sites.some(canBeFed)) return results;
  if (runner.cost > 0.5) return { ...results, isOverBudget: true };
  // A guess gives notices, and one fixture of each kind is enough for those.
  const others = machine.exhaustive ? rest : rest.filter(isFirstOfItsKind);
  const guessed = await runGuess(runner, { feed: { kind: "argument" }, fixture, isGuess: true }, others, results);
  return {
    ...guessed,
    reachedOnGuess: new Set([...guessed.reachers.keys()].filter((id) => !results.reachers.has(id))),
  };
}
