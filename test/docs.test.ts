import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { RULE_NAMES } from "../src/config/rule-names.js";
import { BUILT_IN, LONG_LINE } from "../src/knowledge/fixtures/builtin.js";
import { checkFiles, checkFolder, judgeCases } from "./support/check.js";
import { follow, replay, typed } from "./support/guide.js";
import { blocksIn, filesIn, PAGES, read } from "./support/pages.js";
import { run } from "./support/process.js";
import { CONFIG, folder, PROJECT, programs, repository } from "./support/repository.js";

describe("a reader can follow the guide", () => {
  test.each(filesIn("docs/guides", ".md"))("%s", async (page) => {
    const steps = await follow(page);
    expect(steps.length).toBeGreaterThan(1);
    for (const { command, shown, printed } of steps) expect(printed, command).toMatch(shown);
  });

  test("to install the packed tarball", async () => {
    const [clone, prefix] = [folder(), folder()];
    const { files, version } = JSON.parse(read("package.json"));
    for (const name of ["package.json", ...files])
      fs.cpSync(path.join(PROJECT, name), path.join(clone, name), { recursive: true });
    const [commands] = blocksIn("docs/guides/add-to-a-project.md", "shell");
    const env = { npm_config_prefix: prefix, npm_config_offline: "true", PATH: `${prefix}/bin:${process.env.PATH}` };
    const { status, stdout } = await run(["sh", "-ec", commands], { cwd: clone, env });
    expect([status, stdout.trim().split("\n").at(-1)]).toEqual([0, version]);
    expect(read("README.md")).toContain(commands.split("\n")[1]);
  });

  test("to set up a GitLab job", async () => {
    const job = blocksIn("docs/guides/other-ci.md", "yaml").find((block) => block.includes("codequality"));
    const { script, artifacts } = parse(job)["nul-portability"];
    const root = repository({ "a.sh": "#!/bin/bash\nmodel=$(cat /proc/device-tree/model)\n" });
    expect((await typed(script.join("\n"), root)).status).toBe(1);
    const issues = JSON.parse(fs.readFileSync(path.join(root, artifacts.reports.codequality), "utf8"));
    expect(issues).toMatchObject([{ location: { path: "a.sh" } }]);
  });
});

test.each(["README.md", "docs/inputs.md"])("-c prints what %s shows", async (page) => {
  const [{ shown, printed }] = await replay(blocksIn(page, "console")[0], folder());
  expect(printed).toMatch(shown);
});

test("the examples of severities get the findings that their comments give", async () => {
  const scripts = blocksIn("docs/severity.md", "sh").map((script, index) => [`${index}.sh`, script]);
  const marked = scripts.flatMap(([name, script]) =>
    script
      .split("\n")
      .flatMap((line, index) => line.match(/(?<=# )\w+ \[.*\]$/)?.map((mark) => `${name}:${index + 1} ${mark}`) ?? []),
  );
  const { findings } = await checkFiles(Object.fromEntries(scripts), { shells: "" });
  expect(findings.map((f) => `${f.path}:${f.line} ${f.severity} [${f.rule}]`).sort()).toEqual(marked);
});

describe("each recipe is portable", () => {
  const titles = read("docs/recipes.md").match(/(?<=^## ).*/gm);
  judgeCases(Object.fromEntries(blocksIn("docs/recipes.md", "sh").map((script, index) => [titles[index], script])));
});

test("the recipe for trailing newlines keeps them, and the status", () => {
  const script = path.join(folder({ "a.sh": blocksIn("docs/recipes.md", "sh")[2] }), "a.sh");
  const bin = programs({ report: "#!/bin/sh\nprintf 'a\\n\\n'; exit 3\n" });
  const env = { PATH: `${bin}:${process.env.PATH}` };
  expect(spawnSync("dash", [script], { env, encoding: "utf8" })).toMatchObject({ stdout: "a\n\n", status: 3 });
});

test("the examples on the configuration page work", async () => {
  const report = await checkFiles({
    [CONFIG]: blocksIn("docs/configuration.md", "yaml")[0],
    "bin/label.sh": '#!/bin/sh\nv=$(nvme "$1")\n',
    "test/id-ns.bin": "a\0",
    "hooks/a.sh": "cat\n",
    "comments.sh": blocksIn("docs/configuration.md", "sh")[0],
  });
  const rules = (name) => report.findings.filter((f) => f.path === name && f.severity === "error").map((f) => f.rule);
  expect([rules("bin/label.sh"), rules("comments.sh")]).toEqual([["nul-byte"], ["encoding"]]);
});

test("the README's findings are what the demo prints", async () => {
  const { status, stdout } = await run(["npm", "run", "--silent", "demo"]);
  const squeezed = (text) => text.replace(/\s+/g, " ");
  expect(status).toBe(0);
  for (const recorded of blocksIn("README.md", "text")) expect(squeezed(stdout)).toContain(squeezed(recorded).trim());
});

test("the tests on their page pass", async () => {
  const store = '#!/bin/sh\ncase $1 in init) mkdir ~/s ;; put) cat >~/s/"$2" ;; get) cat ~/s/"$2" ;; esac\n';
  const root = repository({
    [CONFIG]: blocksIn("docs/tests.md", "yaml")[0],
    store,
    Makefile: "test:\n\t./store init\n",
  });
  fs.chmodSync(path.join(root, "store"), 0o755);
  const { tests } = await checkFolder(root, { shells: "dash" });
  expect(tests.map(({ status }) => status)).toEqual(["passed", "passed"]);
});

test("every rule and every built-in fixture is listed", () => {
  for (const name of RULE_NAMES) expect(read("docs/severity.md")).toContain(`(rules/${name}.md)`);
  expect(read("docs/guides/round-trip.md")).toContain(`${BUILT_IN.length} built-in`);
  for (const { name } of [...BUILT_IN, LONG_LINE]) expect(read("docs/inputs.md")).toContain(`\`${name}\``);
});

/** The anchors that GitHub makes of a page's headings. */
const anchorsIn = (page) =>
  read(page)
    .match(/(?<=^#+ ).*/gm)
    .map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );

test.each(PAGES)("the links and source paths in %s lead somewhere", (page) => {
  const prose = read(page).replace(/^```[\s\S]*?^```/gm, "");
  for (const [, file, anchor] of prose.matchAll(/\]\(([^):#]*)(?:#([\w-]+))?\)/g)) {
    const target = file ? path.join(path.dirname(page), file) : page;
    expect(fs.existsSync(path.join(PROJECT, target)), target).toBe(true);
    if (anchor) expect(anchorsIn(target), target).toContain(anchor);
  }
  const missing = (prose.match(/(?<=`)(src|test|scripts)\/[a-z0-9./-]+(?=`)/g) ?? []).filter(
    (name) => !fs.existsSync(path.join(PROJECT, name)),
  );
  expect(missing).toEqual([]);
});
