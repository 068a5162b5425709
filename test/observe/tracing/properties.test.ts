import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseOptions } from "../../../src/config/inputs.js";
import { safeWord } from "../../../src/judge/reproduce.js";
import { withMachine } from "../../../src/observe/machine.js";
import { effectOf } from "../../../src/observe/runs/effects.js";
import { Runner } from "../../../src/observe/runs/runner.js";
import { escapeHtml } from "../../../src/report/summary.js";
import { openRepository } from "../../../src/scripts/plan/open-repository.js";
import { makePlan } from "../../../src/scripts/plan/plan.js";
import { loadScript, wantedShells } from "../../../src/scripts/plan/script.js";
import { Abridger, abridge } from "../../../src/util/abridge.js";
import { printfCommand } from "../../../src/util/quote.js";
import { visible } from "../../../src/util/show.js";
import { ALL_SHELLS, checkFiles, places, QUIET_HOST } from "../../support/check.js";
import { innocentLines, PARSER_PROPERTIES, plantedFault } from "../../support/generators.js";
import { repository, sh } from "../../support/repository.js";

const SEED = 20261220;
const asFiles = (scripts) =>
  Object.fromEntries(scripts.map((script, index) => [`s${String(index).padStart(3, "0")}.sh`, script]));

test("a tapped script does what the original does, in every shell", async () => {
  const modes = fc.constantFrom(":", "set -e", "set -u", "set -euC", "IFS=", "trap 'echo bye' EXIT");
  const scripts = fc
    .sample(fc.tuple(modes, innocentLines({ mayFail: true })), { seed: SEED, numRuns: 40 })
    .map(([mode, lines]) => sh(mode, ...lines));
  const root = repository(asFiles(scripts));
  const options = parseOptions({ shells: ALL_SHELLS, fixtures: "plain", timeout: "30" }, root);
  const plan = await makePlan(options, await openRepository(root, options));
  await withMachine(options, plan.repository, wantedShells(options, plan.scripts), QUIET_HOST, async (machine) => {
    for (const [index, script] of plan.scripts.entries()) {
      const runner = new Runner({ ...machine, exhaustive: true }, loadScript(plan, script, machine.shells));
      const fed = { feed: { kind: "stdin" }, fixture: script.settings.fixtures[0], isGuess: false };
      const compare = async (setup) => {
        const [original, tapped] = await Promise.all([
          runner.run(setup, fed),
          runner.runCopy(setup, fed, runner.recordingCopy),
        ]);
        const story = `${setup.shell.name}\n${scripts[index]}\n${original.stdout}${original.stderr}\n${tapped.stdout}${tapped.stderr}`;
        expect(effectOf(tapped), story).toBe(effectOf(original));
      };
      await Promise.all(runner.script.setups.map(compare));
    }
  });
});

test("a fault planted in a generated script is blamed on its line, and no other", async () => {
  const samples = fc.sample(fc.tuple(innocentLines(), plantedFault, innocentLines()), { seed: SEED, numRuns: 25 });
  const files = asFiles(samples.map(([before, fault, after]) => sh("cat >fed", ...before, fault, ...after)));
  const expected = Object.entries(files).map(
    ([name, script]) => `${name}:${script.split("\n").findIndex((line) => line.includes("cat fed")) + 1}`,
  );
  const report = await checkFiles(files, { fixtures: "nul-middle", timeout: "30" });
  expect(places(report)).toEqual(expected);
  expect(report.findings.filter((f) => f.severity === "error" && f.rule !== "nul-byte")).toEqual([]);
});

test("the shortcuts lose no finding", async () => {
  const files = asFiles([
    sh("cat"),
    sh("v=$(wc -c)"),
    sh("v=$(tr -cd '\\000')"),
    sh("v=$(head -n 1 | LC_ALL=C tr -cd '\\200-\\377')"),
    sh("if grep -aq '\\\\'; then echo -n a; fi"),
    sh("cat >f", "[ -s f ] || echo {a,b}"),
    sh("[ $# = 1 ] || exit 1", 'v=$(tr -cd "\\000" <"$1")'),
    sh("[ $# = 1 ] || exit 1", 'if (eval "a=(1)") 2>/dev/null; then cat "$1" >/dev/null; else v=$(cat "$1"); fi'),
    sh("echo a | { read -r v; }", "cat"),
    sh("read -r _", "cat"),
  ]);
  const [quick, exhaustive] = [await checkFiles(files), await checkFiles(files, {}, { exhaustive: true })];
  expect(quick.findings).toEqual(exhaustive.findings);
  expect(new Set(quick.findings.map((finding) => finding.path)).size).toBe(7);
  expect(quick.runs).toBeLessThan(exhaustive.runs * 0.6);
});

describe("escaping round-trips", () => {
  const inShell = (shell, lines) =>
    execFileSync(shell, ["-c", lines.join("\n")], { env: { ...process.env, LC_ALL: "C.UTF-8" } });

  test.each(["bash", "dash", "zsh", "ksh93", "mksh"])("bytes through printf, in %s", (shell) => {
    const tricky = fc.uint8Array().chain((noise) => fc.shuffledSubarray([...noise, ...Buffer.from("\0\x001-%\\'\n7")]));
    const samples = fc.sample(tricky, { seed: SEED, numRuns: 100 }).map((sample) => Buffer.from(sample));
    expect(inShell(shell, samples.map(printfCommand))).toEqual(Buffer.concat(samples));
  });

  test("text through a shell word", () => {
    const samples = fc
      .sample(fc.string({ unit: fc.constantFrom(..."a '\"\\$`\n\x1b;*é=~#") }), { seed: SEED, numRuns: 200 })
      .map((text) => `${text}.`);
    expect(
      inShell(
        "dash",
        samples.map((text) => `printf %s ${safeWord(text)}`),
      ).toString(),
    ).toBe(samples.join(""));
  });

  test("text through HTML", () => {
    const decoded = (html) => html.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
    const text = fc.oneof(fc.string(), fc.string({ unit: "binary" }));
    fc.assert(
      fc.property(
        text,
        (given) => decoded(escapeHtml(given)) === visible(given) && !/[<>\n`[]/.test(escapeHtml(given)),
      ),
      { seed: SEED, numRuns: 500 },
    );
  });
});

test("a long stream is abridged alike however it is cut, and differently if one byte differs", () => {
  const offset = fc.nat(399_999);
  fc.assert(
    fc.property(offset, offset, fc.integer({ min: 1000, max: 70_000 }), (nul, other, size) => {
      const stream = Buffer.alloc(400_000, "ab\n").fill(0, nul, nul + 1);
      const abridger = new Abridger();
      for (let start = 0; start < stream.length; start += size) abridger.add(stream.subarray(start, start + size));
      expect(abridger.finish().equals(abridge(stream))).toBe(true);
      expect(abridge(stream).includes(0)).toBe(true);
      expect(abridge(Buffer.from(stream).fill("x", other, other + 1)).equals(abridge(stream))).toBe(false);
    }),
    { seed: SEED, numRuns: 40 },
  );
});

test.each(Object.entries(PARSER_PROPERTIES))("%s", (_, property) => {
  // `npm run fuzz` asks for many more, from a fresh seed.
  const runs = Number(process.env.FUZZ_RUNS ?? 0);
  fc.assert(property, runs ? { numRuns: runs } : { seed: SEED, numRuns: 500 });
});
