import path from "node:path";
import { expect, test } from "vitest";
import { totals, verdictOf } from "../../src/report/verdict.js";
import { checkFiles, checkFolder } from "../support/check.js";
import { cli } from "../support/process.js";
import { CLEAN, CONFIG, folder, sh, write } from "../support/repository.js";
import { withTests } from "./support.js";

const DASH = { shells: "dash", fixtures: "plain" };
const THREE = ["a", "b", "c"].map((name) => ({ name, run: name === "b" ? "[ -e mended ]" : "true" }));
const namesIn = ({ tests }) => tests?.map(({ name }) => name).join("");

test.each([
  ["  - name: a\n", ':2: the key "run" is missing'],
  ["  - run: cat\n", ':2: the key "name" is missing'],
  ["  - name: a\n    run: ' '\n", ':3: run: " " is not shell code'],
  ["  - name: a\n    run: cat\n    expect: same\n", ':4: expect: "same" is not success, round-trip or agreement'],
  ["  - name: a\n    run: cat\n  - run: cat\n    name: a\n", ':5: the test on line 2 has the name "a" too'],
  ["  - name: a\n    run: cat\n    shell: dash\n", ':4: unknown key "shell". Did you mean "shells"'],
  ["  - name: a\n    run: cat\n    shells: [fish]\n", ':4: unknown shell "fish"'],
  ["  - name: a\n    run: cat\n    random: -1\n", ':4: random: "-1" is not a whole number'],
  ["  - name: a\n    run: cat\n    timeout: 0\n", ':4: timeout: "0" is not a number of seconds'],
  ["  - name: a\n    run: cat\n    fixtures: none\n", ':4: the fixture "none" is neither'],
  ["  - name: a\n    run: cat\n    fixtures: nul-last\n    data: text\n", ':4: the test "a" has no input'],
  [
    "  - name: a\n    run: cat\n    expect: agreement\n",
    ':2: the test "a" expects agreement, which takes at least two',
  ],
])("the entry %j is refused with its line", async (entry, message) => {
  await expect(checkFiles({ [CONFIG]: `tests:\n${entry}` }, DASH)).rejects.toThrow(CONFIG + message);
});

test("tests run for the whole repository and for any change, and otherwise the report says that they did not", async () => {
  const root = withTests(THREE, { "bin/a.sh": CLEAN });
  const left = [
    await checkFolder(root, { ...DASH, paths: "bin" }),
    await checkFolder(root, DASH, { cwd: path.join(root, "bin") }),
    await checkFolder(root, { ...DASH, "changed-since": "HEAD" }),
    await checkFolder(root, { ...DASH, execute: "none" }),
  ];
  expect(left.map((report) => [report.tests, totals(report).at(-1)])).toEqual(
    ["only a part was checked", "only a part was checked", "nothing changed", "execute is none"].map((reason) => [
      undefined,
      `3 tests did not run, because ${reason}.`,
    ]),
  );
  write(root, { "notes.txt": "" });
  expect(namesIn(await checkFolder(root, { ...DASH, "changed-since": "HEAD" }))).toBe("abc");
});

test("shards share the tests out, and their merge is the whole report", async () => {
  const [root, reports] = [withTests(THREE), folder()];
  const shard = (n) => checkFolder(root, { ...DASH, shard: `${n}/2`, "report-file": `${reports}/${n}.json` });
  expect([namesIn(await shard(1)), namesIn(await shard(2))]).toEqual(["ac", "b"]);
  const [merged, whole] = [await checkFolder(root, { merge: reports }), await checkFolder(root, DASH)];
  expect([merged.result, merged.tests, merged.findings]).toEqual(["fail", whole.tests, whole.findings]);
});

test("a baseline excuses a failed test, and calls it fixed only once it has passed", async () => {
  const [root, baseline] = [withTests(THREE, { "a.sh": CLEAN }), `${folder()}/old.json`];
  await checkFolder(root, { ...DASH, "report-file": baseline });
  const excused = await checkFolder(root, { ...DASH, baseline });
  expect([excused.result, verdictOf(excused).words]).toEqual(["pass", "not failed, but 1 test did not pass"]);
  write(root, { mended: "" });
  expect((await checkFolder(root, { ...DASH, baseline, paths: "a.sh" })).baseline.fixed).toEqual([]);
  expect((await checkFolder(root, { ...DASH, baseline })).baseline.fixed).toMatchObject([{ test: "b" }]);
});

