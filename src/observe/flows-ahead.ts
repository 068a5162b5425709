import { setImmediate } from "node:timers/promises";
import { factsAt, factsAtWrite } from "../flow/facts.js";
import { isAsAlone } from "../flow/libraries.js";
import type { Plan } from "../scripts/plan/plan.js";
import { loadProgram, type Program } from "../scripts/syntax/program.js";
import type { Site } from "../scripts/syntax/sites.js";
import type { SourceFile } from "../scripts/syntax/source-file.js";
import { mapHeeding } from "../util/interruption.js";

const follow = (program: Program, site: Site) =>
  site.kind === "write" ? factsAtWrite(program, site) : factsAt(program, site);

/** The libraries whose answers are all known, and serve every script that changes none of them. */
const followed = new WeakSet<SourceFile>();

/** The flows of a large script take seconds to follow. Later steps find them ready, and so never keep a signal waiting. */
export async function followFlows(program: Program, signal: AbortSignal): Promise<void> {
  for (const file of program.files) {
    const isShared = isAsAlone(program, file);
    if (isShared && followed.has(file)) continue;
    await mapHeeding(signal, program.sitesIn(file), (site) => follow(program, site));
    if (isShared) followed.add(file);
  }
}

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
        follow(program, site);
      }
    }
  } catch {
    // The script's own check meets the same fault, and reports it.
  }
}
