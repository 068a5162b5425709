import { isUtf8 } from "node:buffer";
import type { FedFixture, Trial } from "../../rules/evidence.js";
import type { Observation } from "../../sandbox/run.js";
import type { ShellSetup } from "../../sandbox/shells/setup.js";
import { shellGuards } from "../../scripts/syntax/context.js";
import type { Site } from "../../scripts/syntax/sites.js";
import { toBytes } from "../../util/bytes.js";
import type { Copy } from "../tracing/copy.js";
import { Trace } from "../tracing/trace.js";
import { budgetAfter } from "./budget.js";
import { among, effectOf, type Observations, observeAll, partition } from "./effects.js";
import { liveSetups, type RunResults } from "./results.js";
import type { Runner } from "./runner.js";
import { byWorthTracing } from "./traced-setups.js";

/** A script that hits a limit in this many shells is not made to wait in all the others. */
const FIRST_SETUPS = 2;
const TOO_SLOW = "the copy that records its sites hit a limit";
const UNPARSABLE = "every shell reports a syntax error in it";
const UNFAITHFUL = "the copy that records its sites did not end as the script itself did";

/** One fixture in all live shells: the unchanged script's runs, and traces as they are asked for. */
export class Comparison {
  readonly #traces = new Map<ShellSetup, Promise<Trace | undefined>>();
  readonly #made: Trace[] = [];
  readonly origin: Trial;
  readonly tookFixture: boolean;
  /** The shells whose run ended by itself. */
  readonly finished: readonly ShellSetup[];
  readonly hung: readonly ShellSetup[];

  constructor(
    readonly runner: Runner,
    readonly fed: FedFixture,
    readonly observations: Observations,
    private readonly earlier: RunResults,
    traces: readonly Trace[] = [],
  ) {
    this.finished = [...observations].filter(([, { limit }]) => !limit).map(([setup]) => setup);
    this.hung = [...observations.keys()].filter((setup) => !this.finished.includes(setup));
    this.tookFixture = [...observations.values()].some(({ tookInput }) => tookInput);
    this.origin = { kind: "run", fed, tookFixture: this.tookFixture };
    this.#made.push(...traces);
    for (const trace of traces) this.#traces.set(trace.setup, Promise.resolve(trace));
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

  /** The rare shells that were not run. They are taken to get to a site, unless the script keeps some shells from it. */
  unrun(site: Site): ShellSetup[] {
    const { script, program } = this.runner;
    const setups = liveSetups(script, this.earlier).filter(
      (setup) => !this.observations.has(setup) && !this.runner.isCommon(setup),
    );
    return setups.length === 0 || shellGuards(program.fileOf(site))(site) ? [] : setups;
  }

  /** The shells that get to a site. One that hung cannot be asked, and is taken to. */
  async reachers(site: Site): Promise<ShellSetup[]> {
    const { id } = site;
    const isKnown = (setup: ShellSetup) =>
      this.earlier.reachers.get(id)?.has(setup) ||
      this.#made.some((trace) => trace.setup === setup && trace.reached(id));
    await this.traces(this.finished.filter((setup) => !isKnown(setup)));
    const assumed = [...this.hung, ...this.unrun(site)];
    return this.runner.script.setups.filter((setup) => isKnown(setup) || assumed.includes(setup));
  }

  /** What its runs, and the traces made so far, show by themselves. */
  get results(): Partial<RunResults> {
    const { program } = this.runner;
    const isRefused = ({ succeeded, stderr }: Observation) =>
      !succeeded && /: (syntax|parse) error/i.test(stderr.toString());
    const isUnparsable = program.main.syntax.errorAt !== undefined && [...this.observations.values()].every(isRefused);
    const doubtOf = ({ setup, observation }: Trace) =>
      observation.limit
        ? TOO_SLOW
        : observation.succeeded === this.observations.get(setup)?.succeeded
          ? []
          : UNFAITHFUL;
    const reachersOf = (id: string) =>
      new Set(this.#made.filter((trace) => trace.reached(id)).map(({ setup }) => setup));
    return {
      stopped: new Map([...this.observations].flatMap(([setup, { limit }]) => (limit ? [[setup, limit]] : []))),
      reachers: new Map(
        this.runner.sites.map(({ id }) => [id, reachersOf(id)] as const).filter(([, setups]) => setups.size > 0),
      ),
      sourced: new Set(this.#made.flatMap((trace) => trace.sourced)),
      doubts: new Set([...(isUnparsable ? [UNPARSABLE] : []), ...this.#made.flatMap(doubtOf)]),
    };
  }

  #trace(setup: ShellSetup): Promise<Trace | undefined> {
    const make = async () => {
      if (this.earlier.doubts.has(TOO_SLOW) || this.#made.some(({ observation }) => observation.limit))
        return undefined;
      const trace = new Trace(setup, await this.runner.runCopy(setup, this.fed, this.runner.tapped));
      this.#made.push(trace);
      return trace;
    };
    const trace = this.#traces.get(setup) ?? make();
    this.#traces.set(setup, trace);
    return trace;
  }
}

/** Spares runs: in these shells a tapped copy runs in place of the script, and counts if it does what all the others do. */
export type Substitutes = ReadonlyMap<ShellSetup, Copy>;

/**
 * Runs one fixture in the live shells. With `isFirst`, it is not yet known whether the script ends at all, or takes its
 * input. If it does not, rare shells could only show a notice, so they are left to replays and probes.
 * `made` is a run of the tapped copy that need not be made again.
 */
export async function compare(
  runner: Runner,
  fed: FedFixture,
  earlier: RunResults,
  copies: Substitutes,
  isFirst = false,
  made?: Trace,
): Promise<Comparison> {
  const observe = (setups: readonly ShellSetup[]) =>
    observeAll(setups, async (setup) =>
      setup === made?.setup
        ? made.observation
        : copies.has(setup)
          ? runner.runCopy(setup, fed, copies.get(setup), 1, made && budgetAfter(runner, made.observation))
          : runner.run(setup, fed),
    );
  // What rests on a guess is not worth telling of a rare shell.
  const live = liveSetups(runner.script, earlier).filter((setup) => !fed.isGuess || runner.isCommon(setup));
  const common = byWorthTracing(live.filter((setup) => runner.isCommon(setup)));
  const first = await observe(
    isFirst ? common.slice(0, FIRST_SETUPS) : runner.isOverBudget && fed.fixture.isBuiltIn ? common : live,
  );
  const isHopeless = first.size > 0 && [...first.values()].every(({ limit }) => limit);
  const needsRare =
    [...first.values()].some(({ tookInput }) => tookInput) ||
    !runner.program.files.every(({ text }) => isUtf8(toBytes(text)));
  const rest =
    isFirst && !isHopeless
      ? (needsRare && !runner.isOverBudget ? live : common).filter((setup) => !first.has(setup))
      : [];
  const all = new Map([...first, ...(await observe(rest))]);
  const seen = new Map(live.flatMap((setup) => (all.has(setup) ? [[setup, all.get(setup) as Observation]] : [])));
  const traces = [...seen].filter(([setup]) => copies.has(setup)).map(([setup, run]) => new Trace(setup, run));

  const isDoubted = partition(seen).length > 1;
  const doubted = traces
    .filter(({ observation }) => isDoubted && observation.limit !== "early-stop")
    .map(({ setup }) => setup);
  const observations = new Map([...seen, ...(await runner.runAll(doubted, fed))]);
  return new Comparison(
    runner,
    fed,
    observations,
    earlier,
    traces.filter(({ observation }) => !observation.limit),
  );
}
