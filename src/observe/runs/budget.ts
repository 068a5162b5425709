import { factsAt } from "../../flow/facts.js";
import type { Observation, Run } from "../../sandbox/run.js";
import type { Site } from "../../scripts/syntax/sites.js";
import type { SourceFile } from "../../scripts/syntax/source-file.js";
import { type Located, textOf } from "../../scripts/syntax/tree.js";
import { LIMITS } from "../../util/limits.js";
import { memoized } from "../../util/memoized.js";
import { REJECTION, shellMessagesOf } from "./effects.js";
import { extensionsIn } from "./examine/blame.js";
import type { Runner } from "./runner.js";
import { readsWholeLines } from "./watched.js";

// How much the first run of a script is worth.

export interface Budget {
  readonly starts: Run["starts"];
  /** Undefined where the end of the run counts too, because a shell may reject some code. */
  readonly awaited: Run["awaited"];
}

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

const REJECTED_SYNTAX = /^(ArrayValue|HereString|ProcessSubstitution|Select|ArithmeticFor)$/;

const isRejected = (at: Located) =>
  at.node.type === "Statement"
    ? extensionsIn(at.node).some(({ isSilent }) => !isSilent)
    : REJECTED_SYNTAX.test(at.node.type) || (at.node.type === "Function" && textOf(at).startsWith("function"));

/** A shell that has only POSIX rejects some code, and takes other code for something else without a word. */
const mayBeRejected = memoized(
  ({ syntax }: SourceFile) => syntax.errorAt !== undefined || syntax.nodes.some(isRejected),
);
const mayBeMisread = memoized(({ syntax }: SourceFile) =>
  syntax.nodes.some(({ node }) => node.type === "Statement" && extensionsIn(node).length > 0),
);

export const keepsToPosix = (file: SourceFile): boolean => !mayBeRejected(file) && !mayBeMisread(file);

/** A `read` records no status, so one that a run could tell more of is awaited to the end. */
function awaiting({ machine, program, sites }: Runner, share: number): Run["awaited"] {
  const canGain = (site: Site) =>
    site.kind === "substitution" ||
    (site.kind === "read" && !factsAt(program, site).isPrompt && !readsWholeLines(program, site));
  return {
    seconds: Math.max(LIMITS.withoutGain.seconds, machine.timeout * share),
    sites: sites.filter(canGain).map(({ id }) => id),
  };
}

export function budgetOf(runner: Runner, starts: number): Budget {
  const compared = runner.script.setups.length > 1 ? runner.program.files : [];
  if (compared.some(mayBeRejected)) return { starts, awaited: undefined };
  const { share, shareIfMisread } = LIMITS.withoutGain;
  return { starts, awaited: awaiting(runner, compared.some(mayBeMisread) ? shareIfMisread : share) };
}

/** Once the first shell has rejected the code, the next has only its sites to show. */
export function budgetAfter(runner: Runner, first: Observation): Budget | undefined {
  const isRefused = !first.succeeded && !first.tookInput && shellMessagesOf(first).some((line) => REJECTION.test(line));
  return isRefused ? { starts: undefined, awaited: awaiting(runner, LIMITS.withoutGain.shareIfMisread) } : undefined;
}
