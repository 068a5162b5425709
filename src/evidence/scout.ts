import { unique } from "../base/lists.js";
import { digest, toBytes, toRaw } from "../bytes/bytes.js";
import type { Fixture } from "../fixtures/builtin.js";
import type { Site } from "../scripts/sites.js";
import { commandsIn, nameOf } from "../scripts/words.js";
import type { Lane } from "../shells/lane.js";
import type { Bench } from "./bench.js";
import { sharp } from "./compare.js";
import type { Copy } from "./copy.js";
import type { Stimulus } from "./evidence.js";
import { interceptedCopy } from "./intercept.js";
import { LOG_COMMANDS, tappedCopy } from "./tap.js";
import { Trace } from "./trace.js";

const LONGEST_LOG = 200 * 1024;
const WATCHES_ITS_TRACE = /\bset +[+-]\w*x|xtrace|PS4|SHELLOPTS|\$-/i;

/** The user's own fixtures were chosen because they matter, so each gets its runs. */
export function isWorthScouting(fixtures: readonly Fixture[]): boolean {
  return fixtures[0]?.isBuiltIn === true && fixtures.filter(({ isBuiltIn }) => isBuiltIn).length > 4;
}

/** One fixture with the oddities of many, each of them on its first line too. */
function blend(fixtures: readonly Fixture[]): Fixture {
  const all = fixtures.map(({ bytes }) => toRaw(bytes)).join("");
  return { name: "blend", bytes: toBytes(`\0${all.replaceAll("\n", "")}\n${all}`), isBuiltIn: true };
}

/** A digest of every command that the script ran and every byte that came to a substitution. */
function signatureOf({ program }: Bench, trace: Trace): string | undefined {
  const log = trace.observation.trace.get("commands");
  if (!log || log.length > LONGEST_LOG || trace.observation.limit) return undefined;
  const substitutions = program.sites.filter((site) => site.kind === "substitution");
  const valuesOf = (id: string) => trace.passages(id).map(({ bytes }) => toRaw(bytes));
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
async function readsDiffer(bench: Bench, trace: Trace, stimuli: readonly Stimulus[]): Promise<boolean> {
  for (const site of bench.program.sites.filter((site) => site.kind === "read").filter(({ id }) => trace.reached(id))) {
    const copy = interceptedCopy(bench.program, site, "keep");
    const inputFor = async (stimulus: Stimulus) => {
      const run = new Trace(trace.lane, await bench.runCopy(trace.lane, stimulus, copy, 1));
      return run.observation.limit ? undefined : digest(...run.passages("read").map(({ bytes }) => bytes));
    };
    const inputs = new Set(copy ? await Promise.all(stimuli.map(inputFor)) : [undefined]);
    if (inputs.size > 1 || inputs.has(undefined)) return true;
  }
  return false;
}

/**
 * Spares runs. If bash runs the same commands on the same values for the first fixture and for a blend of the
 * built-in ones, then their bytes never enter the shell, and have nothing to show in any other.
 */
export class Scout {
  readonly copy: Copy;

  private constructor(
    private readonly bench: Bench,
    readonly lane: Lane,
  ) {
    this.copy = tappedCopy(bench.program, LOG_COMMANDS);
  }

  /** Only bash can log its commands out of the script's sight. */
  static for(bench: Bench): Scout | undefined {
    const { program, laboratory, liveLanes } = bench;
    const lane = liveLanes.find(({ shell }) => shell.kind?.name === "bash");
    const isSelfAware = program.files.some(({ text }) => WATCHES_ITS_TRACE.test(text)) || bench.asksWhichShell;
    const isParsed = program.files.every((file) => file.syntax.errorAt === undefined) && program.unfit.size === 0;
    return lane && isParsed && !isSelfAware && !laboratory.exhaustive ? new Scout(bench, lane) : undefined;
  }

  async trace(stimulus: Stimulus): Promise<Trace> {
    return new Trace(this.lane, await this.bench.runCopy(this.lane, stimulus, this.copy, 1));
  }

  /** Those of `rest` that still need their runs. `usual` is this scout's trace of `opening`, and `others` are other lanes'. */
  async needed(
    opening: Stimulus,
    usual: Trace,
    others: readonly Trace[],
    rest: readonly Fixture[],
  ): Promise<readonly Fixture[]> {
    const { bench } = this;
    const blended = rest.filter(({ isBuiltIn, bytes }) => isBuiltIn && bytes.length > 0 && bytes.length <= 256);
    const signature = signatureOf(bench, usual);
    // What the scout sees holds only for shells that go its way.
    const isUnseen = ({ id, kind }: Site) =>
      kind !== "write" && !usual.reached(id) && others.some((other) => other.reached(id));
    if (!signature || bench.program.sites.some(isUnseen) || !isWorthScouting([opening.fixture, ...rest])) return rest;
    if (bench.heldFixture) return rest;
    const isAlike = async (fixture: Fixture) =>
      signature === signatureOf(bench, await this.trace({ ...opening, fixture }));
    const mixed = blend(blended);
    if (!(await isAlike(mixed)) || (await readsDiffer(bench, usual, [opening, { ...opening, fixture: mixed }])))
      return rest;
    const left = rest.filter((fixture) => !blended.includes(fixture));
    const empty = left.find(({ bytes }) => bytes.length === 0);
    // An empty file brings no odd bytes, and those are all that a guess is for.
    return empty && (opening.isGuess || (await isAlike(empty))) ? left.filter((fixture) => fixture !== empty) : left;
  }
}
