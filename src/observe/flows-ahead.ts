import { setImmediate } from "node:timers/promises";
import { factsAt, factsAtWrite } from "../flow/facts.js";
import type { Plan } from "../scripts/plan/plan.js";
import { loadProgram } from "../scripts/syntax/program.js";

/** The sandbox needs several answers from this process while it opens, and none should wait long. */
const TURN_SECONDS = 0.004;

/** Follows the flows of the first scripts while the sandbox opens. The answers are remembered, so their checks find them ready. */
export async function followFlowsAhead({ options, repository, scripts }: Plan, until: AbortSignal): Promise<void> {
  let turnEnd = 0;
  try {
    if ((options.execute ?? "all") === "all") await import("./runs/run-script.js");
    for (const script of scripts.filter(({ unfit }) => !unfit)) {
      if (until.aborted) return;
      const program = loadProgram(repository, script);
      for (const site of program.sites) {
        if (process.uptime() > turnEnd) {
          await setImmediate();
          turnEnd = process.uptime() + TURN_SECONDS;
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
