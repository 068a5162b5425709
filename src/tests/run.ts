import type { Fixture } from "../knowledge/fixtures/builtin.js";
import type { Machine } from "../observe/machine.js";
import { givenPath, INPUT_FILE, type Run, TRACE } from "../sandbox/run.js";
import { MACHINE_SH, type Meaning, meaningsIn, REAL_RANDOM, SWITCHES, switchesFor } from "../sandbox/shells/as-sh.js";
import { localeEnvironment, type ShellSetup } from "../sandbox/shells/setup.js";
import { REAL_WAITS, STAND_INS } from "../sandbox/stand-ins.js";
import type { PlannedTest } from "../scripts/plan/tests.js";
import type { Repository } from "../scripts/repository/repository.js";
import { memoized } from "../util/memoized.js";
import { type Overlay, withShebangs } from "./shebangs.js";

const NOTHING: Overlay = { files: [], mounts: [] };

/** The names in `Observation.trace` of what `setup` printed, and of a file that is there once it has succeeded. */
export const SETUP_OUTPUT = "setup-output";
export const SETUP_DONE = "setup-done";

const meaningsOf = memoized((setup: ShellSetup): Meaning[] => meaningsIn(setup));

/** All of a run but its command and its time: the input is on stdin and in `$FIXTURE`, and `sh` means that shell. */
export function runUnder(
  { sandbox }: Machine,
  repository: Pick<Repository, "root" | "files" | "supplied">,
  setup: ShellSetup,
  input: Fixture,
  env: Readonly<Record<string, string>> = {},
  overlay = NOTHING,
): Omit<Run, "argv" | "seconds"> & Overlay {
  const meanings = meaningsOf(setup);
  const switches = switchesFor(meanings);
  const { files, mounts } = sandbox.isConfined
    ? { files: overlay.files, mounts: [...overlay.mounts, ...switches.mounts] }
    : withShebangs(repository, meanings, overlay);
  // The stand-in for git is needed only to pass over mounted files, and would slow every call.
  const path = sandbox.path.filter((folder) => folder !== STAND_INS || overlay.mounts.length > 0);
  return {
    isTest: true,
    env: {
      ...localeEnvironment(setup),
      FIXTURE: INPUT_FILE,
      ...env,
      PATH: `${SWITCHES}:${env.PATH ?? path.join(":")}`,
    },
    stdin: input.bytes,
    input: input.bytes,
    files: [...files, ...switches.files, REAL_WAITS],
    mounts,
  };
}

/** Setup writes to a file, so that a server which it leaves running cannot add to the output of `run`, or hold it open. */
function commandOf({ setup, expect }: PlannedTest, { start }: ShellSetup): string[] {
  const sh = (name: string) => [...start, "-e", givenPath(name)];
  if (setup === undefined && expect !== "success") return sh("run");
  const steps = [
    ...(setup === undefined
      ? []
      : [`${sh("setup").join(" ")} </dev/null >>${TRACE}/${SETUP_OUTPUT} 2>&1`, `: >${TRACE}/${SETUP_DONE}`]),
    // Where stdout is not compared, one stream keeps the order of what was printed.
    `exec ${sh("run").join(" ")}${expect === "success" ? " 2>&1" : ""}`,
  ];
  return [MACHINE_SH, "-c", steps.join(" && ")];
}

/** One run of a test. `overlay` has copies to show in place of the repository's scripts, with their shebangs unchanged. */
export function runOfTest(
  machine: Machine,
  repository: Repository,
  test: PlannedTest,
  setup: ShellSetup,
  input: Fixture,
  overlay = NOTHING,
): Run {
  const run = runUnder(machine, repository, setup, input, test.env, overlay);
  const code = (["run", "setup"] as const).flatMap((name) =>
    test[name] === undefined ? [] : { name, bytes: Buffer.from(`${test[name]}\n`) },
  );
  // Shells can only agree on random bytes that are fixed. Any other test may need them to differ.
  const needsRandom = machine.sandbox.isConfined && test.expect !== "agreement";
  const random = needsRandom ? ["/dev/urandom", "/dev/random"].map((target) => ({ source: REAL_RANDOM, target })) : [];
  return {
    ...run,
    argv: commandOf(test, setup),
    files: [...run.files, ...code],
    mounts: [...run.mounts, ...random],
    seconds: test.timeout,
  };
}
