import { describe, expect, test } from "vitest";
import { CLI, cli, run } from "../support/process.js";
import { CLEAN, CONFIG, commit, FAULTY, repository, sh } from "../support/repository.js";

const QUICK = ["--shells", "bash,dash", "--fixtures", "nul-middle"];
const RED = "\x1b[31merror";

const onTerminal = (cwd, words, env = {}) =>
  run(["script", "-qec", [process.execPath, CLI, ...QUICK, ...words].join(" "), "/dev/null"], {
    cwd,
    env: { TERM: "xterm", NO_COLOR: undefined, ...env },
  });

describe("--quiet", () => {
  test("prints the findings and no more", async () => {
    const root = repository({ "a.sh": FAULTY });
    const [usual, quiet] = [await cli(root, QUICK), await cli(root, [...QUICK, "-q"])];
    expect(quiet).toEqual({ status: 1, stdout: usual.stdout.replace(/\nScripts: .*$/s, ""), stderr: "" });
  });

  test.each([[[]], [["--format", "gcc"]], [["--fix"]]])("prints nothing on a pass, with %j", async (words) => {
    const root = repository({ "a.sh": sh("echo {a,b}") });
    expect(await onTerminal(root, ["--quiet", ...words])).toEqual({ status: 0, stdout: "", stderr: "" });
  });
});

describe("colour", () => {
  test.each([
    [[], {}, false],
    [["--color"], {}, true],
    [["--color", "a.sh"], { NO_COLOR: "1" }, true],
    [["--color", "never"], { FORCE_COLOR: "1" }, false],
    [["--color=auto"], { FORCE_COLOR: "1" }, true],
    [[], { FORCE_COLOR: "0" }, false],
    [[], { FORCE_COLOR: "1", NO_COLOR: "1" }, false],
  ])("in a pipe, with %j and %j, is %s", async (words, env, isColoured) => {
    const root = repository({ "a.sh": FAULTY });
    const { status, stdout } = await cli(root, [...QUICK, ...words], { env: { NO_COLOR: undefined, ...env } });
    expect([status, stdout.includes(RED), stdout.includes("\x1b")]).toEqual([1, isColoured, isColoured]);
  });

  test.each([
    [[], {}, true],
    [[], { NO_COLOR: "1" }, false],
    [["--color=never"], {}, false],
  ])("on a terminal, with %j and %j, is %s", async (words, env, isColoured) => {
    const { stdout } = await onTerminal(repository({ "a.sh": FAULTY }), words, env);
    expect(stdout.includes(RED)).toBe(isColoured);
  });
});

test("progress starts before the plan, goes to stderr, and is taken back", async () => {
  const { stdout } = await onTerminal(repository({ "a.sh": FAULTY, "b.sh": CLEAN }), [">/dev/null"]);
  expect(stdout.split("\r\x1b[K")).toEqual([
    "",
    "Looking for scripts…",
    "Checked 0 of 2 scripts…",
    "Checked 1 of 2 scripts…",
    "Checked 2 of 2 scripts…",
    "",
  ]);
});

describe("--disable", () => {
  const reportOf = async (root, ...words) =>
    JSON.parse((await cli(root, [...QUICK, "--format=json", ...words])).stdout);
  const rulesOf = async (root, ...words) => (await reportOf(root, ...words)).findings.map(({ rule }) => rule);

  test("wins over the config file and the directives, and makes no disable unused", async () => {
    const root = repository({
      "a.sh": sh("# nul-portability nul-byte=error", "v=$(cat)"),
      "b.sh": sh("# nul-portability disable=nul-byte", "v=$(cat)"),
      "c.sh": sh("echo {a,b}"),
      [CONFIG]: "rules: { nul-byte: error }\n",
    });
    expect(await rulesOf(root, "--disable", "nul-byte,encoding")).toEqual(["shell-difference"]);
    const report = await reportOf(root, "--disable=nul-byte", "--disable", "Shell-Difference", "--fail-on=notice");
    expect([report.result, report.findings, report.scripts.filter(({ worst }) => worst)]).toEqual(["pass", [], []]);
  });

  test("leaves an idle disable of another rule to be reported, unless that is off too", async () => {
    const root = repository({ "a.sh": sh("# nul-portability disable=escape", "cat") });
    expect(await rulesOf(root, "--disable", "nul-byte")).toEqual(["unused-disable"]);
    expect(await rulesOf(root, "--disable", "unused-disable")).toEqual([]);
  });

  test("does not count a baseline's entry as fixed", async () => {
    const root = repository({ "a.sh": FAULTY });
    await cli(root, [...QUICK, "--report-file", "old.json"]);
    expect((await reportOf(root, "--baseline", "old.json", "--disable", "nul-byte")).baseline.fixed).toEqual([]);
  });

  test("does not make a script count as changed", async () => {
    const root = repository({ "a.sh": FAULTY, [CONFIG]: "# one\n" });
    commit(root, { [CONFIG]: "# two\n" });
    expect((await reportOf(root, "--changed-since", "HEAD~1", "--disable", "escape")).scripts).toEqual([]);
  });
});
