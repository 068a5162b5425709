import { isAscii } from "node:buffer";
import { hasNul } from "../bytes/bytes.js";
import { examineDivergence, examineWarning, unexplainedGroups } from "../evidence/divergence.js";
import type { Evidence } from "../evidence/evidence.js";
import { examineExtension } from "../evidence/extensions.js";
import { examineRead } from "../evidence/reads.js";
import { examineStripping, examineSubstitution } from "../evidence/substitutions.js";
import type { Trace } from "../evidence/trace.js";
import type { Trial } from "../evidence/trial.js";
import { examineWrite } from "../evidence/writes.js";
import { type Site, usesExtension } from "../scripts/sites.js";
import type { Lane } from "../shells/lane.js";
import type { Notebook } from "./notebook.js";
import { byWorthAsWitness } from "./witnesses.js";

/** The lanes in which an `echo` or `printf` wrote a NUL that it did not write everywhere. */
function lanesThatMadeNul(evidence: readonly Evidence[]): Set<Lane> {
  const divided = evidence.filter(
    ({ kind, outcomes }) => kind === "written" && !outcomes.every(({ bytes }) => hasNul(bytes)),
  );
  return new Set(
    divided.flatMap(({ outcomes }) => outcomes.filter(({ bytes }) => hasNul(bytes)).map(({ lane }) => lane)),
  );
}

/** Turns one trial after another into evidence: first site by site, then whatever difference is left. */
export class Examiner {
  readonly #divergencesSeen = new Set<string>();

  constructor(private readonly notebook: Notebook) {}

  async examine(trial: Trial, witnesses: readonly Lane[]): Promise<void> {
    const { bench, stimulus } = trial;
    const examinedReads = new Set<string>();
    const evidence = await this.#examineSites(trial, await trial.traces(witnesses), examinedReads);
    const isNulAccountedFor =
      bench.leftToProbes.size > 0 || evidence.some(({ kind, input }) => kind === "captured" && hasNul(input));
    if (!isNulAccountedFor) evidence.push(...this.#recorded(examineWarning(trial)));

    // A fault that every fixture shows is looked into once for each kind of fixture.
    const groups = unexplainedGroups(trial, evidence).map((group) =>
      group.map((lane) => bench.subject.lanes.indexOf(lane)),
    );
    const divergence = JSON.stringify([groups, hasNul(stimulus.fixture.bytes), isAscii(stimulus.fixture.bytes)]);
    if (groups.length === 0 || this.#divergencesSeen.has(divergence)) return;
    this.#divergencesSeen.add(divergence);
    const others = byWorthAsWitness(groups.flatMap(([index]) => bench.subject.lanes[index ?? 0] ?? [])).filter(
      (lane) => !witnesses.includes(lane),
    );
    evidence.push(...(await this.#examineSites(trial, await trial.traces(others), examinedReads)));
    this.#recorded(await examineDivergence(trial, evidence));
  }

  async #examineSites(trial: Trial, traces: readonly Trace[], examinedReads: Set<string>): Promise<Evidence[]> {
    const evidence: Evidence[] = [];
    for (const trace of traces) {
      const reached = trial.bench.program.sites.filter(({ id }) => trace.reached(id));
      for (const site of reached.filter((site) => site.kind === "write")) {
        evidence.push(
          ...this.#recorded(await examineWrite(trial, trace, site, this.notebook.has("escape", site, "error"))),
        );
      }
      const madeNul = lanesThatMadeNul(evidence);
      for (const site of reached.filter(({ id }) => !examinedReads.has(id))) {
        if (site.kind === "read") examinedReads.add(site.id);
        evidence.push(...this.#recorded(await this.#examineHolder(trial, trace, site, madeNul)));
      }
    }
    return evidence;
  }

  async #examineHolder(trial: Trial, trace: Trace, site: Site, madeNul: ReadonlySet<Lane>): Promise<Evidence[]> {
    if (site.kind === "write") return [];
    const { notebook } = this;
    const lacking = usesExtension(site) ? await examineExtension(trial, site) : [];
    if (site.kind === "read")
      return [...lacking, ...(await examineRead(trial, trace.lane, site, (rule) => notebook.has(rule, site)))];
    const captured = await examineSubstitution(trial, trace, site, madeNul);
    // Where the NUL in a value is lost already, its newlines are beside the point.
    const isSettled =
      notebook.has("trailing-newline", site) ||
      captured.some(({ input, outcomes }) => hasNul(input) && !outcomes.every(({ bytes }) => hasNul(bytes)));
    return [...lacking, ...captured, ...(isSettled ? [] : await examineStripping(trial, trace, site))];
  }

  #recorded(evidence: readonly Evidence[]): readonly Evidence[] {
    for (const piece of evidence) this.notebook.record(piece);
    return evidence;
  }
}
