import { spawn } from "node:child_process";
import {
  accessSync,
  constants,
  lstatSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  statSync,
} from "node:fs";
import path from "node:path";
import { isInside } from "./paths.js";

export interface ToolResult {
  readonly ok: boolean;
  readonly stdout: Buffer;
  readonly stderr: string;
}

export function isExecutable(file: string): boolean {
  try {
    // Most files that are tried do not exist, and to throw is slow.
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return false;
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

export function pathFolders(): string[] {
  return (process.env.PATH ?? "").split(path.delimiter).filter((folder) => path.isAbsolute(folder));
}

/** These are the machine's own, even where the folder that is checked is `/`. */
const SYSTEM_FOLDERS = ["/usr/bin", "/bin", "/usr/sbin", "/sbin"];

const MOST_LINKS = 40;

let distrusted: string | undefined;
let trusted: { readonly key: string; readonly folders: string[] } | undefined;

/** From now on, no program in this folder is taken for one of the machine's. npx, for one, puts a repository's own on the PATH. */
export function distrust(root: string): void {
  distrusted = realpathSync(root);
}

/** Whether a path, or a link on the way to it, lies in the root. A link that leads out again is still the repository's to set. */
function passesThrough(root: string, file: string, depth = 0): boolean {
  const parent = path.dirname(file);
  if (isInside(root, file) || depth > MOST_LINKS) return true;
  if (parent === file) return false;
  if (passesThrough(root, parent, depth)) return true;
  try {
    if (!lstatSync(file).isSymbolicLink()) return isInside(root, realpathSync.native(file));
    return passesThrough(root, path.resolve(realpathSync.native(parent), readlinkSync(file)), depth + 1);
  } catch {
    return false;
  }
}

function offersProgramOf(root: string, folder: string): boolean {
  if (SYSTEM_FOLDERS.includes(folder)) return false;
  if (passesThrough(root, folder)) return true;
  try {
    return readdirSync(folder, { withFileTypes: true }).some(
      (entry) => entry.isSymbolicLink() && isInside(root, targetOf(path.join(folder, entry.name))),
    );
  } catch {
    return false;
  }
}

function targetOf(link: string): string {
  try {
    return realpathSync.native(link);
  } catch {
    return link;
  }
}

/** The folders of the PATH that lead to no program of the repository. */
export function trustedFolders(): string[] {
  const [root, key] = [distrusted, `${distrusted}\0${process.env.PATH}`];
  if (trusted?.key !== key)
    trusted = { key, folders: pathFolders().filter((folder) => !root || !offersProgramOf(root, folder)) };
  return trusted.folders;
}

/** An empty PATH would mean the working folder. */
export const trustedPath = (): string => trustedFolders().join(path.delimiter) || SYSTEM_FOLDERS.join(path.delimiter);

export function findTool(name: string, folders: readonly string[] = trustedFolders()): string | undefined {
  const folder = folders.find((one) => isExecutable(`${one}/${name}`));
  return folder && path.join(folder, name);
}

/** The environment of a trusted program. Nobody is there to answer git's prompt for a password. */
export const toolEnvironment = (): Record<string, string> => ({
  ...(process.env as Record<string, string>),
  PATH: trustedPath(),
  GIT_TERMINAL_PROMPT: "0",
});

/** Runs a trusted program, silently. Scripts under test never come here: they go through the sandbox. */
export async function runTool(program: string, args: readonly string[], cwd?: string): Promise<ToolResult> {
  const file = path.isAbsolute(program) ? program : findTool(program);
  if (!file) return { ok: false, stdout: Buffer.alloc(0), stderr: `${program} is not installed` };
  const child = spawn(file, args, { cwd, env: toolEnvironment(), stdio: ["ignore", "pipe", "pipe"] });
  const [stdout, stderr]: [Buffer[], Buffer[]] = [[], []];
  child.stdout.on("data", (chunk) => stdout.push(chunk));
  child.stderr.on("data", (chunk) => stderr.push(chunk));
  child.on("error", (error) => stderr.push(Buffer.from(error.message)));
  const status = await new Promise((resolve) => child.on("close", resolve));
  return { ok: status === 0, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString().trim() };
}

/** Ends the tools that are still running. The toolkit does not give the ids of those that it starts, but Linux lists each process's children. */
export function stopTools(parent = process.pid): void {
  try {
    for (const child of readFileSync(`/proc/${parent}/task/${parent}/children`, "latin1").match(/\d+/g) ?? []) {
      stopTools(Number(child));
      process.kill(Number(child), "SIGTERM");
    }
  } catch {
    // It has ended, or belongs to root, whose sudo passes the signal on.
  }
}

/** The system's own, or else the first on the PATH. */
export const findSystemTool = (name: string): string | undefined =>
  findTool(name, ["/usr/bin", "/bin"]) ?? findTool(name);
