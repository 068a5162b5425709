import { isAscii } from "node:buffer";
import { hasNul } from "../bytes/bytes.js";
import type { Bench } from "../evidence/bench.js";
import { examineDivergence, examineWarning, unexplainedGroups } from "../evidence/divergence.js";
import type { Evidence, Stimulus } from "../evidence/evidence.js";
import { examineExtension } from "../evidence/extensions.js";
import { examineRead } from "../evidence/reads.js";
import { Scout } from "../evidence/scout.js";
import { examineStripping, examineSubstitution } from "../evidence/substitutions.js";
import { Trace } from "../evidence/trace.js";
import { Trial } from "../evidence/trial.js";
import { examineWrite } from "../evidence/writes.js";
import type { Feed } from "../options/settings.js";
import { usesExtension } from "../scripts/sites.js";
import type { Lane } from "../shells/lane.js";
import type { Notebook } from "./notebook.js";

/** bash is the best witness: it is a scout too. zsh is the worst: a NUL that it keeps goes on to innocent sites. */
const preference = ({ shell }: Lane) => (shell.kind?.name === "bash" ? 0 : shell.kind?.name === "zsh" ? 2 : 1);

/** Runs a script with each of its fixtures, and records the evidence. */
export class Survey {
  /** The sites whose `read -d` or `$(<f)` a run has judged. */
  readonly extensionsJudged = new Set<string>();
  /** Whether every shell refused to parse the script. */
  isUnparsable = false;
  /** Lanes that get to sites which the first one does not, and so are traced as well. */
  readonly #extraWitnesses = new Set<Lane>();
  readonly #divergencesSeen = new Set<string>();

  constructor(
    private readonly bench: Bench,
    private readonly notebook: Notebook,
  ) {}

  /** Returns whether the script took the fixture. If it does not take the first, the others are not tried. */
  async feed(feed: Feed, isGuess: boolean): Promise<boolean> {
    const { bench } = this;
    const [opening, ...rest] = bench.subject.settings.fixtures.map((fixture): Stimulus => ({ feed, fixture, isGuess }));
    if (!opening || bench.liveLanes.length === 0) return false;
    const first = await Trial.run(bench, opening);
    if (first.finished.length === 0) {
      await this.#lastLook(first, rest);
      return first.tookFixture;
    }
    this.isUnparsable ||= [...first.observations.values()].every(
      ({ succeeded, stderr }) => !succeeded && /(syntax|parse) error/i.test(stderr.toString()),
    );
    const goesOn = first.tookFixture && rest.length > 0;
    const scout = goesOn ? new Scout(bench) : undefined;
    first.adopt((await scout?.look(opening))?.trace);
    await this.#chooseWitnesses(first);
    await this.#examine(first);

    for (const stimulus of goesOn ? rest : []) {
      if (bench.liveLanes.length === 0) break;
      const look = await scout?.look(stimulus);
      if (look?.isFamiliar && this.#extraWitnesses.size === 0) continue;
      const trial = await Trial.run(bench, stimulus);
      trial.adopt(look?.trace);
      await this.#examine(trial);
    }
    return first.tookFixture;
  }

  #witnesses(trial: Trial): Lane[] {
    const lanes = trial.finished.toSorted((a, b) => preference(a) - preference(b));
    return lanes.filter(
      (lane, index) => index === 0 || this.#extraWitnesses.has(lane) || this.bench.laboratory.exhaustive,
    );
  }

  async #chooseWitnesses(trial: Trial): Promise<void> {
    const reached = await trial.traces(this.#witnesses(trial));
    let unseen = this.bench.program.sites.filter(
      ({ id, kind }) => kind !== "write" && !reached.some((trace) => trace.reached(id)),
    );
    const traces = unseen.length > 0 ? await trial.traces() : [];
    for (const trace of traces.sort((a, b) => preference(a.lane) - preference(b.lane))) {
      if (unseen.some(({ id }) => trace.reached(id))) this.#extraWitnesses.add(trace.lane);
      unseen = unseen.filter(({ id }) => !trace.reached(id));
    }
  }

