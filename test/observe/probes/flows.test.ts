import { describe, expect } from "vitest";
import { judgeCases } from "../../support/check.js";
import { bash, sh } from "../../support/repository.js";

const NUL = "# [error nul-byte]";
const MAYBE_NUL = "# [warning nul-byte]";
const LOST = "# [warning trailing-newline] [warning nul-byte]";
const MAYBE_LOST = "# [notice trailing-newline] [notice nul-byte]";
const LAST = "# [warning last-line]";
const MANGLED = "# [warning mangled-text]";

/** Each line in a function of its own, which nothing calls. */
const uncalled = (shell, status, ...lines) => ({
  script: shell(...lines.flatMap((line, n) => [`f${n}() {`, line, "}"])),
  status,
});

describe("in code that no run reaches", () => {
  judgeCases(
    {
      "options from an array that is not known": {
        ...uncalled(
          bash,
          "unexercised",
          'v=$(grep -a "${args[@]}" "$pattern" "$image"); use "$v" # [warning nul-byte]',
        ),
        also: ([{ message }]) => expect(message).toContain("from $image"),
      },
      "a password that ends up in an array": {
        ...uncalled(bash, "unexercised", `read -sp '> ' password; all=("$password") # [warning mangled-text]`),
        also: ([{ message }]) => expect(message).toContain("a later command then gets the changed value"),
      },
      "files that a list names": {
        ...uncalled(
          sh,
          "unexercised",
          'all="a.conf b.conf"; for f in $all; do while read -r l; do go "$l"; done <"$f"; done # [warning last-line]',
        ),
        also: ([{ message }]) => expect(message).toContain("the last line of $f has"),
      },
      "a secret that becomes part of a command": {
        ...uncalled(
          sh,
          "unexercised",
          'read -p "> " password; c="$tool -p $password"; $c ssh # [warning mangled-text]',
        ),
        also: ([{ message }]) => expect(message).toContain("a later command then gets"),
      },
      "the number of an item in a list": uncalled(
        bash,
        "unexercised",
        'n=$(find . -print0 | grep -m 1 -znF "$1" | cut -d: -f1)',
      ),
      "a numbered item": uncalled(
        bash,
        "non-portable",
        'n=$(find . -print0 | grep -zn "$1" | cut -d: -f2) # [error nul-byte]',
      ),
      "a checksum that is downloaded": uncalled(sh, "unexercised", 'echo "$(curl "$url.sha256")  a.jar" >sums'),
      "a variable that is compared with a NUL": uncalled(
        bash,
        "portable",
        "[[ $c == $'\\0' ]]",
        `[ $'\\0' != "$c" ]`,
        "case $c in a | $'\\0') ;; esac",
      ),
      "a search of a variable for a NUL": uncalled(
        bash,
        "non-portable",
        "[[ $c == *$'\\0'* ]] # [error nul-byte]",
        "[[ $c =~ $'\\0' ]] # [error nul-byte]",
        "case $c in *$'\\0'*) ;; esac # [error nul-byte]",
      ),
      "a password that is generated": uncalled(
        bash,
        "unexercised",
        'local password=$(pwgen -y 32); echo -e "$password" >key # [warning mangled-text]',
      ),
      "one that is generated without backslashes, and a setting in a parser's line": uncalled(
        sh,
        "partial",
        'local password=$(pwgen 32); echo "$password" >key',
        `local password=$(pwgen --symbols --remove-chars='=\\' 32); echo "$password" >key`,
        'echo "server-$SERIES" a/b string c | debconf-set-selections',
      ),
      "literal text that is data": uncalled(
        sh,
        "non-portable",
        "echo -e 'a\\nb' >conf # [error escape]",
        `{ echo 'a\\tb'; date; } >>"$1" # [error escape]`,
        "printf '\\x01' | base64 # [error escape]",
        "echo 'a\\nb' | sudo tee /etc/example # [error escape]",
        "v=$(printf '\\xA0'); tr -d \"$v\" # [warning escape]",
      ),
      "literal text that all write alike": uncalled(
        sh,
        "portable",
        "printf 'a\\tb\\033\\n' >conf",
        "echo --- >conf",
        "printf '%5d\\n' 1 >conf",
      ),
      "a flag that the one shell does not know": {
        script: "#!/bin/dash\nf() {\necho -e a >conf # [error escape]\necho 'a\\nb' >conf\n}\n",
      },
      "an echo that the script has set up": uncalled(sh, "partial", "shopt -s xpg_echo; echo 'a\\nb' >conf"),
      "a NUL in a word": uncalled(
        bash,
        "non-portable",
        `grep -q $'\\0' "$1" ${NUL}`,
        `[[ $1 == *$'\\x00'* ]] ${NUL}`,
        `printf %s $'a\\000b' ${NUL}`,
        `end=$'\\0'; printf %s "$1$end" ${NUL}`,
      ),
      "a NUL in a word that means what it says": uncalled(
        bash,
        "portable",
        "IFS=$'\\0' read -rd $'\\0' v <<<x",
        `d=$'\\0'; mapfile -d "$d" v <<<x`,
        `: "\${1//$'\\0'/}"`,
        "printf $'\\033[0m\\\\0'",
      ),
      "a producer among unknown words": uncalled(
        bash,
        "non-portable",
        `v=$(\${SED:-sed} "s/^$2//" "/proc/$1/cmdline") ${NUL}`,
        `v=$("$lister" | sort -z) ${NUL}`,
        `v=$($FIND_BIN . -print0) ${MAYBE_NUL}`,
        `cd /proc/device-tree || return; v=$(cat model) ${NUL}`,
        `v=$(cd /proc/1 && cat environ) ${NUL}`,
        `v=$(ssh -p 22 "$host" cat /proc/1/cmdline) ${NUL}`,
        `v=$(ssh "$host" "find /srv -print0") ${NUL}`,
        `local list=(find . -print0); v=$("\${list[@]}") ${NUL}`,
        `v=$(awk '{ printf "%s%c", $1, 0 }' f) ${NUL}`,
        `v=$($SUDO cat /proc/1/environ) ${NUL}`,
        `show() { cat "$1"; }; v=$(show /proc/device-tree/model) ${NUL}`,
        `root() { sudo "$@"; }; v=$(root find -print0) ${NUL}`,
        `take() { v=$(cat "$1"); }; take /proc/device-tree/model ${NUL}`,
        `each() { while read -r v; do :; done; }; find -print0 | each ${NUL}`,
      ),
      "what may be binary": uncalled(
        bash,
        "unexercised",
        `v=$(head -c 4 "$1"); [ "$v" = MAGIC ] ${MAYBE_NUL}`,
        `v=$(dd if="$1" skip=9000 count=1 2>/dev/null); [ "$v" = MAGIC ] ${MAYBE_NUL}`,
        `v=$(grep -a 'Linux version' "$1"); [ "$v" = MAGIC ] ${MAYBE_NUL}`,
        `v=$(<signing.der) ${MAYBE_NUL}`,
        `read -rn 8 v <"$1"; printf %s "$v" | cksum ${MAYBE_NUL}`,
        `v=$(sed -n 's/.*,\\(.*\\)acme.*/\\1/p' /proc/device-tree/compatible) ${MAYBE_NUL}`,
      ),
      "what only looks so": uncalled(
        bash,
        "partial",
        'v=$(head -c 4 "$1" | od -An -tx1)',
        'v=$(head -c 200 "$log") # [notice nul-byte]',
        'v=$(tail -c 1 "$1")',
        `v=$(grep -ao 'version [0-9]*' "$1")`,
        "v=$(example-tool | head -c 8)",
        "v=$(kubectl get secret a | base64 -d) # [notice nul-byte]",
        "v=$(zcat a.gz | head -n 1) # [notice nul-byte]",
      ),
      "a file that the script wrote": uncalled(
        bash,
        "non-portable",
        `printf '%s\\0' "$1" >"$dir/a"; v=$(<"$dir/a") ${NUL}`,
        `local t; find -print0 >"$t"; while read -r v; do :; done <"$t" ${NUL}`,
        `local t; find -print0 >"$t"; date >"$t"; v=$(<"$t")`,
      ),
      "a last line": {
        ...uncalled(
          sh,
          "unexercised",
          `while read -r a b; do use "$a"; done <"$1" ${LAST}`,
          `sed '/^#/d' "$1" | while read -r a; do use "$a"; done ${LAST}`,
          `exec 3<"$1"; while read -r a <&3; do use "$a"; done ${LAST}`,
          `while :; do read -r a || break; use "$a"; done <pins.conf ${LAST}`,
          `curl -fsS "$1" | while read -r a; do use "$a"; done ${LAST}`,
        ),
        also: (findings) => expect(findings.filter(({ fix }) => !fix)).toEqual([]),
      },
      "a last line that is safe": uncalled(
        sh,
        "partial",
        'while read -r a || [ -n "$a" ]; do use "$a"; done <"$1"',
        'while read -r b; do use "$b"; done <"$1"; [ -z "$b" ] || use "$b"',
        'grep . "$1" | while read -r a; do use "$a"; done',
        'awk 1 "$1" | while read -r a; do use "$a"; done',
        'while read -r a; do use "$a"; done </proc/mounts',
        't=$(mktemp); example-tool >"$t"; while read -r a; do use "$a"; done <"$t"',
      ),
      "a value from outside through echo": {
        ...uncalled(
          sh,
          "unexercised",
          'v=$(curl -fsS "$1")\necho "$v" | jq .a # [warning escape]',
          'password=$(example-store); echo "$password" | example-login --password-stdin # [warning escape]',
        ),
        also: ([{ parts, related }]) => {
          expect(parts.basis).toBe(
            "Found by running this line alone, on sample bytes in place of those from curl (line 3). This assumes that what curl gives holds backslashes. " +
              "It is reported because it is JSON, which writes quotes and line breaks with backslashes, and jq then parses the changed text.",
          );
          expect(related.map(({ role, line }) => [role, line])).toEqual([
            ["source", 3],
            ["consumer", 4],
          ]);
        },
      },
      "a value through echo that is no data, or not from outside": uncalled(
        sh,
        "partial",
        'v=$(curl -fsS "$1"); echo "got $v"; echo "$v" | grep -q a; printf %s "$v" | jq .',
        'n=$(wc -l <"$1"); echo "$n" | jq .',
        'version=$(example-tool); echo "$version" >VERSION',
      ),
      "contents that are captured and then used as data": uncalled(
        bash,
        "unexercised",
        `local v; v=$(curl -fsS "$1"); printf %s "$v" | sha256sum ${LOST}`,
        // These put one newline back.
        ...['base64 <<<"$v"', 'w=$v; echo "$w" | gpg -c'].map(
          (use) => `local v w; v=$(curl -fsS "$1"); ${use} # [warning nul-byte] [notice trailing-newline]`,
        ),
        `local v; v=$(curl -fsS "$1") ${MAYBE_LOST}\n[ "$v" = "$(<"$2")" ] ${LOST}`,
      ),
      "contents that are captured for another use": uncalled(
        bash,
        "partial",
        'local v; v=$(cat "$1"); echo "it says $v"',
        'local v; v=$(cat "$1"); [ "$v" = yes ]',
        'local v; v=$(curl -fsS "$1"); jq . <<<"$v"',
        `local v; v=$(curl -fsS "$1"); echo -n "$v" >"$2" ${MAYBE_LOST}`,
        `local pid; pid=$(cat "$1"); printf %s "$pid" >"$2" ${MAYBE_LOST}`,
        `local token; token=$(cat "$1"); printf %s "$token" | base64 ${MAYBE_LOST}`,
        'local v; v=$(date); printf %s "$v" | sha256sum',
      ),
      "text that every shell changes": {
        ...uncalled(
          bash,
          "unexercised",
          `while read text || [ -n "$text" ]; do printf '  %s\\n' "$text"; done ${MANGLED}`,
          `while read -r text || [ -n "$text" ]; do echo "$text" >>"$2"; done <"$1" ${MANGLED}`,
          `read -sp 'Password: ' secret; export secret ${MANGLED}`,
          `v=$(example-store); echo -e "$v" | gpg -c ${MANGLED}`,
        ),
        also: ([{ fix }]) => expect(fix.replacement).toBe("IFS= read -r text"),
      },
      "that is an error under data: exact": {
        script: bash("f() {", `while read text || [ -n "$text" ]; do echo "$text"; done # [error mangled-text]`, "}"),
        config: { data: "exact" },
      },
      "text that is kept, or is no data": uncalled(
        bash,
        "partial",
        'while IFS= read -r text || [ -n "$text" ]; do echo "$text"; done',
        'local IFS=; while read -r text || [ -n "$text" ]; do echo "$text"; done',
        'while read text; do echo "removing $text"; done',
        'ls | while read text; do echo "$text"; done',
        "read -p 'Go on? ' answer; [ \"$answer\" = y ]",
      ),
      "one read up to a NUL": uncalled(
        bash,
        "non-portable",
        `IFS= read -rd '' key <"$1"; printf %s "$key" | sha256sum ${MAYBE_NUL}`,
        `read -rd '' -a names < <(find -print0) ${NUL}`,
        "read -rd '' program </proc/1/cmdline",
        "read -rd '' model </proc/device-tree/model",
      ),
      "stdin behind a subcommand": {
        script: sh(
          "case $1 in",
          'put) v=$(cat); printf %s "$v" >store ;; # [warning trailing-newline] [warning nul-byte]',
          `copy) while IFS= read -r l; do printf '%s\\n' "$l"; done ;; ${LAST}`,
          "esac",
        ),
        status: "unexercised",
      },
      "mapfile, and strings for another shell": uncalled(
        bash,
        "non-portable",
        `readarray -t v < <(git ls-files -z) ${NUL}`,
        "mapfile -d '' v < <(git ls-files -z)",
        `find . -exec sh -c 'v=$(cat /proc/1/cmdline)' \\; ${NUL}`,
        `sudo sh -ec "echo -e 'a' >conf" # [error escape]`,
        `bash -c "echo -e 'a' >conf"`,
      ),
      "known text": {
        ...uncalled(
          sh,
          "portable",
          'a=$(dirname "$1"); b=$(date +%F); c=$(git rev-parse HEAD | cut -c1-7)',
          `printf '%s\\n' "$a$b$c"`,
        ),
        also: (_, { sitesExercised }) => expect(sitesExercised).toBe(3),
      },
      "an echo of what nobody knows is not portable yet": uncalled(sh, "partial", 'echo "$1"'),
      "nothing is assumed of a test's input": {
        script: sh(":"),
        files: { "test/a.sh": sh("f() {", 'while read -r a; do use "$a"; done <"$1" # [notice last-line]', "}") },
      },
    },
    { fixtures: "plain" },
  );
});
