import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { Pool } from "../../../src/sandbox/pool.js";
import { heed } from "../../../src/util/interruption.js";
import { findTool } from "../../../src/util/tools.js";
import { checkFiles, scriptIn } from "../../support/check.js";
import { asRootWithOwnMounts, CLI } from "../../support/process.js";
import { bash, FAULTY, programs, repository } from "../../support/repository.js";

test("a probe that never ends costs only its own site", async () => {
  const { run } = Pool.prototype;
  const stalled = vi.spyOn(Pool.prototype, "run").mockImplementation(function (asked) {
    const isMarked = asked.argv[2]?.includes("marked_line");
    return run.call(
      this,
      isMarked ? { ...asked, argv: [asked.argv[0], "-c", "while :; do :; done"], seconds: 0.2 } : asked,
    );
  });
  onTestFinished(() => stalled.mockRestore());
  const loop = 'while read -r marked_line || [ -n "$marked_line" ]; do mkdir "$marked_line"; done <"$1"';
  const report = await checkFiles(
    { "a.sh": bash("[ $# = 9 ] || exit", loop, "v=$(git ls-files -z)"), "b.sh": FAULTY },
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

test("work that waits for nothing still lets a signal in", async () => {
  const controller = new AbortController();
  setTimeout(() => controller.abort(), 1);
  const busy = async () => {
    for (let round = 0; round < 1e9; round++) await heed(controller.signal);
  };
  await expect(busy()).rejects.toThrow("aborted");
});
