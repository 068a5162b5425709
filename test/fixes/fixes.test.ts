import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { checkFiles, checkFolder } from "../support/check.js";
import { bash, bytes, FAULTY, folder, git, repository, sh } from "../support/repository.js";

const MODEL = "/proc/device-tree/model";
const text = (...lines) => sh("# nul-portability data=text", ...lines);
const fedWith = (fixture, ...lines) => sh(`# nul-portability fixtures=in/${fixture}`, ...lines);
const FIXTURES = {
  "in/string": "name\0\0",
  "in/list": "a b\0cd\0",
  "in/utf16": "h\0i\0",
  "in/png": bytes("\x89PNG\0"),
};

const safe = (script, replacement) => [script, "safe", replacement];
const suggested = (script, replacement, says) => [script, "suggested", replacement, says];
const none = (script) => [script];
/** Only rare shells print `-n`, which is a notice in a script that is not meant for several systems. */
const anywhere = (...lines) => sh("uname -s", ...lines);
const [DELETE, LINES, SPACES] = ["-d '\\000'", "'\\000' '\\n'", "'\\000' ' '"].map((sets) => `LC_ALL=C tr ${sets}`);
const [SUDO, PIPED] = [`v=$(sudo cat ${MODEL})`, `$(sudo cat ${MODEL} | ${DELETE})`];
const GATE = '[ "${1:-}" = go ] || exit 2';
const loop = (read, body = `printf '%s\\n' "$v"`) => `while ${read}; do ${body}; done <app.conf`;

