import { toBytes } from "../bytes/bytes.js";
import { isFeatureTest } from "../scripts/context.js";
import type { ReadSite, SubstitutionSite } from "../scripts/sites.js";
import type { Lane } from "../shells/lane.js";
import type { Laboratory } from "./bench.js";
import type { Lacking, Origin } from "./evidence.js";
import { REPLAYS } from "./replay.js";
import type { Trial } from "./trial.js";

type ExtensionSite = SubstitutionSite | ReadSite;

/** Tries `read -d` or `$(<f)` in each lane. Returns evidence if one of them comes up empty. */
export async function measureExtension(
  { replayer }: Laboratory,
  lanes: readonly Lane[],
  site: ExtensionSite,
  origin: Origin,
): Promise<Lacking[]> {
  const [code, input] = site.kind === "read" ? [REPLAYS.delimitedRead, "one\0two\0"] : [REPLAYS.fileRead, "one\n"];
  const measurement = await replayer.measure(lanes, code, toBytes(input));
  const isLacking = measurement.outcomes.some(({ bytes }) => bytes.length === 0) && !isFeatureTest(site);
  return isLacking ? [{ kind: "lacking", site, origin, ...measurement }] : [];
}

/** Evidence only if a shell that lacks the extension really gets to the site. */
export async function examineExtension(trial: Trial, site: ExtensionSite): Promise<Lacking[]> {
  const { laboratory, subject } = trial.bench;
  const evidence = await measureExtension(laboratory, subject.lanes, site, trial.origin);
  const suspects = evidence.flatMap(({ outcomes }) =>
    outcomes.filter(({ bytes }) => bytes.length === 0).map(({ lane }) => lane),
  );
  const isReached = (await trial.traces(suspects)).some((trace) => trace.lacks(site.id));
  // Where the shells differ, the ones that lack it may only have been stopped on the way by another fault.
  if (isReached || !trial.differs()) trial.bench.extensionsJudged.add(site.id);
  return isReached ? evidence : [];
}
