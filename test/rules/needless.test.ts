import { describe, expect, test } from "vitest";
import { checkFiles } from "../support/check.js";
import { bash, sh } from "../support/repository.js";
import { gated, gatedFor, judgeFindings } from "./support.js";

// Each finding that would be needless stands beside the nearest one that is not.

describe("a last line on stdin", () => {
  judgeFindings({
    "that is passed on": bash(
      "# nul-portability data=text",
      'while IFS= read -r line; do printf "%s\\n" "$line"; done # [warning last-line/input]',
    ),
    "of a table with several columns": bash(
      "# nul-portability data=text",
      'while read -r name size owner; do printf "%s\\n" "$name $size $owner"; done',
    ),
    "that is only a request": bash('while read -r request; do echo "got $request" >&2; kill -0 "$request"; done'),
  });
});

describe("a last line in a file of settings", () => {
  const loop = (name) => `while read -r host; do ping "$host"; done </etc/app/${name}.conf`;
  const beside = (name, line, mark = "") => ({
    script: gated(`${loop(name)} ${mark}`),
    files: { "other.sh": gated(line) },
  });
  judgeFindings({
    "that another script writes": beside("hosts", 'out=/etc/app/hosts.conf; list_hosts >"$out"'),
    "that another script only reads": beside("peers", "wc -l </etc/app/peers.conf", "# [warning last-line/file]"),
    "to which another only sends errors": beside("nodes", "tool 2>/etc/app/nodes.conf", "# [warning last-line/file]"),
  });
});

describe("an echo that only a rare shell writes differently", () => {
  judgeFindings({
    "into a file": gatedFor("sh", "echo -n obj/ >prefix"),
    "into a digest": gatedFor("sh", "echo -n obj/ | cksum # [warning escape/literal]"),
    "in a script that serves macOS too": gatedFor(
      "sh",
      "command -v brew && brew install jq",
      "echo -n obj/ >prefix # [warning escape/literal]",
    ),
    "in a script that asks for its kernel": gatedFor(
      "sh",
      "case $(uname) in Darwin) tool ;; esac",
      "echo -n obj/ >prefix # [warning escape/literal]",
    ),
    "in one that only asks which Linux it is on": gatedFor("sh", "lsb_release -i", "echo -n obj/ >prefix"),
    "in a Makefile": {
      script: bash(":"),
      files: { Makefile: "all:\n\techo -n obj/ >prefix # [warning escape/literal]\n" },
    },
  });
});

describe("a download that goes through echo", () => {
  const sent = (command) => gatedFor("sh", 'page=$(curl -s "$2")', `echo "$page" | ${command}`);
  judgeFindings({
    "to the clipboard": sent("xclip"),
    "to a parser of JSON": sent("jq . # [warning escape/value]"),
  });
});

describe("a NUL that may be in a file", () => {
  const stored = (command) => `v=$(${command} "$2"); tool "$v"`;
  judgeFindings({
    "where grep picks bytes": gated(`${stored("grep -ao 'v.*'")} # [warning nul-byte/byte-range]`),
    "where read takes a range that is hashed": gated(
      'read -r -N 8 v <"$2" # [warning nul-byte/byte-range]',
      'printf %s "$v" | cksum',
    ),
    "where read takes a range that is only compared": gated('read -r -N 8 v <"$2"', "[[ $v == MZ ]] && tool"),
    "where read takes a signature from a disk": gated("read -r -N 6 v </dev/sda", "case $v in XFS*) tool ;; esac"),
    "where read takes a line from a disk": gated("read -r v </dev/sda # [warning nul-byte/binary-file]", 'tool "$v"'),
    "where grep -a only picks lines": gated(stored("grep -a version")),
  });
});

