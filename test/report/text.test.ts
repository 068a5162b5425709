import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { cli } from "../support/process.js";
import { bash, FAULTY, repository, sh } from "../support/repository.js";

const SHELLS = ["--shells", "bash,dash"];
const looping = (n) => [`s${n}.sh`, sh(`f() { v=$(example-${n}); while read -r a; do use "$a"; done <"$1"; }`)];

test("a pass is a few lines, and --verbose has the rest", async () => {
  const root = repository(Object.fromEntries(Array.from({ length: 30 }, (_, n) => looping(n))));
  const [brief, verbose] = [await cli(root, SHELLS), await cli(root, [...SHELLS, "--verbose"])];
  expect(brief.stdout.split("\n").length).toBeLessThan(19);
  expect(brief.stdout).toContain("30 only tried on a sample, 30 not tried. Running the scripts reached none of 60.\n");
  expect(brief.stdout).toMatch(/^Pass\. 30 findings \(30 warnings\)/m);
  expect(brief.stdout).toContain("\n… and 20 more lines with warnings\n");
  expect([
    verbose.stdout.match(/Reproduce/g).length,
    verbose.stdout.match(/could not be tried: no run reached/g).length,
  ]).toEqual([30, 30]);
});

const PAGE = "https://github.com/org/nul-portability/blob/main/docs/rules";
const BOARD = sh("if true; then", "\tv=$(cat /proc/device-tree/model)", "fi");

test("a finding is its place, its line, its bytes, its fix and its rule's page", async () => {
  const { status, stdout, stderr } = await cli(repository({ "a.sh": BOARD }), SHELLS);
  expect([status, stderr]).toEqual([1, ""]);
  expect(stdout.split("\n")).toEqual([
    "a.sh:3:4: error [nul-byte] The NUL that ends this string reaches this command substitution; only that terminator is lost.",
    "  3 | v=$(cat /proc/device-tree/model)",
    "    |   ^",
    "  Given Example Board Rev 2<NUL>: bash drops the NUL and warns; dash drops it.",
    "  Safe fix: $(LC_ALL=C tr -d '\\000' </proc/device-tree/model)",
    `  ${PAGE}/nul-byte.md`,
    "",
    "Scripts: 1 non-portable.",
    "Tried: 1 script ran under 2 shells, and read no input.",
    expect.stringContaining("Places with $(…) or read: 1 fully checked."),
    "--fix writes 1 safe fix.",
    "Fail. 1 finding (1 error) in 1 script.",
    "",
  ]);
});

test("--verbose adds the grounds and the command that reproduces it", async () => {
  const { stdout } = await cli(repository({ "a.sh": BOARD }), [...SHELLS, "--verbose"]);
  expect(stdout).toMatch(
    /^ {2}Found by running this line alone.*\n {2}Safe fix: .*\n {2}Deletes the NUL .*\n {2}Reproduce: \( /m,
  );
});

test("a newline and a backslash with an n are told apart", async () => {
  const { stdout } = await cli(repository({ "a.sh": sh("echo 'a\\nb' >out") }), SHELLS);
  expect(stdout).toContain("  Given echo a\\nb: bash writes a\\nb<LF>; dash writes a<LF>b<LF>.\n");
});

test("a shell's complaint is shown without --verbose", async () => {
  const { stdout } = await cli(repository({ "a.sh": sh("[[ -d / ]] && echo yes") }), SHELLS);
  expect(stdout).toMatch(/^ {2}(Given|Run with) .*\[\[: not found/m);
});

test("several rules at one site share an entry", async () => {
  const { stdout } = await cli(repository({ "a.sh": FAULTY }), ["--shells", "bash,ksh93", "--fail-on", "never"]);
  expect(stdout).toMatch(/^ {2}To fix: .*\n {2}Also on this line: error \[trailing-newline\]\. /m);
  expect(stdout.match(/^a\.sh/gm)).toHaveLength(1);
  expect(stdout).toMatch(/^Not failed, as fail-on is never\. 2 findings \(2 errors\)/m);
});

test("the fix of another rule on the line is not offered as the cure", async () => {
  const root = repository({ "a.sh": bash('f() { page=$(curl -s "$1"); printf %s "$page" | sha256sum; }') });
  const [brief, verbose] = [await cli(root, SHELLS), await cli(root, [...SHELLS, "--verbose"])];
  expect(brief.stdout.match(/\[[a-z-]+\]|\w+ fix:/g)).toEqual(["[nul-byte]", "To fix:", "[trailing-newline]"]);
  expect(verbose.stdout).toMatch(/^ {4}Suggested fix: page=/m);
});

test("the fix of a notice, which --fix leaves alone, is not called safe", async () => {
  const root = repository({ "a.sh": bash("v=$(tr -d '\\000')", 'printf %s "$v"') });
  const { stdout } = await cli(root, [...SHELLS, "--verbose"]);
  expect(stdout.match(/\w+ fix:|--fix/g)).toEqual(["Suggested fix:"]);
});

test("errors that the baseline knows are a pass, and the status says why", async () => {
  const root = repository({ "a.sh": BOARD });
  await cli(root, [...SHELLS, "--report-file", "old.json"]);
  expect((await cli(root, [...SHELLS, "--baseline", "old.json"])).stdout).toMatch(
    /^Scripts: 1 non-portable \(in the baseline\)\..* 0 new, 1 known, 0 fixed\.\nPass\. No new findings in 1 script\.\n$/s,
  );
});

test("SARIF has the source and the consumer as related locations", async () => {
  const root = repository({ "a.sh": sh("f() {", "v=$(curl -s url)", 'echo "$v" |', "jq .", "}") });
  await cli(root, [...SHELLS, "--sarif-file", "out.sarif"]);
  const [{ relatedLocations }] = JSON.parse(fs.readFileSync(path.join(root, "out.sarif"), "utf8")).runs[0].results;
  expect(
    relatedLocations.map(({ message, physicalLocation }) => [message.text, physicalLocation.region.startLine]),
  ).toEqual([
    ["The source: curl", 3],
    ["The consumer: jq", 5],
  ]);
});

test("a site in a sourced file counts once, also across shards", async () => {
  const root = repository({
    "a.sh": sh(". ./lib.inc"),
    "b.sh": sh(". ./lib.inc"),
    "lib.inc": "a=$(date +%Y) b=$(example)\n",
  });
  for (const n of [1, 2]) await cli(root, [...SHELLS, "--shard", `${n}/2`, "--report-file", `${n}.json`]);
  const { stdout } = await cli(root, ["--merge", "1.json,2.json", "--format", "json"]);
  expect(JSON.parse(stdout).coverage).toEqual({ sites: 2, exercised: 1, judged: 1, reached: 1 });
});
