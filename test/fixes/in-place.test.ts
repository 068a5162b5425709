import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { fixInPlace } from "../../src/fixes/in-place.js";
import { checkFolder } from "../support/check.js";
import { cli } from "../support/process.js";
import { bash, FAULTY, git, repository, sh } from "../support/repository.js";

const BOARD = sh("v=$(cat /proc/device-tree/model)");
const COPY = bash('[ -f "${1:-}" ] || exit 2', `while read v; do printf '%s\\n' "$v"; done <"$1"`);

test("--fix mends every fault of a line, keeps modes and line ends, and changes nothing the second time", async () => {
  const root = repository({ "a.sh": COPY, "b.sh": FAULTY, Dockerfile: "FROM debian\r\nRUN echo -e 'a\\nb' >c\r\n" });
  const read = (name) => fs.readFileSync(path.join(root, name), "utf8");
  fs.chmodSync(path.join(root, "a.sh"), 0o750);
  const first = await cli(root, ["--fix"]);
  expect([first.status, first.stderr]).toEqual([1, "Fixed 3 findings in 2 files.\n"]);
  expect(first.stdout).toMatch(/^b\.sh:2:6: error/);
  expect(read("a.sh")).toContain('while IFS= read -r v || [ -n "$v" ]; do');
  expect(read("Dockerfile")).toBe("FROM debian\r\nRUN printf '%b\\n' 'a\\nb' >c\r\n");
  expect(fs.statSync(path.join(root, "a.sh")).mode & 0o777).toBe(0o750);
  git(root, "commit", "-qam", "fixed");
  expect((await cli(root, ["--fix"])).stderr).toBe("No finding has a safe fix.\n");
  expect(git(root, "status", "--porcelain")).toBe("");
});

test("a file that changed during the check is left alone", async () => {
  const root = repository({ "a.sh": BOARD, "b.sh": BOARD });
  const lines = [];
  const check = async () => {
    const report = await checkFolder(root, { shells: "bash dash" });
    fs.writeFileSync(path.join(root, "a.sh"), `${BOARD}# more\n`);
    return report;
  };
  await fixInPlace(root, check, (line) => lines.push(line));
  expect(lines).toEqual([expect.stringMatching(/a\.sh.* it changed during the check/), "Fixed 1 finding in 1 file."]);
  expect(fs.readFileSync(path.join(root, "a.sh"), "utf8")).toBe(`${BOARD}# more\n`);
});

test("--fix is refused beside --merge", async () => {
  expect(await cli(repository({}), ["--fix", "--merge", "a.json"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--merge"),
  });
});
