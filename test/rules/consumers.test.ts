import { describe, expect, test } from "vitest";
import { checkFiles, judgeCases } from "../support/check.js";
import { bash, sh } from "../support/repository.js";
import { gated, gatedFor, judgeFindings } from "./support.js";

const posix = (...lines) => gatedFor("sh", ...lines);
const DECODE = 'k=$(printf %s "$KEY" | base64 -d)';

describe("the consumer gives the grounds", () => {
  judgeFindings({
    "a key for an HMAC": gated(`${DECODE} # [warning nul-byte/decoded]`, 'openssl dgst -hmac "$k" in'),
    "a file for an HMAC": gated(DECODE, 'openssl dgst -hmac key "$k"'),
    "a header": gated(
      'h=$(printf %s "$TOKEN" | base64) # [warning mangled-text/wrapped]',
      'send "Authorization: Basic $h"',
    ),
    "no header": gated('h=$(printf %s "$TOKEN" | base64)', 'send "$h"'),
    "a password for the clipboard": gated('gpg -d "$2" | head -n 1 | pbcopy # [warning trailing-newline/clipboard]'),
    "a whole text for the clipboard": gated('gpg -d "$2" | pbcopy', 'echo "$password" | wl-copy -n'),
    "a patch from anywhere": gated("p=$(fetch 1) # [warning trailing-newline/patch]", 'printf %s "$p" | git apply'),
    "a patch with its newline": gated("p=$(git diff)", `printf '%s\\n' "$p" >a.patch`),
    "pieces with a separator": gated('for f in "$@"; do a+=$(jq -r .a "$f"); a+=,; done'),
    "numbers that are joined": gated(`for f in "$@"; do a+=$(printf %02x "$f"); done`),
    "a list that is tested first": gated('f=$(find .); [ "$f" ] || exit', 'mapfile -t a <<<"$f"; echo "${#a[@]}"'),
    "a file that is rewritten": posix('t=$(sed s/a/b/ "$2")', 'echo "$t" >"$2" # [warning escape/value]'),
    "a file that loses its end": gated(
      't=$(sed s/a/b/ "$2") # [warning trailing-newline/contents]',
      'printf %s "$t" >"$2"',
    ),
    "a field for another file": posix('t=$(sed -n s/^a=//p "$2")', 'echo "$t" >"$3"'),
    "an argument as the format": gated('printf "a,$2\\n" >>rows.csv # [warning mangled-text/value]'),
    "a path as the format": gated('dir=$2; printf "a,$dir\\n" >>rows.csv'),
    "a group of any text as the format": gated(
      'f() { [[ $A =~ =(.*) ]] && printf "${BASH_REMATCH[1]}"; } # [warning mangled-text/value]',
      'g() { [[ $A =~ =([0-9]+) ]] && printf "${BASH_REMATCH[1]}"; }',
      'use "$(f)" "$(g)"',
    ),
    "a file that is replaced by a copy of its lines": gated(
      `while IFS= read -r l; do printf '%s\\n' "$l" >>"$new"; done <"$old" # [warning last-line/file]`,
      'mv -f "$new" "$old"',
    ),
    "a copy that is kept beside the file": gated(
      `while IFS= read -r l; do printf '%s\\n' "$l" >>"$new"; done <"$old"`,
      'mv -f "$new" "$other"',
    ),
    "the one caller that passes an escape and parses the output": posix(
      'put() { echo "$1"; } # [error escape/literal]',
      `put plain; put '"a\\nb"' | jq .`,
    ),
    "one caller that passes an escape, and another that parses the output": posix(
      'put() { echo "$1"; }',
      `put 1 | jq .; put 'a\\nb' >&2`,
    ),
    "a template": gated(
      'while read l || [ "$l" ]; do echo "${l//@A@/b}"; done <"$2" >"$3" # [warning mangled-text/lines]',
    ),
  });
});

