import type { Plan } from "../../scripts/plan/plan.js";
import type { Report } from "../report.js";
import { selectChanged } from "./changed.js";
import { takeShard } from "./shard.js";

export type Selection = { plan: Plan; notes: string[] } & Pick<Report, "shard" | "testsLeftOut">;

/** For a check in which no test runs. */
function leftOutOf({ options, config, tests }: Plan): Report["testsLeftOut"] {
  const count = config.tests.length;
  if (count === 0) return undefined;
  if (options.execute === "none") return { count, reason: "execute is none" };
  return { count, reason: tests.length > 0 ? "nothing changed" : "only a part was checked" };
}

/** Narrows the plan to what changed and to this shard's share. */
export async function select(plan: Plan): Promise<Selection> {
  const changed = await selectChanged(plan);
  const { scripts, tests, shard } = takeShard(changed, plan.options.shard);
  const notes =
    plan.scripts.length + plan.leftOut.length + plan.tests.length === 0
      ? ["No shell script was found, so nothing was checked."]
      : changed.notes;
  return {
    plan: { ...plan, scripts, tests },
    notes,
    shard,
    testsLeftOut: changed.tests.length === 0 ? leftOutOf(plan) : undefined,
  };
}

/** The same scripts and tests in a new plan. A fix changes a script's size, which could move it to another shard. */
export function sameIn(plan: Plan, selection: Selection): Selection {
  const chosen = new Set(selection.plan.scripts.map(({ path }) => path));
  const scripts = plan.scripts.filter(({ path }) => chosen.has(path));
  return { ...selection, plan: { ...plan, scripts, tests: selection.plan.tests } };
}
