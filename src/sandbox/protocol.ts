import { Abridger } from "../util/abridge.js";
import { EMPTY, rawFromText, toBytes, toRaw } from "../util/bytes.js";
import { LIMITS } from "../util/limits.js";
import type { Limit, Observation, Run } from "./run.js";

/** Both overrides carry (name, value) pairs, each part after its length; a request has its whole length first. */
export type Field = readonly [name: string, value: Buffer | string | number];

/** However busy the machine is, a run is ended after this many times its `seconds` of real time. */
export const LONGEST_FACTOR = 50;

/** A larger value stays a piece of its own, so that a fixture is not copied. */
const MOST_COPIED = 16 * 1024;

const lengthPrefix = (length: number) =>
  String.fromCharCode(length >>> 24, (length >>> 16) & 255, (length >>> 8) & 255, length & 255);

const rawOf = (text: string) => (Buffer.byteLength(text) === text.length ? text : rawFromText(text));

export function encode(fields: readonly Field[]): Buffer[] {
  const pieces: Buffer[] = [];
  let pending = lengthPrefix(0);
  const add = (part: Field[1]) => {
    if (typeof part === "object" && part.length > MOST_COPIED) {
      pieces.push(toBytes(pending + lengthPrefix(part.length)), part);
      pending = "";
    } else {
      const raw = typeof part === "object" ? toRaw(part) : rawOf(String(part));
      pending += lengthPrefix(raw.length) + raw;
    }
  };
  for (const [name, value] of fields) {
    add(name);
    add(value);
  }
  pieces.push(toBytes(pending));
  pieces[0]?.writeUInt32BE(pieces.reduce((sum, piece) => sum + piece.length, -4));
  return pieces;
}

export function requestFor(run: Run): Field[] {
  const file = (name: string, bytes: Buffer, executable = false): Field[] => [
    ["file", name],
    ["bytes", bytes],
    ["permissions", executable ? 0o755 : 0o644],
  ];
  const fixtureLength = (run.stdin ?? run.input ?? EMPTY).length;
  return [
    ...run.argv.map((argument): Field => ["argv", argument]),
    ...Object.entries(run.env).map(([name, value]): Field => ["env", `${name}=${value}`]),
    ...(run.folder?.split("/") ?? []).filter((step) => step && step !== ".").map((step): Field => ["folder", step]),
    ["stdin", run.stdin ?? EMPTY],
    ["seconds", run.seconds],
    ["longest_factor", LONGEST_FACTOR],
    ...(run.isTest ? [["is_test", 1] as const] : []),
    ["patience", run.patience ?? 0],
    ["starts", run.starts ?? 0],
    ["least_seconds", run.awaited?.seconds ?? 0],
    ...(run.awaited?.sites ?? []).map((site): Field => ["awaited", site]),
    ["output_limit", LIMITS.outputBytes + LIMITS.outputPerFixtureByte * fixtureLength],
    ...(run.input ? file("input/fixture", run.input) : []),
    ...(run.files ?? []).flatMap((given) => file(`given/${given.name}`, given.bytes, given.executable)),
    ...(run.mounts ?? []).flatMap((mount): Field[] => [
      ["mount", mount.source],
      ["mount_target", mount.target],
    ]),
  ];
}

/** Returns a function that takes the supervisor's output in any pieces, and passes on each whole pair. */
export function decoder(onPair: (name: string, value: Buffer) => void): (chunk: Buffer) => void {
  let pending = EMPTY;
  return (chunk) => {
    pending = pending.length ? Buffer.concat([pending, chunk]) : chunk;
    while (pending.length >= 4) {
      const nameEnd = 4 + pending.readUInt32BE(0);
      if (pending.length < nameEnd + 4) return;
      const valueEnd = nameEnd + 4 + pending.readUInt32BE(nameEnd);
      if (pending.length < valueEnd) return;
      onPair(pending.toString("latin1", 4, nameEnd), pending.subarray(nameEnd + 4, valueEnd));
      pending = pending.subarray(valueEnd);
    }
  };
}

type Collector = Pick<Abridger, "add" | "finish">;

function wholeStream(): Collector {
  const chunks: Buffer[] = [];
  return { add: (chunk) => void chunks.push(chunk), finish: () => Buffer.concat(chunks) };
}

/** Gathers the pairs of one reply. */
export class Reply {
  readonly #stdout: Collector;
  readonly #stderr: Collector;
  readonly #written: [string, Abridger][] = [];
  readonly #trace: [string, Abridger][] = [];
  #file = new Abridger();

  constructor(isWhole = false) {
    [this.#stdout, this.#stderr] = isWhole ? [wholeStream(), wholeStream()] : [new Abridger(), new Abridger()];
  }

  add(name: string, value: Buffer): void {
    if (name === "stdout") this.#stdout.add(value);
    else if (name === "stderr") this.#stderr.add(value);
    else if (name === "data") this.#file.add(value);
    else {
      this.#file = new Abridger();
      (name === "trace" ? this.#trace : this.#written).push([value.toString("latin1"), this.#file]);
    }
  }

  finish(outcome: string, run: Run): Observation {
    const [status, limit, seconds, started, stdinRead, inputRead] = outcome.split(" ");
    return {
      stdout: this.#stdout.finish(),
      stderr: this.#stderr.finish(),
      succeeded: status === "0",
      status: Number(status),
      limit: limit === "-" ? undefined : (limit as Limit),
      seconds: Number(seconds),
      started: Number(started),
      tookInput: (run.input ? inputRead : stdinRead) === "1",
      written: this.#written.map(([label, file]) => {
        const space = label.indexOf(" ");
        return { kind: label.slice(0, space), path: label.slice(space + 1), bytes: file.finish() };
      }),
      trace: new Map(this.#trace.map(([name, file]) => [name, file.finish()])),
    };
  }
}
