import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fileFixesOf } from "../../src/report/patch.js";
import { mapConcurrently, unique } from "../../src/util/lists.js";
import { checkFolder } from "../support/check.js";
import { bytes, folder, programs, repository } from "../support/repository.js";
import { filters, fixable, HIDDEN, KERNEL_FILES, LIBRARIES } from "./fixable.js";
import { BATCH, seedsFor } from "./seeds.js";

// Runs whole scripts before and after their safe fixes. They are the project's own, so they run with no sandbox.

const RARE_SHELLS = ["busybox sh", "zsh --emulate sh", "ksh93", "mksh", "yash", "posh"];
const shellsFor = (dialect, index) =>
  dialect === "sh" ? ["bash", "dash", RARE_SHELLS[index % RARE_SHELLS.length]] : [dialect.replace("ksh", "ksh93")];

const STAND_INS = programs({
  sudo: '#!/bin/sh\n"$@" && [ ! -e fails ] || exit 3\n',
  chpasswd: "#!/bin/sh\nexec cat\n",
  // As on macOS, it stops at a byte that is not UTF-8 unless the locale is C.
  tr: '#!/bin/bash\nset -o pipefail\n[ "$LC_ALL" != C ] || exec /usr/bin/tr "$@"\niconv -f UTF-8 -t UTF-8 | /usr/bin/tr "$@"\n',
});

/** What stands at `input`, for every script: an empty file, nothing, and a folder. */
const MISHAPS = [{ input: "" }, {}, { "input/file": "" }];

/** Runs each of `{ shell, script, files }` from one shell, since to start a process from Node costs more than a run. */
async function runAll(runs, password = "secret") {
  const homes = unique(runs.map(({ files }) => files));
  const scripts = unique(runs.map(({ script }) => script));
  const own = (files) => Object.entries({ ...LIBRARIES, hidden: HIDDEN, other: "7 8\n9 0\n", ...files });
  const root = folder(
    Object.fromEntries([
      ...homes.flatMap((files, home) => own(files).map(([name, raw]) => [`${home}/${name}`, bytes(raw)])),
      ...scripts.map((script, index) => [
        `${index}.sh`,
        KERNEL_FILES.reduce((text, file) => text.replaceAll(file, "input"), script),
      ]),
    ]),
  );
  const lines = runs.map(({ shell, script, files }, index) => {
    const stdin = "input" in files ? "input" : "/dev/null";
    const command = `${shell} ../${scripts.indexOf(script)}.sh go input <${stdin} >../${index}.out 2>/dev/null`;
    return `cd "${root}/${homes.indexOf(files)}"; rm -f copy; ${command}; echo $?`;
  });
  // A loop that never ends is stopped by its output or its processor time.
  const { stdout } = await promisify(execFile)(
    "dash",
    ["-c", ["ulimit -f 16; ulimit -t 2; ulimit -c 0", ...lines].join("\n")],
    {
      env: {
        PATH: `${STAND_INS}:${process.env.PATH}`,
        HOME: "/home",
        LANG: "C.UTF-8",
        HIDDEN: "hidden",
        PASSWORD: password,
      },
    },
  );
  const statuses = stdout.trim().split("\n").map(Number);
  expect(statuses).toHaveLength(runs.length);
  const ending = (status) => (status === 0 ? "succeeds" : status > 128 ? "is stopped" : "fails");
  const outcomes = statuses.map(
    (status, index) => `${ending(status)}: ${fs.readFileSync(path.join(root, `${index}.out`), "latin1").slice(0, 300)}`,
  );
  fs.rmSync(root, { recursive: true });
  return outcomes;
}

/**
 * In each shell and on each input, the fixed script does what the original did in that shell, or what it was meant to do:
 * what it did in the shell that it was written for, on the same input without the odd bytes.
 */
