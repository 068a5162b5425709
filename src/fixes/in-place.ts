import fs from "node:fs";
import path from "node:path";
import { type FileFix, fileFixesOf } from "../report/patch.js";
import type { Report } from "../report/report.js";
import { messageOf } from "../util/errors.js";
import { counted } from "../util/lists.js";
import { quoted } from "../util/show.js";

/** A line may have several faults, and gets one fix at a time. */
const MOST_ROUNDS = 4;

/** Whole or not at all, with its mode and, where that is allowed, its owner. Returns why the file was left alone, if it was. */
function mend(root: string, { path: name, apply }: FileFix): string | undefined {
  const file = path.join(root, name);
  const partial = path.join(path.dirname(file), `.nul-portability-${process.pid}.partial`);
  try {
    const stat = fs.lstatSync(file);
    const after = stat.isFile() ? apply(fs.readFileSync(file)) : undefined;
    if (!after) return "it changed during the check";
    fs.writeFileSync(partial, after, { flag: "wx", mode: 0o600, flush: true });
    if (process.geteuid?.() === 0) fs.chownSync(partial, stat.uid, stat.gid);
    fs.chmodSync(partial, stat.mode & 0o7777);
    if (!apply(fs.readFileSync(file))) return "it changed during the check";
    fs.renameSync(partial, file);
    return undefined;
  } catch (error) {
    return messageOf(error).split(",")[0];
  } finally {
    fs.rmSync(partial, { force: true });
  }
}

/** Writes the safe fixes, and returns the report of what is left. */
export async function fixInPlace(
  root: string,
  check: () => Promise<Report>,
  log: (message: string) => void,
): Promise<Report> {
  const [mended, refused] = [new Map<string, number>(), new Set<string>()];
  let report = await check();
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const fileFixes = fileFixesOf(report).filter(({ path }) => !refused.has(path));
    if (fileFixes.length === 0) break;
    for (const fileFix of fileFixes) {
      const obstacle = mend(root, fileFix);
      if (obstacle === undefined) mended.set(fileFix.path, (mended.get(fileFix.path) ?? 0) + fileFix.count);
      else {
        refused.add(fileFix.path);
        log(`Left ${quoted(fileFix.path)} alone: ${obstacle}.`);
      }
    }
    report = await check();
  }
  const count = [...mended.values()].reduce((sum, own) => sum + own, 0);
  if (count > 0) log(`Fixed ${counted(count, "finding")} in ${counted(mended.size, "file")}.`);
  else if (refused.size === 0) log("No finding has a safe fix.");
  return report;
}