/** A script, and the safety and the replacement of the fix that its worst finding must offer. */
const CASES = {
  terminator: safe(sh(`v=$(cat ${MODEL})`), `$(${DELETE} <${MODEL})`),
  silenced: safe(sh(`v=\`cat ${MODEL} 2>/dev/null\` || v=none`), `\`${DELETE} 2>/dev/null <${MODEL}\``),
  alternatives: safe(sh(`v=$(cat ${MODEL} || echo none)`), `$(${DELETE} <${MODEL} || echo none)`),
  "bash's own": safe(bash("set -e", `v=$(<${MODEL})`), `$(${DELETE} <${MODEL})`),
  "a file that depends on who opens it": safe(
    sh("v=$(cat /proc/self/cmdline)", 'echo "$v"'),
    `$(cat /proc/self/cmdline | ${SPACES})`,
  ),
  "a tr of the script's own": suggested(sh("tr() { :; }", `v=$(cat ${MODEL})`), `$(${DELETE} <${MODEL})`, "own tr"),
  "a pipe whose status nobody sees": safe(bash(SUDO, 'echo "$v"'), PIPED),
  "a comment that names set -e": safe(bash("# not set -e", SUDO, 'echo "$v"'), PIPED),
  "a pipe whose status is tested": suggested(
    bash("if ! v=$(git diff -z --name-only); then exit; fi"),
    `$(git diff -z --name-only | ${LINES})`,
    "exit status",
  ),
  "a pipe whose status a function reads": suggested(bash("ok() { [ $? = 0 ]; }", SUDO, "ok"), PIPED, "exit status"),
  "a pipe under errexit": suggested(bash("set -o nounset -o errexit", SUDO, 'echo "$v"'), PIPED, "exit status"),
  "a pipe under pipefail": safe(bash("set -eo pipefail", SUDO), PIPED),
  "words that are shown": safe(sh('v=$(cat "/proc/$$/cmdline")', 'echo "$v"'), `$(${SPACES} <"/proc/$$/cmdline")`),
  "words that are exported": suggested(
    sh("set -a", 'v=$(cat "/proc/$$/cmdline")', 'echo "$v"'),
    `$(${SPACES} <"/proc/$$/cmdline")`,
    "joined",
  ),
  "a pipe in the background": suggested(bash(`${SUDO} &`, "wait $!"), PIPED, "exit status"),
  "a fix that would join two lines": none(anywhere("echo \\", "-n a >out")),
  "a read that opens its file anew": none(sh(GATE, `while read -r v <app.conf; do printf '%s\\n' "$v"; done`)),
  "echo of a value that a sourced file may set": suggested(
    sh(GATE, '. "$2"', 'echo "$PASSWORD" >out'),
    `printf '%s\\n' "$PASSWORD" >out`,
    "escapes",
  ),
  "words that are compared": suggested(
    sh('v=$(cat "/proc/$$/cmdline")', '[ "$v" = init ]'),
    `$(${SPACES} <"/proc/$$/cmdline")`,
    "joined",
  ),
  "a list that xargs -0 awaits": none(sh("v=$(git ls-files -z)", 'printf %s "$v" | xargs -0 true')),
  "a list that read -d awaits": none(bash("v=$(git ls-files -z)", `printf %s "$v" | while read -rd '' f; do :; done`)),
  random: none(sh("v=$(head -c 16 /dev/urandom)")),
  "any bytes": none(FAULTY),
  "fed string": safe(fedWith("string", "v=$(cat)"), `$(${DELETE})`),
  "fed list": safe(fedWith("list", "v=$(cat)", `printf '%s\\n' "$v"`), `$(${LINES})`),
  "fed UTF-16": none(fedWith("utf16", "v=$(cat)")),
  "fed image": none(fedWith("png", "v=$(cat)")),
  "echo -n": safe(anywhere("echo -n 'name: ' >out"), "printf '%s' 'name: ' >out"),
  "echo -e": safe(sh('echo -e "\\e=\\\\x21" >out'), `printf '%b\\n' "\\0033=\\\\0041" >out`),
  "echo -e of a variable": suggested(sh('echo -e "\\e=$USER" >out'), `printf '%b\\n' "\\0033=$USER" >out`, "backslash"),
  "echo -e of an escape that differs": suggested(
    sh("echo -e '\\101\\n' >out"),
    `printf '%b\\n' '\\101\\n' >out`,
    "escape",
  ),
  "echo of data": safe(text("v=$(cat; echo /)", 'echo got "$v" >out'), `printf '%s %s\\n' got "$v" >out`),
  "echo of what may be a flag": suggested(
    text("v=$(cat; echo /)", 'echo "$v" and more >out'),
    `printf '%s %s %s\\n' "$v" and more >out`,
    "option",
  ),
  "echo of the script's own flag": suggested(anywhere("v=-n", 'echo "$v" >out'), `printf '%s\\n' "$v" >out`, "option"),
  "echo of the arguments": suggested(anywhere('echo -n "$@" >out'), `printf '%s' "$*" >out`, "IFS"),
  "echo of bare words": suggested(
    anywhere("echo -n $HOME is home >out"),
    `printf '%s' "$HOME is home" >out`,
    "not quoted",
  ),
  "echo of a glob": none(anywhere("echo -n in/* >out")),
  "a redirection among the flags": none(anywhere("echo >out -n name")),
  "a printf of the script's own": suggested(
    anywhere("printf() { :; }", "echo -n a >out"),
    "printf '%s' a >out",
    "own printf",
  ),
  JSON: safe(sh(`echo '{"a":"b\\nc"}' | jq .`), `printf '%s\\n' '{"a":"b\\nc"}'`),
  "lines of JSON": suggested(sh(`echo '{}\\n{}' | jq .`), `printf '%s\\n' '{}\\n{}'`, "use %b"),
  "code for another program": suggested(sh(`echo 'puts "a\\n"' >a.rb`), `printf '%s\\n' 'puts "a\\n"' >a.rb`, "use %b"),
  "escapes in a variable": suggested(
    sh('h="[Unit]\\nName=$1"', 'echo "$h" >unit'),
    `printf '%b\\n' "$h" >unit`,
    "backslash",
  ),
  "a path for the runner": suggested(
    sh(GATE, 'echo "C:\\tools\\ninja" >>"$GITHUB_PATH"'),
    `printf '%s\\n' "C:\\tools\\ninja" >>"$GITHUB_PATH"`,
  ),
  "printf \\x": safe(sh("printf '\\x41%s\\n' b"), "printf '\\101%s\\n' b"),
  "printf \\x in double quotes": safe(sh('printf -- "\\\\x41\\xff" >out'), 'printf -- "\\\\101\\377" >out'),
  "printf \\x for %b": safe(sh("printf %b '\\x41' >out"), "printf %b '\\0101' >out"),
  "a password as the format": safe(bash(GATE, 'printf "me:$PASSWORD\\n" | chpasswd'), `printf 'me:%s\\n' "$PASSWORD"`),
  "echo -e of JSON": safe(bash(GATE, 'v=$(curl -s "$2")', 'echo -e "$v" | jq .'), `printf '%s\\n' "$v"`),
  "echo -e of a secret, to a file": suggested(
    bash(GATE, 'echo -e "$PASSWORD\\n" >out'),
    `printf '%s\\n\\n' "$PASSWORD" >out`,
    "meant to be expanded",
  ),
  "$(<f)": safe(sh("echo a >f", "v=$(<f)", 'printf %s "$v"'), "$(cat f)"),
  "nested sites": safe(
    anywhere(`echo -n "$(cat ${MODEL} 2>/dev/null)" >out`),
    `printf '%s' "$(cat ${MODEL} 2>/dev/null)" >out`,
  ),
  "closing mark": safe(
    bash("# nul-portability data=exact fixtures=trailing-newlines", "v=$(cat)"),
    "v=$(cat && echo /) && v=${v%/}",
  ),
  "closing mark under set -e": safe(
    bash("# nul-portability data=exact fixtures=plain", "set -e", 'v="$(cat)"'),
    'v="$(cat && echo /)"; v=${v%/}',
  ),
  "last line": safe(sh(GATE, loop("read -r v")), 'read -r v || [ -n "$v" ]'),
  "last line, before a test": safe(sh(GATE, loop('read -r v && [ "$v" != end ]')), 'read -r v || [ -n "$v" ]'),
  "last line, under set -u": safe(sh("set -u", GATE, loop("read -r v")), 'read -r v || [ -n "${v-}" ]'),
  "last line, with an earlier value": safe(sh(GATE, "v=old", loop("read -r v")), `v=''; read -r v || [ -n "$v" ]`),
  "last line, with fields": safe(sh(GATE, loop("IFS=, read -r n v")), 'IFS=, read -r n v || [ -n "$n$v" ]'),
  "last line, with a number first": suggested(
    bash(GATE, "declare -i n", loop("IFS=: read -r n v")),
    'IFS=: read -r n v || [ -n "$v" ]',
    "typeset -i",
  ),
  "last line, with a number of zsh": none(`#!/bin/zsh\n${GATE}\n(( v = 1 ))\n${loop("read -r v")}\n`),
  "last line, with only a number": none(bash(GATE, "declare -i v", loop("read -r v"))),
  "last line, after code that is out of sight": suggested(
    sh(GATE, '. "$2"', loop("read -r v")),
    `v=''; read -r v || [ -n "$v" ]`,
    "cannot read",
  ),
  "last line, where yash is named": suggested(
    sh("# nul-portability shells=dash,yash", GATE, loop("read -r v")),
    'read -r v || [ -n "$v" ]',
    "yash",
  ),
  "a single read": suggested(
    sh(GATE, "read -r v <app.conf || exit 3"),
    'read -r v <app.conf || [ -n "$v" ]',
    "missing",
  ),
  "a password": safe(bash(GATE, "read -s pw", 'login "$pw"'), "read -r -s pw"),
  'odd "name"\né': safe(bytes(`#!/bin/bash\n# Gr\xf6\xdfe\nv=$(cat ${MODEL})`), `$(${DELETE} <${MODEL})`),
};

