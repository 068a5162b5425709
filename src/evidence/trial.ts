import type { Observation } from "../sandbox/run.js";
import type { Site } from "../scripts/sites.js";
import type { Lane } from "../shells/lane.js";
import type { Bench } from "./bench.js";
import { effectOf, type Observations, observeAll, partition } from "./compare.js";
import type { Copy } from "./copy.js";
import type { Misread, Origin, Stimulus } from "./evidence.js";
import { Trace } from "./trace.js";

const VANGUARD = 3;
const TOO_SLOW = "the copy that records its sites hit a limit";
const UNPARSABLE = "every shell reports a syntax error in it";
const UNFAITHFUL = "the copy that records its sites did not end as the script itself did";

/** Spares runs: in these lanes a tapped copy runs in place of the script, and counts if it does what all the others do. */
export type StandIns = ReadonlyMap<Lane, Copy>;

function observe(bench: Bench, lanes: readonly Lane[], stimulus: Stimulus, standIns: StandIns): Promise<Observations> {
  return observeAll(lanes, (lane) =>
    standIns.has(lane) ? bench.runCopy(lane, stimulus, standIns.get(lane), 1) : bench.run(lane, stimulus),
  );
}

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

  static async run(bench: Bench, stimulus: Stimulus, standIns: StandIns): Promise<Trial> {
    return Trial.#of(bench, stimulus, standIns, await observe(bench, bench.liveLanes, stimulus, standIns));
  }

  /** A script that hits a limit in the first few lanes is not made to wait in all the others. */
  static async runWarily(bench: Bench, stimulus: Stimulus, standIns: StandIns): Promise<Trial> {
    const [vanguard, rest] = [bench.liveLanes.slice(0, VANGUARD), bench.liveLanes.slice(VANGUARD)];
    const first = await observe(bench, vanguard, stimulus, standIns);
    bench.isAbandoned = [...first.values()].every(({ limit }) => limit);
    const others = await observe(bench, bench.isAbandoned ? [] : rest, stimulus, standIns);
    return Trial.#of(bench, stimulus, standIns, new Map([...first, ...others]));
  }

  static async #of(bench: Bench, stimulus: Stimulus, standIns: StandIns, seen: Observations): Promise<Trial> {
    const traces = [...seen].filter(([lane]) => standIns.has(lane)).map(([lane, run]) => new Trace(lane, run));
    const doubted = traces.length > 0 && partition(seen).length > 1 ? traces.map(({ lane }) => lane) : [];
    const observations = new Map([...seen, ...(await bench.runAll(doubted, stimulus))]);
    for (const [lane, { limit }] of observations) if (limit) bench.retired.set(lane, limit);
    const isRefused = ({ succeeded, stderr }: Observation) =>
      !succeeded && /: (syntax|parse) error/i.test(stderr.toString());
    if (bench.program.script.syntax.errorAt !== undefined && [...observations.values()].every(isRefused))
      bench.doubts.add(UNPARSABLE);
    const trial = new Trial(bench, stimulus, observations);
    for (const trace of traces) if (!trace.observation.limit) trial.adopt(trace);
    return trial;
  }

  /** Takes a trace that was made already. */
  adopt(trace: Trace): void {
    this.#traces.set(trace.lane, Promise.resolve(this.#noted(trace)));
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
