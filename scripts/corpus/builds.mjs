// A bundled CLI, and what it reports. A report is kept for as long as the bundle and the code stay the same.
import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { git } from "./clones.mjs";

const PROJECT = path.resolve(import.meta.dirname, "../..");

function digestOf(parts) {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(part);
  return hash.digest("hex").slice(0, 16);
}

/** The build of a revision, or without one that of the working tree. It is a copy, so bundling again does not disturb it. */
export function buildOf(revision, cache) {
  fs.mkdirSync(cache, { recursive: true });
  const unpacked = fs.mkdtempSync(path.join(cache, "unpacked-"));
  if (revision) execFileSync("tar", ["-x"], { cwd: unpacked, input: git(PROJECT, "archive", `${revision}:dist/cli`) });
  else fs.cpSync(path.join(PROJECT, "dist/cli"), unpacked, { recursive: true });
  const files = fs.readdirSync(unpacked, { recursive: true }).filter((name) => path.extname(name) !== "");
  const home = path.join(cache, digestOf(files.sort().map((name) => fs.readFileSync(path.join(unpacked, name)))));
  fs.mkdirSync(home, { recursive: true });
  if (fs.existsSync(path.join(home, "cli"))) fs.rmSync(unpacked, { recursive: true });
  else fs.renameSync(unpacked, path.join(home, "cli"));
  return home;
}

/** What a build reports with no configuration. `fill` puts the row's code into an empty folder. */
export function reportOf(build, row, fill) {
  const name = `${row.repository.replace("/", "+")}-${digestOf([row.commit, row.path ?? "", row.also ?? ""])}.json`;
  const kept = path.join(build, name);
  if (!fs.existsSync(kept)) {
    const root = fs.mkdtempSync(path.join(os.tmpdir(), "nul-portability-corpus-"));
    try {
      fill(root);
      const args = [path.join(build, "cli/index.js"), "--install", "--fail-on=never", `--report-file=${kept}`];
      const { status, stderr } = spawnSync(process.execPath, args, { cwd: root, stdio: ["ignore", "ignore", "pipe"] });
      if (status !== 0) throw new Error(`${row.repository} could not be checked: ${stderr}`);
    } finally {
      fs.rmSync(root, { recursive: true, force: true });
    }
  }
  return JSON.parse(fs.readFileSync(kept, "utf8"));
}
