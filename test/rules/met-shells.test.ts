import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { checkFolder } from "../support/check.js";
import { bash, repository, sh } from "../support/repository.js";
import { gatedFor, judgeFindings } from "./support.js";

// What shows which shells some code meets, besides the commands that it runs.

describe("an echo in an image that is not known", () => {
  const built = (line) => ({ script: bash(":"), files: { Dockerfile: `FROM example/base\nRUN ${line}\n` } });
  judgeFindings({
    "with escapes": built('echo "[a]\\nb = \\"$B\\"" >/etc/a.toml'),
    "with a flag": built('echo -e "[a]\\nb" >/etc/a.toml # [warning escape/literal]'),
  });
});

describe("escapes in an echo", () => {
  judgeFindings({
    "that a ShellCheck directive allows": gatedFor("sh", "# shellcheck disable=SC2028", 'echo "a\\tb" >table'),
    "beside another directive": gatedFor(
      "sh",
      "# shellcheck disable=SC2086",
      'echo "a\\tb" >table # [error escape/literal]',
    ),
  });
});

describe("an array", () => {
  judgeFindings({
    "for the sh of Android": '#!/system/bin/sh\nlist=(a b)\necho "$list"\n',
    "for any sh": '#!/bin/sh\nlist=(a b) # [warning shell-difference/extension]\necho "$list"\n',
  });
});

test.each([
  ["is executable", ["part.sh", "main.sh"], "warning"],
  ["is not executable, as no script there is", [], "warning"],
  ["is not executable, though another script is", ["main.sh"], "notice"],
])("a bashism in a file that %s", async (_, executables, severity) => {
  const root = repository({ "main.sh": bash("echo a"), "part.sh": sh("list=(a b)", 'echo "$list"') });
  for (const name of executables) fs.chmodSync(path.join(root, name), 0o755);
  const { findings } = await checkFolder(root, { shells: "" });
  expect(findings.map((f) => `${f.path}:${f.line} ${f.severity}`)).toEqual([`part.sh:2 ${severity}`]);
});