  async #examine(trial: Trial): Promise<void> {
    const witnesses = this.#witnesses(trial);
    const examinedReads = new Set<string>();
    const evidence = await this.#examineSites(trial, await trial.traces(witnesses), examinedReads);
    const isNulAccountedFor =
      this.bench.leftToProbes.size > 0 || evidence.some(({ kind, input }) => kind === "captured" && hasNul(input));
    if (!isNulAccountedFor) evidence.push(...this.#recorded(examineWarning(trial)));

    // A fault that every fixture shows is looked into once for each kind of fixture.
    const { bytes } = trial.stimulus.fixture;
    const groups = unexplainedGroups(trial, evidence).map((group) =>
      group.map((lane) => this.bench.subject.lanes.indexOf(lane)),
    );
    const divergence = JSON.stringify([groups, hasNul(bytes), isAscii(bytes)]);
    if (groups.length === 0 || this.#divergencesSeen.has(divergence)) return;
    this.#divergencesSeen.add(divergence);
    const others = trial.finished
      .filter((lane) => !witnesses.includes(lane))
      .sort((a, b) => preference(a) - preference(b));
    evidence.push(...(await this.#examineSites(trial, await trial.traces(others), examinedReads)));
    this.#recorded(await examineDivergence(trial, evidence));
  }

  async #examineSites(trial: Trial, traces: readonly Trace[], examinedReads: Set<string>): Promise<Evidence[]> {
    const { notebook } = this;
    const evidence: Evidence[] = [];
    for (const trace of traces) {
      const reached = this.bench.program.sites.filter(({ id }) => trace.reached(id));
      for (const site of reached.filter((site) => site.kind === "write")) {
        evidence.push(...this.#recorded(await examineWrite(trial, trace, site, notebook.has("escape", site, "error"))));
      }
      const written = evidence.flatMap(({ kind, outcomes }) =>
        kind === "written" && !outcomes.every(({ bytes }) => hasNul(bytes)) ? outcomes : [],
      );
      const madeNul = new Set(written.filter(({ bytes }) => hasNul(bytes)).map(({ lane }) => lane));
      for (const site of reached) {
        const found: Evidence[] = usesExtension(site) ? await examineExtension(trial, site) : [];
        if (found.length > 0 || (usesExtension(site) && !trial.differs())) this.extensionsJudged.add(site.id);
        if (site.kind === "substitution") {
          found.push(...(await examineSubstitution(trial, trace, site, madeNul)));
          if (!notebook.has("trailing-newline", site)) found.push(...(await examineStripping(trial, trace, site)));
        } else if (site.kind === "read" && !examinedReads.has(site.id)) {
          examinedReads.add(site.id);
          found.push(...(await examineRead(trial, trace.lane, site, (rule) => notebook.has(rule, site))));
        }
        evidence.push(...this.#recorded(found));
      }
    }
    return evidence;
  }

  /** A script that hit a limit in every shell may have lost a NUL before that. One short run is spent on finding out. */
  async #lastLook(stalled: Trial, rest: readonly Stimulus[]): Promise<void> {
    const { bench } = this;
    const [lane] = stalled.hung.sort((a, b) => preference(a) - preference(b));
    const stimulus =
      [stalled.stimulus, ...(stalled.tookFixture ? rest : [])].find(({ fixture }) => hasNul(fixture.bytes)) ??
      stalled.stimulus;
    if (!lane) return;
    const observation = await bench.runCopy(lane, stimulus, bench.tapped, Math.min(1, 1 / bench.laboratory.timeout));
    const trial = new Trial(
      bench,
      stimulus,
      new Map(stalled.hung.map((other) => [other, { ...observation, limit: "time" }])),
    );
    const trace = new Trace(lane, observation);
    for (const site of bench.program.sites) {
      if (site.kind !== "substitution") continue;
      const evidence = await examineSubstitution(trial, trace, site, new Set());
      this.#recorded(evidence.map((captured) => ({ ...captured, warningSeen: undefined })));
    }
  }

  #recorded(evidence: readonly Evidence[]): readonly Evidence[] {
    for (const piece of evidence) this.notebook.record(piece);
    return evidence;
  }
}
