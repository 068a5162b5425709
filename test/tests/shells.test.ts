import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { checkFolder } from "../support/check.js";
import { asRootWithOwnMounts, CLI } from "../support/process.js";
import { bash, folder, programs, sh } from "../support/repository.js";
import { failingShells, testNamed, withTests } from "./support.js";

const NOT_ZSH = '[ -z "$ZSH_VERSION" ]';
const FILES = {
  child: sh(NOT_ZSH),
  flagged: `#! /bin/sh -e\n${NOT_ZSH}\ntrue\n`,
  "by-env": `#!/usr/bin/env sh\n${NOT_ZSH}\n`,
  parent: bash("./child"),
  Makefile: `all:\n\t@${NOT_ZSH.replace("$", "$$$$")}\n`,
};
const ANYWHERE = {
  "run itself": NOT_ZSH,
  "a shebang": "./child",
  "a shebang with a flag": "./flagged",
  "a shebang with env": "./by-env",
  "sh FILE": "sh child",
  "sh -c": `sh -ec '/bin/true; ${NOT_ZSH}'`,
  "a child of bash": "./parent",
  "an installed copy": "cp child ~/copy; cd /; ~/copy",
};
const IN_THE_SANDBOX = {
  "/bin/sh FILE": "/bin/sh child",
  "a recipe": "make",
  "a script that the test wrote": `printf '#!/bin/sh\\n%s\\n' '${NOT_ZSH}' >/tmp/new; chmod +x /tmp/new; /tmp/new`,
  "an empty environment": "env -i ./child",
};

describe.each([
  ["required", { ...ANYWHERE, ...IN_THE_SANDBOX }],
  ["none", ANYWHERE],
])("with sandbox: %s", (sandbox, ways) => {
  let report: Awaited<ReturnType<typeof checkFolder>>;
  beforeAll(async () => {
    const tests = [
      ...Object.entries(ways).map(([name, run]) => ({ name, run })),
      { name: "setup", setup: "./child", run: "true" },
      { name: "sleep", run: "/bin/sleep 5", timeout: 0.3, shells: "zsh" },
    ];
    report = await checkFolder(withTests(tests, FILES), { shells: "dash zsh", sandbox, exclude: "*" });
  });

  test.each([...Object.keys(ways), "setup"])("sh means each shell for %s", (name) => {
    expect(failingShells(testNamed(report, name))).toEqual(["zsh"]);
  });

  test("sleep is real", () => {
    expect(testNamed(report, "sleep").failures[0].groups[0].behaviour).toBe("timed out after 0.3 s");
  });

  test("a bash script gets a named version of bash, in that version's run alone", async () => {
    const other = path.join(folder(), "bash");
    fs.copyFileSync("/bin/bash", other);
    const isUsual = "case $(readlink /proc/$$/exe) in */shells/other/* | */folder-*) exit 1 ;; esac";
    const files = { direct: bash(isUsual), "by-env": `#!/usr/bin/env bash\n${isUsual}\n` };
    const tests = ["./direct", "./by-env", "bash direct"].map((run) => ({ name: run, run }));
    const seen = await checkFolder(withTests(tests, files), {
      shells: `bash, dash, other=${other}`,
      sandbox,
      exclude: "*",
    });
    expect(seen.tests.map(failingShells)).toEqual([["other"], ["other"], ["other"]]);
  });
});

test("the machine's own scripts keep the machine's sh, unless sh is told to run them", async () => {
  const tests = ["direct", "by-env", "sh /usr/local/sbin/direct"].map((run) => ({ name: run, run }));
  const own = programs({ direct: FILES.child, "by-env": FILES["by-env"] });
  const { stdout } = await asRootWithOwnMounts(
    `mount --bind ${own} /usr/local/sbin; exec ${process.execPath} ${CLI} --shells dash,zsh --format json`,
    { cwd: withTests(tests) },
  );
  expect(JSON.parse(stdout).tests.map(failingShells)).toEqual([[], [], ["zsh"]]);
});

test("a test runs under the check's shells without macos-sh, or under its own", async () => {
  const tests = [
    { name: "default", run: "true" },
    { name: "own", run: 'test "$(./echo)" = "-n a"', shells: ["macos-sh", "bash"] },
  ];
  const report = await checkFolder(withTests(tests, { echo: sh("echo -n a") }), { shells: "", exclude: "*" });
  expect(report.tests[0].shells.map(({ name }) => name).join(" ")).toBe("bash dash zsh ksh93 mksh yash busybox posh");
  expect(failingShells(report.tests[1])).toEqual(["bash"]);
});
