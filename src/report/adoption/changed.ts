import path from "node:path";
import picomatch from "picomatch";
import { type Config, configFrom } from "../../config/config.js";
import { DEFAULT_CONFIGS } from "../../config/file-names.js";
import type { Plan } from "../../scripts/plan/plan.js";
import { git, splitAtNuls } from "../../scripts/repository/git.js";
import { CheckError } from "../../util/errors.js";
import { baseCommit, NoBase } from "./base-commit.js";

async function changedFiles(root: string, base: string): Promise<string[]> {
  const listings = await Promise.all([
    git(root, "diff", "-z", "--name-only", "--no-renames", "--no-ext-diff", base, "--"),
    git(root, "ls-files", "-z", "--others", "--exclude-standard"),
  ]);
  if (listings.some(({ ok }) => !ok)) throw new NoBase("git could not list the changes");
  return listings.flatMap(({ stdout }) => splitAtNuls(stdout)).map((name) => name.toString().replace(/\/$/, ""));
}

/** Returns a test for whether the config says something else about a script than it did at `base`. */
async function configChanges(
  { repository, config, options }: Plan,
  base: string,
  changed: ReadonlySet<string>,
): Promise<(script: string) => boolean> {
  const name = config.path ?? DEFAULT_CONFIGS.find((candidate) => changed.has(candidate));
  if (name === undefined || !changed.has(repository.resolve(name) ?? name)) return () => false;
  const { stdout } = await git(repository.root, "cat-file", "blob", `${base}:${name}`);
  const said = (version: Config, script: string) =>
    JSON.stringify(
      version
        .statementsFor(script)
        .map(({ settings }) => JSON.stringify(settings))
        .filter((text) => text !== "{}"),
    );
  try {
    const old = configFrom(repository, name, stdout, options.disable);
    return (script) => said(old, script) !== said(config, script);
  } catch (error) {
    if (error instanceof CheckError) return () => true;
    throw error;
  }
}

/** The scripts that changed, or whose sourced files, fixtures or configuration did. Any file may matter to a test. */
export async function selectChanged(plan: Plan): Promise<Pick<Plan, "scripts" | "tests"> & { notes: string[] }> {
  const { changedSince } = plan.options;
  if (changedSince === undefined) return { scripts: plan.scripts, tests: plan.tests, notes: [] };
  try {
    const base = await baseCommit(plan.repository.root, changedSince);
    const files = await changedFiles(plan.repository.root, base);
    const changed = new Set(files);
    const isReconfigured = await configChanges(plan, base, changed);
    // A changed submodule is listed as its folder.
    const isChanged = (name: string): boolean =>
      changed.has(name) || (name.includes("/") && isChanged(path.dirname(name)));
    // This also catches a sourced file that was deleted. Where only a run can tell the name, any file may be it.
    const maySource = (end: string | undefined) => {
      const matches = end ? picomatch(path.basename(end) || "*", { dot: true }) : () => true;
      return files.some(
        (file) => matches(path.basename(file)) && (!end || plan.repository.resolve(file) === undefined),
      );
    };
    const scripts = plan.scripts.filter(
      (script) =>
        [script.path, ...script.sourced].some(isChanged) ||
        script.sourcedEnds.some(maySource) ||
        script.settings.fixtures.some(
          ({ name, isBuiltIn }) => !isBuiltIn && isChanged(plan.repository.resolve(name) ?? name),
        ) ||
        isReconfigured(script.path),
    );
    return { scripts, tests: files.length > 0 ? plan.tests : [], notes: [] };
  } catch (error) {
    if (!(error instanceof NoBase)) throw error;
    return {
      scripts: plan.scripts,
      tests: plan.tests,
      notes: [`Every script was checked, because the base for changed-since cannot be had: ${error.message}.`],
    };
  }
}
