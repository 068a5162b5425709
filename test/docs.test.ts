import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { BUILT_IN, LONG_LINE } from "../src/knowledge/fixtures/builtin.js";
import { checkFiles, checkFolder, judgeCases } from "./support/check.js";
import { blocksIn, PAGES, read } from "./support/pages.js";
import { CLI, cli, run } from "./support/process.js";
import { CONFIG, folder, PROJECT, programs, repository } from "./support/repository.js";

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

test("the code on that page prints what the page shows", async () => {
  const [command, ...rows] = blocksIn("docs/tests.md", "console")[0].split("\n");
  const code = command.replace("$ nul-portability", `'${process.execPath}' '${CLI}'`);
  expect(await run(["sh", "-c", code], { cwd: folder() })).toEqual({ status: 1, stdout: rows.join("\n"), stderr: "" });
});

test("the README's comment silences its finding", async () => {
  const { findings } = await checkFiles({ "a.sh": blocksIn("README.md", "sh")[0] }, { shells: "" });
  expect(findings).toEqual([]);
});

test("the README's commands take a failing check to a passing one, by a baseline", async () => {
  const cwd = repository({ "a.sh": "#!/bin/bash\nmodel=$(cat /proc/device-tree/model)\n" });
  const bin = programs({ "nul-portability": `#!/bin/sh\nexec '${process.execPath}' '${CLI}' "$@"\n` });
  const commands = blocksIn("README.md", "console").find((block) => block.includes("baseline"));
  expect((await cli(cwd, [])).status).toBe(1);
  await run(["sh", "-ec", commands.replace(/^\$ /gm, "")], { cwd, env: { PATH: `${bin}:${process.env.PATH}` } });
  expect((await cli(cwd, [])).status).toBe(0);
});

test("every built-in fixture is listed", () => {
  for (const { name } of [...BUILT_IN, LONG_LINE]) expect(read("docs/inputs.md")).toContain(`\`${name}\``);
});

test.each(PAGES)("the links and source paths in %s lead somewhere", (page) => {
  const prose = read(page).replace(/^```[\s\S]*?^```/gm, "");
  for (const [, file, anchor] of prose.matchAll(/\]\(([^):#]*)(?:#([\w-]+))?\)/g)) {
    const target = file ? path.join(path.dirname(page), file) : page;
    expect(fs.existsSync(path.join(PROJECT, target)), target).toBe(true);
    if (anchor) expect(read(target)).toMatch(new RegExp(`^#+ ${anchor.replaceAll("-", "[ -]")}$`, "im"));
  }
  const missing = (prose.match(/(?<=`)(src|test|scripts)\/[a-z0-9./-]+(?=`)/g) ?? []).filter(
    (name) => !fs.existsSync(path.join(PROJECT, name)),
  );
  expect(missing).toEqual([]);
});
