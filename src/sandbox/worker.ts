import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { CheckError } from "../util/errors.js";
import { trustedPath } from "../util/tools.js";
import { findPerl, supervisorCommand } from "./plan.js";
import { decoder, encode, type Field, LONGEST_FACTOR, Reply, requestFor } from "./protocol.js";
import type { Observation, Run } from "./run.js";

/** How long past a run's own timeout a supervisor may stay silent before it counts as dead. */
const PATIENCE_SECONDS = 120;

/** Node fires a longer timer at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export interface Worker {
  run(run: Run): Promise<Observation>;
  stop(): Promise<void>;
}

interface Request {
  readonly reply: Reply;
  readonly seconds: number;
  resolve(outcome: string): void;
  reject(error: Error): void;
}

/** The supervisors that were started ahead, with their commands. */
const waiting = new Map<Supervisor, string>();

/** One supervisor process, which makes the runs that it is sent one after the other. */
export class Supervisor implements Worker {
  /** Why its tests get no sockets, or nothing. */
  flaw = "";
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #closed: Promise<void>;
  readonly #requests: Request[] = [];
  #watchdog: NodeJS.Timeout | undefined;
  #failure: Error | undefined;

  private constructor([program = "", ...args]: readonly string[]) {
    const env = { PATH: trustedPath(), RUNNER_TRACKING_ID: process.env.RUNNER_TRACKING_ID };
    // Its own session: no terminal for a script to prompt on, and no stray Ctrl-C.
    this.#child = spawn(program, args, { detached: true, cwd: "/", env });
    let complaint = "";
    this.#child.stderr.on("data", (chunk) => {
      complaint = `${complaint}${chunk}`.slice(-500);
    });
    this.#child.stdout.on(
      "data",
      decoder((name, value) => this.#receive(name, value)),
    );
    // A broken pipe means that the process has ended, which "close" reports.
    this.#child.stdin.on("error", () => {});
    this.#child.on("error", (error) => this.#fail(error.message));
    this.#closed = new Promise((resolve) => {
      this.#child.on("close", (status, signal) => {
        this.#fail(complaint || `its process ended with ${signal ?? `status ${status}`}`);
        resolve();
      });
    });
  }

  /** Starts processes that `start` then takes, so that perl reads its code while `work` is busy with the plan. */
  static async startingAhead<Result>(
    command: readonly string[],
    count: number,
    work: () => Promise<Result>,
  ): Promise<Result> {
    const started = Array.from({ length: count }, () => new Supervisor(command));
    for (const supervisor of started) waiting.set(supervisor, command.join("\0"));
    try {
      return await work();
    } finally {
      await Promise.all(started.filter((one) => waiting.delete(one)).map((one) => one.stop()));
    }
  }

  static async start(command: readonly string[], settings: readonly Field[]): Promise<Supervisor> {
    const [supervisor = new Supervisor(command)] = [...waiting].find(([, its]) => its === command.join("\0")) ?? [];
    waiting.delete(supervisor);
    try {
      supervisor.flaw = (await supervisor.#ask(settings, 600)).trim();
      return supervisor;
    } catch (error) {
      await supervisor.stop();
      throw error;
    }
  }

  async run(run: Run): Promise<Observation> {
    const reply = new Reply(run.isTest);
    const outcome = await this.#ask(requestFor(run), run.seconds * LONGEST_FACTOR, reply).catch((error: Error) => {
      throw new CheckError(`The sandbox failed: ${error.message}`);
    });
    return reply.finish(outcome, run);
  }

  /** Closing the channel ends the run under way. It works on a supervisor under sudo, which a signal would not. */
  async stop(): Promise<void> {
    this.#child.stdin.destroy();
    const lastResort = setTimeout(() => this.#child.kill("SIGKILL"), 3000);
    await this.#closed;
    clearTimeout(lastResort);
  }

  #ask(fields: readonly Field[], seconds: number, reply = new Reply()): Promise<string> {
    if (this.#failure) return Promise.reject(this.#failure);
    return new Promise<string>((resolve, reject) => {
      if (this.#requests.push({ reply, seconds, resolve, reject }) === 1) this.#watch();
      this.#child.stdin.cork();
      for (const piece of encode(fields)) this.#child.stdin.write(piece);
      this.#child.stdin.uncork();
    });
  }

  #watch(): void {
    clearTimeout(this.#watchdog);
    const [current] = this.#requests;
    if (current)
      this.#watchdog = setTimeout(
        () => this.#fail("it stopped answering"),
        Math.min(LONGEST_TIMER_MS, (current.seconds + PATIENCE_SECONDS) * 1000),
      );
  }

  #receive(name: string, value: Buffer): void {
    if (name === "failed") {
      this.#fail(value.toString());
    } else if (name === "ready" || name === "done") {
      this.#requests.shift()?.resolve(value.toString());
      this.#watch();
    } else {
      this.#requests[0]?.reply.add(name, value);
    }
  }

  #fail(cause: string): void {
    this.#failure ??= new CheckError(cause.trim());
    for (const { reject } of this.#requests.splice(0)) reject(this.#failure);
    this.#watch();
  }
}

export const withSupervisorsAhead = <Result>(count: number, work: () => Promise<Result>): Promise<Result> =>
  findPerl() ? Supervisor.startingAhead(supervisorCommand(), count, work) : work();
