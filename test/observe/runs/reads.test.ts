import { execFileSync } from "node:child_process";
import { describe, expect } from "vitest";
import { judgeCases } from "../../support/check.js";
import { bash, bytes, sh } from "../../support/repository.js";

const NUL = "# [error nul-byte]";
const UNSUPPORTED = "# [error unsupported-read]";
const PRINT = `printf '%s\\n' "$v"`;

describe("a NUL at read", () => {
  judgeCases(
    {
      "copied by a loop": sh(`while IFS= read -r v; do ${NUL}`, PRINT, "done"),
      "shown only in a file": sh(`IFS= read -r v ${NUL}`, 'printf %s "$v" >out'),
      "shown only in the status": sh(`read -r v || exit 1 # [notice nul-byte]`),
      "shown only in a count": sh("n=0", `while read -r v; do n=$((n + 1)); done # [notice nul-byte]`, 'echo "$n"'),
      "not shown at all": sh("read -r v || :", "echo done"),
      "in bash alone, where another byte comes through": bash(`IFS= read -r v ${NUL}`, PRINT),
      "in bash alone, through a hash": bash(`IFS= read -r v ${NUL}`, 'printf %s "$v" | cksum'),
      "in bash alone, beside a clock": bash(`IFS= read -r v ${NUL}`, 'printf "%s " "$(date +%N)"', PRINT),
      "in bash alone, unused": bash("IFS= read -r v", "echo done"),
      "deleted upstream": bash("tr -d '\\000' | while IFS= read -r v; do", PRINT, "done"),
      "as the delimiter": bash(`while IFS= read -r -d '' v || [[ -n $v ]]; do`, PRINT, "done"),
      "as the delimiter, spelled $'\\0'": bash(`while IFS= read -rd $'\\0' v || [[ -n $v ]]; do`, PRINT, "done"),
      "lost by a substitution before": sh(
        `a=$(cat) ${NUL} [notice trailing-newline]`,
        `printf '%s\\n' "$a" | while IFS= read -r v; do`,
        PRINT,
        "done",
      ),
      "from another descriptor": sh("cat >f", `while IFS= read -r v <&3; do ${NUL}`, PRINT, "done 3<f"),
      "with -u": bash("cat >f", "exec 4<f", `IFS= read -r -u 4 v ${NUL}`, PRINT),
      "with its own redirection": sh("cat >f", `IFS= read -r v <f ${NUL}`, PRINT),
      "in an eval string": sh(`eval 'IFS= read -r v' ${NUL}`, PRINT),
      "under set -e": sh("set -e", `IFS= read -r v ${NUL}`, PRINT),
      "only the read that gets it": {
        script: sh("IFS= read -r head", `IFS= read -r v ${NUL}`, 'printf "%s\\n" "$head" "$v"'),
        files: { in: "head\nb\0c\n" },
        config: { fixtures: ["in"] },
      },
      "beyond the line that is read": {
        script: sh("IFS= read -r v", PRINT, "cat"),
        files: { in: "head\nb\0c\n" },
        config: { fixtures: ["in"] },
      },
      "on the 900th line": {
        script: bash(`while IFS= read -r v; do ${NUL}`, PRINT, "done"),
        files: { in: `${"line\n".repeat(899)}a\0b\n` },
        config: { fixtures: ["in"] },
      },
      "from find": bash(`find "\${0%/*}" -type f -print0 | while IFS= read -r v || [[ $v ]]; do ${NUL}`, PRINT, "done"),
    },
    { fixtures: "plain, nul-middle" },
  );
});

