import type { Fixture } from "../knowledge/fixtures/builtin.js";
import type { Machine } from "../observe/machine.js";
import type { ShellSetup } from "../sandbox/shells/setup.js";
import type { Plan } from "../scripts/plan/plan.js";
import type { PlannedTest } from "../scripts/plan/tests.js";
import { isCutShort, outcomeOf, type TestOutcome, type Trial, trialOf } from "./outcome.js";
import { runOfTest } from "./run.js";

/** How many smaller inputs are tried for one failure, and how many of those a run that hits a limit counts for. */
const [MOST_SHRINKS, COST_OF_A_LIMIT] = [500, 100];
const RUNS_PER_WORKER = 3;

export interface Listener {
  /** So many of the planned runs have ended, or are not needed. */
  advance(runs: number): void;
  /** Every trial of a fixture, and those of random inputs that failed. */
  show(trial: Trial): void;
}

/** All that running a test showed. */
export interface TestRuns {
  readonly failures: readonly Trial[];
  /** For each shell setup, how many inputs it got, and how many of them passed. */
  readonly tally: ReadonlyMap<ShellSetup, { tried: number; passed: number }>;
}

/** The comment keeps it in the bundle's one file, with its licence. It is still evaluated only when it is needed. */
const loadRandom = () => import(/* webpackMode: "eager" */ "./random.js");

const randomInput = (bytes: Buffer): Fixture => ({ name: "random", bytes });
const setupsOf = (outcomes: readonly TestOutcome[]) => outcomes.map(({ setup }) => setup);

export class TestRunner {
  readonly #failures: Trial[] = [];
  readonly #tally: TestRuns["tally"];
  /** The setups that get further inputs. */
  readonly #active: Set<ShellSetup>;
  #first: Trial | undefined;
  #hasSucceeded = false;

  constructor(
    private readonly machine: Machine,
    private readonly plan: Plan,
    private readonly test: PlannedTest,
    setups: readonly ShellSetup[],
    private readonly listener: Listener,
  ) {
    this.#active = new Set(setups);
    this.#tally = new Map(setups.map((setup) => [setup, { tried: 0, passed: 0 }]));
  }

  async run(): Promise<TestRuns> {
    await this.#inOrder(this.test.fixtures, (trial) => this.#takeFixture(trial));
    if (this.test.random > 0 && this.#active.size > 0) {
      const { randomInputs } = await loadRandom();
      const inputs = randomInputs(this.test.random, this.test.data).map(randomInput);
      await this.#inOrder(inputs, (trial) => this.#takeRandom(trial));
    }
    // Shells that all fail alike agree too, and that shows nothing.
    if (this.#first && this.#failures.length === 0 && !this.#hasSucceeded) {
      this.#failures.push({ ...this.#first, failed: this.#first.outcomes });
      for (const counts of this.#tally.values()) counts.passed = 0;
    }
    return { failures: this.#failures, tally: this.#tally };
  }

  async #outcomeOf(input: Fixture, setup: ShellSetup): Promise<TestOutcome> {
    const { machine, plan, test } = this;
    return outcomeOf(
      test,
      setup,
      input,
      await machine.sandbox.run(runOfTest(machine, plan.repository, test, setup, input)),
    );
  }

  /**
   * Runs ahead to keep the workers busy, but takes the trials in order, and drops what a setup did after it was stopped.
   * So the result does not depend on the number of jobs. The first input runs alone, since a hang usually shows there.
   */
  async #inOrder(inputs: readonly Fixture[], take: (trial: Trial) => void | Promise<void>): Promise<void> {
    const pending: { input: Fixture; outcomes: Promise<TestOutcome[]> }[] = [];
    const takeOldest = async () => {
      for (const { input, outcomes } of pending.splice(0, 1)) {
        const kept = (await outcomes).filter(({ setup }) => this.#active.has(setup));
        if (kept.length > 0) await take(trialOf(this.test, input, kept));
      }
    };
    for (const input of inputs) {
      this.listener.advance(this.#tally.size - this.#active.size);
      const outcomes = Promise.all(
        [...this.#active].map((setup) => this.#outcomeOf(input, setup).finally(() => this.listener.advance(1))),
      );
      // When the check is stopped, only the oldest is waited for.
      outcomes.catch(() => {});
      pending.push({ input, outcomes });
      const ahead = this.#first ? Math.ceil((RUNS_PER_WORKER * this.plan.options.jobs) / this.#tally.size) : 0;
      if (pending.length > ahead) await takeOldest();
    }
    while (pending.length > 0) await takeOldest();
  }

  #count(trial: Trial, failed: readonly ShellSetup[]): void {
    this.#first ??= trial;
    this.#hasSucceeded ||= trial.outcomes.some(({ status }) => status === 0);
    for (const [setup, counts] of this.#tally) {
      if (!setupsOf(trial.outcomes).includes(setup)) continue;
      counts.tried++;
      if (!failed.includes(setup)) counts.passed++;
    }
  }

  /** A setup that timed out, or in which `setup` failed, gets no more inputs: each could take the whole timeout. */
  #takeFixture(trial: Trial): void {
    this.#count(trial, setupsOf(trial.failed));
    this.listener.show(trial);
    if (trial.failed.length > 0) this.#failures.push(trial);
    for (const { setup } of trial.failed.filter(isCutShort)) this.#active.delete(setup);
  }

  /** Each setup goes on until its own first failure, so one broken shell does not cut the others short. */
  async #takeRandom(trial: Trial): Promise<void> {
    for (const outcome of trial.failed) {
      if (!this.#active.has(outcome.setup)) continue;
      const smallest = await this.#shrunk(trial, outcome);
      this.#failures.push(smallest);
      this.listener.show(smallest);
      for (const { setup } of smallest.failed) this.#active.delete(setup);
      this.#active.delete(outcome.setup);
    }
    this.#count(
      trial,
      setupsOf(trial.outcomes).filter((setup) => !this.#active.has(setup)),
    );
    if (this.test.expect === "agreement" && this.#active.size < 2) this.#active.clear();
  }

  /** Shrinks in the one shell that failed, or in two that disagree, and then tries the result in all. */
  async #shrunk(trial: Trial, outcome: TestOutcome): Promise<Trial> {
    const { shrink } = await loadRandom();
    const { test } = this;
    const trialOn = async (bytes: Buffer, setups: readonly ShellSetup[]) =>
      trialOf(
        test,
        randomInput(bytes),
        await Promise.all(setups.map((setup) => this.#outcomeOf(randomInput(bytes), setup))),
      );
    const isContrast = (other: TestOutcome) =>
      test.expect === "agreement" && other.setup.locale === outcome.setup.locale && !trial.failed.includes(other);
    const setups = setupsOf([outcome, ...trial.outcomes.filter(isContrast).slice(0, 1)]);
    let room = MOST_SHRINKS;
    const bytes = await shrink(trial.input.bytes, test.data, async (candidate) => {
      if (room <= 0) return false;
      const { failed } = await trialOn(candidate, setups);
      room -= failed.some(({ limit }) => limit) ? COST_OF_A_LIMIT : 1;
      return failed.some((other) => isCutShort(other) === isCutShort(outcome));
    });
    const smallest = await trialOn(bytes, [...this.#active]);
    // A failure that does not repeat is a failure all the same.
    return smallest.failed.length > 0 ? smallest : trial;
  }
}
