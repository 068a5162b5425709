import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { findTool } from "../../src/base/tools.js";
import { checkFiles, scriptIn } from "../support/check.js";
import { asRootWithOwnMounts, CLI, cli } from "../support/process.js";
import { bash, FAULTY, programs, repository } from "../support/repository.js";

test("a probe that never ends costs only its own site", async () => {
  // The loop's own test is replayed, and this one is true for ever.
  const endless = bash(
    "exit",
    'while read -r l || [ -z "$l" -o 1 ]; do mkdir "$l"; done <"$1"',
    "v=$(git ls-files -z)",
  );
  const report = await checkFiles(
    { "a.sh": endless.replace("exit", "[ $# = 9 ] || exit"), "b.sh": FAULTY },
    { shells: "bash dash" },
  );
  expect(scriptIn(report, "a.sh").reason).toContain("the probe of line 3 failed: bash did not finish");
  expect(
    report.findings.filter((f) => f.severity === "error" && f.rule === "nul-byte").map((f) => `${f.path}:${f.line}`),
  ).toEqual(["a.sh:4", "b.sh:2"]);
});

test("a tee that stops early stops the check", async () => {
  const tee = path.join(programs({ tee: '#!/bin/sh\nhead -c 2 >"$1"; cat "$1"\n' }), "tee");
  const code = `mount --bind ${tee} ${fs.realpathSync(findTool("tee"))}; exec ${process.execPath} ${CLI} --shells bash,dash`;
  const { status, stderr } = await asRootWithOwnMounts(code, { cwd: repository({ "a.sh": FAULTY }) });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/tee does not hand on all its bytes/)]);
});

test("a signal ends a check that waits for nothing", async () => {
  const rules = Array.from({ length: 3000 }, (_, index) => `t${index}:\n\techo -e 'a\\nb' >$@\n`);
  const root = repository({ Makefile: rules.join("") });
  const started = async (child) => {
    await new Promise((resolve) => setTimeout(resolve, 1500));
    child.kill("SIGINT");
  };
  expect((await cli(root, ["--shells", "bash,dash"], { started })).status).toBe(130);
});
