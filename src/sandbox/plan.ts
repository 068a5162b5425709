import fs from "node:fs";
import path from "node:path";
import type { Supplied } from "../scripts/repository/repository.js";
import { CheckError } from "../util/errors.js";
import { LIMITS } from "../util/limits.js";
import { findTool } from "../util/tools.js";
import type { Field } from "./protocol.js";
import { REPOSITORY, SCRATCH } from "./run.js";

/** A copy of a program of this machine, with some of its bytes overwritten. */
export interface EditedCopy {
  readonly file: string;
  readonly edits: readonly { readonly offset: number; readonly bytes: Buffer }[];
}

/** A file of this machine, an edited copy of one, or the bytes of a script. */
export type Tool = string | EditedCopy | Buffer;

/** What scripts see of the repository. */
export interface ShownFiles {
  readonly root: string;
  /** Only the unconfined kind, which copies them, needs the list. */
  readonly files: readonly string[];
  /** What is left out of the root, with one character a byte. */
  readonly hidden?: ReadonlySet<string> | undefined;
  readonly supplied?: readonly Supplied[] | undefined;
}

/** What the caller wants of a sandbox, whichever kind it is. */
export interface SandboxPlan extends ShownFiles {
  readonly jobs: number;
  /** Makes it safe for a run with `isTest` to use sockets, which takes a little longer to set up. */
  readonly hasTests?: boolean;
  /** Only code of our own will run, which needs nothing of the repository. */
  readonly onlyProbes?: boolean;
  /** What to show in `TOOLS`, by name. */
  readonly tools: ReadonlyMap<string, Tool>;
}

/** The folder of the supervisor's code. */
export const SUPERVISOR = path.join(__dirname, "supervisor");

/** This hides a path from the bundler, which would move the file away from the rest of its folder. */
const fileIn = (folder: string, name: string) => `${folder}/${name}`;

export const findPerl = (): string | undefined => findTool("perl", ["/usr/bin"]) ?? findTool("perl");

export function supervisorCommand(): string[] {
  const perl = findPerl();
  if (!perl) {
    throw new CheckError(
      "perl is not installed, and it supervises the runs of scripts and tests, with or without a sandbox. Install it (Debian: perl-base), or set `install: true`.",
    );
  }
  return [perl, fileIn(SUPERVISOR, "main.pl")];
}

/** The end of the PATH: the tools of a project often call each other by name. */
export function projectPath(root: string): string[] {
  return fs.lstatSync(path.join(root, "bin"), { throwIfNoEntry: false })?.isDirectory() ? [`${REPOSITORY}/bin`] : [];
}

export const LIMIT_SETTINGS: readonly Field[] = [
  ["disk_limit", LIMITS.diskBytes],
  ["file_limit", LIMITS.files],
  ["memory_limit", LIMITS.memoryBytes],
  ["process_limit", LIMITS.processes],
];

/** No shell looks at these, and every program would load a file for each at its start. */
const UNUSED_CATEGORIES = "ADDRESS IDENTIFICATION MEASUREMENT MONETARY NAME PAPER TELEPHONE"
  .split(" ")
  .map((name) => `LC_${name}`);

/** The whole environment of a run, apart from PATH, the locale and the script's own `env`. */
export function cleanEnvironment(temporaryFolder: string): Record<string, string> {
  const { RUNNER_TRACKING_ID } = process.env;
  return {
    HOME: `${SCRATCH}/home`,
    TMPDIR: temporaryFolder,
    // zsh keeps its here-documents here.
    TMPPREFIX: `${temporaryFolder}/zsh`,
    USER: "user",
    LOGNAME: "user",
    TERM: "dumb",
    TZ: "UTC",
    LC_MESSAGES: "C",
    ...Object.fromEntries(UNUSED_CATEGORIES.map((category) => [category, "C"])),
    // The runner ends stray processes by this mark.
    ...(RUNNER_TRACKING_ID ? { RUNNER_TRACKING_ID } : {}),
  };
}
