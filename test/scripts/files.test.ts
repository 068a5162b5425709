import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { interpreterOf } from "../../src/scripts/discovery/shebang.js";
import { checkFiles, checkFolder, places, scriptIn } from "../support/check.js";
import { bytes, CONFIG, commit, FAULTY, folder, git, QUICK, repository, sh, write } from "../support/repository.js";

test.each([
  ["a", "#!/bin/sh\n", "sh", []],
  ["a", "#! /bin/bash -eu\n", "bash", ["-eu"]],
  ["a", "#!/usr/bin/env bash\n", "bash", []],
  ["a", "#!/usr/bin/env -S bash -e -o pipefail\n", "bash", ["-e", "-o", "pipefail"]],
  ["a", "#!/usr/bin/env -Szsh -f\n", "zsh", ["-f"]],
  ["a", "#!/usr/bin/env -S -u X LANG=C dash\n", "dash", []],
  ["a", "#!/bin/busybox sh\n", "ash", []],
  ["a", "#!/bin/ksh93\n", "ksh", []],
  ["a", "#!/bin/sh -\n", "sh", ["-"]],
  ["a", "#!/bin/sh # comment\n", "sh", []],
  ["a.sh", "#!/bin/bash\n", "bash", []],
  ["a.sh", "# A library.\n# shellcheck disable=SC1 shell=bash\n", "bash", []],
  ["a.ZSH", ":\n", "zsh", []],
  ["a.sh", "#!/usr/bin/env python3\n", undefined, undefined],
  ["a", "#!/usr/bin/fish\n", undefined, undefined],
  ["a", "#![allow(unused)]\n", undefined, undefined],
  ["notes", "text\n# shellcheck shell=bash\n", undefined, undefined],
])("%s starting %j is for %s", (name, start, dialect, flags) => {
  expect(interpreterOf(name, Buffer.from(start))).toEqual(dialect && { dialect, flags });
});

test("a shebang's flags and shell are used", async () => {
  const report = await checkFiles({ a: "#!/bin/sh -e\nfalse\nv=$(cat)\n", b: "#!/bin/mksh\nv=$(cat)\n" }, QUICK);
  expect(report.scripts).toMatchObject([
    { status: "unexercised" },
    { status: "skipped", reason: expect.stringContaining("needs mksh") },
  ]);
});

test("another version of a shell runs that shell's scripts too", async () => {
  const binary = path.join(folder({ "my shells/README": "" }), "my shells/older");
  fs.copyFileSync("/bin/bash", binary);
  const report = await checkFiles({ "a.bash": "v=$(cat)\n" }, { ...QUICK, shells: `bash dash old=${binary}` });
  expect(report.findings[0].evidence.groups).toMatchObject([{ shells: ["bash", "old"] }]);
});

describe("scripts as people save them", () => {
  test("are judged like clean ones", async () => {
    const names = ["-dash.sh", "with space.sh", "new\nline.sh", 'it\'s "$(quoted)".sh', "[glob]*.sh", "é.sh"];
    const files = {
      ...Object.fromEntries(names.map((name) => [name, FAULTY])),
      "latin1.sh": bytes(FAULTY.replace("(cat)", "(cat) # Gr\xf6\xdfe")),
      "unterminated.sh": "#! /bin/sh\nname=$(cat)",
      "payload.sh": bytes(`${FAULTY}exit 0\n\0\xff$(((`),
      "base64-payload.sh": `${FAULTY}exit\nIt's not shell (\n`,
    };
    expect(places(await checkFiles(files, QUICK)).sort()).toEqual(
      Object.keys(files)
        .map((name) => `${name}:2`)
        .sort(),
    );
  });

  test("another language behind a shell header has no sites", async () => {
    const report = await checkFiles(
      { tool: sh('exec perl -x "$0" "$@"', "#!perl", "my $v = `cat`; print $(;") },
      QUICK,
    );
    expect(report.scripts[0]).toMatchObject({ status: "portable", sites: 0 });
  });

  test.each([
    [FAULTY.replaceAll("\n", "\r\n"), "CRLF"],
    [FAULTY.replaceAll("\n", "\r"), "carriage return"],
    [`\ufeff${FAULTY}`, "byte-order mark"],
    [Buffer.from(`\ufeff${FAULTY}`, "utf16le"), "UTF-16"],
    [Buffer.from(FAULTY, "utf16le").swap16(), "UTF-16"],
  ])("or are skipped with the cause (%#)", async (content, cause) => {
    expect((await checkFiles({ tool: content }, QUICK)).scripts).toMatchObject([
      { status: "skipped", reason: expect.stringContaining(cause) },
    ]);
  });

  test("a name that is not UTF-8 is named", async () => {
    const root = repository({});
    fs.writeFileSync(Buffer.concat([Buffer.from(root), bytes("/caf\xe9.sh")]), FAULTY);
    expect((await checkFolder(root, QUICK)).scripts).toMatchObject([{ path: "caf\\xe9.sh", status: "skipped" }]);
  });
});

