import { extensionsIn } from "../../flow/extensions.js";
import { factsAt } from "../../flow/facts.js";
import type { Site } from "../../scripts/syntax/sites.js";
import type { SourceFile } from "../../scripts/syntax/source-file.js";
import { type Located, textOf } from "../../scripts/syntax/tree.js";
import { LIMITS } from "../../util/limits.js";
import { memoized } from "../../util/memoized.js";
import type { RunBudget, Runner } from "./runner.js";
import { readsWholeLines } from "./watched.js";

// How much the first run of a script is worth.

/** A script that is configured, or that holds its stdin, is what whole runs are for. Any other gets a budget. */
export function startsFor({ machine, script }: Runner): number | undefined {
  const { program, settings } = script;
  const holdsStdin = (site: Site) => {
    const facts = site.kind !== "write" && !site.at.layer.shell && factsAt(program, site);
    return facts && !facts.isPrompt && facts.inputs.some(({ source }) => source.kind === "stdin" && !source.isDoubtful);
  };
  const isConfigured =
    settings.feed !== undefined || settings.args.length > 0 || settings.fixtures.some(({ isBuiltIn }) => !isBuiltIn);
  const own = program.sites.filter(({ path }) => path === program.main.path);
  return machine.exhaustive || isConfigured || own.some(holdsStdin) ? undefined : script.starts;
}

/** Whether no substitution or `read`, of the script or of its children, can get anything but known text. */
export const capturesNothing = ({ sites, childSites }: Runner): boolean =>
  [...sites, ...childSites].every(({ kind }) => kind === "write");

/** The share of `timeout` that goes with a budget of processes. */
export const timeShareOf = (starts: number): number => Math.min(1, starts / LIMITS.startsForTimeout);

const SYNTAX_BEYOND_POSIX = /^(ArrayValue|HereString|ProcessSubstitution|Select|ArithmeticFor)$/;

const isBeyondPosix = (at: Located) =>
  at.node.type === "Statement"
    ? extensionsIn(at.node).length > 0
    : SYNTAX_BEYOND_POSIX.test(at.node.type) || (at.node.type === "Function" && textOf(at).startsWith("function"));

export const keepsToPosix = memoized(
  ({ syntax }: SourceFile) => syntax.errorAt === undefined && !syntax.nodes.some(isBeyondPosix),
);

/** A run may be stopped early once its sites have run, unless its shells may still differ on code beyond POSIX. */
export function budgetOf({ machine, script, program, sites, childSites }: Runner, starts: number): RunBudget {
  if (script.setups.length > 1 && !program.files.every(keepsToPosix)) return { starts, awaited: undefined };
  // A `read` records no status, so one that a run could tell more of is awaited to the end.
  const isAwaited = (site: Site) =>
    site.kind === "substitution" ||
    (site.kind === "read" && !factsAt(program, site).isPrompt && !readsWholeLines(program, site));
  const awaited = [...sites.filter(isAwaited), ...childSites.filter(({ kind }) => kind !== "write")];
  const { seconds, share } = LIMITS.earlyStop;
  return {
    starts,
    awaited: {
      seconds: Math.max(seconds, machine.timeout * share),
      sites: awaited.map(({ id }) => id),
    },
  };
}
