import { realpathSync } from "node:fs";
import * as core from "@actions/core";
import { check } from "./check.js";
import { withConfiguredInputs } from "./config/configured-inputs.js";
import { INPUT_NAMES, type Inputs, parseOptions } from "./config/inputs.js";
import { publishFailure, publishReport } from "./github/publish.js";
import { findRoot } from "./scripts/repository/root.js";
import { tuneEngine } from "./util/engine.js";
import { runToExit } from "./util/interruption.js";
import { distrust } from "./util/tools.js";

async function main(signal: AbortSignal): Promise<number> {
  const workspace = realpathSync(process.env.GITHUB_WORKSPACE || ".");
  const inputs: Inputs = Object.fromEntries(INPUT_NAMES.map((name) => [name, core.getInput(name)]));
  const given = { ...inputs, install: inputs.install || "true" };
  const root = findRoot(workspace, parseOptions(given, workspace).paths, workspace);
  distrust(root);
  const options = parseOptions(await withConfiguredInputs(given, workspace, root), workspace);
  const report = await check(options, root, { log: core.info, signal });
  publishReport(report, options);
  return report.result === "pass" ? 0 : 1;
}

tuneEngine();
await runToExit(main, publishFailure);
