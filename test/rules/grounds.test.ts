import { describe, expect } from "vitest";
import { judgeCases } from "../support/check.js";
import { bash, sh } from "../support/repository.js";

const LOOP = 'while read -r item; do start "$item"; done';

/** One line in a function that nothing calls. */
const uncalled = (shell, line, says, more = {}) => ({
  script: shell("f() {", line, "}"),
  status: "unexercised",
  says,
  ...more,
});

describe("a NUL on stdin", () => {
  const kept = (...lines) => bash("v=$(cat) # [error nul-byte/input]", ...lines);
  const fellBack = (command) => ({
    script: bash(`v=$(${command}) # [notice nul-byte/input]`),
    status: "partial",
    says: "no file, so it read stdin",
  });
  const split = (mark) => bash(`read -r a b # [${mark} nul-byte]`, `printf '%s\\n' "$b" "$a"`);
  judgeCases(
    {
      "is an error where the script asks for it": {
        script: kept(),
        says: "It is reported because the script reads stdin, which can hold any bytes.",
      },
      "also as a default": bash('v=$(cat "${1:--}") # [error nul-byte/input]'),
      "also in one branch": bash('f=$1; [ -n "$f" ] || f=/dev/stdin', 'v=$(cat "$f") # [error nul-byte/input]'),
      "also through another script": {
        script: bash('v=$(sh "${0%/*}/copy") # [error nul-byte/input]'),
        files: { copy: "cat\n" },
      },
      "but not for want of $1": fellBack("cat $1"),
      'nor of "$@"': fellBack('cat "$@"'),
      "nor of a variable": fellBack("sed s/x/y/ $UNSET"),
      "a NUL of the script's own counts all the same": bash("v=$(cat $1 | gzip) # [error nul-byte/producer]"),
      "only for jq": {
        script: bash("v=$(cat) # [notice nul-byte]", 'jq .a <<<"$v"', 'jq -n --argjson v "$v" .'),
        says: "the value goes to jq, whose input is text",
        status: "partial",
      },
      "for jq and a file": kept('jq .a <<<"$v"', 'printf "%s\\n" "$v" >last'),
      "for grep": kept(`printf '%s\\n' "$v" | grep a`),
      "at a read that splits its line": { script: split("notice"), says: "split into words" },
      "unless the user states it": { script: split("error"), config: { feed: "stdin" } },
      "at a read that copies its line": bash(`IFS= read -r l; printf '%s\\n' "$l" # [error nul-byte]`),
      "at one that gives it a margin": {
        script: bash(`IFS= read -r l; printf '> %s\\n' "$l" # [notice nul-byte]`),
        status: "partial",
      },
      "at one that looks into it": bash(
        "IFS= read -r l # [notice nul-byte]",
        `case $l in ok*) ;; *) printf '%s\\n' "$l" ;; esac`,
      ),
      "and digests it too": bash(
        "IFS= read -r l # [error nul-byte]",
        `case $l in ok*) exit ;; esac; printf %s "$l" | cksum`,
      ),
      "of a git hook": {
        script: sh(":"),
        files: { "hooks/pre-push": bash("refs=$(cat) # [notice nul-byte]") },
        says: "git gives this hook whole lines",
      },
    },
    { fixtures: "nul-last" },
  );
});

