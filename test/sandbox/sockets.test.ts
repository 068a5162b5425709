import net from "node:net";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { openConfined } from "../../src/sandbox/confined.js";
import { asRootWithOwnMounts, CLI } from "../support/process.js";
import { folder, repository } from "../support/repository.js";
import { openOn } from "../support/sandbox.js";
import { withTests } from "../tests/support.js";

const SHOWN = "/nul-sandbox-tools/folder";
const perl = (code) => `perl -MIO::Socket -e '${code} or exit 1'`;
const connectTo = (file) => perl(`IO::Socket::UNIX->new("${file}")`);

describe("in a sandbox for tests", () => {
  const [root, system, outside] = [repository({ a: "" }), folder({ plain: "" }), folder()];
  const abstract = `nul-portability-test-${process.pid}`;
  const servers = [];
  let [connections, sandbox] = [0];
  const listen = (...address) =>
    new Promise((resolve) => {
      servers.push(net.createServer((socket) => socket.destroy(void connections++)).listen(...address, resolve));
    });
  const succeeds = async (code, isTest = true) => (await sandbox.run(code, { isTest })).succeeded;
  beforeAll(async () => {
    await listen(0, "127.0.0.1");
    for (const place of [root, system, outside]) await listen(path.join(place, "socket"));
    await listen(`\0${abstract}`);
    // A folder of tools is shown as /usr is.
    const tools = new Map([["folder", system]]);
    sandbox = await openOn((plan) => openConfined({ ...plan, hasTests: true }), root, tools);
    await listen(path.join(system, "later"));
  });
  afterAll(() => {
    for (const server of servers) server.close();
    return sandbox.close();
  });

  const OWN = [
    ["a socket file", perl('$s = IO::Socket::UNIX->new(Local => "own", Listen => 1) and IO::Socket::UNIX->new("own")')],
    [
      "loopback",
      perl(
        '$s = IO::Socket::INET->new(LocalAddr => "127.0.0.1:8080", Listen => 1) and $c = IO::Socket::INET->new("127.0.0.1:8080") and close $s->accept',
      ),
    ],
  ];

  test.each(OWN)("a test can use %s of its own, in one run after another, and a script cannot", async (_, code) => {
    expect([await succeeds(code), await succeeds(code), await succeeds(code, false)]).toEqual([true, true, false]);
  });

  test.each([
    ["on loopback", () => `echo >/dev/tcp/127.0.0.1/${servers[0].address().port}`],
    ["in the repository", () => `touch socket; ${connectTo("socket")}`],
    ["in a system folder", () => connectTo(`${SHOWN}/socket`)],
    ["that came to a system folder later", () => connectTo(`${SHOWN}/later`)],
    ["elsewhere", () => connectTo(`${outside}/socket`)],
    // Node pads an abstract name with NULs.
    [
      "with an abstract name",
      () => `${connectTo(`\\0${abstract}`)} || ${perl(`IO::Socket::UNIX->new(pack "a108", "\\0${abstract}")`)}`,
    ],
  ])("a test cannot reach a listener %s", async (_, code) => {
    expect([await succeeds(code()), connections]).toEqual([false, 0]);
  });

  test("that is not for want of seeing the files", async () => {
    expect(await succeeds(`[ -S socket ] && [ -S ${SHOWN}/socket ] && [ -S ${SHOWN}/later ]`)).toBe(true);
  });

  test("a test cannot make a socket of a family that ignores namespaces", async () => {
    const AF_VSOCK = 40;
    const { text } = await sandbox.run(`perl -e 'socket S, ${AF_VSOCK}, 1, 0 or print $!'`, { isTest: true });
    expect(text).toBe("Permission denied");
  });

  test("a mount below a system folder is still shown, and sealed too", async () => {
    const shown = folder({ "inner/hidden": "", file: "", covered: "" });
    const run = `cd /usr/local/sbin; [ -f file ]; [ -f inner/plain ]; [ -S inner/socket ]; ! ${connectTo("inner/socket")} && ! ${connectTo("covered")}`;
    const { stdout } = await asRootWithOwnMounts(
      `mount --bind ${system} ${shown}/inner; mount --bind ${outside}/socket ${shown}/covered
      mount --rbind ${shown} /usr/local/sbin; exec ${process.execPath} ${CLI} --shells dash`,
      { cwd: withTests([{ name: "reach", run }]) },
    );
    expect([stdout.split("\n")[0], connections]).toEqual(['Test "reach" passed in dash.', 0]);
  });

  test("where a folder cannot be sealed, a test gets no sockets, and the user is told", async () => {
    // procfs cannot be a layer of an overlay.
    const { stdout } = await asRootWithOwnMounts(
      `mount --bind /proc/sys/kernel/random /usr/local/sbin; exec ${process.execPath} ${CLI} --shells dash`,
      { cwd: withTests([{ name: "own", run: OWN[0][1] }]) },
    );
    expect(stdout).toMatch(/^Note: Tests can open no sockets here.*\n[\s\S]*^Test "own" failed/m);
  });
});
