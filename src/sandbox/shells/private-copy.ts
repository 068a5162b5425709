// A shell that runs a utility of its own passes by the PATH, and by every stand-in on it. No option turns that off,
// so its shells get a copy of the binary in which the utility has a name that no command can have.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { toBytes, toRaw } from "../../util/bytes.js";
import type { EditedCopy } from "../plan.js";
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
function hidingApplets(binary: string, image: Buffer): EditedCopy["edits"] {
  const applets = ask(binary, "busybox", "--list").split("\n").filter(Boolean);
  const offset = image.indexOf(`${applets.join("\0")}\0`, 0, "latin1");
  return applets.length === 0 || offset < 0 ? [] : [{ offset, bytes: toBytes(applets.map(unreachable).join("\0")) }];
}

/** The name stands alone among the constants. Busybox puts a digit before it, and keeps its built-ins in order. */
function hidingSleep(image: Buffer): EditedCopy["edits"] {
  const constants = constantsOf(image);
  return Array.from(toRaw(constants).matchAll(/\0[0-7]?sleep(?=\0)/g), ({ index, 0: name }) => ({
    offset: constants.byteOffset - image.byteOffset + index + name.length - 1,
    bytes: toBytes("/"),
  }));
}

/** What the shells of a shell run: its own file, or a copy. */
export function programFor(binary: string): string | EditedCopy {
  const isKorn = path.basename(fs.realpathSync(binary)).includes("ksh");
  // With no PATH, a shell finds only what it has itself. Every Korn shell has `sleep`.
  const ownOf = () => ask(binary, "sh", "-c", "PATH=/dev/null; command -v sh; command -v sleep").split("\n");
  const own = isKorn ? ["sleep"] : isBusybox(binary) ? ownOf().filter(Boolean) : [];
  if (own.length === 0) return binary;
  const image = fs.readFileSync(binary);
  // The table of applets names `sleep` too, so it is written last.
  const edits = [...hidingSleep(image), ...(own.some((name) => name !== "sleep") ? hidingApplets(binary, image) : [])];
  return edits.length > 0 ? { file: binary, edits } : binary;
}
