import { digest, toRaw } from "../bytes/bytes.js";
import { NAMES_THE_SHELL } from "../scripts/context.js";
import type { Bench } from "./bench.js";
import { sharp } from "./compare.js";
import type { Copy } from "./copy.js";
import type { Stimulus } from "./evidence.js";
import { LOG_COMMANDS, tappedCopy } from "./tap.js";
import { Trace } from "./trace.js";

/** bash's log of commands holds every value, so it is not kept for large fixtures. */
const LARGEST_SCOUTED = 64 * 1024;
const LONGEST_LOG = 200 * 1024;
const WATCHES_ITS_TRACE = /\bset +[+-]\w*x|xtrace|PS4|SHELLOPTS|\$-/i;

/**
 * Spares runs. One tapped run in bash shows every command that the script ran and every byte that reached a site.
 * Where all that is the same as for an earlier fixture, the new one never entered the shell, and has nothing to show in the others.
 */
export class Scout {
  readonly #seen = new Set<string>();
  readonly #copy: Copy | undefined;

  constructor(private readonly bench: Bench) {
    const { program, laboratory } = bench;
    const isSelfAware = program.files.some(({ text }) => WATCHES_ITS_TRACE.test(text) || NAMES_THE_SHELL.test(text));
    const isKnown = program.files.every((file) => file.syntax.errorAt === undefined) && program.unfit.size === 0;
    this.#copy = laboratory.exhaustive || isSelfAware || !isKnown ? undefined : tappedCopy(program, LOG_COMMANDS);
  }

  /** Returns the scouting run, if one could be made, and whether it showed nothing new. */
  async look(stimulus: Stimulus): Promise<{ trace?: Trace; isFamiliar: boolean }> {
    const [lane] = this.bench.liveLanes;
    if (!this.#copy || lane?.shell.kind?.name !== "bash" || stimulus.fixture.bytes.length > LARGEST_SCOUTED)
      return { isFamiliar: false };
    const observation = await this.bench.runCopy(lane, stimulus, this.#copy, 1);
    if (observation.limit) return { isFamiliar: false };
    const trace = new Trace(lane, observation);
    const signature = this.#signatureOf(trace);
    const isFamiliar = signature !== undefined && this.#seen.has(signature);
    if (signature) this.#seen.add(signature);
    return { trace, isFamiliar };
  }

  #signatureOf(trace: Trace): string | undefined {
    const log = trace.observation.trace.get("commands");
    const sites = this.bench.program.sites.filter((site) => trace.reached(site.id));
    // `read` drops a NUL without a trace, so equal values do not mean equal input.
    if (!log || log.length > LONGEST_LOG || sites.some(({ kind }) => kind === "read")) return undefined;
    const commands = toRaw(log)
      .split(/^;+np-command;/m)
      .filter((command) => !/^[^;]*\/\.tap;/.test(command));
    const passages = sites.flatMap((site) => trace.passages(site.id).map(({ bytes }) => `${site.id} ${toRaw(bytes)}`));
    // The jobs of a pipeline log in any order.
    return digest(String(trace.observation.succeeded), ...[...commands, ...passages].map(sharp).sort());
  }
}
