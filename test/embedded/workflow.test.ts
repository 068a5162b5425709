import { expect, test } from "vitest";
import { parse } from "yaml";
import { rawFromText } from "../../src/util/bytes.js";
import { codesOf, replaced, shellsOf, snippetsOf, WORKFLOW, workflowRunning } from "./support.js";

const block = (header: string, ...lines: string[]) =>
  [header, ...lines.map((line) => line && `          ${line}`)].join("\n");

test.each([
  "echo à # a comment",
  block("echo a", "b", "", "c"),
  block("'echo ''a''  ", "b'"),
  block(String.raw`"echo \"\t\xe9\u20ac\U0001F600\ud83d\ude00\\ \ `.slice(0, -1), String.raw`\ b\n"`),
  block("| # a comment", "", "a", "  b", "", "# c", ""),
  block("|+", "a", "", ""),
  block("|1-", "a", " b"),
  block(">", "a", "b", "", "c", "  d", "e", "", "", "\tf"),
  block("!!str &name >-", "a", "b"),
  "true",
])("a scalar has the value that the YAML parser gives it: %j", (scalar) => {
  const text = workflowRunning(scalar);
  const { run } = parse(text, { schema: "failsafe" }).jobs.a.steps[0];
  expect(codesOf(WORKFLOW, rawFromText(text))).toEqual([rawFromText(run)]);
});

test.each([
  ['echo "${{ github.ref_name }}"', 'echo "${github_ref_name}"'],
  ["echo 'a ${{ env.B }}'", `echo 'a '"\${env_B}"''`],
  ["echo $'${{ a }}'", `echo $''"\${a}"$''`],
  [`echo "it's \${{ a }}" "$(cat '\${{ b }}')"`, `echo "it's \${a}" "$(cat ''"\${b}"'')"`],
  ["# it's\necho ${{ format('}}{0}', a) }}", "# it's\necho ${format_0_a}"],
  ["cat <<E\nit's ${{ a }}\nE\necho ${{ b }}", "cat <<E\nit's ${a}\nE\necho ${b}"],
  ["echo $${{ a }} ${X_${{ b }}}", "echo ${a} ${X_b}"],
])("an expression is unknown text: %j", (script, code) => {
  expect(codesOf(WORKFLOW, workflowRunning(JSON.stringify(script)))).toEqual([code]);
});

const matrix = (values: string) => `runs-on: "\${{ matrix.os }}", strategy: {matrix: ${values}}`;

test.each([
  ["runs-on: ubuntu-latest", "", ["bash -e"]],
  ["runs-on: ubuntu-latest", "shell: bash", ["bash -e -o pipefail"]],
  ["runs-on: ubuntu-latest", "shell: sh", ["dash -e"]],
  ["runs-on: macos-15", "shell: sh", ["macos-sh -e"]],
  ["runs-on: ubuntu-latest, container: alpine", "", ["ash -e"]],
  ["runs-on: ubuntu-latest", "shell: '/usr/bin/env bash --norc -leo pipefail {0}'", ["bash -eo pipefail"]],
  ["runs-on: ubuntu-latest", "shell: python", []],
  ["runs-on: ubuntu-latest, defaults: {run: {shell: 'zsh {0}'}}", "", ["zsh"]],
  ["runs-on: windows-latest", "", []],
  ["runs-on: windows-latest", "shell: bash", ["bash -e -o pipefail"]],
  ["runs-on: [self-hosted, linux]", "", ["bash -e"]],
  ["runs-on: {labels: [Windows]}", "", []],
  ["runs-on: self-hosted", "", ["bash -e"]],
  ["runs-on: xcode-27", "shell: sh", ["macos-sh -e"]],
  [matrix("{os: [windows-2022, windows-2025]}"), "", []],
  [matrix("{os: [windows-2022], include: [{os: macos-15}]}"), "", ["bash -e"]],
  [matrix("{os: [windows-2022, ubuntu-24.04]}"), `if: "runner.os == 'Windows'"`, []],
  [matrix("{os: [ubuntu-24.04], sh: [sh, pwsh, 'ksh {0}']}"), "shell: '${{ matrix.sh }}'", ["dash -e", "ksh"]],
])("the shell for %s and %s", (job, step, shells) => {
  expect(shellsOf(WORKFLOW, `jobs: {a: {${job}, steps: [{run: make, ${step}}]}}`)).toEqual(shells);
});

test("on an unknown runner, code is taken unless it is plainly PowerShell", () => {
  expect(shellsOf(WORKFLOW, "jobs: {a: {runs-on: big, steps: [{run: 'echo $env:PATH'}]}}")).toEqual([]);
  expect(shellsOf(WORKFLOW, "jobs: {a: {runs-on: big, steps: [{run: 'if a; then b; fi'}]}}")).toEqual(["bash -e"]);
});

test("an aliased script is one snippet for each shell, at its anchor", () => {
  const text = `defaults: {run: {shell: sh}}\n${workflowRunning("&s echo a")}      - run: *s\n      - {run: *s, shell: bash}\n`;
  expect(shellsOf(WORKFLOW, text)).toEqual(["dash -e", "bash -e -o pipefail"]);
  expect(snippetsOf(WORKFLOW, text)[1].hostOffset(0)).toBe(text.indexOf("echo"));
  expect(replaced(WORKFLOW, text, "echo", "printf")).toBe(text.replace("echo", "printf"));
});

test("only a composite action has steps", () => {
  const action = (using: string) => `runs: {using: ${using}, steps: [{shell: sh, run: a}, {uses: b}]}`;
  expect(shellsOf("a/action.yaml", action("composite"))).toEqual(["sh -e"]);
  expect(shellsOf("a/action.yaml", action("node24"))).toEqual([]);
});

test.each([
  ["'echo a'", "echo", "printf '%s'", "'printf ''%s'' a'"],
  ['"echo a"', "a", '"\\n"', String.raw`"echo \"\\n\""`],
  [block("|", "a", "c"), "a", "a\nb", block("|", "a", "b", "c")],
  [block(">", "a", "c"), "a", "x\nb", block(">", "x", "", "b", "c")],
  ['echo "${{ a.b }}"', 'echo "${a_b}"', 'printf %s "${a_b}" >f', 'printf %s "${{ a.b }}" >f'],
  ["echo ${{ a.b }}", "a_b", "c", undefined],
  ["echo ${{ a.b }}", "echo", "echo ${a_b}", undefined],
  ["echo a", "a", "a: b", undefined],
  ["echo a", "a", "a # b", undefined],
])("an edit of %j, from %j to %j", (scalar, old, text, result) => {
  expect(replaced(WORKFLOW, workflowRunning(scalar), old, text)).toBe(result && workflowRunning(result));
});
