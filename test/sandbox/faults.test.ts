import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { action, asRootWithOwnMounts } from "../support/process.js";
import { bash, FAULTY, folder, isRunning, PROJECT, QUICK, repository, sh } from "../support/repository.js";
import { uniqueHang } from "../support/sandbox.js";

describe("faults", () => {
  const waitFor = async (condition) => {
    while (!condition()) await sleep(50);
  };

  test.each([
    ["SIGINT", "required", 130],
    ["SIGTERM", "required", 143],
    ["SIGINT", "none", 130],
  ])("%s, with sandbox: %s, ends every child and removes every file", async (signal, mode, status) => {
    const [marker, TMPDIR] = [uniqueHang(300), folder()];
    const started = (child) => waitFor(() => isRunning(marker)).then(() => child.kill(signal));
    const result = await action(
      repository({ "a.sh": sh("trap '' INT TERM", marker) }),
      { timeout: "300", sandbox: mode },
      { started, env: { TMPDIR } },
    );
    expect([result.status, result.report, isRunning(marker), fs.readdirSync(TMPDIR)]).toEqual([
      status,
      null,
      false,
      [],
    ]);
  });

  test("even SIGKILL leaves no script running", async () => {
    const marker = uniqueHang(301);
    const started = (child) => waitFor(() => isRunning(marker)).then(() => child.kill("SIGKILL"));
    await action(repository({ "a.sh": sh(marker) }), { timeout: "300" }, { started });
    await expect.poll(() => isRunning(marker), { timeout: 30_000 }).toBe(false);
  });

  test("a sandbox that dies is exit 2, and no finding", async () => {
    const marker = uniqueHang(302);
    const started = async ({ pid }) => {
      await waitFor(() => isRunning(marker));
      for (const child of fs.readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").match(/\d+/g))
        process.kill(Number(child), "SIGTERM");
    };
    const result = await action(
      repository({ "a.sh": FAULTY, "b.sh": bash(marker) }),
      { ...QUICK, timeout: "300" },
      { started },
    );
    expect([result.status, result.report]).toEqual([2, null]);
    expect(result.commands).toEqual([expect.objectContaining({ data: expect.stringContaining("The sandbox failed") })]);
  });

  test("on a full disk the old report stays whole", async () => {
    const { stdout, stderr } = await asRootWithOwnMounts(`
      mount -t tmpfs -o size=8k tmpfs /mnt; echo old >/mnt/report.json; cd ${repository({ "a.sh": FAULTY, "b.sh": FAULTY, "c.sh": FAULTY, "d.sh": FAULTY })}
      ${process.execPath} ${PROJECT}/dist/cli/index.js --shells bash,dash --fixtures nul-middle --report-file /mnt/report.json || echo "status $?"
      ls -A /mnt; cat /mnt/report.json`);
    expect([stdout, stderr]).toEqual(["status 2\nreport.json\nold\n", expect.stringContaining("no space left")]);
  });
});
