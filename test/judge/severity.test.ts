import { describe, expect, test } from "vitest";
import { checkFiles, judgeCases } from "../support/check.js";
import { bash, sh } from "../support/repository.js";

describe("with no shell named", () => {
  judgeCases({
    "data that only a rare shell writes differently": sh("echo -n id, | cksum # [warning escape]"),
    "the same where it is only stored": { script: sh("echo -n id, >row # [notice escape]"), says: "writes this text" },
    "the same in a shell that the config names": {
      script: sh("echo -n id, >row # [error escape]"),
      config: { shells: ["dash", "yash"] },
    },
    "a terminator that only zsh keeps at read": sh("f() { read -r v </proc/device-tree/model; } # [notice nul-byte]"),
    "a terminator at a substitution": {
      script: sh("exec 2>/dev/null", "v=$(cat /proc/device-tree/model) # [error nul-byte]"),
      also: ([{ parts, fix }]) =>
        expect([parts.diagnosis, fix.replacement]).toEqual([
          expect.stringContaining("only that terminator is lost"),
          expect.stringContaining("tr -d"),
        ]),
    },
    "a colour": sh("echo '\\033[1mtitle\\033[0m' # [notice escape]"),
    "a usage text": sh("echo -e 'Usage: a\\n' # [notice escape]"),
    "a prompt": sh("echo -n 'Your name: ' # [notice escape]", "read -r name", `printf '%s\\n' "$name"`),
    "a prompt for a password": sh(
      "printf 'Password: '",
      "stty -echo 2>/dev/null",
      "read -r v",
      'printf %s "$v" | wc -c',
    ),
    "what git gives a hook": {
      script: sh(":"),
      files: {
        "hooks/pre-push": sh(
          `while read -r ref _; do printf '%s\\n' "$ref"; done # [notice nul-byte] [notice last-line] [notice encoding]`,
        ),
      },
    },
    "a pause for Enter": sh("echo ready", "read -r _"),
    "a pause whose variable is not used": sh("echo ready", "if true; then read -r key; fi"),
    "a library with names that only bash allows": { script: "a::b() { read -r -d '' v; }\n", status: "unexercised" },
    "read -d in a library that nothing places": {
      script: "f() { read -r -d '' v; } # [notice unsupported-read]\n",
      status: "unexercised",
    },
    "a complaint about a file whose name starts with another's": {
      script: sh(
        '. "${0%/*}/script"',
        "f() {",
        "  set -o errtrace # [warning shell-difference]",
        "}",
        "f >/dev/null 2>&1 || f",
      ),
      files: { script: "a=1\nb=2\nc=3\nd=4\n" },
    },
    "a prompt in bash": bash("read -rp '> ' v", `printf '%s\\n' "$v"`),
    "a prompt that is given a feed": {
      script: bash("read -rp '> ' v # [error nul-byte]", `printf '%s\\n' "$v"`),
      config: { feed: "stdin" },
    },
    "a test of the shell's name": sh(
      'if [ -n "$BASH_VERSION" ]; then echo bash; else echo other; fi # [notice shell-difference]',
    ),
    "a test of a feature": sh("(eval 'a=(1)') 2>/dev/null && echo arrays # [notice shell-difference]", "true"),
    "a file that is meant to be sourced": sh('[ -n "$A" ] || return 0', "echo on"),
    "the line that a shell names, after a harmless difference": sh(
      'if [ -n "$BASH_VERSION" ]; then kind=bash; fi',
      "f() {",
      "  v=a",
      '  echo "${v^}" # [warning shell-difference]',
      "}",
      "f",
    ),
    "the line that writes, after a harmless difference": sh(
      '[ -z "$RANDOM" ] || :',
      "echo one",
      "echo {a,b} # [warning shell-difference]",
    ),
    "the pipe, and not the filter that shows it": sh(
      "hex() { od -An -tx1; }",
      "echo {a,b} | hex # [warning shell-difference]",
    ),
    "a NUL in a word, and no difference besides": {
      script: sh("test -n $'\\0' # [error nul-byte]", "echo $?"),
    },
    "the first loss alone": {
      script: bash("v=$(cat) # [error trailing-newline]", 'printf %s "$v" | while IFS= read -r l; do echo "$l"; done'),
      config: { data: "exact", fixtures: ["plain"] },
    },
    "a library of a bash script": {
      script: bash('. "${0%/*}/lib.sh"'),
      files: { "lib.sh": "f() { echo -e a >conf; }\n" },
    },
    "a library in bash's syntax": "a=(1 2)\necho -e a >conf\n",
    "a library in zsh's": "setopt extendedglob\nv=$(printf 'a\\0')\n",
    "a script that is started from its own folder": {
      script: sh("v=$(cat ./blob.dat) # [error nul-byte]"),
      files: { "blob.dat": "a\0b" },
    },
    "a disable at the line where the shells first part": sh(
      ":",
      "# nul-portability disable=shell-difference",
      'if [ -n "$BASH_VERSION" ]; then kind=bash; fi',
      'echo "${kind^}"',
    ),
    "a disable of what a prompt no longer gets": sh(
      "printf 'Name? '",
      "# nul-portability disable=nul-byte",
      "read -r v",
    ),
  });
});

test("a baseline's shell-difference still covers one that has moved", async () => {
  const { findings } = await checkFiles({ "a.sh": sh("echo {a,b}") });
  const baseline = JSON.stringify({ version: 1, findings });
  const report = await checkFiles(
    { "a.sh": sh(":", "echo {c,d}"), "known.json": baseline },
    { baseline: "known.json" },
  );
  expect([findings.length, report.findings, report.baseline.known.length]).toEqual([1, [], 1]);
});
