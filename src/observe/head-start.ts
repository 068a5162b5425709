import { setImmediate } from "node:timers/promises";
import { factsAt, factsAtWrite } from "../flow/facts.js";
import { findPerl, supervisorCommand } from "../sandbox/plan.js";
import { Supervisor } from "../sandbox/worker.js";
import type { Plan } from "../scripts/plan/plan.js";
import { loadAhead } from "../scripts/plan/sources.js";

// To plan and to open the sandbox both take time, and each can be partly done during the other.

export const withSupervisorsAhead = <Result>(jobs: number, work: () => Promise<Result>): Promise<Result> =>
  findPerl() ? Supervisor.startingAhead(supervisorCommand(), jobs, work) : work();

/** The sandbox needs several answers from this process while it opens, and none should wait long. */
const TURN_MS = 4;

/** Follows the flows of the first scripts while the sandbox opens. The answers are remembered, so their checks find them ready. */
export async function followFlowsAhead({ options, repository, scripts }: Plan, until: AbortSignal): Promise<void> {
  let turnEnd = 0;
  try {
    if ((options.execute ?? "all") === "all") await import("./runs/run-script.js");
    for (const script of scripts) {
      const program = script.unfit || until.aborted ? undefined : loadAhead(repository, script);
      if (!program) continue;
      for (const site of program.sites) {
        if (performance.now() > turnEnd) {
          await setImmediate();
          turnEnd = performance.now() + TURN_MS;
        }
        if (until.aborted) return;
        if (site.kind === "write") factsAtWrite(program, site);
        else factsAt(program, site);
      }
    }
  } catch {
    // The script's own check meets the same fault, and reports it.
  }
}
