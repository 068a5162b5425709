import fs from "node:fs";
import path from "node:path";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import { afterEach, describe, expect, test, vi } from "vitest";
import { takeShard } from "../../../src/report/adoption/shard.js";
import { toAnnotations } from "../../../src/report/annotations.js";
import { toSummary } from "../../../src/report/summary.js";
import { checkFiles, checkFolder, places } from "../../support/check.js";
import { action } from "../../support/process.js";
import {
  CLEAN,
  CONFIG,
  commit,
  FAULTY,
  folder,
  git,
  PROJECT,
  QUICK,
  repository,
  sh,
  write,
} from "../../support/repository.js";

const temporary = (name) => path.join(folder(), name);
const checked = (report) => report.scripts.map((script) => script.path);
afterEach(() => vi.unstubAllEnvs());

describe("a baseline", () => {
  const OLD = sh("cat >f", "v=$(cat f; echo /)", "echo done");
  async function recorded(files) {
    const [root, baseline] = [repository(files), temporary("known.json")];
    await checkFolder(root, { ...QUICK, "report-file": baseline });
    return { root, baseline, again: (inputs) => checkFolder(root, { ...QUICK, baseline, ...inputs }) };
  }

  test("excuses a fault that moved, was indented or had its file renamed", async () => {
    const { root, again } = await recorded({ "a.sh": OLD, "b.sh": OLD });
    write(root, { "a.sh": OLD.replace("v=", "\n\n# Moved.\n    v=") });
    git(root, "mv", "b.sh", "c.sh");
    expect(await again()).toMatchObject({
      result: "pass",
      findings: [],
      baseline: { known: [{ line: 6 }, { path: "c.sh" }], fixed: [] },
    });
  });

  test("does not excuse a second copy, above or in another file", async () => {
    const { root, again } = await recorded({ "a.sh": OLD });
    write(root, { "a.sh": OLD.replace("cat >f", "cat >f\nv=$(cat f; echo /)\n:\ncat >f2"), "b.sh": OLD });
    expect(places(await again())).toEqual(["a.sh:3", "b.sh:3"]);
  });

  test("counts as fixed only what was checked or is gone", async () => {
    const { root, again } = await recorded({ "fixed.sh": OLD, "gone.sh": OLD, "other.sh": OLD, "same.sh": OLD });
    write(root, { "fixed.sh": CLEAN });
    fs.rmSync(path.join(root, "gone.sh"));
    const report = await again({ exclude: "other.sh" });
    expect(report.baseline.fixed.map((entry) => entry.path)).toEqual(["fixed.sh", "gone.sh"]);
    expect(toSummary(report)).toContain("0 new, 1 known, 2 fixed");
  });

  test("can be refreshed from a run that used it", async () => {
    const { baseline, again } = await recorded({ "a.sh": OLD });
    await again({ "report-file": baseline });
    expect((await again()).result).toBe("pass");
  });

  test.each([
    ["a byte-order mark and CRLF", (json) => `\ufeff${json.replaceAll("\n", "\r\n")}`],
    ["UTF-16", (json) => Buffer.from(`\ufeff${json}`, "utf16le")],
    ["capitals", (json) => json.replace(/"\w+":|"error"|"nul-byte"/g, (word) => word.toUpperCase())],
  ])("is read with %s", async (_, resave) => {
    const { baseline, again } = await recorded({ "a.sh": OLD });
    fs.writeFileSync(baseline, resave(fs.readFileSync(baseline, "utf8")));
    expect((await again()).baseline.known).toHaveLength(1);
  });

  test.each([
    ["", "is empty"],
    ["example-secret", /^b\.json:1: the baseline is not valid JSON: it cannot be read from this line on\. It should/],
    ['{"version": 2}', "format version 2"],
    ['{"version": 1, "findings": [{}]}', "findings.0.rule"],
  ])("of %j is refused", async (content, message) => {
    await expect(checkFiles({ "a.sh": CLEAN, "b.json": content }, { baseline: "b.json" })).rejects.toThrow(message);
  });

  test("of format version 1 opens in this release, as a baseline and as a shard", async () => {
    const stored = path.join(PROJECT, "test/stored/report-v1.json");
    const root = repository({ "a.sh": FAULTY, "b.sh": sh("v=$(cat /proc/device-tree/model)", "echo {a,b}") });
    expect(await checkFolder(root, { baseline: stored })).toMatchObject({ findings: [], baseline: { fixed: [] } });
    expect((await checkFolder(root, { merge: stored })).findings).toEqual(
      JSON.parse(fs.readFileSync(stored, "utf8")).findings,
    );
  });

  test("is the same wherever the checkout is, and however many jobs run", async () => {
    const files = { "a.sh": FAULTY, "b.sh": sh("echo $PWD {a,b}"), "c.sh": sh("v=$(head -c 9 /dev/urandom)") };
    expect(await checkFiles(files, { jobs: "1" })).toEqual(await checkFiles(files, { jobs: "3" }));
  });
});

