import { describe, expect } from "vitest";
import { judgeCases } from "../../support/check.js";
import { bash, sh } from "../../support/repository.js";

const GUARD = "[ -e /example ] || exit 0";
const NUL = "# [error nul-byte]";

/** Sites that no run reaches, one a line. */
function unreached(sources, mark, status) {
  return { script: sh(GUARD, "dt=/proc/device-tree", ...sources.map((source) => `v=$(${source}) ${mark}`)), status };
}

const PRODUCERS = [
  "cat /proc/$pid/cmdline",
  "cat /proc/self/environ 2>/dev/null",
  'cat "$dt/model"',
  'cat "${ROOT}/sys/firmware/devicetree/base/serial-number"',
  'cat "${1:-/proc/device-tree/model}"',
  "sudo -n cat /sys/firmware/efi/efivars/Example-1234",
  "tail -c +5 /sys/firmware/efi/efivars/Example-1234",
  "cat /sys/class/drm/card0-HDMI-A-1/edid",
  "tr -d '\\n' </proc/device-tree/compatible",
  "head -c 16 /dev/urandom",
  'head -c "$n" /dev/random',
  "dd if=/dev/urandom bs=8 count=1 2>/dev/null",
  "head -c 4 /dev/zero",
  "find . -print0",
  "find . -printf '%p\\0' | sort -z",
  "git ls-files -z",
  "git -C x diff --name-only -z HEAD",
  "git status --porcelain -z",
  "git log --format=%H%x00",
  "git config --null --list",
  "grep -rlZ x .",
  "grep -z ^HOME= /proc/1/environ",
  "grep -Pzo 'a\\nb' f",
  "ls | xargs grep -l --null x",
  "env -0",
  "readlink -z x",
  "jq --raw-output0 '.[]' f",
  "jq -j '.[] + \"\\u0000\"' f",
  "printf '%s\\0' a b",
  "ls | tr '\\n' '\\0'",
  "openssl rand 16",
  "openssl dgst -sha256 -binary f",
  "openssl x509 -in f -outform DER",
  "gzip -c f",
  "echo a | xz",
  "tar -czf - dir",
  "tar cf - dir",
  "iconv -t UTF-16LE f",
  "/usr/bin/find . -print0",
  "cd /tmp && find . -print0",
  "cat /proc/1/environ | grep -a container=",
  "grep -a -m 1 -E 'Pi [34]|Zero' $dt/model",
  "sed -n '/^DISPLAY=/p' /proc/$pid/environ",
];

const HARMLESS = [
  "grep -ao 'container=[a-z]*' /proc/1/environ",
  "grep -ac Raspberry $dt/model",
  "tr '\\0' '\\n' </proc/1/environ | sed -n '/^DISPLAY=/p'",
  "tr -d '\\000' <\"$dt/model\"",
  "tr '\\0' ' ' </proc/$pid/cmdline",
  "cat /proc/1/environ | tr '\\0' '\\n' | grep HOME",
  'tr -d "$unknown" </proc/1/cmdline',
  "xargs -0 </proc/1/cmdline",
  "cat /proc/cmdline",
  "ls /proc/device-tree/model",
  "wc -c </proc/1/cmdline",
  "head -c 7 /proc/device-tree/model",
  "head -c 16 /dev/urandom | base64",
  "od -An -N4 -tx1 /dev/urandom",
  "LC_ALL=C tr -dc a-z </dev/urandom | head -c 8",
  "head -c 8 /dev/zero | tr '\\0' x",
  "find . -print0 | xargs -0 ls",
  "find . -print0 >list",
  "find . -print0 | xargs -0 gzip",
  "find . -print0 | example-missing-filter",
  "test -z x",
  "tar -z -t -f f.tgz",
  "tar -czf f.tgz dir",
  "tar czf f.tgz dir",
  "grep -cz x f",
  "grep -qz x f",
  "grep -lz x f",
  "grep -e -z f",
  "grep -- -z f",
  "sed -z 's/\\n/,/g' f",
  "sort -z -o out f",
  "git diff -z",
  "git diff --quiet -z --name-only",
  "git commit -m -z",
  "git ls-files -z | tr '\\0' '\\n'",
  "openssl rand -hex 8",
  "openssl rand -base64 8",
  "openssl rand -out f 8",
  "openssl dgst -binary f | openssl base64",
  "gzip f",
  "gzip -l f.gz",
  "gzip --version",
  "gzip -c f | wc -c",
  "printf '\\033[0m'",
  "printf '\\\\0'",
  "printf '\\0' | od -c",
  "jq -r '.a' f",
  "echo /dev/urandom",
  "cut -d: -f1 /etc/passwd",
];

