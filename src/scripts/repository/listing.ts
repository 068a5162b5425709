import fs from "node:fs";
import path from "node:path";
import { rawFromText, toBytes, toRaw } from "../../util/bytes.js";
import { git, isCheckout } from "./git.js";

interface ListedFile {
  readonly name: Buffer;
  readonly isTracked: boolean;
}

/** What a folder below `root` holds. Names have one character a byte. A folder that cannot be read is empty. */
export function entriesOf(root: string, folder: string): { name: string; isFolder: boolean }[] {
  try {
    const entries = fs.readdirSync(toBytes(`${rawFromText(root)}/${folder}`), {
      encoding: "buffer",
      withFileTypes: true,
    });
    return entries.map((entry) => ({
      name: `${folder}${folder && "/"}${toRaw(Buffer.from(entry.name))}`,
      isFolder: entry.isDirectory(),
    }));
  } catch (error) {
    if (/^(EACCES|EPERM|ENOENT|ENOTDIR)$/.test((error as NodeJS.ErrnoException).code ?? "")) return [];
    throw error;
  }
}

/** Nothing in these is looked at. */
export const isPassedOver = (name: string): boolean => /(^|\/)(\.git|node_modules)$/.test(name);

/** The files that git tracks or does not ignore. Outside a checkout, all of them. */
export async function listEntries(folder: string): Promise<ListedFile[]> {
  const listing = isCheckout(folder)
    ? await git(folder, "ls-files", "-z", "--cached", "--others", "--exclude-standard", "--stage")
    : undefined;
  const entries: ListedFile[] = [];
  const descend = async (name: string) => {
    const inner = path.join(folder, toBytes(name).toString());
    if (!fs.lstatSync(inner, { throwIfNoEntry: false })?.isDirectory()) return;
    for (const entry of await listEntries(inner))
      entries.push({ ...entry, name: Buffer.concat([toBytes(`${name}/`), entry.name]) });
  };
  if (listing?.ok) {
    for (const line of toRaw(listing.stdout).split("\0").filter(Boolean)) {
      const [, mode, name = "", slash] = /^(?:(\d{6}) [0-9a-f]{40,} \d\t)?(.*?)(\/?)$/s.exec(line) ?? [];
      // A submodule, or another checkout inside this one.
      if (mode === "160000" || slash) await descend(name);
      else entries.push({ name: toBytes(name), isTracked: mode !== undefined });
    }
    return entries;
  }
  for (const { name, isFolder } of entriesOf(folder, "").filter(({ name }) => !isPassedOver(name))) {
    if (isFolder) await descend(name);
    else entries.push({ name: toBytes(name), isTracked: false });
  }
  return entries;
}
