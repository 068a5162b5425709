import { CheckError } from "../base/errors.js";
import { EMPTY, textFromRaw } from "../bytes/bytes.js";
import { shellQuote } from "../bytes/quote.js";
import type { Machine } from "../plan/machine.js";
import type { Measurement } from "../rules/evidence.js";
import { type Lane, localeEnvironment } from "../shells/lane.js";
import type { ReadSite } from "../syntax/sites.js";
import { literalOf } from "../syntax/words.js";
import { remembered } from "./remembered.js";

/** A site is replayed on at most this many of its bytes. */
export const REPLAY_LENGTH = 1024;

const inLocale = (locale: string | undefined, code: string) => (locale ? `export LC_ALL=${locale}; ${code}` : code);

/** The shell code that does what a site does, with stdin as its source. */
export const REPLAYS = {
  capture: (locale?: string) => inLocale(locale, 'v=$(cat); printf %s "$v"'),
  fileRead: 'v=$(</dev/stdin); printf %s "$v"',
  delimitedRead: `IFS= read -r -d '' v; printf %s "$v"`,
  lineLoop: `while IFS= read -r v; do printf '%s\\n' "$v"; done`,
  write: (command: string, args: readonly string[], locale?: string) =>
    inLocale(locale, [command, ...args.map((argument) => shellQuote(textFromRaw(argument)))].join(" ")),
  longArgument: (command: string, length: number) =>
    `v=$(head -c ${length} /dev/zero | tr '\\000' x); ${command === "echo" ? "echo" : "printf %s"} "$v" | wc -c | tr -d ' \\n'`,
  read({ options, at }: ReadSite, locale?: string): string {
    const prefixed = at.node.prefix.find(
      (word) => word.type === "Assignment" && /^(LC_ALL|LC_CTYPE|LANG)$/.test(word.name),
    );
    const own =
      prefixed?.type === "Assignment" && prefixed.value.type === "Word" ? literalOf(prefixed.value) : undefined;
    const flags = ["d", "n", "N"].flatMap((flag) => {
      const value = options.get(flag);
      return value === undefined ? [] : [` -${flag} ${shellQuote(textFromRaw(value))}`];
    });
    const prefix = own === undefined ? "" : `LC_ALL=${shellQuote(own)} `;
    return inLocale(locale, `${prefix}IFS= read -r${flags.join("")} v; s=$?; printf %s "$v"; exit $s`);
  },
};

const answer = remembered(async ({ sandbox }, lane: Lane, code: string, input: Buffer) => {
  const argv = [lane.program, "-c", code];
  const { stdout, stderr, succeeded, limit } = await sandbox.run({
    argv,
    env: localeEnvironment(lane),
    stdin: input,
    seconds: 60,
  });
  if (limit === "time") throw new CheckError(`${lane.shell.name} did not finish a one-line command within a minute.`);
  return { bytes: stdout.subarray(0, 4 * REPLAY_LENGTH), succeeded, complained: stderr.length > 0 };
});

/** Measures what each lane makes of some bytes. */
export async function replay(
  machine: Machine,
  lanes: readonly Lane[],
  code: string,
  input = EMPTY,
): Promise<Measurement> {
  const outcomes = await Promise.all(
    lanes.map(async (lane) => ({ lane, ...(await answer(machine, lane, code, input)) })),
  );
  return { code, input, outcomes };
}
