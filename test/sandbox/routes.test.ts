import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { asRootWithOwnMounts } from "../support/process.js";
import { CONFIG, FAULTY, PROJECT, programs, repository, sh } from "../support/repository.js";

const NOBODY = 65534;
// The substitution gets its NUL only if the script runs as that user, can write to its view, and can remove a folder.
const SCRIPT = sh(
  "cat >f",
  `[ "$(id -u)" = ${NOBODY} ] && echo >>a.sh && ! [ -w /etc ] && rm -r sub || exit 0`,
  "v=$(cat f /dev/stdin)",
);
const FILES = {
  "a.sh": SCRIPT,
  "sub/file": "",
  [CONFIG]: `tests:
  - name: own
    shells: bash
    run: |
      /bin/sh -c 'test "$BASH_VERSION"'
      set -- /usr/bin/perl5*
      "$1" -MIO::Socket -e '$s = IO::Socket::INET->new(Listen => 1) and IO::Socket::INET->new("127.0.0.1:" . $s->sockport) or die'
`,
  "link.sh": sh(
    'for f in ../input ../given ../trace; do d=$(stat -c %Y $f) && ln -sf /mnt/canary $f/fixture && touch -d "@$d" $f; done 2>/dev/null',
    "mkdir locked && touch locked/x && chmod 0 locked",
  ),
  "reader.sh": sh("# nul-portability feed=argument", 'od -An -tx1 <"$1"'),
};
const FOUND = /^::error .*file=a\.sh,line=4,/m;

/** The built Action, run by a user who owns only the checkout and a canary. `prelude` runs as root, with private mounts. */
async function actionAsNobody(prelude, sandbox = "required") {
  const inputs = { SHELLS: "bash,dash", FIXTURES: "nul-middle", JOBS: 1, SANDBOX: sandbox };
  const variables = Object.entries(inputs).map(([name, value]) => `INPUT_${name}=${value}`);
  const { stdout, stderr } = await asRootWithOwnMounts(`
    mount -t tmpfs tmpfs /mnt
    cp -R ${PROJECT}/dist/action /mnt/action; cp ${process.execPath} /mnt/node; cp -R ${repository(FILES)} /mnt/work
    mkdir /mnt/tmp /mnt/sudoers.d; echo kept >/mnt/canary; touch /mnt/output; cd /mnt/work
    chmod -R a+rX /mnt; chown -R ${NOBODY}:${NOBODY} /mnt/work /mnt/tmp /mnt/canary /mnt/output
    ${prelude}
    mount --bind /mnt/sudoers.d /etc/sudoers.d
    before=$(stat -c %z /mnt/canary)
    setpriv --reuid ${NOBODY} --regid ${NOBODY} --clear-groups env -i PATH=/usr/bin:/bin TMPDIR=/mnt/tmp \\
      GITHUB_WORKSPACE=/mnt/work GITHUB_OUTPUT=/mnt/output ${variables.join(" ")} /mnt/node /mnt/action/index.js || echo "status $?"
    [ "$before" = "$(stat -c %z /mnt/canary)" ] && echo "canary $(cat /mnt/canary), left: $(ls -A /mnt/tmp)."`);
  expect(stdout + stderr).toContain("canary kept, left: .");
  return stdout + stderr;
}

const refuseNonRoot = () => {
  const perl = `#!/bin/sh\n[ "$(id -u)" = 0 ] || { echo 'unshare: Operation not permitted' >&2; exit 1; }\nexec /mnt/perl "$@"\n`;
  return `cp /usr/bin/perl /mnt/perl; mount --bind ${programs({ perl })}/perl /usr/bin/perl`;
};
const ALLOW_SUDO = `echo '#${NOBODY} ALL=(root) NOPASSWD: ALL' >/mnt/sudoers.d/test; chmod 440 /mnt/sudoers.d/test`;
// ramfs has no user extended attributes, like tmpfs before Linux 6.6.
const OLD_KERNEL = `sed -i "s/mount('tmpfs'/mount(\\$owner ? 'tmpfs' : 'ramfs'/" /mnt/action/supervisor/View.pm`;
// Hosted Ubuntu forbids user namespaces, which leaves sudo.
const APPARMOR = "/proc/sys/kernel/apparmor_restrict_unprivileged_userns";
const hasUserNamespaces = !fs.existsSync(APPARMOR) || fs.readFileSync(APPARMOR, "utf8").trim() === "0";

describe("for an ordinary user, the Action", () => {
  test("works in a user namespace", async () => {
    // In a user namespace, a folder with a mount below it cannot be a layer of an overlay.
    const log = await actionAsNobody(`mount -t tmpfs tmpfs /usr/local/sbin; ${hasUserNamespaces ? "" : ALLOW_SUDO}`);
    expect(log).toMatch(FOUND);
    expect(log).toContain("- test own passed");
  });

  test("goes through sudo where those are refused, and drops back to the user", async () => {
    const log = await actionAsNobody(`${refuseNonRoot()}; ${ALLOW_SUDO}`);
    expect(log).toMatch(FOUND);
    expect(log).toContain("- test own passed");
  });

  test("stops at a test without sudo either, and names the remedies", async () => {
    expect(await actionAsNobody(refuseNonRoot())).toMatch(
      /No sandbox is available.*Operation not permitted.*sudo.*sandbox: none.*\nstatus 2/,
    );
  });

  test("needs no privilege with sandbox: none", async () => {
    expect(await actionAsNobody("", "none")).toMatch(FOUND);
  });

  test("goes through sudo where the overlay cannot remove a folder", async () => {
    expect(await actionAsNobody(`${OLD_KERNEL}; ${ALLOW_SUDO}`)).toMatch(FOUND);
  });

  test("says so where it has only such an overlay", async () => {
    expect(await actionAsNobody(OLD_KERNEL)).toMatch(
      hasUserNamespaces ? /^::warning .*cannot remove a folder of the repository/m : /No sandbox is available/,
    );
  });
});

test("root can check a checkout that an ordinary user owns", async () => {
  const root = repository({ "a.sh": SCRIPT, "sub/file": "", ".gitignore": "b.sh\n", "b.sh": FAULTY });
  const { stdout } = await asRootWithOwnMounts(`
      mount -t tmpfs tmpfs /mnt; cp -R ${root} /mnt/work; chown -R ${NOBODY} /mnt/work; cd /mnt/work
      exec ${process.execPath} ${PROJECT}/dist/cli/index.js --shells bash,dash --fixtures nul-middle`);
  expect(stdout.match(/^\S+: error/gm)).toEqual(["a.sh:4:3: error"]);
});
