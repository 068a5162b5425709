import type { Observation } from "../sandbox/run.js";
import type { Site } from "../scripts/sites.js";
import type { Lane } from "../shells/lane.js";
import type { Bench } from "./bench.js";
import { effectOf, type Observations, observeAll, partition } from "./compare.js";
import type { Misread, Origin, Stimulus } from "./evidence.js";
import { Trace } from "./trace.js";

const VANGUARD = 3;
const TOO_SLOW = "the copy that records its sites hit a limit";
const UNPARSABLE = "every shell reports a syntax error in it";
const UNFAITHFUL = "the copy that records its sites did not end as the script itself did";

/** One stimulus under all live lanes: the unchanged script's runs, and traces as they are asked for. */
export class Trial {
  readonly #traces = new Map<Lane, Promise<Trace | undefined>>();
  /** The reads that were given a NUL which did not seem to show. If a NUL divides the shells after all, they are to blame. */
  readonly suspects: Misread[] = [];
  readonly origin: Origin;
  readonly tookFixture: boolean;
  /** The lanes whose run ended by itself. */
  readonly finished: readonly Lane[];

  constructor(
    readonly bench: Bench,
    readonly stimulus: Stimulus,
    readonly observations: Observations,
  ) {
    this.finished = [...observations].filter(([, { limit }]) => !limit).map(([lane]) => lane);
    this.tookFixture = [...observations.values()].some(({ tookInput }) => tookInput);
    this.origin = { kind: "run", stimulus, tookFixture: this.tookFixture };
  }

  static async run(bench: Bench, stimulus: Stimulus): Promise<Trial> {
    return Trial.#of(bench, stimulus, await bench.runAll(bench.liveLanes, stimulus));
  }

  /** A script that hits a limit in the first few lanes is not made to wait in all the others. */
  static async runWarily(bench: Bench, stimulus: Stimulus): Promise<Trial> {
    const [vanguard, rest] = [bench.liveLanes.slice(0, VANGUARD), bench.liveLanes.slice(VANGUARD)];
    const first = await bench.runAll(vanguard, stimulus);
    bench.isAbandoned = [...first.values()].every(({ limit }) => limit);
    return Trial.#of(
      bench,
      stimulus,
      new Map([...first, ...(await bench.runAll(bench.isAbandoned ? [] : rest, stimulus))]),
    );
  }

  /** Spares a run: the witness's traced run stands in for its plain one, as long as it does what all the other lanes do. */
  static async runWithStandIn(bench: Bench, stimulus: Stimulus, witness: Lane): Promise<Trial> {
    const lanes = bench.liveLanes;
    const standIn = (lane: Lane) =>
      lane === witness ? bench.runCopy(lane, stimulus, bench.tapped, 1) : bench.run(lane, stimulus);
    const observations = await observeAll(lanes, standIn);
    const traced = observations.get(witness);
    if (partition(observations).length > 1) observations.set(witness, await bench.run(witness, stimulus));
    const trial = Trial.#of(bench, stimulus, observations);
    if (traced && !traced.limit) trial.adopt(new Trace(witness, traced));
    return trial;
  }

  static #of(bench: Bench, stimulus: Stimulus, observations: Observations): Trial {
    for (const [lane, { limit }] of observations) if (limit) bench.retired.set(lane, limit);
    const isRefused = ({ succeeded, stderr }: Observation) =>
      !succeeded && /: (syntax|parse) error/i.test(stderr.toString());
    if (bench.program.script.syntax.errorAt !== undefined && [...observations.values()].every(isRefused))
      bench.doubts.add(UNPARSABLE);
    return new Trial(bench, stimulus, observations);
  }

  /** Takes a trace that was made already. */
  adopt(trace: Trace | undefined): void {
    if (trace) this.#traces.set(trace.lane, Promise.resolve(this.#noted(trace)));
  }

  get hung(): Lane[] {
    return [...this.observations.keys()].filter((lane) => !this.finished.includes(lane));
  }

  /** Whether any two of these lanes left different output, files or status. */
  differs(lanes: readonly Lane[] = [...this.observations.keys()]): boolean {
    const effects = [...this.observations]
      .filter(([lane]) => lanes.includes(lane))
      .map(([, observation]) => effectOf(observation));
    return new Set(effects).size > 1;
  }

  async traces(lanes: readonly Lane[] = this.finished): Promise<Trace[]> {
    const traces = await Promise.all(
      lanes.filter((lane) => this.finished.includes(lane)).map((lane) => this.#trace(lane)),
    );
    return traces.filter((trace) => trace !== undefined);
  }

  /** The lanes that get to a site. One that hung cannot be asked, and is taken to. */
  async reachers(site: Site): Promise<Lane[]> {
    const isKnown = (lane: Lane) => this.bench.reachers.get(site.id)?.has(lane) === true;
    await this.traces(this.finished.filter((lane) => !isKnown(lane)));
    return this.bench.subject.lanes.filter((lane) => isKnown(lane) || this.hung.includes(lane));
  }

  #trace(lane: Lane): Promise<Trace | undefined> {
    const make = async () => {
      if (this.bench.doubts.has(TOO_SLOW)) return undefined;
      const observation = await this.bench.runCopy(lane, this.stimulus, this.bench.tapped);
      if (observation.limit) this.bench.doubts.add(TOO_SLOW);
      return this.#noted(new Trace(lane, observation));
    };
    const trace = this.#traces.get(lane) ?? make();
    this.#traces.set(lane, trace);
    return trace;
  }

  #noted(trace: Trace): Trace {
    const { reachers, sourced, program } = this.bench;
    for (const { id } of program.sites)
      if (trace.reached(id)) reachers.set(id, (reachers.get(id) ?? new Set()).add(trace.lane));
    for (const file of trace.sourced) sourced.add(file);
    const original = this.observations.get(trace.lane);
    if (original && !trace.observation.limit && original.succeeded !== trace.observation.succeeded)
      this.bench.doubts.add(UNFAITHFUL);
    return trace;
  }
}
