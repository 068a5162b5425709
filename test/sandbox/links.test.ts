import fs from "node:fs";
import path from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { openConfined } from "../../src/sandbox/confined.js";
import { folder, repository } from "../support/repository.js";
import { BOTH_KINDS, mountOver, openOn } from "../support/sandbox.js";

const input = Buffer.from("fixture");
const supplied = { input, files: [{ name: "fixture", bytes: input }] };

/** A locked folder of our own outside the sandbox, and all that shows whether it was touched or read. */
function canaries() {
  const outside = folder({ fixture: "canary", file: "canary", "inner/file": "canary" });
  fs.chmodSync(outside, 0o500);
  const state = () =>
    ["", ...fs.readdirSync(outside, { recursive: true })].map((name) => {
      const { mode, size, ctimeNs } = fs.lstatSync(path.join(outside, name), { bigint: true });
      return `${name} ${mode} ${size} ${ctimeNs}`;
    });
  onTestFinished(() => fs.chmodSync(outside, 0o700));
  return { outside, state, before: state() };
}

describe.each(BOTH_KINDS)("%s follows no link", (_, open) => {
  test.each([
    [
      "in place of a supplied file, behind a date that was put back",
      'for f in ../input ../given; do d=$(stat -c %Y $f); ln -sf "$OUT/fixture" $f/fixture; touch -d @$d $f; done',
    ],
    ["in place of a supplied folder", 'for f in ../input ../given; do rm -rf $f; ln -sT "$OUT" $f; done'],
    ["in place of a throwaway folder", 'for f in ../trace ../home ../shm; do rm -rf $f; ln -sT "$OUT" $f; done'],
    ["in a throwaway folder", 'for f in ../trace ../home .; do ln -s "$OUT/file" $f/a; ln -s "$OUT" $f/b; done'],
    ["in place of a folder of the repository", 'mv sub old; ln -sT "$OUT" sub'],
    ["in place of the repository", 'cd ..; mv repo old; ln -sT "$OUT" repo'],
    ["in a locked folder", 'mkdir locked; ln -s "$OUT" locked/link; chmod 0 locked'],
  ])("that a script leaves %s", async (_, code) => {
    const { outside, state, before } = canaries();
    const { run, close } = await openOn(open, repository({ "sub/file": "x" }));
    const seen = [];
    try {
      for (const more of [{}, supplied, mountOver("sub/file", "y")]) {
        seen.push(await run(code, { ...more, env: { OUT: outside } }));
        expect((await run("cat ../input/fixture ../given/fixture sub/file", supplied)).text).toBe("fixturefixturex");
      }
      await run(code, { env: { OUT: outside } });
    } finally {
      await close();
    }
    const reported = seen.flatMap(({ written, trace }) => [...written.map(({ bytes }) => bytes), ...trace.values()]);
    expect(reported.join()).not.toContain("canary");
    expect(state()).toEqual(before);
  });

  test.each([
    ["to a mount's target", mountOver("link/file", "y")],
    ["to a mount's new target", mountOver("link/new", "y")],
  ])("of the repository %s", async (_, more) => {
    const { outside, state, before } = canaries();
    // Git still lists link/file.
    const root = repository({ "link/file": "x" });
    fs.rmSync(path.join(root, "link"), { recursive: true });
    fs.symlinkSync(outside, path.join(root, "link"));
    const { run, close } = await openOn(open, root);
    await run("true", more).catch(() => {});
    await close();
    expect(state()).toEqual(before);
  });

  test.each(["link", "link/inner", "../home"])("to the working folder %s", async (name) => {
    const root = repository({ "sub/inner/file": "x" });
    fs.symlinkSync("sub", path.join(root, "link"));
    const { run, close } = await openOn(open, root);
    await expect(run("true", { folder: name }).finally(close)).rejects.toThrow(/cannot enter the folder|not a plain/);
  });
});

test("the supervisor's own root has nothing of the machine that can be written", async () => {
  const { close } = await openOn(openConfined, repository({}));
  const descendants = (pid) =>
    (fs.readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").match(/\d+/g) ?? []).flatMap((child) => [
      child,
      ...descendants(child),
    ]);
  const mounts = fs.readFileSync(`/proc/${descendants(process.pid).at(-1)}/mountinfo`, "utf8");
  await close();
  const writable = mounts
    .split("\n")
    .map((line) => line.split(" "))
    .filter((fields) => fields[5]?.startsWith("rw"));
  expect(writable.map((fields) => fields[4]).sort()).toEqual([
    "/",
    "/layers",
    "/root/nul-sandbox",
    "/root/nul-sandbox/repo",
    "/root/tmp",
  ]);
});
