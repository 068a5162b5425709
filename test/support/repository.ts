import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll } from "vitest";

export const PROJECT = path.resolve(import.meta.dirname, "../..");

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "nul-portability-test-")));
fs.chmodSync(scratch, 0o755);
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

export const sh = (...lines) => `#!/bin/sh\n${lines.join("\n")}\n`;
export const bash = (...lines) => `#!/bin/bash\n${lines.join("\n")}\n`;
export const bytes = (raw) => Buffer.from(raw, "latin1");

export const FAULTY = sh("name=$(cat)", `printf '%s\\n' "$name"`);
export const CLEAN = sh("cat");
export const CONFIG = ".github/nul-portability.yml";
/** For tests that are not about the shells or the fixtures. */
export const QUICK = { shells: "bash dash", fixtures: "nul-middle" };

export function git(cwd, ...args) {
  const identity = [
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.invalid",
    "-c",
    "protocol.file.allow=always",
  ];
  return execFileSync("git", [...identity, ...args], { cwd, encoding: "utf8", stdio: "pipe" }).trim();
}

export function write(root, files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), content);
  }
  return root;
}

export function folder(files = {}) {
  const root = fs.mkdtempSync(path.join(scratch, "folder-"));
  fs.chmodSync(root, 0o755);
  return write(root, files);
}

export function commit(root, files = {}) {
  write(root, files);
  git(root, "add", "-A");
  git(root, "commit", "--allow-empty", "-qm", "files");
  return git(root, "rev-parse", "HEAD");
}

export function repository(files, root = folder()) {
  fs.mkdirSync(root, { recursive: true });
  git(root, "init", "-q", "-b", "main");
  commit(root, files);
  return root;
}

/** A folder of stand-in programs, for the front of a PATH. */
export function programs(sources) {
  const root = folder(sources);
  for (const name of Object.keys(sources)) fs.chmodSync(path.join(root, name), 0o755);
  return root;
}

export const isRunning = (marker) => execFileSync("ps", ["-eo", "args"], { encoding: "utf8" }).includes(marker);

/** A folder in which the files with a shebang are executable. `repository` can then write the same files into it. */
export function runnable(files) {
  const root = folder(files);
  for (const [name, content] of Object.entries(files))
    if (String(content).startsWith("#!")) fs.chmodSync(path.join(root, name), 0o755);
  return root;
}
