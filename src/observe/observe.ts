import type { Run } from "../sandbox/run.js";
import { localeEnvironment, type ShellSetup } from "../sandbox/shells/setup.js";
import type { Machine } from "./machine.js";
import type { Copy } from "./tracing/copy.js";
import { Trace } from "./tracing/trace.js";

/** What a shell is to run, with its input and its limits. `words` follow the shell's name: `["-c", code]`, or a script's path. */
export interface ShellCommand extends Omit<Run, "argv" | "env"> {
  readonly words: readonly string[];
  readonly env?: Run["env"];
}

/**
 * Runs one command in one shell. Whole runs, probes and tests all come here. With `copy`, its files stand in for the
 * repository's, and the trace then holds the bytes that came to each of their sites.
 */
export async function observe(
  { sandbox }: Machine,
  setup: ShellSetup,
  { words, env, files = [], mounts = [], ...run }: ShellCommand,
  copy?: Copy,
): Promise<Trace> {
  const observation = await sandbox.run({
    ...run,
    argv: [...setup.start, ...words],
    env: { ...localeEnvironment(setup), ...env },
    files: [...files, ...(copy?.files ?? [])],
    mounts: [...(copy?.mounts ?? []), ...mounts],
  });
  return new Trace(setup, observation);
}
