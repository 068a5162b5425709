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

/** Hands each run to the least busy worker, first come first served. */
export class Pool implements Sandbox {
  readonly isConfined: boolean;
  readonly path: readonly string[];
  readonly trustedPath: readonly string[];
  readonly warnings: readonly string[];
  runs = 0;
  readonly #parts: PoolParts;
  readonly #loads: Map<Worker, number>;
  readonly #queue: ((worker: Worker) => void)[] = [];
  #closing: Promise<void> | undefined;

  constructor(parts: PoolParts) {
    this.#parts = parts;
    this.#loads = new Map(parts.workers.map((worker) => [worker, 0]));
    this.isConfined = parts.isConfined;
    this.path = parts.path;
    this.trustedPath = parts.trustedPath;
    this.warnings = parts.warnings ?? [];
  }

  async run(run: Run): Promise<Observation> {
    const worker = await new Promise<Worker>((resolve) => {
      this.#queue.push(resolve);
      this.#dispatch();
    });
    try {
      if (this.#closing) throw new CheckError("The check was stopped.");
      this.runs++;
      return await worker.run({ ...run, env: { PATH: this.path.join(":"), ...this.#parts.env, ...run.env } });
    } finally {
      this.#loads.set(worker, (this.#loads.get(worker) ?? 1) - 1);
      this.#dispatch();
    }
  }

  #dispatch(): void {
    while (this.#queue.length > 0) {
      const [worker, load] = [...this.#loads].reduce((least, next) => (next[1] < least[1] ? next : least));
      // The last runs in the queue wait for a free worker: sent ahead, one could be stuck behind a hang.
      if (load > (this.#queue.length > this.#loads.size ? RUNS_AHEAD : 0)) return;
      this.#loads.set(worker, load + 1);
      this.#queue.shift()?.(worker);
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
