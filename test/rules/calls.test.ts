import { describe } from "vitest";
import { bash } from "../support/repository.js";
import { gated, gatedFor, judgeFindings } from "./support.js";

const MAC =
  'mac() { form=$2; if [ -n "$form" ]; then openssl dgst -hmac "$1"; else openssl dgst -hmac "$1" -binary; fi; }';

describe("a call is followed for each caller", () => {
  judgeFindings({
    "a host's function": {
      script: bash("sign() {", 'a=$(mac "$1" hex)', 'b=$(mac "$1") # [warning nul-byte/producer]', "}"),
      files: { "host.sh": bash(MAC, '. "$1"') },
    },
    "a branch that two tests choose": gated(
      "f() { if [[ $1 == raw && $# -eq 1 ]]; then gzip; else cksum; fi; }",
      "a=$(f text </etc/hosts)",
      "b=$(f raw </etc/hosts) # [error nul-byte/producer]",
    ),
    "a wrapper that shifts": gated(
      'retry() { local n=$1; shift; "$@"; }',
      "a=$(retry 3 git ls-files)",
      "b=$(retry 3 git ls-files -z) # [error nul-byte/producer]",
    ),
    "a wrapper around a function": gated(
      'run() { "$@"; }; show() { cat "$1"; }',
      "a=$(run show /proc/1/comm)",
      "b=$(run show /proc/1/cmdline) # [error nul-byte/producer]",
    ),
    "a site that one caller cannot reach": gated(
      'f() { if [ "$1" = hold ]; then v=$(cat); else cat; fi; }',
      "git ls-files -z | f copy; git ls-files | f hold",
    ),
    "one of two arrays": gated(
      'if [ "$2" ]; then c=(git ls-files -z); else c=(git ls-files); fi',
      'v=$("${c[@]}") # [warning nul-byte/producer]',
    ),
    "an array that is built in steps": gated("c=(find .); c+=(-print0)", 'v=$("${c[@]}") # [error nul-byte/producer]'),
    "arguments in an array": gated(
      'run() { local c=("$@"); "${c[@]}"; }',
      "v=$(run git ls-files -z) # [error nul-byte/producer]",
    ),
    "a count of the arguments": gated(
      "f() { if (( $# > 1 )); then cksum; else gzip; fi; }",
      "a=$(echo | f a b)",
      "b=$(echo | f a) # [error nul-byte/producer]",
    ),
    "a file that a helper rewrites": gatedFor(
      "sh",
      'save() { f=$1; shift; echo "$*" >"$f"; } # [warning escape/value]',
      'save "$2" "$(sed s/a/b/ "$2")"',
    ),
    "echo in a variable": {
      script: "#!/bin/sh\n[ \"$1\" ] || exit\nE='echo -e'\n$E 'a\\tb' >out # [error escape/literal]\n",
    },
    "a nameref that is read": gated(
      'f() { local -n p=$1; v=$(cat "$p"); } # [error nul-byte/producer]',
      "file=/proc/1/cmdline; f file",
    ),
    "a nameref that is set": gated(
      'get() { local -n out=$1; out=$(curl -s "$URL"); } # [warning trailing-newline/contents] [warning nul-byte/contents]',
      'get page; printf %s "$page" | cksum',
    ),
    "a variable that the caller names": gated(
      'get() { read -r "$1" </proc/1/cmdline; } # [error nul-byte/producer]',
      'get v; use "$v"',
    ),
    "a variable by its name": gated('file=/proc/1/cmdline; n=file; v=$(cat "${!n}") # [error nul-byte/producer]'),
    "an argument by its number": gated(
      "for ((i = 2; i <= $#; i++)); do list=${!i}; done",
      'while read -r l; do mkdir "$l"; done <"$list" # [warning last-line/file]',
    ),
    "a path from a loop": gated(
      'load() { while IFS== read -r k v; do export "$k=$v"; done <"$1"; } # [warning last-line/file]',
      'for f in .env .env.local; do load "$f"; done',
    ),
    "a password through a helper": gated(
      'b64() { echo "$1" | base64 -w0; } # [warning trailing-newline/added]',
      'b64 "$2:$3"',
    ),
    "a document through a helper": gated('b64() { echo "$1" | base64 -w0; }', 'b64 "$MANIFEST"'),
    "options from the caller": gated('r() { read -r "$@"; }', 'while r -d "" f; do ls "$f"; done < <(find . -print0)'),
    "only a name from the caller": gated(
      'r() { read -r "$@"; } # [error nul-byte/producer]',
      'while r f; do ls "$f"; done < <(find . -print0)',
    ),
    "a use after many copies": gated(
      'keep() { printf "%s=%s\\n" "$1" "$2" >>env; }',
      `put() { local v=$1; ${'export A=$v; keep A "$A"; keep A "$v"; '.repeat(10)}printf %s "$v" >~/.ssh/id_rsa; }`,
      'put "$(cat /run/key)" # [warning trailing-newline/key]',
    ),
    "printf -v": gated(
      'printf -v b %s "$(cat)" # [warning trailing-newline/contents] [warning nul-byte/contents]',
      'printf %s "$b" | cksum',
    ),
  });
});
