import fs from "node:fs";
import path from "node:path";
import type { Report } from "../report/report.js";
import { CheckError, messageOf } from "../util/errors.js";
import { counted } from "../util/lists.js";
import { quoted } from "../util/show.js";
import { type Check, type FixedFiles, Recheck } from "./recheck.js";

/** A line may have several faults, and gets one fix at a time. */
const MOST_ROUNDS = 4;

/** The name is given only to a finished file, so no crash leaves half a script. */
function replace(file: string, bytes: Buffer, { uid, gid, mode }: fs.Stats): void {
  const partial = path.join(path.dirname(file), `.nul-portability-${process.pid}.partial`);
  try {
    fs.writeFileSync(partial, bytes, { flag: "wx", mode: 0o600, flush: true });
    if (process.geteuid?.() === 0 || process.getgroups?.().includes(gid)) fs.chownSync(partial, uid, gid);
    fs.chmodSync(partial, mode & 0o7777);
    fs.renameSync(partial, file);
  } finally {
    fs.rmSync(partial, { force: true });
  }
}

/** Keeps the file itself, with its other names and its owner. It grows first, so that a full disk leaves it as it was. */
function overwrite(file: string, bytes: Buffer, { size, mode }: fs.Stats): void {
  const descriptor = fs.openSync(file, "r+");
  const write = (start: number, end: number) => {
    for (let at = start; at < end; ) at += fs.writeSync(descriptor, bytes, at, end - at, at);
    fs.fsyncSync(descriptor);
  };
  try {
    try {
      write(size, bytes.length);
    } catch (error) {
      fs.ftruncateSync(descriptor, size);
      throw error;
    }
    write(0, Math.min(size, bytes.length));
    fs.ftruncateSync(descriptor, bytes.length);
    // A write takes the setuid and setgid bits off.
    if (fs.fstatSync(descriptor).mode !== mode) fs.fchmodSync(descriptor, mode & 0o7777);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Returns why the file could not be written, if it could not. */
function write(root: string, { name, original, bytes }: FixedFiles["files"][number]): string | undefined {
  try {
    const file = fs.realpathSync(path.join(root, name));
    const [stat, now] = [fs.statSync(file), fs.readFileSync(file)];
    // It has just been written under another of its names.
    if (now.equals(bytes)) return undefined;
    if (!now.equals(original)) return "it changed during the check";
    const keepsOwner = [0, stat.uid].includes(process.geteuid?.() ?? 0);
    (stat.nlink === 1 && keepsOwner ? replace : overwrite)(file, bytes, stat);
    return undefined;
  } catch (error) {
    return messageOf(error).split(",")[0];
  }
}

/** Writes the safe fixes that pass a second check, and returns the report of what is left. */
export async function fixInPlace(root: string, check: Check, log: (message: string) => void): Promise<Report> {
  const recheck = new Recheck(root, check);
  let draft: FixedFiles = { files: [], report: await check([]) };
  for (let round = 0, last: FixedFiles | undefined; round < MOST_ROUNDS && draft !== last; round++)
    [last, draft] = [draft, await recheck.improve(draft)];

  const results = draft.files.map((file) => ({ ...file, obstacle: write(root, file) }));
  const written = results.filter(({ obstacle }) => obstacle === undefined);
  const count = written.reduce((sum, file) => sum + file.count, 0);
  const report = recheck.explained(draft.report);
  if (count > 0) log(`Fixed ${counted(count, "finding")} in ${counted(written.length, "file")}.`);
  else if (results.length === 0)
    log(
      report.baseline?.known.length
        ? "No new finding has a safe fix. To fix those in the baseline, take out the baseline setting for one run."
        : "No finding has a safe fix.",
    );
  const failures = results.flatMap(({ name, obstacle }) => (obstacle ? [`${quoted(name)} (${obstacle})`] : []));
  if (failures.length > 0) throw new CheckError(`--fix could not write ${failures.join(", ")}.`);
  return report;
}
