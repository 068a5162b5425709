import { unique } from "../../util/lists.js";
import { findTool, toolEnvironment } from "../../util/tools.js";
import type { ShellKind } from "./catalogue.js";

export type Packaged = Pick<ShellKind, "name" | "packages">;

export const PERL: Packaged = {
  name: "perl",
  packages: { apt: "perl-base", apk: "perl", dnf: "perl-interpreter", brew: "perl" },
};

export interface Installation {
  /** Why something could not be installed. */
  readonly failure: string | undefined;
  /** What this system has no package for. */
  readonly unpackaged: readonly Packaged[];
}

interface Manager {
  readonly name: keyof Packaged["packages"];
  readonly program: string;
  readonly install: readonly string[];
  /** Fetches the lists of packages, where an install does not do that by itself. */
  readonly update?: readonly string[];
  /** What it says of a package that it does not know. */
  readonly unknown: RegExp;
  readonly refusesRoot?: true;
}

const APT_OPTIONS = ["-qq", "-o", "DPkg::Lock::Timeout=120"];
const DNF_UNKNOWN = /No match for argument|Unable to find a match|No package matches/;

// biome-ignore format: a row a line
const MANAGERS: readonly Manager[] = [
  { name: "apt", program: "apt-get", install: [...APT_OPTIONS, "install", "-y", "--no-install-recommends"], update: [...APT_OPTIONS, "update"], unknown: /Unable to locate package|has no installation candidate/ },
  { name: "apk", program: "apk", install: ["add", "--quiet"], update: ["update", "--quiet"], unknown: /no such package/ },
  { name: "dnf", program: "dnf", install: ["install", "-y", "-q", "--setopt=install_weak_deps=0"], unknown: DNF_UNKNOWN },
  { name: "dnf", program: "microdnf", install: ["install", "-y", "--setopt=install_weak_deps=0"], unknown: DNF_UNKNOWN },
  { name: "brew", program: "brew", install: ["install", "--quiet"], unknown: /No available formula|No formulae/, refusesRoot: true },
];

const managerHere = () => MANAGERS.find(({ program }) => findTool(program));

/** False if this system's package manager is known to lack it, as Homebrew lacks busybox. */
export function mayBeOffered({ packages }: Packaged): boolean {
  const name = managerHere()?.name ?? (process.platform === "darwin" ? "brew" : "apt");
  return packages[name] !== undefined;
}

/** Without the second, needrestart may restart a self-hosted runner in the middle of its job. */
const UNATTENDED = ["DEBIAN_FRONTEND=noninteractive", "NEEDRESTART_SUSPEND=1", "LC_ALL=C"];

/** sudo drops the proxy variables. They go by name: a value may hold a password, and sudo's arguments are public. */
function keepProxies(): string[] {
  const names = Object.keys(process.env).filter((name) => /^(https?|ftp|all|no)_proxy$/i.test(name));
  return names.length > 0 ? [`--preserve-env=${names.sort().join(",")}`] : [];
}

/** Runs one command of a package manager, and returns its complaint if it failed. */
async function call({ program, refusesRoot }: Manager, args: readonly string[]): Promise<string | undefined> {
  const sudo = process.geteuid?.() === 0 ? [] : ["sudo", "-n", ...keepProxies()];
  if (!refusesRoot && sudo.length > 0 && !findTool("sudo")) return "sudo is not installed";
  const words = [...(refusesRoot ? [] : [...sudo, "env", ...UNATTENDED]), findTool(program) ?? program, ...args];
  const { getExecOutput } = await import(/* webpackChunkName: "install" */ "@actions/exec");
  // The toolkit leaves stdin open, and closing it with `input`, even an empty one, can crash on EPIPE.
  const { exitCode, stderr } = await getExecOutput("/bin/sh", ["-c", 'exec "$@" </dev/null', "sh", ...words], {
    env: toolEnvironment(),
    silent: true,
    ignoreReturnCode: true,
  });
  return exitCode === 0 ? undefined : stderr.trim() || `${program} failed`;
}

/** Returns the complaint, and the names that the manager does not know. */
async function installNames(manager: Manager, names: readonly string[]): Promise<[string | undefined, string[]]> {
  const install = (...some: string[]) => call(manager, [...manager.install, ...some]);
  // The package lists on a runner are often fresh enough, and updating them is the slow part.
  let failure = await install(...names);
  if (!failure || /^sudo\b/.test(failure)) return [failure, []];
  const isStale = manager.update && (await call(manager, manager.update));
  if (manager.update) failure = await install(...names);
  // One package that a release lacks must not cost the others.
  const unknown: string[] = [];
  for (const name of failure ? names : [])
    if (manager.unknown.test((names.length > 1 ? await install(name) : failure) ?? "")) unknown.push(name);
  // With no lists, a manager knows no package at all, and apt does not even fail to update them.
  const knowsNone = manager.name === "apt" && names.length > 1 && unknown.length === names.length;
  return [failure, isStale || knowsNone ? [] : unknown];
}

/** The caller looks for what it needs again, whatever the result. */
export async function installPackages(
  wanted: readonly Packaged[],
  announce: (names: string[]) => void,
): Promise<Installation> {
  const manager = managerHere();
  if (!manager) return { failure: "none of apt-get, apk, dnf and brew is here", unpackaged: [] };
  const nameOf = ({ packages }: Packaged) => packages[manager.name];
  const names = unique(wanted.flatMap((one) => nameOf(one) ?? []));
  if (names.length > 0) announce(names);
  const [complaint, unknown] = names.length > 0 ? await installNames(manager, names) : [undefined, []];
  const unpackaged = wanted.filter((one) => [undefined, ...unknown].includes(nameOf(one)));
  const lack = unpackaged.length > 0 ? `${manager.program} has no such package` : undefined;
  return { failure: complaint?.split("\n").slice(-2).join(" ") ?? lack, unpackaged };
}
