import { describe, expect, test } from "vitest";
import { openConfined } from "../../src/sandbox/confined.js";
import { repository } from "../support/repository.js";
import { useSandbox } from "../support/sandbox.js";

describe("/dev/urandom in the sandbox", () => {
  const [run, runElsewhere] = [1, 2].map(() => useSandbox(openConfined, repository({})));
  const READ = "head -c 1048576 /dev/urandom";

  test("gives a mebibyte in which no block repeats and nothing can be compressed", async () => {
    expect((await run(`${READ} | xxd -p -c 16 | sort -u | wc -l`)).text).toBe(`${1 << 16}\n`);
    expect(Number((await run(`${READ} | gzip | wc -c`)).text)).toBeGreaterThan(1 << 20);
  });

  test("is the same in each worker", async () => {
    expect((await run(READ)).stdout.equals((await runElsewhere(READ)).stdout)).toBe(true);
  });
});