describe("the consumer speaks against a fault", () => {
  judgeFindings({
    "a newline that is put back": posix('a=$(curl -s "$2")', `printf '%s\\n' "$a" | cmp - in`),
    "a signature as long as the bytes": posix('[ "$(head -c 4 "$2")" = %PDF ]'),
    "a shorter one": posix('[ "$(head -c 4 "$2")" = PK ] # [warning nul-byte/byte-range]'),
    "decoded text that is searched for words": gated(DECODE, '[[ $k =~ restart ]] || printf %s "$k" | cksum'),
    "bytes from hex that are matched": gated(
      'v=$(xxd -r -p "$2") # [warning nul-byte/decoded]',
      '[[ $v =~ ^[0-9]+$ ]] && send "$v"',
    ),
    "decoded bytes that are dumped": gated(`${DECODE} # [warning nul-byte/decoded]`, 'printf %s "$k" | od -An'),
    "decoded text that is encoded again": gated(DECODE, 'printf %s "$k" | base64'),
    "a limit on the size of a text": gated('v=$(head -c 16384 "$2")', '[ "$v" = ready ]'),
    "a long range that is hashed": gated(
      'v=$(head -c 16384 "$2") # [warning nul-byte/byte-range]',
      'printf %s "$v" | cksum',
    ),
    "random bytes that a loop draws": gated('head -c 8 /dev/urandom | while read -r -n1 c; do add "$c"; done'),
    "a string that is quietly searched": gated("[[ $(</proc/device-tree/model) == *R5C* ]] 2>/dev/null && tune"),
    "the same search, with bash's warning": gated(
      "[[ $(</proc/device-tree/model) == *Board* ]] && tune # [error nul-byte/producer]",
    ),
    "settings that are removed once they are read": gated(
      'while read -r l; do mkdir "$l"; done </etc/routes',
      "rm -f /etc/routes",
    ),
    "a file for each record": gated(
      'while read -r l; do mkdir "$l"; done <"$D/dns/$2.conf"',
      'while read -r l; do mkdir "$l"; done <"$D/users/$2/user.conf"',
    ),
    "settings in a folder of data": gated('while read -r l; do mkdir "$l"; done <"$D/data/bans.conf"'),
    "the repository's only file of that name": {
      script: gated('while read -r l; do mkdir "$l"; done <"$CONFIG_DIR/links.cfg"'),
      files: { "config/links.cfg": "a\n" },
    },
    "a log that is searched as binary": gated('v=$(grep -a Entropy "$SCAN_LOG")', 'use "$v"'),
    "a password late in a long text": gated(`echo '${"a".repeat(2000)}'"$DB_PASSWORD" >out`),
    "echo -n in a script for FreeBSD that asks where it is": posix("uname -s; jls", 'echo -n "$2" | cksum'),
    "the same in a script that names no system": posix("uname -s", 'echo -n "$2" | cksum # [warning escape/literal]'),
    "a signature that spells one character": gated(`[ "$(head -c3 "$2")" = $'\\xEF\\xBB\\xBF' ]`),
    "a library whose shebang is only a label": "#!/hint/sh\necho -e a >out\n",
    "a script whose sh is in an unusual place": "#!/system/xbin/sh\necho -e a >out # [error escape/literal]\n",
    "a count that says where to append": gated('mapfile -t -O "${#a[@]}" a <<<"$(grep x in)"'),
    "a cache that is written back": gated('rows=$(<"$cache_file")', 'printf %s "$rows" >"$cache_file"'),
    "code on stdin that is named by its digest": gated('once() { c=$(cat); sha1sum <<<"$c"; bash <<<"$c"; }'),
    "a release file": gated('while read -r l; do mkdir "$l"; done </etc/release'),
    "any file in /etc": gated('f=$(pick); while read -r l; do mkdir "$l"; done <"/etc/$f"'),
    "a link that is copied as a list of links": gated('echo "$url" | wl-copy --type text/uri-list'),
    "echo -n in a script for Linux": posix("systemctl stop a", 'echo -n "$2" >out'),
    "the same where it asks which system it is on": posix(
      '[ "$(uname)" = Linux ] && systemctl stop a',
      'echo -n "$2" >out # [warning escape/literal]',
    ),
    "echo -e in a script for Linux": posix("systemctl stop a", "echo -e a >out # [error escape/literal]"),
    "an answer to a question in a variable": posix(`printf '%s: ' "$2"; read -r key`, 'echo "$key" >"$D/saved"'),
    "some keys of another program's settings": gated(
      'while IFS== read -r k v; do case $k in home) h=$v ;; esac; done <"$D/a.ini"; use "$h"',
      'while IFS== read -r k v; do case $k in home) h=$v ;; *) exit 1 ;; esac; done <"$D/b.ini" # [warning last-line/file]',
    ),
    "the state that a tool reports": posix("r=$(ctl status --json)", 'echo "$r" | jq .header.state'),
    "the text that a tool reports": posix("r=$(ctl status --json)", 'echo "$r" | jq .notes # [warning escape/value]'),
    "newlines that sed expands where echo has not": posix(`echo 'a\\nb' | sed 's/\\\\n/\\n/g' >out`),
    "a tab that it leaves": posix(`echo 'a\\tb' | sed 's/\\\\n/\\n/g' >out # [error escape/literal]`),
    "a history file": gated('while read -r l; do mkdir "$l"; done <~/.app_history'),
    "an encoding of which only the start is kept": gated('salt=$(base64 <<<"$token" | cut -c1-2)', 'use "$salt"'),
    "an answer that is saved": posix("printf 'Key: '; read -r key", 'echo "$key" >"$D/saved"'),
    "a value that is cut before any other function can see it": gated(
      'get() { path=$(curl "$2"); path=${path#*=}; }',
      'same() { [ "$path" = "$(cat "$D/a")" ]; }',
    ),
    "a value that another function sees whole": gated(
      'get() { page=$(curl "$2"); sum; page=${page#*=}; } # [warning nul-byte/contents] [warning trailing-newline/contents]',
      'sum() { printf %s "$page" | sha256sum; }',
    ),
    "code for one shell in an eval": posix(`if [ "$QUIRK" ]; then eval 'printf %q "$2" >quoted'; fi`),
    "text in a completion": {
      script: gated(),
      files: { "completions/a.bash": `_a() { printf %s "$(a help)" | while read -r l; do add "$l"; done; }\n` },
    },
    "settings that the script edits": gated(
      'while read -r l; do mkdir "$l"; done <"$D/a.ini"',
      'sed -i /^a/d "$D/a.ini"',
    ),
    "one of several tracked files that end in a newline": {
      script: gated('while read -r l; do mkdir "$l"; done <"$D/shells/.$2env"'),
      files: { "shells/.bashenv": "a\n" },
    },
    "a receipt": posix('r=$(curl -d a=b "$2")', 'echo "$r" | jq .status'),
    "an answer in words": posix('r=$(curl -d a=b "$2")', 'echo "$r" | jq .message.content # [warning escape/value]'),
    "words that a hook adds to": bash('hook() { given=$(cat); echo -n "$given $1"; }', "hook --init"),
    "a number": bash("level=$(cat)", '[ "$level" -eq 0 ] || show "$level"'),
    "a path that is only built from an argument": gated(
      'p() { echo "/srv/$1/labels"; }; f=$(p "$2")',
      'while read -r l; do mkdir "$l"; done <"$f"',
    ),
    "settings that the repository's own commands keep": {
      script: gated('while read -r l; do mkdir "$l"; done <"$D/ports.conf"'),
      files: { "add.sh": gated('echo "$2" >>"$HOME/ports.conf"') },
    },
    "a file from a caller that finds the script on PATH": {
      script: gated("tool-step go /tmp/list"),
      files: { "tool-step": gated('while read -r l; do mkdir "$l"; done <"$2"') },
    },
    "settings that only a completion reads": {
      script: gated(":"),
      files: { "completions/tool.bash": 'hosts() { while read -r l; do compgen -W "$l"; done <~/.config/tool; }\n' },
    },
    "lines for a template": bash("cat <<END", "name: $1", "$(cat)", "END"),
    "shell code": bash("code=$(cat)", 'eval "$code"'),
    "the script's own encoding": gated(
      'e=$(printf %s "$2" | base64 -w0); d=$(base64 -d <<<"$e")',
      'printf %s "$d" | cksum',
    ),
    "its encoding of a file": gated(
      'e=$(base64 -w0 <"$2"); d=$(base64 -d <<<"$e") # [warning nul-byte/decoded]',
      'printf %s "$d" | cksum',
    ),
    "a last line that is mended first": gated(
      'mend() { [ -z "$(tail -c1 "$1")" ] || echo >>"$1"; }; mend a.conf',
      'while read -r l; do mkdir "$l"; done <a.conf',
      'while read -r l; do mkdir "$l"; done <b.conf # [warning last-line/file]',
    ),
  });
});