describe("a NUL that is assumed", () => {
  const range = (file, mark, use = 'printf %s "$v" | sha256sum') =>
    `v=$(dd if="${file}" bs=1 count=9); ${use} # [${mark} nul-byte/byte-range]`;
  const decoding = (name, mark, use) => `${name}=$(printf %s "$1" | base64 -d); ${use} # [${mark} nul-byte/decoded]`;
  judgeCases(
    {
      "in a range that is digested": uncalled(
        bash,
        range("$layout", "warning"),
        "It is reported because dd takes a range of bytes, and sha256sum",
      ),
      "whatever its file is called": uncalled(bash, range("$log", "warning")),
      "in one that is only shown": uncalled(
        bash,
        range("$image", "notice", 'echo "$v" >&2'),
        "nothing was found that uses the value",
      ),
      "in one of a text file": uncalled(bash, range("$dir/a.yaml", "notice"), "is named as a text file"),
      "but none in the start of a program": uncalled(bash, '[ "$(head -c 5 /proc/self/exe)" = ELF ]'),
      "in base64 that is digested": uncalled(bash, decoding("v", "warning", 'printf %s "$v" | cksum')),
      "in base64 that is named as bytes": uncalled(
        bash,
        decoding("salt", "warning", 'use "$salt"'),
        "the name salt suggests",
      ),
      "in any other": uncalled(bash, decoding("v", "notice", 'printf %s "$v" >out')),
      "in hex": uncalled(bash, 'v=$(xxd -r -p "$1"); use "$v" # [warning nul-byte/decoded]'),
      "in a reply that is kept as text": uncalled(
        bash,
        'v=$(curl "$1"); echo "$v" >env.yaml # [notice nul-byte/contents]',
      ),
      "in a reply that is kept as an image": uncalled(
        bash,
        'v=$(curl "$1"); echo "$v" >a.png # [warning nul-byte/contents]',
      ),
      "from a tool that only a name tells": uncalled(bash, "v=$($FIND_BIN . -print0) # [warning nul-byte/producer]"),
      "nor is that tool's text portable": uncalled(bash, "v=$($GREP a b)"),
      "nor a file by its extension": uncalled(bash, 'v=$(cat "$1/a.json")'),
      "a tracked file has it for certain": uncalled(bash, "v=$(cat blob) # [error nul-byte/producer]", undefined, {
        files: { blob: "a\0b" },
        status: "non-portable",
      }),
      "or for certain has none": uncalled(bash, "v=$(cat blob)", undefined, {
        files: { blob: "ab" },
        status: "portable",
      }),
    },
    { fixtures: "plain" },
  );
});

describe("a last line without a newline", () => {
  const over = (file, mark, says, more) => uncalled(sh, `${LOOP} <${file} # [${mark} last-line/file]`, says, more);
  const called = {
    files: {
      Makefile: "all:\n\t./tools/by-make.sh list\n",
      "tools/by-make.sh": sh(`${LOOP} <"$1" # [notice last-line]`),
    },
  };
  judgeCases(
    {
      "in a file that the user passes": over('"$1"', "warning", "the user passes this file, as $1"),
      "or names by an option": {
        ...uncalled(sh, `getopts f: o; list=$OPTARG; ${LOOP} <"$list" # [warning last-line]`),
      },
      "but not one that the repository passes": {
        script: sh(":"),
        ...called,
        says: "the repository's own code calls this",
      },
      "in settings": over('"$root/hosts.conf"', "warning", "the name hosts.conf suggests"),
      "in settings that a variable names": over('"$CONFIG_FILE"', "warning"),
      "below /etc": over("/etc/peers", "warning"),
      "in any other file": over('"$root/jobs"', "notice", "nothing in the code suggests that such bytes come"),
      "in one that a program writes": over(
        '"$tmp_config"',
        "notice",
        "the name tmp_config suggests that a program writes it",
      ),
      "in one below /var": over("/var/lib/app/app.conf", "notice", "programs write"),
      "in a tracked file that lacks it": over('"$(dirname "$0")/jobs"', "warning", "/jobs has no final newline", {
        files: { jobs: "a\nb" },
        status: "portable",
        also: ([{ basis }]) => expect(basis).toBe("certain"),
      }),
      "in one that has it": uncalled(sh, `${LOOP} <jobs.conf`, undefined, {
        files: { "jobs.conf": "a\n" },
        status: "portable",
      }),
      "in what may be that one": over('"$top/jobs.conf"', "notice", "jobs.conf ends in a newline", {
        files: { "jobs.conf": "a\n" },
      }),
      "in lines that are only shown": uncalled(
        sh,
        'while read -r l; do echo "got $l" >&2; done <"$1" # [notice last-line]',
      ),
      "in a reply": uncalled(sh, `curl "$1" | ${LOOP} # [warning last-line/download]`),
      "in what git has stored": uncalled(sh, `git show "$1:map" | ${LOOP} # [notice last-line/download]`),
      "in a test": {
        script: sh(":"),
        files: { "test.sh": sh(`f() { ${LOOP} <"$1"; } # [notice last-line]`) },
        says: "this is test code",
      },
      "in settings that the script has just added to": uncalled(sh, `echo a=b >>/etc/app.conf; ${LOOP} </etc/app.conf`),
      "in settings that it may have added to": uncalled(
        sh,
        `[ "$1" ] && echo a=b >>/etc/a.conf; ${LOOP} </etc/a.conf # [warning last-line]`,
      ),
      "that is used after the loop": uncalled(sh, `${LOOP} <"$1"; start "$item"`),
      "whose variable is set again after the loop": uncalled(
        sh,
        `${LOOP} <"$1"; item=a; start "$item" # [warning last-line]`,
      ),
      "in a variable whose name is built": uncalled(sh, 'while read -r "$2"; do "$3"; done <"$1"'),
    },
    { fixtures: "plain" },
  );
});