describe("read -d and $(<file)", () => {
  judgeCases(
    {
      "read -d under sh": sh(`while IFS= read -r -d '' v; do :; done ${UNSUPPORTED}`),
      "read -d, silenced": sh(`read -rd : v 2>/dev/null || : ${UNSUPPORTED}`),
      "$(<file) under sh": sh("echo a >f", `v=$(<f) ${UNSUPPORTED}`),
      "$(<file) of a missing file": sh(`v=$(</etc/example/missing) ${UNSUPPORTED}`),
      unreached: sh("[ -e /example ] || exit 0", `read -d '' v ${UNSUPPORTED}`, `w=$(<f) ${UNSUPPORTED}`),
      "in shells that all have them": {
        script: sh("echo a: >f", "read -d : v <f", "w=$(<f)"),
        config: { shells: ["bash", "zsh", "mksh"] },
      },
      "kept from the others by a test": sh(
        "echo a >f",
        'if [ -n "${BASH_VERSION-}" ]; then v=$(<f); else v=$(cat f); fi',
        PRINT,
      ),
      "kept from them by a flag, and unreached": {
        script: sh(
          "modern=",
          '[ -z "${ZSH_VERSION-}" ] || modern=1',
          "[ -e /example ] || exit 0",
          'if [ "$modern" ]; then v=$(<f); fi',
        ),
        status: "unexercised",
      },
      "kept from them by an early exit, and unreached": {
        script: sh("[ -e /example ] || exit 0", '[ -n "${BASH_VERSION-}" ] || exit 1', "read -d '' v"),
        status: "unexercised",
      },
      "kept from them by a feature test": sh(
        "if echo a: | read -r -d : v 2>/dev/null; then",
        "echo b: | read -r -d : v",
        "fi",
        "true",
      ),
    },
    { fixtures: "plain" },
  );
});

describe("the last line", () => {
  const loop = (test) => [`while IFS= read -r v${test}; do`, PRINT, "done"];
  judgeCases(
    {
      lost: sh(...loop("").with(0, "while IFS= read -r v; do # [warning last-line]")),
      "lost, under data: exact": {
        script: bash(...loop("").with(0, "while IFS= read -r v; do # [error last-line]")),
        config: { data: "exact" },
      },
      "lost by the script's own printf": sh(
        "printf 'a\\nb' | while read -r v; do # [warning last-line]",
        PRINT,
        "done",
      ),
      "taken by the usual idiom": sh(...loop(' || [ -n "$v" ]')),
      "taken, though wc counts differently": sh("cat >f", "wc -l <f", ...loop(' || [ -n "$v" ]').with(2, "done <f")),
      "one read whose status is ignored": sh("IFS= read -r v", PRINT),
    },
    { fixtures: "plain, no-final-newline, lines-no-final-newline" },
  );
});

const bashJoinsLines = () =>
  execFileSync("bash", ["-c", `IFS= read -r v; ${PRINT}`], {
    input: Buffer.from("a\xc3\nb\n", "latin1"),
    env: { LC_ALL: "C.UTF-8" },
  }).includes("b");

describe("encoding at read", () => {
  judgeCases(
    {
      "yash never ends": {
        script: sh('while IFS= read -r v || [ -n "$v" ]; do :; done # [warning encoding]'),
        files: { in: bytes("1\x802\n") },
        config: { fixtures: ["in"] },
        status: "inconclusive",
        also: ([{ message }]) => expect(message).toContain("In yash the script then never ends"),
      },
      "bash joins two lines, before 5.3": {
        script: sh(`IFS= read -r v${bashJoinsLines() ? " # [warning encoding]" : ""}`, PRINT),
        config: { fixtures: ["invalid-utf8"], shells: ["bash", "dash"] },
      },
    },
    { timeout: "1" },
  );
});

describe("in two locales", () => {
  judgeCases(
    {
      "read -n counts characters": {
        script: bash("read -r -n 3 v # [warning encoding]", PRINT),
        config: { fixtures: ["utf8"] },
      },
      "unless the script sets the locale": {
        script: bash("LC_ALL=C read -r -n 3 v", PRINT),
        config: { fixtures: ["utf8"] },
      },
      "other programs may differ": {
        script: bash("cat >/dev/null", "locale charmap"),
        config: { fixtures: ["plain"] },
      },
    },
    { locales: "C C.UTF-8" },
  );
});
