import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { cli } from "../support/process.js";
import { CLEAN, CONFIG, FAULTY, folder, repository, sh } from "../support/repository.js";

const FLAGS = ["--format", "gcc", "--shells", "bash,dash", "--fixtures", "nul-middle"];

async function placesFor(cwd, input, ...args) {
  const { status, stdout, stderr } = await cli(cwd, [...FLAGS, ...args, "-"], { input });
  expect(stderr).toEqual(args.includes("none") ? expect.stringContaining("ran with your rights") : "");
  return { status, places: stdout.match(/^\S+ \w+/gm) ?? [] };
}

test.each([
  ["a repository", repository],
  ["a plain folder", folder],
])("a script with no name is called - in %s", async (_, make) => {
  expect(await placesFor(make({ "other.sh": FAULTY }), FAULTY)).toEqual({ status: 1, places: ["-:2:6: error"] });
});

test.each(["required", "none"])("stdin is run in place of the saved file, with sandbox: %s", async (sandbox) => {
  const root = repository({ "bin/good.sh": CLEAN, "bin/bad.sh": FAULTY });
  const check = (name, input) => placesFor(root, input, "--sandbox", sandbox, "--stdin-filename", name);
  expect(await check("bin/good.sh", FAULTY)).toEqual({ status: 1, places: ["bin/good.sh:2:6: error"] });
  expect(await check("bin/bad.sh", CLEAN)).toEqual({ status: 0, places: [] });
  expect(await check("new/a.sh", FAULTY)).toEqual({ status: 1, places: ["new/a.sh:2:6: error"] });
  expect(fs.readFileSync(path.join(root, "bin/good.sh"), "utf8")).toBe(CLEAN);
  expect(fs.existsSync(path.join(root, "new"))).toBe(false);
});

test("its name gives it its repository, its libraries, its kind and its config", async () => {
  const root = repository({
    "lib.sh": "slurp() { v=$(cat); }\n",
    "old/a.sh": CLEAN,
    [CONFIG]: "exclude: [old/**]\n",
  });
  const check = async (name, input) =>
    (await placesFor(path.dirname(root), input, "--stdin-filename", path.join(root, name))).places;
  const own = path.basename(root);
  expect(await check("a.sh", sh(". ./lib.sh", "slurp", 'printf %s "$v"'))).toEqual([`${own}/lib.sh:1:13: error`]);
  expect(await check("Makefile", "a:\n\techo -e 'a\\nb' >$@\n")).toEqual([`${own}/Makefile:2:2: error`]);
  const excluded = await cli(root, [...FLAGS, "--stdin-filename", "old/a.sh", "-"], { input: FAULTY });
  expect(excluded).toMatchObject({ status: 0, stdout: "", stderr: expect.stringContaining("nothing was checked") });
});

test.each([
  [["-", "a.sh"], "goes with no other path"],
  [["-", "--fix"], "--fix does not go with a script on stdin"],
  [["--stdin-filename", "a.sh"], "needs the path -"],
  [["-", "--stdin-filename", "."], '"." is not a file'],
  [["-", "--stdin-filename", ".git/hooks/x"], "no place in a repository"],
  [["-", "--stdin-filename", "/no/such/folder/a.sh"], "no place in a repository"],
])("%j is refused", async (args, cause) => {
  const { status, stderr } = await cli(repository({ "a.sh": CLEAN }), args, { input: FAULTY });
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
});
