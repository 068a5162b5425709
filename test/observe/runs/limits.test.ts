import { availableParallelism } from "node:os";
import { describe, expect, test } from "vitest";
import { LIMITS } from "../../../src/util/limits.js";
import { checkFiles, judgeCases, places, scriptIn } from "../../support/check.js";
import { cli } from "../../support/process.js";
import { bash, CONFIG, FAULTY, QUICK, repository, sh } from "../../support/repository.js";

const stoppedBy = (cause, script) => ({
  script,
  status: "inconclusive",
  also: (_, { reason }) => expect(reason).toContain(cause),
});

describe("a script that hits a limit is inconclusive, and its neighbours are judged", () => {
  judgeCases(
    {
      "flooding stdout": stoppedBy("output limit", sh("yes | head -c 40000000")),
      "flooding stderr": stoppedBy("output limit", sh("yes | head -c 40000000 >&2")),
      "filling the disk": stoppedBy("disk limit", sh("head -c 500000000 /dev/zero >big", "rm big")),
      "making many files": stoppedBy("disk limit", sh("seq 25000 | xargs touch")),
      "a huge sparse file": sh("truncate -s 1T big"),
      "closing stdin early": sh("exec <&-", "echo done"),
      "killing its own group": sh("kill 0"),
      "prompting on the terminal": bash("cat /dev/tty"),
      "leaving a daemon that holds stdout": bash("setsid tail -f /dev/null &"),
      "a neighbour": sh("v=$(cat) # [error nul-byte]"),
    },
    { ...QUICK, timeout: "60" },
  );
});

// Among many scripts, a budget would end these two before the limit does.
describe("a script that takes too much at a time is inconclusive", () => {
  judgeCases(
    {
      "eating memory": stoppedBy("memory limit", sh(`perl -e 'push @all, chr($_) x 50e6 for 1 .. 24; sleep 5'`)),
      "starting many processes": stoppedBy("processes", sh("for n in $(seq 300); do sleep 20 & done", "wait")),
    },
    { ...QUICK, timeout: "120" },
  );
});

test("a hang costs a few runs, not one for each shell and fixture", async () => {
  const idle = await checkFiles({ "a.sh": sh("exit 0") });
  const report = await checkFiles({ "a.sh": sh("cat", "trap '' TERM", "tail -f /dev/null") }, { timeout: "0.5" });
  expect(report.scripts[0]).toMatchObject({ status: "inconclusive", reason: expect.stringContaining("time limit") });
  expect(report.runs).toBeLessThan(idle.runs);
});

test("a hang in one shell only is a difference", async () => {
  const report = await checkFiles(
    { "a.sh": sh(":", "case ${ZSH_VERSION-} in ?*) tail -f /dev/null ;; esac") },
    { timeout: "2" },
  );
  expect(report.scripts[0].stopped).toEqual(["zsh"]);
  expect(report.findings).toEqual([
    expect.objectContaining({ rule: "shell-difference", line: 3, message: expect.stringContaining("zsh never ends") }),
  ]);
});

describe("past a stated limit, the refusal names it", () => {
  const capped = (files, ...args) =>
    cli(repository(files), ["--shells", "bash,dash", ...args], { env: { NODE_OPTIONS: "--max-old-space-size=200" } });

  test.each([
    ["a large script", () => Buffer.alloc(LIMITS.scriptBytes + 1, "#!/bin/sh\n"), "limit of 16 MiB"],
    ["much code", () => sh(`# ${"x".repeat(1000)}\n:\n`.repeat(2200)), "limit of 2 MiB"],
    ["deep substitutions", () => sh(`v=${"$(".repeat(5000)}:${")".repeat(5000)}`), "limit of 100 levels"],
    ["deep groups", () => sh(`${"{ ".repeat(5000)}:${"; }".repeat(5000)}`), "limit of 100 levels"],
    ["a long sum", () => sh(`: $((${"1+".repeat(200_000)}1))`), "limit of 100 levels"],
  ])("%s is skipped", async (_, script, cause) => {
    expect(await capped({ "a.sh": script() })).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(new RegExp(`a.sh: skipped: .*${cause}`)),
    });
  });

  const laughs = Array.from({ length: 12 }, (_, n) => `k${n}: &k${n} [${Array(9).fill(n ? `*k${n - 1}` : "x")}]`).join(
    "\n",
  );
  test.each([
    [
      "a large fixture",
      () => ({ big: Buffer.alloc(LIMITS.fixtureBytes + 1) }),
      ["--fixtures", "big"],
      "limit of 32 MiB",
    ],
    ["a large config", () => ({ [CONFIG]: "#".repeat(LIMITS.configBytes + 1) }), [], "limit of 1 MiB"],
    ["aliases that multiply", () => ({ [CONFIG]: laughs }), [], "aliases"],
    ["an alias in itself", () => ({ [CONFIG]: "scripts: &a [*a]" }), [], "aliases"],
    ["a deep config", () => ({ [CONFIG]: "[".repeat(200_000) }), [], "nul-portability.yml"],
  ])("%s is exit 2", async (_, files, args, cause) => {
    expect(await capped({ "a.sh": FAULTY, ...files() }, ...args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(cause),
    });
  });
});

describe("at ten times the usual size", () => {
  test("one NUL in the middle of a 10 MB fixture is found, with small evidence", async () => {
    const big = Buffer.alloc(10_000_000, "größer\n").fill(0, 5_000_004, 5_000_005);
    const files = { "a.sh": FAULTY, "b.sh": sh("cat"), "c.sh": bash("IFS= read -r v", "cat"), big };
    const report = await checkFiles(files, { ...QUICK, fixtures: "big", timeout: "60" });
    expect(places(report)).toEqual(["a.sh:2"]);
    expect(scriptIn(report, "b.sh").status).toBe("portable");
    expect(JSON.stringify(report).length).toBeLessThan(50_000);
  });

  test("the last line of 20,000 is blamed", async () => {
    const functions = Array.from({ length: 20_000 }, (_, n) => `f${n}() { v=$(basename "$1"); echo "$v"; }`);
    expect(places(await checkFiles({ "a.sh": sh(...functions, "v=$(cat)") }, { ...QUICK, timeout: "60" }))).toEqual([
      "a.sh:20002",
    ]);
  });
});

describe.each(["required", "none"])("with sandbox: %s, the time limit", (sandbox) => {
  const reasonsFor = async (files, inputs) =>
    (await checkFiles(files, { shells: "dash", sandbox, ...inputs })).scripts.map(({ reason }) => reason);

  test("does not count the time that a run waits for a processor", async () => {
    const work = sh(`perl -e '1 while (times)[0] + (times)[1] < 0.12'`);
    const jobs = Math.min(48, 8 * availableParallelism());
    const files = Object.fromEntries(Array.from({ length: jobs }, (_, n) => [`${n}.sh`, work]));
    expect(await reasonsFor(files, { timeout: "0.5", jobs: String(jobs) })).toEqual(Array(jobs).fill(undefined));
  });

  test("ends a loop that mostly sleeps", async () => {
    const files = { "a.sh": sh("while :; do perl -e 'select undef, undef, undef, 0.05'; done") };
    expect(await reasonsFor(files, { timeout: "0.4" })).toEqual([expect.stringContaining("time limit")]);
  });
});
