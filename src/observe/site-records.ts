import type { Evidence } from "../rules/evidence.js";
import type { ShellSetup } from "../sandbox/shells/setup.js";
import type { Site, WordSite } from "../scripts/syntax/sites.js";
import { keptIn } from "../util/memoized.js";

/** What came to a site one time that it ran. `no source` is what a missing command or file gives. */
export type Arrival = "no source" | "nothing" | "text" | "other bytes" | "NUL";

/** A site is `exercised` by bytes that are certain, or known to be text. It is `judged` on an input that was assumed. */
export type Coverage = "exercised" | "judged" | "open";

/** All that is known of one site. Its findings, and its share in the script's status, are both read from this. */
export class SiteRecord {
  /** The shells in which a run was seen to get here. */
  readonly reachedIn = new Set<ShellSetup>();
  /** A run got here without a guessed argument. */
  isReachedUnguessed = false;
  /** A run showed that some shells take another way, and do the same all the same. */
  isKeptFromSomeShells = false;
  readonly arrivals = new Set<Arrival>();
  readonly evidence: Evidence[] = [];
  /** Set once the probes are done. An `echo` or a `printf` has one only if it is open. */
  coverage: Coverage | undefined;

  get wasReached(): boolean {
    return this.reachedIn.size > 0;
  }

  /** It ran, and its command or file was there. */
  get hadSource(): boolean {
    return this.gotBytes || this.arrivals.has("nothing");
  }

  get gotBytes(): boolean {
    return this.gotNul || this.arrivals.has("text") || this.arrivals.has("other bytes");
  }

  get gotNul(): boolean {
    return this.arrivals.has("NUL");
  }
}

const NOTHING_SEEN: Readonly<SiteRecord> = new SiteRecord();

/** One record for each site of a script. A record is made when there is first something to put in it. */
export class SiteRecords {
  readonly #records = new Map<Site | WordSite, SiteRecord>();

  at(site: Site | WordSite): Readonly<SiteRecord> {
    return this.#records.get(site) ?? NOTHING_SEEN;
  }

  has(site: Site | WordSite): boolean {
    return this.#records.has(site);
  }

  /** The record, to add to it. */
  open(site: Site | WordSite): SiteRecord {
    return keptIn(this.#records, site, () => new SiteRecord());
  }

  get evidence(): Evidence[] {
    return [...this.#records.values()].flatMap(({ evidence }) => evidence);
  }
}
