import { beforeAll, expect, test } from "vitest";
import { checkFiles, scriptIn } from "../support/check.js";
import { action, cli } from "../support/process.js";
import { bash, QUICK, repository, sh } from "../support/repository.js";

const under = (shell, ...lines) => `#!/bin/${shell}\n${lines.join("\n")}\n`;

const BROKEN = {
  "no-fi.sh": [sh("if true; then", "  echo a"), 4],
  "no-fi-before-exit.sh": [sh("if true; then", "echo a", "exit 0"), 5],
  "no-then.sh": [sh("if true", "  echo a", "fi", "echo b"), 4],
  "empty-then.sh": [sh("if true; then", "fi"), 3],
  "open-quote.sh": [bash(":", 'echo "a', "echo b"), 3],
  "never-reached.sh": [bash('cd "$(dirname "$0")"', '[ "$1" ] || { echo "Usage: $0"; exit 2; }', "done"), 4],
  "no-shebang.sh": [":\nesac\n", 2],
  ...Object.fromEntries(
    ["dash", "zsh", "ksh", "mksh", "yash", "ash", "posh"].map((shell) => [`${shell}.sh`, [under(shell, ":", "fi"), 3]]),
  ),
};
const ZSH = ["for a (1 2) print $a", "() { print ${(U)1} } a", "if [[ -d / ]] { print *(N.) }"];
const SOUND = {
  "valid.zsh": under("zsh", ...ZSH),
  "zsh-with-no-shebang.sh": `${ZSH.join("\n")}\n`,
  "zsh-with-payload.zsh": under("zsh", ...ZSH, "exit", "fi ) ("),
  "bashism.sh": sh("a=(1 2)"),
  "payload.sh": sh("echo a", "exit 0", "fi ) ("),
  "tcl.sh": sh("# \\", 'exec tclsh "$0" "$@"', "proc f {} { puts (a) }"),
  "perl.sh": sh(`eval 'exec perl -x "$0"'`, "  if 0;", "#!perl", "print(1);"),
  "ruby.sh": sh('command -v ruby >/dev/null && exec ruby -x "$0"', "#!ruby", "puts(1)"),
  "alias.sh": under("dash", "alias begin='{'", "begin echo a; }"),
  "template.sh": bash("{% if names(a) %}", "echo a", "{% endif %}"),
};

let report: Awaited<ReturnType<typeof checkFiles>>;
beforeAll(async () => {
  const broken = Object.fromEntries(Object.entries(BROKEN).map(([name, [script]]) => [name, script]));
  report = await checkFiles({ ...broken, ...SOUND }, { shells: "", fixtures: "plain" });
});

test.each(Object.entries(BROKEN))("%s is broken on the line that its shell names", (name, [, line]) => {
  expect(scriptIn(report, name)).toMatchObject({ status: "inconclusive", syntaxError: { line } });
});

test.each(Object.keys(SOUND))("%s is not called broken", (name) => {
  expect(scriptIn(report, name)).not.toHaveProperty("syntaxError");
});

test("the terminal names it, also after a merge, and does not call that a pass", async () => {
  const root = repository({ "broken.sh": sh("if true; then") });
  const own = await cli(root, ["--shells", "bash,dash", "--shard", "1/1", "--report-file", "1.json"]);
  expect(own.status).toBe(0);
  expect(own.stdout).toMatch(
    /^broken\.sh:3: syntax error: unexpected end of file[^(]* \(says bash\)\n\nScripts: 1 inconclusive .*\nTried: .*\nNot failed, but 1 script has a syntax error\. No findings in 1 script\./,
  );
  expect(await cli(root, ["--merge", "1.json"])).toEqual(own);
});

test("the Action names it in the log and the summary, and neither fails nor annotates", async () => {
  const { status, commands, log, summary } = await action(repository({ "broken.sh": sh("if true; then") }), QUICK);
  expect([status, commands]).toEqual([0, []]);
  expect(log).toContain("- syntax error at broken.sh:3\n");
  expect(summary).toContain("## ⚠️ nul-portability: not failed, but 1 script has a syntax error\n");
  expect(summary).toMatch(/<li><code>broken\.sh:3<\/code> unexpected end of file[^(]* \(says bash\)<\/li>/);
});