describe("a NUL that is certain", () => {
  const PAIRS = (outer) => `git ls-files -z | while ${outer} name; do\nread -r rest`;
  judgeFindings({
    "in a value that is only tested for being empty": gated(
      '[ -n "$(git ls-files -z)" ] || exit # [warning nul-byte/producer]',
    ),
    "in a value that is compared": gated('[ "$(git ls-files -z)" = "$2" ] || exit # [error nul-byte/producer]'),
    "that the loop's own read takes as its delimiter": gated(PAIRS("read -r -d ''"), 'tool "$name" "$rest"; done'),
    "in a file that another function writes": gated(
      "save() { git ls-files -z >list; }",
      'load() { v=$(<list); tool "$v"; } # [warning nul-byte/producer]',
      "save; load",
    ),
    "in a file whose writer is never called": gated(
      "save() { git ls-files -z >list; }",
      'load() { v=$(<list); tool "$v"; }',
      "load",
    ),
    "that a read outside such a loop meets": gated(
      'git ls-files -z | { read -r rest; tool "$rest"; } # [error nul-byte/producer]',
    ),
  });
});

describe("a NUL on stdin", () => {
  const holding = (use, mark = "") => bash(`v=$(cat) ${mark}`, `printf %s "$v" | ${use}`);
  judgeFindings({
    "in a value that sed edits": holding("sed s/a/b/"),
    "in a value that is decoded": holding("base64 -d >out"),
    "in a value that is encoded": holding("base64", "# [error nul-byte/input] [warning trailing-newline/contents]"),
    "in a value that is digested": holding("cksum", "# [error nul-byte/input] [warning trailing-newline/contents]"),
  });
});

describe("a #!/bin/sh file whose shell the repository shows", () => {
  const WRITE = 'save() { echo -e "a\\tb" >table; }';
  const [spared, failing] = [sh(WRITE), sh(`${WRITE} # [error escape/literal]`)];
  const image = (...names) => ({ Dockerfile: names.map((name) => `FROM ${name}\nCOPY script.sh /\n`).join("") });
  const loader = (shell) => shell('. "$(dirname "$0")/script.sh"');
  judgeFindings({
    "copied into Alpine": { script: spared, files: image("alpine:3") },
    "copied into Debian": { script: failing, files: image("debian:12") },
    "copied into both": { script: failing, files: image("alpine:3", "debian:12") },
    "copied into an unknown image": { script: failing, files: image("example/base") },
    "sourced by bash": { script: spared, files: { "main.sh": loader(bash) } },
    "sourced by sh too": { script: failing, files: { "main.sh": loader(bash), "other.sh": loader(sh) } },
  });
});

describe("input that anyone may give", () => {
  const copying = (mark = "") =>
    gated(`while read line || [ -n "$line" ]; do printf '%s\\n' "$line"; done <"$2" >out ${mark}`);
  const named = (name, script, caller) => ({ script: bash(":"), files: { [name]: script, "build.sh": bash(caller) } });
  judgeFindings({
    "to a script that nothing calls": named("copy.sh", copying("# [warning mangled-text/lines]"), ":"),
    "to one that the repository's own code calls": named("generate.sh", copying(), "./generate.sh go table.in"),
    "of which several filters pick a part": gated(
      `sed -n /^struct/p <"$2" | sed 's/.* //' | while read field; do printf '%s\\n' "$field"; done >out`,
    ),
  });
});

describe("a loop in >(…)", () => {
  const logging = (command) => gated(`${command} > >(while IFS= read -r line; do printf '%s\\n' "$line" >>log; done)`);
  judgeFindings({
    "does not read the script's stdin": logging("make"),
    "reads what the command writes": logging("git ls-files -z").replace(/\n$/, " # [error nul-byte/producer]\n"),
  });
});

describe("a password that goes through echo", () => {
  const shown = (text) => gated("IFS= read -rs password", `echo -e "${text}`);
  judgeFindings({
    "alone to stdout": shown('$password" # [warning mangled-text/value]'),
    "after a caption": shown('Password: $password"'),
    "in a sentence": shown('$password is too short."'),
    "after a caption into a file": shown('password: $password" >app.yml # [warning mangled-text/value]'),
    "that is made from random bytes": gated(
      "password=$(head -c 9 /dev/urandom | tr -d '\\000')",
      'echo -e "$password" >key',
    ),
  });
});

