import path from "node:path";
import { expect, test } from "vitest";
import { explain } from "../../src/terminal/explain.js";
import { action, cli } from "../support/process.js";
import { CONFIG, FAULTY, QUICK, repository, sh } from "../support/repository.js";

const BOARD = sh("v=$(cat /proc/device-tree/model)");
const FEW = ["--shells", "bash,dash"];

test("gcc, checkstyle and sarif show the findings, and keep a name text", async () => {
  const root = repository({ "::a<b.sh": BOARD });
  const shown = (format) => cli(root, [...FEW, "--format", format]);
  expect(await shown("gcc")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^\.\/::a<b\.sh:2:3: error: .* \[nul-byte\]\n$/),
  });
  expect((await shown("checkstyle")).stdout).toContain(
    '<file name="::a&lt;b.sh">\n  <error line="2" column="3" severity="error"',
  );
  expect(JSON.parse((await shown("sarif")).stdout).runs[0].results[0].message.text).toContain("[the source](1)");
});

test("a format that holds only findings leaves the rest to stderr", async () => {
  const root = repository({ "broken.sh": sh("fi") });
  expect(await cli(root, [...FEW, "--format", "gcc"])).toEqual({
    status: 0,
    stdout: "",
    stderr: "broken.sh:2: syntax error: near unexpected token `fi' (says bash)\n",
  });
});

test("--explain takes a finding's pattern too", async () => {
  const { status, stdout } = await cli(repository({}), ["--explain", "Last-Line/file"]);
  expect([status, stdout]).toEqual([0, explain("last-line")]);
});

test("the config file's inputs hold in the Action and in a subfolder, and a flag wins", async () => {
  const root = repository({
    "sub/a.sh": FAULTY,
    "sub/old/b.sh": FAULTY,
    [CONFIG]: "exclude: sub/old\nfail-on: never\nshells: [bash, dash]\n",
  });
  const { status, report } = await action(root, { fixtures: QUICK.fixtures });
  expect([status, report.scripts.map((script) => script.path), report.shells.length]).toEqual([0, ["sub/a.sh"], 2]);
  const atDesk = await cli(path.join(root, "sub"), ["--fail-on=error", "--format=json"]);
  expect([atDesk.status, JSON.parse(atDesk.stdout).scripts.length]).toEqual([1, 1]);
});

test("its baseline counts, but only one inside the repository", async () => {
  const root = repository({ "a.sh": BOARD });
  await cli(root, [...FEW, "--report-file", "known.json"]);
  const withBaseline = (name) => cli(repository({ [CONFIG]: `baseline: ${name}\n` }, root), FEW);
  expect((await withBaseline("known.json")).status).toBe(0);
  expect(await withBaseline("/etc/passwd")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(":1: the baseline"),
  });
});

test("it cannot name a shell's binary", async () => {
  const root = repository({ "a.sh": BOARD, [CONFIG]: "shells: own=./a.sh\n" });
  expect(await cli(root, [])).toMatchObject({ status: 2, stderr: expect.stringContaining("shells' names") });
});