describe("where output goes decides whether it is a message", () => {
  judgeFindings({
    "prose for a program": posix('echo -e "the build has failed\\n" | mail root # [warning escape/literal]'),
    "prose for the screen, through a function": posix(
      'indent() { sed "s/^/ /"; }',
      'echo -e "the build has failed\\n" | indent',
    ),
    "a pipeline whose status is tested": posix("printf '\\x41' | render || exit # [warning escape/literal]"),
    "a trial": posix("printf '\\x41' | grep -q A || exit"),
    "code that means the same either way": posix(`echo 'printf "%s\\n" "$1"' >tool`),
    "code that does not": posix(`echo 'sed "s/a/\\n/"; printf a' >tool # [error escape/literal]`),
  });
});

describe("an error needs certainty", () => {
  judgeFindings({
    "a letter that the row does not know": gated("v=$(rg -j0 a) # [warning nul-byte/producer]"),
    "letters that it knows": gated("v=$(rg -il0 a) # [error nul-byte/producer]"),
    "the value of an option": gated("v=$(find . -name -print0)"),
    "the middle of a stand-in": gated("v=$(dd if=/proc/1/exe bs=1 skip=16 count=16) # [warning nul-byte/producer]"),
    "one byte that is tested": gated('[ "$(head -c 19 /proc/1/exe | tail -c 1)" = ">" ]'),
    "a release that is read": posix("v=$(cat /etc/debian_version); apt-get update", "echo '\\n[a]' >>a.ini"),
    "two systems that both expand escapes": posix("apt-get update || brew update", "echo '\\n[a]' >>a.ini"),
    "two that differ": posix("apt-get update || dnf update", "echo '\\n[a]' >>a.ini # [error escape/literal]"),
    "a release that is looked for": posix(
      "[ -f /etc/debian_version ] && apt-get update",
      "echo '\\n[a]' >>a.ini # [error escape/literal]",
    ),
    "flags that a trial chose": posix(
      'case $(echo -n a) in -n*) N= C="\\c" ;; *) N=-n C= ;; esac',
      'echo $N "a$C" >out',
    ),
    "an echo that was tried": sh('case $(echo -e a) in -e*) echo "a\\tb" >out ;; *) echo -e "a\\tb" >out ;; esac'),
  });
});

