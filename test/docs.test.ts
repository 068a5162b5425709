import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { BUILT_IN, LONG_LINE } from "../src/fixtures/builtin.js";
import { RULES } from "../src/rules/index.js";
import { checkFiles, judgeCases } from "./support/check.js";
import { blocksIn, PAGES, read } from "./support/pages.js";
import { run } from "./support/process.js";
import { CONFIG, folder, PROJECT, programs } from "./support/repository.js";

test.each(RULES.map(({ name }) => name))(
  "the page of %s has a wrong example that it finds, and a right one",
  async (rule) => {
    const [wrong, right] = blocksIn(`docs/rules/${rule}.md`, "sh");
    const { findings } = await checkFiles({ "wrong.sh": wrong, "right.sh": right });
    expect(findings.filter((f) => f.path === "wrong.sh").map((f) => f.rule)).toContain(rule);
    expect(findings.filter((f) => f.path === "right.sh")).toEqual([]);
  },
);

describe("each recipe is portable", () => {
  const titles = read("docs/recipes.md").match(/(?<=^## ).*/gm);
  judgeCases(Object.fromEntries(blocksIn("docs/recipes.md", "sh").map((script, index) => [titles[index], script])));
});

test("the recipe for trailing newlines keeps them, and the status", () => {
  const script = path.join(folder({ "a.sh": blocksIn("docs/recipes.md", "sh")[3] }), "a.sh");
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

test("the README's finding is what the demo prints", async () => {
  const { status, stdout } = await run(["npm", "run", "--silent", "demo"]);
  const squeezed = (text) => text.replace(/\s+/g, " ");
  expect(status).toBe(0);
  for (const passage of blocksIn("README.md", "text")[0].split("…"))
    expect(squeezed(stdout)).toContain(squeezed(passage).trim());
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

const BY_PATTERN = RULES.flatMap(({ name }) =>
  blocksIn(`docs/rules/${name}.md`, "sh")
    .filter((script) => script.includes("# Wrong: "))
    .map((script) => [name, script]),
);

test.each(BY_PATTERN)(
  "on the page of %s, each pattern finds its wrong line, and no right one",
  async (rule, script) => {
    const { findings } = await checkFiles({ "a.sh": script }, { shells: "" });
    const lines = script.split("\n");
    const wrong = lines.flatMap((line, index) =>
      line.startsWith("# Wrong: ") ? [`${index + 2} ${rule}/${line.slice(9)}`] : [],
    );
    const loud = findings.filter(({ severity }) => severity !== "notice");
    expect(loud.filter((f) => f.rule === rule).map((f) => `${f.line} ${f.pattern}`)).toEqual(wrong);
    expect(loud.filter((f) => lines[f.line - 2] === "# Right")).toEqual([]);
  },
);
