import type { Plan } from "../../scripts/plan/plan.js";
import type { Report } from "../report.js";
import { selectChanged } from "./changed.js";
import { takeShard } from "./shard.js";

/** Narrows the plan to what changed and to this shard's share. */
export async function select(
  plan: Plan,
): Promise<{ plan: Plan; notes: string[] } & Pick<Report, "shard" | "testsLeftOut">> {
  const changed = await selectChanged(plan);
  const { scripts, tests, shard } = takeShard(changed, plan.options.shard);
  const notes =
    plan.scripts.length + plan.leftOut.length + plan.tests.length === 0
      ? ["No shell script was found, so nothing was checked."]
      : changed.notes;
  const testsLeftOut = plan.options.test === undefined ? plan.config.tests.length - changed.tests.length : 0;
  return { plan: { ...plan, scripts, tests }, notes, shard, testsLeftOut: testsLeftOut || undefined };
}
