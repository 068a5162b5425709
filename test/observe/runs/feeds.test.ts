import { describe, expect } from "vitest";
import { judgeCases } from "../../support/check.js";
import { bash, sh } from "../../support/repository.js";

const NUL = "# [error nul-byte]";
const LOST = `${NUL} [error trailing-newline]`;
const fed = (feed, script, more = {}) => ({ script, config: { feed, ...more } });

describe("feeds", () => {
  judgeCases(
    {
      "an argument": fed("argument", sh(`v=$(cat "$1") ${NUL}`)),
      "an argument after others": fed("argument", sh(`v=$(cat "$2") ${NUL}`), { args: ["-x"] }),
      "an argument at its mark": fed("argument", sh(`v=$(cat "\${1#--in=}") ${NUL}`), {
        args: ["--in={fixture}", "x"],
      }),
      "a file under /proc": fed(
        "file:/proc/example/id",
        sh("cat /proc/self/stat /proc/$$/stat >/dev/null || exit", `v=$(cat /proc/example/id) ${NUL}`),
      ),
      "a file of the process itself": fed("file:/proc/self/comm", sh(`v=$(cat /proc/self/comm) ${NUL}`)),
      "a file under /sys, by a glob": fed(
        "file:/sys/class/example/one/id",
        sh(`for d in /sys/class/example/*; do v=$(cat "$d/id"); done ${NUL}`),
      ),
      "a file in a new top folder": fed("file:/example/id", sh(`v=$(cat /example/id) ${NUL}`)),
      "a file in /etc": fed(
        "file:/etc/example.conf",
        sh("[ -f /etc/passwd ] || exit", `v=$(cat /etc/example.conf) ${NUL}`),
      ),
      "a file that exists": fed("file:/etc/os-release", sh(`v=$(cat /etc/os-release) ${NUL}`)),
      "a file under /var": fed("file:/var/lib/example/id", sh(`v=$(cat /var/lib/example/id) ${NUL}`)),
      "a file under /dev": fed("file:/dev/example0", sh(`v=$(head -c 9 /dev/example0) ${NUL}`)),
      "a file under /tmp": fed("file:/tmp/example", sh(`v=$(cat /tmp/example) ${NUL}`)),
      "a command": fed("command:example", sh(`v=$(example --raw) ${NUL}`)),
      "a command by its absolute path": fed("command:example", sh(`v=$(/opt/vendor/bin/example) ${NUL}`)),
      "a command in a folder that a variable names": fed(
        "command:example",
        sh("d=/usr/lib/vendor", `v=$("$d/example") ${NUL}`),
      ),
      "a command after PATH is reset": fed("command:example", sh("PATH=/usr/bin:/bin", `v=$(example) ${NUL}`)),
      "an installed command by its absolute path": fed("command:git", sh(`v=$(/usr/bin/git status) ${NUL}`)),
      "a command that the taps use too": fed("command:cat", sh(`v=$(/bin/cat /example) ${NUL}`, "w=$(echo fine)")),
      "a feed that is never read": { ...fed("command:example", sh("v=$(echo a)")), status: "partial" },
      variables: fed("stdin", sh('[ "$MODE" = "a b" ] || exit 0', `v=$(cat) ${NUL}`), { env: { MODE: "a b" } }),
      "shells in place of the promised ones": { script: sh("v=$(cat; echo /)"), config: { shells: ["zsh"] } },
      "a guess is at most a warning": {
        script: sh('v=$(cat "$1") # [warning nul-byte]'),
        config: { rules: { "nul-byte": "error" } },
        status: "partial",
        also: ([finding]) => expect(finding).toMatchObject({ foundBy: "guess", basis: "assumed" }),
      },
      "no guess where stdin is read": { script: sh("cat", '[ $# = 0 ] || v=$(cat "$1")'), status: "partial" },
    },
    { fixtures: "nul-middle" },
  );
});

