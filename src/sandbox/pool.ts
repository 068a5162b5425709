import { CheckError } from "../errors.js";
import type { Observation, Run, Sandbox } from "./run.js";
import type { Worker } from "./worker.js";

export interface PoolParts {
  readonly workers: readonly Worker[];
  readonly isConfined: boolean;
  readonly path: readonly string[];
  /** The environment under each run's own. */
  readonly env: Readonly<Record<string, string>>;
  cleanUp?(): void;
}

/** Hands each run to the next free worker, first come first served. */
export class Pool implements Sandbox {
  readonly isConfined: boolean;
  readonly path: readonly string[];
  runs = 0;
  readonly #parts: PoolParts;
  readonly #idle: Worker[];
  readonly #queue: ((worker: Worker) => void)[] = [];
  #closing: Promise<void> | undefined;

  constructor(parts: PoolParts) {
    this.#parts = parts;
    this.#idle = [...parts.workers];
    this.isConfined = parts.isConfined;
    this.path = parts.path;
  }

  async run(run: Run): Promise<Observation> {
    const worker = this.#idle.pop() ?? (await new Promise<Worker>((resolve) => this.#queue.push(resolve)));
    try {
      if (this.#closing) throw new CheckError("The check was stopped.");
      this.runs++;
      return await worker.run({ ...run, env: { PATH: this.path.join(":"), ...this.#parts.env, ...run.env } });
    } finally {
      const next = this.#queue.shift();
      if (next) next(worker);
      else this.#idle.push(worker);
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
export async function startAll(count: number, start: (index: number) => Promise<Worker>): Promise<Worker[]> {
  const results = await Promise.allSettled(Array.from({ length: count }, (_, index) => start(index)));
  const workers = results.flatMap((result) => (result.status === "fulfilled" ? [result.value] : []));
  const failure = results.find((result) => result.status === "rejected");
  if (!failure) return workers;
  await Promise.all(workers.map((worker) => worker.stop()));
  throw failure.reason;
}
