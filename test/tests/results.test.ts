import { beforeAll, describe, expect, test } from "vitest";
import { isText } from "../../src/knowledge/fixtures/builtin.js";
import { toAnnotations } from "../../src/report/annotations.js";
import { toSummary } from "../../src/report/summary.js";
import { randomInputs, shrink } from "../../src/tests/random.js";
import { checkFolder } from "../support/check.js";
import { CONFIG } from "../support/repository.js";
import { failingShells, findingsOf, testNamed, withTests } from "./support.js";

const trip = (name, run, more = {}) => ({ name, run, expect: "round-trip", ...more });
const PLAIN = { fixtures: "plain" };
const BIG = `${"a".repeat(300_000)}b${"a".repeat(300_000)}`;

const TESTS = [
  trip("codec", "base64 | base64 -d"),
  trip("file", 'cat "$FIXTURE"; [ "$V" = 007 ]', { ...PLAIN, env: { V: "007" } }),
  trip("setup", "cat ~/fifo >/dev/null; cat", {
    setup: '[ -z "$(cat)" ]; echo noise; mkfifo ~/fifo; { echo more >~/fifo; echo late; } &',
    fixtures: ["plain", "empty"],
  }),
  trip("text", "tr -d '\\000\\377'", { data: "text", random: 20, shells: "dash" }),
  { name: "alike", run: "grep two", expect: "agreement", fixtures: ["empty", "plain"] },
  { name: "fixed randomness", run: "head -c 8 /dev/urandom", expect: "agreement", ...PLAIN },
  { name: "randomness", run: '[ "$(od -N8 /dev/urandom)" != "$(od -N8 /dev/urandom)" ]' },
  { name: "a terminal", run: "script -qec 'test -t 0 && : </dev/tty' /dev/null" },
  trip("nul", "tr -d '\\000'"),
  trip("status", "cat; exit 3", PLAIN),
  trip("big", "tr b c", { fixtures: "big" }),
  trip("bad setup", "cat", { setup: "echo no key; false; true" }),
  trip("hang", '[ -z "$ZSH_VERSION" ] || sleep 9; cat', { fixtures: ["plain", "crlf"], timeout: 0.5 }),
  trip("percent", "tr -d %", { ...PLAIN, random: 100 }),
  trip("one shell", 'if [ "$ZSH_VERSION" ]; then tr -d %; else cat; fi', { ...PLAIN, random: 30 }),
  { name: "suite", run: "echo not ok 1; seq 100; echo '::error::<b>' >&2; echo last; false; true" },
  { name: "differ", run: 'exit "${ZSH_VERSION:+1}0"', expect: "agreement", ...PLAIN },
  { name: "dead", run: "exit 1", expect: "agreement", ...PLAIN },
];

