// Loaded only for a test with `random`, so that no other check pays for fast-check.
import { array, asyncProperty, check, constantFrom, integer, oneof, sample } from "fast-check";
import { type DataKind, isText } from "../knowledge/fixtures/builtin.js";
import { rawFromText, toBytes, toRaw } from "../util/bytes.js";
import { unique } from "../util/lists.js";

const SEED = 1;

/** What shells, `echo`, `printf`, `read` and line tools treat specially. Each has one character a byte. */
const TROUBLESOME = [
  ..."\0\0\0\n\n\n\r\t  \\\\%'\"`$*?[]-#~&;=/.,:0",
  ...["\x01", "\x1a", "\x1b", "\x7f", "\x80", "\x81", "\x88", "\xc3", "\xff"],
  ...["\n\n", "\r\n", "\\\n", "\\n", "\\c", "\\0", "\\\\", "%s", "-n", "-e", "--"],
  ...["\u00e9", "\u20ac", "\u{1f600}", "\ufeff"].map(rawFromText),
];

/** The same inputs every time, and a larger count only adds to them. A few are longer than a line of base64. */
export function randomInputs(count: number, data: DataKind): Buffer[] {
  const fits = (raw: string) => data !== "text" || isText(toBytes(raw));
  const anyByte = integer(data === "text" ? { min: 1, max: 0x7f } : { min: 0, max: 0xff });
  const piece = oneof(
    { weight: 3, arbitrary: constantFrom(...TROUBLESOME.filter(fits)) },
    { weight: 2, arbitrary: constantFrom(..."abcXYZ19") },
    { weight: 1, arbitrary: anyByte.map((byte) => String.fromCharCode(byte)) },
  );
  const upTo = (maxLength: number) => array(piece, { minLength: 1, maxLength, size: "max" });
  const input = oneof(
    { weight: 3, arbitrary: upTo(4) },
    { weight: 6, arbitrary: upTo(24) },
    { weight: 1, arbitrary: upTo(300) },
  );
  return sample(input, { seed: SEED, numRuns: count, unbiased: true }).map((pieces) => toBytes(pieces.join("")));
}

/** A smallest part of the input that still fails, with an `a` for each byte that does not matter. Text stays text. */
export async function shrink(
  input: Buffer,
  data: DataKind,
  fails: (bytes: Buffer) => Promise<boolean>,
): Promise<Buffer> {
  const units = data === "text" ? [...input.toString()].map(rawFromText) : [...toRaw(input)];
  const answers = new Map([[toRaw(input), true]]);
  let interruption: { error: unknown } | undefined;
  const holds = async (candidate: string[]) => {
    const raw = candidate.join("");
    // fast-check would take an exception for one more failure.
    if (!answers.has(raw) && !interruption)
      await fails(toBytes(raw)).then(
        (answer) => answers.set(raw, answer),
        (error) => (interruption = { error }),
      );
    return !answers.get(raw);
  };
  const candidates = array(constantFrom(...unique(["a", ...units])), { maxLength: units.length });
  const { counterexample } = await check(asyncProperty(candidates, holds), {
    seed: SEED,
    numRuns: 1,
    examples: [[units]],
  });
  if (interruption) throw interruption.error;
  return toBytes((counterexample?.[0] ?? units).join(""));
}
