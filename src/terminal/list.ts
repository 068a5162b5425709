import type { Options } from "../config/inputs.js";
import { describeFeed } from "../config/settings.js";
import { factsAt } from "../flow/facts.js";
import { select } from "../report/adoption/select.js";
import { toJson } from "../report/json.js";
import { hasProbes, probesAt } from "../rules/index.js";
import { CATALOGUE } from "../sandbox/shells/catalogue.js";
import { makePlan } from "../scripts/plan/plan.js";
import { obstacleTo, shellsOf, wantedShells } from "../scripts/plan/script.js";
import { loadProgram } from "../scripts/plan/sources.js";
import { shellsOfTest } from "../scripts/plan/tests.js";
import { counted, inWords } from "../util/lists.js";
import { quoted, visible } from "../util/show.js";

/** What a check would run. Nothing is started, so a shell of the user's own is taken for what its name begins with. */
export async function listPlan(
  options: Options,
  root: string,
  format: "text" | "json",
  signal: AbortSignal,
): Promise<string> {
  const { plan, notes } = await select(await makePlan(options, root, signal));
  const shells = wantedShells(options, plan.scripts, plan.tests).map(({ name }) => ({
    name,
    binary: "",
    home: name,
    version: "",
    kind: CATALOGUE.find((kind) => name.startsWith(kind.name)),
  }));
  const execute = options.execute ?? "all";
  const isProbed: typeof hasProbes =
    execute === "all" ? hasProbes : (facts) => probesAt(facts).some(({ probes }) => probes.length > 0);
  const scripts = plan.scripts.map((script) => {
    const { path, settings } = script;
    const skipped = obstacleTo(script, shells, options);
    if (skipped) return { path, skipped };
    const program = loadProgram(plan.repository, script);
    const sites = program.sites.filter((site) => site.kind !== "write");
    return {
      path,
      shells: shellsOf(script, shells, options).map(({ name }) => name),
      feed: settings.feed ? describeFeed(settings.feed) : "stdin, else $1 as a guess",
      fixtures: settings.fixtures.map(({ name }) => name),
      data: settings.data,
      sites: sites.length,
      probes: sites.filter((site) => isProbed(factsAt(program, site))).map((site) => `${site.path}:${site.line}`),
    };
  });
  const tests = plan.tests.map((test) => ({
    name: test.name,
    expect: test.expect,
    shells: shellsOfTest(test, shells, options).map(({ name }) => name),
    fixtures: test.fixtures.map(({ name }) => name),
    data: test.data,
    random: test.random,
    timeout: test.timeout,
  }));
  if (format === "json")
    return toJson({ ...(options.execute && { execute }), scripts, ...(tests.length > 0 && { tests }), notes });
  const testLines = tests.flatMap((test) => [
    `test ${quoted(test.name)}`,
    `  expect:   ${test.expect}, within ${test.timeout} s a run`,
    `  shells:   ${test.shells.join(" ")}`,
    `  fixtures: ${[...test.fixtures, ...(test.random > 0 ? [`and ${test.random} random`] : [])].join(" ")} (data: ${test.data})`,
  ]);
  const sum = [counted(scripts.length, "script"), ...(tests.length > 0 ? [counted(tests.length, "test")] : [])];
  const lines = scripts.flatMap((script) =>
    script.skipped === undefined
      ? [
          `./${script.path}`,
          `  shells:   ${script.shells.join(" ")}`,
          ...(execute === "all"
            ? [`  feed:     ${script.feed}`, `  fixtures: ${script.fixtures.join(" ")} (data: ${script.data})`]
            : [`  not run:  execute is ${execute}`]),
          `  sites:    ${script.sites}${script.probes.length > 0 ? `; to probe${execute === "all" ? ", unless a run settles it" : ""}: ${script.probes.join(" ")}` : ""}`,
        ]
      : [`./${script.path}`, `  skipped:  ${script.skipped}`],
  );
  return `${[...lines, ...testLines, ...notes, `${inWords(sum)}. Nothing was run.`].map(visible).join("\n").replaceAll("##[", "## [")}\n`;
}