describe("changed-since", () => {
  const FILES = {
    "plain.sh": CLEAN,
    "sources.sh": sh('. "${0%/*}/lib.inc"'),
    "lib.inc": ":\n",
    "fed.sh": CLEAN,
    "in.bin": "a",
    "README.md": "",
    [CONFIG]: "scripts:\n  - { path: fed.sh, fixtures: in.bin }\n",
  };

  test.each([
    ["a script", { "plain.sh": FAULTY, "new.sh": CLEAN }, ["new.sh", "plain.sh"]],
    ["a sourced file", { "lib.inc": "cat\n" }, ["sources.sh"]],
    ["a fixture", { "in.bin": "b" }, ["fed.sh"]],
    ["one script's config", { [CONFIG]: `# New.\n${FILES[CONFIG]}  - { path: plain.sh, data: text }\n` }, ["plain.sh"]],
    ["the rules", { [CONFIG]: `${FILES[CONFIG]}rules: { escape: off }\n` }, ["fed.sh", "plain.sh", "sources.sh"]],
    ["nothing of ours", { "README.md": "text" }, []],
  ])("selects by a change to %s", async (_, change, selected) => {
    const root = repository(FILES);
    commit(root, change);
    expect(checked(await checkFolder(root, { ...QUICK, "changed-since": "HEAD~1" }))).toEqual(selected);
  });

  test("selects a script whose sourced file was deleted", async () => {
    const root = repository(FILES);
    git(root, "rm", "-q", "lib.inc");
    expect(checked(await checkFolder(root, { ...QUICK, "changed-since": "HEAD" }))).toEqual(["sources.sh"]);
  });

  /** A clone of depth 1, as actions/checkout makes it, of a branch that main has moved on from. */
  function shallowClone(ref) {
    const origin = repository({ "old.sh": CLEAN });
    const before = git(origin, "rev-parse", "HEAD");
    git(origin, "checkout", "-qb", "topic");
    const head = commit(origin, { "topic.sh": CLEAN });
    git(origin, "checkout", "-q", "main");
    commit(origin, { "main.sh": CLEAN });
    git(origin, "checkout", "-qb", "merge");
    git(origin, "merge", "-q", "--no-ff", "topic");
    const root = folder();
    git(root, "clone", "-q", "--depth=1", "--branch", ref, `file://${origin}`, ".");
    const check = (event) => {
      vi.stubEnv("GITHUB_EVENT_PATH", path.join(folder({ event: JSON.stringify(event) }), "event"));
      return checkFolder(root, { ...QUICK, "changed-since": "auto" });
    };
    return { before, head, check };
  }

  test("auto, on a pull request's test merge", async () => {
    const { before, head, check } = shallowClone("merge");
    expect(checked(await check({ pull_request: { base: { sha: before }, head: { sha: head } } }))).toEqual([
      "topic.sh",
    ]);
  });

  test("auto, on a pull request's head, and on a push", async () => {
    const { before, head, check } = shallowClone("topic");
    expect(checked(await check({ pull_request: { base: { sha: before }, head: { sha: head } } }))).toEqual([
      "topic.sh",
    ]);
    expect(checked(await check({ before }))).toEqual(["topic.sh"]);
  });

  test.each([
    [{ before: "0".repeat(40) }, "new branch"],
    [{ before: "1".repeat(40) }, "could not be fetched"],
    [{}, "neither a pull request nor a push"],
  ])("auto checks everything for %j, and says so", async (event, cause) => {
    const report = await shallowClone("topic").check(event);
    expect([checked(report), toAnnotations(report)[0].message]).toEqual([
      ["old.sh", "topic.sh"],
      expect.stringContaining(cause),
    ]);
  });
});

