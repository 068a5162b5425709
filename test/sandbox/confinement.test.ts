import fs from "node:fs";
import net from "node:net";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { openConfined } from "../../src/sandbox/confined.js";
import { folder, git, isRunning, repository } from "../support/repository.js";
import { mountOver, uniqueHang } from "../support/sandbox.js";

describe("the sandbox keeps a script from", () => {
  let [root, sandbox, outside] = [];
  const succeeds = async (code) =>
    (await sandbox.run({ argv: ["/bin/bash", "-c", code], env: {}, seconds: 20 })).succeeded;
  beforeAll(async () => {
    outside = folder({ secret: "example" });
    root = repository({ a: "" });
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

  test("changing a given file, even through a mount of it", async () => {
    const code = "for f in ../given/copy ../given/new a; do echo x >$f && echo $f; done; cat ../given/copy";
    const { stdout } = await sandbox.run({
      argv: ["/bin/bash", "-c", code],
      env: {},
      seconds: 20,
      ...mountOver("a", "1"),
    });
    expect(stdout.toString()).toBe("a\n1");
  });

  test("leaving an access control list to the next run", async () => {
    expect(await succeeds("setfacl -d -m u::r /tmp")).toBe(true);
    expect(await succeeds("getfacl /tmp | grep default")).toBe(false);
  });

  test("leaving a daemon", async () => {
    expect(await succeeds(`setsid ${uniqueHang(32)} </dev/null >/dev/null 2>&1 &`)).toBe(true);
    expect(isRunning(uniqueHang(32))).toBe(false);
  });

  test("nothing that it needs: git still works", async () => {
    expect(await succeeds("git rev-parse HEAD && git status")).toBe(true);
  });
});
