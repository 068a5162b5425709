import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { findTool } from "../../src/util/tools.js";
import { action, asRootWithOwnMounts, cli } from "../support/process.js";
import { CONFIG, FAULTY, folder, PROJECT, programs, repository, sh } from "../support/repository.js";

const TWO = ["--shells", "bash,dash"];

/** The built CLI, for a user who has no sudo and no home, and can make no namespace, as in a default container. */
async function inContainer(files, args, prelude = "") {
  const inner = 'echo 0 >/proc/sys/user/max_user_namespaces && exec setpriv --inh-caps=-all --no-new-privs "$@"';
  const { stdout, stderr } = await asRootWithOwnMounts(`
    mount -t tmpfs tmpfs /mnt; cp -R ${PROJECT}/dist/cli /mnt/cli; cp ${process.execPath} /mnt/node
    cp -R ${repository(files)} /mnt/work; mkdir /mnt/marks /mnt/tmp; cd /mnt/work
    ${prelude}
    unshare -U --map-user=54321 --map-group=54321 --keep-caps sh -c '${inner}' sh setpriv --ambient-caps=-all \\
      env -i PATH=/mnt/work/bin:/usr/bin:/bin TMPDIR=/mnt/tmp /mnt/node /mnt/cli/index.js ${args} || echo "status $?"
    echo "marks: $(ls -A /mnt/marks). left: $(ls -A /mnt/tmp)."`);
  expect(stdout).toContain("marks: . left: .");
  return stdout + stderr;
}

const FILES = { "a.sh": FAULTY, "deploy.sh": sh("touch /mnt/marks/deployed") };
const WITH_TEST = { ...FILES, [CONFIG]: "tests:\n  - name: mine\n    run: touch /mnt/marks/test\n" };
const NO_PERL = "mount --bind /dev/null /usr/bin/perl";

describe("where no sandbox can be had", () => {
  test.each([
    ["with perl", ""],
    ["without perl", NO_PERL],
  ])("a check %s needs no setting, and calls no script portable", async (_, prelude) => {
    const said = await inContainer(FILES, "--verbose --shells bash,dash,zsh", prelude);
    expect(said).toMatch(/^a\.sh:2:\d+: error.*status 1/ms);
    expect(said).toContain("deploy.sh: partial");
    expect(said.match(/only single lines of the scripts were tried.*sandbox: none/g)).toHaveLength(1);
    expect(said).toMatch(/Why there is no sandbox: .*(allows no more of them|refuses new namespaces)/);
    expect(said).not.toContain("No space left");
  });

  test.each([
    ["execute: all", FILES, "--execute all"],
    ["a test", WITH_TEST, ""],
  ])("%s is refused, before anything is installed", async (_, files, flag) => {
    const aptGet = `${programs({ "apt-get": "#!/bin/sh\n: >/mnt/marks/installed\n" })}/apt-get`;
    const prelude = `mount --bind ${aptGet} /usr/bin/apt-get; mount --bind /dev/null /usr/bin/posh`;
    expect(await inContainer(files, `--install ${flag}`, prelude)).toMatch(/status 2.*sandbox: none/s);
  });

  test("a shell that the repository has put on the PATH is not started, not even while the sandbox is tried", async () => {
    // With no shebang it is taken for a binary, and the system still runs it.
    const files = { ...FILES, "bin/mksh": ": >/mnt/marks/shell\n" };
    expect(await inContainer(files, "--shells bash,mksh", "chmod +x bin/mksh")).toContain("status 1");
  });

  test("the table of shells and -c still work", async () => {
    expect(await inContainer({}, "shells --shells bash,zsh", NO_PERL)).toMatch(/^\$\(<file\) of a<LF> +a +a$/m);
    expect(await inContainer(FILES, "-c 'ls a.sh' --shells bash,dash")).toMatch(/a\.sh.*ran with your rights/s);
  });
});

test("execute: none works with one shell", async () => {
  const bin = programs({});
  for (const name of ["bash", "cat"]) fs.symlinkSync(findTool(name), path.join(bin, name));
  const { status, stdout } = await cli(repository(FILES), ["--execute", "none"], { env: { PATH: bin } });
  expect([status, stdout]).toEqual([1, expect.stringMatching(/fewer shells.*a\.sh:2:\d+: error/s)]);
});

test.each([
  [{ execute: "none" }, { execute: "none", sandbox: "used" }, "were tried, because execute is set to none"],
  [{ sandbox: "none" }, { execute: "all", sandbox: "off" }, "scripts ran with your rights"],
])("with %j, the log and the summary say what ran, and no annotation does", async (inputs, execution, words) => {
  const { report, log, summary, commands } = await action(repository({ "a.sh": sh(":") }), {
    shells: "bash dash",
    ...inputs,
  });
  expect([report.execution, commands]).toEqual([execution, []]);
  for (const text of [log, summary]) expect(text).toContain(words);
});

test("--list says that no script would run", async () => {
  const { stdout } = await cli(repository(FILES), ["--list", "--execute", "none"]);
  expect(stdout).toMatch(/a\.sh\n.*\n {2}not run.*\n.*: a\.sh:2/);
});

test.each(["none", "tests"])(
  "with execute: %s, no program of the repository is taken from the PATH",
  async (execute) => {
    const marks = folder();
    const tool = `#!/bin/sh\n: >"${marks}/\${0##*/}"\n`;
    const names = ["cut", "cat", "dash", "git", "cp"];
    const files = Object.fromEntries(
      ["bin", "linked", "tools"].flatMap((to) => names.map((name) => [`${to}/${name}`, tool])),
    );
    const root = repository({
      ...files,
      "a.sh": sh("v=$(cat /proc/device-tree/model | cut -c1-99)"),
      [CONFIG]: "tests:\n  - name: mine\n    run: exit 0\n",
    });
    for (const name of Object.keys(files)) fs.chmodSync(path.join(root, name), 0o755);
    const [outside, links] = [folder(), folder()];
    fs.symlinkSync(path.join(root, "linked"), path.join(outside, "link"));
    for (const name of names) fs.symlinkSync(path.join(root, "tools", name), path.join(links, name));
    const env = { PATH: `${root}/bin:${outside}/link:${links}:${process.env.PATH}` };
    const { stdout } = await cli(root, [...TWO, "--sandbox", "none", "--execute", execute], { env });
    expect([fs.readdirSync(marks), stdout]).toEqual([[], expect.stringMatching(/^a\.sh:2:\d+: /m)]);
  },
);

test("execute: none tries a script's opening lines, unless the script hides their failure", async () => {
  const root = repository({
    "plain.sh": sh("[[ -d . ]]"),
    "piped.sh": sh("typeset -f | wc -l"),
    "tried.sh": sh("printf -v v %s yes >/dev/null 2>&1"),
    "library.sh": "[[ -d . ]]\n",
  });
  const { stdout } = await cli(root, [...TWO, "--execute", "none", "--format", "json"]);
  expect(JSON.parse(stdout).findings.map(({ path }) => path)).toEqual(["plain.sh"]);
});
