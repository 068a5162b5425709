import { expect, test } from "vitest";
import { cli } from "../support/process.js";
import { CONFIG, repository, sh } from "../support/repository.js";

const SHELLS = ["--shells", "bash,dash"];

/** The indented lines that follow the invitation. */
const entryIn = (stdout: string) => /put this in \S+:\n((?: {2}.*\n)+)/.exec(stdout)?.[1].replace(/^ {2}/gm, "");

test("a clean run suggests a test, which passes when it is pasted and is then not suggested again", async () => {
  const files = { "bin/to hex.sh": sh("od -An -v -tx1"), "hello.sh": sh("echo hello") };
  const first = await cli(repository(files), SHELLS);
  expect(first.stdout).toContain("Tried: 2 scripts ran under 2 shells, and 1 of them read the sample inputs.");
  expect(first.stdout).not.toContain("hello.sh");

  const second = await cli(repository({ ...files, [CONFIG]: entryIn(first.stdout) }), SHELLS);
  expect([second.status, entryIn(second.stdout)]).toEqual([0, undefined]);
  expect(second.stdout).toContain("1 of 1 test passed.");
});

test("the suggested test gives a file to a script that takes one", async () => {
  const files = { "a.sh": sh('while IFS= read -r v || [ -n "$v" ]; do echo x; done <"$1"') };
  const entry = entryIn((await cli(repository(files), SHELLS)).stdout);
  expect(entry).toContain('sh ./a.sh "$FIXTURE"');
  const { stdout } = await cli(repository({ ...files, [CONFIG]: entry }), [...SHELLS, "--fixtures", "plain"]);
  expect(stdout).toContain("1 of 1 test passed.");
});

test("a script that dash rejects is not called portable", async () => {
  const { stdout } = await cli(repository({ "a.sh": sh("v=ab", 'echo "${v/a/b}"') }), SHELLS);
  expect(stdout).toMatch(/warning \[shell-difference\].*^Scripts: 1 partial/ms);
});

test("a script for one shell is not asked to agree with others", async () => {
  const { stdout } = await cli(repository({ "a.sh": "#!/bin/bash\nod -An\n" }), SHELLS);
  expect(entryIn(stdout)).toContain("expect: round-trip");
});

test("code that no run reached is not counted as checked", async () => {
  const { stdout } = await cli(repository({ "a.sh": sh('[ "$1" = go ] || exit', "v=$(example-tool)") }), SHELLS);
  expect(stdout).toContain("Places with $(…) or read: 1 not tried. Running the scripts reached none of 1.");
});

test("--list gives a workflow its own shell, and no feed", async () => {
  const workflow = "on: push\njobs:\n  a:\n    runs-on: ubuntu-latest\n    steps:\n      - run: v=$(cat f)\n";
  const { stdout } = await cli(repository({ ".github/workflows/a.yml": workflow }), ["--list"]);
  expect(stdout).toContain("  shells:   bash\n  not run as a whole");
});

test("disabling nul-byte silences the other findings about the same binary data", async () => {
  const files = { "a.sh": sh("# nul-portability disable=nul-byte", "x=$(cat)", 'echo "${#x}" >/dev/null') };
  const { stdout } = await cli(repository(files), ["--shells", "dash,yash", "--format", "json"]);
  expect(JSON.parse(stdout).findings.filter(({ severity }) => severity !== "notice")).toEqual([]);
});

test("a Bats file that names bash for its linter is not a script with a syntax error", async () => {
  const files = { "a.sh": sh("true"), "checks/a.bats": '# shellcheck shell=bash\n@test "a" {\n  true\n}\n' };
  const { stdout } = await cli(repository(files), SHELLS);
  expect(stdout).toMatch(/^Not checked: 1 piece.*\nPass\./ms);
});
