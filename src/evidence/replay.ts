import { CheckError } from "../base/errors.js";
import { EMPTY, textFromRaw, toRaw } from "../bytes/bytes.js";
import { shellQuote } from "../bytes/quote.js";
import type { Sandbox } from "../sandbox/run.js";
import type { ReadSite } from "../scripts/sites.js";
import { literalOf } from "../scripts/words.js";
import { type Lane, localeEnvironment } from "../shells/lane.js";
import type { Measurement, Outcome } from "./evidence.js";

/** A site is replayed on at most this many of its bytes. */
export const REPLAY_LENGTH = 1024;
const CACHE_ENTRIES = 20_000;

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

/** Measures what each shell makes of some bytes. Many scripts ask the same questions, so the answers are kept. */
export class Replayer {
  readonly #answers = new Map<string, Promise<Omit<Outcome, "lane">>>();

  constructor(
    private readonly sandbox: Sandbox,
    private readonly remembers = true,
  ) {}

  async measure(lanes: readonly Lane[], code: string, input: Buffer = EMPTY): Promise<Measurement> {
    const outcomes = await Promise.all(
      lanes.map(async (lane) => ({ lane, ...(await this.#answer(lane, code, input)) })),
    );
    return { code, input, outcomes };
  }

  #answer(lane: Lane, code: string, input: Buffer): Promise<Omit<Outcome, "lane">> {
    const key = [lane.program, lane.locale, code, toRaw(input)].join("\0");
    const answer = this.#answers.get(key) ?? this.#run(lane, code, input);
    if (this.#answers.size >= CACHE_ENTRIES) this.#answers.clear();
    if (this.remembers) this.#answers.set(key, answer);
    return answer;
  }

  async #run(lane: Lane, code: string, input: Buffer): Promise<Omit<Outcome, "lane">> {
    const argv = [lane.program, "-c", code];
    const { stdout, stderr, succeeded, limit } = await this.sandbox.run({
      argv,
      env: localeEnvironment(lane),
      stdin: input,
      seconds: 60,
    });
    if (limit === "time") throw new CheckError(`${lane.shell.name} did not finish a one-line command within a minute.`);
    return { bytes: stdout.subarray(0, 4 * REPLAY_LENGTH), succeeded, complained: stderr.length > 0 };
  }
}
