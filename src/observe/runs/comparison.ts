import { isUtf8 } from "node:buffer";
import type { Delivery, Evidence, FedFixture } from "../../rules/evidence.js";
import type { Observation } from "../../sandbox/run.js";
import type { ShellSetup } from "../../sandbox/shells/setup.js";
import { isKeptFromSomeShells } from "../../scripts/syntax/guards.js";
import type { Site } from "../../scripts/syntax/sites.js";
import { EMPTY, toBytes } from "../../util/bytes.js";
import { keptIn } from "../../util/memoized.js";
import type { FedSite } from "../changes.js";
import type { Trace } from "../tracing/trace.js";
import { among, effectOf, type Observations, partition } from "./effects.js";
import type { Runner } from "./runner.js";
import { byWorthTracing, recordedInPlace } from "./traced-setups.js";

/** A script that hits a limit in this many shells is not made to wait in all the others. */
const FIRST_SETUPS = 2;
const TOO_SLOW = "the copy that records its sites hit a limit";
const UNPARSABLE = "every shell reports a syntax error in it";
const UNFAITHFUL = "the copy that records its sites did not end as the script itself did";

/** The runs of one script on one fixture, in several shells. Traces are made as they are asked for. */
export class Comparison {
  readonly #traces = new Map<ShellSetup, Promise<Trace | undefined>>();
  readonly #made: Trace[] = [];
  readonly origin: Delivery;
  readonly tookFixture: boolean;
  /** The shells whose run ended by itself. */
  readonly finished: readonly ShellSetup[];
  readonly hung: readonly ShellSetup[];
  /** What these runs have shown. */
  readonly evidence: Evidence[] = [];

  constructor(
    readonly runner: Runner,
    readonly fed: FedFixture,
    readonly observations: Observations,
    traces: readonly Trace[] = [],
  ) {
    this.finished = [...observations].filter(([, { limit }]) => !limit).map(([setup]) => setup);
    this.hung = [...observations.keys()].filter((setup) => !this.finished.includes(setup));
    this.tookFixture = [...observations.values()].some(({ tookInput }) => tookInput);
    this.origin = { kind: "run", fed, tookFixture: this.tookFixture };
    this.#made.push(...traces);
    for (const trace of traces) this.#traces.set(trace.setup, Promise.resolve(trace));
  }

  /** A comparison of one recorded run with no other. */
  static of(runner: Runner, fed: FedFixture, trace: Trace): Comparison {
    return new Comparison(
      runner,
      fed,
      new Map([[trace.setup, trace.observation]]),
      trace.observation.limit ? [] : [trace],
    );
  }

  add(...evidence: readonly Evidence[]): void {
    const { sites, differences } = this.runner.results;
    for (const piece of evidence) {
      this.evidence.push(piece);
      if (piece.kind === "diverged") differences.push(piece);
      else sites.open(piece.site).evidence.push(piece);
    }
  }

  subjectAt<Of extends Site>(site: Of): FedSite<Of> {
    const { machine, script, program } = this.runner;
    return {
      machine,
      program,
      setups: script.setups,
      site,
      origin: this.origin,
      fixture: this.tookFixture ? this.fed.fixture.bytes : EMPTY,
    };
  }

  /** Whether any two of these shells left different output, files or status. */
  differs(setups: readonly ShellSetup[] = [...this.observations.keys()]): boolean {
    const effects = [...among(this.observations, setups).values()].map((observation) => effectOf(observation));
    return new Set(effects).size > 1;
  }

