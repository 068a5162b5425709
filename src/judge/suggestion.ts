import path from "node:path";
import { factsAt } from "../flow/facts.js";
import type { Machine } from "../observe/machine.js";
import type { RunResults } from "../observe/runs/results.js";
import type { Script } from "../scripts/plan/script.js";
import type { Program } from "../scripts/syntax/program.js";
import type { CaptureSite, Site } from "../scripts/syntax/sites.js";
import { nameOf } from "../scripts/syntax/words.js";
import { visible } from "../util/show.js";

/** Devices, and the script's own temporary files. */
const NO_SOURCE = /^\/(dev|tmp|var\/tmp)\//;
/** No stand-in on the PATH can replace these. */
const BUILT_IN_NAMES =
  /^(\.|builtin|declare|echo|enable|eval|exec|history|print|printf|source|times|bind|complete|compadd|zle|zstyle|fc|disown|fg|bg)$/;

/** The feed that would bring a fixture to a site that a run got to, and found a command or a file missing. */
function feedFor({ sandbox }: Machine, program: Program, site: CaptureSite): string | undefined {
  const [only, ...others] = factsAt(program, site)
    .inputs.filter(({ isText }) => !isText)
    .map(({ source }) => source);
  if (!only || others.some(({ name }) => name !== only.name) || !sandbox.isConfined) return undefined;
  const { kind, name, at } = only;
  if (kind === "file")
    return /^(\/[\w+@:,-][\w.+@:,-]*){2,}$/.test(name) && !NO_SOURCE.test(name) ? `file:${name}` : undefined;
  // A file that could not be sourced may define it as a function, and in some shells ends the script.
  const mayBeFunction = program.inclusions.some(({ targets }) => targets.length === 0) && /_/.test(name);
  const isNamed = at.node.type === "Command" && path.posix.basename(nameOf(at.node) ?? "") === name;
  const isCommand =
    (kind === "command" || kind === "download") &&
    isNamed &&
    /^\w[\w.+-]*$/.test(name) &&
    !BUILT_IN_NAMES.test(name) &&
    !mayBeFunction;
  return isCommand ? `command:${name}` : undefined;
}

/** Config lines that would exercise more sites, if there are any. A script has one feed, so one that it uses is left alone. */
export function suggestedConfig(
  machine: Machine,
  { program, settings }: Script,
  runs: RunResults,
  missed: readonly Site[],
): string | undefined {
  if (settings.feed || runs.tookFixture) return undefined;
  const starved = missed
    .filter((site) => site.kind !== "write")
    .filter((site) => runs.sites.at(site).isReachedUnguessed);
  const feed = starved.map((site) => feedFor(machine, program, site)).find(Boolean);
  const name = /^\w[\w./-]*$/.test(program.main.path) ? program.main.path : visible(JSON.stringify(program.main.path));
  return feed && ["scripts:", `  - path: ${name}`, `    feed: ${feed}`].join("\n");
}
