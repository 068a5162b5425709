import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { checkRepository } from "../../src/check-repository.js";
import { parseOptions } from "../../src/config/inputs.js";
import { fixInPlace } from "../../src/fixes/in-place.js";
import { Repository } from "../../src/scripts/repository/repository.js";
import { checkFiles, checkFolder, QUIET_HOST } from "../support/check.js";
import { asRootWithOwnMounts, CLI, cli } from "../support/process.js";
import { bash, CONFIG, FAULTY, folder, git, repository, sh } from "../support/repository.js";

const BOARD = sh("v=$(cat /proc/device-tree/model)");
const FIXED = sh("v=$(LC_ALL=C tr -d '\\000' </proc/device-tree/model)");
const SHELLS = { shells: "bash dash" };
const read = (root, name) => fs.readFileSync(path.join(root, name), "utf8");
const COPY = bash('[ -f "${1:-}" ] || exit 2', `while read v; do printf '%s\\n' "$v"; done <"$1"`);

test("--fix fixes every fault of a line, keeps modes and line ends, and changes nothing the second time", async () => {
  const root = repository({ "a.sh": COPY, "b.sh": FAULTY, Dockerfile: "FROM debian\r\nRUN echo -e 'a\\nb' >c\r\n" });
  fs.chmodSync(path.join(root, "a.sh"), 0o750);
  const first = await cli(root, ["--fix"]);
  expect([first.status, first.stderr]).toEqual([1, "Fixed 3 findings in 2 files.\n"]);
  expect(first.stdout).toMatch(/^b\.sh:2:6: error/);
  expect(read(root, "a.sh")).toContain('while IFS= read -r v || [ -n "$v" ]; do');
  expect(read(root, "Dockerfile")).toBe("FROM debian\r\nRUN printf '%b\\n' 'a\\nb' >c\r\n");
  expect(fs.statSync(path.join(root, "a.sh")).mode & 0o777).toBe(0o750);
  git(root, "commit", "-qam", "fixed");
  expect((await cli(root, ["--fix"])).stderr).toBe("No finding has a safe fix.\n");
  expect(git(root, "status", "--porcelain")).toBe("");
});

test("a file that changed during the check is left alone, and that is an error", async () => {
  const root = repository({ "a.sh": BOARD, "b.sh": BOARD });
  const lines = [];
  const check = async (replaced) => {
    const report = await checkRepository(
      parseOptions(SHELLS, root),
      await Repository.open(root, replaced),
      undefined,
      QUIET_HOST,
    );
    if (replaced.length > 0) fs.writeFileSync(path.join(root, "a.sh"), `${BOARD}# more\n`);
    return report;
  };
  await expect(fixInPlace(root, check, (line) => lines.push(line))).rejects.toThrow(/a\.sh.*changed during the check/);
  expect(lines).toEqual(["Fixed 1 finding in 1 file."]);
  expect([read(root, "a.sh"), read(root, "b.sh")]).toEqual([`${BOARD}# more\n`, FIXED]);
});

test("hard links stay one file", async () => {
  const root = repository({ "a.sh": BOARD });
  const outside = path.join(folder(), "a");
  for (const name of [path.join(root, "b.sh"), outside]) fs.linkSync(path.join(root, "a.sh"), name);
  expect((await checkFolder(root, SHELLS, { fix: true })).findings).toEqual([]);
  expect([fs.readFileSync(outside, "utf8"), fs.statSync(outside).nlink]).toEqual([FIXED, 3]);
});

