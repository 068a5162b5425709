import { describe, expect } from "vitest";
import { judgeCases } from "../support/check.js";
import { bash, sh } from "../support/repository.js";

const NUL = "# [error nul-byte]";
const GATE = '[ "${1:-}" = go ] || exit 2';
const partial = (script, reason) => ({
  script,
  status: "partial",
  also: (_, result) => expect(result.reason).toContain(reason),
});
const fitted = (script, fixture) => ({
  script,
  also: (findings) => expect(findings.find(({ severity }) => severity === "error").evidence.fixture).toBe(fixture),
});

describe("the fixture is made to fit", () => {
  judgeCases({
    "many lines": fitted(bash(`v=$(tail -n +300) ${NUL}`), "message"),
    "an offset in blocks": fitted(bash(`v=$(dd bs=4k skip=2 iflag=fullblock 2>/dev/null) ${NUL}`), "message"),
    "headers that end in CRLF": fitted(
      bash(`while IFS= read -r h && [ "$h" != $'\\r' ]; do :; done`, `v=$(tail -n +3) ${NUL}`),
      "message",
    ),
    "a length": fitted(
      bash('[ "${REQUEST_METHOD:-}" = POST ] || exit', `v=$(head -c "$CONTENT_LENGTH") ${NUL}`),
      "message",
    ),
    base64: fitted(bash(`v=$(base64 -d) ${NUL}`), "base64"),
    gzip: fitted(bash(`v=$(gunzip) ${NUL}`), "gzip"),
    "but a parser still takes text": { script: bash("v=$(base64 -d) # [notice nul-byte]", 'jq . <<<"$v"') },
    "a pattern, which is an assumption": {
      script: bash("v=$(sed -n 's/^key=//p') # [warning nul-byte/contents]", 'printf %s "$v" | cksum'),
      status: "partial",
    },
  });
});

describe("a site that no run brought a NUL to", () => {
  judgeCases({
    "is open behind a pattern": partial(bash("v=$(sed -n 's/^key=//p')"), "no run brought a NUL to line 2"),
    "and behind an unknown command": partial(bash("v=$(perl -e 'print 1')"), "no run brought a NUL to line 2"),
    "unless the rule is off there": bash(
      "# nul-portability disable=nul-byte",
      "{ v=$(perl -e 'print 1'); w=$(tr -cd '\\000'); }",
    ),
    "or a filter lets none through": bash(
      GATE,
      "v=$(example-tool | tr -d '\\000')",
      "w=$(example-tool | sed 's/\\x00//g')",
    ),
    "which one that takes only the first does not": {
      script: bash(GATE, "v=$(example-tool | sed 's/\\x00//')"),
      status: "unexercised",
    },
    "an option that no table knows": { script: bash(GATE, "v=$(git remote -z)"), status: "unexercised" },
    "options in an array": {
      script: bash(GATE, "o=(); [ -t 1 ] || o+=(-z)", 'v=$(git ls-files "${o[@]}")'),
      status: "unexercised",
    },
    "a built string": partial(bash('code="v=\\$(cat)"', 'false && sh -c "$code"'), "built as text on line 3"),
    "a here-document for a shell": partial(bash("sh <<'END'", "v=$(date)", "END"), "built as text"),
    "but not one that only sets a variable": bash('eval "$1=1"'),
  });
});

describe("an error needs the NUL to be real", () => {
  const CHOOSES = "f() { case ${1:-all} in z|--null) git ls-files -z ;; *) git ls-files ;; esac; }";
  const doubted = (...lines) => ({ script: bash(GATE, ...lines), status: "unexercised" });
  judgeCases({
    "the arm that is taken": bash(GATE, CHOOSES, `a=$(f --null) ${NUL}`, "b=$(f)", "c=$(f other)"),
    "an arm that may be": doubted(CHOOSES, 'a=$(f "$2") # [warning nul-byte]'),
    "a variable that another function sets": doubted(
      CHOOSES,
      'm=all; g() { m=z; }; [ -z "$3" ] || g',
      'a=$(f "$m") # [warning nul-byte]',
    ),
    "a field of binary data": doubted("a=$(gzip -c \"$2\" | awk '{ print $1 }') # [warning nul-byte]"),
    "a test for the file": bash(GATE, `a=$([ -r /proc/1/environ ] && cat /proc/1/environ) ${NUL}`),
    "an early return": bash(GATE, "f() { if [ $# -eq 0 ]; then echo none; return; fi; git ls-files -z; }", "a=$(f)"),
    "an exec on the way": doubted("a=$(exec >list; git ls-files -z) # [warning nul-byte]"),
    "an option that may be set": doubted("z=; [ -t 1 ] || z=-z", "a=$(git ls-files $z) # [warning nul-byte]"),
    "a word that may ask for hex": doubted("a=$(openssl rand $FORM 16) # [warning nul-byte]"),
    "what the real producer writes": { ...doubted("a=$(git log -z -1)"), status: "unexercised" },
    "an offset past a literal's end": bash(GATE, "a=$(printf 'a\\000b' | dd bs=1 skip=2)"),
    "a feature test in a function": {
      script: sh('has_d() { echo a | read -r -d "" _x 2>/dev/null; }', 'if has_d; then read -r -d "" v </dev/null; fi'),
    },
    "printf -v": bash(`printf -v a '%s\\0' x ${NUL}`, "printf -v b '%s\\012' x"),
    "a list that a loop writes": bash(
      GATE,
      `for f in *; do printf '%s\\0' "$f"; done | { IFS= read -r a; : "$a"; } ${NUL}`,
    ),
    "another script's": {
      script: bash(GATE, `a=$(./list.sh) ${NUL}`, "b=$(./list.sh | sh ./count.sh)"),
      files: { "list.sh": sh("git ls-files -z"), "count.sh": sh("wc -c") },
    },
  });
});

describe("text with no final newline", () => {
  const LOOP = 'while IFS= read -r l; do mkdir "$l"; done';
  const warned = (source) => ({
    script: bash(GATE, `${source} | ${LOOP} # [warning last-line/text]`),
    status: "unexercised",
  });
  judgeCases({
    "from a substitution": { ...warned('v=$(ls); printf %s "$v"'), status: "partial" },
    "from git": warned("git log --pretty=format:%h"),
    "but not a value that ends in one": bash(GATE, `v="a\n"; printf %s "$v" | ${LOOP}`),
  });
});
