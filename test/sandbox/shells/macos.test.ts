import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { parseOptions } from "../../../src/config/inputs.js";
import { findShells } from "../../../src/sandbox/shells/obtain.js";
import { findTool } from "../../../src/util/tools.js";
import { checkFiles, places } from "../../support/check.js";
import { cli, run } from "../../support/process.js";
import { bash, folder, QUICK, sh } from "../../support/repository.js";

test("the default locale on macOS is one that it has", () => {
  const platform = vi.spyOn(process, "platform", "get").mockReturnValue("darwin");
  onTestFinished(() => platform.mockRestore());
  expect(parseOptions({}, "/").locales).toEqual(["en_US.UTF-8"]);
  expect(parseOptions({ locales: "C" }, "/").locales).toEqual(["C"]);
});

test("the tap survives a bash that ends at a failing `command`, as 3.2 does under set -e", async () => {
  const script = bash("set -e", 'command() { builtin command "$@" || exit; }', ":", "v=$(cat)");
  expect(places(await checkFiles({ "a.sh": script }, QUICK))).toEqual(["a.sh:5"]);
});

test("on a Mac, macos-sh is its own /bin/sh", () => {
  const platform = vi.spyOn(process, "platform", "get").mockReturnValue("darwin");
  onTestFinished(() => platform.mockRestore());
  const { found } = findShells([{ name: "macos-sh", isRequired: true }], ["/usr/bin"], undefined);
  expect(found.map(({ binary }) => binary)).toEqual(["/bin/sh"]);
});

test("the table of shells leaves open what the emulation gets wrong", async () => {
  const { stdout } = await cli(folder(), ["shells", "--shells", "bash,macos-sh"]);
  expect(stdout).toMatch(/^read -r of a<NUL>b<LF> +ab +\?$/m);
  expect(stdout).toMatch(/^\$\(…\) of a<NUL>b<LF> +ab \* +ab$/m);
  expect(stdout).toMatch(/^echo -n a +a +-n a<LF>$/m);
});

test("no finding gives the emulation's bytes for read or for \\e, even where it is named", async () => {
  const files = {
    "read.sh": sh('IFS= read -r v; printf %s "$v"'),
    "escape.sh": sh("echo 'a\\eb' >out"),
    "flag.sh": sh("echo -n a >out"),
  };
  const { findings } = await checkFiles(files, { shells: "bash zsh yash macos-sh" });
  const isOfMac = ({ evidence }) => evidence.groups.some(({ shells }) => shells.includes("macos-sh"));
  expect(findings.filter(isOfMac).map(({ path }) => path)).toEqual(["flag.sh"]);
  expect(findings.map(({ path }) => path)).toContain("read.sh");
});

test.each(["all", "none"])("mapfile is found on a macOS runner, with execute: %s", async (execute) => {
  const step = "      - run: mapfile -d '' names < <(git ls-files -z)\n";
  const job = (name, label, before = "") => `  ${name}:\n    runs-on: ${label}\n    steps:\n${before}${step}`;
  const jobs = [
    job("a", "xcode-27"),
    job("b", "ubuntu-latest"),
    job("c", "macos-26", "      - run: brew install bash\n"),
  ];
  const report = await checkFiles({ ".github/workflows/a.yml": `jobs:\n${jobs.join("")}` }, { shells: "", execute });
  expect(places(report, "unsupported-read")).toEqual([".github/workflows/a.yml:5"]);
  expect(report.findings[0].severity).toBe("warning");
});

test("the command that reproduces a finding starts a shell that was given by its path", async () => {
  const own = path.join(folder(), "dash");
  fs.symlinkSync(findTool("zsh"), own);
  const [{ reproduce }] = (await checkFiles({ "a.sh": sh("v=$(cat)") }, { ...QUICK, shells: `bash mine=${own}` }))
    .findings;
  expect((await run(["sh", "-c", reproduce])).stdout).toContain(`${own}:\n 61 62 00 63 64`);
});