describe("a file that echo writes again", () => {
  judgeFindings({
    "with its text edited": gatedFor("sh", 'new=$(sed s/a/b/ "$2")', 'echo "$new" >"$2" # [warning escape/value]'),
    "with the one value that it held": gatedFor("sh", "read -r next <counter", 'echo "$next" >counter'),
  });
});

describe("a NUL that is meant", () => {
  const inArray = (command, mark = "") => gated(`options=(-d $'\\0') ${mark}`, `${command} "\${options[@]}"`);
  const HEX = 'unhex() { printf %s "$1" | xxd -r -p; }';
  judgeFindings({
    "as a delimiter in the options of mapfile": inArray("mapfile"),
    "as a character in the options of tr": inArray("tr", "# [error nul-byte/word]"),
    "at the end of a signature": gated("case $2 in LZO$'\\0'*) tool ;; esac"),
    "as all that a pattern looks for": gated("case $2 in *$'\\0'*) tool ;; esac # [error nul-byte/word]"),
    "for a read of one byte": gated(`read -r -n 1 -d '' byte </dev/urandom`, 'tool "$byte"'),
    "in hex that a helper decodes for a name": gated(HEX, 'name=$(unhex "$2")', 'tool "$name"'),
    "in hex that a helper decodes for a file": gated(
      HEX,
      'v=$(unhex "$2") # [warning nul-byte/decoded]',
      'printf %s "$v" >out',
    ),
  });
});

describe("a #!/bin/sh file whose own code shows its shell", () => {
  const WRITE = 'echo -e "a\\tb" >table';
  const FAILING = `${WRITE} # [error escape/literal]`;
  const bashisms = (count) => Array.from({ length: count }, (_, index) => `[[ $2 == ${index} ]] && tool`);
  const inBranch = (line) => ["if command -v dnf; then", line, "dnf install jq", "else", "apt-get install jq", "fi"];
  const at = (path, line) => ({ script: bash(":"), files: { [path]: gatedFor("sh", line) } });
  judgeFindings({
    "by much that is beyond POSIX": gatedFor("sh", ...bashisms(10), WRITE),
    "but not by a few slips": gatedFor("sh", ...bashisms(3), FAILING),
    "in the branch for one system": gatedFor("sh", ...inBranch(WRITE)),
    "nor in a branch around it": gatedFor(
      "sh",
      'if [ -n "$2" ]; then',
      "if command -v dnf; then dnf install jq; fi",
      FAILING,
      "fi",
    ),
    "but not after that branch": gatedFor("sh", ...inBranch(":"), FAILING),
    "nor in the branch for a system whose sh differs": gatedFor(
      "sh",
      "if command -v dnf; then",
      "dnf install jq",
      "else",
      "apt-get install jq",
      FAILING,
      "fi",
    ),
    "by a release file that it reads through a redirection": gatedFor(
      "sh",
      "cut -d. -f1 </etc/debian_version",
      "echo '\\n[idle]' >>app.ini",
    ),
    "by its place in a system image": at("board/rootfs_overlay/usr/sbin/setup", WRITE),
    "but not by a place beside one": at("board/post-build.sh", FAILING),
    "by a command of FreeBSD": sh("set -o errtrace", "sysrc a=b", "echo done"),
    "but not by any other command": sh(
      "set -o errtrace # [warning shell-difference/extension]",
      "tool a=b",
      "echo done",
    ),
  });
});

describe("one read", () => {
  judgeFindings({
    "of a file, under set -e": gated("set -e", 'read -r magic <"$2" # [warning last-line/single]'),
    "that leaves the rest to other commands": gated("set -e", '{ read -r magic; tool; } <"$2"'),
    "of stdin, whose line is then stored": gatedFor(
      "sh",
      "# nul-portability data=text",
      "read -r word",
      'echo "$word" >stored',
    ),
  });
});

