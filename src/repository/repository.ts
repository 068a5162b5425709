import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import path from "node:path";
import picomatch from "picomatch";
import { CheckError } from "../base/errors.js";
import { formatSize } from "../base/limits.js";
import { compareText, unique } from "../base/lists.js";
import { isInside } from "../base/paths.js";
import { runTool, type ToolResult } from "../base/tools.js";
import { toBytes, toRaw } from "../bytes/bytes.js";
import { quoted } from "../bytes/show.js";

/** The checkout may belong to another user, as in a container job. Its fsmonitor hook is then not ours to run. */
export function git(cwd: string, ...args: string[]): Promise<ToolResult> {
  return runTool("git", ["-c", "safe.directory=*", "-c", "core.fsmonitor=false", ...args], cwd);
}

export const splitAtNuls = (bytes: Buffer): Buffer[] => toRaw(bytes).split("\0").filter(Boolean).map(toBytes);

export const isCheckout = (folder: string) => fs.existsSync(path.join(folder, ".git"));

async function listNames(folder: string): Promise<Buffer[]> {
  const listing = isCheckout(folder)
    ? await git(folder, "ls-files", "-z", "--cached", "--others", "--exclude-standard", "--stage")
    : undefined;
  const names: Buffer[] = [];
  const descend = async (name: Buffer) => {
    const inner = path.join(folder, name.toString());
    if (!fs.lstatSync(inner, { throwIfNoEntry: false })?.isDirectory()) return;
    for (const file of await listNames(inner)) names.push(Buffer.concat([name, toBytes("/"), file]));
  };
  if (listing?.ok) {
    for (const entry of splitAtNuls(listing.stdout)) {
      const [, mode, name = "", slash] = /^(?:(\d{6}) [0-9a-f]{40,} \d\t)?(.*?)(\/?)$/s.exec(toRaw(entry)) ?? [];
      // A submodule, or another checkout inside this one.
      if (mode === "160000" || slash) await descend(toBytes(name));
      else names.push(toBytes(name));
    }
    return names;
  }
  for (const name of fs.readdirSync(folder, { encoding: "buffer" })) {
    if (/^(\.git|node_modules)$/.test(name.toString())) continue;
    const isFolder = fs.lstatSync(path.join(folder, name.toString()), { throwIfNoEntry: false })?.isDirectory();
    if (isFolder) await descend(name);
    else names.push(name);
  }
  return names;
}

/** The files under one root. All paths are relative to it, and nothing is read from outside it. */
export class Repository {
  readonly #listed: ReadonlySet<string>;

  private constructor(
    readonly root: string,
    /** Tracked or unignored, in order. */
    readonly files: readonly string[],
    /** Names that are not UTF-8. */
    readonly undecodable: readonly Buffer[],
  ) {
    this.#listed = new Set(files);
  }

  static async open(root: string): Promise<Repository> {
    const names = await listNames(root);
    const files = unique(names.filter((name) => isUtf8(name)).map(String)).sort(compareText);
    return new Repository(
      root,
      files,
      names.filter((name) => !isUtf8(name)),
    );
  }

  lists(name: string): boolean {
    return this.#listed.has(name);
  }

  /** The path of the regular file that `name` is or links to, if that lies in the repository and outside `.git`. */
  resolve(name: string): string | undefined {
    try {
      const real = fs.realpathSync.native(path.resolve(this.root, name));
      const relative = path.relative(this.root, real);
      const isFit = isInside(this.root, real) && !/(^|\/)\.git\//.test(relative) && fs.statSync(real).isFile();
      return isFit ? relative : undefined;
    } catch {
      return undefined;
    }
  }

  /** Turns a path from `cwd` into one from the root. From a folder above the checkout, either kind may be given. */
  nameOf(given: string, cwd: string): string {
    const file = path.resolve(cwd, given);
    const isFromRoot = !isInside(this.root, file) && !isInside(this.root, cwd);
    return path.relative(this.root, isFromRoot ? path.resolve(this.root, given) : file);
  }

  /** The files that a path, folder or glob names. A name that exists is never taken for a glob. */
  match(pattern: string): string[] {
    const name = path.relative(this.root, path.resolve(this.root, pattern));
    if (this.#listed.has(name)) return [name];
    if (!isInside(this.root, path.join(this.root, name))) return [];
    const stat = fs.existsSync(path.join(this.root, name)) ? fs.statSync(path.join(this.root, name)) : undefined;
    if (stat?.isFile()) return [name];
    if (stat) return this.files.filter((file) => name === "" || file.startsWith(`${name}/`));
    const matches = picomatch([name, `${name}/**`], { dot: true, nonegate: true });
    return this.files.filter((file) => matches(file));
  }

  /** Reads a file that the user named as `what`. */
  read(name: string, what: string, limit: number): Buffer {
    const resolved = this.resolve(name);
    if (resolved !== undefined) return readWithin(path.join(this.root, resolved), `The ${what} ${quoted(name)}`, limit);
    const exists = fs.existsSync(path.resolve(this.root, name));
    throw new CheckError(
      `The ${what} ${quoted(name)} ${exists ? "is not a file inside the repository" : "does not exist"}.`,
    );
  }
}

export function readWithin(file: string, subject: string, limit: number): Buffer {
  const stat = fs.statSync(file, { throwIfNoEntry: false });
  if (!stat?.isFile()) throw new CheckError(`${subject} ${stat ? "is not a file" : "does not exist"}.`);
  if (stat.size > limit) throw new CheckError(`${subject} is larger than the limit of ${formatSize(limit)}.`);
  return fs.readFileSync(file);
}
