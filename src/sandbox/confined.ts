import { existsSync, realpathSync, statSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { seededBytes } from "../knowledge/fixtures/random.js";
import { EMPTY, toBytes } from "../util/bytes.js";
import { CheckError, messageOf } from "../util/errors.js";
import { unique } from "../util/lists.js";
import { homeFolder, isInside } from "../util/paths.js";
import { findSystemTool, findTool, pathFolders, runTool, trustedFolders } from "../util/tools.js";
import { GIT_ENVIRONMENT, gitViewOf, withCleanCheckout } from "./git.js";
import {
  cleanEnvironment,
  type EditedCopy,
  findPerl,
  LIMIT_SETTINGS,
  projectPath,
  type SandboxPlan,
  supervisorCommand,
  type Tool,
} from "./plan.js";
import { Pool, startAll } from "./pool.js";
import type { Field } from "./protocol.js";
import { REPOSITORY, type Sandbox, SCRATCH, TOOLS } from "./run.js";
import { STAND_INS, standIn } from "./stand-ins.js";
import { Supervisor } from "./worker.js";

const SYSTEM_FOLDERS = ["/usr", "/bin", "/sbin", "/lib", "/lib32", "/lib64", "/libx32", "/etc"];
const PACKAGE_STORES = ["/nix/store", "/home/linuxbrew/.linuxbrew"];
const STANDARD_PATH = ["/usr/local/sbin", "/usr/local/bin", "/usr/sbin", "/usr/bin", "/sbin", "/bin"];

/** The supervisor makes /dev/urandom from one such block. */
const RANDOM_BLOCK_BYTES = 32 * 1024;

const REMEDIES =
  "It needs Linux 5.12 or later, and root, passwordless sudo or unprivileged user namespaces; a container needs --privileged. " +
  "Use such a machine, such as the ubuntu-latest runner. Or, if you trust every script and test to run with your rights and " +
  "network, set `sandbox: none` (--sandbox none). `execute: none` (--execute none) runs neither, and needs no sandbox.";

export class NoSandbox extends CheckError {
  constructor(readonly reason: string) {
    super(`No sandbox is available here. ${reason} ${REMEDIES}`);
  }
}

interface Route {
  readonly name: string;
  readonly mode: "privileged" | "unprivileged";
  readonly prefix: readonly string[];
  /** What is amiss on this route. One that has no such flaw must prove that it can remove a folder. */
  readonly flaw?: string;
}

const OLD_KERNEL =
  "On this kernel a script cannot remove a folder of the repository in the sandbox, so the code after an `rm -r` may " +
  "not be reached. Linux 6.6 or later, root or passwordless sudo cures that.";

const NO_SOCKETS = "Tests can open no sockets here, because the socket files in a system folder cannot be shut off. ";

function routes(): Route[] {
  const userNamespace: Route = { name: "In a user namespace", mode: "unprivileged", prefix: [] };
  const asRoot: Route = { name: "As root", mode: "privileged", prefix: [] };
  const sudo: Route = { name: "Through sudo -n", mode: "privileged", prefix: [findTool("sudo") ?? "sudo", "-n"] };
  const sound = process.geteuid?.() === 0 ? [asRoot, userNamespace] : [userNamespace, sudo];
  return [...sound, { ...userNamespace, flaw: OLD_KERNEL }];
}

function realPaths(paths: readonly (string | undefined)[]): string[] {
  return unique(paths.flatMap((file) => (file && existsSync(file) ? [realpathSync.native(file)] : [])));
}

function launcher(): Field[] {
  const dash = findTool("dash", STANDARD_PATH);
  if (!dash) return [];
  return [
    ["launcher", `${TOOLS}/launcher`],
    ["launcher_source", dash],
  ];
}

function covering(target: string, source: string): Field[] {
  return [
    ["covered", target],
    ["covered_by", source],
  ];
}

function masking(name: string, bytes: Buffer | string, permissions = 0o644): Field[] {
  return [
    ["mask", name],
    ["mask_bytes", bytes],
    ["mask_permissions", permissions],
  ];
}

/** The supervisor reads the program itself, since a megabyte would take several turns of this process to send. */
function copying(target: string, { file, edits }: EditedCopy): Field[] {
  return [
    ["copy", target],
    ["copy_source", realpathSync.native(file)],
    ["copy_edits", edits.map(({ offset, bytes }) => `${offset} ${bytes.toString("hex")}`).join(" ")],
  ];
}

function toolSettings(tools: ReadonlyMap<string, Tool>): Field[] {
  // A shell has several names, and its copy is made once.
  const sent = new Map<Tool, string>();
  return [...tools].flatMap(([name, tool]): Field[] => {
    const target = `${TOOLS}/${name}`;
    if (typeof tool === "string") {
      return [
        ["tool", target],
        ["tool_source", realpathSync.native(tool)],
      ];
    }
    const twin = sent.get(tool);
    if (twin) return [["made", target], ["made_bytes", ""], ...covering(target, twin)];
    sent.set(tool, target);
    if ("file" in tool) return copying(target, tool);
    return [
      ["made", target],
      ["made_bytes", tool],
    ];
  });
}

/** Where a script finds `sleep` with a full path, or with a PATH of its own. */
function systemSleeps(): string[] {
  return realPaths(["/usr/bin", "/bin"]).flatMap((folder) => findTool("sleep", [folder]) ?? []);
}

function settingsFor(plan: SandboxPlan, system: readonly string[]): Field[] {
  const git = gitViewOf(plan.root);
  const tools = new Map<string, Tool>([
    ...plan.tools,
    ...standIn("sleep"),
    ...standIn("curl"),
    ...git.tools,
    ["empty", EMPTY],
  ]);
  const { RUNNER_TEMP, RUNNER_WORKSPACE, GITHUB_WORKSPACE } = process.env;
  const hidden = realPaths([
    plan.root,
    homeFolder(),
    os.tmpdir(),
    RUNNER_TEMP,
    RUNNER_WORKSPACE,
    GITHUB_WORKSPACE,
  ]).filter(
    (folder) =>
      system.some((shown) => isInside(shown, folder)) &&
      ![...system, ...STANDARD_PATH].some((needed) => isInside(folder, needed)),
  );
  // The new root is built over a folder that nothing is needed from, so no file is made on the host.
  const sources = [...tools.values()].map((tool) =>
    typeof tool === "string" ? tool : "file" in tool ? tool.file : undefined,
  );
  const needed = realPaths([plan.root, ...system, ...sources, supervisorCommand()[1]]);
  const base = realPaths(["/dev/shm", "/mnt", "/tmp"]).find((folder) => !needed.some((file) => isInside(folder, file)));
  // Root without capabilities could not write to a checkout that another user owns.
  const user = process.geteuid?.() === 0 ? statSync(plan.root) : { uid: process.geteuid?.(), gid: process.getegid?.() };
  return [
    ["architecture", process.arch],
    ["base", base ?? "/media"],
    ["scratch", SCRATCH],
    ["repository", plan.root],
    ["uid", user.uid ?? 0],
    ["gid", user.gid ?? 0],
    ["random", seededBytes(plan.onlyProbes ? 1 : RANDOM_BLOCK_BYTES)],
    ...(plan.hasTests ? [["has_tests", 1] as const] : []),
    ...system.map((folder): Field => ["system", folder]),
    ...hidden.map((folder): Field => ["hidden", folder]),
    ...toolSettings(tools),
    ...systemSleeps().flatMap((file) => covering(file, `${STAND_INS}/sleep`)),
    ...launcher(),
    ...git.blanked.flatMap((file) => covering(file, `${TOOLS}/empty`)),
    ...[...git.masks].flatMap(([name, bytes]) => masking(name, bytes)),
    ...(plan.supplied ?? []).flatMap(({ name, bytes, mode }) => masking(name, bytes, mode)),
    ...[...(plan.hidden ?? [])].map((name): Field => ["absent", toBytes(name)]),
    ...LIMIT_SETTINGS,
  ];
}

/** The caller's PATH, as far as it can be seen from inside. */
function visiblePath(root: string, system: readonly string[]): string[] {
  const visible = pathFolders().flatMap((folder) => {
    if (isInside(root, folder)) return [path.join(REPOSITORY, path.relative(root, folder))];
    return system.some((shown) => isInside(shown, folder)) ? [folder] : [];
  });
  return unique([STAND_INS, ...visible, ...STANDARD_PATH, ...projectPath(root)]);
}

function trustedPathIn(system: readonly string[]): string[] {
  const visible = trustedFolders().filter((folder) => system.some((shown) => isInside(shown, folder)));
  return unique([...visible, "/usr/bin", "/bin"]);
}

function requireLinux(): void {
  if (process.platform !== "linux") throw new NoSandbox(`This system is ${process.platform}, and not Linux.`);
}

/** Tries each way of getting namespaces. Building the whole sandbox is the probe: AppArmor refuses only halfway. */
export async function openConfined(plan: SandboxPlan): Promise<Sandbox> {
  requireLinux();
  if (!findPerl()) throw new NoSandbox("perl is not installed (Debian: perl-base), and the sandbox is built with it.");
  const stores = realPaths([...PACKAGE_STORES, process.env.RUNNER_TOOL_CACHE]);
  const system = [
    ...SYSTEM_FOLDERS,
    ...stores.filter((store) => !SYSTEM_FOLDERS.some((shown) => isInside(shown, store))),
  ];
  const settings = settingsFor(plan, system);
  const refusals: string[] = [];
  for (const { name, mode, prefix, flaw } of routes()) {
    try {
      const command = [...prefix, ...supervisorCommand()];
      const trial: Field[] = flaw ? [] : [["needs_removable_folders", 1]];
      const workers = await startAll(plan.jobs, (index) =>
        Supervisor.start(command, [["mode", mode], ["worker", index], ["workers", plan.jobs], ...trial, ...settings]),
      );
      return new Pool({
        workers: workers.map(withCleanCheckout),
        isConfined: true,
        path: visiblePath(plan.root, system),
        trustedPath: trustedPathIn(system),
        env: { ...cleanEnvironment("/tmp"), ...GIT_ENVIRONMENT },
        warnings: [
          ...(flaw ? [flaw] : []),
          ...unique(workers.flatMap((worker) => (worker.flaw ? NO_SOCKETS + worker.flaw : []))),
        ],
      });
    } catch (error) {
      refusals.push(`${name}: ${messageOf(error)}.`);
    }
  }
  throw new NoSandbox(unique(refusals).join(" "));
}

/** Throws `NoSandbox` if none could be opened, even with perl installed. Without perl, `unshare` is asked in its place. */
export async function refuseUnlessPossible(root: string): Promise<void> {
  requireLinux();
  if (findPerl()) return (await openConfined({ root, files: [], jobs: 1, tools: new Map(), onlyProbes: true })).close();
  const unshare = findSystemTool("unshare");
  if (!unshare) return;
  for (const { mode, prefix } of routes()) {
    const [program = "", ...args] = [...prefix, unshare, mode === "privileged" ? "-m" : "-Um", "/bin/sh", "-c", ":"];
    if ((await runTool(program, args)).ok) return;
  }
  throw new NoSandbox("This system refuses new namespaces.");
}
