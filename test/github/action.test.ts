import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { places } from "../support/check.js";
import { action } from "../support/process.js";
import { CLEAN, CONFIG, FAULTY, folder, PROJECT, QUICK, repository, sh } from "../support/repository.js";

const annotations = (result, severity) => result.commands.filter(({ name }) => name === severity);

test("a workflow with no inputs gets an annotation, a summary, outputs and a report", async () => {
  const result = await action(repository({ "bin/a b,c:é": FAULTY, "ok.sh": CLEAN }));
  expect(result.status).toBe(1);
  expect(result.commands).toEqual([
    expect.objectContaining({
      name: "error",
      file: "bin/a b,c:é",
      line: "2",
      col: "6",
      data: expect.stringContaining("ksh93 and yash cut the value to ab"),
    }),
  ]);
  expect(result.outputs).toEqual({ result: "fail", errors: "2", warnings: "1", "report-file": result.reportFile });
  expect(result.report.shells).toHaveLength(9);
  expect(result.report.scripts[0].groups).toEqual(
    result.report.findings[0].evidence.groups.map(({ shells }) => shells),
  );
  for (const { version } of result.report.shells) expect(result.summary).toContain(` ${version}`);
  expect(result.report.shells.map(({ version }) => version)).not.toContain("unknown");
  expect(result.summary).toContain("<code>61 62 00 63 64</code>");
  expect(result.report.findings[0].evidence).toMatchObject({
    fixture: "nul-middle",
    inputHex: "61620063640a",
    locale: "C.UTF-8",
    groups: expect.arrayContaining([{ shells: ["ksh93", "yash"], behaviour: "cut the value to ab", hex: "6162" }]),
  });
});

test.each([
  ["Node 24", path.join(PROJECT, `test/node24/node_modules/node-linux-${process.arch}/bin/node`)],
  ["this Node", process.execPath],
])("the bundle runs without node_modules on %s", async (_, node) => {
  const home = path.join(folder(), "a b%20é");
  fs.cpSync(path.join(PROJECT, "dist/action"), path.join(home, "dist/action"), { recursive: true });
  const result = await action(repository({ "a.sh": FAULTY }), QUICK, { node, home });
  expect(places(result.report)).toEqual(["a.sh:2"]);
});

test.each([
  ["error", 0],
  ["warning", 1],
  ["notice", 1],
  ["never", 0],
])("with a warning, fail-on: %s exits with %i", async (level, status) => {
  const result = await action(repository({ "a.sh": sh("echo {a,b}") }), { ...QUICK, "fail-on": level });
  expect([result.status, result.outputs.result]).toEqual([status, status ? "fail" : "pass"]);
});

test("annotations stay within the quota, and point to the summary", async () => {
  const script = sh("cat >f", ...Array.from({ length: 14 }, (_, index) => `v${index}=$(cat f)`));
  const errors = annotations(await action(repository({ "a.sh": script }), QUICK), "error");
  expect(errors.map(({ line }) => Number(line))).toEqual([3, 4, 5, 6, 7, 8, 9, 10, 11, 12]);
  expect(errors.at(-1).data).toContain("4 more lines with errors are in the job summary");
});

test("explicit empty inputs take their defaults", async () => {
  const inputs = { ...QUICK, timeout: "", "fail-on": "", install: "", sandbox: "", locales: "" };
  expect((await action(repository({ "a.sh": FAULTY }), inputs)).status).toBe(1);
});

test("a repository with no scripts passes, and says so", async () => {
  const result = await action(repository({ "README.md": "text" }));
  expect(result.status).toBe(0);
  expect(annotations(result, "warning")[0].data).toContain("No shell script was found");
});

