import { constants } from "node:os";
import { setImmediate } from "node:timers/promises";
import { CheckError, messageOf, Stalled } from "./errors.js";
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

/** How long the work may go on before signals get a turn, and the workers their next runs. */
const LONGEST_TURN_SECONDS = 0.004;
let lastTurn = 0;

/** Answers that are remembered never wait for anything, so a long stretch of them would let no signal in. */
export async function heed(signal: AbortSignal): Promise<void> {
  if (process.uptime() - lastTurn > LONGEST_TURN_SECONDS) {
    await setImmediate();
    lastTurn = process.uptime();
  }
  signal.throwIfAborted();
}

/** Maps a list that may be long, and lets signals in on the way. */
export async function mapHeeding<Item, Result>(
  signal: AbortSignal,
  items: Iterable<Item>,
  transform: (item: Item) => Result,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const item of items) {
    if (process.uptime() - lastTurn > LONGEST_TURN_SECONDS) await heed(signal);
    results.push(transform(item));
  }
  return results;
}

/** Does one part of the check, so that whatever goes wrong with it costs only that part. A `CheckError` is about the whole. */
export async function contained<Result>(
  signal: AbortSignal,
  work: () => Promise<Result>,
  otherwise: (reason: string) => Result,
): Promise<Result> {
  await heed(signal);
  try {
    return await work();
  } catch (error) {
    if (signal.aborted || error instanceof CheckError) throw error;
    return otherwise(
      error instanceof Stalled ? error.message : `an internal error, please report it: ${messageOf(error)}`,
    );
  }
}