  async traces(setups: readonly ShellSetup[] = this.finished): Promise<Trace[]> {
    const traces = await Promise.all(
      setups.filter((setup) => this.finished.includes(setup)).map((setup) => this.#trace(setup)),
    );
    return traces.filter((trace) => trace !== undefined);
  }

  /** The shells that were not run. They are taken to get to a site, unless the script keeps some shells from it. */
  unrun(site: Site): ShellSetup[] {
    const { program, liveSetups } = this.runner;
    const setups = liveSetups.filter((setup) => !this.observations.has(setup));
    return setups.length === 0 || isKeptFromSomeShells(program, site) ? [] : setups;
  }

  /** The shells that get to a site. One that hung cannot be asked, and is taken to. */
  async reachers(site: Site): Promise<ShellSetup[]> {
    const { reachedIn } = this.runner.results.sites.at(site);
    const isKnown = (setup: ShellSetup) =>
      reachedIn.has(setup) || this.#made.some((trace) => trace.setup === setup && trace.reached(site.id));
    await this.traces(this.finished.filter((setup) => !isKnown(setup)));
    const assumed = [...this.hung, ...this.unrun(site)];
    return this.runner.script.setups.filter((setup) => isKnown(setup) || assumed.includes(setup));
  }

  /** Adds to the script's results how its runs ended, and which sites their traces got to. */
  conclude(): void {
    const { program, sites, results } = this.runner;
    const isRefused = ({ succeeded, stderr }: Observation) =>
      !succeeded && /: (syntax|parse) error/i.test(stderr.toString());
    if (program.main.syntax.errorAt !== undefined && [...this.observations.values()].every(isRefused))
      results.doubts.add(UNPARSABLE);
    for (const { shell } of this.observations.keys()) results.shells.add(shell.name);
    if (this.tookFixture && this.hung.length === 0) {
      const succeeds = [...this.observations.values()].some(({ succeeded }) => succeeded);
      (succeeds ? results.succeededOn : results.failedOn).push(this.fed.fixture.name);
    }
    for (const [setup, { limit }] of this.observations)
      if (limit) results.stopped.set(setup, { limit, timeShare: results.timeShare });
    for (const { setup, observation, sourced } of this.#made) {
      for (const name of sourced) results.sourced.add(name);
      if (observation.limit) results.doubts.add(TOO_SLOW);
      else if (observation.succeeded !== this.observations.get(setup)?.succeeded) results.doubts.add(UNFAITHFUL);
    }
    for (const site of sites) {
      const reached = this.#made.filter((trace) => trace.reached(site.id));
      if (reached.length === 0) continue;
      const record = results.sites.open(site);
      for (const { setup } of reached) record.reachedIn.add(setup);
      record.isReachedUnguessed ||= !this.fed.isGuess;
      // Where the shells differ, one that did not get here may only have been stopped by another fault.
      record.isKeptFromSomeShells ||= reached.length < this.#made.length && !this.differs();
    }
  }

  #trace(setup: ShellSetup): Promise<Trace | undefined> {
    const make = async () => {
      const { runner } = this;
      if (runner.results.doubts.has(TOO_SLOW) || this.#made.some(({ observation }) => observation.limit))
        return undefined;
      const trace = await runner.trace(setup, this.fed, runner.recordingCopy);
      this.#made.push(trace);
      return trace;
    };
    return keptIn(this.#traces, setup, make);
  }
}

/** In the `recorded` shells the recording copy runs in place of the script. */
function runEach(
  runner: Runner,
  fed: FedFixture,
  setups: readonly ShellSetup[],
  recorded: readonly ShellSetup[],
): Promise<Trace[]> {
  return Promise.all(
    setups.map((setup) => runner.trace(setup, fed, recorded.includes(setup) ? runner.recordingCopy : undefined, 1)),
  );
}

/** A recorded run counts as the script's own only if all the shells agree. If they do not, the script itself is run there too. */
async function comparisonOf(
  runner: Runner,
  fed: FedFixture,
  runs: readonly Trace[],
  recorded: readonly ShellSetup[],
): Promise<Comparison> {
  const inOrder = runner.script.setups.flatMap((setup) => runs.filter((run) => run.setup === setup));
  const seen = new Map(inOrder.map(({ setup, observation }) => [setup, observation]));
  const traces = inOrder.filter(({ setup }) => recorded.includes(setup));
  const doubted = partition(seen).length > 1 ? traces.map(({ setup }) => setup) : [];
  const observations = new Map([...seen, ...(await runner.runAll(doubted, fed))]);
  return new Comparison(
    runner,
    fed,
    observations,
    traces.filter(({ observation }) => !observation.limit),
  );
}

/** A guess gives only notices, and a script that is over its budget has no time for more than the common shells. */
function setupsFor(runner: Runner, { isGuess, fixture }: FedFixture): ShellSetup[] {
  const isCommonEnough = isGuess || (runner.isOverBudget && fixture.isBuiltIn);
  return runner.liveSetups.filter((setup) => !isCommonEnough || runner.isCommon(setup));
}

/** Runs one fixture in the script's shells. `traced` are those in which its sites will be looked at. */
export async function compare(runner: Runner, fed: FedFixture, traced: readonly ShellSetup[]): Promise<Comparison> {
  const setups = setupsFor(runner, fed);
  const recorded = recordedInPlace(runner, setups, traced);
  return comparisonOf(runner, fed, await runEach(runner, fed, setups, recorded), recorded);
}

/**
 * Runs the first fixture, when it is not yet known whether the script ends, or takes its input. If it does not take it,
 * the rare shells could only show a notice, and are left to the probes. `made` is a recorded run that is there already.
 */
export async function compareFirst(runner: Runner, fed: FedFixture, made: Trace | undefined): Promise<Comparison> {
  const common = byWorthTracing(runner.liveSetups.filter((setup) => runner.isCommon(setup)));
  const leading = common.slice(0, FIRST_SETUPS);
  const recorded = recordedInPlace(runner, common, leading);
  const first = [
    ...(made ? [made] : []),
    ...(await runEach(
      runner,
      fed,
      leading.filter((setup) => setup !== made?.setup),
      recorded,
    )),
  ];
  if (first.length > 0 && first.every(({ observation }) => observation.limit))
    return comparisonOf(runner, fed, first, recorded);
  const needsRare =
    first.some(({ observation }) => observation.tookInput) ||
    !runner.program.files.every(({ text }) => isUtf8(toBytes(text)));
  const rest = (needsRare ? setupsFor(runner, fed) : common).filter((setup) => !leading.includes(setup));
  return comparisonOf(runner, fed, [...first, ...(await runEach(runner, fed, rest, recorded))], recorded);
}
