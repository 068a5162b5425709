import type { Evidence, Misread } from "../../rules/evidence.js";
import type { Limit } from "../../sandbox/run.js";
import type { ShellSetup } from "../../sandbox/shells/setup.js";
import type { Script } from "../../scripts/plan/script.js";
import type { Site } from "../../scripts/syntax/sites.js";

/** What the runs of one script have shown. Sites go by their ids. */
export interface RunResults {
  readonly evidence: readonly Evidence[];
  /** Reads that were given a NUL which did not seem to show. If a NUL divides the shells after all, they are to blame. */
  readonly suspects: readonly Misread[];
  /** A shell that hit a limit is not run again, so that a hang costs one timeout. */
  readonly stopped: ReadonlyMap<ShellSetup, Limit>;
  /** The shells that were seen to get to each site. */
  readonly reachers: ReadonlyMap<string, ReadonlySet<ShellSetup>>;
  /** The sites that only a run with a guessed argument got to. */
  readonly reachedOnGuess: ReadonlySet<string>;
  /** Why the evidence is incomplete, other than a stopped shell. */
  readonly doubts: ReadonlySet<string>;
  readonly exercised: ReadonlySet<string>;
  /** The sites that a run brought a NUL to, other than on a guess. */
  readonly sawNul: ReadonlySet<string>;
  /** The sites that a NUL came to in any run, whatever became of it. */
  readonly metNul: ReadonlySet<string>;
  readonly sawBytes: ReadonlySet<string>;
  /** The substitutions whose command succeeded, and wrote plain text. */
  readonly sawText: ReadonlySet<string>;
  /** The sites whose `read -d` or `$(<f)` a run has judged. */
  readonly extensionsJudged: ReadonlySet<string>;
  /** Files of the repository that a run sourced. */
  readonly sourced: ReadonlySet<string>;
  /** The ways in which the shells parted that have been looked into. */
  readonly divergences: ReadonlySet<string>;
  readonly tookFixture: boolean;
  /** A site was seen to get the fixture's own bytes. */
  readonly heldFixture: boolean;
  /** A site's source is random, so what the runs show is chance. */
  readonly isRandom: boolean;
  readonly isUnstable: boolean;
  /** It hit a limit wherever it was run, so the remaining shells are not tried. */
  readonly isAbandoned: boolean;
  /** Its runs cost so much that some built-in fixtures were left out. */
  readonly isOverBudget: boolean;
  /** The number of processes after which its first run was cut short, or 0. */
  readonly cutAfter: number;
}

export const idsIf = (holds: boolean, { id }: Site): Set<string> => new Set(holds ? [id] : []);

/** What is known at a site already, so that further experiments there can be spared. */
export function evidenceAt<Kind extends Evidence["kind"]>({ evidence }: RunResults, kind: Kind, site: Site) {
  return evidence.filter(
    (piece): piece is Extract<Evidence, { kind: Kind }> =>
      piece.kind === kind && "site" in piece && piece.site === site,
  );
}

/** Each step returns what it learned, and this adds it up. */
export function combined(...parts: readonly Partial<RunResults>[]): RunResults {
  const union = (of: (part: Partial<RunResults>) => Iterable<string> | undefined) =>
    new Set(parts.flatMap((part) => [...(of(part) ?? [])]));
  const reachers = new Map<string, ReadonlySet<ShellSetup>>();
  for (const [id, setups] of parts.flatMap((part) => [...(part.reachers ?? [])]))
    reachers.set(id, reachers.has(id) ? new Set([...(reachers.get(id) ?? []), ...setups]) : setups);
  return {
    evidence: parts.flatMap((part) => part.evidence ?? []),
    suspects: parts.flatMap((part) => part.suspects ?? []),
    stopped: new Map(parts.flatMap((part) => [...(part.stopped ?? [])])),
    reachers,
    reachedOnGuess: union((part) => part.reachedOnGuess),
    doubts: union((part) => part.doubts),
    exercised: union((part) => part.exercised),
    sawNul: union((part) => part.sawNul),
    metNul: union((part) => part.metNul),
    sawText: union((part) => part.sawText),
    sawBytes: union((part) => part.sawBytes),
    extensionsJudged: union((part) => part.extensionsJudged),
    sourced: union((part) => part.sourced),
    divergences: union((part) => part.divergences),
    tookFixture: parts.some((part) => part.tookFixture),
    heldFixture: parts.some((part) => part.heldFixture),
    isRandom: parts.some((part) => part.isRandom),
    isUnstable: parts.some((part) => part.isUnstable),
    cutAfter: Math.max(0, ...parts.map((part) => part.cutAfter ?? 0)),
    isOverBudget: parts.some((part) => part.isOverBudget),
    isAbandoned: parts.some((part) => part.isAbandoned),
  };
}

export function liveSetups({ setups }: Script, { stopped, isAbandoned }: RunResults): ShellSetup[] {
  return isAbandoned ? [] : setups.filter((setup) => !stopped.has(setup));
}
