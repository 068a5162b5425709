import fs from "node:fs";
import net from "node:net";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { openConfined } from "../src/sandbox/confined.js";
import { openUnconfined } from "../src/sandbox/unconfined.js";
import { places } from "./support/check.js";
import { action, asRootWithOwnMounts } from "./support/process.js";
import {
  bash,
  FAULTY,
  folder,
  git,
  isRunning,
  PROJECT,
  programs,
  QUICK,
  repository,
  sh,
} from "./support/repository.js";

const uniqueSleep = (seconds) => `sleep ${seconds}.${process.pid}`;

describe.each([
  ["the sandbox", openConfined],
  ["sandbox: none", openUnconfined],
])("%s", (_, open) => {
  let [root, sandbox] = [];
  const run = async (code, more = {}) => {
    const observation = await sandbox.run({ argv: ["/bin/bash", "-c", code], env: {}, seconds: 20, ...more });
    return { ...observation, text: observation.stdout.toString() };
  };
  beforeAll(async () => {
    root = repository({ "kept.txt": "kept", "sub/file": "x" });
    vi.stubEnv("DEPLOY_TOKEN", "example");
    sandbox = await open({ root, files: ["kept.txt", "sub/file"], jobs: 1, tools: new Map() });
  });
  afterAll(() => sandbox.close());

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
    'mkfifo "$TMPDIR/pipe"',
  ])("shows nothing of an earlier run that did: %s", async (mess) => {
    const look = 'cat kept.txt sub/file; stat -c %A . "$HOME"; ls -A . .. sub "$HOME" "$TMPDIR"';
    const before = await run(look);
    await run(mess);
    expect(await run(look)).toMatchObject({ text: before.text, succeeded: true });
    expect(git(root, "status", "--porcelain")).toBe("");
  });

  test("reports the files that a run wrote", async () => {
    const { written } = await run("printf 'a\\0' >new");
    expect(written).toEqual([{ kind: "file", path: "repo/new", bytes: Buffer.from("a\0") }]);
  });

  test("ends background jobs, and survives a script that kills its group", async () => {
    await run(`${uniqueSleep(31)} & trap '' TERM; kill 0; kill -KILL 0`);
    expect(isRunning(uniqueSleep(31))).toBe(false);
    expect((await run("echo alive")).text).toBe("alive\n");
  });

  test("waits briefly for what a background job writes", async () => {
    expect((await run("exec > >(cat); echo late")).text).toBe("late\n");
  });

  test("has no terminal to prompt on", async () => {
    expect((await run("read -r answer </dev/tty")).succeeded).toBe(false);
  });
});

