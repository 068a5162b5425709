import { toBytes, toRaw } from "../bytes/bytes.js";
import type { Machine } from "../plan/machine.js";
import type { Script } from "../plan/script.js";
import type { Evidence } from "../rules/evidence.js";
import type { Asked } from "../rules/index.js";
import type { Demonstration } from "../rules/probe.js";
import type { Lane } from "../shells/lane.js";
import { replay } from "./replay.js";

/** Evidence if every common shell among the lanes shows the fault. Where only some do, `escape` has it. */
export async function demonstrate(
  machine: Machine,
  { commonShells }: Script,
  lanes: readonly Lane[],
  { site, code, sample, grounds, pattern, shows }: Asked<Demonstration>,
): Promise<Evidence[]> {
  const common = lanes.filter(({ shell }) => commonShells.has(shell.name));
  const measurement = await replay(machine, common.length > 0 ? common : lanes, code);
  const isShown = measurement.outcomes.length > 0 && measurement.outcomes.every(({ bytes }) => shows(toRaw(bytes)));
  const origin = { kind: "probe", pattern, fixture: "sample", grounds } as const;
  return isShown ? [{ kind: "shown", site, origin, ...measurement, input: toBytes(sample) }] : [];
}