describe("a file of settings that the repository has in several folders", () => {
  const lists = (name, last, mark = "") => ({
    script: gated(`while read -r port; do tool "$port"; done <"$CONFIG/${name}" ${mark}`),
    files: { [`one/${name}`]: "a\n", [`two/${name}`]: last },
  });
  judgeFindings({
    "each with its newline": lists("ports.conf", "b\n"),
    "one without it": lists("extras.conf", "b", "# [warning last-line/file]"),
  });
});

test.each([
  ["five scripts for one system", { "sysrc a=b": 5 }, "notice"],
  ["four", { "sysrc a=b": 4 }, "error"],
  ["five among over a hundred", { "sysrc a=b": 5, tool: 100 }, "error"],
  ["five, and two for another", { "sysrc a=b": 5, "apt-get install jq": 2 }, "error"],
  ["five for a system on which it fails", { "brew install jq": 5 }, "error"],
])("echo -e in a repository with %s", async (_, counts, severity) => {
  const others = Object.entries(counts).flatMap(([line, count]) => Array(count).fill(gated(line)));
  const files = {
    ...Object.fromEntries(others.map((text, n) => [`${n}.sh`, text])),
    "a.sh": gatedFor("sh", "echo -e a >table"),
  };
  const { findings } = await checkFiles(files, { shells: "", paths: "a.sh" });
  expect(findings.map((finding) => finding.severity)).toEqual([severity]);
});

describe("a file whose path is given", () => {
  const LOOP = 'while read -r host; do ping "$host"; done <"$1"';
  const WARNED = "# [warning last-line/file]";
  const beside = (name, text) => ({ script: bash(":"), files: { [name]: text } });
  const fromHelper = (name, mark = "") => gated(`hosts=$(${name})`, `${LOOP.replace("$1", "$hosts")} ${mark}`);
  judgeFindings({
    "to a script that its environment sets up": bash('. "$APP_CONFIG"', LOOP),
    "to one that sources a file of its own choice": bash(". /etc/profile", `${LOOP} ${WARNED}`),
    "to a function of a library": beside("lib.sh", `visit() { ${LOOP}; }\n`),
    "to a function of a script": bash(`visit_all() { ${LOOP}; } ${WARNED}`),
    "by a helper that makes temporary files": fromHelper("make_tempfile"),
    "by any other helper": fromHelper("find_list", WARNED),
  });
});

describe("a line that echo copies", () => {
  const copying = (rest) =>
    gatedFor("sh", 'while IFS= read -r line || [ -n "$line" ]; do', `echo "$line" ${rest}`, "done");
  judgeFindings({
    "to stdout": copying("# [warning escape/value]"),
    "to another descriptor": copying(">&3"),
  });
});

describe("binary data in a test", () => {
  const inTest = (use, mark = "") => ({
    script: bash(":"),
    files: { "test/a.sh": gated(`v=$(date | gzip) ${mark}`, use) },
  });
  judgeFindings({
    "that is only noise for a name": inTest('echo "$v" | tr -dc a-z'),
    "that is written out whole": inTest('printf %s "$v" >a.gz', "# [warning nul-byte/producer]"),
  });
});

describe("a field of what grep -z selects", () => {
  judgeFindings({
    "that the pattern shows not to be the last": gated("v=$(tool | grep -zo 'disk [0-9]* of [0-9]*' | cut -d' ' -f2)"),
    "that is the last": gated("v=$(tool | grep -z '^NAME=' | cut -d= -f2) # [error nul-byte/producer]"),
  });
});

