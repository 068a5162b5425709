import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { INPUT_NAMES } from "../../src/config/inputs.js";
import { cli, run } from "../support/process.js";
import { FAULTY, folder, PROJECT, repository, sh } from "../support/repository.js";

const QUICK = ["--shells", "bash,zsh", "--fixtures", "nul-middle"];

test("--format json prints the report and nothing else", async () => {
  const { stdout } = await cli(repository({ "a,b.sh": FAULTY, "c.sh": FAULTY }), [...QUICK, "--format=json", "a,b.sh"]);
  expect(JSON.parse(stdout)).toMatchObject({ version: 1, result: "fail", scripts: [{ path: "a,b.sh" }] });
});

test("from a subfolder it checks what is below, and shows paths from there", async () => {
  const root = repository({ "top.sh": FAULTY, "bin/a.sh": FAULTY });
  const { stdout } = await cli(path.join(root, "bin"), QUICK);
  expect(stdout.match(/^\S+:2:6/gm)).toEqual(["a.sh:2:6"]);
});

test("a script elsewhere can be named", async () => {
  const elsewhere = path.join(folder({ tool: "v=$(cat)\n" }), "tool");
  expect((await cli(repository({}), [...QUICK, elsewhere])).stdout).toContain("tool:1:3: error");
});

test("a script that was not exercised comes with the config that would feed it", async () => {
  const root = repository({ "a.sh": sh("v=$(example-tool)") });
  const { stdout } = await cli(root, [...QUICK, "--verbose"]);
  const suggested = stdout.match(/^ {4}.*\n/gm).join("");
  fs.writeFileSync(path.join(root, "c.yml"), suggested);
  expect((await cli(root, [...QUICK, "--config", "c.yml"])).stdout).toContain("a.sh:2:3: error");
});

test("--list runs nothing", async () => {
  const witness = path.join(folder(), "ran");
  const root = repository({ "a.sh": sh(`: >${witness}`, "v=$(find . -print0)"), "b.bash": "cat\n" });
  const { status, stdout } = await cli(root, ["--list", "--sandbox", "none"]);
  expect([status, fs.existsSync(witness)]).toEqual([0, false]);
  expect(stdout).toContain("shells:   bash dash zsh ksh93 mksh yash busybox posh");
  expect(stdout).toContain("to be tried alone: a.sh:3");
  expect(stdout).toContain("./b.bash\n  shells:   bash\n");
});

test("shells prints what it measures", async () => {
  const { stdout } = await cli(folder(), ["shells", "--shells", "dash zsh ksh93 other=/bin/bash"]);
  expect(stdout).toMatch(/^\$\(…\) of a<NUL>b<LF> +ab +a<NUL>b +a +ab \*$/m);
});

test("--help fits 80 columns and names every input, and --version is the package's", async () => {
  const help = (await cli(PROJECT, ["--help"])).stdout;
  expect(help.split("\n").filter((line) => line.length > 80)).toEqual([]);
  expect(help).toMatch(/^Examples:\n {2}nul-portability /m);
  for (const name of INPUT_NAMES.filter((input) => input !== "paths")) expect(help).toContain(`--${name}`);
  expect((await cli(PROJECT, ["--version"])).stdout.trim()).toBe(
    JSON.parse(fs.readFileSync(path.join(PROJECT, "package.json"), "utf8")).version,
  );
});

test.each([
  [["--shell", "bash"], 'Did you mean "--shells"'],
  [["--frobnicate"], 'Unknown flag "--frobnicate". See --help.'],
  [["--colour"], 'Did you mean "--color"?'],
  [["--color=often"], 'Flag --color: "often" is not auto, always or never.\n'],
  [["--disable", "escape,nul-bite"], 'mangled-text or failed-test. Did you mean "nul-byte"?'],
  [["--disable", "escape", "--merge", "a.json"], "--disable needs a check of its own"],
  [["--explain", "lost"], "mangled-text or failed-test.\n"],
  [["--explain", "lastline"], 'Did you mean "last-line"?'],
  [["--explain"], "The rules are nul-byte, "],
  [["--timeout"], "needs a value"],
  [["--format", "xml"], '"xml"'],
  [["--install", "false", "--jobs", "0"], '"0"'],
])("%o is exit 2", async (args, cause) => {
  expect(await cli(folder(), args)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(cause) });
});

describe("installed outside the checkout", () => {
  const worksFrom = async (source) => {
    const home = folder();
    expect((await run(["npm", "install", "--prefix", home, source])).status).toBe(0);
    const { stdout } = await run([path.join(home, "node_modules/.bin/nul-portability"), ...QUICK], {
      cwd: repository({ "a.sh": FAULTY }),
    });
    expect(stdout).toContain("a.sh:2:6");
  };

  test("from npm pack", async () => {
    const destination = folder();
    await run(["npm", "pack", "--pack-destination", destination]);
    await worksFrom(path.join(destination, fs.readdirSync(destination)[0]));
  });

  test("from a git URL", async () => {
    const clone = folder();
    for (const name of ["dist", "package.json", "package-lock.json"])
      fs.cpSync(path.join(PROJECT, name), path.join(clone, name), { recursive: true });
    await worksFrom(`git+file://${repository({}, clone)}`);
  });
});
