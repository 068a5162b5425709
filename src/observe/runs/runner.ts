import type { FedFixture } from "../../rules/evidence.js";
import { type Observation, REPOSITORY } from "../../sandbox/run.js";
import { localeEnvironment, type ShellSetup } from "../../sandbox/shells/setup.js";
import type { Script } from "../../scripts/plan/script.js";
import { NAMES_THE_SHELL } from "../../scripts/syntax/context.js";
import type { Program } from "../../scripts/syntax/program.js";
import type { Site } from "../../scripts/syntax/sites.js";
import { LIMITS } from "../../util/limits.js";
import { once } from "../../util/memoized.js";
import type { Machine } from "../machine.js";
import type { Copy } from "../tracing/copy.js";
import { tappedCopy } from "../tracing/tap.js";
import { Trace } from "../tracing/trace.js";
import type { Budget } from "./budget.js";
import { type Observations, observeAll } from "./effects.js";
import { type Feeding, feeder } from "./feed.js";
import { workingFolderOf } from "./folder.js";
import { watchedSites } from "./watched.js";

/** Taps slow a script down, so a copy of one that is known to end gets more time. */
const COPY_ALLOWANCE = 4;

/** Makes runs of one script, or of a copy of it. Of what they show it keeps only what they cost. */
export class Runner {
  readonly program: Program;
  /** Whether the script may take another way in one of its shells than in the others, on purpose. */
  readonly asksWhichShell: boolean;
  readonly #folder = once(() => workingFolderOf(this.program));
  readonly #feeding: (fed: FedFixture) => Feeding;
  #sites: readonly Site[] | undefined;
  #tapped: Copy | undefined;
  #slowSeconds = 0;
  #started = 0;
  #tookInput = false;

  constructor(
    readonly machine: Machine,
    readonly script: Script,
  ) {
    this.program = script.program;
    this.asksWhichShell = script.setups.length > 1 && this.program.files.some((file) => file.holds(NAMES_THE_SHELL));
    this.#feeding = feeder(this.program, script.settings, machine.sandbox);
  }

  /** The working folder, where that is not the root. */
  get folder(): string | undefined {
    return this.#folder();
  }

  get sites(): readonly Site[] {
    this.#sites ??= watchedSites(this.machine, this.script);
    return this.#sites;
  }

  get tapped(): Copy {
    this.#tapped ??= tappedCopy(this.program, this.sites);
    return this.#tapped;
  }

  /** The share of its budget that its runs have used. */
  get cost(): number {
    const { exhaustive, timeout } = this.machine;
    const starts = Math.min(
      LIMITS.scriptStarts,
      this.#tookInput ? Infinity : LIMITS.sharesPerScript * this.script.starts,
    );
    const seconds =
      LIMITS.budgetShare * timeout * (this.#tookInput ? 1 : Math.max(0.25, this.script.starts / LIMITS.starts.most));
    return exhaustive ? 0 : Math.max(this.#slowSeconds / seconds, this.#started / starts);
  }

  get isOverBudget(): boolean {
    return this.cost > 1;
  }

  /** Whether to leave out work on a fixture. The first with a NUL, and the user's own, are what matters most. */
  mustSpare({ fixture, isGuess }: FedFixture): boolean {
    return this.isOverBudget && fixture.isBuiltIn === true && (isGuess || fixture.name !== "nul-middle");
  }

  isCommon({ shell }: ShellSetup): boolean {
    return this.script.commonShells.has(shell.name);
  }

  /** The script as it is. */
  run(setup: ShellSetup, fed: FedFixture): Promise<Observation> {
    return this.runCopy(setup, fed, undefined, 1);
  }

  async runCopy(
    setup: ShellSetup,
    fed: FedFixture,
    copy: Copy | undefined,
    timeouts = COPY_ALLOWANCE,
    budget?: Budget,
  ): Promise<Observation> {
    const { args, env, files = [], mounts = [], ...input } = this.#feeding(fed);
    const { sandbox, timeout } = this.machine;
    const observation = await sandbox.run({
      ...input,
      ...(this.folder && { folder: this.folder }),
      argv: [...setup.start, ...setup.flags, `${REPOSITORY}/${this.program.main.path}`, ...args],
      env: { ...localeEnvironment(setup), ...env },
      files: [...files, ...(copy?.files ?? [])],
      mounts: [...(copy?.mounts ?? []), ...mounts],
      seconds: timeout * timeouts,
      patience: timeout * LIMITS.waitShare,
      ...budget,
    });
    if (!observation.limit && observation.seconds > timeout * LIMITS.slowShare)
      this.#slowSeconds += observation.seconds;
    if (!observation.limit) this.#started += observation.started;
    this.#tookInput ||= observation.tookInput && !fed.isGuess;
    return observation;
  }

  runAll(setups: readonly ShellSetup[], fed: FedFixture): Promise<Observations> {
    return observeAll(setups, (setup) => this.run(setup, fed));
  }

  async trace(setup: ShellSetup, fed: FedFixture, copy = this.tapped, timeouts = 1, budget?: Budget): Promise<Trace> {
    return new Trace(setup, await this.runCopy(setup, fed, copy, timeouts, budget));
  }
}
