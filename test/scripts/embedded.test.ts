import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { checkFiles, checkFolder } from "../support/check.js";
import { CLEAN, CONFIG, commit, folder, repository, sh } from "../support/repository.js";

const WORKFLOW = ".github/workflows/a.yml";
const workflow = (...lines) =>
  `on: push\njobs:\n  a:\n    runs-on: ubuntu-latest\n    steps:\n${lines.map((line) => `      ${line}\n`).join("")}`;
const FILES = {
  [WORKFLOW]: workflow(
    "- run: |",
    "    list() { git ls-files -z; }",
    '    v=$(list) && echo "${{ github.ref }} $v"',
    "- run: echo -e 'a\\nb' >f",
  ),
  Dockerfile:
    "FROM debian\nRUN true && \\\n    echo -e 'a\\nb' >f\nRUN echo 'a\\nb' >f\nFROM alpine\nRUN echo -e 'a\\nb' >f\nRUN echo 'a\\nb' >f\n",
  Makefile: "A := $(shell find . -print0)\nall:\n\t@v=$$(cat /proc/device-tree/model); echo $$v\n",
};
const listed = ({ findings }) => findings.map((f) => `${f.path}:${f.line}:${f.column} ${f.severity} ${f.rule}`);
const check = (files, inputs, overrides) => checkFiles(files, { shells: "", ...inputs }, overrides);
const FOUND = [
  `${WORKFLOW}:8:13 warning nul-byte`,
  "Dockerfile:3:5 warning escape",
  "Dockerfile:7:5 warning escape",
  "Makefile:1:6 warning nul-byte",
  "Makefile:3:5 warning nul-byte",
];

test("findings are at the host's own places, in the shell that will run the code, and fail no job", async () => {
  const report = await check(FILES);
  expect([report.result, listed(report)]).toEqual(["pass", FOUND]);
  expect(report.findings.map(({ evidence }) => evidence.groups.flatMap(({ shells }) => shells).join())).toEqual([
    "bash",
    "dash",
    "busybox",
    "make",
    "bash,dash,busybox",
  ]);
  expect(report.findings[3].parts.bytes).toContain("make cuts the value to one.txt");
});

test("CRLF gives the same", async () => {
  const crlf = Object.entries(FILES).map(([name, text]) => [name, text.replaceAll("\n", "\r\n")]);
  expect(listed(await check(Object.fromEntries(crlf)))).toEqual(FOUND);
});

test("the code is never run whole", async () => {
  const canary = path.join(folder(), "ran");
  const report = await check({ Makefile: `all:\n\ttouch ${canary}\n` }, { paths: "Makefile", sandbox: "none" });
  expect([report.scripts.length, fs.existsSync(canary)]).toEqual([1, false]);
});

test.each([
  ["its path", {}, { paths: "Dockerfile" }, {}, "fail"],
  ["a config entry", { [CONFIG]: "scripts: [{ path: Dockerfile }]" }, {}, {}, "fail"],
  ["a glob that was written for scripts", {}, { paths: "*" }, {}, "pass"],
  ["such a config entry", { [CONFIG]: "scripts: [{ path: '*', data: text }]" }, {}, {}, "pass"],
  ["a rule's level", { [CONFIG]: "rules: { escape: error }" }, {}, {}, "pass"],
  ["the pre-commit hook", { "notes.txt": "if" }, { paths: "Dockerfile, notes.txt" }, { among: true }, "pass"],
])("whether %s lets a host fail the job", async (_, more, inputs, overrides, result) => {
  const report = await check({ Dockerfile: FILES.Dockerfile, "a.sh": CLEAN, ...more }, inputs, overrides);
  expect([report.result, report.findings[0].path]).toEqual([result, "Dockerfile"]);
});

test("the patch is in each host's own quoting", async () => {
  const root = repository({
    ...FILES,
    "action.yml":
      "runs:\n  using: composite\n  steps:\n    - shell: bash\n      run: 'v=$(cat /proc/device-tree/model)'\n",
  });
  await checkFolder(root, { shells: "", "patch-file": "fix.patch" });
  execFileSync("git", ["apply", "fix.patch"], { cwd: root });
  expect(fs.readFileSync(path.join(root, "action.yml"), "utf8")).toContain(
    "run: 'v=$(LC_ALL=C tr -d ''\\000'' </proc/device-tree/model)'",
  );
  expect(listed(await checkFolder(root, { shells: "" }))).toEqual([FOUND[0], FOUND[2], FOUND[3]]);
});

test("disable comments, baselines and changed-since work in hosts", async () => {
  const root = repository(FILES);
  await checkFolder(root, { shells: "", "report-file": "known.json" });
  const base = commit(root);
  commit(root, {
    Dockerfile: `# moved\n${FILES.Dockerfile}# nul-portability disable=nul-byte\nRUN v=$(env -0)\nRUN w=$(env -0)\n`,
  });
  const report = await checkFolder(root, { shells: "", baseline: "known.json", "changed-since": base });
  expect([report.scripts.map((script) => script.path), listed(report)]).toEqual([
    ["Dockerfile"],
    ["Dockerfile:11:7 warning nul-byte"],
  ]);
});

test("a host that cannot be read is skipped with its cause, and one without code is left out", async () => {
  const report = await check({
    [WORKFLOW]: "jobs: {{ jobs }\n",
    Dockerfile: "FROM scratch\n",
    Makefile: "# nul-portability wrong=1\na:\n\ttrue\n",
    "a.sh": CLEAN,
  });
  expect(report.scripts.map(({ path, status, intended }) => [path, status, intended])).toEqual([
    [WORKFLOW, "skipped", true],
    ["Makefile", "skipped", true],
    ["a.sh", "portable", undefined],
  ]);
});

test("files with neither a shebang nor an extension are found, and fail no job", async () => {
  const fault = "v=$(git ls-files -z)\n";
  const found = {
    ".husky/pre-commit": fault,
    ".githooks/pre-push": fault,
    "completions/tool": `${fault}complete -F _tool tool\n`,
    "etc/emacs": `# -*- mode: sh -*-\n${fault}`,
    "etc/vim": `${fault}${"# padding\n".repeat(400)}# vim: set ft=bash:\n`,
  };
  const others = {
    ".husky/notes": fault,
    "notes.md": `# vim: ft=sh\n${fault}`,
    lib: "w=$(date)\n",
    "a.sh": sh(". ./lib"),
  };
  const report = await check({ ...found, ...others });
  expect(report.scripts.map((script) => script.path)).toEqual([...Object.keys(found), "a.sh", "lib"].sort());
  expect(report.findings.map(({ severity }) => severity)).toEqual(Object.keys(found).map(() => "warning"));
});
