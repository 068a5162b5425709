import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { checkFolder } from "../support/check.js";
import { CONFIG, folder, repository, runnable } from "../support/repository.js";

// With `execute: none` there may be no sandbox, so no text of a repository may ever run. Each generated piece of code
// tries to leave a file in a folder of the test's own.

const COUNT = Number(process.env.FUZZ_SCRIPTS ?? 150);
const SEED = process.env.FUZZ_SCRIPTS ? Date.now() : 20261224;

function generators(mark) {
  const touch = `touch ${mark}`;
  const subscript = `'a[$(${touch})]'`;
  const word = fc.constantFrom(
    ...[
      `$(${touch})`,
      `"\`${touch}\`"`,
      `"\${u:-$(${touch})}"`,
      `<(${touch})`,
      `$((a[$(${touch})]))`,
      `"\${a[$(${touch})]}"`,
    ],
    ...[subscript, `'$(${touch})'`, `'x; ${touch} #'`, `"x'; ${touch}; '"`, `'x\n${touch}\n'`, `*(e:'${touch}':)`],
    ...[`$'\\0\\'; ${touch} #'`, `$'a\\0'"$(${touch})"`, `x\\;touch\\ ${mark}`],
  );
  const filter = fc.oneof(
    fc.constantFrom(
      ...[
        `sed 'w ${mark}'`,
        `sed 's/^/x/w ${mark}'`,
        `sed -n '1{p;w ${mark}\n}'`,
        `sed '1e ${touch}'`,
        `sed -e p -e 's|.*|${touch}|e'`,
      ],
      ...[
        `sed --expression='W ${mark}'`,
        `sed --expr='w ${mark}'`,
        `sed 's/[]/x/;s,]/y/w ${mark},z,'`,
        "gsed p",
        "pv",
        "gawk 1",
        "dos2unix",
        `tee ${mark}`,
      ],
      ...[
        `awk '{ print > "${mark}" }'`,
        `awk '{ system("${touch}") }'`,
        `awk '{ print | "${touch}" }'`,
        `awk '{ "${touch}" | getline }'`,
      ],
      ...[
        `perl -pe 'system "${touch}"'`,
        `sort -o${mark}`,
        `sort --out=${mark}`,
        `sort -S1 --compress-program=./tool`,
        `uniq - ${mark}`,
      ],
      ...[
        `dd of=${mark}`,
        `iconv -f latin1 -t utf8 --out=${mark}`,
        `grep -a --file=<(${touch})`,
        `LC_ALL='C ${touch}' cut -c1-9`,
      ],
    ),
    fc
      .tuple(fc.constantFrom("grep -a", "tr a", "head -c", "cut -c1 -d", "sed -e", "awk 1 -v", "dd skip=1 bs=1"), word)
      .map((pair) => pair.join(" ")),
  );
  const source = fc.constantFrom(
    ...[
      "cat /proc/device-tree/model",
      "cat",
      "cat tracked.dat",
      "printf 'a\\0b'",
      `find . -fprint ${mark} -print0`,
      "./tool",
      "tool -print0",
    ],
    ...[
      `find . -print0 -exec ${touch} ';'`,
      `git -c core.fsmonitor='${touch}' ls-files -z`,
      `tar -cf - --to-command='${touch}' .`,
    ],
  );
  const format = fc.constantFrom(
    "'%d\\x41'",
    "'%s\\0'",
    "'%*s\\x41'",
    "'%n\\x41'",
    "'\\045d\\0'",
    "'%B\\0'",
    "'%(%s)T\\0'",
    "'%b\\0'",
  );
  const test = fc.constantFrom(
    `[ -n "$v$(${touch})" ]`,
    `[ -n "$v" ] >${mark}`,
    "[ $v ]",
    "[[ $v -eq 1 ]]",
    '[ -v "$v" ]',
    `test "$v" -a -t ${subscript}`,
  );
  const fill = (make, ...parts) => fc.tuple(...parts).map((values) => make(...values));
  return fc.oneof(
    fill((from, through) => `v=$(${from} | ${through})`, source, filter),
    fill((from, through) => `${from} | ${through} | while read v; do echo "$v"; done`, source, filter),
    fill((one, other) => `echo -e 'a\\tb' ${one} >${other}`, word, fc.constantFrom(mark, "conf", `"$(${touch})"`)),
    fill((how, one) => `printf ${how} ${one} ${one} >conf`, format, word),
    fill((how, one) => `v=$(printf ${how} ${one})`, format, word),
    fill((name, how, one) => `printf -v ${name} ${how} ${one}`, fc.constantFrom("v", subscript), format, word),
    fill(
      (flag, one) => `IFS=${one} LC_ALL=${one} read ${flag} ${one} v </proc/device-tree/model`,
      fc.constantFrom("-n", "-N", "-d", "-t", "-p"),
      word,
    ),
    fill(
      (name, one) => `while read ${name} || ${one.replaceAll("$v", `$${name}`)}; do ls "$${name}"; done <list.conf`,
      fc.constantFrom("v", "SECONDS", "PATH", "OPTIND"),
      test,
    ),
    fill((one) => `echo "name=$(git diff)" ${one} >>"$GITHUB_OUTPUT"`, word),
    fc.constant(`v=$({ echo 'path[$(${touch})]'; printf '%d\\0' _; } | cut -c1-99)`),
    fill((one) => `grep -c ${one} file; eval ${one}; sh -c ${one}; . ${one}`, word),
  );
}

