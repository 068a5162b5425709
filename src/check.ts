import type { Options } from "./config/inputs.js";
import type { Host } from "./observe/machine.js";
import type { Baseline } from "./report/adoption/baseline.js";
import { checkOutputFiles, writeOutputFiles } from "./report/files.js";
import type { Report } from "./report/report.js";
import { withSupervisorsAhead } from "./sandbox/worker.js";
import { openRepository } from "./scripts/plan/open-repository.js";
import { heed } from "./util/interruption.js";
import { distrust } from "./util/tools.js";

// This file imports little, so that git and the supervisors can start while the rest of the code is loaded.

const baselines = () => import("./report/adoption/baseline.js");
const merging = () => import("./report/adoption/merge.js");

function checkHere(options: Options, root: string, baseline: Baseline | undefined, host: Host): Promise<Report> {
  return withSupervisorsAhead(options.jobs, async () => {
    const [repository, { checkRepository }] = await Promise.all([
      openRepository(root, options),
      import("./check-repository.js"),
    ]);
    return checkRepository(options, repository, baseline, host);
  });
}

/** The whole check, from options to the report and its files. */
export async function check(options: Options, root: string, host: Host): Promise<Report> {
  distrust(root);
  checkOutputFiles(options);
  const baseline =
    options.baseline === undefined ? undefined : (await baselines()).loadBaseline(options.baseline, options.cwd, root);
  const report =
    options.merge.length > 0
      ? (await merging()).joinShards(options, baseline)
      : await checkHere(options, root, baseline, host);
  await heed(host.signal);
  await writeOutputFiles(report, options, root);
  return report;
}
