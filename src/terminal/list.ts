import type { Options } from "../config/inputs.js";
import { describeFeed } from "../config/settings.js";
import { factsAt } from "../flow/facts.js";
import { select } from "../report/adoption/select.js";
import { toJson } from "../report/json.js";
import { hasProbes, probesAt } from "../rules/index.js";
import { CATALOGUE, type Shell } from "../sandbox/shells/catalogue.js";
import { dialectNamed } from "../scripts/discovery/shebang.js";
import { openRepository } from "../scripts/plan/open-repository.js";
import { makePlan } from "../scripts/plan/plan.js";
import { COMMON_SHELLS, obstacleTo, shellsOf, wantedShells } from "../scripts/plan/script.js";
import { shellsOfTest } from "../scripts/plan/tests.js";
import type { Program } from "../scripts/syntax/program.js";
import { loadProgram } from "../scripts/syntax/program.js";
import { counted, inWords, unique } from "../util/lists.js";
import { quoted, visible } from "../util/show.js";

/** Each piece of embedded code has its own shell. Where that is only "sh", it is tried in the common ones. */
function shellsIn({ main }: Program, shells: readonly Shell[], areNamed: boolean): string[] {
  if (!main.extract || areNamed) return shells.map(({ name }) => name);
  const dialects = unique(
    main.syntax.nodes.flatMap(({ layer, parent }) => (parent ? [] : (dialectNamed(layer.shell ?? "sh") ?? "sh"))),
  );
  const runsCode = ({ name, kind }: Shell) =>
    dialects.some((dialect) => (dialect === "sh" ? COMMON_SHELLS.includes(name) : kind?.dialect === dialect));
  return shells.filter(runsCode).map(({ name }) => name);
}

/** What a check would run. Nothing is started, so a shell of the user's own is taken for what its name begins with. */
export async function listPlan(
  options: Options,
  root: string,
  format: "text" | "json",
  signal: AbortSignal,
): Promise<string> {
  const { plan, notes } = await select(await makePlan(options, await openRepository(root, options), signal));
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
    const isRun = !script.extract && !script.isUnmarked && (options.execute ?? "all") === "all";
    const feed = settings.feed ? describeFeed(settings.feed) : "stdin, or else a file as $1";
    return {
      path,
      isRun,
      shells: shellsIn(program, shellsOf(script, shells, options), settings.shells !== undefined),
      feed: isRun ? feed : "none",
      fixtures: isRun ? settings.fixtures.map(({ name }) => name) : [],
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
          ...(script.isRun
            ? [`  feed:     ${script.feed}`, `  fixtures: ${script.fixtures.join(" ")} (data: ${script.data})`]
            : ["  not run as a whole: its lines are only tried one by one"]),
          `  sites:    ${counted(script.sites, "place")} with $(…) or read${script.probes.length > 0 ? `; to be tried alone: ${script.probes.join(" ")}` : ""}`,
        ]
      : [`./${script.path}`, `  skipped:  ${script.skipped}`],
  );
  return `${[...lines, ...testLines, ...notes, `${inWords(sum)}. Nothing was run.`].map(visible).join("\n").replaceAll("##[", "## [")}\n`;
}