describe("fixes", () => {
  const patch = path.join(folder(), "fix.patch");
  let [root, report] = [];
  beforeAll(async () => {
    root = repository({
      ...FIXTURES,
      ...Object.fromEntries(Object.entries(CASES).map(([name, [script]]) => [`${name.replace("\\", "")}.sh`, script])),
    });
    report = await checkFolder(root, { "patch-file": patch, shells: "" });
  });

  test.each(Object.entries(CASES))("%s", (name, [, safety, replacement, says = ""]) => {
    const [{ fix }] = report.findings.filter(
      (f) => f.path === `${name.replace("\\", "")}.sh` && f.severity !== "notice",
    );
    expect([fix?.safety, fix?.replacement], fix?.description).toEqual([safety, replacement]);
    expect(fix?.description ?? "").toContain(says);
  });

  test("the patch applies, and leaves only what had no safe fix", async () => {
    expect(git(root, "status", "--porcelain")).toBe("");
    git(root, "apply", patch);
    const label = (f) => `${f.path}:${f.line} ${f.rule}`;
    const errors = ({ findings }) => findings.filter(({ severity }) => severity === "error");
    expect(errors(await checkFolder(root, { shells: "" })).map(label)).toEqual(
      errors(report)
        .filter(({ fix }) => fix?.safety !== "safe")
        .map(label),
    );
  });
});

