import { expect, test } from "vitest";
import { factsAt } from "../../src/flow/facts.js";
import { checkFiles, places } from "../support/check.js";
import { programOf } from "../support/program.js";
import { bash, QUICK } from "../support/repository.js";

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n)).join("\n");

function lastSources(code) {
  const program = programOf(code);
  return factsAt(program, program.sites.at(-1)).inputs.map(({ source }) => source.kind);
}

test.each([
  [
    "a short chain of variables",
    `a0=/proc/1/cmdline\n${times(5, (n) => `a${n + 1}=$a${n}`)}\nv=$(cat "$a5")`,
    "producer",
  ],
  ["a long one", `a0=/proc/1/cmdline\n${times(5000, (n) => `a${n + 1}=$a${n}`)}\nv=$(cat "$a5000")`, "file"],
  ["variables that double", `a0=x\n${times(60, (n) => `a${n + 1}=$a${n}$a${n}`)}\nv=$(cat "$a60")`, "file"],
  ["variables that name each other", 'f() { a=$b; }\ng() { b=$a; }\nv=$(cat "$a")', "file"],
  [
    "a short chain of functions",
    `f0() { find -print0; }\n${times(5, (n) => `f${n + 1}() { f${n}; }`)}\nv=$(f5)`,
    "producer",
  ],
  ["a long one", `f0() { find -print0; }\n${times(5000, (n) => `f${n + 1}() { f${n}; }`)}\nv=$(f5000)`, "command"],
  [
    "functions that fan out",
    `f0() { date; }\n${times(40, (n) => `f${n + 1}() { f${n}; f${n}; }`)}\nv=$(f40)`,
    "command",
  ],
  ["functions that call each other", "f() { g; }\ng() { f; find -print0; }\nv=$(f)", "producer"],
  [
    "a file that is filled from itself",
    'f() { cat "$t" >"$t"; }\ng() { cat "$t" >"$t"; }\nf; g\nv=$(cat "$t")',
    "command",
  ],
])("the analysis of %s ends", (_, code, kind) => {
  expect(lastSources(code)).toContain(kind);
});

test("files that source each other are each judged once", async () => {
  const report = await checkFiles(
    {
      "a.sh": bash("exit", ". ./b.inc"),
      "b.inc": ". ./c.inc\nb() { v=$(c); }\n",
      "c.inc": ". ./b.inc\nc() { find -print0; }\n",
    },
    QUICK,
  );
  expect([places(report), report.coverage]).toEqual([["b.inc:2"], { sites: 1, exercised: 1, judged: 1, reached: 0 }]);
});
