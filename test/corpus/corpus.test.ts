import path from "node:path";
import { expect, test } from "vitest";
import { outdated, patternsOf, underTheBar, without } from "../../scripts/corpus/figures.mjs";
import { readLists } from "../../scripts/corpus/lists.mjs";
import { RULES } from "../../src/rules/index.js";
import { run } from "../support/process.js";
import { folder, git, PROJECT, repository, sh } from "../support/repository.js";

const table = (...rows) => `${rows.map((row) => row.join("\t")).join("\n")}\n`;

function corpus(lists, ...args) {
  const command = ["node", "scripts/corpus/main.mjs", "--lists", folder(lists), "--cache", folder()];
  return (env = {}) => run([...command, ...args], { env: { ...process.env, CLONES: "", ...env } });
}

const NO_FAULTS = table(["repository", "commit", "path", "lines", "also"]);
const NO_LABELS = table(["repository", "place", "pattern", "label"]);

test("the project's lists are well formed, and each label is of a listed repository", () => {
  const { repositories, labels } = readLists(path.join(PROJECT, "corpus"));
  const listed = repositories.map(({ repository }) => repository);
  expect(listed).toEqual(expect.arrayContaining([...labels.keys()].map((key) => key.split(" ")[0])));
});

test("no pattern with six or more current labels is under the bar", () => {
  const { labels } = readLists(path.join(PROJECT, "corpus"));
  const known = RULES.flatMap(({ patterns }) => patterns.map(({ name }) => name));
  expect(known).toEqual(expect.arrayContaining([...labels.values()].flatMap(patternsOf)));
  expect(underTheBar(labels)).toEqual([]);
});

test.each([
  [3, 3, 1],
  [4, 2, 0],
  [0, 5, 0],
])("of a pattern with %i useful and %i false labels, %i is under the bar", (useful, wrong, count) => {
  const labels = [...Array(useful).fill("useful"), ...Array(wrong).fill("false")];
  expect(underTheBar(new Map(labels.map((label, line) => [line, { pattern: "a/b", label }])))).toHaveLength(count);
});

test("a line that two patterns report counts for both", () => {
  const patterns = [...Array(3).fill("a/b,c/d"), ...Array(3).fill("c/d")];
  const labels = new Map(patterns.map((pattern, line) => [line, { pattern, label: "false" }]));
  expect(underTheBar(labels)).toEqual([expect.stringMatching(/^c\/d: 0 useful, 0 harmless, 6 false/)]);
});

test("a label that names only one of its line's patterns is out of date", () => {
  const told = ["c/d", "a/b"].map((pattern) => ({ place: "o/n s:1", pattern }));
  const labelled = (pattern) => new Map([["o/n s:1", { repository: "o/n", pattern }]]);
  expect(outdated(labelled("a/b"), [{ repository: "o/n", told }])).toEqual(["o/n s:1\ta/b is now a/b,c/d"]);
  expect(outdated(labelled("a/b,c/d"), [{ repository: "o/n", told }])).toEqual([]);
});

test("it clones a repository, and gives each pattern's share and the faults found", async () => {
  const home = folder();
  const code = { "a.sh": sh("f() { v=$(find . -print0); }", "g() { v=$(git ls-files -z); }") };
  const commit = git(repository(code, path.join(home, "owner/name")), "rev-parse", "HEAD");
  const lists = {
    "repositories.tsv": table(["repository", "commit", "set"], ["owner/name", commit, "own"]),
    "faults.tsv": NO_FAULTS + table(["owner/name", commit, "a.sh", "2", "-"], ["owner/name", commit, "a.sh", "1", "-"]),
    "labels.tsv":
      NO_LABELS +
      table(["owner/name", "a.sh:2", "nul-byte/producer", "useful"], ["owner/name", "a.sh:3", "-", "harmless"]),
  };
  const { status, stdout, stderr } = await corpus(lists)({
    GIT_CONFIG_COUNT: "1",
    GIT_CONFIG_KEY_0: `url.file://${home}/.insteadOf`,
    GIT_CONFIG_VALUE_0: "https://github.com/",
  });
  expect(status, stderr).toBe(0);
  expect(stdout).toContain("nul-byte/producer\t50%\t1 useful, 1 harmless, 0 false, 0 unlabelled\tbelow the bar");
  expect(stdout).toContain("head: 1 of 1 jobs fail, 1 for an error not labelled useful; 50% worth acting on");
  expect(stdout).toContain("head: 1 of 2");
  expect(stdout).toContain("out of date\n  owner/name a.sh:3\t- is now nul-byte/producer\n\n");
});

test("a wrong row is named", async () => {
  const repositories = table(["repository", "commit", "set"], ["owner/name", "main", "own"]);
  const lists = { "repositories.tsv": repositories, "faults.tsv": NO_FAULTS, "labels.tsv": NO_LABELS };
  expect(await corpus(lists)()).toMatchObject({
    status: 2,
    stderr: "corpus: repositories.tsv:2: the commit is missing or wrong\n",
  });
});

test("a finding whose severity changed is one that went and one that came", () => {
  const at = (line, severity) => ({ place: `a/b s.sh:${line}`, rule: "escape", severity });
  const [was, is] = [
    [at(1, "error"), at(2, "error")],
    [at(1, "error"), at(2, "warning")],
  ];
  expect([without(is, was), without(was, is)]).toEqual([[at(2, "warning")], [at(2, "error")]]);
});
