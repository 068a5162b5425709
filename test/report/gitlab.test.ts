import { expect, test } from "vitest";
import { cli } from "../support/process.js";
import { repository, sh } from "../support/repository.js";

test("--format gitlab gives paths from the root, and fingerprints that differ and survive moved lines", async () => {
  const issuesOf = async (...before) => {
    const line = "v=$(cat /proc/device-tree/model)";
    const root = repository({ "sub/a.sh": sh(...before, line, line) });
    return JSON.parse((await cli(`${root}/sub`, ["--shells", "bash,zsh", "--format", "gitlab"])).stdout);
  };
  const [issues, moved] = await Promise.all([issuesOf(), issuesOf(":")]);
  expect(issues).toEqual(
    [2, 3].map((begin) => ({
      description: expect.stringContaining("NUL"),
      check_name: "nul-portability/nul-byte",
      fingerprint: moved[begin - 2].fingerprint,
      severity: "major",
      location: { path: "sub/a.sh", lines: { begin } },
    })),
  );
  expect(issues[0].fingerprint).not.toBe(issues[1].fingerprint);
});
