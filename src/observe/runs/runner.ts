import type { FedFixture } from "../../rules/evidence.js";
import { type Observation, REPOSITORY, type Run } from "../../sandbox/run.js";
import type { ShellSetup } from "../../sandbox/shells/setup.js";
import type { Script } from "../../scripts/plan/script.js";
import type { Program } from "../../scripts/syntax/program.js";
import { asksWhichShell } from "../../scripts/syntax/shell-questions.js";
import type { Site } from "../../scripts/syntax/sites.js";
import { LIMITS } from "../../util/limits.js";
import { keptIn, once } from "../../util/memoized.js";
import type { Machine } from "../machine.js";
import { observe } from "../observe.js";
import type { Copy } from "../tracing/copy.js";
import { tappedCopy } from "../tracing/tap.js";
import type { Trace } from "../tracing/trace.js";
import { type Observations, observeAll } from "./effects.js";
import { type Feeding, feeder } from "./feed.js";
import { workingFolderOf } from "./folder.js";
import { RunResults } from "./results.js";
import { watchedSites } from "./watched.js";

/** Recording slows a script down, so a copy of one that is known to end gets this many times `timeout`. */
const COPY_ALLOWANCE = 4;

/** A guess gives only notices, so its slow runs use up the budget so many times as fast. */
const GUESS_WEIGHT = 4;

/** Limits on one run, besides `timeout`. `awaited` is undefined where the run may not be stopped early. */
export type RunBudget = Pick<Run, "starts" | "awaited">;

/** The run that starts a child: that of its parent, in one shell. */
interface Parent {
  readonly runner: Runner;
  readonly setup: ShellSetup;
}

/** Makes runs of one script, or of a copy of it, and keeps what they have shown and cost. */
export class Runner {
  readonly program: Program;
  /** Whether the script may take another way in one of its shells than in the others, on purpose. */
  readonly asksWhichShell: boolean;
  readonly #folder = once(() => workingFolderOf(this.program));
  readonly #children = once(() => this.findChildren());
  readonly #sites = once(() => watchedSites(this.machine, this.script));
  readonly #recordingCopy = once(() =>
    tappedCopy(
      [this.program, ...this.children.map(({ program }) => program)],
      [...this.sites, ...this.childSites],
      this.script.settings.data === "exact",
    ),
  );
  readonly #feeding: (fed: FedFixture) => Feeding;
  #slowSeconds = 0;
  #started = 0;
  #tookInput = false;

  constructor(
    readonly machine: Machine,
    readonly script: Script,
    readonly results = new RunResults(),
    private readonly findChildren: () => readonly Script[] = () => [],
    private readonly parent?: Parent,
  ) {
    this.program = script.program;
    this.asksWhichShell = script.setups.length > 1 && this.program.files.some(asksWhichShell);
    this.#feeding = feeder(this.program, script.settings, machine.sandbox);
  }

  /** The working folder, where that is not the root. */
  get folder(): string | undefined {
    return this.#folder();
  }

  /** The sites that its runs record. */
  get sites(): readonly Site[] {
    return this.#sites();
  }

  /** The repository's scripts that it may start, at any depth. */
  get children(): readonly Script[] {
    return this.#children();
  }

  get childSites(): readonly Site[] {
    return this.children.flatMap((child) => watchedSites(this.machine, child));
  }

  get recordingCopy(): Copy {
    return this.parent?.runner.recordingCopy ?? this.#recordingCopy();
  }

  get liveSetups(): ShellSetup[] {
    const { isAbandoned, stopped } = this.results;
    return isAbandoned ? [] : this.script.setups.filter((setup) => !stopped.has(setup));
  }

  /** A runner for a child, whose runs are this script's in one shell. */
  forChild(child: Script, setup: ShellSetup): Runner {
    const results = keptIn(this.results.children, child, () => new RunResults());
    return new Runner(this.machine, child, results, undefined, { runner: this, setup });
  }

  /** The share of its budget that its runs have used. */
  get cost(): number {
    if (this.parent) return this.parent.runner.cost;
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

  /**
   * Whether to leave out work on a fixture. The first with a NUL, and the user's own, are what matters most. A child gets
   * that NUL in its own check, which costs less than to run its parent again.
   */
  mustSpare({ fixture, isGuess }: FedFixture): boolean {
    const mattersMost = !isGuess && !this.parent && fixture.name === "nul-middle";
    return this.isOverBudget && fixture.isBuiltIn === true && !mattersMost;
  }

  isCommon({ shell }: ShellSetup): boolean {
    return this.script.commonShells.has(shell.name);
  }

  /** Runs the script, or with `copy` an edited copy of it. `timeouts` is its time limit, as a multiple of `timeout`. */
  async trace(
    setup: ShellSetup,
    fed: FedFixture,
    copy: Copy | undefined,
    timeouts = COPY_ALLOWANCE,
    budget?: RunBudget,
  ): Promise<Trace> {
    if (this.parent)
      return (await this.parent.runner.trace(this.parent.setup, fed, copy, timeouts, budget)).ofChildIn(setup);
    const { args, ...input } = this.#feeding(fed);
    const [{ timeout }, { laterStarts }] = [this.machine, this.results];
    const command = {
      ...input,
      ...(this.folder && { folder: this.folder }),
      words: [...setup.flags, `${REPOSITORY}/${this.program.main.path}`, ...args],
      seconds: timeout * timeouts * this.results.timeShare,
      patience: timeout * LIMITS.waitShare,
      starts: laterStarts && !this.#tookInput ? timeouts * laterStarts : undefined,
      ...budget,
    };
    const trace = await observe(this.machine, setup, command, copy);
    const { limit, seconds, started, tookInput } = trace.observation;
    if (!limit && seconds > timeout * LIMITS.slowShare) this.#slowSeconds += seconds * (fed.isGuess ? GUESS_WEIGHT : 1);
    if (!limit) this.#started += started;
    this.#tookInput ||= tookInput && !fed.isGuess;
    return trace;
  }

  async runCopy(setup: ShellSetup, fed: FedFixture, copy: Copy | undefined, timeouts?: number): Promise<Observation> {
    return (await this.trace(setup, fed, copy, timeouts)).observation;
  }

  /** The script as it is. */
  run(setup: ShellSetup, fed: FedFixture): Promise<Observation> {
    return this.runCopy(setup, fed, undefined, 1);
  }

  runAll(setups: readonly ShellSetup[], fed: FedFixture): Promise<Observations> {
    return observeAll(setups, (setup) => this.run(setup, fed));
  }
}
