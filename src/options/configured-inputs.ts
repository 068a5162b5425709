import fs from "node:fs";
import path from "node:path";
import { CheckError } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import { quoted, visible } from "../bytes/show.js";
import { Repository } from "../repository/repository.js";
import { DEFAULT_CONFIGS, parseConfig } from "./config.js";
import type { InputName, Inputs } from "./inputs.js";
import { listOf } from "./schema.js";

/** The inputs, with what the config file says for those that are empty. So the desk and CI agree. */
export async function withConfiguredInputs(inputs: Inputs, cwd: string, root: string): Promise<Inputs> {
  const named = inputs.config?.trim();
  const standard = DEFAULT_CONFIGS.find((name) => fs.existsSync(path.join(root, name)));
  if (!named && !standard) return inputs;
  const repository = await Repository.open(root);
  const file = named ? repository.nameOf(named, cwd) : (standard ?? "");
  const config = parseConfig(repository.read(file, "config file", LIMITS.configBytes), file);
  const baselineOf = (name: string) => {
    const resolved = repository.resolve(name);
    if (resolved === undefined)
      throw new CheckError(
        `${visible(file)}:${config.lineOf("baseline")}: the baseline ${quoted(name)} is not a file inside the repository.`,
      );
    return path.join(root, resolved);
  };
  const given = (name: InputName) => inputs[name]?.trim();
  return {
    ...inputs,
    exclude:
      given("exclude") ||
      listOf(config.exclude)
        .map((pattern) => path.relative(cwd, path.join(root, pattern)) || ".")
        .join("\n"),
    shells: given("shells") || listOf(config.shells).join(","),
    "fail-on": given("fail-on") || (config["fail-on"] ?? ""),
    baseline: given("baseline") || (config.baseline === undefined ? "" : baselineOf(config.baseline)),
  };
}