describe("backslashes that are assumed", () => {
  const judged = { status: "partial" };
  judgeCases(
    {
      "in JSON": uncalled(sh, 'v=$(example-tool); echo "$v" | jq .body # [warning escape/value]', "it is JSON"),
      "in a password": uncalled(
        sh,
        'echo "user:$DB_PASSWORD" | chpasswd # [warning escape/value]',
        "the name DB_PASSWORD",
        judged,
      ),
      "in what a cipher takes": uncalled(
        bash,
        'v=$(example-store); echo -e "$v" | gpg -c # [warning mangled-text/value]',
      ),
      "in a token": uncalled(
        sh,
        'echo "$API_TOKEN" | login --password-stdin # [notice escape/value]',
        "one short line",
        judged,
      ),
      "in a reply that is stored": uncalled(
        sh,
        'v=$(curl "$1"); echo "$v" >out # [notice escape/value] [notice nul-byte]',
      ),
      "in a URL beside other text": uncalled(sh, 'v=$(curl "$1"); echo URL=$v >.env'),
      "in a boolean": uncalled(sh, 'v=$(git config --bool a.b); echo "$v" | cksum', undefined, { status: "portable" }),
      "in what tr has narrowed": uncalled(sh, 'password=$(tr -dc A-Z <"$1"); echo "$password" >key', undefined, {
        status: "portable",
      }),
      "in a password that is typed unseen": uncalled(
        bash,
        'stty -echo; read v; open "$v" # [warning mangled-text/secret]',
        "typed unseen",
      ),
      "in a file with no shebang": {
        script: "f() { echo -e a >conf; } # [notice escape]\n",
        says: "has no shebang",
        ...judged,
      },
    },
    { fixtures: "plain" },
  );
});

describe("literal text that shells write differently", () => {
  judgeCases(
    {
      "into a file": uncalled(sh, "echo -e 'a' >catalog # [error escape/literal]", undefined, {
        status: "non-portable",
      }),
      "into a log": uncalled(sh, "echo -e 'a' >>\"$LOG_FILE\" # [notice escape]", "the name LOG_FILE", {
        status: "partial",
      }),
      "on stdout": { script: sh("echo '\\n== title' # [notice escape]"), says: "nothing says that a program reads" },
      "on the stdout of a filter": sh("cat", "echo 'a\\tb' # [error escape/literal]"),
      "in a filter's message": sh("cat", "echo '\\nall the lines were copied' # [notice escape]"),
    },
    { fixtures: "plain" },
  );
});

describe("a difference of the whole script", () => {
  const bare = (script) => ({ script, says: "no unsupported syntax was found" });
  judgeCases(
    {
      "from a shift with no arguments": bare(sh("shift # [notice shell-difference/other]", "echo on")),
      "from a template": bare(sh("export @NAME@=a || : # [notice shell-difference/other]", "echo on")),
      "from a list of the shell's options": {
        ...bare(sh("set -o # [notice shell-difference]")),
        config: { shells: ["bash", "dash"] },
      },
      "at a line that a shell rejects": sh("echo one", "source /dev/null # [warning shell-difference/extension]"),
      "at a word that shows only in a file": sh(
        ":",
        "printf %s {a,b} >out # [warning shell-difference/extension]",
        ":",
      ),
      "at a variable that shows only later": sh(
        "here=$BASH_SOURCE # [warning shell-difference]",
        ":",
        'echo "${here:+set}"',
      ),
    },
    { fixtures: "plain" },
  );
});
