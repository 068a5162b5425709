import { expect, test } from "vitest";
import { parse } from "yaml";
import { read } from "../../support/pages.js";
import { CLI, run } from "../../support/process.js";
import { bash, FAULTY, folder, git, programs, repository, write } from "../../support/repository.js";

/** The real pre-commit runs the hook as it is published, but with the built CLI in place of an install. */
async function commitWith(files) {
  const [hook] = parse(read(".pre-commit-hooks.yaml"));
  const root = repository({
    ".pre-commit-config.yaml": JSON.stringify({ repos: [{ repo: "local", hooks: [{ ...hook, language: "system" }] }] }),
  });
  git(write(root, files), "add", "-A");
  const bin = programs({ "nul-portability": `#!/bin/sh\nexec ${process.execPath} ${CLI} "$@"\n` });
  return run(["pre-commit", "run"], {
    cwd: root,
    env: { PATH: `${bin}:${process.env.PATH}`, PRE_COMMIT_HOME: folder() },
  });
}

test("the hook shows a warning, and passes a file whose name starts with a dash", async () => {
  const loop = bash('[ -f "$1" ] || exit', 'while read -r l; do mkdir "$l"; done <"$1"');
  const { status, stdout } = await commitWith({ "-notes.txt": "a\n", "a.sh": loop });
  expect([status, stdout]).toEqual([0, expect.stringContaining("warning [last-line]")]);
});

test("and stops a commit for an error", async () => {
  expect(await commitWith({ "a.sh": FAULTY })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("error [nul-byte]"),
  });
});
