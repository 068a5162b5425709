import { unique } from "../base/lists.js";
import type { Fixture } from "../fixtures/builtin.js";
import type { Lane } from "../shells/lane.js";
import { showsOnlyLengths } from "../tracing/tap.js";
import type { Comparison, Substitutes } from "./comparison.js";
import { partition } from "./effects.js";
import type { Runner } from "./runner.js";

// The lanes in which a fixture's run is traced. The same bytes reach a site in every shell, so one is mostly enough.

/** dash is the cheapest, and bash the most unlike it. zsh is the worst: a NUL that it keeps goes on to innocent sites. */
const RANKS: Readonly<Record<string, number>> = { dash: 0, bash: 1, zsh: 3 };

export function byWorthTracing(lanes: readonly Lane[]): Lane[] {
  const rank = ({ shell }: Lane) => RANKS[shell.kind?.name ?? ""] ?? 2;
  return lanes.toSorted((a, b) => rank(a) - rank(b));
}

export function tracedAmong({ machine }: Runner, lanes: readonly Lane[], extra: readonly Lane[]): Lane[] {
  return byWorthTracing(lanes).filter((lane, index) => index === 0 || extra.includes(lane) || machine.exhaustive);
}

const SMALL_FIXTURE = 1024;

/** Whether a trace of a further fixture could show anything. */
export function isWorthTracing({ machine, program, sites }: Runner, { bytes }: Fixture): boolean {
  const isBlind = sites.every(showsOnlyLengths) && program.inclusions.every(({ targets }) => targets.length > 0);
  return machine.exhaustive || !isBlind || bytes.length > SMALL_FIXTURE;
}

export function substitutesAmong(runner: Runner, lanes: readonly Lane[], extra: readonly Lane[]): Substitutes {
  const isOneEnough = extra.length === 0 && !runner.machine.exhaustive && lanes.length !== 2;
  return new Map(isOneEnough ? tracedAmong(runner, lanes, extra).map((lane) => [lane, runner.tapped]) : []);
}

/** The lanes that take another way through the script, and so are traced too. */
export async function extraLanes(comparison: Comparison): Promise<Lane[]> {
  const { sites, asksWhichShell, machine } = comparison.runner;
  const [first, ...others] = byWorthTracing(comparison.finished);
  const [usual] = await comparison.traces(first ? [first] : []);
  const unseen = sites.filter(({ id, kind }) => kind !== "write" && !usual?.reached(id));
  const leaders = partition(comparison.observations).flatMap((group) => byWorthTracing(group).slice(0, 1));
  const asked = others.filter(
    (lane, index) => index === 0 || leaders.includes(lane) || asksWhichShell || machine.exhaustive,
  );
  const traces = await comparison.traces(unseen.length > 0 ? asked : []);
  const reachers = unseen.flatMap(({ id }) => traces.find((trace) => trace.reached(id))?.lane ?? []);
  return unique([...reachers, ...others.slice(0, asksWhichShell || leaders.length > 1 ? 1 : 0)]);
}

/** The first fixture needs most traces. Where there are several lanes, one at least is left to run the script as it is. */
export function firstSubstitutes(runner: Runner, lanes: readonly Lane[]): Substitutes {
  const common = byWorthTracing(lanes.filter((lane) => runner.isCommon(lane)));
  const count = runner.machine.exhaustive ? 0 : Math.min(2, Math.max(1, common.length - 1));
  return new Map(common.slice(0, count).map((lane) => [lane, runner.tapped]));
}
