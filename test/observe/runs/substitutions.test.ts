import { describe, expect } from "vitest";
import { judgeCases } from "../../support/check.js";
import { bash, bytes, sh } from "../../support/repository.js";

const NUL = "# [error nul-byte]";
const PRINT = `printf '%s\\n' "$v"`;
const says = (words) => (findings) => expect(findings[0].message).toContain(words);
const atColumn = (column) => (findings) => expect(findings[0].column).toBe(column);

describe("with the built-in fixtures", () => {
  judgeCases({
    "stdin in a variable": {
      script: sh(`v=$(cat) ${NUL} [error trailing-newline] [warning encoding]`, PRINT),
      also: says(
        "Given ab<NUL>cd: bash drops the NUL and warns; dash, mksh, busybox and posh drop it; ksh93 and yash cut the value to ab; zsh keeps it.",
      ),
    },
    "a filter holds nothing": sh("tr a-z A-Z"),
    "hex is safe, and its newline is not the fixture's": sh("v=$(od -An -v -tx1)", PRINT),
    "the fixture's own newlines": sh("v=$(tr -d '\\000') # [notice trailing-newline] [warning encoding]", PRINT),
    "the newline of one line is not the fixture's": { script: sh("v=$(head -n 1)", PRINT), config: { data: "text" } },
    "nor is that of derived text": { script: sh("v=$(tr a-z A-Z)", PRINT), config: { data: "text" } },
    "a closing mark keeps them": { script: sh("v=$(cat && echo /)", 'printf %s "${v%/}"'), config: { data: "text" } },
    "a mark that yash never reads still keeps them": {
      script: "#!/usr/bin/yash\nv=$(cat && perl -e 'select $a, $a, $a, 0.1' && echo /)\nprintf %s ${#v}\n",
      config: { fixtures: ["invalid-utf8"] },
      status: "partial",
    },
    "what yash alone cuts is a loss of exact data": {
      script:
        "#!/usr/bin/yash\nv=$(cat && perl -e 'select $a, $a, $a, 0.1' && echo /) # [error encoding]\nprintf %s ${#v}\n",
      config: { fixtures: ["invalid-utf8"], data: "exact" },
      also: (findings) => expect(findings).toHaveLength(1),
    },
    "zsh alone keeps a NUL": { script: "#!/bin/zsh\nv=$(cat; echo /)\nprint -rn -- $v\n" },
    "only the first site that yash cuts at is blamed": {
      script: sh(
        "v=$(tr -d '\\000') # [warning encoding] [notice trailing-newline]",
        'w=$(printf %s "$v")',
        'printf %s "$w"',
      ),
      also: (findings) => expect(findings.filter(({ line }) => line === 3)).toEqual([]),
    },
    "a NUL that echo made is echo's fault": {
      script: sh("cat >/dev/null", "a='x\\0y'", 'v=$(echo "$a") # [error escape]', PRINT),
      also: (findings) => expect(findings.map(({ rule }) => rule)).toEqual(["escape"]),
    },
    "a branch that bash never takes": sh(
      'if [ -n "${BASH_VERSION-}" ]; then cat >/dev/null; else',
      `v=$(cat) ${NUL} [error trailing-newline] [warning encoding]`,
      "fi",
    ),
    "a branch behind a feature test": sh(
      "if (eval 'a=(1)') 2>/dev/null; then cat >/dev/null; else",
      `v=$(cat) ${NUL} [error trailing-newline] [warning encoding]`,
      "fi",
    ),
    "a branch that only odd bytes take": sh(
      "cat >f",
      "if ! tr -d '\\000' <f | cmp -s - f; then",
      `v=$(cat f) ${NUL} [error trailing-newline]`,
      "fi",
    ),
    "a capture for zsh alone": {
      script: sh('if [ -n "${ZSH_VERSION-}" ]; then v=$(cat; echo /); else cat >/dev/null; fi'),
    },
    "a script that starts itself again in bash": {
      script: sh(
        '[ -n "${BASH_VERSION-}" ] || exec bash "$0" "$@"',
        "v=$(tr -d '\\000'; echo /)",
        "read -r -d '' w </dev/null",
        'echo -n "$v"',
      ),
    },
    "clocks, process ids and temporary names": {
      script: sh("t=$(mktemp)", 'printf "%s\\n" "$(date +%s%N) $$ $t"', "cat"),
      status: "inconclusive",
      also: (_, { reason }) => expect(reason).toContain("unstable"),
    },
    "a process id alone is the same in every run": sh('printf "%s\\n" "$$"', ": >/tmp/lock.$$", "cat"),
  });
});

