import fs from "node:fs";
import path from "node:path";
import { addAbortSignal } from "node:stream";
import { CheckError } from "../util/errors.js";
import { formatSize, LIMITS } from "../util/limits.js";
import { quoted } from "../util/show.js";

// A script on stdin, as an editor hands over a buffer that is not saved yet.

const NEED_A_FILE = ["fix", "patch-file", "merge", "changed-since"];

/** The file need not exist, so links are resolved as far as the path does. */
function realPathOf(file: string): string {
  return fs.existsSync(file) ? fs.realpathSync(file) : path.join(realPathOf(path.dirname(file)), path.basename(file));
}

/** The file that stdin stands for, if the path `-` is given. */
export function stdinPathOf(flags: ReadonlyMap<string, string>, words: readonly string[], cwd: string) {
  const name = flags.get("stdin-filename");
  if (!words.includes("-")) {
    if (name !== undefined)
      throw new CheckError("--stdin-filename needs the path -, which reads the script from stdin.");
    return undefined;
  }
  if (words.length > 1 || flags.has("paths"))
    throw new CheckError("The path - reads one script from stdin, and goes with no other path.");
  const flag = NEED_A_FILE.find((one) => flags.has(one));
  if (flag) throw new CheckError(`--${flag} does not go with a script on stdin. Name the file instead.`);
  const file = realPathOf(path.resolve(cwd, name || "-"));
  if (fs.existsSync(file) && !fs.statSync(file).isFile())
    throw new CheckError(`Flag --stdin-filename: ${quoted(name ?? "-")} is not a file.`);
  return file;
}

export async function readStdin(signal: AbortSignal): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of addAbortSignal(signal, process.stdin)) {
    chunks.push(chunk);
    length += chunk.length;
    if (length > LIMITS.scriptBytes)
      throw new CheckError(`The script on stdin is larger than the limit of ${formatSize(LIMITS.scriptBytes)}.`);
  }
  return Buffer.concat(chunks);
}
