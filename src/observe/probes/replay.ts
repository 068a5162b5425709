import type { Measurement, Outcome } from "../../rules/evidence.js";
import { MEASURED_LENGTH } from "../../rules/probe.js";
import type { ShellSetup } from "../../sandbox/shells/setup.js";
import { EMPTY, toBytes, toRaw } from "../../util/bytes.js";
import { Stalled } from "../../util/errors.js";
import type { Machine } from "../machine.js";
import { observeCode } from "./observe-code.js";

/** Of what a shell writes, this much is kept. */
const KEPT_LENGTH = 4 * MEASURED_LENGTH;

/** The shell code that does what a site does, with stdin as its source. */
export const REPLAYS = {
  capture: () => 'v=$(cat); printf %s "$v"',
  make: `f=$(mktemp); cat >"$f"; echo "\\$(info \\$(shell cat $f))all:;@:" | make -s -f - | tr -d '\\n'; rm "$f"`,
  fileRead: 'v=$(</dev/stdin); printf %s "$v"',
  delimitedRead: `IFS= read -r -d '' v; printf %s "$v"`,
  lineLoop: `while IFS= read -r v; do printf '%s\\n' "$v"; done`,
  longArgument: (command: string, length: number) =>
    `v=$(head -c ${length} /dev/zero | tr '\\000' x); ${command === "echo" ? "echo" : "printf %s"} "$v" | wc -c | tr -d ' \\n'`,
};

/** Runs a line of code on some bytes in each shell. */
export async function replay(
  machine: Machine,
  setups: readonly ShellSetup[],
  code: string,
  input = EMPTY,
): Promise<Measurement> {
  const outcomeIn = async (setup: ShellSetup): Promise<Outcome> => {
    const { stdout, succeeded, complained, limit } = await observeCode(machine, setup, code, input);
    if (limit) throw new Stalled(`${setup.shell.name} did not finish a one-line command`);
    return { setup, bytes: stdout.subarray(0, KEPT_LENGTH), succeeded, complained };
  };
  return { code, input, outcomes: await Promise.all(setups.map(outcomeIn)) };
}

const MOST_AT_ONCE = 200;
/** Longer output is abridged, and could not be split at the marks. */
const LONGEST_OUTPUT = 128 * 1024;
const MARK = /;np-replay;(\d+);\n/;

/** The outcome of each piece of code in one start of a shell. Undefined if one of them ended the shell, or wrote too much. */
async function outcomesTogether(
  machine: Machine,
  setup: ShellSetup,
  codes: readonly string[],
): Promise<Outcome[] | undefined> {
  const together = codes.map((code) => `${code}\necho ";np-replay;$?;"\n`).join("");
  const { stdout, limit } = await observeCode(machine, setup, together, EMPTY);
  const pieces = limit || stdout.length > LONGEST_OUTPUT ? [] : toRaw(stdout).split(MARK);
  if (pieces.length !== 2 * codes.length + 1) return undefined;
  return codes.map((_, index) => ({
    setup,
    bytes: toBytes(pieces[2 * index] ?? "").subarray(0, KEPT_LENGTH),
    succeeded: pieces[2 * index + 1] === "0",
    complained: false,
  }));
}

/** Like `replay` for many pieces of code that read nothing and leave the shell as it was. One that cannot be run gives undefined. */
export async function replayEach(
  machine: Machine,
  setups: readonly ShellSetup[],
  codes: readonly string[],
): Promise<(Measurement | undefined)[]> {
  if (codes.length === 0) return [];
  const isFew = codes.length <= (machine.exhaustive ? 1 : MOST_AT_ONCE);
  const all = isFew ? await Promise.all(setups.map((setup) => outcomesTogether(machine, setup, codes))) : [undefined];
  if (all.every((outcomes) => outcomes !== undefined))
    return codes.map((code, index) => ({
      code,
      input: EMPTY,
      outcomes: all.flatMap((outcomes) => outcomes[index] ?? []),
    }));
  if (codes.length === 1) return [undefined];
  const halves = [codes.slice(0, codes.length >> 1), codes.slice(codes.length >> 1)];
  return (await Promise.all(halves.map((half) => replayEach(machine, setups, half)))).flat();
}