describe("a wrong input is exit 2, with one message that quotes it", () => {
  test.each([
    [{ shells: "bash dassh" }, '"dassh"', 'Did you mean "dash"'],
    [{ shells: "bash old=/example/sh" }, "/example/sh", "not an executable"],
    [{ shells: "bash odd=/bin/true" }, "/bin/true", "does not run shell code"],
    [{ timeout: "soon" }, '"soon"', "seconds"],
    [{ timeout: "0" }, '"0"', "above 0"],
    [{ jobs: "1.5" }, '"1.5"', "whole number"],
    [{ install: "yes" }, '"yes"', "true or false"],
    [{ sandbox: "off" }, '"off"', "required or none"],
    [{ "fail-on": "warn" }, '"warn"', "warning"],
    [{ shard: "5/4" }, '"5/4"', "2/4"],
    [{ paths: "scrpts" }, '"scrpts"', "matches no file"],
    [{ paths: "docs" }, '"docs"', "matches no shell script"],
    [{ paths: "../a.sh" }, '"../a.sh"', "matches no file"],
    [{ fixtures: "nul-midle" }, '"nul-midle"', 'Did you mean "nul-middle"'],
    [{ locales: "xx_XX.UTF-8" }, '"xx_XX.UTF-8"', "not installed"],
    [{ config: "none.yml" }, '"none.yml"', "does not exist"],
    [{ baseline: "none.json" }, '"none.json"', "does not exist"],
    [{ "changed-since": "--output=x" }, '"--output=x"', "revision"],
    [{ "report-file": "a.sh/report.json" }, '"a.sh/report.json"', "cannot write"],
    [{ "report-file": "/dev/full" }, '"/dev/full"', "no space left"],
  ])("%o", async (inputs, value, cause) => {
    const result = await action(repository({ "a.sh": FAULTY, "docs/a.md": "" }), { ...QUICK, ...inputs });
    expect([result.status, result.outputs.result]).toEqual([2, "fail"]);
    expect(result.commands).toEqual([expect.objectContaining({ name: "error", data: expect.stringContaining(value) })]);
    expect(result.commands[0].data).toContain(cause);
    expect(result.log).not.toMatch(/^\s+at /m);
  });
});

describe("foreign text stays text", () => {
  const forged = "::add-mask::x ##[add-mask]x <img src=x> ![](x) | `x` \x1b[31m \u202e a.ts(1,2): error TS1: x";

  test("in names, source lines and output", async () => {
    const name = `a\n${forged}\r::stop-commands::x.sh`;
    const root = repository({
      [name]: sh(`v=$(cat) # ${forged}`, `echo -n '${forged}' | tee /dev/stderr`),
      [`b\n${forged}.sh`]: FAULTY.replaceAll("\n", "\r\n"),
      [`c\n${forged}.sh`]: sh("v=$(example-tool)"),
    });
    const result = await action(root, { ...QUICK, shells: "bash yash", "fail-on": "notice" });
    expect(places(result.report)).toEqual([`${name}:2`]);
    expect(new Set(result.commands.map((command) => command.name))).toEqual(new Set(["error", "warning", "notice"]));
    const plainLines = result.log.split("\n").filter((line) => !line.startsWith("::"));
    for (const line of plainLines) expect(line).not.toMatch(/TS1:|\(1,2\)/);
    expect(result.log + result.summary).not.toMatch(/[\x1b\u202e\r]/);
    expect(result.summary).not.toMatch(/<img|!\[|`/);
    // Markdown is not looked for inside a block of HTML, which a blank line would end.
    for (const block of result.summary.split("\n\n").filter((text) => text.includes("add-mask")))
      expect(block).toMatch(/^<(p|h4|ul|table|details)>/);
  });

  test.each([
    ["a key", JSON.stringify({ [`\n${forged}`]: 1 })],
    ["a list as a key", `? [${JSON.stringify("##[error]x")}]\n: 1\n`],
  ])("in an error about %s in the config", async (_, config) => {
    const result = await action(repository({ "a.sh": CLEAN, [CONFIG]: config }));
    expect(result.commands.map(({ name }) => name)).toEqual(["error"]);
    expect(result.log + result.summary).not.toMatch(/\x1b|##\[/);
  });
});
