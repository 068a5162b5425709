import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fixInPlace } from "../../src/fixes/in-place.js";
import { mapConcurrently } from "../../src/util/lists.js";
import { checkFolder } from "../support/check.js";
import { bytes, repository } from "../support/repository.js";
import { BATCH, seedsFor } from "./seeds.js";
import { runDirectly, shellsOf } from "./truth.js";

// Faults that have a fix, in the places where a fix can go wrong. `$2` is the input's file, and `odd` what it holds to show the fault.

const show = (...names) => `printf '[%s]' ${names.map((name) => `"$${name}"`).join(" ")}`;
const pick = (...choices) => fc.constantFrom(...choices);

const loops = fc
  .tuple(
    pick(
      ["", "read -r a", "a"],
      ["", "IFS= read -r a", "a"],
      ["", "read -r _ b", "b"],
      ["", "IFS=: read -r a b", "a", "b"],
      ["typeset -i a; ", "read -r a b", "a", "b"],
    ),
    pick("", ' && [ "${a:-}" != 9 ]'),
    pick("", '; [ "${b:-}" != 4 ] || break', "; continue"),
    pick(
      (loop) => `${loop} <"$2"`,
      (loop) => `cat "$2" | { ${loop}; }`,
      (loop) => `f() { ${loop} <"$1"; }\nf "$2"\nf "$2"`,
    ),
  )
  .map(([[declaration, read, ...names], test, end, place]) => ({
    code: `${declaration}${place(`while ${read}${test}; do ${show(...names)}${end}; done`)}`,
    needsBash: declaration !== "",
    ordinary: ["1 2\n\n3 4\n", ""],
    odd: ["1 2\n3 4", "1 2\n3 4\n"],
  }));

const copies = pick("read a", "read -r a", "IFS= read a").map((read) => ({
  code: `while ${read} || [ -n "$a" ]; do printf '%s\\n' "$a"; done <"$2" >"$TMPDIR/copy"\ncat "$TMPDIR/copy"`,
  ordinary: ["one two\n\nthree\n", ""],
  prints: [" a\\b \n", " a\\b \n"],
}));

const captures = fc
  .tuple(
    pick("cat FILE", "cat FILE 2>/dev/null", "cat FILE || echo none", "head -c 9 FILE"),
    pick("string.raw", "/proc/device-tree/no-such"),
    pick(
      (value) => `a=${value}\n${show("a")}`,
      (value) => `a=${value} || a=unknown\n${show("a")}`,
      (value) => `if ! a=${value}; then echo failed; fi\n${show("a")}`,
      (value) => `a=${value}\n[ $? = 0 ] || echo failed`,
      (value) => `f() { a=${value}; }\nf && ${show("a")}`,
      (value) => `printf '[%s]' "${value}"`,
    ),
  )
  .map(([command, file, place]) => ({ code: place(`$(${command.replace("FILE", file)})`), ordinary: [""] }));

const writes = fc
  .tuple(
    pick("echo -n", "echo -e", "echo -ne"),
    pick("'a\\tb'", '"a\\n$a"', "$a", '"$a" b', "plain", '"$b"'),
    pick("| od -c", '>"$TMPDIR/it"; cat "$TMPDIR/it"'),
  )
  .map(([echo, words, consumer]) => ({
    code: `a=$(cat "$2")\nb='one\\ntwo'\n${echo} ${words} ${consumer}`,
    isShells: true,
    ordinary: ["one\n", "one  two\nthree\n"],
  }));

const faults = fc
  .tuple(fc.oneof(loops, copies, captures, writes), pick("sh", "bash"), pick("", "set -e", "set -u"), fc.boolean())
  .map(([fault, shell, mode, hasPipefail]) => {
    const name = fault.isShells ? "sh" : fault.needsBash ? "bash" : shell;
    const lines = [
      `#!/bin/${name}`,
      '[ "${1:-}" = go ] || exit 2',
      mode,
      hasPipefail && name === "bash" ? "set -o pipefail" : "",
      fault.code,
    ];
    return { ...fault, script: `${lines.filter(Boolean).join("\n")}\n` };
  });

test.each(seedsFor(0.1))(
  "after --fix, a script does what it did on ordinary input, and loses nothing (seed %i)",
  async (seed) => {
    const cases = fc
      .sample(faults, { seed, numRuns: BATCH, unbiased: true })
      .map((fault, index) => ({ ...fault, name: `s${index}.sh` }));
    const root = repository({
      "string.raw": "name\0",
      ...Object.fromEntries(cases.map(({ name, script }) => [name, script])),
    });
    await fixInPlace(
      root,
      () => checkFolder(root, { shells: "", timeout: "30" }),
      () => {},
    );
    const changed = cases
      .map((fault) => ({ ...fault, fixed: fs.readFileSync(path.join(root, fault.name), "utf8") }))
      .filter(({ script, fixed }) => script !== fixed);
    expect(changed.length).toBeGreaterThan(BATCH / 3);

    const outcome = async (shell, script, input) => {
      const { stdout, succeeded } = await runDirectly(root, shell, script, bytes(input));
      return `${succeeded} ${stdout}`;
    };
    await mapConcurrently(changed, 4, async ({ script, fixed, ordinary, odd, prints }) => {
      for (const shell of shellsOf(script)) {
        const story = `${shell}\n${script}\n${fixed}`;
        for (const input of ordinary) {
          const originals = await Promise.all(shellsOf(script).map((one) => outcome(one, script, input)));
          expect(originals, story).toContain(await outcome(shell, fixed, input));
        }
        if (odd) expect(await outcome(shell, fixed, odd[0]), story).toBe(await outcome("bash", script, odd[1]));
        if (prints) expect(await outcome(shell, fixed, prints[0]), story).toBe(`true ${prints[1]}`);
      }
    });
  },
);
