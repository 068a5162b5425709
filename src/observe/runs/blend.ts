import type { Fixture } from "../../knowledge/fixtures/builtin.js";
import type { FedFixture } from "../../rules/evidence.js";
import type { ShellSetup } from "../../sandbox/shells/setup.js";
import type { Site } from "../../scripts/syntax/sites.js";
import { commandsIn, nameOf } from "../../scripts/syntax/words.js";
import { digest, toBytes, toRaw } from "../../util/bytes.js";
import { unique } from "../../util/lists.js";
import type { Copy } from "../tracing/copy.js";
import { interceptedCopy } from "../tracing/intercept.js";
import { LOG_COMMANDS, tappedCopy } from "../tracing/tap.js";
import type { Trace } from "../tracing/trace.js";
import { sharp } from "./effects.js";
import type { Runner } from "./runner.js";

const LONGEST_LOG = 200 * 1024;
const WATCHES_ITS_TRACE = /\bset +[+-]\w*x|xtrace|PS4|SHELLOPTS|\$-/i;

/** The user's own fixtures were chosen because they matter, so each gets its runs. */
export function isWorthBlending(fixtures: readonly Fixture[]): boolean {
  return fixtures[0]?.isBuiltIn === true && fixtures.filter(({ isBuiltIn }) => isBuiltIn).length > 4;
}

/** One fixture with the oddities of many, each of them on its first line too. */
function blend(fixtures: readonly Fixture[]): Fixture {
  const all = fixtures.map(({ bytes }) => toRaw(bytes)).join("");
  return { name: "blend", bytes: toBytes(`\0${all.replaceAll("\n", "")}\n${all}`), isBuiltIn: true };
}

/** A digest of every command that the script ran and every byte that came to a substitution. */
function signatureOf({ program }: Runner, trace: Trace): string | undefined {
  const log = trace.observation.trace.get("commands");
  if (!log || log.length > LONGEST_LOG || trace.observation.limit) return undefined;
  const substitutions = program.sites.filter((site) => site.kind === "substitution");
  const valuesOf = (id: string) => trace.values(id).map(({ bytes }) => toRaw(bytes));
  const temporaryNames = substitutions
    .filter(
      ({ id, body }) => trace.reached(id) && commandsIn(body.node).some((command) => nameOf(command) === "mktemp"),
    )
    .flatMap(({ id }) => valuesOf(id).flatMap((value) => /^[\w./-]*?([\w.-]{6,})\n$/.exec(value)?.[1] ?? []));
  const steady = (text: string) => sharp(temporaryNames.reduce((rest, name) => rest.replaceAll(name, "X"), text));
  const commands = toRaw(log)
    .split(/^;+np-command;/m)
    .filter((command) => !/^[^;]*\/\.tap;/.test(command));
  const values = substitutions.flatMap(({ id }) => valuesOf(id).map((value) => `${id} ${value}`));
  // The jobs of a pipeline log in any order, and a menu may go round once for each line that it refuses.
  return digest(String(trace.observation.succeeded), ...unique([...commands, ...values].map(steady)).sort());
}

/** `read` drops a NUL without a trace, so what counts is the input that waited for it. */
async function readsDiffer(runner: Runner, trace: Trace, inputs: readonly FedFixture[]): Promise<boolean> {
  for (const site of runner.program.sites
    .filter((site) => site.kind === "read")
    .filter(({ id }) => trace.reached(id))) {
    const copy = interceptedCopy(runner.program, site, "keep");
    const inputFor = async (fed: FedFixture) => {
      const run = await runner.trace(trace.setup, fed, copy);
      return run.observation.limit ? undefined : digest(...run.values("read").map(({ bytes }) => bytes));
    };
    const waiting = new Set(copy ? await Promise.all(inputs.map(inputFor)) : [undefined]);
    if (waiting.size > 1 || waiting.has(undefined)) return true;
  }
  return false;
}

/** A shell, and a copy that logs every command that it runs there. */
export interface CommandLog {
  readonly setup: ShellSetup;
  readonly copy: Copy;
}

/** Only bash can log its commands out of the script's sight. */
export function commandLogOf(
  { program, sites, machine, asksWhichShell }: Runner,
  setups: readonly ShellSetup[],
): CommandLog | undefined {
  const setup = setups.find(({ shell }) => shell.kind?.name === "bash");
  const isSelfAware = program.files.some(({ text }) => WATCHES_ITS_TRACE.test(text)) || asksWhichShell;
  const isParsed = program.files.every((file) => file.syntax.errorAt === undefined) && program.unfit.size === 0;
  return setup && isParsed && !isSelfAware && !machine.exhaustive
    ? { setup, copy: tappedCopy(program, sites, LOG_COMMANDS) }
    : undefined;
}

/**
 * Those of `rest` that still need their runs. If bash runs the same commands on the same values for `opening` and
 * for a blend of the built-in fixtures, then their bytes never enter the shell, and have nothing to show in any other.
 * `usual` is the log of `opening`, and `others` are other shells' traces of it.
 */
export async function fixturesStillNeeded(
  runner: Runner,
  log: CommandLog,
  opening: FedFixture,
  [usual, ...others]: readonly [Trace, ...Trace[]],
  rest: readonly Fixture[],
): Promise<readonly Fixture[]> {
  const blended = rest.filter(({ isBuiltIn, bytes }) => isBuiltIn && bytes.length > 0 && bytes.length <= 256);
  const signature = signatureOf(runner, usual);
  // What bash sees holds only for shells that go its way.
  const isUnseen = ({ id, kind }: Site) =>
    kind !== "write" && !usual.reached(id) && others.some((other) => other.reached(id));
  if (!signature || runner.sites.some(isUnseen) || !isWorthBlending([opening.fixture, ...rest])) return rest;
  const isAlike = async (fixture: Fixture) =>
    signature === signatureOf(runner, await runner.trace(log.setup, { ...opening, fixture }, log.copy));
  const mixed = blend(blended);
  if (!(await isAlike(mixed)) || (await readsDiffer(runner, usual, [opening, { ...opening, fixture: mixed }])))
    return rest;
  const left = rest.filter((fixture) => !blended.includes(fixture));
  const empty = left.find(({ bytes }) => bytes.length === 0);
  // An empty file brings no odd bytes, and those are all that a guess is for.
  return empty && (opening.isGuess || (await isAlike(empty))) ? left.filter((fixture) => fixture !== empty) : left;
}