async function compare(fault, index) {
  const { script, fixed, dialect, inputs, password } = fault;
  const shells = fault.isPartial ? ["bash"] : shellsFor(dialect, index);
  const cases = [
    ...MISHAPS.filter((files) => !(fault.isAlwaysFile && "input/file" in files)).map((files) => ({ files })),
    // The source fails after its output.
    { files: { input: inputs[0] ?? "", fails: "" } },
    ...inputs.map((one) => ({
      files: { input: one.odd ?? one },
      asIf: one.odd && { input: one.asIf },
      back: one.back,
    })),
  ];
  const runs = cases.flatMap(({ files, asIf }) => [
    { shell: fault.meantFor ?? shells[0], script, files: asIf ?? files },
    ...shells.flatMap((shell) => [
      ...[script, fixed].map((text) => ({ shell, script: text, files })),
      ...(asIf ? [{ shell, script, files: asIf }] : []),
    ]),
  ]);
  const outcomes = await runAll(runs, password);
  return cases.flatMap(({ files, asIf, back = {} }) => {
    const nextMeant = () => outcomes.shift().replace(/[QZ]/g, (mark) => back[mark] ?? mark);
    const meant = nextMeant();
    return shells.flatMap((shell) => {
      const [before, after] = outcomes.splice(0, 2);
      // Other lines, such as a trap on ERR, may have an effect of their own in this shell.
      const meantHere = asIf ? nextMeant() : meant;
      // yash cuts any value at a byte that is not UTF-8, with a fix or without.
      if (shell === "yash" && files.input?.includes("\xe9")) return [];
      const mustCure = asIf && shell === shells[0] && fault.curedBy && fixed.includes(fault.curedBy);
      const isBroken = ![meant, meantHere].includes(after) && (after !== before || mustCure);
      return { kind: fault.kind, script, fixed, shell, files, before, meant, after, isBroken };
    });
  });
}

test.each(seedsFor(1))("a safe fix changes nothing but the bytes that it saves (seed %i)", async (seed) => {
  const faults = fc.sample(fixable, { seed, numRuns: BATCH, unbiased: true });
  const root = repository({
    ...LIBRARIES,
    ...Object.fromEntries(faults.map(({ script }, index) => [`${index}.sh`, script])),
  });
  // The fixes are made with no second check, which could hide a wrong condition.
  const report = await checkFolder(root, { shells: "", timeout: "30" });
  const changed = fileFixesOf(report).map(({ path, apply }) => {
    const fault = faults[Number.parseInt(path, 10)];
    return { ...fault, fixed: String(apply(Buffer.from(fault.script))) };
  });
  const results = (await mapConcurrently(changed, 2, (fault) => compare(fault, changed.indexOf(fault)))).flat();
  const broken = results.filter(({ isBroken }) => isBroken);
  expect(broken.slice(0, 3)).toEqual([]);
  // The conditions must not be met by calling nothing safe.
  const cured = results.filter(({ before, after }) => after !== before);
  expect(changed.length).toBeGreaterThan(BATCH / 10);
  expect(unique(cured.map(({ kind }) => kind)).length).toBeGreaterThan(1);
});

test.each(seedsFor(0.02))("after --fix, a new check has no new error or warning (seed %i)", async (seed) => {
  const scripts = fc.sample(filters, { seed, numRuns: 8, unbiased: true });
  const root = repository(Object.fromEntries(scripts.map((script, index) => [`${index}.sh`, script])));
  const findings = async (overrides = {}) =>
    (await checkFolder(root, { shells: "bash dash" }, overrides)).findings
      .filter(({ severity }) => severity !== "notice")
      .map(({ path, severity, rule }) => `${scripts[Number.parseInt(path, 10)]}${severity} ${rule}`);
  const before = await findings();
  await findings({ fix: true });
  const after = await findings();
  expect(after.filter((finding) => !before.includes(finding))).toEqual([]);
  expect(after.length).toBeLessThan(before.length);
});
