import { expect, test, vi } from "vitest";
import { repository } from "../support/repository.js";
import { BOTH_KINDS, mountOver, openOn } from "../support/sandbox.js";

const complaints = vi.hoisted(() => []);
vi.mock("node:child_process", async (original) => {
  const real = await original();
  const spawn = (...args) => {
    const child = real.spawn(...args);
    child.stderr?.on("data", (chunk) => complaints.push(String(chunk)));
    return child;
  };
  return { ...real, spawn };
});

test.each(BOTH_KINDS)("the supervisor of %s gives perl nothing to warn of", async (_, open) => {
  const { run, close } = await openOn(open, repository({ "sub/file": "x" }));
  for (const code of [
    "",
    "cat; ls -R .. >out; ln -s a ../trace/b",
    "rm -rf ../*; chmod 0 ..",
    "kill -KILL 0",
    "tail -f sub/file",
  ]) {
    for (const more of [
      {},
      { input: Buffer.alloc(0) },
      { stdin: Buffer.alloc(1 << 20) },
      mountOver("sub/file", ""),
      mountOver("sub/new", "a"),
    ])
      await run(code, { ...more, seconds: 0.2 });
  }
  expect((await run("echo alive")).text).toBe("alive\n");
  await close();
  expect(complaints).toEqual([]);
});
