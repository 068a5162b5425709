import type { Host } from "../observe/machine.js";
import { inert } from "../report/annotations.js";
import { describeFailure } from "../util/errors.js";
import { counted, inWords } from "../util/lists.js";

export const COLOUR_CHOICES = ["auto", "always", "never"] as const;
export type ColourChoice = (typeof COLOUR_CHOICES)[number];

export const FORMATS = ["text", "json", "gcc", "checkstyle", "sarif", "gitlab"] as const;

/** What the flags say about the output. */
export interface Display {
  readonly format: (typeof FORMATS)[number];
  readonly verbose: boolean;
  readonly quiet: boolean;
  readonly colour: ColourChoice;
}

const isTerminal = (stream: NodeJS.WriteStream) => stream.isTTY === true && process.env.TERM !== "dumb";

export function wantsColour(choice: ColourChoice, stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  if (choice !== "auto") return choice === "always";
  if (NO_COLOR) return false;
  return FORCE_COLOR ? !["0", "false"].includes(FORCE_COLOR) : isTerminal(stream);
}

let progressLine = "";

/** Replaces the progress line, which only a terminal has. A line that wrapped could not be taken back. */
export function showProgress(text: string): void {
  if (!isTerminal(process.stderr) || text === progressLine) return;
  process.stderr.write(`\r\x1b[K${text.slice(0, (process.stderr.columns || 80) - 1)}`);
  progressLine = text;
}

export const clearProgress = (): void => showProgress("");

export function printAside(text: string): void {
  clearProgress();
  process.stderr.write(text);
}

/** The transcript of `--test` goes to `stream`, which is stderr where stdout is for a program. */
export function terminalHost(signal: AbortSignal, quiet: boolean, stream: NodeJS.WriteStream = process.stdout): Host {
  if (quiet) return { signal, log() {} };
  const parts = { scripts: "", tests: "" };
  const show = (part: keyof typeof parts, done: number, total: number, noun: string) => {
    parts[part] = total > 0 ? `${done} of ${counted(total, noun)}` : "";
    const said = Object.values(parts).filter(Boolean);
    if (said.length > 0) showProgress(`Checked ${inWords(said)}…`);
  };
  // A reader that stops early, such as head, is no failure.
  stream.on("error", () => {});
  return {
    signal,
    log: (message) => printAside(`${message}\n`),
    progress: (done, total) => show("scripts", done, total, "script"),
    testProgress: (done, total) => show("tests", done, total, "test run"),
    transcribe(rows) {
      clearProgress();
      stream.write(`${rows.map(inert).join("\n")}\n\n`);
    },
  };
}

export function print(text: string): Promise<void> {
  // A reader that stops early, such as head, is no failure.
  process.stdout.on("error", () => {});
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error) =>
      error && (error as NodeJS.ErrnoException).code !== "EPIPE" ? reject(error) : resolve(),
    );
  });
}

export function printFailure(error: unknown): void {
  printAside(`nul-portability: ${inert(describeFailure(error))}\n`);
}