describe("contents that a test compares", () => {
  const WARNED = "# [warning nul-byte/contents] [warning trailing-newline/contents]";
  const compared = (source, file, marks = "") =>
    gated(`got=$(${source}) ${marks}`, `[ "$(cat ${file})" = "$got" ] || exit 1`);
  judgeFindings({
    "from a server": compared('curl -fsS "$url"', "/srv/mirror/latest"),
    "from two servers": gated('v=$(curl -s "$2")', '[ "$v" = "$(curl -s "$3")" ] || tool'),
    "with a line of text that the kernel keeps": compared('cat "$2"', "/sys/class/dmi/id/product_serial"),
    "of the user's file with another": compared('cat "$2"', "/srv/mirror/latest", WARNED),
  });
});

describe("what zsh reads unseen from the terminal", () => {
  const reading = (flags, mark = "") => gatedFor("zsh", `read ${flags} typed </dev/tty ${mark}`, 'tool "$typed"');
  judgeFindings({
    "key by key": reading("-s -k1"),
    "as a line": reading("-s", "# [warning mangled-text/secret]"),
  });
});

describe("a ShellCheck directive", () => {
  const DIRECTIVE = ["# shellcheck disable=SC3037,SC3045", "# Asks the user."];
  const inFunction = (line) => ["ask() {", "  date >&2", `  ${line}`, "}", "ask"];
  const KEY = "read -rn1 key";
  judgeFindings({
    "covers an echo in the function after it": gatedFor("sh", ...DIRECTIVE, ...inFunction("echo -e a | cksum")),
    "covers what a run shows in the function after it": sh("true", ...DIRECTIVE, ...inFunction(KEY)),
    "does not cover the next function": sh(
      "true",
      ...DIRECTIVE,
      "other() { true; }",
      ...inFunction(`${KEY} # [warning shell-difference/extension]`),
    ),
  });
});

describe("a NUL that is the value of an option", () => {
  judgeFindings({
    "of tac, for which an empty separator is one": gated("tac -s $'\\0' list"),
    "of an unfamiliar program": gated("splitter --separator $'\\0' list"),
    "of grep, which then matches every line": gated("grep -e $'\\0' list # [error nul-byte/word]"),
    "or an operand of an unfamiliar program": gated("splitter $'\\0' list # [error nul-byte/word]"),
  });
});

describe("lines from stdin that are written out", () => {
  const copying = (write, mark = "") => bash(`while IFS= read -r line || [ -n "$line" ]; do ${write}; done ${mark}`);
  judgeFindings({
    "with a margin": copying(`printf '%s\\n' "\${1-}$line"`),
    "as they are": copying(`printf '%s\\n' "$line"`, "# [error nul-byte/input]"),
  });
});

describe("lines from stdin that are added to a file", () => {
  const adding = (file, marks = "") => gated(`while read -r line; do echo "$line" >>${file}; done ${marks}`);
  judgeFindings({
    "which is a log": adding("/srv/app.log"),
    "which is a log, and loses its backslashes": gated(
      'while read line; do echo "$line" >>/srv/app.log; done # [warning mangled-text/lines]',
    ),
    "which is any other": adding("/srv/app.dat", "# [warning last-line/input] [warning mangled-text/lines]"),
  });
});

describe("a typed newline in an echo to a file", () => {
  judgeFindings({
    "at the end of a comment": gatedFor("sh", 'echo "# Made by $0\\n" >table'),
    "between a comment and a setting": gatedFor("sh", 'echo "# Made\\nsize=1" >table # [error escape/literal]'),
  });
});

describe("a password that echo -e writes to stdout", () => {
  const writing = (text, mark = "") => gated("read -rs password", `echo -e "${text}" ${mark}`);
  judgeFindings({
    "in a sentence": writing("Your password is $password"),
    "as a setting": writing("password=$password", "# [warning mangled-text/value]"),
  });
});