describe("in one check of many tests", () => {
  let report: Awaited<ReturnType<typeof checkFolder>>;
  const accountOf = (name) => findingsOf(report, name).flatMap(({ parts, account }) => [parts.diagnosis, ...account]);
  beforeAll(async () => {
    report = await checkFolder(withTests(TESTS, { big: BIG }), { shells: "dash zsh" });
  });

  test.each(TESTS.slice(0, 8))("$name passes, with no finding", ({ name }) => {
    expect([testNamed(report, name).status, accountOf(name)]).toEqual(["passed", []]);
  });

  test("one cause is one finding, with the simplest fixture, where the test begins", () => {
    const { line, failures } = testNamed(report, "nul");
    expect(failures.length).toBeGreaterThan(5);
    expect(failures[0]).toMatchObject({ fixture: "nul-middle", inputHex: "61620063640a", shells: ["dash", "zsh"] });
    expect(findingsOf(report, "nul")).toMatchObject([{ rule: "failed-test", severity: "error", path: CONFIG, line }]);
    expect(accountOf("nul")).toEqual([
      'The test "nul" does not get its bytes back.',
      "Fixture nul-middle, in dash and zsh:",
      "  sent  61 62 00 63 64 0a   ab<NUL>cd<LF>",
      "  got   61 62 63 64 0a      abcd<LF>",
    ]);
  });

  test("the right bytes with a wrong status are no round trip", () => {
    expect(accountOf("status")[0]).toBe('The test "status" fails with status 3.');
    expect(accountOf("status").at(-1)).toMatch(/exit 3$/);
  });

  test("a long value is shown at its first difference", () => {
    expect(accountOf("big").join("\n")).toMatch(/…aaaaaba+…\n.*…aaaaaca+…\n.*offset 300000\.$/);
  });

  test("a failed setup shows its output, and ends the test", () => {
    expect(accountOf("bad setup").join("\n")).toMatch(
      /^The setup of .* fails\.\n.*\n {2}setup: exit 1\n.*\n {2}\| no key$/,
    );
    expect(testNamed(report, "bad setup").shells.map(({ tried }) => tried)).toEqual([1, 1]);
  });

  test("a shell that times out gets no more inputs, and the others do", () => {
    expect(testNamed(report, "hang").shells).toEqual([
      { name: "dash", tried: 2, passed: 2 },
      { name: "zsh", tried: 1, passed: 0 },
    ]);
  });

  test("a random input is shrunk, and one shell's failure does not stop the others", () => {
    expect(testNamed(report, "percent").failures).toMatchObject([
      { fixture: "random", inputHex: "25", shells: ["dash", "zsh"] },
    ]);
    expect(failingShells(testNamed(report, "one shell"))).toEqual(["zsh"]);
    expect(testNamed(report, "one shell").shells[0]).toEqual({ name: "dash", tried: 31, passed: 31 });
  });

  test("a suite stops at its first failure, and shows the end of its output in order", () => {
    expect(accountOf("suite").slice(-3)).toEqual(["  | 100", "  | ::error::<b>", "  | last"]);
    expect(accountOf("suite")).toContain("  | not ok 1");
    expect(accountOf("suite")).not.toContain("  | 1");
  });

  test("a status is a disagreement, and failing everywhere is no agreement", () => {
    expect(failingShells(testNamed(report, "differ"))).toEqual(["zsh"]);
    expect(failingShells(testNamed(report, "dead"))).toEqual(["dash", "zsh"]);
  });

  test("the summary has the inputs that passed by shell, and output stays text", () => {
    const summary = toSummary(report, "error").replaceAll("&nbsp;", " ");
    expect(summary).toContain(
      "<td>codec</td><td>round-trip</td><td>✅ passed</td><td>✅ 18 of 18</td><td>✅ 18 of 18</td>",
    );
    expect(summary).toContain("<td>✅ 2 of 2</td><td>❌ 0 of 1, 1 not tried</td>");
    expect(summary).toContain("::error::&#60;b&#62;");
  });

  test("an annotation has the bytes and the command", () => {
    expect(toAnnotations(report, "error")[0].message).toMatch(
      /\n {2}sent {2}61 62 00 .*\n.*\nTo see the whole run: nul-portability --test nul$/,
    );
  });
});

test("random inputs are the same every time, and text where text is asked for", () => {
  const inputs = randomInputs(200, "any");
  expect(randomInputs(50, "any")).toEqual(inputs.slice(0, 50));
  for (const byte of [0, 0x0a, 0x5c, 0xff])
    expect(inputs.filter((bytes) => bytes.includes(byte)).length).toBeGreaterThan(10);
  expect(randomInputs(200, "text").every(isText)).toBe(true);
});

test.each([
  ["any", "xy\0z\n\n", (text) => /\0./.test(text), "\0a"],
  ["any", "one two three", (text) => text.length > 4, "aaaaa"],
  ["text", "x€y", (text) => /[^ -~]/.test(text), "€"],
])("under data: %s, %j shrinks to a smallest input", async (data, input, fails, smallest) => {
  expect(String(await shrink(Buffer.from(input), data, async (bytes) => fails(String(bytes))))).toBe(smallest);
});

test("an interruption while shrinking is not taken for a failure", async () => {
  await expect(shrink(Buffer.from("abc"), "any", () => Promise.reject(new Error("stopped")))).rejects.toThrow(
    "stopped",
  );
});
