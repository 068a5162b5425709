import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { openConfined } from "../../src/sandbox/confined.js";
import { checkFiles } from "../support/check.js";
import { bash, folder, git, QUICK, repository, write } from "../support/repository.js";
import { mountOver, openOn, useSandbox } from "../support/sandbox.js";

function origin() {
  const root = repository({ "sub/a.sh": "true\n", version: "1\n" });
  git(root, "config", "http.extraheader", "AUTHORIZATION: example-token");
  return root;
}

function derived(from, ...command) {
  const root = path.join(folder(), "checkout");
  git(from, ...command, root);
  return root;
}

const sharing = (from) => derived(from, "clone", "--shared", ".");

describe.each([
  ["a checkout", origin],
  ["a clone with a chain of alternates", () => sharing(sharing(origin()))],
  ["a linked worktree", () => derived(origin(), "worktree", "add")],
])("for git in the sandbox, %s", (_, make) => {
  const root = make();
  const run = useSandbox(openConfined, root);
  const said = async (code, more = {}) => {
    const { text, stderr } = await run(code, more);
    return `${text}${stderr}`;
  };

  test("is clean, and asking writes nothing", async () => {
    expect(await said("git status --short; git rev-parse HEAD; git show HEAD:version")).toBe(
      `${git(root, "rev-parse", "HEAD")}\n1\n`,
    );
    expect((await run("git status")).written).toEqual([]);
  });

  test("stays clean under a traced copy, and still shows a real change", async () => {
    const traced = mountOver("sub/a.sh", "a longer text\n");
    expect(
      await run("git status --short | git hash-object --stdin >/dev/null; git status --short", traced),
    ).toMatchObject({ text: "", written: [] });
    expect(await said("echo 22 >version; git status --short", traced)).toBe(" M version\n");
  });

  test("takes a commit, which is the same in every run", async () => {
    const code = "echo 22 >version; git commit -qam next && git rev-parse HEAD";
    const [first, second] = [await run(code), await run(code, mountOver("sub/a.sh", "traced\n"))];
    expect(`${first.text}${first.stderr}`).toMatch(/^[0-9a-f]{40}\n$/);
    expect([second.text, second.written]).toEqual([first.text, first.written]);
    expect(git(root, "rev-list", "--count", "HEAD")).toBe("1");
  });

  test("has no credentials, and no borrowed object can be changed", async () => {
    const code = "grep -rl example-token .git /nul-sandbox-tools/git; find /nul-sandbox-tools/git -writable";
    expect(await said(code)).toBe("");
  });
});

test("git need not read the files of a fresh checkout again, and still sees a change that keeps the size", async () => {
  const root = origin();
  const checkedOut = new Date(Date.now() - 60_000);
  fs.utimesSync(path.join(root, "version"), checkedOut, checkedOut);
  git(root, "update-index", "--refresh");
  fs.utimesSync(path.join(root, ".git/index"), checkedOut, checkedOut);
  const { run, close } = await openOn(openConfined, root);
  const code = "find .git/index -newer version; git status --short; echo 2 >version; git status --short";
  expect((await run(code).finally(close)).text).toBe(".git/index\n M version\n");
});

test("an alternate that is no object store is not shown", async () => {
  const [root, outside] = [origin(), folder({ "objects/private": "canary" })];
  write(root, { ".git/objects/info/alternates": `${outside}\n${outside}/objects\n` });
  const { run, close } = await openOn(openConfined, root);
  expect((await run("ls /nul-sandbox-tools/git").finally(close)).text).toBe("config\n");
  expect(fs.readdirSync(outside)).toEqual(["objects"]);
});

test("a script that insists on a clean checkout is judged past that point", async () => {
  const script = bash("changes=$(git status --short)", '[ -z "$changes" ] || exit 1', "id=$(git rev-parse HEAD)");
  expect((await checkFiles({ "tag.sh": script }, QUICK)).scripts).toMatchObject([
    { status: "portable", sitesExercised: 2 },
  ]);
});