describe("a loop over a reply", () => {
  const looping = (body, mark = "") => gated(`curl -s "$2" | while IFS= read -r line; do ${body}; done ${mark}`);
  judgeFindings({
    "that picks a few lines": looping('if [[ $line == release-* ]]; then tool "$line"; fi'),
    "that acts on each": looping('tool "$line"', "# [warning last-line/download]"),
  });
});

describe("an echo that mentions an HMAC", () => {
  judgeFindings({
    "to a person": gated("echo use aes256-cts-hmac-sha1 or -hmac"),
    "to a file": gated("echo openssl dgst -hmac key >steps"),
    "for a program that computes one": gated('echo "$2" | openssl dgst -hmac key # [warning trailing-newline/added]'),
  });
});

describe("stdin that is handed on", () => {
  const handing = (use, mark = "") => bash(`data=$(cat) ${mark}`, use);
  judgeFindings({
    "in a program's environment": handing("DATA=$data tool"),
    "to a local variable": handing("keep() { local copy=$data; }; keep", "# [error nul-byte/input]"),
    "in a function's environment": handing(
      'keep() { printf %s "$DATA" | cksum; }; DATA=$data keep',
      "# [error nul-byte/input]",
    ),
  });
});

describe("a scratch file that a helper reads", () => {
  const after = (write, mark = "") =>
    gated(
      'show() { cat "$out"; }',
      'pack() { gzip -c list >"$out"; }',
      `run() { ${write}; v=$(show); tool "$v"; } ${mark}`,
      "pack; run",
    );
  judgeFindings({
    "when its caller has just written text": after('date >"$out"'),
    "when its caller has only added text": after('date >>"$out"', "# [warning nul-byte/producer]"),
    "when its caller has just written binary data": after('xz -c list >"$out"', "# [warning nul-byte/producer]"),
  });
});

describe("an echo in a branch for one system", () => {
  const WRITE = 'echo "a\\tb" >table';
  const ERROR = "# [error escape/literal]";
  const inCase = (pattern, mark = "") => gatedFor("sh", `case $2 in ${pattern}) ${WRITE} ;; esac ${mark}`);
  const inIf = (test, mark = "") => gatedFor("sh", `if [ ${test} ]; then ${WRITE}; fi ${mark}`);
  judgeFindings({
    "whose sh is not tried, by case": inCase("AIX | *-solaris*"),
    "whose sh is not tried, by a test": inIf('"x$2" = xSunOS'),
    "or for Linux too": inCase("AIX | Linux", ERROR),
    "or for all the others": inIf('"$2" != SunOS', ERROR),
    "or in its else": gatedFor("sh", `if [ "$2" = AIX ]; then :; else ${WRITE}; fi ${ERROR}`),
  });
});

describe("an echo whose flag is chosen by a variable", () => {
  const chosenBy = (name, mark = "") =>
    gatedFor(
      "sh",
      'seen=$(echo -n "")',
      `if [ "$${name}" ]; then flag= end='\\c'; else flag=-n end=; fi`,
      `echo $flag "a$end" >table ${mark}`,
    );
  judgeFindings({
    "that holds what echo was just seen to do": chosenBy("seen"),
    "that holds something else": chosenBy("other", "# [error escape/literal]"),
  });
});

describe("the message in a server's JSON", () => {
  const takenFrom = (request, mark = "") => gatedFor("sh", `r=$(curl ${request})`, `echo "$r" | jq .message ${mark}`);
  judgeFindings({
    "that answers a POST": takenFrom("-d a=b https://example.invalid/login"),
    "that is asked for": takenFrom("https://example.invalid/commit", "# [warning escape/value]"),
  });
});

describe("lines from stdin that are copied", () => {
  const copying = (before, mark = "") =>
    bash(`while IFS= read -r line; do ${before} printf '%s\\n' "$line" >>kept; done ${mark}`);
  judgeFindings({
    "if grep finds a format in them": copying(`grep -q '^#' <<<"$line" &&`),
    "whatever they are": copying("", "# [error nul-byte/input] [warning last-line/input]"),
  });
});
