import type { Plan } from "../../scripts/plan/plan.js";
import type { Report } from "../report.js";
import { selectChanged } from "./changed.js";
import { takeShard } from "./shard.js";

/** Narrows the plan to the changed scripts and to this shard's share. */
export async function select(plan: Plan): Promise<{ plan: Plan; notes: string[]; shard: Report["shard"] }> {
  const changed = await selectChanged(plan);
  const { scripts, shard } = takeShard(changed.scripts, plan.options.shard);
  const notes =
    plan.scripts.length + plan.leftOut.length === 0
      ? ["No shell script was found, so nothing was checked."]
      : changed.notes;
  return { plan: { ...plan, scripts }, notes, shard };
}