describe("shards", () => {
  test("share every script out once, evenly, whatever the order", () => {
    const scripts = Array.from({ length: 103 }, (_, n) => ({ path: `s${n}`, size: (n * 37) % 101 }));
    const shares = (list) =>
      [1, 2, 3, 4].map((index) => takeShard({ scripts: list, tests: [] }, { index, count: 4 }).scripts);
    const sizes = shares(scripts).map((share) => share.reduce((sum, { size }) => sum + size, 0));
    expect(new Set(shares(scripts).flat()).size).toBe(103);
    expect(
      shares(scripts)
        .map(({ length }) => length)
        .sort(),
    ).toEqual([25, 26, 26, 26]);
    expect(Math.max(...sizes) / Math.min(...sizes)).toBeLessThan(1.02);
    expect(shares(scripts.toReversed()).map((share) => share.toReversed())).toEqual(shares(scripts));
  });

  const FILES = {
    "a.sh": sh(". ./lib"),
    "b.sh": sh(". ./lib"),
    lib: "v=$(cat)\n",
    "c.sh": sh("v=$(cat /proc/device-tree/model)"),
  };
  async function sharded(root, count, inputs = {}) {
    const reports = folder();
    for (let index = 1; index <= count; index++) {
      await checkFolder(root, {
        ...QUICK,
        ...inputs,
        shard: `${index}/${count}`,
        "report-file": path.join(reports, `${index}/report.json`),
      });
    }
    return reports;
  }

  test("merge gives what one check would, even with an empty shard", async () => {
    const root = repository(FILES);
    const [patch, wholePatch] = [temporary("a.patch"), temporary("b.patch")];
    const merged = await checkFolder(root, { merge: `${await sharded(root, 4)}/*/report.json`, "patch-file": patch });
    expect({ ...merged, runs: 0 }).toEqual({
      ...(await checkFolder(root, { ...QUICK, "patch-file": wholePatch })),
      runs: 0,
    });
    expect(fs.readFileSync(patch, "utf8")).toBe(fs.readFileSync(wholePatch, "utf8"));
  });

  test("a shard that cannot fail leaves the annotations to the merge", async () => {
    const root = repository({ "a.sh": FAULTY });
    const annotated = ({ commands }) => commands.filter(({ name }) => name === "error").map(({ file }) => file);
    const quiet = await action(root, { ...QUICK, shard: "1/1", "fail-on": "never" });
    expect(annotated(quiet)).toEqual([]);
    expect(annotated(await action(root, { merge: quiet.reportFile }))).toEqual(["a.sh"]);
    expect(annotated(await action(root, { ...QUICK, shard: "1/1" }))).toEqual(["a.sh"]);
  });

  test("a baseline may be given to the shards or to the merge", async () => {
    const [root, baseline] = [repository(FILES), temporary("known.json")];
    const { findings } = await checkFolder(root, { ...QUICK, "report-file": baseline });
    for (const [shards, merge] of [
      [{ baseline }, {}],
      [{}, { baseline }],
      [{ baseline }, { baseline }],
    ]) {
      const merged = await checkFolder(root, { merge: await sharded(root, 2, shards), ...merge });
      expect([merged.result, merged.baseline.known.length, merged.baseline.fixed]).toEqual([
        "pass",
        findings.length,
        [],
      ]);
    }
  });

  test("a missing, repeated or foreign shard is refused", async () => {
    const root = repository(FILES);
    const [two, three, other] = [
      await sharded(root, 2),
      await sharded(root, 3),
      await sharded(root, 2, { exclude: "c.sh" }),
    ];
    const merge = (...folders) => checkFolder(root, { merge: folders.join("\n") });
    await expect(merge(`${three}/1`, `${three}/3`)).rejects.toThrow("shard 2/3 is missing");
    await expect(merge(two, `${two}/1`)).rejects.toThrow("shard 1/2 is repeated");
    await expect(merge(two, three)).rejects.toThrow("different splits");
    await expect(merge(`${two}/1`, `${other}/2`)).rejects.toThrow("different sets of scripts");
    await expect(merge("none/*.json")).rejects.toThrow("matches no file");
  });
});

