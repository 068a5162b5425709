import type { CaptureSite } from "../../../scripts/syntax/sites.js";
import { measureExtension } from "../../probes/measure.js";
import type { Comparison } from "../comparison.js";
import { idsIf, type RunResults } from "../results.js";

/** Evidence only if a shell that lacks the extension really gets to the site. */
export async function examineExtension(comparison: Comparison, site: CaptureSite): Promise<Partial<RunResults>> {
  const { machine, script } = comparison.runner;
  const evidence = await measureExtension(machine, script.setups, site, comparison.origin);
  const suspects = evidence.flatMap(({ outcomes }) =>
    outcomes.filter(({ bytes }) => bytes.length === 0).map(({ setup }) => setup),
  );
  const isReached = (await comparison.traces(suspects)).some((trace) => trace.lacks(site.id));
  // Where the shells differ, the ones that lack it may only have been stopped on the way by another fault.
  return { evidence: isReached ? evidence : [], extensionsJudged: idsIf(isReached || !comparison.differs(), site) };
}
