import path from "node:path";
import { findTool } from "../base/tools.js";
import { textFromRaw } from "../bytes/bytes.js";
import { visible } from "../bytes/show.js";
import type { Machine } from "../plan/machine.js";
import type { RunResults } from "../runs/results.js";
import type { Program } from "../syntax/program.js";
import type { Site } from "../syntax/sites.js";
import { ancestorsOf } from "../syntax/tree.js";
import { commandsIn, literalOf, nameOf, nodesIn } from "../syntax/words.js";

/** No stand-in on the PATH can replace these. */
const BUILT_INS = new Set(
  `alias break builtin caller cd command compgen continue declare dirs echo emulate eval exec exit export false getopts
  hash let local mapfile popd print printf pushd pwd read readarray readonly return set setopt shift shopt source test
  trap true type typeset ulimit umask unalias unset wait whence`.split(/\s+/),
);

/** Devices, and the script's own temporary files. */
const NO_SOURCE = /^\/(dev|tmp|var\/tmp)\//;

/** The feed that a site's own words call for. */
function feedFor(machine: Machine, program: Program, site: Site): string | undefined {
  const { variables } = program.fileOf(site);
  const code =
    site.kind === "substitution"
      ? site.body.node
      : (
          [...ancestorsOf(site.at)].find(({ node }) => node.type === "Redirected" || node.type === "Pipeline") ??
          site.at
        ).node;
  const words = nodesIn(code).filter((node) => node.type === "Word");
  const commands = commandsIn(code).flatMap((command) => nameOf(command) ?? []);
  const isOwn = (name: string) => BUILT_INS.has(name) || program.files.some((file) => file.functions.has(name));
  const external = commands.filter((name) => !isOwn(name) && /^(\/[\w./+-]*\/)?\w[\w.+-]*$/.test(name));
  const missing = external.find((name) => !findTool(path.posix.basename(name), machine.sandbox.path));
  const file = words
    .map((word) => literalOf(word, variables) ?? "")
    .find((text) => /^(\/[\w+@:,-][\w.+@:,-]*){2,}$/.test(text) && !NO_SOURCE.test(text) && !commands.includes(text));
  if (missing) return `command:${path.posix.basename(missing)}`;
  if (file) return `file:${textFromRaw(file)}`;
  return words.some(({ text }) => /\$\{?[1@]/.test(text)) ? "argument" : undefined;
}

/** The config lines that would bring a fixture to the sites that were missed. */
export function suggestedConfig(machine: Machine, program: Program, runs: RunResults, missed: readonly Site[]): string {
  const script = program.main;
  const isReached = ({ id }: Site) => runs.reachers.has(id);
  const candidates = [...missed.filter(isReached), ...missed.filter((site) => !isReached(site))].slice(0, 20);
  const feed = candidates.map((site) => feedFor(machine, program, site)).find(Boolean) ?? "stdin";
  const wayIn = missed.every(isReached)
    ? []
    : ["    args: []  # the arguments that lead there", "    env: {}  # and the variables"];
  const name = /^\w[\w./-]*$/.test(script.path) ? script.path : visible(JSON.stringify(script.path));
  return ["scripts:", `  - path: ${name}`, `    feed: ${feed}`, ...wayIn].join("\n");
}
