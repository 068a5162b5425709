import fs from "node:fs";
import path from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { checkFolder } from "../support/check.js";
import { CONFIG, folder, QUICK, repository, sh, write } from "../support/repository.js";

afterEach(() => vi.unstubAllEnvs());

/** A script whose findings quote each file that it can read. */
const quoting = (names) => sh(...names.flatMap((name) => [`v=$(cat ${name}; printf '\\0')`, `printf %s "$v"`]));
const markOf = (names, name) => `canary${names.indexOf(name)}x`;
const filled = (names) => Object.fromEntries(names.map((name) => [name, `${markOf(names, name)}\n`]));

async function quotedOf(root, names, inputs = {}) {
  const report = await checkFolder(root, { ...QUICK, ...inputs });
  return names.filter((name) => JSON.stringify(report).includes(markOf(names, name)));
}

describe.each(["required", "none"])("with sandbox: %s", (sandbox) => {
  test("a folder that is no repository shows only the named script's own folder, and no keys", async () => {
    const names = ["tools/notes", "tools/below/notes", "tools/.env", "other/notes", "notes"];
    const root = folder({ ...filled(names), "tools/s.sh": quoting(names) });
    expect(await quotedOf(root, names, { sandbox, paths: "tools/s.sh" })).toEqual(names.slice(0, 2));
  });

  test("ignored settings and keys are hidden, and tracked ones are not", async () => {
    const names = ["test/kept.pem", ".env", "app/.env.local", "db.yml", "tls/site.key", ".aws/credentials"];
    const root = repository({ "test/kept.pem": "canary0x\n", "s.sh": quoting(names) });
    write(root, { ...filled(names), ".gitignore": ".env*\n*.yml\ntls/\n.aws\n" });
    expect(await quotedOf(root, names, { sandbox })).toEqual(["test/kept.pem"]);
  });
});

test("ignored build output stays visible, but for a key in it", async () => {
  const names = ["build/app.bin", "dist/manifest.json", "main.o", "dist/.env"];
  const root = repository({ ...filled(names), ".gitignore": "build\ndist\n*.o\n", "s.sh": quoting(names) });
  expect(await quotedOf(root, names)).toEqual(names.slice(0, 3));
});

test("an ignored file that a script sources is not read, also through a link", async () => {
  const files = { ".gitignore": ".env\n", ".env": "canary=$(cat)\necho $canary\n", "s.sh": sh(". ./.env", ". ./link") };
  const root = repository(files);
  fs.symlinkSync(".env", path.join(root, "link"));
  expect(JSON.stringify(await checkFolder(root, QUICK))).not.toContain("canary");
});

test.each([
  ["a fixture", { fixtures: "nul-middle, .env" }, {}],
  ["an argument", {}, { [CONFIG]: "scripts: [{path: s.sh, args: [.env]}]\n" }],
])("an ignored file is visible once it is named as %s", async (_, inputs, config) => {
  const names = [".env", ".npmrc"];
  const root = repository({ ...filled(names), ...config, ".gitignore": ".env\n.npmrc\n", "s.sh": quoting(names) });
  expect(await quotedOf(root, names, inputs)).toEqual([".env"]);
});

test("a workspace without .git is a repository all the same", async () => {
  const names = ["data/notes"];
  const root = folder({ ...filled(names), ".github/CODEOWNERS": "", "tools/s.sh": quoting(names) });
  expect(await quotedOf(root, names, { paths: "tools/s.sh" })).toEqual(names);
});

describe("the home folder", () => {
  const names = ["bin/notes", "letter", "Documents/letter", ".program/notes"];
  const homeWith = (scripts, make = folder) => {
    const home = write(make(Object.fromEntries(scripts.map((name) => [name, quoting(names)]))), filled(names));
    vi.stubEnv("HOME", home);
    return home;
  };

  test.each([
    ["a named script in a folder", ["bin/s.sh"], "bin/s.sh", ["bin/notes"]],
    ["a named script at its top", ["s.sh"], "s.sh", []],
    ["all the scripts in it", ["bin/s.sh", "s.sh", ".program/s.sh"], "", ["bin/notes"]],
  ])("is not shown as a whole to %s", async (_, scripts, paths, shown) => {
    expect(await quotedOf(homeWith(scripts), names, { paths })).toEqual(shown);
  });

  test("is not shown as a whole if it is a checkout", async () => {
    expect(await quotedOf(homeWith(["bin/s.sh"], repository), names)).toEqual(["bin/notes"]);
  });

  test("is not shown from a folder above it", async () => {
    const above = names.map((name) => `me/${name}`);
    const root = folder({ ...filled(above), "s.sh": quoting(above) });
    vi.stubEnv("HOME", path.join(root, "me"));
    expect(await quotedOf(root, above)).toEqual([]);
  });

  test("gives a directive no private file for a fixture", async () => {
    const home = write(homeWith([]), { "bin/s.sh": sh("# nul-portability fixtures=letter", "v=$(cat)") });
    await expect(checkFolder(home, { ...QUICK, paths: "bin/s.sh" })).rejects.toThrow('The fixture "letter" is private');
  });
});
