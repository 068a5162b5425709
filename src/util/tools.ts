import { accessSync, constants, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { exec } from "@actions/exec";

export interface ToolResult {
  readonly ok: boolean;
  readonly stdout: Buffer;
  readonly stderr: string;
}

export function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

export function pathFolders(): string[] {
  return (process.env.PATH ?? "").split(path.delimiter).filter((folder) => path.isAbsolute(folder));
}

export function findTool(name: string, folders: readonly string[] = pathFolders()): string | undefined {
  return folders.map((folder) => path.join(folder, name)).find(isExecutable);
}

/** Runs a trusted program, silently. Scripts under test never come here: they go through the sandbox. */
export async function runTool(program: string, args: readonly string[], cwd?: string): Promise<ToolResult> {
  const file = path.isAbsolute(program) ? program : findTool(program);
  if (!file) return { ok: false, stdout: Buffer.alloc(0), stderr: `${program} is not installed` };
  const stdout: Buffer[] = [];
  const stderr: Buffer[] = [];
  // The toolkit leaves stdin open, and closing it with `input`, even an empty one, can crash on EPIPE.
  const status = await exec("/bin/sh", ["-c", 'exec "$@" </dev/null', "sh", file, ...args], {
    ...(cwd ? { cwd } : {}),
    // Nobody is there to answer git's prompt for a password.
    env: { ...(process.env as Record<string, string>), GIT_TERMINAL_PROMPT: "0" },
    silent: true,
    ignoreReturnCode: true,
    listeners: { stdout: (chunk) => stdout.push(chunk), stderr: (chunk) => stderr.push(chunk) },
  }).catch((error: Error) => stderr.push(Buffer.from(error.message)));
  return { ok: status === 0, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString().trim() };
}

/** Ends the tools that are still running. The toolkit does not give their ids, but Linux lists each process's children. */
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
