import path from "node:path";
import { SHELL_NAMES } from "../sandbox/shells/catalogue.js";
import { Repository } from "../scripts/repository/repository.js";
import { CheckError } from "../util/errors.js";
import { INVISIBLE } from "../util/invisible.js";
import { LIMITS } from "../util/limits.js";
import { suggestion } from "../util/nearest.js";
import { quoted, visible } from "../util/show.js";
import { parseConfig } from "./config.js";
import type { InputName, Inputs } from "./inputs.js";
import { listOf } from "./schema.js";
import { unknownShell } from "./settings.js";

/** The inputs, with what a config file says for those that are empty. `name` is its path from `cwd`. */
export async function withInputsIn(name: string, inputs: Inputs, cwd: string, root: string): Promise<Inputs> {
  const repository = await Repository.open(root);
  const file = repository.nameOf(name, cwd);
  const config = parseConfig(repository.read(file, "config file", LIMITS.configBytes), file);
  const refuse = (key: string, message: string): never => {
    throw new CheckError(`${visible(file)}:${config.lineOf(key)}: ${message}`);
  };
  const baselineOf = (name: string) => {
    const missing = `the baseline ${quoted(name)} is not a file inside the repository.`;
    const resolved = repository.resolve(name) ?? refuse("baseline", missing + suggestion(name, repository.files));
    return path.relative(cwd, path.join(root, resolved));
  };
  const shells = listOf(config.shells).flatMap((entry) => entry.toLowerCase().split(/[ ,]+/).filter(Boolean));
  const unknown = shells.find((name) => !SHELL_NAMES.includes(name));
  if (unknown && shells.join() !== "all") refuse("shells", unknownShell(unknown, SHELL_NAMES));
  // To match nothing is no fault in an exclude, so nothing else would tell of this.
  const garbled = listOf(config.exclude).find((name) => name.match(INVISIBLE) && repository.match(name).length === 0);
  if (garbled) refuse("exclude", `exclude: ${quoted(garbled)} matches no file. Type it again without that character.`);
  const given = (name: InputName) => inputs[name]?.trim();
  return {
    ...inputs,
    exclude:
      given("exclude") ||
      listOf(config.exclude)
        .map((pattern) => path.relative(cwd, path.join(root, pattern)) || ".")
        .join("\n"),
    shells: given("shells") || shells.join(","),
    "fail-on": given("fail-on") || (config["fail-on"] ?? ""),
    baseline: given("baseline") || (config.baseline === undefined ? "" : baselineOf(config.baseline)),
  };
}