describe("zsh and ksh", () => {
  const copy = (shell, line) =>
    `#!/bin/${shell}\n# nul-portability data=text\nwhile IFS= read -r l || [[ -n $l ]]; do\n${line}\ndone\n`;
  judgeCases({
    print: { script: copy("ksh", 'print "$l" # [warning mangled-text/value]'), status: "partial", says: "print -r" },
    "print -r": copy("ksh", 'print -r -- "$l"'),
    "zsh's echo": { script: copy("zsh", 'emulate zsh; echo "$l" # [warning mangled-text/value]'), status: "partial" },
    "echo -E": copy("zsh", 'echo -E - "$l"'),
    "a line with words beside it is not called portable": { script: copy("zsh", 'print "got $l"'), status: "partial" },
    "a message": copy("zsh", 'print -u2 "$l"'),
  });
});

test.each([
  ["takes the input", "exit 0", "error"],
  ["rejects the input in every common shell", "exit 1", "notice"],
])("a NUL in built code that %s", async (_, end, severity) => {
  const script = sh(`c='v=$(cat)'; eval "$(printf %s "$c" | tr v w)"`, 'printf %s "$w"', end);
  const { findings } = await checkFiles({ "a.sh": script }, { shells: "" });
  expect(findings.filter(({ pattern }) => pattern === "nul-byte/untraced")).toMatchObject([{ severity }]);
});
