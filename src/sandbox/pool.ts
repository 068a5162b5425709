import { CheckError } from "../util/errors.js";
import type { Observation, Run, Sandbox } from "./run.js";
import type { Worker } from "./worker.js";

export interface PoolParts {
  readonly workers: readonly Worker[];
  readonly isConfined: boolean;
  readonly path: readonly string[];
  readonly trustedPath: readonly string[];
  /** The environment under each run's own. */
  readonly env: Readonly<Record<string, string>>;
  readonly warnings?: readonly string[];
  cleanUp?(): void;
}

/** A worker is sent its next run before it has finished the last, so that it never waits for this process. */
const RUNS_AHEAD = 1;

/** Only a whole run of a script that nobody has configured has a budget. Many scripts may wait for a probe that is stuck behind one. */
const mayBeLong = ({ starts }: Run) => starts !== undefined;

/** Hands each run to the least busy worker. Probes, and the runs of a script that is being fed, go first. */
export class Pool implements Sandbox {
  readonly isConfined: boolean;
  readonly path: readonly string[];
  readonly trustedPath: readonly string[];
  readonly warnings: readonly string[];
  runs = 0;
  readonly #parts: PoolParts;
  readonly #underWay: Map<Worker, Set<Run>>;
  readonly #queue: { run: Run; start(worker: Worker): void }[] = [];
  #closing: Promise<void> | undefined;

  constructor(parts: PoolParts) {
    this.#parts = parts;
    this.#underWay = new Map(parts.workers.map((worker) => [worker, new Set()]));
    this.isConfined = parts.isConfined;
    this.path = parts.path;
    this.trustedPath = parts.trustedPath;
    this.warnings = parts.warnings ?? [];
  }

  async run(given: Run): Promise<Observation> {
    const run = { ...given, env: { PATH: this.path.join(":"), ...this.#parts.env, ...given.env } };
    const worker = await new Promise<Worker>((start) => {
      this.#queue.push({ run, start });
      this.#dispatch();
    });
    try {
      if (this.#closing) throw new CheckError("The check was stopped.");
      this.runs++;
      return await worker.run(run);
    } finally {
      this.#underWay.get(worker)?.delete(run);
      this.#dispatch();
    }
  }

  /** A free worker, or else one that may be sent a run ahead. The last runs in the queue wait for a free one, since any run may hang. */
  #nextWorker(): Worker | undefined {
    const all = [...this.#underWay];
    const takesMore = (runs: ReadonlySet<Run>) =>
      runs.size <= RUNS_AHEAD && this.#queue.length > all.length && ![...runs].some(mayBeLong);
    return (all.find(([, runs]) => runs.size === 0) ?? all.find(([, runs]) => takesMore(runs)))?.[0];
  }

  #dispatch(): void {
    for (let worker = this.#nextWorker(); worker; worker = this.#nextWorker()) {
      // A script with a long chain of runs would otherwise be left to finish alone, with the other workers idle.
      const firstShort = this.#queue.findIndex(({ run }) => !mayBeLong(run));
      const [next] = this.#queue.splice(Math.max(0, firstShort), 1);
      if (!next) return;
      this.#underWay.get(worker)?.add(next.run);
      next.start(worker);
    }
  }

  close(): Promise<void> {
    this.#closing ??= Promise.all(this.#parts.workers.map((worker) => worker.stop())).then(
      this.#parts.cleanUp ?? (() => {}),
    );
    return this.#closing;
  }
}

/** Starts all the workers or none. */
export async function startAll<One extends Worker>(
  count: number,
  start: (index: number) => Promise<One>,
): Promise<One[]> {
  const results = await Promise.allSettled(Array.from({ length: count }, (_, index) => start(index)));
  const workers = results.flatMap((result) => (result.status === "fulfilled" ? [result.value] : []));
  const failure = results.find((result) => result.status === "rejected");
  if (!failure) return workers;
  await Promise.all(workers.map((worker) => worker.stop()));
  throw failure.reason;
}
