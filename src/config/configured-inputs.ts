import fs from "node:fs";
import path from "node:path";
import { DEFAULT_CONFIGS } from "./file-names.js";
import type { Inputs } from "./inputs.js";

/** The inputs, with what the config file says for those that are empty. So the desk and CI agree. */
export async function withConfiguredInputs(inputs: Inputs, cwd: string, root: string): Promise<Inputs> {
  const name = inputs.config?.trim() || DEFAULT_CONFIGS.map((one) => path.join(root, one)).find(fs.existsSync);
  return name ? (await import("./inputs-in-config.js")).withInputsIn(name, inputs, cwd, root) : inputs;
}