describe("repositories", () => {
  test("tracked and unignored files count, and ignored, deleted or linked ones do not", async () => {
    const root = repository({ "tracked.sh": FAULTY, "deleted.sh": FAULTY, ".gitignore": "ignored.sh\n" });
    write(root, { "new.sh": FAULTY, "ignored.sh": FAULTY });
    fs.rmSync(path.join(root, "deleted.sh"));
    fs.symlinkSync("tracked.sh", path.join(root, "link.sh"));
    expect(places(await checkFolder(root, QUICK))).toEqual(["new.sh:2", "tracked.sh:2"]);
  });

  test("paths and exclude take files, folders and globs", async () => {
    const files = Object.fromEntries(
      ["a.sh", "b.sh", "x/c.sh", "x/old/d.sh", "y/.e.sh", "y/f.bash", "z/g.sh"].map((name) => [name, FAULTY]),
    );
    const report = await checkFiles(files, { ...QUICK, paths: "./a.sh, x/\ny/*.{sh,bash}", exclude: "**/old" });
    expect(report.scripts.map((script) => script.path)).toEqual(["a.sh", "x/c.sh", "y/.e.sh", "y/f.bash"]);
  });

  test("a folder that is no checkout", async () => {
    expect(places(await checkFolder(folder({ "bin/a.sh": FAULTY, "node_modules/b.sh": FAULTY }), QUICK))).toEqual([
      "bin/a.sh:2",
    ]);
  });

  test.each([[{}], [{ paths: "code" }], [{ paths: "code/bin/*.sh" }], [{ paths: "bin" }]])(
    "a checkout in a subfolder, with %o",
    async (inputs) => {
      const workspace = folder();
      repository(
        { "bin/a.sh": FAULTY, "bin/b.sh": FAULTY, [CONFIG]: "scripts: [{ path: bin/b.sh, disable: nul-byte }]" },
        path.join(workspace, "code"),
      );
      expect(places(await checkFolder(workspace, { ...QUICK, ...inputs }))).toEqual(["bin/a.sh:2"]);
    },
  );

  test("submodules, checked out or not", async () => {
    const root = repository({});
    for (const name of ["here", "absent"]) git(root, "submodule", "add", "-q", repository({ "a.sh": FAULTY }), name);
    commit(root);
    git(root, "submodule", "deinit", "-q", "-f", "absent");
    expect(places(await checkFolder(root, QUICK))).toEqual(["here/a.sh:2"]);
  });
});

describe("nothing is brought in from outside", () => {
  const withLinks = (files) => {
    const outside = folder({ secret: "v=$(cat) # example-secret\n", "a.sh": FAULTY });
    const root = repository({ "a.sh": FAULTY, ...files });
    fs.symlinkSync(outside, path.join(root, "out"));
    fs.symlinkSync(path.join(outside, "secret"), path.join(root, "link.sh"));
    return { root, outside };
  };

  test.each(["link.sh", "*.sh", "out/secret", "../secret", "ABSOLUTE", ".git/config"])(
    "as the fixture %s",
    async (name) => {
      const { root, outside } = withLinks({});
      write(root, {
        [CONFIG]: JSON.stringify({
          scripts: [{ path: "a.sh", fixtures: [name.replace("ABSOLUTE", `${outside}/secret`)] }],
        }),
      });
      await expect(checkFolder(root, QUICK)).rejects.toThrow(/inside the repository/);
    },
  );

  test("as the config", async () => {
    await expect(checkFolder(withLinks({}).root, { config: "link.sh" })).rejects.toThrow(/inside the repository/);
  });

  test("as a script or a sourced file", async () => {
    const report = await checkFolder(withLinks({ "b.sh": sh(". ./link.sh", ". out/secret") }).root, QUICK);
    expect(report.scripts.map((script) => script.path)).toEqual(["a.sh", "b.sh"]);
    expect(scriptIn(report, "b.sh").sites).toBe(0);
    expect(JSON.stringify(report)).not.toContain("example-secret");
  });
});