describe("the sandbox keeps a script from", () => {
  let [root, sandbox, outside] = [];
  const succeeds = async (code) =>
    (await sandbox.run({ argv: ["/bin/bash", "-c", code], env: {}, seconds: 20 })).succeeded;
  beforeAll(async () => {
    outside = folder({ secret: "example" });
    root = repository({});
    git(root, "config", "http.extraheader", "AUTHORIZATION: example-token");
    fs.symlinkSync(outside, path.join(root, "link"));
    sandbox = await openConfined({ root, files: [], jobs: 1, tools: new Map() });
  });
  afterAll(() => sandbox.close());

  test("listeners on this machine, by port or by a socket in the repository", async () => {
    let connections = 0;
    const listen = (...address) =>
      new Promise((resolve) => {
        const server = net.createServer((socket) => socket.destroy(void connections++));
        server.listen(...address, () => resolve(server));
      });
    const servers = [await listen(0, "127.0.0.1"), await listen(path.join(root, "socket"))];
    expect(await succeeds(`echo >/dev/tcp/127.0.0.1/${servers[0].address().port}`)).toBe(false);
    expect(await succeeds(`perl -MIO::Socket::UNIX -e 'IO::Socket::UNIX->new("socket") or exit 1'`)).toBe(false);
    for (const server of servers) server.close();
    expect(connections).toBe(0);
  });

  test.each([
    ["files outside", () => `cat ${outside}/secret || cat link/secret || cat ${root}/.git/HEAD`],
    ["the checkout's credentials", () => "grep -r example-token .git"],
    ["the password hashes", () => "cat /etc/shadow"],
    [
      "writing to the system",
      () => "[ -w /etc ] || [ -w /usr/bin ] || [ -w / ] || [ -w /dev ] || [ -w /proc/sys/kernel/hostname ]",
    ],
    ["the supervisor and the launcher", () => "ls /proc/1/root/ || ls /proc/1/cwd/ || readlink /proc/2/fd/1"],
    ["capabilities", () => "grep -E '^Cap(Eff|Prm|Bnd):.*[1-9a-f]' /proc/self/status"],
    ["IPC objects, which would outlive it", () => "perl -e 'defined shmget 0, 1, 0600 or exit 1'"],
    ["inherited descriptors", () => "[ $(ls /proc/self/fd | wc -l) != 4 ]"],
  ])("%s", async (_, code) => {
    expect(await succeeds(code())).toBe(false);
  });

  test("leaving a daemon", async () => {
    expect(await succeeds(`setsid ${uniqueSleep(32)} </dev/null >/dev/null 2>&1 &`)).toBe(true);
    expect(isRunning(uniqueSleep(32))).toBe(false);
  });

  test("nothing that it needs: git still works", async () => {
    expect(await succeeds("git rev-parse HEAD && git status")).toBe(true);
  });
});

describe("for an ordinary user", () => {
  const NOBODY = 65534;
  // The second substitution gets its NUL only if the script runs as that user, and can write to its view.
  const script = sh(
    "cat >f",
    `[ "$(id -u)" = ${NOBODY} ] && echo >>a.sh && ! [ -w /etc ] || exit 0`,
    "v=$(cat f /dev/stdin)",
  );

  /** `setUp` runs as root, and its mounts are private. */
  function checkAsNobody(setUp, ...flags) {
    const work = folder({ "a.sh": script });
    return asRootWithOwnMounts(`
      mount -t tmpfs tmpfs /mnt
      cp -R ${PROJECT}/dist/cli /mnt/cli; cp ${process.execPath} /mnt/node; cp -R ${work} /mnt/work
      chmod -R a+rX /mnt; chown -R ${NOBODY} /mnt/work; mkdir /mnt/sudoers.d; cd /mnt/work
      ${setUp}
      mount --bind /mnt/sudoers.d /etc/sudoers.d
      exec setpriv --reuid ${NOBODY} --regid ${NOBODY} --clear-groups env -i PATH=/usr/bin:/bin \\
        /mnt/node /mnt/cli/index.js --shells bash,dash --fixtures nul-middle ${flags.join(" ")}`);
  }
  const refuseNonRoot = () => {
    const perl = `#!/bin/sh\n[ "$(id -u)" = 0 ] || { echo 'unshare: Operation not permitted' >&2; exit 1; }\nexec /mnt/perl "$@"\n`;
    return `cp /usr/bin/perl /mnt/perl; mount --bind ${programs({ perl })}/perl /usr/bin/perl`;
  };
  const ALLOW_SUDO = `echo '#${NOBODY} ALL=(root) NOPASSWD: ALL' >/mnt/sudoers.d/test; chmod 440 /mnt/sudoers.d/test`;
  // Hosted Ubuntu forbids user namespaces, and there the first case too goes through sudo.
  const APPARMOR = "/proc/sys/kernel/apparmor_restrict_unprivileged_userns";

  test("it works in a user namespace", async () => {
    const { stdout, stderr } = await checkAsNobody(`if grep -qs 1 ${APPARMOR}; then ${ALLOW_SUDO}; fi`);
    expect(stdout + stderr).toContain("a.sh:4:3: error");
  });

  test("where those are refused, it goes through sudo and drops back to the user", async () => {
    const { stdout, stderr } = await checkAsNobody(`${refuseNonRoot()}; ${ALLOW_SUDO}`);
    expect(stdout + stderr).toContain("a.sh:4:3: error");
  });

  test("without sudo either, it stops and names the remedies", async () => {
    const { status, stderr } = await checkAsNobody(refuseNonRoot());
    expect(status).toBe(2);
    expect(stderr).toMatch(/No sandbox can be had.*Operation not permitted.*sudo.*sandbox: none/);
  });

  test("sandbox: none needs no privilege", async () => {
    expect((await checkAsNobody("", "--sandbox none")).stdout).toContain("a.sh:4:3: error");
  });

  test("root can check a checkout that such a user owns", async () => {
    const root = repository({ "a.sh": script, ".gitignore": "b.sh\n", "b.sh": FAULTY });
    const { stdout } = await asRootWithOwnMounts(`
      mount -t tmpfs tmpfs /mnt; cp -R ${root} /mnt/work; chown -R ${NOBODY} /mnt/work; cd /mnt/work
      exec ${process.execPath} ${PROJECT}/dist/cli/index.js --shells bash,dash --fixtures nul-middle`);
    expect(stdout.match(/^\S+: error/gm)).toEqual(["a.sh:4:3: error"]);
  });
});

