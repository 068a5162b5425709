import type { CaptureSite } from "../../../scripts/syntax/sites.js";
import { measureExtension } from "../../measure.js";
import type { Comparison } from "../comparison.js";

/** Gives evidence if a shell that lacks the site's `read -d` or `$(<f)` really gets to it. */
export async function examineExtension(comparison: Comparison, site: CaptureSite): Promise<void> {
  const { machine, script } = comparison.runner;
  const measurement = await measureExtension(machine, script.setups, site);
  const lacking = measurement.outcomes.filter(({ bytes }) => bytes.length === 0).map(({ setup }) => setup);
  if ((await comparison.traces(lacking)).some((trace) => trace.lacks(site.id)))
    comparison.add({ kind: "lacking", site, origin: comparison.origin, ...measurement });
}
