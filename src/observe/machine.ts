import type { Options } from "../config/inputs.js";
import { openConfined } from "../sandbox/confined.js";
import { type ShownFiles, supervisorCommand, type Tool } from "../sandbox/plan.js";
import { type Sandbox, TOOLS } from "../sandbox/run.js";
import { machineTools } from "../sandbox/shells/as-sh.js";
import type { Shell } from "../sandbox/shells/catalogue.js";
import { identifyShells, shellLinks } from "../sandbox/shells/identify.js";
import { obtainShells, type WantedShell } from "../sandbox/shells/obtain.js";
import { openUnconfined } from "../sandbox/unconfined.js";
import { CheckError } from "../util/errors.js";
import { quoted } from "../util/show.js";
import { requireSoundTools, tapTools } from "./tap-tools.js";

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
  readonly signal: AbortSignal;
}

/** A shell falls back to the C locale without a word, but perl warns. */
async function requireLocales(sandbox: Sandbox, locales: readonly string[]): Promise<void> {
  for (const locale of locales) {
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
  { root, files, hidden, supplied }: ShownFiles,
  wanted: readonly WantedShell[],
  host: Host,
  work: (machine: Machine) => Promise<Result>,
  { hasTests = false } = {},
): Promise<Result> {
  const { found, warnings } = await obtainShells(wanted, options.install, host.log);
  const tools = new Map<string, Tool>([
    ...shellLinks(found, options.sandbox !== "none"),
    ...tapTools(),
    ...(hasTests ? machineTools() : []),
    ["perl", supervisorCommand()[0] ?? ""],
  ]);
  const open = options.sandbox === "none" ? openUnconfined : openConfined;
  const sandbox = await open({ root, files, hidden, supplied, jobs: options.jobs, tools, hasTests });
  const stop = () => void sandbox.close().catch(() => {});
  host.signal.addEventListener("abort", stop);
  try {
    host.signal.throwIfAborted();
    const [{ shells, missing }] = await Promise.all([
      identifyShells(sandbox, found),
      requireLocales(sandbox, options.locales),
      requireSoundTools(sandbox),
    ]);
    const { timeout, exhaustive } = options;
    return await work({
      sandbox,
      shells,
      warnings: [...warnings, ...missing, ...sandbox.warnings],
      timeout,
      exhaustive,
      runsScripts: true,
      signal: host.signal,
    });
  } finally {
    host.signal.removeEventListener("abort", stop);
    await sandbox.close();
  }
}
