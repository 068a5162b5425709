import type { Feed } from "../../config/settings.js";
import type { Diverged, Evidence } from "../../rules/evidence.js";
import type { Limit } from "../../sandbox/run.js";
import type { ShellSetup } from "../../sandbox/shells/setup.js";
import type { Script } from "../../scripts/plan/script.js";
import { SiteRecords } from "../site-records.js";

/** What the runs of one script have shown so far. */
export class RunResults {
  readonly sites = new SiteRecords();
  /** Differences among the shells that no site accounts for. */
  readonly differences: Diverged[] = [];
  /** What the same runs showed of the repository's scripts that this one starts. */
  readonly children = new Map<Script, RunResults>();
  /** A shell that hit a limit is not run again, so that a hang costs one timeout. Each has the share of `timeout` that it had. */
  readonly stopped = new Map<ShellSetup, { readonly limit: Limit; readonly timeShare: number }>();
  /** The names of the shells that ran it. */
  readonly shells = new Set<string>();
  /** Why the evidence is incomplete, other than a stopped shell. */
  readonly doubts = new Set<string>();
  /** Files of the repository that a run sourced. */
  readonly sourced = new Set<string>();
  /** The groupings of the shells whose cause has been looked for. */
  readonly explored = new Set<string>();
  /** The names of the fixtures that it read and then succeeded on in some shell, and of those on which it failed in all. */
  readonly succeededOn: string[] = [];
  readonly failedOn: string[] = [];
  tookFixture = false;
  /** How it was given the first fixture that it read. */
  feedTaken: Feed["kind"] | undefined;
  /** A site's source is random, so what the runs show is chance. */
  isRandom = false;
  isUnstable = false;
  /** It hit a limit wherever it was run, so the remaining shells are not tried. */
  isAbandoned = false;
  /** Its runs cost so much that some built-in fixtures were left out. */
  isOverBudget = false;
  /** The budget after which its first run was cut short, such as "20 processes". */
  cutAfter: string | undefined;

  /** The share of `timeout` that each of its runs gets. */
  timeShare = 1;
  /** How many processes each of its later runs may start, if it reads no input. */
  laterStarts: number | undefined;

  get evidence(): Evidence[] {
    return [...this.sites.evidence, ...this.differences];
  }
}
