import { describe, expect, test } from "vitest";
import { openConfined } from "../../src/sandbox/confined.js";
import { shellLinks, shellPath } from "../../src/sandbox/shells/identify.js";
import { findTool } from "../../src/util/tools.js";
import { ALL_SHELLS } from "../support/check.js";
import { repository } from "../support/repository.js";
import { BOTH_KINDS, useSandbox } from "../support/sandbox.js";

const SHELLS = ALL_SHELLS.split(" ");
const tools = new Map(shellLinks(SHELLS.map((name) => ({ name, home: name, binary: findTool(name) }))));

describe.each(BOTH_KINDS)("in %s, sleep", (_, open) => {
  const run = useSandbox(open, repository({}), tools);
  const under = (shell, code) => run("", { argv: [shellPath(shell, "sh"), "-c", code], seconds: 5 });

  test.each(SHELLS)("costs no time under %s", async (shell) => {
    const { text, stderr } = await under(shell, "sleep 60 && sleep 1m 2.5 && command sleep 60 && echo awake");
    expect(`${text}${stderr}`).toBe("awake\n");
  });

  test.each(SHELLS)("does not set off a watchdog under %s", async (shell) => {
    const code = "(sleep 60; echo fired) & timeout 0.2 tail -f /dev/null; kill $!; echo done";
    expect((await under(shell, code)).text).toBe("done\n");
  });

  test.each(["sleep infinity", "while echo waiting; do sleep 1; done"])(
    "in `%s` ends at the time limit, with no flood",
    async (code) => {
      const begun = performance.now();
      const { limit, stdout } = await run(code, { seconds: 0.5 });
      expect(limit).toBe("time");
      // Each round naps for 5 ms at least, however busy the machine is.
      expect(stdout.length / "waiting\n".length).toBeLessThanOrEqual(1 + (performance.now() - begun) / 5);
    },
  );

  test.each(["sleep", "sleep soon"])("still fails as `%s`", async (code) => {
    expect((await run(code)).succeeded).toBe(false);
  });
});

describe("the sandbox", () => {
  const run = useSandbox(openConfined, repository({}));

  test("covers sleep at its full path too", async () => {
    expect((await run("/bin/sleep 60 && PATH=/usr/bin:/bin sleep 60")).succeeded).toBe(true);
  });
});
