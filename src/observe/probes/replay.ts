import type { Measurement, Outcome } from "../../rules/evidence.js";
import { MEASURED_LENGTH } from "../../rules/probe.js";
import { speakingFor } from "../../sandbox/shells/emulation.js";
import type { ShellSetup } from "../../sandbox/shells/setup.js";
import { EMPTY, toBytes, toRaw } from "../../util/bytes.js";
import { Stalled } from "../../util/errors.js";
import { keptIn, memoized } from "../../util/memoized.js";
import type { Machine } from "../machine.js";
import { mayRun, observeCode } from "./observe-code.js";

/** Of what a shell writes, this much is kept. */
const KEPT_LENGTH = 4 * MEASURED_LENGTH;

/** The shell code that does what a site does, with stdin as its source. */
export const REPLAYS = {
  capture: () => 'v=$(cat); printf %s "$v"',
  fileRead: 'v=$(</dev/stdin); printf %s "$v"',
  delimitedRead: `IFS= read -r -d '' v; printf %s "$v"`,
  lineLoop: `while IFS= read -r v; do printf '%s\\n' "$v"; done`,
  longArgument: (command: string, length: number) =>
    `v=$(head -c ${length} /dev/zero | tr '\\000' x); ${command === "echo" ? "echo" : "printf %s"} "$v" | wc -c | tr -d ' \\n'`,
};

async function replayAnew(
  machine: Machine,
  setups: readonly ShellSetup[],
  code: string,
  input: Buffer,
): Promise<Measurement> {
  const outcomeIn = async (setup: ShellSetup): Promise<Outcome> => {
    const { stdout, succeeded, complained, limit } = await observeCode(machine, setup, code, input);
    if (limit) throw new Stalled(`${setup.shell.name} did not finish a one-line command`);
    return { setup, bytes: stdout.subarray(0, KEPT_LENGTH), succeeded, complained };
  };
  const able = speakingFor(setups, code, input);
  if (able.length === 0 && setups.length > 0) throw new Stalled("only a real Mac can tell what its sh does there");
  return { code, input, outcomes: await Promise.all(able.map(outcomeIn)) };
}

const measurementsIn = memoized((_: readonly ShellSetup[]) =>
  memoized((_: Buffer) => new Map<string, Promise<Measurement>>()),
);

/** Runs a line of code on some bytes in each shell. The sites that ask for the same share one measurement. */
export function replay(
  machine: Machine,
  setups: readonly ShellSetup[],
  code: string,
  input = EMPTY,
): Promise<Measurement> {
  const known = measurementsIn(setups)(input);
  return keptIn(known, code, () => replayAnew(machine, setups, code, input));
}

const MOST_AT_ONCE = 200;
/** Longer output is abridged, and could not be split at the marks. */
const LONGEST_OUTPUT = 128 * 1024;
const MARK = /;np-replay;(\d+);\n/;

/** The outcome of each piece of code, from as few starts of the shell as may be. One that ends the shell has none. */
async function outcomesIn(
  machine: Machine,
  setup: ShellSetup,
  codes: readonly string[],
): Promise<(Outcome | undefined)[]> {
  const together = codes.map((code) => `${code}\necho ";np-replay;$?;"\n`).join("");
  const answer =
    codes.length <= (machine.exhaustive ? 1 : MOST_AT_ONCE)
      ? await observeCode(machine, setup, together, EMPTY)
      : undefined;
  const pieces =
    !answer || answer.limit || answer.stdout.length > LONGEST_OUTPUT ? [] : toRaw(answer.stdout).split(MARK);
  if (pieces.length === 2 * codes.length + 1)
    return codes.map((_, index) => ({
      setup,
      bytes: toBytes(pieces[2 * index] ?? "").subarray(0, KEPT_LENGTH),
      succeeded: pieces[2 * index + 1] === "0",
      complained: false,
    }));
  if (codes.length === 1) return [undefined];
  const halves = [codes.slice(0, codes.length >> 1), codes.slice(codes.length >> 1)];
  return (await Promise.all(halves.map((half) => outcomesIn(machine, setup, half)))).flat();
}

const knownIn = memoized((_: ShellSetup) => new Map<string, Promise<Outcome | undefined>>());

/** Like `replay`, for many pieces of code that read nothing and leave the shell as it was. Each is run once in a check. */
export async function replayEach(
  machine: Machine,
  setups: readonly ShellSetup[],
  codes: readonly string[],
): Promise<(Measurement | undefined)[]> {
  const allowed = codes.filter((code) => mayRun(machine, code));
  const all = await Promise.all(
    setups.map((setup) => {
      const known = knownIn(setup);
      const fresh = allowed.filter((code) => !known.has(code));
      const outcomes = fresh.length > 0 ? outcomesIn(machine, setup, fresh) : Promise.resolve([]);
      for (const [index, code] of fresh.entries())
        known.set(
          code,
          outcomes.then((some) => some[index]),
        );
      return Promise.all(codes.map((code) => known.get(code)));
    }),
  );
  return codes.map((code, index) => {
    const able = speakingFor(setups, code, EMPTY);
    const outcomes = all.flatMap((some) => some[index] ?? []).filter(({ setup }) => able.includes(setup));
    return outcomes.length === able.length ? { code, input: EMPTY, outcomes } : undefined;
  });
}
