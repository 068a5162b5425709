import path from "node:path";
import type { Statement } from "../../config/config.js";
import type { Options } from "../../config/inputs.js";
import { describeFeed, type Settings } from "../../config/settings.js";
import { CATALOGUE, isEmulation, SHELL_NAMES, type Shell, type ShellRequest } from "../../sandbox/shells/catalogue.js";
import { isEmulable } from "../../sandbox/shells/emulation.js";
import type { WantedShell } from "../../sandbox/shells/obtain.js";
import { promisedShells, type ShellSetup, setupsFor } from "../../sandbox/shells/setup.js";
import { EMPTY } from "../../util/bytes.js";
import { LIMITS } from "../../util/limits.js";
import { inWords, uniqueBy } from "../../util/lists.js";
import { findTool } from "../../util/tools.js";
import type { OwnerOf } from "../discovery/ownership.js";
import { loadProgram, type Program } from "../syntax/program.js";
import { ofType, textOf } from "../syntax/tree.js";
import { nameOf } from "../syntax/words.js";
import type { Plan, PlannedScript } from "./plan.js";
import type { PlannedTest } from "./tests.js";

/** Whose a file of a script is. What the user named counts as their `own`. `embedded` code is only probed. */
export type Ownership = "own" | "test" | "embedded" | "foreign";

/** One script, ready to run. */
export interface Script {
  readonly program: Program;
  readonly settings: Settings;
  /** What the config file says about it. */
  readonly config: readonly Statement[];
  readonly setups: readonly ShellSetup[];
  /** Emulations that nobody named, or that would get a site of this script wrong. Only `echo` and `printf` are tried in them. */
  readonly echoSetups: readonly ShellSetup[];
  /** The names of the shells whose differences can fail a job. */
  readonly commonShells: ReadonlySet<string>;
  /** The user chose its shells. */
  readonly areShellsNamed: boolean;
  /** Nothing says which shell runs it. */
  readonly isShellAssumed: boolean;
  /** Its shell is that of its callers or of its syntax. */
  readonly isLibrary: boolean;
  /** It is only probed, and fails no job. */
  readonly isUnmarked: boolean;
  /** How many processes its first run may start, unless it takes input. */
  readonly starts: number;
  ownershipOf(file: string): Ownership;
}

/** What `/bin/sh` usually is. */
export const COMMON_SHELLS = ["bash", "dash", "busybox"];
const MAC_BASH = "/bin/bash";

/** On a Mac, `#!/bin/bash` means Apple's, even where Homebrew's comes first on the PATH. */
function defaultShells(): ShellRequest[] {
  const hasOtherBash = process.platform === "darwin" && (findTool("bash") ?? MAC_BASH) !== MAC_BASH;
  return [
    ...SHELL_NAMES.map((name) => ({ name })),
    ...(hasOtherBash ? [{ name: "macos-bash", binary: MAC_BASH }] : []),
  ];
}

/** The shells that the user named, and those default ones that some script promises. */
export function wantedShells(
  { shells }: Options,
  scripts: readonly PlannedScript[],
  tests: readonly PlannedTest[] = [],
): WantedShell[] {
  const runnable = scripts.filter(({ unfit }) => !unfit);
  const stated = [...runnable.map(({ settings }) => settings), ...tests].flatMap((own) => own.shells ?? []);
  const named = [...shells, ...stated.map((name) => ({ name }))];
  const defaults = shells.length > 0 ? [] : defaultShells().map((shell) => ({ ...shell, isRequired: false }));
  const wanted = uniqueBy(
    [...named.map((shell) => ({ ...shell, isRequired: !("isOptional" in shell) })), ...defaults],
    ({ name }) => name,
  );
  const rank = ({ name }: WantedShell) => (SHELL_NAMES.includes(name) ? SHELL_NAMES.indexOf(name) : CATALOGUE.length);
  return wanted.sort((a, b) => rank(a) - rank(b));
}

/** The shells that a script runs under, among those at hand. */
export function shellsOf(
  { settings, interpreter }: PlannedScript,
  shells: readonly Shell[],
  options: Options,
): Shell[] {
  if (settings.shells) return shells.filter(({ name }) => settings.shells?.includes(name));
  const chosen = shells.filter(
    ({ name }) => options.shells.length === 0 || options.shells.some((shell) => shell.name === name),
  );
  return promisedShells(chosen, interpreter);
}

/** Why a script cannot be run, if it cannot. */
export function obstacleTo(script: PlannedScript, shells: readonly Shell[], options: Options): string | undefined {
  const { feed, fixtures } = script.settings;
  if (script.unfit) return script.unfit;
  if (shellsOf(script, shells, options).length === 0) {
    return `it needs ${script.interpreter.dialect}, which is not among the shells of this check (${inWords(shells.map(({ name }) => name))})`;
  }
  if (fixtures.length === 0) return "none of its fixtures is text, and it has `data: text`";
  const needsMount = feed?.kind === "file" || (feed?.kind === "command" && path.posix.isAbsolute(feed.name));
  const runsUnconfined = options.sandbox === "none" && (options.execute ?? "all") === "all";
  return needsMount && runsUnconfined ? `its feed, ${describeFeed(feed)}, needs the sandbox` : undefined;
}

/** A file that a script sources is no more the maintainer's own than that script is. */
function ownershipOf({ path, isNamed, isUnmarked }: PlannedScript, file: string, ownerOf: OwnerOf): Ownership {
  const kinds = [path, file]
    .map((name) => ownerOf(name).kind)
    .filter((kind) => !isNamed || kind !== ownerOf(path).kind);
  return (["foreign", "test"] as const).find((kind) => kinds.includes(kind)) ?? (isUnmarked ? "embedded" : "own");
}

/** Whether an emulation would get each site of a script right, whatever bytes come. */
const isWhollyEmulable = ({ sites, files }: Program): boolean =>
  sites.every(({ kind, at }) => kind === "substitution" || (kind === "write" && isEmulable(textOf(at), EMPTY))) &&
  files.every(({ syntax }) => ofType(syntax.nodes, "Command").every(({ node }) => nameOf(node) !== "shopt"));

export function loadScript(
  { repository, options, starts, ownerOf }: Plan,
  script: PlannedScript,
  shells: readonly Shell[],
): Script {
  const all = setupsFor(shellsOf(script, shells, options), options.locales, script.interpreter);
  const areShellsNamed = options.shells.length > 0 || script.settings.shells !== undefined;
  const program = loadProgram(repository, script);
  const emulations = all.filter(({ shell }) => isEmulation(shell));
  const runsWhole = areShellsNamed && (emulations.length === all.length || isWhollyEmulable(program));
  const echoSetups = runsWhole ? [] : emulations;
  return {
    program,
    settings: script.settings,
    config: script.config,
    commonShells: new Set([
      ...COMMON_SHELLS,
      ...options.shells.map(({ name }) => name),
      ...(script.settings.shells ?? []),
      ...shells.filter(({ kind }) => kind?.dialect === script.interpreter.dialect).map(({ name }) => name),
    ]),
    areShellsNamed,
    isShellAssumed: script.interpreter.isAssumed === true && !script.settings.shells,
    isLibrary: script.isLibrary === true,
    // A test script starts much, and its findings fail no job. The config file's `tests` are the way to run it in full.
    starts: ownershipOf(script, script.path, ownerOf) === "test" ? LIMITS.starts.least : starts,
    ownershipOf: (file) => ownershipOf(script, file, ownerOf),
    isUnmarked: script.isUnmarked === true,
    setups: all.filter((setup) => !echoSetups.includes(setup)),
    echoSetups,
  };
}
