import { readFileSync } from "node:fs";
import { EMPTY } from "../util/bytes.js";
import { findSystemTool } from "../util/tools.js";
import type { Tool } from "./plan.js";
import { type GivenFile, TOOLS } from "./run.js";

const CODE = {
  git: readFileSync(new URL("./stand-ins/git.sh", import.meta.url)),
  sleep: readFileSync(new URL("./stand-ins/sleep.sh", import.meta.url)),
};

/** The front of every run's PATH. */
export const STAND_INS = `${TOOLS}/path`;

/** A run that is given this has the real `sleep`. */
export const REAL_SLEEP: GivenFile = { name: "real-sleep", bytes: EMPTY };

/** The sandbox's own version of a command, and the real one for it to call. Nothing if the machine has none. */
export function standIn(name: keyof typeof CODE): [name: string, tool: Tool][] {
  const real = findSystemTool(name);
  if (!real) return [];
  return [
    [`path/${name}`, CODE[name]],
    [`real/${name}`, real],
  ];
}
