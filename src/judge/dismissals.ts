import { factsAt } from "../flow/facts.js";
import { choosesEchoAt } from "../flow/shell-options.js";
import type { RunResults } from "../observe/runs/results.js";
import { type Evidence, setupsDiffer, stands } from "../rules/evidence.js";
import { isFeatureTest } from "../scripts/syntax/context.js";
import { isKeptFromSomeShells } from "../scripts/syntax/guards.js";
import type { Program } from "../scripts/syntax/program.js";
import { once } from "../util/memoized.js";

// Why some evidence is no finding, whichever pattern it fits. A reason that holds for one pattern is in its verdict.

/** The kinds of evidence in which shells differ on the site's own code. */
const DEPENDS_ON_SHELL: readonly Evidence["kind"][] = ["written", "lacking", "cut-word"];

function whyShellsAreHandled(program: Program, { sites }: RunResults, evidence: Evidence): string | undefined {
  if (evidence.kind === "diverged") return undefined;
  const { site, kind, origin } = evidence;
  const isProbed = origin.kind === "probe";
  const isEcho = site.kind === "write" && site.command === "echo" && kind !== "shown";
  if (isEcho && (isProbed || (kind === "written" && !evidence.shows)) && choosesEchoAt(program, site.at))
    return "the script chooses how its echo behaves";
  if (!DEPENDS_ON_SHELL.includes(kind)) return undefined;
  if (isFeatureTest(site)) return "the script only tries out what its shell does";
  const hasSeveralShells = new Set(evidence.outcomes.map(({ setup }) => setup.shell.kind)).size > 1;
  if (isProbed && hasSeveralShells && isKeptFromSomeShells(program, site))
    return "the script asks which shell runs it before it gets here";
  return isProbed && sites.at(site).isKeptFromSomeShells ? "a run showed that not every shell gets here" : undefined;
}

/** Returns a function that gives the reason against a piece of this script's evidence, if there is one. It follows "because". */
export function dismisserFor(program: Program, results: RunResults): (evidence: Evidence) => string | undefined {
  const standing = once(() => results.evidence.filter(stands));
  const stripsNewlines = once(() => standing().some(({ kind }) => kind === "stripped"));
  const cutsWord = once(() => standing().some(({ kind, outcomes }) => kind === "cut-word" && setupsDiffer(outcomes)));
  return (evidence) => {
    if (evidence.dismissedAs) return evidence.dismissedAs;
    if (evidence.kind === "unterminated" && stripsNewlines()) {
      const readsValue = factsAt(program, evidence.site).inputs.every(
        ({ source }) => (source.origins?.().length ?? 0) > 0,
      );
      if (readsValue) return "the newline was taken off by a command substitution, which has its own finding";
    }
    if (evidence.kind === "diverged" && evidence.cause === "other" && !evidence.complaint && cutsWord())
      return "a NUL in a word accounts for the difference, and has its own finding";
    return whyShellsAreHandled(program, results, evidence);
  };
}
