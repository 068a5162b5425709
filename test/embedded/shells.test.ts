import { expect, test } from "vitest";
import { totals } from "../../src/report/verdict.js";
import { interpreterOf } from "../../src/scripts/discovery/shebang.js";
import { toBytes } from "../../src/util/bytes.js";
import { checkFiles } from "../support/check.js";
import { snippetsOf, WORKFLOW } from "./support.js";

const job = (...lines) => `jobs:\n  a:\n${lines.map((line) => `    ${line}\n`).join("")}`;
const UBUNTU = "runs-on: ubuntu-latest";

test.each([
  [WORKFLOW, job(UBUNTU, "container: {image: 'alpine:3'}", "steps: [{run: a}]"), "ash"],
  [WORKFLOW, job(UBUNTU, "container: example/own", "steps: [{run: dnf install a}, {run: a}]"), "bash bash"],
  [
    WORKFLOW,
    job(UBUNTU, "strategy: {matrix: {i: [debian, fedora]}}", "container: ${{ matrix.i }}", "steps: [{run: a}]"),
    "dash bash",
  ],
  [
    WORKFLOW,
    job(
      "strategy: {matrix: {include: [{os: ubuntu-latest, i: debian}, {os: windows-latest}]}}",
      "runs-on: ${{ matrix.os }}",
      "container: ${{ matrix.i }}",
      "steps: [{run: a}, {run: b, if: runner.os == 'Windows'}]",
    ),
    "dash",
  ],
  [WORKFLOW, job(UBUNTU, "steps: [{parallel: [{run: a}, {run: b, shell: sh}]}]"), "bash dash"],
  [WORKFLOW, job(UBUNTU, "steps: [{run: a, shell: 'sudo -u b bash {0}'}, {run: a, shell: 'python {0}'}]"), "bash"],
  ["Dockerfile", "FROM example\nRUN a\nRUN apk add b\nFROM example\nRUN a\n", "ash ash sh"],
  ["Dockerfile", "FROM debian\nRUN ln -sf bash /bin/sh\nRUN a\n", "dash bash"],
  ["Dockerfile", 'FROM debian\nCMD ["a"]\nCMD a\nHEALTHCHECK NONE\nHEALTHCHECK --retries=1 CMD a\n', "dash dash"],
  ["Makefile.am", "@GSETTINGS_RULES@\na:\n\tb\n", "sh"],
  [
    ".gitlab-ci.yml",
    "image: alpine\n.a: &a [a]\nb: {script: [*a, b]}\nc: {image: debian, script: c}\nd: {tags: [windows], script: d}\n",
    "ash bash",
  ],
  [".travis.yml", "install: a\njobs: {include: [{script: [b, c]}]}\n", "bash bash"],
])("the shells of %s: %j", (path, text, dialects) => {
  expect(
    snippetsOf(path, text)
      .map(({ dialect }) => dialect)
      .join(" "),
  ).toBe(dialects);
});

test.each([
  ["#!/command/with-contenv bash", "bash"],
  ["#!/usr/bin/with-contenv bashio", "bash"],
  ["#!/usr/bin/env -S sudo -E /bin/sh -e", "sh"],
  ["#!/usr/bin/env python3 -m sh", undefined],
])("the shebang %s", (line, dialect) => expect(interpreterOf("a", toBytes(`${line}\n`))?.dialect).toBe(dialect));

test("code that is not checked is counted, and has its cause", async () => {
  const report = await checkFiles({
    [WORKFLOW]: job("runs-on: windows-latest", "steps:", "- run: a"),
    Dockerfile: 'FROM debian\nSHELL ["pwsh", "-c"]\nRUN a\n',
    "a.bats": "#!/usr/bin/env bats\n",
  });
  expect(report.unchecked.map(({ path, line }) => `${path}:${line}`)).toEqual([
    `${WORKFLOW}:5`,
    "Dockerfile:3",
    "a.bats:1",
  ]);
  expect(totals(report).join()).toContain("3 pieces of code");
});
