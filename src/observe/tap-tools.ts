import { seededBytes } from "../knowledge/fixtures/random.js";
import { type Sandbox, TOOLS, TRACE } from "../sandbox/run.js";
import { abridge } from "../util/abridge.js";
import { withoutNuls } from "../util/bytes.js";
import { CheckError } from "../util/errors.js";
import { findSystemTool } from "../util/tools.js";

/** The programs that tap.sh calls, in `TOOLS/bin`. A feed may cover the usual ones. */
const TAP_TOOLS = ["cat", "echo", "head", "printf", "tail", "tee", "test", "tr", "true"];

export function tapTools(): [name: string, file: string][] {
  return TAP_TOOLS.map((name) => {
    const file = findSystemTool(name);
    if (!file) throw new CheckError(`The standard tool ${name} is not installed.`);
    return [`bin/${name}`, file];
  });
}

/** More than a pipe holds, with every byte in it and no final newline. */
const SAMPLE = seededBytes(100_000);

const TRIALS: readonly { name: string; args: readonly string[]; output: Buffer; file?: string }[] = [
  { name: "tee", args: [`${TRACE}/copy`], output: SAMPLE, file: "copy" },
  { name: "cat", args: [], output: SAMPLE },
  { name: "head", args: ["-c", "99999"], output: SAMPLE.subarray(0, -1) },
  { name: "tail", args: ["-c", "1"], output: SAMPLE.subarray(-1) },
  { name: "tr", args: ["-d", "\\000"], output: withoutNuls(SAMPLE) },
];

/** A tool that loses bytes would hide those that a script loses. */
export async function requireSoundTools(sandbox: Sandbox): Promise<void> {
  const tryOut = async ({ name, args, output, file }: (typeof TRIALS)[number]) => {
    const { stdout, trace } = await sandbox.run({
      argv: [`${TOOLS}/bin/${name}`, ...args],
      env: { LC_ALL: "C" },
      stdin: SAMPLE,
      seconds: 30,
    });
    const copies = file ? [stdout, trace.get(file)] : [stdout];
    if (!copies.every((bytes) => bytes?.equals(abridge(output))))
      throw new CheckError(
        `The standard tool ${findSystemTool(name)} does not hand on all its bytes, so no verdict could be trusted. Install GNU coreutils.`,
      );
  };
  await Promise.all(TRIALS.map(tryOut));
}
