import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import path from "node:path";
import picomatch from "picomatch";
import { rawFromText } from "../../util/bytes.js";
import { CheckError } from "../../util/errors.js";
import { formatSize } from "../../util/limits.js";
import { compareText, unique } from "../../util/lists.js";
import { isAmong, isInside } from "../../util/paths.js";
import { quoted } from "../../util/show.js";
import { listEntries } from "./listing.js";

/** Bytes that stand in for a file of the repository: a script that came on stdin, or a fixed text not yet written. */
export interface Supplied {
  readonly name: string;
  readonly bytes: Buffer;
  readonly mode: number;
}

/** Turns a path from `cwd` into one from the root. From a folder above the checkout, either kind may be given. */
export function nameIn(root: string, given: string, cwd: string): string {
  const file = path.resolve(cwd, given);
  const isFromRoot = !isInside(root, file) && !isInside(root, cwd);
  return path.relative(root, isFromRoot ? path.resolve(root, given) : file);
}

/** The files under one root. All paths are relative to it, and nothing is read from outside it. */
export class Repository {
  readonly #listed: ReadonlySet<string>;
  readonly #resolved = new Map<string, string | undefined>();

  private constructor(
    readonly root: string,
    /** Tracked or unignored, in order. */
    readonly files: readonly string[],
    /** Names that are not UTF-8. */
    readonly undecodable: readonly Buffer[],
    readonly tracked: ReadonlySet<string>,
    readonly supplied: readonly Supplied[],
    /** The files and folders that scripts must not see, with one character a byte. */
    readonly hidden: ReadonlySet<string> = new Set(),
  ) {
    this.#listed = new Set(files);
  }

  static async open(root: string, supplied: readonly Supplied[] = []): Promise<Repository> {
    const misplaced = supplied.find(({ name }) => /^\.\.(\/|$)|(^|\/)\.git(\/|$)/.test(name));
    if (misplaced)
      throw new CheckError(
        `The script on stdin cannot stand for ${quoted(misplaced.name)}: that is no place in a repository.`,
      );
    const entries = await listEntries(root);
    const decodable = entries.filter(({ name }) => isUtf8(name));
    const namesOf = (some: typeof entries) => some.map(({ name }) => String(name));
    return new Repository(
      root,
      unique([...namesOf(decodable), ...supplied.map(({ name }) => name)]).sort(compareText),
      entries.map(({ name }) => name).filter((name) => !isUtf8(name)),
      new Set(namesOf(decodable.filter(({ isTracked }) => isTracked))),
      supplied,
    );
  }

  hiding(hidden: ReadonlySet<string>): Repository {
    if (hidden.size === 0) return this;
    const files = this.files.filter((name) => !isAmong(hidden, rawFromText(name)));
    return new Repository(this.root, files, this.undecodable, this.tracked, this.supplied, hidden);
  }

  lists(name: string): boolean {
    return this.#listed.has(name);
  }

  /** What stands in for the file of that name, if anything does. */
  suppliedAs(name: string): Buffer | undefined {
    return this.supplied.find((file) => file.name === name)?.bytes;
  }

  /** As `resolve`, for a file that scripts may see. */
  shown(name: string): string | undefined {
    const resolved = this.resolve(name);
    const isHidden = (file: string) => isAmong(this.hidden, rawFromText(file));
    return resolved === undefined || isHidden(resolved) || isHidden(name) ? undefined : resolved;
  }

  /** The path of the regular file that `name` is or links to, if that lies in the repository and outside `.git`. */
  resolve(name: string): string | undefined {
    if (!this.#resolved.has(name)) this.#resolved.set(name, this.suppliedAs(name) ? name : this.#realNameOf(name));
    return this.#resolved.get(name);
  }

  #realNameOf(name: string): string | undefined {
    try {
      const file = path.resolve(this.root, name);
      // Most names that are tried do not exist, and to throw is slow.
      if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return undefined;
      const real = fs.realpathSync.native(file);
      const relative = path.relative(this.root, real);
      const isFit = isInside(this.root, real) && !/(^|\/)\.git\//.test(relative);
      return isFit ? relative : undefined;
    } catch {
      return undefined;
    }
  }

  nameOf(given: string, cwd: string): string {
    return nameIn(this.root, given, cwd);
  }

  /** The files that a path, folder or glob names. A name that exists is never taken for a glob. */
  match(pattern: string): string[] {
    const name = path.relative(this.root, path.resolve(this.root, pattern));
    if (this.#listed.has(name)) return [name];
    if (!isInside(this.root, path.join(this.root, name))) return [];
    const stat = fs.existsSync(path.join(this.root, name)) ? fs.statSync(path.join(this.root, name)) : undefined;
    if (stat?.isFile()) return [name];
    if (stat) return this.files.filter((file) => name === "" || file.startsWith(`${name}/`));
    if (!/[*?[{(!\\|]/.test(name)) return [];
    const matches = picomatch([name, `${name}/**`], { dot: true, nonegate: true });
    // A glob is slow to try on each of thousands of files, and most of them lack its plain start and end.
    const [start = "", end = ""] = [/^[\w./-]*/, /[\w.-]*$/].map((part) => part.exec(name)?.[0]);
    return this.files.filter((file) => file.startsWith(start) && file.includes(end) && matches(file));
  }

  /** Reads a file that the user named as `what`. */
  read(name: string, what: string, limit: number): Buffer {
    const [resolved, subject] = [this.shown(name), `The ${what} ${quoted(name)}`];
    if (resolved !== undefined)
      return this.suppliedAs(resolved) ?? readWithin(path.join(this.root, resolved), subject, limit);
    if (this.resolve(name) !== undefined)
      throw new CheckError(`${subject} is private. To let scripts see it, name it in a flag or in the config file.`);
    const exists = fs.existsSync(path.resolve(this.root, name));
    throw new CheckError(`${subject} ${exists ? "is not a file inside the repository" : "does not exist"}.`);
  }
}

export function readWithin(file: string, subject: string, limit: number): Buffer {
  const stat = fs.statSync(file, { throwIfNoEntry: false });
  if (!stat?.isFile()) throw new CheckError(`${subject} ${stat ? "is not a file" : "does not exist"}.`);
  if (stat.size > limit) throw new CheckError(`${subject} is larger than the limit of ${formatSize(limit)}.`);
  return fs.readFileSync(file);
}