describe("probes", () => {
  judgeCases(
    {
      "known producers": {
        ...unreached(PRODUCERS, NUL),
        also: (findings) => {
          for (const finding of findings)
            expect(finding).toMatchObject({
              foundBy: "probe",
              message: expect.stringContaining("Found by running this line alone"),
            });
        },
      },
      "their look-alikes, and pipelines that make them safe": unreached(HARMLESS, "", "partial"),
      "decoders whose output nothing takes": unreached(
        ["base64 -d f", "echo 00 | xxd -r -p", "zcat f.gz", "gzip -dc f.gz"],
        "# [notice nul-byte]",
        "unexercised",
      ),
      "but not where they ran on real data": sh("v=$(echo YQ== | base64 -d)"),
      "a producer that ran and gave nothing": sh(`v=$(git diff -z --name-only) ${NUL}`),
      "a random source that ran": {
        script: sh(`v=$(openssl rand 1) ${NUL}`),
        also: ([{ foundBy }]) => expect(foundBy).toBe("probe"),
      },
      "/dev/urandom when it is reached": sh(`v=$(head -c 1 /dev/urandom) ${NUL}`),
      "in a function that the site calls": sh(GUARD, "list() { find . -print0; }", `v=$(list) ${NUL}`),
      "made safe by a function": sh(GUARD, "clean() { tr -d '\\000'; }", "v=$(cat /proc/1/cmdline | clean)"),
      "a function with a producer's name": sh(GUARD, "find() { echo; }", "v=$(find -print0)"),
      "a loop's variable": sh(GUARD, `for f in /proc/[0-9]*/cmdline; do v=$(cat "$f"); done ${NUL}`),
      "a loop over kernel files": sh(
        GUARD,
        `for d in /proc/device-tree /sys/example; do v=$(cat "$d/model"); done ${NUL}`,
      ),
      "but not one that tells them apart": {
        script: sh(GUARD, 'for f in /proc/1/cmdline /proc/1/comm; do case $f in *comm) v=$(cat "$f") ;; esac; done'),
        status: "unexercised",
      },
      "a variable that is set again": sh(GUARD, "f=/proc/1/cmdline", "f=/etc/passwd", 'v=$(cat "$f")'),
      "one that is set again in one branch": {
        script: sh(GUARD, "f=/etc/hosts", '[ -z "$1" ] || f=/proc/1/cmdline', 'v=$(cat "$f") # [warning nul-byte]'),
        status: "unexercised",
      },
      "only the inner site": { script: sh(GUARD, "v=$(echo \\", `"$(cat /proc/1/cmdline)") ${NUL}`) },
      backticks: sh(GUARD, `v=\`cat /proc/\\$\\$/cmdline\` ${NUL}`),
      "$(<file)": bash(GUARD, `v=$(</proc/device-tree/model) ${NUL}`),
      "zsh keeps what they give": `#!/bin/zsh\n${GUARD}\nv=$(find . -print0)\n`,
      "read after a pipe": sh(GUARD, `find . -print0 | while read -r v; do :; done ${NUL}`),
      "read from a file": sh(GUARD, `read -r v </proc/device-tree/compatible ${NUL}`),
      "read from a process": bash(GUARD, `while read -r v; do :; done < <(git ls-files -z) ${NUL}`),
      "read that only drops a terminator": bash(GUARD, "read -r v </proc/device-tree/model"),
      "read -d ''": bash(GUARD, "find . -print0 | while read -r -d '' v; do :; done"),
      "never a source that is fed": {
        script: sh("v=$(cat /proc/device-tree/model; echo /)"),
        config: { feed: "file:/proc/device-tree/model", fixtures: ["plain"] },
      },
    },
    { fixtures: "plain" },
  );
});

describe("a format with megabytes of padding", () => {
  judgeCases({
    "is still compared": sh(GUARD, "printf '\\x41%2000000s' 1 >out # [error escape/literal]"),
  });
});
