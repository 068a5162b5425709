import { unique } from "../../util/lists.js";
import { findTool, runTool } from "../../util/tools.js";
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

interface Result {
  /** Why something could not be installed. */
  readonly failure: string | undefined;
  /** The packages that this release does not have. */
  readonly unpackaged: readonly string[];
}

/** One package that a release lacks must not cost the others, so a failure is tried again one by one. */
async function installEach(install: Step, packages: readonly string[]): Promise<Result> {
  const failure = await install(...packages);
  const unpackaged: string[] = [];
  for (const name of failure ? packages : []) {
    const own = packages.length > 1 ? await install(name) : failure;
    if (/Unable to locate package|has no installation candidate/.test(own ?? "")) unpackaged.push(name);
  }
  return { failure, unpackaged };
}

/** Without the second, needrestart may restart a self-hosted runner in the middle of its job. */
const UNATTENDED = ["DEBIAN_FRONTEND=noninteractive", "NEEDRESTART_SUSPEND=1", "LC_ALL=C"];

/** sudo drops the proxy variables. They go by name: a value may hold a password, and sudo's arguments are public. */
function keepProxies(): string[] {
  const names = Object.keys(process.env).filter((name) => /^(https?|ftp|all|no)_proxy$/i.test(name));
  return names.length > 0 ? [`--preserve-env=${names.sort().join(",")}`] : [];
}

async function withApt(aptGet: string, packages: readonly string[]): Promise<Result> {
  const command = [...UNATTENDED, aptGet, "-qq", "-o", "DPkg::Lock::Timeout=120"];
  const apt =
    process.geteuid?.() === 0 ? stepOf("env", ...command) : stepOf("sudo", "-n", ...keepProxies(), "env", ...command);
  const install: Step = (...names) => apt("install", "-y", "--no-install-recommends", ...names);
  // The package lists on a runner are often fresh enough, and updating them is the slow part.
  if (!(await install(...packages))) return { failure: undefined, unpackaged: [] };
  const isStale = await apt("update");
  const result = await installEach(install, packages);
  // With no lists, apt knows no package at all.
  return isStale || (packages.length > 1 && result.unpackaged.length === packages.length)
    ? { ...result, unpackaged: [] }
    : result;
}

/** The caller looks for what it needs again, whatever the result. */
export async function installPackages(wanted: readonly Packaged[]): Promise<Result> {
  const aptGet = findTool("apt-get");
  if (aptGet) return withApt(aptGet, unique(wanted.map(({ apt }) => apt)));
  if (!findTool("brew")) return { failure: "neither apt-get nor brew is here", unpackaged: [] };
  const formulas = wanted.flatMap(({ brew }) => brew ?? []);
  const result =
    formulas.length > 0 ? await installEach(stepOf("brew", "install", "--quiet"), unique(formulas)) : undefined;
  return {
    failure: result?.failure ?? (formulas.length < wanted.length ? "Homebrew has no such formula" : undefined),
    unpackaged: [],
  };
}
