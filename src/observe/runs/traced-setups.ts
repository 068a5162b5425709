import type { ShellSetup } from "../../sandbox/shells/setup.js";
import type { Runner } from "./runner.js";

// The shells in which a fixture's run is traced. The same bytes reach a site in every shell, so one is mostly enough.

/** dash is the cheapest, and bash the most unlike it. zsh is the worst: a NUL that it keeps goes on to innocent sites. */
const RANKS: Readonly<Record<string, number>> = { dash: 0, bash: 1, zsh: 3 };

export function byWorthTracing(setups: readonly ShellSetup[]): ShellSetup[] {
  const rank = ({ shell }: ShellSetup) => RANKS[shell.kind?.name ?? ""] ?? 2;
  return setups.toSorted((a, b) => rank(a) - rank(b));
}

export function tracedAmong(
  { machine }: Runner,
  setups: readonly ShellSetup[],
  extra: readonly ShellSetup[],
): ShellSetup[] {
  return byWorthTracing(setups).filter((setup, index) => index === 0 || extra.includes(setup) || machine.exhaustive);
}

/** Those of the `traced` shells in which the recording copy may stand in for the script. Of several shells, one at least runs the script itself. */
export function recordedInPlace(
  { machine }: Runner,
  setups: readonly ShellSetup[],
  traced: readonly ShellSetup[],
): ShellSetup[] {
  return machine.exhaustive ? [] : traced.slice(0, Math.max(1, setups.length - 1));
}
