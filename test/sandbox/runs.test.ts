import fs from "node:fs";
import path from "node:path";
import { describe, expect, test, vi } from "vitest";
import { places } from "../support/check.js";
import { action } from "../support/process.js";
import { commit, git, isRunning, programs, repository, sh } from "../support/repository.js";
import { BOTH_KINDS, mountOver, uniqueHang, useSandbox } from "../support/sandbox.js";

describe.each(BOTH_KINDS)("%s", (_, open) => {
  const root = repository({ "kept.txt": "kept", "sub/file": "x", "it's odd/file": "" });
  fs.cpSync(programs({ own: sh("echo own"), ls: sh("echo own") }), path.join(root, "bin"), { recursive: true });
  commit(root);
  vi.stubEnv("DEPLOY_TOKEN", "example");
  const run = useSandbox(open, root);

  test("has real pipes, which carry every byte", async () => {
    const stdin = Buffer.from([...Array(256).keys()]);
    const { stdout, tookInput } = await run("[ -p /dev/stdin ] && [ -p /dev/stdout ] && cat /dev/stdin >/dev/stdout", {
      stdin,
    });
    expect([stdout, tookInput]).toEqual([stdin, true]);
  });

  test("knows whether the input was read, and leaves none of it for the next run", async () => {
    expect((await run("exec <&-", { stdin: Buffer.alloc(1 << 20) })).tookInput).toBe(false);
    expect((await run("wc -c")).text.trim()).toBe("0");
    expect((await run("test -f ../input/fixture", { input: Buffer.from("a") })).tookInput).toBe(false);
    expect((await run("cat ../input/fixture", { input: Buffer.from("a") })).tookInput).toBe(true);
  });

  test("has a clean environment", async () => {
    expect((await run("env")).text).not.toContain("DEPLOY_TOKEN");
  });

  test.each([
    "rm kept.txt",
    "echo more >>sub/file",
    "rm -r sub; mkdir sub",
    "chmod 700 .",
    'touch "$HOME/a" "$TMPDIR/b" ../c',
    'chmod 0 "$HOME"',
    'mkdir "$TMPDIR/d"; touch "$TMPDIR/d/e"; chmod 0 "$TMPDIR/d"',
    'rm -rf "$HOME" ../trace; ln -s / "$HOME"',
    'mkfifo "$TMPDIR/pipe" ../trace/pipe',
    'for f in "$HOME" ../trace ..; do d=$(stat -c %Y "$f"); touch "$f/left"; touch -d "@$d" "$f"; done',
    "mkdir -p locked/inner; touch locked/inner/x; chmod 0 locked/inner locked . ..",
    'cd "$HOME"; for n in 1 2 3; do mkdir -p $(printf "d/%.0s" $(seq 900)); cd $(printf "d/%.0s" $(seq 900)); done',
  ])("shows nothing of an earlier run that did: %s", async (mess) => {
    const look = 'cat kept.txt sub/file; stat -c %A . "$HOME"; ls -A . .. ../trace sub "$HOME" "$TMPDIR"';
    const before = await run(look);
    await run(mess);
    expect(await run(look)).toMatchObject({ text: before.text, succeeded: true });
    expect(git(root, "status", "--porcelain")).toBe("");
  });

  test("lets a script edit its input in place, and gives the next run a new one", async () => {
    const input = Buffer.from("a\n");
    const { written } = await run("sed -i s/a/b/ ../input/fixture; echo c >../input/out", { input });
    expect(written.map(({ path, bytes }) => `${path} ${bytes}`)).toEqual(["input/fixture b\n", "input/out c\n"]);
    expect(await run("ls ../input; cat ../input/*", { input })).toMatchObject({ text: "fixture\na\n", written: [] });
  });

  test("shows a mount for one run", async () => {
    expect((await run("chmod +x sub/file && cat sub/file", mountOver("sub/file", "mounted"))).text).toBe("mounted");
    expect((await run("cat sub/file")).text).toBe("x");
  });

  test("starts in the folder that is asked for, and then in the root again", async () => {
    expect((await run("pwd; cat file", { folder: "sub" })).text).toBe("/nul-sandbox/repo/sub\nx");
    expect((await run("pwd", { folder: "it's odd" })).text).toBe("/nul-sandbox/repo/it's odd\n");
    expect((await run("pwd", { folder: "." })).text).toBe("/nul-sandbox/repo\n");
  });

  test("has the repository's bin on the PATH, after the system's folders", async () => {
    expect((await run("own; ls -d /")).text).toBe("own\n/\n");
  });

  test("reports the files that a run wrote", async () => {
    const { written } = await run("printf 'a\\0' >new");
    expect(written).toEqual([{ kind: "file", path: "repo/new", bytes: Buffer.from("a\0") }]);
  });

  test("ends background jobs, and survives a script that kills its group", async () => {
    await run(`${uniqueHang(31)} & trap '' TERM; kill 0; kill -KILL 0`);
    expect(isRunning(uniqueHang(31))).toBe(false);
    expect((await run("echo alive")).text).toBe("alive\n");
  });

  test("waits briefly for what a background job writes", async () => {
    expect((await run("exec > >(cat); echo late")).text).toBe("late\n");
  });

  test("has no terminal to prompt on", async () => {
    expect((await run("read -r answer </dev/tty")).succeeded).toBe(false);
  });
});

test("sandbox: none finds the same, through taps, feeds and fixes", async () => {
  const files = {
    "a.sh": sh('. "${0%/*}/lib"', "pwd"),
    lib: "v=$(cat)\n",
    "b.sh": sh("# nul-portability feed=command:example", "v=$(example)"),
    "c.sh": sh("v=$(cat /proc/device-tree/model)", 'echo "$0 $HOME"'),
    "d.sh": sh("IFS= read -r v", 'printf %s "$v" >out'),
    "e.sh": sh("# nul-portability feed=file:/example", "v=$(cat /example)"),
  };
  const [confined, unconfined] = await Promise.all(
    ["required", "none"].map((mode) => action(repository(files), { fixtures: "plain nul-middle", sandbox: mode })),
  );
  expect(places(unconfined.report)).toEqual(["b.sh:3", "c.sh:2", "d.sh:2", "lib:1"]);
  expect(unconfined.report.findings).toEqual(confined.report.findings.filter((finding) => finding.path !== "e.sh"));
  expect(unconfined.report.scripts.find((script) => script.path === "e.sh")).toMatchObject({
    status: "skipped",
    reason: expect.stringContaining("needs the sandbox"),
  });
});
