import { isUtf8 } from "node:buffer";
import { toBytes } from "../bytes/bytes.js";
import type { FedFixture, Trial } from "../rules/evidence.js";
import type { Observation } from "../sandbox/run.js";
import type { Lane } from "../shells/lane.js";
import { shellGuards } from "../syntax/context.js";
import type { Site } from "../syntax/sites.js";
import type { Copy } from "../tracing/copy.js";
import { Trace } from "../tracing/trace.js";
import { budgetAfter } from "./budget.js";
import { among, effectOf, type Observations, observeAll, partition } from "./effects.js";
import { liveLanes, type RunResults } from "./results.js";
import type { Runner } from "./runner.js";
import { byWorthTracing } from "./traced-lanes.js";

/** A script that hits a limit in this many lanes is not made to wait in all the others. */
const FIRST_LANES = 2;
const TOO_SLOW = "the copy that records its sites hit a limit";
const UNPARSABLE = "every shell reports a syntax error in it";
const UNFAITHFUL = "the copy that records its sites did not end as the script itself did";

/** One fixture in all live lanes: the unchanged script's runs, and traces as they are asked for. */
export class Comparison {
  readonly #traces = new Map<Lane, Promise<Trace | undefined>>();
  readonly #made: Trace[] = [];
  readonly origin: Trial;
  readonly tookFixture: boolean;
  /** The lanes whose run ended by itself. */
  readonly finished: readonly Lane[];
  readonly hung: readonly Lane[];

  constructor(
    readonly runner: Runner,
    readonly fed: FedFixture,
    readonly observations: Observations,
    private readonly earlier: RunResults,
    traces: readonly Trace[] = [],
  ) {
    this.finished = [...observations].filter(([, { limit }]) => !limit).map(([lane]) => lane);
    this.hung = [...observations.keys()].filter((lane) => !this.finished.includes(lane));
    this.tookFixture = [...observations.values()].some(({ tookInput }) => tookInput);
    this.origin = { kind: "run", fed, tookFixture: this.tookFixture };
    this.#made.push(...traces);
    for (const trace of traces) this.#traces.set(trace.lane, Promise.resolve(trace));
  }

  /** Whether any two of these lanes left different output, files or status. */
  differs(lanes: readonly Lane[] = [...this.observations.keys()]): boolean {
    const effects = [...among(this.observations, lanes).values()].map((observation) => effectOf(observation));
    return new Set(effects).size > 1;
  }

  async traces(lanes: readonly Lane[] = this.finished): Promise<Trace[]> {
    const traces = await Promise.all(
      lanes.filter((lane) => this.finished.includes(lane)).map((lane) => this.#trace(lane)),
    );
    return traces.filter((trace) => trace !== undefined);
  }

  /** The rare lanes that were not run. They are taken to get to a site, unless the script keeps some shells from it. */
  unrun(site: Site): Lane[] {
    const { script, program } = this.runner;
    const lanes = liveLanes(script, this.earlier).filter(
      (lane) => !this.observations.has(lane) && !this.runner.isCommon(lane),
    );
    return lanes.length === 0 || shellGuards(program.fileOf(site))(site) ? [] : lanes;
  }

  /** The lanes that get to a site. One that hung cannot be asked, and is taken to. */
  async reachers(site: Site): Promise<Lane[]> {
    const { id } = site;
    const isKnown = (lane: Lane) =>
      this.earlier.reachers.get(id)?.has(lane) || this.#made.some((trace) => trace.lane === lane && trace.reached(id));
    await this.traces(this.finished.filter((lane) => !isKnown(lane)));
    const assumed = [...this.hung, ...this.unrun(site)];
    return this.runner.script.lanes.filter((lane) => isKnown(lane) || assumed.includes(lane));
  }

  /** What its runs, and the traces made so far, show by themselves. */
  get results(): Partial<RunResults> {
    const { program } = this.runner;
    const isRefused = ({ succeeded, stderr }: Observation) =>
      !succeeded && /: (syntax|parse) error/i.test(stderr.toString());
    const isUnparsable = program.main.syntax.errorAt !== undefined && [...this.observations.values()].every(isRefused);
    const doubtOf = ({ lane, observation }: Trace) =>
      observation.limit ? TOO_SLOW : observation.succeeded === this.observations.get(lane)?.succeeded ? [] : UNFAITHFUL;
    const reachersOf = (id: string) => new Set(this.#made.filter((trace) => trace.reached(id)).map(({ lane }) => lane));
    return {
      stopped: new Map([...this.observations].flatMap(([lane, { limit }]) => (limit ? [[lane, limit]] : []))),
      reachers: new Map(
        this.runner.sites.map(({ id }) => [id, reachersOf(id)] as const).filter(([, lanes]) => lanes.size > 0),
      ),
      sourced: new Set(this.#made.flatMap((trace) => trace.sourced)),
      doubts: new Set([...(isUnparsable ? [UNPARSABLE] : []), ...this.#made.flatMap(doubtOf)]),
    };
  }

  #trace(lane: Lane): Promise<Trace | undefined> {
    const make = async () => {
      if (this.earlier.doubts.has(TOO_SLOW) || this.#made.some(({ observation }) => observation.limit))
        return undefined;
      const trace = new Trace(lane, await this.runner.runCopy(lane, this.fed, this.runner.tapped));
      this.#made.push(trace);
      return trace;
    };
    const trace = this.#traces.get(lane) ?? make();
    this.#traces.set(lane, trace);
    return trace;
  }
}

/** Spares runs: in these lanes a tapped copy runs in place of the script, and counts if it does what all the others do. */
export type Substitutes = ReadonlyMap<Lane, Copy>;

/**
 * Runs one fixture in the live lanes. With `isFirst`, it is not yet known whether the script ends at all, or takes its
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
  const observe = (lanes: readonly Lane[]) =>
    observeAll(lanes, async (lane) =>
      lane === made?.lane
        ? made.observation
        : copies.has(lane)
          ? runner.runCopy(lane, fed, copies.get(lane), 1, made && budgetAfter(runner, made.observation))
          : runner.run(lane, fed),
    );
  // What rests on a guess is not worth telling of a rare shell.
  const live = liveLanes(runner.script, earlier).filter((lane) => !fed.isGuess || runner.isCommon(lane));
  const common = byWorthTracing(live.filter((lane) => runner.isCommon(lane)));
  const first = await observe(
    isFirst ? common.slice(0, FIRST_LANES) : runner.isOverBudget && fed.fixture.isBuiltIn ? common : live,
  );
  const isHopeless = first.size > 0 && [...first.values()].every(({ limit }) => limit);
  const needsRare =
    [...first.values()].some(({ tookInput }) => tookInput) ||
    !runner.program.files.every(({ text }) => isUtf8(toBytes(text)));
  const rest =
    isFirst && !isHopeless
      ? (needsRare && !runner.isOverBudget ? live : common).filter((lane) => !first.has(lane))
      : [];
  const all = new Map([...first, ...(await observe(rest))]);
  const seen = new Map(live.flatMap((lane) => (all.has(lane) ? [[lane, all.get(lane) as Observation]] : [])));
  const traces = [...seen].filter(([lane]) => copies.has(lane)).map(([lane, run]) => new Trace(lane, run));

  const isDoubted = partition(seen).length > 1;
  const doubted = traces.filter(({ observation }) => isDoubted && observation.limit !== "gain").map(({ lane }) => lane);
  const observations = new Map([...seen, ...(await runner.runAll(doubted, fed))]);
  return new Comparison(
    runner,
    fed,
    observations,
    earlier,
    traces.filter(({ observation }) => !observation.limit),
  );
}