test("the config file can lower the rule", async () => {
  const report = await checkFolder(withTests(THREE, {}, { rules: { "failed-test": "warning" } }), DASH);
  expect([report.result, report.findings[0].severity]).toEqual(["pass", "warning"]);
});

test("a script that lost a test's bytes is not portable, also when another shard checked it", async () => {
  const tests = [
    THREE[0],
    { name: "show", run: "cat >~/v; ./show show", expect: "round-trip", fixtures: "trailing-newlines" },
  ];
  const [root, reports] = [
    withTests(tests, { show: sh('[ "$1" = show ] || exit 0', "v=$(cat ~/v)", 'printf "%s\\n" "$v"') }),
    folder(),
  ];
  const shard = (n) => checkFolder(root, { ...DASH, shard: `${n}/2`, "report-file": `${reports}/${n}.json` });
  expect([(await shard(1)).scripts[0].status === "non-portable", (await shard(2)).scripts]).toEqual([false, []]);
  const { scripts, findings } = await checkFolder(root, { merge: reports });
  expect(scripts).toMatchObject([{ path: "show", status: "non-portable" }]);
  expect(findings.filter(({ test }) => test)).toMatchObject([{ rule: "trailing-newline", path: "show", line: 3 }]);
});

test("the advice for a lost NUL speaks of the test, and not of a comment", async () => {
  const trip = { name: "a", run: "./a", expect: "round-trip", fixtures: "nul-last" };
  const { findings } = await checkFolder(withTests([trip], { a: sh('printf %s "$(cat)"') }), DASH, { test: "a" });
  expect(findings).toMatchObject([{ rule: "nul-byte", message: expect.stringContaining("data: text in the test") }]);
});

test("--verbose suggests a test that works, for a partial script that reads input", async () => {
  const root = withTests([], { "a b.sh": sh("IFS= read -r first", "v=$(example-tool) || true") });
  const { stdout } = await cli(root, ["--shells", "dash,zsh", "--fixtures", "plain", "--verbose"]);
  write(root, { [CONFIG]: /^ {4}tests:\n( {6}.*\n)+/m.exec(stdout)[0] });
  const { tests } = await checkFolder(root, { ...DASH, shells: "dash zsh" });
  expect(tests).toMatchObject([{ name: "a b.sh", expect: "agreement", status: "passed" }]);
});

test("--test runs one test and no script, and shows all that it printed", async () => {
  const loud = { name: "loud", setup: "echo from-setup", run: "seq 100; echo '##[error]'" };
  const root = withTests([...THREE, loud], { "bin/a.sh": "v=$(cat)\n" });
  const { status, stdout } = await cli(path.join(root, "bin"), ["--test", "loud", "--shells", "dash,zsh"]);
  expect(status).toBe(0);
  expect(stdout).toContain("In dash and zsh: passed, exit 0\n  setup:\n  | from-setup\n  output:\n  | 1\n");
  expect(stdout).toContain('  | 100\n  | ## [error]\n\nTest "loud" passed in dash and zsh.\n');
  expect((await cli(root, ["--test", "loud", "--execute", "none"])).status).toBe(2);
  expect((await cli(root, ["--test", "lout"])).stderr).toContain('Did you mean "loud"');
});

test("the other formats have a failed test, and --list the plan", async () => {
  const root = withTests(THREE);
  const output = async (...flags) => (await cli(root, ["--shells", "dash", ...flags])).stdout;
  expect(await output("--format", "gcc")).toMatch(
    /^\.github\/nul-portability\.yml:4:5: error: The test "b" .*\[failed-test\]\n$/,
  );
  expect(JSON.parse(await output("--format", "sarif", "--test", "b")).runs[0].results).toMatchObject([
    { ruleId: "failed-test" },
  ]);
  expect(await output("--list")).toContain('test "c"\n  expect:   success, within 60 s a run\n  shells:   dash\n');
});
