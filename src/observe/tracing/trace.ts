import path from "node:path";
import { type Observation, REPOSITORY } from "../../sandbox/run.js";
import type { ShellSetup } from "../../sandbox/shells/setup.js";
import { EMPTY, textFromRaw, toRaw } from "../../util/bytes.js";
import { groupBy, unique } from "../../util/lists.js";
import { isInside } from "../../util/paths.js";

/** One execution of a substitution or of an intercepted `read`. */
export interface RecordedValue {
  /** What the command wrote, or all the input that waited for `read`. */
  readonly bytes: Buffer;
  /** What `read` left unread. */
  readonly rest: Buffer;
  /** Undefined if the run ended first. */
  readonly status: number | undefined;
  /** A command or a file that it needed was not there. */
  readonly lackedSource: boolean;
  /** The locale that the script had set by then, if any. */
  readonly locale: string | undefined;
}

export interface Reading extends RecordedValue {
  /** What `read` took of the waiting input. */
  readonly consumed: Buffer;
}

/** tap.sh intercepts this many executions of a `read`. */
const INTERCEPTED = 25;

/** The arguments of one `echo` or `printf`, one character a byte. */
export interface RecordedCall {
  readonly args: readonly string[];
  readonly locale: string | undefined;
}

export const SOURCE_MISSING = /no such file|not found|no such command|(can't|cannot) open|directory nonexistent/i;

/** What the taps recorded in one run. Sites go by their ids. */
export class Trace {
  readonly #bySite: ReadonlyMap<string, [name: string, bytes: Buffer][]>;

  constructor(
    readonly setup: ShellSetup,
    readonly observation: Observation,
    isOfAnyShell = false,
  ) {
    // What another shell did, after `exec bash "$0"` say, tells nothing about this one.
    const prefix = isOfAnyShell ? "" : path.posix.basename(this.#text("shells").split("\n")[0] ?? "");
    const own = [...observation.trace].filter(([name]) => (prefix || isOfAnyShell) && name.startsWith(prefix));
    this.#bySite = groupBy(own, ([name]) => name.slice(name.indexOf("-") + 1, name.indexOf(".")));
  }

  /** The same run, as seen by a script that it started. That has a shell of its own, for which `setup` stands. */
  ofChildIn(setup: ShellSetup): Trace {
    return new Trace(setup, this.observation, true);
  }

  /** Whether another kind of shell ran recorded code too, as after `exec bash "$0"`. */
  get changedShell(): boolean {
    return unique(this.#text("shells").trim().split("\n")).length > 1;
  }

  reached(id: string): boolean {
    return this.#bySite.has(id);
  }

  /** Whether the shell turned out not to have `read -d` or `$(<f)` there. */
  lacks(id: string): boolean {
    return this.#file(id, "lacks") !== undefined;
  }

  values(id: string): RecordedValue[] {
    const numbered = (this.#bySite.get(id) ?? []).filter(([name]) => /\.\d+\./.test(name));
    const executions = [...groupBy(numbered, ([name]) => name.slice(0, name.lastIndexOf(".")))].sort(
      ([a], [b]) => Number(a.split(".")[1]) - Number(b.split(".")[1]),
    );
    return executions.map(([, files]) => {
      const part = (ending: string) => files.find(([name]) => name.endsWith(ending))?.[1] ?? EMPTY;
      const status = part(".status").length > 0 ? Number.parseInt(toRaw(part(".status")), 10) : undefined;
      const said = [part(".stderr"), part(".silenced"), status ? part(".bytes") : EMPTY].map(toRaw).join("\n");
      return {
        bytes: part(".bytes"),
        rest: part(".rest"),
        status,
        lackedSource: SOURCE_MISSING.test(said) || (part(".bytes").length === 0 && (status === 126 || status === 127)),
        locale: this.#ownLocale(toRaw(part(".facts")).trim()),
      };
    });
  }

  calls(id: string): RecordedCall[] {
    const records = toRaw(this.#file(id, "calls") ?? EMPTY)
      .split(";np-call;;np-word;")
      .slice(0, -1);
    return unique(records).flatMap((record) => {
      const [locales = "", ...words] = record.split(";np-word;").slice(0, -1);
      const name = words.findIndex((word) => /^(echo|printf?)$/.test(word));
      return name < 0 ? [] : [{ args: words.slice(name + 1), locale: this.#ownLocale(locales) }];
    });
  }

  /** The length of the longest argument, where one had 100,000 characters or more. */
  longestArgument(id: string): number {
    const lengths = toRaw(this.#file(id, "lengths") ?? EMPTY).split("\n");
    return lengths.reduce((longest, line) => Math.max(longest, Number(line) || 0), 0);
  }

  /** The ids of the sites that were recorded, in the order in which they first ran. */
  get order(): string[] {
    return unique(this.#text("order").split("\n"));
  }

  /** The executions of an intercepted `read`. */
  get readings(): Reading[] {
    const values = this.values("read").filter(({ status }) => status !== undefined);
    const readings = values.map((value) => ({
      ...value,
      consumed: value.bytes.subarray(0, value.bytes.length - value.rest.length),
    }));
    const last = values.length === INTERCEPTED ? values.at(-1) : undefined;
    // A loop that got this far is taken to go on to the end.
    return last ? [...readings, { ...last, bytes: last.rest, consumed: last.rest, status: 1 }] : readings;
  }

  /** The files of the repository that were sourced under a name that only the run could tell. */
  get sourced(): string[] {
    return [...textFromRaw(this.#text("sourced")).matchAll(/^(\/.*)\n(.+)$/gm)].flatMap(
      ([, folder = "", name = ""]) => {
        const file = path.posix.resolve(folder, name);
        return isInside(REPOSITORY, file) ? [path.posix.relative(REPOSITORY, file)] : [];
      },
    );
  }

  #text(name: string): string {
    return toRaw(this.observation.trace.get(name) ?? EMPTY);
  }

  #file(id: string, ending: string): Buffer | undefined {
    return this.#bySite.get(id)?.find(([name]) => name.endsWith(`${id}.${ending}`))?.[1];
  }

  #ownLocale(locales: string): string | undefined {
    const [specific, general] = locales.split("/");
    const locale = specific || (general === this.setup.locale ? undefined : general || "C");
    return locale && /^[\w.@-]+$/.test(locale) ? locale : undefined;
  }
}
