import { describe, expect, test } from "vitest";
import { checkFiles, judgeCases } from "../support/check.js";
import { sh } from "../support/repository.js";

const WRITE = 'save() { echo -e "a\\tb" >table; }';
const FAILS = `${WRITE} # [error escape]`;
const managing = (...lines) => sh(`manage() { ${lines.slice(1).join("; ")}; }`, lines[0]);

const SPARED = `${WRITE} # [notice escape]`;
const spared = (script, says) => ({ script, says, status: "partial" });

describe("a script for one system", () => {
  judgeCases({
    FreeBSD: spared(managing(SPARED, "sysrc a=b", "uname -r"), "sysrc shows that the script is for FreeBSD"),
    Alpine: spared(managing(SPARED, "sudo /sbin/apk add jq"), "apk shows that the script is for Alpine"),
    Fedora: spared(managing(SPARED, "rpm -qa"), "rpm shows"),
    "a bashism in a script for macOS": {
      script: sh("set -o errtrace # [notice shell-difference]", '[ -z "${GO-}" ] || codesign -s me app', "echo ok"),
      says: "codesign shows that the script is for macOS",
    },
    "a difference of the whole script": {
      script: sh("set -o errtrace # [notice shell-difference]", '[ -z "${GO-}" ] || apk add jq', "echo ok"),
      says: "apk shows",
    },
    "read -d where sh is bash": {
      ...spared(
        managing(`one() { read -r -d '' v <"$1"; } # [notice unsupported-read]`, "dnf install jq"),
        "dnf shows",
      ),
      status: "unexercised",
    },
    "what that system's sh lacks too": managing('one() { v=$(<"$1"); } # [error unsupported-read]', "apk add jq"),
    "two options of FreeBSD's echo": managing('save() { echo -ne "a" >table; } # [error escape]', "sysrc a=b"),
    "an escape that FreeBSD's echo lacks": managing('save() { echo -e "\\x41" >table; } # [error escape]', "sysrc a=b"),
    "bytes that every shell loses": managing("one() { v=$(find . -print0); } # [error nul-byte]", "dnf install jq"),
    Debian: managing(FAILS, "apt-get install jq"),
    "what works on Debian": spared(
      managing(`save() { echo '\\n[x]' >>table; } # [notice escape]`, "raspi-config --help"),
      "for Debian",
    ),
    "what is broken on Alpine": managing(`save() { echo '\\n[x]' >>table; } # [error escape]`, "apk add jq"),
    "a command under if false": managing(FAILS, "if false; then apk add jq; fi"),
    "a ShellCheck directive": spared(sh("# shellcheck disable=SC3037", SPARED), "SC3037"),
    "a directive for something else": sh("# shellcheck disable=SC2086", FAILS),
    "a library": {
      script: sh(". ./lib.sh", '[ -z "${GO-}" ] || apk add jq'),
      files: { "lib.sh": sh(SPARED) },
      status: "partial",
    },
    "a package that is only signed": managing(FAILS, "rpm --addsign a.rpm"),
    "a command for another machine": managing(FAILS, "docker run alpine sh -c 'apk add jq'"),
    "with its shells named": { script: managing(FAILS, "apk add jq"), config: { shells: ["bash", "dash"] } },
  });
});

describe("a script for several systems", () => {
  judgeCases({
    "by their commands": managing(FAILS, "apk add jq || apt-get install jq"),
    "by uname": managing(FAILS, '[ "$(uname -s)" = FreeBSD ] && sysrc a=b'),
    "by a file": managing(FAILS, "[ -f /etc/alpine-release ] && apk add jq"),
    "by looking for the command": managing(FAILS, "command -v dnf && dnf install jq"),
  });
});

test("each step of a workflow has its own system", async () => {
  const step = (command) => `      - run: echo -e 'a\\tb' >table && ${command} jq\n        shell: sh`;
  const workflow = [
    "on: push",
    "jobs:",
    "  a:",
    "    runs-on: ubuntu-latest",
    "    container: ${{ matrix.image }}",
    "    steps:",
    step("emerge"),
    step("apt-get install"),
    "",
  ];
  const { findings } = await checkFiles({ ".github/workflows/a.yml": workflow.join("\n") }, { shells: "" });
  expect(findings.map(({ line, severity }) => [line, severity])).toEqual([
    [7, "notice"],
    [9, "warning"],
  ]);
});
