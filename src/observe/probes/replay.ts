import type { Measurement, Outcome } from "../../rules/evidence.js";
import { givenPath } from "../../sandbox/run.js";
import { localeEnvironment, type ShellSetup } from "../../sandbox/shells/setup.js";
import type { ReadSite } from "../../scripts/syntax/sites.js";
import { LOCALE_VARIABLES, literalOf, ownAssignment } from "../../scripts/syntax/words.js";
import { EMPTY, textFromRaw, toBytes, toRaw } from "../../util/bytes.js";
import { Stalled } from "../../util/errors.js";
import { shellQuote } from "../../util/quote.js";
import type { Machine } from "../machine.js";
import { remembered } from "./remembered.js";

/** A site is replayed on at most this many of its bytes. */
export const REPLAY_LENGTH = 1024;

/** A short `timeout` is meant for the scripts, and a busy machine may need this long to start a shell. */
const LEAST_SECONDS = 5;

const inLocale = (locale: string | undefined, code: string) => (locale ? `export LC_ALL=${locale}; ${code}` : code);

/** The shell code that does what a site does, with stdin as its source. */
export const REPLAYS = {
  capture: (locale?: string) => inLocale(locale, 'v=$(cat); printf %s "$v"'),
  make: `f=$(mktemp); cat >"$f"; echo "\\$(info \\$(shell cat $f))all:;@:" | make -s -f - | tr -d '\\n'; rm "$f"`,
  fileRead: 'v=$(</dev/stdin); printf %s "$v"',
  delimitedRead: `IFS= read -r -d '' v; printf %s "$v"`,
  lineLoop: `while IFS= read -r v; do printf '%s\\n' "$v"; done`,
  write: (command: string, args: readonly string[], locale?: string) =>
    inLocale(locale, [command, ...args.map((argument) => shellQuote(textFromRaw(argument)))].join(" ")),
  longArgument: (command: string, length: number) =>
    `v=$(head -c ${length} /dev/zero | tr '\\000' x); ${command === "echo" ? "echo" : "printf %s"} "$v" | wc -c | tr -d ' \\n'`,
  read({ options, at, command }: ReadSite, locale?: string): string {
    if (command === "mapfile") return inLocale(locale, 'mapfile -t v; printf %s "${v[@]}"');
    const prefixed = ownAssignment(at.node, LOCALE_VARIABLES);
    const own = prefixed?.value.type === "Word" ? literalOf(prefixed.value) : undefined;
    const flags = ["d", "n", "N"].flatMap((flag) => {
      const value = options.get(flag);
      return value === undefined ? [] : [` -${flag} ${shellQuote(textFromRaw(value))}`];
    });
    const prefix = own === undefined ? "" : `LC_ALL=${shellQuote(own)} `;
    return inLocale(locale, `${prefix}IFS= read -r${flags.join("")} v; s=$?; printf %s "$v"; exit $s`);
  },
};

const answer = remembered(async ({ sandbox, timeout }, setup: ShellSetup, code: string, input: Buffer) => {
  const argv = [...setup.start, "-c", code];
  const { stdout, stderr, succeeded, limit } = await sandbox.run({
    argv,
    env: localeEnvironment(setup),
    stdin: input,
    seconds: Math.max(LEAST_SECONDS, timeout),
  });
  if (limit === "time" || limit === "output")
    throw new Stalled(`${setup.shell.name} did not finish a one-line command`);
  return { bytes: stdout.subarray(0, 4 * REPLAY_LENGTH), succeeded, complained: stderr.length > 0 };
});

/** Measures what each shell makes of some bytes. */
export async function replay(
  machine: Machine,
  setups: readonly ShellSetup[],
  code: string,
  input = EMPTY,
): Promise<Measurement> {
  const outcomes = await Promise.all(
    setups.map(async (setup) => ({ setup, ...(await answer(machine, setup, code, input)) })),
  );
  return { code, input, outcomes };
}

const MOST_AT_ONCE = 200;
const MARK = /;np-replay;(\d+);\n/;

/** Nothing if the output was too long to tell apart. */
const answers = remembered(async ({ sandbox, timeout }, setup, code) => {
  const files = [{ name: ".replays", bytes: Buffer.from(code) }];
  const { stdout, limit } = await sandbox.run({
    argv: [...setup.start, givenPath(".replays")],
    env: localeEnvironment(setup),
    files,
    seconds: 4 * timeout,
  });
  return limit || stdout.length > 128 * REPLAY_LENGTH ? undefined : toRaw(stdout).split(MARK);
});

/** Replays many `echo` and `printf` commands in one start of each shell. They change nothing in it, so none needs a subshell. */
export async function replayEach(
  machine: Machine,
  setups: readonly ShellSetup[],
  codes: readonly string[],
): Promise<(Measurement | undefined)[]> {
  if (codes.length === 0) return [];
  const together = codes.map((code) => `${code}\necho ";np-replay;$?;"\n`).join("");
  const isFew = codes.length <= (machine.exhaustive ? 1 : MOST_AT_ONCE);
  const all = isFew ? await Promise.all(setups.map((setup) => answers(machine, setup, together, EMPTY))) : [undefined];
  if (all.every((pieces) => pieces?.length === 2 * codes.length + 1)) {
    const outcomeOf = (setup: ShellSetup, pieces: readonly string[] = [], index = 0): Outcome => ({
      setup,
      bytes: toBytes(pieces[2 * index] ?? "").subarray(0, 4 * REPLAY_LENGTH),
      succeeded: pieces[2 * index + 1] === "0",
      complained: false,
    });
    return codes.map((code, index) => ({
      code,
      input: EMPTY,
      outcomes: setups.map((setup, nth) => outcomeOf(setup, all[nth], index)),
    }));
  }
  if (codes.length === 1) return [undefined];
  const halves = [codes.slice(0, codes.length >> 1), codes.slice(codes.length >> 1)];
  return (await Promise.all(halves.map((half) => replayEach(machine, setups, half)))).flat();
}