test.each(["", "ln a.sh b"])("on a full disk, --fix --quiet fails and leaves the script whole (%s)", async (link) => {
  // The fix makes the script need a second page.
  const script = `${BOARD.padEnd(4095, "#")}\n`;
  const [root, disk] = [folder({ "a.sh": script }), folder()];
  const { stdout, stderr } = await asRootWithOwnMounts(
    `mount -t tmpfs -o size=16k disk "${disk}"; cd "${disk}"; cp "${root}/a.sh" .; ${link}
    cat /dev/zero >full 2>/dev/null || :
    "${process.execPath}" "${CLI}" --fix --quiet --shells bash,dash a.sh || echo "exit $?"; cat a.sh; ls -A`,
  );
  expect(stderr).toMatch(/could not write "a\.sh" \(ENOSPC/);
  expect(stdout).toBe(`exit 2\n${script}a.sh\n${link && "b\n"}full\n`);
});

describe("a fix that makes the result worse is held back", () => {
  // Once the loop copies its input exactly, the check sees that it loses NULs.
  const LOOP = bash(`while read line || [ -n "$line" ]; do printf '%s\\n' "$line"; done`);

  test("for a new error, and the other fixes are made", async () => {
    const root = repository({ "a.sh": LOOP, "b.sh": BOARD });
    const { result, findings, notes } = await checkFolder(root, SHELLS, { fix: true });
    expect([result, read(root, "a.sh"), read(root, "b.sh")]).toEqual(["pass", LOOP, FIXED]);
    expect(notes).toEqual([expect.stringMatching(/^The fix at a\.sh:2 was held back, .* a\.sh:2 has a new error/)]);
    expect(findings.find(({ fix }) => fix).fix).toMatchObject({
      safety: "suggested",
      description: expect.stringContaining("held back"),
    });
  });

  test("from the patch too", async () => {
    const [root, patch] = [repository({ "a.sh": LOOP, "b.sh": BOARD }), path.join(folder(), "fix.patch")];
    await checkFolder(root, { ...SHELLS, "patch-file": patch });
    expect(git(root, "apply", "--numstat", patch)).toBe("1\t1\tb.sh");
  });

  test.each(["", "a.sh,b.sh,c.sh"])("for a test that passed before, with the paths %j", async (paths) => {
    const tests = [
      { name: "counts on it", run: `printf 'a\\nb' >in; [ "$(bash b.sh in)" = '[a]' ]`, shells: ["dash"] },
      { name: "failed before", run: "false", shells: ["dash"] },
    ];
    const list = bash('[ -f "${1:-}" ] || exit 2', `while IFS= read -r v; do printf '[%s]' "$v"; done <"$1"`);
    const root = repository({ "a.sh": BOARD, "b.sh": list, "c.sh": BOARD, [CONFIG]: JSON.stringify({ tests }) });
    const { notes } = await checkFolder(root, { ...SHELLS, paths }, { fix: true });
    expect(["a.sh", "b.sh", "c.sh"].map((name) => read(root, name))).toEqual([FIXED, list, FIXED]);
    expect(notes).toEqual(['The fix at b.sh:3 was held back, because with it the test "counts on it" fails.']);
  });
});

test("a fix in a library is safe only if it is so for every script that sources it", async () => {
  const library = bash("v=$(sudo cat /proc/device-tree/model)", 'echo "$v"');
  const safetyWith = async (option) => {
    const files = { "a.sh": library, "b.sh": bash(option, ". ./a.sh") };
    return (await checkFiles(files, SHELLS)).findings.map(({ fix }) => fix.safety);
  };
  expect([await safetyWith("set -u"), await safetyWith("set -e")]).toEqual([["safe"], ["suggested"]]);
});

test("--fix is refused beside --merge", async () => {
  expect(await cli(repository({}), ["--fix", "--merge", "a.json"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--merge"),
  });
});

test("a fix with which yash would never end on the script's input is not called safe", async () => {
  const root = repository({ "a.sh": sh("while IFS= read -r line; do", `  printf "> %s\\n" "$line"`, "done") });
  const { stdout } = await cli(root, ["--format", "json"]);
  const { fix } = JSON.parse(stdout).findings.find(({ rule }) => rule === "last-line");
  expect(fix).toMatchObject({ safety: "suggested", description: expect.stringContaining("yash") });
});
