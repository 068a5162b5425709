import type { Options } from "../config/inputs.js";
import { findPerl, type ShownFiles } from "../sandbox/plan.js";
import { type Sandbox, TOOLS } from "../sandbox/run.js";
import { isEmulation, type Shell } from "../sandbox/shells/catalogue.js";
import { identifyShells } from "../sandbox/shells/identify.js";
import type { WantedShell } from "../sandbox/shells/obtain.js";
import { CheckError } from "../util/errors.js";
import { quoted } from "../util/show.js";
import { openSandbox, type Purpose } from "./open-sandbox.js";
import { requireSoundTools } from "./tap-tools.js";

/** How the check talks to whoever started it. */
export interface Host {
  log(message: string): void;
  progress?(done: number, total: number): void;
  /** The runs of tests. The total is what was planned: a failure can save some, and shrinking is not counted. */
  testProgress?(done: number, total: number): void;
  /** Takes what the runs of `Options.test` printed, as lines. */
  transcribe?(rows: readonly string[]): void;
  readonly signal: AbortSignal;
}

/** The shells at hand and the sandbox that they run in, which all scripts share. */
export interface Machine {
  readonly sandbox: Sandbox;
  readonly shells: readonly Shell[];
  readonly warnings: readonly string[];
  readonly timeout: number;
  readonly exhaustive: boolean;
  /** False where none of the code of the repository may run, other than the tests. */
  readonly runsScripts: boolean;
  /** Why there is no sandbox, where one was wanted. */
  readonly refusal: string | undefined;
  readonly signal: AbortSignal;
}

/** A shell falls back to the C locale without a word, but perl warns. */
async function requireLocales(sandbox: Sandbox, locales: readonly string[]): Promise<void> {
  for (const locale of findPerl() ? locales : []) {
    const { stderr } = await sandbox.run({ argv: [`${TOOLS}/perl`, "-e", ""], env: { LC_ALL: locale }, seconds: 30 });
    if (stderr.includes("locale"))
      throw new CheckError(
        `Input locales: the locale ${quoted(locale)} is not installed. \`locale -a\` lists those that are.`,
      );
  }
}

/** Gets the shells and opens the sandbox for `work`, and closes it again whatever happens. */
export async function withMachine<Result>(
  options: Options,
  shown: ShownFiles,
  wanted: readonly WantedShell[],
  host: Host,
  work: (machine: Machine) => Promise<Result>,
  purpose: Purpose = "scripts",
): Promise<Result> {
  const opened = await openSandbox(options, shown, wanted, purpose, host.log);
  const { sandbox, found, lack, warnings, runsScripts, refusal } = opened;
  const stop = () => void sandbox.close().catch(() => {});
  host.signal.addEventListener("abort", stop);
  try {
    host.signal.throwIfAborted();
    const comparesRuns = purpose === "scripts and tests" || (purpose === "scripts" && runsScripts);
    const [{ shells, missing }] = await Promise.all([
      identifyShells(sandbox, found),
      requireLocales(sandbox, options.locales),
    ]);
    // A probe shows a loss in one shell alone, but whole runs are judged by how they differ.
    const [cause, least] = [lack ?? missing[0], comparesRuns ? 2 : 1];
    if (cause && shells.filter((shell) => !isEmulation(shell)).length < least)
      throw new CheckError(
        `${comparesRuns ? "At least two shells are needed to compare" : "No shell is here"}: ${cause}`,
      );
    const { timeout, exhaustive } = options;
    const machine = {
      sandbox,
      shells,
      warnings: [...warnings, ...missing, ...sandbox.warnings],
      timeout,
      exhaustive,
      runsScripts,
      refusal,
      signal: host.signal,
    };
    const [, result] = await Promise.all([comparesRuns && requireSoundTools(sandbox), work(machine)]);
    return result;
  } finally {
    host.signal.removeEventListener("abort", stop);
    await sandbox.close();
  }
}
