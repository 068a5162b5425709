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
const GATE = '[ "${1:-}" = go ] || exit 2';
const loop = (read, body = `printf '%s\\n' "$v"`) => `while ${read}; do ${body}; done <app.conf`;

/** A script, and the safety and the replacement of the fix that its worst finding must offer. */
const CASES = {
  terminator: safe(sh(`v=$(cat ${MODEL})`), `$(tr -d '\\000' <${MODEL})`),
  silenced: safe(sh(`v=\`cat ${MODEL} 2>/dev/null\` || v=none`), `\`tr -d '\\000' 2>/dev/null <${MODEL}\``),
  alternatives: safe(sh(`v=$(cat ${MODEL} || echo none)`), `$(tr -d '\\000' <${MODEL} || echo none)`),
  "bash's own": safe(bash(`v=$(<${MODEL})`), `$(tr -d '\\000' <${MODEL})`),
  "a pipe whose status nobody sees": safe(
    bash(`v=$(sudo cat ${MODEL})`, 'echo "$v"'),
    `$(sudo cat ${MODEL} | tr -d '\\000')`,
  ),
  "a pipe whose status is tested": suggested(
    bash("if ! v=$(git diff -z --name-only); then exit; fi"),
    "$(git diff -z --name-only | tr '\\000' '\\n')",
    "exit status",
  ),
  "a pipe under set -e": suggested(
    bash("set -e", `v=$(sudo cat ${MODEL})`, 'echo "$v"'),
    `$(sudo cat ${MODEL} | tr -d '\\000')`,
    "exit status",
  ),
  "a pipe under pipefail": safe(
    bash("set -eo pipefail", `v=$(sudo cat ${MODEL})`),
    `$(sudo cat ${MODEL} | tr -d '\\000')`,
  ),
  "words that are shown": safe(sh('v=$(cat "/proc/$$/cmdline")', 'echo "$v"'), `$(tr '\\000' ' ' <"/proc/$$/cmdline")`),
  "words that are compared": suggested(
    sh('v=$(cat "/proc/$$/cmdline")', '[ "$v" = init ]'),
    `$(tr '\\000' ' ' <"/proc/$$/cmdline")`,
    "joined",
  ),
  "a list that xargs -0 awaits": none(sh("v=$(git ls-files -z)", 'printf %s "$v" | xargs -0 true')),
  "a list that read -d awaits": none(bash("v=$(git ls-files -z)", `printf %s "$v" | while read -rd '' f; do :; done`)),
  random: none(sh("v=$(head -c 16 /dev/urandom)")),
  "any bytes": none(FAULTY),
  "fed string": safe(fedWith("string", "v=$(cat)"), "$(tr -d '\\000')"),
  "fed list": safe(fedWith("list", "v=$(cat)"), "$(tr '\\000' '\\n')"),
  "fed UTF-16": none(fedWith("utf16", "v=$(cat)")),
  "fed image": none(fedWith("png", "v=$(cat)")),
  "echo -n": safe(sh("echo -n 'name: ' >out"), "printf '%s' 'name: ' >out"),
  "echo -e": safe(sh('echo -e "\\e=$USER\\x21" >out'), `printf '%b\\n' "\\0033=$USER\\0041" >out`),
  "echo of data": safe(text("v=$(cat; echo /)", 'echo "$v" and more >out'), `printf '%s %s %s\\n' "$v" and more >out`),
  "echo of bare words": suggested(sh("echo -n $HOME is home >out"), `printf '%s' "$HOME is home" >out`, "not quoted"),
  "echo of a glob": none(sh("echo -n in/* >out")),
  JSON: safe(sh(`echo '{"a":"b\\nc"}' | jq .`), `printf '%s\\n' '{"a":"b\\nc"}'`),
  "code for another program": suggested(sh(`echo 'puts "a\\n"' >a.rb`), `printf '%b\\n' 'puts "a\\n"' >a.rb`, "use %s"),
  "escapes in a variable": safe(sh('h="[Unit]\\nName=$1"', 'echo "$h" >unit'), `printf '%b\\n' "$h" >unit`),
  "a path for the runner": safe(
    sh(GATE, 'echo "C:\\tools\\ninja" >>"$GITHUB_PATH"'),
    `printf '%s\\n' "C:\\tools\\ninja" >>"$GITHUB_PATH"`,
  ),
  "lines for the runner": suggested(
    sh(GATE, 'echo -e "a=1\\n2" >>"$GITHUB_OUTPUT"'),
    `printf '%b\\n' "a=1\\n2" >>"$GITHUB_OUTPUT"`,
    "runner",
  ),
  "printf \\x": safe(sh("printf '\\x41%s\\n' b"), "printf '\\101%s\\n' b"),
  "a value as the format": safe(bash(GATE, 'printf "$PASSWORD\\n" | sha256sum'), `printf '%s\\n' "$PASSWORD"`),
  "echo -e of a value": safe(bash(GATE, 'v=$(curl -s "$2")', 'echo -e "$v" | jq .'), `printf '%s\\n' "$v"`),
  "echo -e of text and a password": safe(
    bash(GATE, 'echo -e "D $PASSWORD\\nOK" >out'),
    `printf 'D %s\\nOK\\n' "$PASSWORD" >out`,
  ),
  "$(<f)": safe(sh("echo a >f", "v=$(<f)", 'printf %s "$v"'), "$(cat f)"),
  "nested sites": safe(
    sh(`echo -n "$(cat ${MODEL} 2>/dev/null)" >out`),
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
  "last line, with a number first": safe(
    bash(GATE, "declare -i n", loop("IFS=: read -r n v")),
    'IFS=: read -r n v || [ -n "$v" ]',
  ),
  "last line, with only a number": none(bash(GATE, "declare -i v", loop("read -r v"))),
  "last line, where yash is named": suggested(
    sh("# nul-portability shells=dash,yash", GATE, loop("read -r v")),
    'read -r v || [ -n "$v" ]',
    "yash",
  ),
  "a password": safe(bash(GATE, "read -s pw", 'login "$pw"'), "read -r -s pw"),
  'odd "name"\né': safe(bytes(`#!/bin/bash\n# Gr\xf6\xdfe\nv=$(cat ${MODEL})`), `$(tr -d '\\000' <${MODEL})`),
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
  expect(findings.map(({ message }) => message)).toEqual(Array(2).fill(expect.stringMatching(/into spaces with tr/)));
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
