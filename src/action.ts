import { realpathSync } from "node:fs";
import * as core from "@actions/core";
import { tuneEngine } from "./base/engine.js";
import { runToExit } from "./base/interruption.js";
import { check } from "./check.js";
import { publishFailure, publishReport } from "./github/publish.js";
import { withConfiguredInputs } from "./options/configured-inputs.js";
import { INPUT_NAMES, type Inputs, parseOptions } from "./options/inputs.js";
import { findRoot } from "./repository/root.js";

async function main(signal: AbortSignal): Promise<number> {
  const workspace = realpathSync(process.env.GITHUB_WORKSPACE || ".");
  const inputs: Inputs = Object.fromEntries(INPUT_NAMES.map((name) => [name, core.getInput(name)]));
  const given = { ...inputs, install: inputs.install || "true" };
  const root = findRoot(workspace, parseOptions(given, workspace).paths, workspace);
  const options = parseOptions(await withConfiguredInputs(given, workspace, root), workspace);
  const report = await check(options, root, { log: core.info, signal });
  publishReport(report, options);
  return report.result === "pass" ? 0 : 1;
}

tuneEngine();
await runToExit(main, publishFailure);
