import fs from "node:fs";
import path from "node:path";
import { toBytes, toRaw } from "../../util/bytes.js";
import { runTool, type ToolResult } from "../../util/tools.js";

/** The checkout may belong to another user, as in a container job. Its fsmonitor hook is then not ours to run. */
export function git(cwd: string, ...args: string[]): Promise<ToolResult> {
  return runTool("git", ["-c", "safe.directory=*", "-c", "core.fsmonitor=false", ...args], cwd);
}

export const splitAtNuls = (bytes: Buffer): Buffer[] => toRaw(bytes).split("\0").filter(Boolean).map(toBytes);

export const isCheckout = (folder: string) => fs.existsSync(path.join(folder, ".git"));
