import { constants } from "node:os";
import { stopTools } from "./tools.js";

/** The runner sends SIGTERM 7.5 s after SIGINT. */
const PATIENCE_MS = 5000;

/**
 * Runs `work` and sets the exit status from it. SIGINT, SIGTERM or SIGHUP aborts the signal that it is given,
 * so that it can end its processes and remove its files. `onFailure` then stays silent.
 */
export async function runToExit(
  work: (signal: AbortSignal) => Promise<number>,
  onFailure: (error: unknown) => void,
): Promise<void> {
  const controller = new AbortController();
  let interrupted: number | undefined;
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(name, () => {
      interrupted ??= 128 + constants.signals[name];
      controller.abort();
      setTimeout(stopTools, 500).unref();
      setTimeout(() => process.exit(interrupted), PATIENCE_MS).unref();
    });
  }
  const status = await work(controller.signal).catch((error) => {
    if (interrupted === undefined) onFailure(error);
    return 2;
  });
  process.exitCode = interrupted ?? status;
}
