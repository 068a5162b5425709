import os from "node:os";
import path from "node:path";

/** Whether `file` is `folder` or lies below it. Links are not resolved. */
export function isInside(folder: string, file: string): boolean {
  if (file.startsWith(`${folder}/`) && folder !== "" && !file.includes("/..")) return true;
  const relative = path.relative(folder, file);
  return relative !== ".." && !relative.startsWith("../");
}

/** The folders above a relative path, from the root, which is "". */
export function foldersAbove(name: string): string[] {
  const folders = [""];
  for (let end = name.indexOf("/"); end >= 0; end = name.indexOf("/", end + 1)) folders.push(name.slice(0, end));
  return folders;
}

/** Whether a relative path, or a folder above it, is one of these. */
export function isAmong(names: ReadonlySet<string>, name: string): boolean {
  return names.size > 0 && (names.has("") || names.has(name) || foldersAbove(name).some((folder) => names.has(folder)));
}

/** A container may run as a user who has neither HOME nor an entry in /etc/passwd. */
export function homeFolder(): string | undefined {
  try {
    return os.homedir();
  } catch {
    return undefined;
  }
}
