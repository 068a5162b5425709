import path from "node:path";

/** Whether `file` is `folder` or lies below it. Links are not resolved. */
export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative !== ".." && !relative.startsWith("../");
}
