import { isAscii } from "node:buffer";
import { hasNul } from "../bytes/bytes.js";
import type { Bench } from "../evidence/bench.js";
import type { Stimulus } from "../evidence/evidence.js";
import { isWorthScouting, Scout } from "../evidence/scout.js";
import { examineSubstitution } from "../evidence/substitutions.js";
import { Trace } from "../evidence/trace.js";
import { Trial } from "../evidence/trial.js";
import type { Fixture } from "../fixtures/builtin.js";
import type { Feed } from "../options/settings.js";
import { type Site, usesExtension } from "../scripts/sites.js";
import type { Lane } from "../shells/lane.js";
import { Examiner } from "./examiner.js";
import type { Notebook } from "./notebook.js";
import { byWorthAsWitness, Witnesses } from "./witnesses.js";

const USES_ARGUMENTS = /\$\{?[1-9@*#]|\bgetopts\b|\bfor +\w+\s*(;|\n|do\b)/;

/** Whether nothing came to the site that shells could disagree on. */
function isUneventful(trace: Trace, site: Site): boolean {
  const isPlain = ({ bytes }: { bytes: Buffer }) => isAscii(bytes) && !hasNul(bytes);
  return (
    !trace.reached(site.id) ||
    (site.kind === "substitution" && !usesExtension(site) && trace.passages(site.id).every(isPlain))
  );
}

/** Steps 2 and 3: runs a script with each of its fixtures, and records the evidence. */
export class Survey {
  readonly #examiner: Examiner;
  readonly #witnesses: Witnesses;

  constructor(
    private readonly bench: Bench,
    private readonly notebook: Notebook,
  ) {
    this.#examiner = new Examiner(notebook);
    this.#witnesses = new Witnesses(bench.laboratory.exhaustive);
  }

  /** Uses the script's feed, or stdin and then a guess. Returns whether the script took a fixture. */
  async run(): Promise<boolean> {
    const { subject, program } = this.bench;
    const { feed, args, fixtures } = subject.settings;
    const [fixture, ...rest] = fixtures;
    if (!fixture) return false;
    const stimulus = (way: Feed, isGuess: boolean): Stimulus => ({ feed: way, fixture, isGuess });
    if (await this.#feed(stimulus(feed ?? { kind: "stdin" }, false), rest)) return true;
    const guess = stimulus({ kind: "argument" }, true);
    const mayGuess = !feed && args.length === 0 && program.files.some(({ text }) => USES_ARGUMENTS.test(text));
    return mayGuess && this.#guess(guess, rest);
  }

  /** A script that does not take the first fixture is not given the others. */
  async #feed(opening: Stimulus, rest: readonly Fixture[]): Promise<boolean> {
    const { bench } = this;
    const scout = isWorthScouting([opening.fixture, ...rest]) ? Scout.for(bench) : undefined;
    const standIns = this.#witnesses.openingStandIns(bench, scout);
    const first = await Trial.runWarily(bench, opening, standIns);
    if (first.finished.length === 0) {
      await this.#lastLook(first, rest);
      return first.tookFixture;
    }
    if (scout && first.tookFixture && !standIns.has(scout.lane)) {
      const trace = await scout.trace(opening);
      if (!trace.observation.limit) first.adopt(trace);
    }
    await this.#witnesses.recruit(first);
    await this.#examiner.examine(first, this.#witnesses.among(first.finished));
    if (!first.tookFixture) return false;

    const [usual] = await first.traces(scout ? [scout.lane] : []);
    const others = await first.traces(this.#witnesses.among(first.finished));
    for (const fixture of scout && usual ? await scout.needed(opening, usual, others, rest) : rest) {
      if (bench.liveLanes.length === 0) break;
      const trial = await Trial.run(bench, { ...opening, fixture }, this.#witnesses.standIns(bench));
      await this.#examiner.examine(trial, this.#witnesses.among(trial.finished));
    }
    return true;
  }

  /** A guess gets its runs only if it brings something to a site that shells could disagree on. */
  async #guess(guess: Stimulus, rest: readonly Fixture[]): Promise<boolean> {
    const { bench } = this;
    const lanes = byWorthAsWitness(bench.liveLanes);
    const lane = lanes.find(({ shell }) => shell.kind?.name === "bash") ?? lanes[0];
    if (!lane) return false;
    if (bench.asksWhichShell) return this.#feed(guess, rest);
    const scout = Scout.for(bench);
    const traceIn = async (one: Lane) => new Trace(one, await bench.runCopy(one, guess, bench.tapped, 1));
    const trace = await (scout?.trace(guess) ?? traceIn(lane));
    const { tookInput, limit } = trace.observation;
    const isQuiet = !limit && bench.program.sites.every((site) => isUneventful(trace, site));
    if (!isQuiet || (tookInput && !scout)) return this.#feed(guess, rest);
    if (tookInput && scout) {
      const missesSites = bench.program.sites.some(({ id, kind }) => kind !== "write" && !trace.reached(id));
      const others = await Promise.all(
        lanes
          .filter((other) => other !== lane)
          .slice(0, missesSites ? 1 : 0)
          .map(traceIn),
      );
      if ((await scout.needed(guess, trace, others, rest)).length > 0) return this.#feed(guess, rest);
    }
    const trial = new Trial(bench, guess, new Map([[lane, trace.observation]]));
    trial.adopt(trace);
    await this.#examiner.examine(trial, [lane]);
    return tookInput;
  }

  /** A script that hit a limit in every shell may have lost a NUL before that. One short run is spent on finding out. */
  async #lastLook(stalled: Trial, rest: readonly Fixture[]): Promise<void> {
    const { bench } = this;
    const [lane] = byWorthAsWitness(stalled.hung);
    if (!lane || !bench.program.sites.some(({ kind }) => kind === "substitution")) return;
    const candidates = [stalled.stimulus.fixture, ...(stalled.tookFixture ? rest : [])];
    const stimulus = {
      ...stalled.stimulus,
      fixture: candidates.find(({ bytes }) => hasNul(bytes)) ?? stalled.stimulus.fixture,
    };
    const observation = await bench.runCopy(lane, stimulus, bench.tapped, Math.min(1, 1 / bench.laboratory.timeout));
    const trial = new Trial(
      bench,
      stimulus,
      new Map(bench.subject.lanes.map((other) => [other, { ...observation, limit: "time" }])),
    );
    const trace = new Trace(lane, observation);
    for (const site of bench.program.sites.filter((site) => site.kind === "substitution")) {
      for (const captured of await examineSubstitution(trial, trace, site, new Set()))
        this.notebook.record({ ...captured, warningSeen: undefined });
    }
  }
}
