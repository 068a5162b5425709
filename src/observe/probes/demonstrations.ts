import type { Evidence } from "../../rules/evidence.js";
import type { Asked } from "../../rules/index.js";
import type { Demonstration } from "../../rules/probe.js";
import type { ShellSetup } from "../../sandbox/shells/setup.js";
import type { Script } from "../../scripts/plan/script.js";
import { toBytes, toRaw } from "../../util/bytes.js";
import type { Machine } from "../machine.js";
import { replay } from "./replay.js";

/** Evidence if every common shell among the shells shows the fault. Where only some do, `escape` has it. */
export async function demonstrate(
  machine: Machine,
  { commonShells }: Script,
  setups: readonly ShellSetup[],
  { site, code, sample, grounds, pattern, shows }: Asked<Demonstration>,
): Promise<Evidence[]> {
  const common = setups.filter(({ shell }) => commonShells.has(shell.name));
  const measurement = await replay(machine, common.length > 0 ? common : setups, code);
  const isShown = measurement.outcomes.length > 0 && measurement.outcomes.every(({ bytes }) => shows(toRaw(bytes)));
  const origin = { kind: "probe", pattern, fixture: "sample", grounds } as const;
  return isShown ? [{ kind: "shown", site, origin, ...measurement, input: toBytes(sample) }] : [];
}