describe("the flagged place", () => {
  judgeCases(
    {
      "never printed": sh(`v=$(cat) ${NUL}`, "echo stored"),
      backticks: { script: sh(`v=\`cat\` ${NUL}`, PRINT), also: atColumn(3) },
      "nested backticks": { script: sh(`v=\`w=\\\`cat\\\`; printf %s "$w"\` ${NUL}`, PRINT), also: atColumn(6) },
      "quoted backticks": { script: sh(`v="\`printf %s \\"$(cat)\\"\`" ${NUL}`, PRINT), also: atColumn(17) },
      "backticks that end in a comment": sh(`v=\`cat ${NUL}\``, PRINT),
      "columns count characters": { script: sh(`: é€; v=$(cat) ${NUL}`, PRINT), also: atColumn(9) },
      "a here-document": sh("cat >f", "cat <<END", "one", `$(cat f) ${NUL}`, "END"),
      "a here-document with tabs": sh("cat >f", "cat <<-END", `\t\`cat f\` ${NUL}`, "\tEND"),
      "a here-document inside": sh(`v=$(cat - /dev/fd/3 3<<END ${NUL}`, "x", "END", ")", PRINT),
      "a quoted here-document is text": sh("cat", "cat <<'END'", "$(cat)", "END"),
      "a function, in a multi-line substitution": sh(
        "f() {",
        "  v=$(",
        "    :",
        `    w=$(cat) ${NUL}`,
        '    printf %s "$w"',
        "  )",
        "}",
        "f",
        PRINT,
      ),
      "the function's output": sh("f() { cat; }", `v=$(f) ${NUL}`, PRINT),
      recursion: sh(
        "f() {",
        `  if [ "$1" = 0 ]; then printf %s "$(cat)"; return; fi ${NUL}`,
        '  printf %s "$(f $(($1 - 1)))"',
        "}",
        "f 3",
      ),
      "parallel pipelines": sh(
        "cat >f",
        "g() { printf %s \"$(tr -d '\\000' <f)\"; }",
        `{ g; g; } | { g; v=$(cat f); cat; } ${NUL}`,
      ),
      "a default value": sh(`v=\${unset:-$(cat)} ${NUL}`, PRINT),
      arithmetic: sh(`n=$(( $(tr -d 'a-z\\n'; echo 1) + 1 )) ${NUL}`),
      "a case word": sh(`case $(cat) in *) : ;; esac ${NUL}`),
      "a for list": sh(`for v in $(cat); do :; done ${NUL}`),
      "a redirection's target": sh(`: >"out$(cat)" ${NUL}`),
      "two on one line": { script: sh("cat >f", `a=$(echo x) b=$(cat f) ${NUL}`), also: atColumn(15) },
      "eval in single quotes": { script: sh(`eval 'v=$(cat)' ${NUL}`, PRINT), also: atColumn(9) },
      "eval in double quotes": sh("n=v", `eval "$n=\\$(cat)" ${NUL}`, PRINT),
      "eval over several lines": sh("eval '", ": one", `v=$(cat) ${NUL}`, "'", PRINT),
      "a trap": sh(`trap 'v=$(cat)' EXIT ${NUL}`),
      "eval of a built string cannot be located, and says so": {
        script: `${NUL}\ncode='v=$(cat)'\neval "$code"\n${PRINT}\n`,
        also: says("could not be located"),
      },
      "a sourced file": {
        script: sh('. "$(dirname "$0")/lib/in"', "load", PRINT),
        files: { "lib/in": `load() {\n  v=$(cat) ${NUL}\n}\n` },
      },
      "a file sourced by a sourced file": {
        script: sh("here=${0%/*}", '. "$here/a.inc"'),
        files: { "a.inc": '. "$here/b.inc"\n', "b.inc": `v=$(cat) ${NUL}\n` },
      },
      "a sourced file that only the run can name": {
        script: sh('use() { . "${0%/*}/$1.inc"; }', "use in"),
        files: { "in.inc": `v=$(cat) ${NUL}\n` },
      },
      "after cd and with no PATH": sh("cd /tmp", "PATH=/nowhere", `v=$(/bin/cat) ${NUL}`),
      "under set -euC and a strange IFS": sh("set -euCf", "IFS=_pn", `v=$(cat) ${NUL}`),
      "with echo, read and test redefined": sh(
        "echo() { :; }; read() { :; }; test() { false; }",
        `v=$(cat) ${NUL}`,
        "echo -n x",
      ),
      "local, in bash": bash(`f() { local v="$(cat)"; } ${NUL}`, "f"),
      "$(<file) in bash": bash(`v=$(</dev/stdin) ${NUL}`),
      "an array, under pipefail": bash("set -eo pipefail", `a=($(cat | cat)) ${NUL}`),
      "a process substitution": bash(`cat <(printf %s "$(cat)") ${NUL}`),
      "an exported function": bash(`f() { v=$(cat); } ${NUL}`, "export -f f", "bash -c f"),
      "the script's own NUL": sh(`v=$(printf 'a\\000b') ${NUL}`),
      "before a hang": {
        script: sh(`v=$(cat) ${NUL}`, "tail -f /dev/null"),
        also: (_, { stopped }) => expect(stopped).not.toEqual([]),
      },
      "in a script with Latin-1 comments": {
        script: bytes(sh("# Gr\xf6\xdfe [notice encoding]", `v=$(cat) ${NUL}`)),
        config: { fixtures: ["nul-middle", "no-final-newline"] },
        also: says("script's own text"),
      },
      "before a binary payload": { script: bytes(`${bash(`v=$(cat) ${NUL}`, "exit 0")}\x1f\x8b\0\0$(\`"'`) },
      "ksh93 alone": `#!/bin/ksh\nv=$(cat) ${NUL}\n`,
      "busybox alone": `#!/bin/ash\nv=$(cat) ${NUL}\n`,
    },
    { fixtures: "nul-middle", timeout: "2" },
  );
});

describe("bash's warning", () => {
  const hides = says("hides bash's warning, but the NUL is still lost");
  const doesNotHide = says("does not hide bash's warning");
  judgeCases(
    {
      "hidden by a group": { script: sh(`{ v=$(cat); } 2>/dev/null ${NUL}`), also: hides },
      "hidden by exec": { script: sh("exec 2>/dev/null", `v=$(cat) ${NUL}`), also: hides },
      "hidden where the function is called": { script: sh(`f() { v=$(cat); } ${NUL}`, "f 2>/dev/null"), also: hides },
      "hidden around eval": { script: sh(`eval 'v=$(cat)' 2>/dev/null ${NUL}`), also: hides },
      "not hidden from inside": { script: sh(`v=$(cat 2>/dev/null) ${NUL}`), also: doesNotHide },
      "not hidden afterwards": { script: sh(`v=$(cat) 2>/dev/null ${NUL}`), also: doesNotHide },
      "not mentioned without a redirect": {
        script: sh(`v=$(cat) ${NUL}`),
        also: ([{ message }]) => expect(message).not.toContain("redirect"),
      },
    },
    { fixtures: "nul-middle" },
  );
});
