import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { folder } from "../support/repository.js";

// What a generated script really does. These are the project's own scripts, so they run with no sandbox.

export const shellsOf = (script) => (script.startsWith("#!/bin/sh") ? ["bash", "dash"] : ["bash"]);

/** With the input on stdin and in the file `$2`. */
export async function runDirectly(root, shell, script, input) {
  const home = folder({ input, script });
  const file = (name) => path.join(home, name);
  const env = { PATH: process.env.PATH, TMPDIR: home, LANG: "C.UTF-8" };
  const stdin = fs.openSync(file("input"));
  const child = spawn(shell, [file("script"), "go", file("input")], {
    cwd: root,
    env,
    stdio: [stdin, "pipe", "ignore"],
    timeout: 30_000,
  });
  const [chunks, status] = await Promise.all([child.stdout.toArray(), new Promise((done) => child.on("close", done))]);
  fs.closeSync(stdin);
  fs.rmSync(home, { recursive: true });
  return { stdout: Buffer.concat(chunks), succeeded: status === 0 };
}

/** Whether the script writes anything else than its twin, which has no variable, in some shell on one of these inputs. */
export async function losesBytes(root, { script, twin }, inputs) {
  for (const input of inputs) {
    const { stdout: wanted } = await runDirectly(root, "bash", twin, input);
    for (const shell of shellsOf(script))
      if (!(await runDirectly(root, shell, script, input)).stdout.equals(wanted)) return true;
  }
  return false;
}
