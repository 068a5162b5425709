import { readFileSync } from "node:fs";
import { EMPTY } from "../util/bytes.js";
import { findSystemTool } from "../util/tools.js";
import type { Tool } from "./plan.js";
import { type GivenFile, TOOLS } from "./run.js";

const CODE = {
  curl: readFileSync(new URL("./stand-ins/curl.sh", import.meta.url)),
  git: readFileSync(new URL("./stand-ins/git.sh", import.meta.url)),
  sleep: readFileSync(new URL("./stand-ins/sleep.sh", import.meta.url)),
};

/** The front of every run's PATH. */
export const STAND_INS = `${TOOLS}/path`;

/** A run that is given this has the real `sleep`, and a `curl` that tries again. */
export const REAL_WAITS: GivenFile = { name: "real-waits", bytes: EMPTY };

/** The sandbox's own version of a command, and the real one for it to call. Nothing if the machine has none. */
export function standIn(name: keyof typeof CODE): [name: string, tool: Tool][] {
  const real = findSystemTool(name);
  if (!real) return [];
  return [
    [`path/${name}`, CODE[name]],
    [`real/${name}`, real],
  ];
}
