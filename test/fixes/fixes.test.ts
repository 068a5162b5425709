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

/** A script, and the replacement that its worst finding must offer. */
const CASES = {
  terminator: [sh(`v=$(cat ${MODEL})`), `$(tr -d '\\000' <${MODEL})`],
  silenced: [sh(`v=\`cat ${MODEL} 2>/dev/null\``), `\`cat ${MODEL} 2>/dev/null | tr -d '\\000'\``],
  alternatives: [sh(`v=$(cat ${MODEL} || echo none)`), `$({ cat ${MODEL} || echo none; } | tr -d '\\000')`],
  "bash's own": [bash(`v=$(<${MODEL})`), `$(tr -d '\\000' <${MODEL})`],
  words: [sh('v=$(cat "/proc/$$/cmdline")'), `$(tr '\\000' ' ' <"/proc/$$/cmdline")`],
  "a fault that hides a bashism": [
    sh('v=$(cat "/proc/$$/cmdline")', "[[ a ]] && echo yes"),
    `$(tr '\\000' ' ' <"/proc/$$/cmdline")`,
  ],
  list: [sh("v=$(git ls-files -z)"), "$(git ls-files -z | tr '\\000' '\\n')"],
  "a list that xargs -0 awaits": [sh("v=$(git ls-files -z)", 'printf %s "$v" | xargs -0 true'), undefined],
  random: [sh("v=$(head -c 16 /dev/urandom)"), undefined],
  "any bytes": [FAULTY, undefined],
  "fed string": [fedWith("string", "v=$(cat)"), "$(tr -d '\\000')"],
  "fed list": [fedWith("list", "v=$(cat)"), "$(tr '\\000' '\\n')"],
  "fed UTF-16": [fedWith("utf16", "v=$(cat)"), undefined],
  "fed image": [fedWith("png", "v=$(cat)"), undefined],
  "echo -n": [sh("echo -n 'name: ' >out"), "printf '%s' 'name: ' >out"],
  "echo -e": [sh('echo -e "\\e=$USER\\x21" >out'), `printf '%b\\n' "\\0033=$USER\\0041" >out`],
  "echo of data": [text("v=$(cat; echo /)", 'echo "$v" and more >out'), `printf '%s %s %s\\n' "$v" and more >out`],
  "echo of bare words": [sh("echo -n $HOME is home >out"), `printf '%s' "$HOME is home" >out`],
  "echo of a glob": [sh("echo -n in/* >out"), undefined],
  "printf \\x": [sh("printf '\\x41%s\\n' b"), "printf '\\101%s\\n' b"],
  "$(<f)": [sh("echo a >f", "v=$(<f)", 'printf %s "$v"'), "$(cat f)"],
  "nested sites": [sh(`echo -n "$(cat ${MODEL} 2>/dev/null)" >out`), `printf '%s' "$(cat ${MODEL} 2>/dev/null)" >out`],
  "closing mark": [
    bash("# nul-portability data=exact fixtures=trailing-newlines", "v=$(cat)"),
    "v=$(cat && echo /) && v=${v%/}",
  ],
  "closing mark under set -e": [
    bash("# nul-portability data=exact fixtures=plain", "set -e", 'v="$(cat)"'),
    'v="$(cat && echo /)"; v=${v%/}',
  ],
  "last line": [text("while read -r v; do printf '%s\\n' \"$v\"; done"), 'read -r v || [ -n "$v" ]'],
  "last line, with yash and any bytes": [
    sh("# nul-portability fixtures=no-final-newline,invalid-utf8", "while read -r v; do echo "line $v"; done"),
    'read -r v || { [ -n "$v" ] && [ -z "${v_ended-}" ] && v_ended=1; } || { v_ended=; false; }',
  ],
  "a rewrite that would bring a new error": [
    fedWith(
      "string",
      "v=$(cat; echo x)",
      '[ "${#v}" != 5 ] || [ -z "${KSH_VERSION-}" ] || [ "$v" != namex ] || w=$(printf \'\\000\')',
    ).replace("in/string", "in/string shells=ksh93,yash"),
    undefined,
  ],
  'odd "name"\né': [bytes(`#!/bin/bash\n# Gr\xf6\xdfe\nv=$(cat ${MODEL})`), `$(tr -d '\\000' <${MODEL})`],
};

describe("proved fixes", () => {
  const patch = path.join(folder(), "fix.patch");
  let [root, report] = [];
  beforeAll(async () => {
    root = repository({
      ...FIXTURES,
      ...Object.fromEntries(Object.entries(CASES).map(([name, [script]]) => [`${name.replace("\\", "")}.sh`, script])),
    });
    report = await checkFolder(root, { "patch-file": patch });
  });

  test.each(Object.entries(CASES))("%s", (name, [, replacement]) => {
    const [finding] = report.findings.filter(
      (f) => f.path === `${name.replace("\\", "")}.sh` && f.severity !== "notice",
    );
    expect(finding.fix?.replacement).toBe(replacement);
    if (replacement) expect(finding.fix.description).toMatch(/exit status|set -e/);
  });

  test("the patch applies, and leaves only what had no fix", async () => {
    expect(git(root, "status", "--porcelain")).toBe("");
    git(root, "apply", patch);
    const label = (f) => `${f.path}:${f.line} ${f.rule}`;
    const errors = ({ findings }) => findings.filter(({ severity }) => severity === "error");
    expect(errors(await checkFolder(root)).map(label)).toEqual(
      errors(report)
        .filter(({ fix }) => !fix)
        .map(label),
    );
  });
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