test("the replacement in a Makefile is what the patch writes", async () => {
  const { findings } = await checkFiles({ Makefile: "a:\n\techo -e 'a\\nb' >$@\n" }, { shells: "" });
  expect(findings.map(({ fix }) => fix.replacement)).toEqual(["printf '%b\\n' 'a\\nb' >$@"]);
});

test("the advice agrees with the fix, whether or not the script takes a fixture too", async () => {
  const site = 'v=$(cat "/proc/$$/cmdline")';
  const { findings } = await checkFiles({ "a.sh": bash(site), "b.sh": bash(site, "cksum") });
  expect(findings.map(({ message }) => message)).toEqual(Array(2).fill(expect.stringMatching(/into spaces with/)));
});

test("a notice's fix is shown, and left out of the patch", async () => {
  const patch = path.join(folder(), "fix.patch");
  const report = await checkFiles({ "a.sh": bash("v=$(cat)") }, { fixtures: "plain", "patch-file": patch });
  expect([report.findings[0].fix.replacement, fs.readFileSync(patch, "utf8")]).toEqual([
    "v=$(cat && echo /) && v=${v%/}",
    "",
  ]);
});

test("every rule's command reproduces the bytes of its groups, in bash and in dash", async () => {
  const root = repository({
    "a.sh": FAULTY,
    "b.sh": sh(
      "# nul-portability fixtures=nul-middle,invalid-utf8,no-final-newline",
      "while read -r v; do printf '%s\\n' \"$v\"; done",
    ),
    "c.sh": sh('echo "it\'s\\t%s"', "read -d '' v </dev/null", "w=$(</dev/null)"),
    "d.sh": sh("# nul-portability data=exact fixtures=long-line", "v=$(od -An -v -tx1)", 'printf %s "$v" | wc -c'),
    "e '\n$(x).sh": sh("# nul-portability env=A=x args=y", 'echo "$A$1"{a,b}'),
    "f.sh": sh("# nul-portability feed=command:example fixtures=utf8", "v=$(example; echo /)", 'echo "${#v}"'),
    "g.sh": sh("# nul-portability feed=argument fixtures=plain", 'cat "$1"', "echo {a,b}"),
  });
  const { findings } = await checkFolder(root);
  expect(new Set(findings.map(({ rule }) => rule)).size).toBe(9);
  for (const { reproduce, evidence } of findings) {
    for (const shell of ["bash", "dash"]) {
      const output = execFileSync(shell, ["-c", reproduce], { cwd: root, encoding: "utf8", stdio: "pipe" });
      const printed = output
        .split(/^\w+:\n/m)
        .slice(1)
        .map((hex) => hex.replace(/\s/g, ""));
      expect(printed, reproduce).toEqual(evidence.groups.map(({ hex }) => hex));
    }
  }
});
