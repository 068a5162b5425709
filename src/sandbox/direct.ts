import { type ChildProcess, spawn } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { EMPTY } from "../util/bytes.js";
import { CheckError } from "../util/errors.js";
import { LIMITS } from "../util/limits.js";
import { findSystemTool } from "../util/tools.js";
import { Reply } from "./protocol.js";
import type { Limit, Observation, Run } from "./run.js";
import type { Worker } from "./worker.js";

/** Only real time can be measured here, so a busy machine gets this many times a run's `seconds`. */
const TIME_FACTOR = 4;

function endGroup({ pid }: ChildProcess): void {
  try {
    if (pid) process.kill(-pid, "SIGKILL");
  } catch {
    // It has ended by itself.
  }
}

/**
 * Runs probes where there is no perl for the supervisor. It gives no view of the repository and reports no written
 * files, so it serves only for code that the check wrote itself.
 */
export class DirectWorker implements Worker {
  readonly #cat = findSystemTool("cat") ?? "cat";
  #last: Promise<unknown> = Promise.resolve();
  #child: ChildProcess | undefined;
  #isStopped = false;

  constructor(readonly scratch: string) {
    for (const name of ["repo", "home", "tmp", "given"]) fs.mkdirSync(path.join(scratch, name), { recursive: true });
  }

  run(run: Run): Promise<Observation> {
    const observation = this.#last.then(() => this.#start(run));
    this.#last = observation.catch(() => {});
    return observation;
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    if (this.#child) endGroup(this.#child);
    await this.#last;
  }

  #start(run: Run): Promise<Observation> {
    if (this.#isStopped) throw new CheckError("The check was stopped.");
    for (const { name, bytes } of run.files ?? []) fs.writeFileSync(path.join(this.scratch, "given", name), bytes);
    // Node's own pipes are sockets, which /dev/stdin cannot open.
    const child = spawn("/bin/sh", ["-c", '"$0" 2>/dev/null | "$@"', this.#cat, ...run.argv], {
      cwd: path.join(this.scratch, "repo"),
      env: run.env,
      detached: true,
    });
    this.#child = child;
    const [reply, begun] = [new Reply(), performance.now()];
    let limit: Limit | undefined;
    const endAt = (hit: Limit) => {
      limit ??= hit;
      endGroup(child);
    };
    const timer = setTimeout(() => endAt("time"), run.seconds * TIME_FACTOR * 1000);
    let room: number = LIMITS.outputBytes;
    for (const name of ["stdout", "stderr"] as const)
      child[name].on("data", (chunk: Buffer) => {
        reply.add(name, chunk);
        room -= chunk.length;
        if (room < 0) endAt("output");
      });
    child.stdin.on("error", () => {}).end(run.stdin ?? EMPTY);
    return new Promise<Observation>((resolve, reject) => {
      child.on("error", (error) => reject(new CheckError(`Cannot start a shell: ${error.message}`)));
      child.on("close", (code, signal) => {
        const status = code ?? 128 + os.constants.signals[signal ?? "SIGKILL"];
        resolve(reply.finish(`${status} ${limit ?? "-"} ${(performance.now() - begun) / 1000} 0 1 0`, run));
      });
    }).finally(() => {
      clearTimeout(timer);
      this.#child = undefined;
    });
  }
}
