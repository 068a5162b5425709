import type { Bench } from "../evidence/bench.js";
import { partition } from "../evidence/compare.js";
import type { Scout } from "../evidence/scout.js";
import type { StandIns, Trial } from "../evidence/trial.js";
import type { Lane } from "../shells/lane.js";

/** dash is the cheapest witness, and bash the most unlike it. zsh is the worst: a NUL that it keeps goes on to innocent sites. */
const RANKS: Readonly<Record<string, number>> = { dash: 0, bash: 1, zsh: 3 };

export function byWorthAsWitness(lanes: readonly Lane[]): Lane[] {
  const rank = ({ shell }: Lane) => RANKS[shell.kind?.name ?? ""] ?? 2;
  return lanes.toSorted((a, b) => rank(a) - rank(b));
}

/** The lanes in which each fixture's run is traced. The same bytes reach a site in every shell, so one is mostly enough. */
export class Witnesses {
  readonly #extra = new Set<Lane>();

  constructor(private readonly isExhaustive: boolean) {}

  /** For the first fixture, which needs most traces. At least two lanes are left to run the script as it is. */
  openingStandIns(bench: Bench, scout: Scout | undefined): StandIns {
    if (bench.liveLanes.length < 4) return new Map();
    return new Map([...this.standIns(bench), ...(scout ? [[scout.lane, scout.copy] as const] : [])]);
  }

  standIns({ liveLanes, tapped }: Bench): StandIns {
    const isOneEnough = this.#extra.size === 0 && !this.isExhaustive && liveLanes.length !== 2;
    return new Map(isOneEnough ? this.among(liveLanes).map((lane) => [lane, tapped]) : []);
  }

  among(lanes: readonly Lane[]): Lane[] {
    return byWorthAsWitness(lanes).filter((lane, index) => index === 0 || this.#extra.has(lane) || this.isExhaustive);
  }

  /** Adds the lanes that take another way through the script. */
  async recruit(trial: Trial): Promise<void> {
    const { program, asksWhichShell } = trial.bench;
    const [first, ...others] = byWorthAsWitness(trial.finished);
    const [usual] = await trial.traces(first ? [first] : []);
    const unseen = new Set(program.sites.filter(({ id, kind }) => kind !== "write" && !usual?.reached(id)));
    const leaders = partition(trial.observations).flatMap((group) => byWorthAsWitness(group).slice(0, 1));
    const asked = others.filter(
      (lane, index) => index === 0 || leaders.includes(lane) || asksWhichShell || this.isExhaustive,
    );
    for (const trace of await trial.traces(unseen.size > 0 ? asked : [])) {
      for (const site of unseen) if (trace.reached(site.id) && unseen.delete(site)) this.#extra.add(trace.lane);
    }
    if ((asksWhichShell || leaders.length > 1) && others[0]) this.#extra.add(others[0]);
  }
}