describe("directives and severities", () => {
  judgeCases(
    {
      "data=text": sh("# nul-portability data=text", "v=$(cat; echo /)"),
      "feed, args and env": sh(
        `# nul-portability feed=argument args=-x,"a b" env=A=1,B=2`,
        '[ "$2$A$B" = "a b12" ] || exit 0',
        `v=$(cat "$3") ${LOST}`,
      ),
      "disable covers the next command": sh(
        "cat >f",
        "# nul-portability disable=nul-byte -- known",
        "a=$(cat f; echo /)",
        `b=$(cat f) ${LOST}`,
      ),
      "and all of a compound one": sh(
        "cat >f",
        "# nul-portability disable=nul-byte",
        "",
        "if :; then",
        "a=$(cat f; echo /)",
        "fi",
      ),
      "and its here-document": sh(
        "cat >f",
        "# nul-portability disable=nul-byte",
        "cat <<END",
        "$(cat f; echo /)",
        "END",
      ),
      "and the whole file, under the shebang": sh(
        "# nul-portability disable=nul-byte",
        "cat >f",
        "a=$(cat f; echo /)",
        "b=$(cat f; echo /)",
      ),
      "and its own line, after code": sh(
        "cat >f",
        "a=$(cat f; echo /) # nul-portability disable=nul-byte",
        `b=$(cat f) ${LOST}`,
      ),
      "and what the NUL does to newlines": sh(
        "# nul-portability disable=nul-byte",
        "v=$(cat) # [notice trailing-newline]",
      ),
      "a disable that covers nothing": sh(
        "cat",
        "# nul-portability disable=escape -- [notice unused-disable]",
        "echo a",
      ),
      "text in a string is no directive": sh(
        "cat >f",
        "cat <<END",
        "# nul-portability disable=nul-byte",
        "END",
        `v=$(cat f) ${LOST}`,
      ),
      "nor is talk about the tool": sh("# nul-portability checks this file", "cat"),
      "a severity in a comment": sh(
        "# nul-portability nul-byte=warning",
        "v=$(cat) # [warning nul-byte] [warning trailing-newline]",
      ),
      "a rule turned off": { script: sh("v=$(cat; echo /)"), config: { rules: { "nul-byte": "off" } } },
      "data: exact makes a loss an error": {
        script: bash("v=$(cat) # [error trailing-newline]"),
        config: { data: "exact", fixtures: ["plain"] },
      },
      "but not that of other text": { script: bash("cat", "v=$(date)"), config: { data: "exact" } },
    },
    { fixtures: "plain, nul-middle, nul-after-newline" },
  );
});

describe("coverage", () => {
  const counts = (sites, sitesExercised, config) => (_, result) => {
    expect(result).toMatchObject({ sites, sitesExercised });
    expect(result.suggestedConfig ?? "").toContain(config);
  };
  judgeCases(
    {
      unreached: {
        script: sh("[ -e /example ] || exit 0", "v=$(cat)"),
        status: "unexercised",
        also: counts(1, 0, ""),
      },
      "known text needs no run": {
        script: bash(
          "[ -e /example ] || exit 0",
          'v=$(for a in "$1"; do shopt; break; done)',
          "w=$(mktemp /tmp/name.XXXXXX)",
        ),
        also: counts(2, 2, ""),
      },
      "a missing command": {
        script: sh("a=$(pwd)", "v=$(example-tool)"),
        status: "partial",
        also: counts(2, 1, "feed: command:example-tool"),
      },
      "a missing command, silenced in a pipeline": {
        script: sh("v=$(example-tool 2>/dev/null | sort)"),
        status: "unexercised",
      },
      "a missing file": {
        script: sh("v=$(cat /etc/example/id 2>/dev/null || echo none)"),
        status: "unexercised",
        also: counts(1, 0, "feed: file:/etc/example/id"),
      },
      "a missing file at read": {
        script: sh("while read -r v; do :; done </etc/example/id # [notice last-line]"),
        status: "unexercised",
      },
      "a command that fails is exercised": {
        script: sh("v=$(grep example /dev/null)", "w=$(exit 3)"),
        also: counts(2, 2, ""),
      },
      "syntax that the parser does not know": { script: "#!/bin/zsh\nfor v (a b) print $v\n", status: "partial" },
    },
    { fixtures: "plain" },
  );
});
