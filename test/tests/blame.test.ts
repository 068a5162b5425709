import { expect, test } from "vitest";
import { checkFolder } from "../support/check.js";
import { bash, CONFIG, repository, runnable, sh } from "../support/repository.js";

async function blamed(files, entry) {
  const tests = [{ name: "trip", run: "./tool", expect: "round-trip", shells: ["dash", "bash"], ...entry }];
  const root = repository({ ...files, [CONFIG]: JSON.stringify({ tests }) }, runnable(files));
  const { findings } = await checkFolder(root, { shells: "bash dash zsh" });
  return findings.filter((f) => f.test).map((f) => `${f.severity} ${f.basis} ${f.rule} ${f.path}:${f.line}`);
}

test.each([
  [
    "a NUL in a substitution",
    sh("size=$(echo 1)", "v=$(cat; echo /)", 'printf %s "${v%/}"'),
    "nul-middle",
    "nul-byte tool:3",
  ],
  ["newlines that are stripped", sh("v=$(cat)", `printf '%s\\n' "$v"`), "trailing-newlines", "trailing-newline tool:2"],
  ["a read that trims", sh("read -r v", `printf '%s\\n' "$v"`), "blanks", "mangled-text tool:2"],
  [
    "a last line",
    sh(`while IFS= read -r v; do printf '%s\\n' "$v"; done`),
    "lines-no-final-newline",
    "last-line tool:2",
  ],
  ["an echo of one shell", sh("v=$(cat)", 'echo "$v"'), "backslashes", "escape tool:3"],
  ["an echo -e", bash("v=$(cat)", 'echo -e "$v"'), "backslashes", "mangled-text tool:3"],
  ["a value without quotes", bash("v=$(cat)", "echo $v"), "plain", "mangled-text tool:3"],
  ["compressed bytes", bash("v=$(gzip -n)", 'printf %s "$v" | gzip -d'), "plain", "nul-byte tool:2"],
  [
    "the first of two sites",
    sh("v=$(cat)", 'w=$(printf %s "$v")', 'printf %s "$w"'),
    "plain",
    "trailing-newline tool:2",
  ],
])("a failed round trip is blamed on %s", async (_, tool, fixture, wanted) => {
  expect(await blamed({ tool }, { fixtures: [fixture] })).toEqual([`error stated ${wanted}`]);
});

test.each([
  ["whose newline is put back", sh("v=$(cat)", `printf '%s\\n' "$v" | tr a-z A-Z`), "plain"],
  ["that only looks at a copy", sh('v=$(cat "$FIXTURE")', "cat; echo more"), "nul-middle"],
  ["whose NUL is not the input's", sh("v=$(printf 'x\\000y')", "tr -d '\\000'"), "nul-middle"],
])("a site %s is not blamed", async (_, tool, fixture) => {
  expect(await blamed({ tool }, { fixtures: [fixture] })).toEqual([`error stated failed-test ${CONFIG}:1`]);
});

test("shells that disagree are blamed on the site at which they do, in a script two deep", async () => {
  const files = { tool: bash("./lib/sum"), "lib/sum": sh("v=$(cat)", 'printf %s "$v" | cksum') };
  const entry = { expect: "agreement", fixtures: ["plain", "nul-middle"], shells: ["dash", "bash", "zsh"] };
  expect(await blamed(files, entry)).toEqual(["error stated nul-byte lib/sum:2"]);
});