describe("faults", () => {
  const waitFor = async (condition) => {
    while (!condition()) await sleep(50);
  };

  test.each([
    ["SIGINT", "required", 130],
    ["SIGTERM", "required", 143],
    ["SIGINT", "none", 130],
  ])("%s, with sandbox: %s, ends every child and removes every file", async (signal, mode, status) => {
    const [marker, TMPDIR] = [uniqueSleep(300), folder()];
    const started = (child) => waitFor(() => isRunning(marker)).then(() => child.kill(signal));
    const result = await action(
      repository({ "a.sh": sh("trap '' INT TERM", marker) }),
      { timeout: "300", sandbox: mode },
      { started, env: { TMPDIR } },
    );
    expect([result.status, result.report, isRunning(marker), fs.readdirSync(TMPDIR)]).toEqual([
      status,
      null,
      false,
      [],
    ]);
  });

  test("even SIGKILL leaves no script running", async () => {
    const marker = uniqueSleep(301);
    const started = (child) => waitFor(() => isRunning(marker)).then(() => child.kill("SIGKILL"));
    await action(repository({ "a.sh": sh(marker) }), { timeout: "300" }, { started });
    await expect.poll(() => isRunning(marker), { timeout: 30_000 }).toBe(false);
  });

  test("a sandbox that dies is exit 2, and no finding", async () => {
    const marker = uniqueSleep(302);
    const started = async ({ pid }) => {
      await waitFor(() => isRunning(marker));
      for (const child of fs.readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").match(/\d+/g))
        process.kill(Number(child), "SIGTERM");
    };
    const result = await action(
      repository({ "a.sh": FAULTY, "b.sh": bash(marker) }),
      { ...QUICK, timeout: "300" },
      { started },
    );
    expect([result.status, result.report]).toEqual([2, null]);
    expect(result.commands).toEqual([expect.objectContaining({ data: expect.stringContaining("The sandbox failed") })]);
  });

  test("on a full disk the old report stays whole", async () => {
    const { stdout, stderr } = await asRootWithOwnMounts(`
      mount -t tmpfs -o size=8k tmpfs /mnt; echo old >/mnt/report.json; cd ${repository({ "a.sh": FAULTY, "b.sh": FAULTY, "c.sh": FAULTY, "d.sh": FAULTY })}
      ${process.execPath} ${PROJECT}/dist/cli/index.js --shells bash,dash --fixtures nul-middle --report-file /mnt/report.json || echo "status $?"
      ls -A /mnt; cat /mnt/report.json`);
    expect([stdout, stderr]).toEqual(["status 2\nreport.json\nold\n", expect.stringContaining("no space left")]);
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
  expect(unconfined.report.scripts.at(-1)).toMatchObject({
    status: "skipped",
    reason: expect.stringContaining("needs the sandbox"),
  });
});