describe("SARIF", () => {
  async function sarifOf(files) {
    const file = temporary("out.sarif");
    await checkFiles(files, { ...QUICK, "sarif-file": file });
    return JSON.parse(fs.readFileSync(file, "utf8"));
  }
  const LINE = "é=1; v=$(cat /proc/device-tree/model)".replace("é=1", ": é");

  test("is valid, with what code scanning requires", async () => {
    const sarif = await sarifOf({ "a b#.sh": sh(LINE, LINE) });
    const schema = JSON.parse(
      fs.readFileSync(
        path.join(PROJECT, "node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json"),
        "utf8",
      ),
    );
    // The schema is of draft 4, which for what it uses differs only in these two keys.
    const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile({
      ...schema,
      $schema: undefined,
      id: undefined,
    });
    expect(validate(sarif), JSON.stringify(validate.errors)).toBe(true);
    expect(validate({ ...sarif, runs: [{}] })).toBe(false);

    const [{ tool, results }] = sarif.runs;
    for (const rule of tool.driver.rules) {
      for (const { text } of [rule.shortDescription, rule.fullDescription, rule.help])
        expect(text).toMatch(/^.{20,1024}$/);
    }
    const region = { startLine: 2, startColumn: 8, endLine: 2, endColumn: LINE.length + 1 };
    expect(results[0].locations[0].physicalLocation).toMatchObject({
      artifactLocation: { uri: "a%20b%23.sh" },
      region,
    });
    expect(results[0].fixes[0].artifactChanges[0].replacements[0].deletedRegion).toEqual({ startLine: 2, endLine: 2 });
    expect(results[0].partialFingerprints).not.toEqual(results[1].partialFingerprints);
    expect(results[0].partialFingerprints).not.toHaveProperty("primaryLocationLineHash");
  });

  test("keeps its fingerprints when lines move", async () => {
    const fingerprints = async (script) =>
      (await sarifOf({ "a.sh": script })).runs[0].results.map((result) => result.partialFingerprints);
    expect(await fingerprints(sh("", ":", LINE))).toEqual(await fingerprints(sh(LINE)));
  });
});

test("the summary stays under 1 MiB with thousands of findings", async () => {
  const report = await checkFiles({ "a.sh": FAULTY, "b.sh": sh("v=$(example-tool)") });
  const many = (items) =>
    Array.from({ length: 9000 }, (_, n) => items.map((item) => ({ ...item, path: `${"<é>".repeat(20)}${n}` }))).flat();
  const summary = toSummary({ ...report, findings: many(report.findings), scripts: many(report.scripts) });
  expect(Buffer.byteLength(summary)).toBeLessThan(1024 * 1024);
  expect(summary).toMatch(/\d+ more findings did not fit/);
});
