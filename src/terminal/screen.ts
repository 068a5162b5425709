import { describeFailure } from "../base/errors.js";
import type { Host } from "../plan/machine.js";
import { inert } from "../report/annotations.js";

const isTerminal = (stream: NodeJS.WriteStream) => stream.isTTY && process.env.TERM !== "dumb";

export const wantsColour = (): boolean => isTerminal(process.stdout) && !process.env.NO_COLOR;

/** Replaces the progress line, which only a terminal has. */
function showProgress(text = ""): void {
  if (isTerminal(process.stderr)) process.stderr.write(`\r\x1b[K${text}`);
}

export function terminalHost(signal: AbortSignal): Host {
  return {
    signal,
    log: (message) => process.stderr.write(`${message}\n`),
    progress: (done, total) => showProgress(done < total ? `Checked ${done} of ${total} scripts` : ""),
  };
}

export function print(text: string): Promise<void> {
  showProgress();
  // A reader that stops early, such as head, is no failure.
  process.stdout.on("error", () => {});
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error) =>
      error && (error as NodeJS.ErrnoException).code !== "EPIPE" ? reject(error) : resolve(),
    );
  });
}

export function printFailure(error: unknown): void {
  showProgress();
  process.stderr.write(`nul-portability: ${inert(describeFailure(error))}\n`);
}
