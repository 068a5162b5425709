import { findTool, runTool } from "../base/tools.js";
import type { ShellKind } from "./catalogue.js";

type Packaged = Pick<ShellKind, "apt" | "brew">;

/** Runs one package-manager command, and returns why it failed, if it did. */
type Step = (...args: string[]) => Promise<string | undefined>;

function stepOf(program: string, ...prefix: string[]): Step {
  return async (...args) => {
    const { ok, stderr } = await runTool(program, [...prefix, ...args]);
    return ok ? undefined : stderr.split("\n").slice(-2).join(" ") || `${program} failed`;
  };
}

/** One package that a release lacks must not cost the others, so a failure is tried again one by one. */
async function installEach(install: Step, packages: readonly string[]): Promise<string | undefined> {
  const failure = await install(...packages);
  if (failure && packages.length > 1) for (const name of packages) await install(name);
  return failure;
}

/** Without the second, needrestart may restart a self-hosted runner in the middle of its job. */
const UNATTENDED = ["DEBIAN_FRONTEND=noninteractive", "NEEDRESTART_SUSPEND=1"];

/** sudo drops the proxy variables. They go by name: a value may hold a password, and sudo's arguments are public. */
function keepProxies(): string[] {
  const names = Object.keys(process.env).filter((name) => /^(https?|ftp|all|no)_proxy$/i.test(name));
  return names.length > 0 ? [`--preserve-env=${names.sort().join(",")}`] : [];
}

async function withApt(aptGet: string, packages: readonly string[]): Promise<string | undefined> {
  const command = [...UNATTENDED, aptGet, "-qq", "-o", "DPkg::Lock::Timeout=120"];
  const apt =
    process.geteuid?.() === 0 ? stepOf("env", ...command) : stepOf("sudo", "-n", ...keepProxies(), "env", ...command);
  const install: Step = (...names) => apt("install", "-y", "--no-install-recommends", ...names);
  // The package lists on a runner are often fresh enough, and updating them is the slow part.
  if (!(await install(...packages))) return undefined;
  await apt("update");
  return installEach(install, packages);
}

/** Returns why something could not be installed. The caller looks for what it needs again either way. */
export async function installPackages(wanted: readonly Packaged[]): Promise<string | undefined> {
  const aptGet = findTool("apt-get");
  if (aptGet)
    return withApt(
      aptGet,
      wanted.map(({ apt }) => apt),
    );
  if (!findTool("brew")) return "neither apt-get nor brew is here";
  const formulas = wanted.flatMap(({ brew }) => brew ?? []);
  const failure = formulas.length > 0 ? await installEach(stepOf("brew", "install", "--quiet"), formulas) : undefined;
  return failure ?? (formulas.length < wanted.length ? "Homebrew has no such formula" : undefined);
}