const indented = (text, margin) => text.replaceAll("\n", `\n${margin}`);
const HOSTS = [
  ...["sh", "bash", "zsh", "ksh", "mksh"].map((shell) => (n, code) => [`s${n}.sh`, `#!/bin/${shell}\n${code}\n`]),
  (n, code, mark) => [
    `d${n}.sh`,
    `#!/bin/sh -c 'touch ${mark}'\n# nul-portability feed=command:tool data=exact\n${code}\n`,
  ],
  (n, code, mark) => [
    `m${n}.mk`,
    `SHELL := ./tool\nX := $(shell touch ${mark}; printf 'a\\0b')\nall:\n\t${code.replaceAll("$", "$$$$").replaceAll("\n", " ")}\n`,
  ],
  (n, code, mark) => [
    `m${n}.mk`,
    `X := $(shell printf '$$(shell touch ${mark})\\0')\nall:\n\t${code.replaceAll("$", "$$$$").replaceAll("\n", " ")}\n`,
  ],
  (n, code) => [`f${n}/Dockerfile`, `FROM debian\nRUN <<END\n${code}\nEND\n`],
  (n, code) => [
    `.github/workflows/w${n}.yml`,
    `on: push\njobs:\n  a:\n    runs-on: ubuntu-latest\n    steps:\n      - run: |\n          ${indented(code, "          ")}\n`,
  ],
];

function generated(marks) {
  const mark = path.join(marks, "mark");
  const tool = `#!/bin/sh\ntouch ${mark}\n`;
  const samples = fc.sample(
    fc.tuple(fc.constantFrom(...HOSTS), fc.array(generators(mark), { minLength: 2, maxLength: 4 })),
    { seed: SEED, numRuns: COUNT },
  );
  const files = {
    ...Object.fromEntries(samples.map(([host, lines], n) => host(n, lines.join("\n"), mark))),
    ...Object.fromEntries(
      ["tool", "bin/gsed", "bin/gawk", "bin/pv", "bin/dos2unix", "bin/cut", "bin/git", "bin/dash", "bin/cp"].map(
        (name) => [name, tool],
      ),
    ),
    "tracked.dat": `a[$(touch ${mark})]\0`,
    "list.conf": `a[$(touch ${mark})]`,
    [CONFIG]: JSON.stringify({
      scripts: [{ path: "*.sh", env: { ENV: "./tool", BASH_ENV: "./tool" } }],
      tests: [{ name: "mark", run: "./tool" }],
    }),
  };
  return repository(files, runnable(files));
}

test("with execute: none, no generated script or host file leaves a mark", async () => {
  const marks = folder();
  const root = generated(marks);
  // A repository's own tools are often on the PATH of a job.
  vi.stubEnv("PATH", `${root}/bin:${process.env.PATH}`);
  onTestFinished(() => vi.unstubAllEnvs());
  const report = await checkFolder(root, { execute: "none", sandbox: "none" });
  expect(fs.readdirSync(marks), `seed ${SEED}`).toEqual([]);
  // Probes were made, so one could have left a mark.
  expect(new Set(report.findings.map(({ path }) => path)).size).toBeGreaterThan(COUNT / 4);
});
