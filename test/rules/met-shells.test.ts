import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { checkFolder } from "../support/check.js";
import { bash, repository, sh } from "../support/repository.js";
import { gated, gatedFor, judgeFindings } from "./support.js";

// What shows which shells some code meets, besides the commands that it runs.

describe("an echo in an image that is not known", () => {
  const built = (line) => ({ script: bash(":"), files: { Dockerfile: `FROM example/base\nRUN ${line}\n` } });
  judgeFindings({
    "with escapes": built('echo "[a]\\nb = \\"$B\\"" >/etc/a.toml'),
    "with a password": built('echo "app:$PASSWORD" | chpasswd # [warning escape/value]'),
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

describe("a string for sh -c in a bash script", () => {
  const CODE = `sh -c 'echo -e "a\\tb" >/etc/hosts'`;
  const ERROR = "# [error escape/literal]";
  const copied = (name, image, line) => ({
    script: bash(":"),
    files: { [name]: gated(line), Dockerfile: `FROM ${image}\nENV A=a START="${name}"\nCOPY $START /opt/\n` },
  });
  judgeFindings({
    "that manages one system": gated("dnf install jq", `sudo -u app ${CODE}`),
    "that hands it to another machine": gated("dnf install jq", `docker exec box ${CODE} ${ERROR}`),
    "that a variable copies into an image with bash": copied("in-fedora.sh", "fedora", `sudo ${CODE}`),
    "that a variable copies into an image with dash": copied("in-debian.sh", "debian", `sudo ${CODE} ${ERROR}`),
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
