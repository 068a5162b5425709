// A shell that runs a utility of its own passes by the PATH, and by every stand-in on it. No option turns that off,
// so its shells get a copy of the binary in which the utility has a name that no command can have.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { constantsOf } from "./elf.js";

const SHELL_APPLETS = ["ash", "sh"];

export const isBusybox = (binary: string): boolean => path.basename(fs.realpathSync(binary)).startsWith("busybox");

/** The shells are trusted, and these questions run none of the repository's code. */
function ask(binary: string, argv0: string, ...args: string[]): string {
  return spawnSync(binary, args, { argv0, env: {}, encoding: "latin1", timeout: 30_000 }).stdout ?? "";
}

/** A word with a slash is never looked up by name. Busybox searches in order, so the shell's own names keep their place. */
function unreachable(applet: string): string {
  if (SHELL_APPLETS.includes(applet)) return applet;
  const start = applet < "ash" ? "/" : applet < "sh" ? "b" : "~";
  return start.padEnd(applet.length, "/");
}

/** A standalone busybox, such as Ubuntu's, runs its applets before the PATH. Built-ins are in another table. */
function hideApplets(binary: string, image: Buffer): boolean {
  const applets = ask(binary, "busybox", "--list").split("\n").filter(Boolean);
  const table = image.indexOf(`${applets.join("\0")}\0`, 0, "latin1");
  if (applets.length === 0 || table < 0) return false;
  image.write(applets.map(unreachable).join("\0"), table, "latin1");
  return true;
}

/** The name stands alone among the constants. Busybox puts a digit before it, and keeps its built-ins in order. */
function hideSleep(image: Buffer): boolean {
  const constants = constantsOf(image);
  const names = [...constants.toString("latin1").matchAll(/\0[0-7]?sleep(?=\0)/g)];
  for (const { index, 0: name } of names) constants.write("/", index + name.length - 1);
  return names.length > 0;
}

/** What the shells of a shell run: its own file, or the bytes of a copy. */
export function programFor(binary: string): string | Buffer {
  const isKorn = path.basename(fs.realpathSync(binary)).includes("ksh");
  // With no PATH, a shell finds only what it has itself. Every Korn shell has `sleep`.
  const ownOf = () => ask(binary, "sh", "-c", "PATH=/dev/null; command -v sh; command -v sleep").split("\n");
  const own = isKorn ? ["sleep"] : isBusybox(binary) ? ownOf().filter(Boolean) : [];
  if (own.length === 0) return binary;
  const image = fs.readFileSync(binary);
  const hidApplets = own.some((name) => name !== "sleep") && hideApplets(binary, image);
  return hideSleep(image) || hidApplets ? image : binary;
}
