import { describe, expect, test } from "vitest";
import { openConfined } from "../../src/sandbox/confined.js";
import { REAL_WAITS } from "../../src/sandbox/stand-ins.js";
import { repository } from "../support/repository.js";
import { useSandbox } from "../support/sandbox.js";

describe("curl in the sandbox", () => {
  const run = useSandbox(openConfined, repository({ "page.txt": "page\n" }));
  // A missing file fails without any network, and `--retry-all-errors` makes that worth another try.
  const RETRY = "curl --no-progress-meter --retry 1 --retry-all-errors file:///nul-sandbox/repo/missing";

  test("fails at the first try", async () => {
    const { succeeded, stderr } = await run(RETRY);
    expect(succeeded).toBe(false);
    expect(`${stderr}`.match(/curl: \(37\)/g)).toHaveLength(1);
  });

  test("tries again in a run that really waits", async () => {
    expect(`${(await run(RETRY, { files: [REAL_WAITS] })).stderr}`.match(/curl: \(37\)/g)).toHaveLength(2);
  });

  test.each(["-s", "-s --retry 3", "--retry 3 -s --"])("still fetches with %s", async (options) => {
    expect((await run(`curl ${options} file:///nul-sandbox/repo/page.txt`)).text).toBe("page\n");
  });
});
