import { describe, expect } from "vitest";
import { judgeCases } from "../../support/check.js";
import { bash, sh } from "../../support/repository.js";

const ESCAPE = "# [error escape]";
const CAPTURE = "v=$(cat) # [notice trailing-newline]";
const DIFFERENCE = "# [warning shell-difference]";

describe("echo and printf", () => {
  judgeCases(
    {
      "echo of data": sh(CAPTURE, "echo got:", `echo "$v" ${ESCAPE}`),
      "echo of data, into a file": sh(CAPTURE, `echo "$v" >out ${ESCAPE}`),
      "echo of data, through a pipe": sh(CAPTURE, `echo "$v" | cksum ${ESCAPE}`),
      "only the first of two": sh(CAPTURE, `w=$(echo "$v") ${ESCAPE}`, `printf '%s\\n' "$w"`),
      "echo -n": sh("echo -n a | cksum # [warning escape]"),
      "echo -e": sh(`echo -e a >out ${ESCAPE}`),
      "command echo": sh(`command echo 'a\\tb' >out ${ESCAPE}`),
      "in a function, in eval": sh("f() {", `eval 'echo "$1"' ${ESCAPE}`, "}", "f 'a\\nb' >out"),
      "beside a clock": sh(`echo -e "$(date +%N)" >out ${ESCAPE}`),
      "printf \\x": sh(`printf '\\x41\\n' ${ESCAPE}`),
      "data as the format": {
        script: sh(CAPTURE, `printf "$v" ${ESCAPE}`),
        files: { in: "a\\x41\n" },
        config: { fixtures: ["in"] },
      },
      "only on stderr": sh("echo 'a\\tb' >&2 # [notice escape]"),
      "portable printf": sh("printf '%s\\t%5d %b\\033[0m\\101\\n' a 1 'x\\ty'", "printf -- '-%s\\n' a"),
      "dashes that are no flags": sh("echo --- one", "echo -x"),
      "bash alone": bash("echo -e 'a\\tb'", "echo -n a"),
      "given different words": {
        script: sh('(cd /example) 2>/dev/null || echo "failed: $?" # [notice shell-difference]'),
        config: { shells: ["bash", "dash"] },
      },
      "chosen by a feature test": sh("case $(echo -n x) in -n*) n= c='\\c' ;; *) n=-n c= ;; esac", 'echo $n "a$c"'),
      "chosen by the shell's name": sh(
        'if [ -n "${BASH_VERSION-}" ]; then echo -e "a\\tb"; else printf "a\\tb\\n"; fi',
      ),
      "a function of the script's own": sh(`echo() { printf '%s\\n' "$*"; }`, "echo -n 'a\\tb'"),
    },
    { fixtures: "plain, backslashes" },
  );
});

describe("long values", () => {
  const script = (mark) => sh("v=$(od -An -v -tx1)", `printf %s "$v" | wc -c ${mark}`);
  judgeCases({
    "fail in mksh and posh": { script: script("# [warning arg-limit]"), config: { data: "exact" } },
    "are tried only under data: exact": script(""),
  });
});

describe("other differences", () => {
  judgeCases(
    {
      "a test": sh("cat >/dev/null", `if [[ -d . ]]; then echo folder; fi ${DIFFERENCE}`),
      "one that only makes a shell complain": sh(":", `[[ -d /example ]] && echo folder ${DIFFERENCE}`, "true"),
      "a silent one, in a function": sh("f() {", "  echo one", `  echo {a,b} ${DIFFERENCE}`, "}", "f"),
      "a syntax error": sh("echo one", "f() {", "  :", `  a=(1 2) ${DIFFERENCE}`, "}"),
      "beside an escape": sh(`echo {a,b} ${DIFFERENCE}`, `echo -e a >out ${ESCAPE}`),
      "in a sourced file": {
        script: sh('. "${0%/*}/lib.inc"'),
        files: { "lib.inc": `:\nv=abc\necho "\${v/a/b}" ${DIFFERENCE}\n` },
      },
      "in an unstable script": { script: sh("date +%N", `echo {a,b} ${DIFFERENCE}`), status: "inconclusive" },
      "a length": {
        script: sh(CAPTURE, "n=${#v} # [warning encoding]", 'echo "$n"'),
        config: { fixtures: ["plain", "utf8"] },
        also: (findings) => expect(findings.find(({ rule }) => rule === "encoding").column).toBe(3),
      },
      "the wording of messages is none": sh(
        "example-missing-tool",
        "example-missing-tool 2>&1",
        "cat </example",
        "true",
      ),
      "the value of a failing status is none": sh("cd /example"),
      "a script that no shell can parse": { script: sh("if then"), status: "inconclusive" },
    },
    { fixtures: "plain" },
  );
});
