import { isPath } from "../knowledge/paths.js";
import { counted } from "../util/lists.js";
import { shellQuote } from "../util/quote.js";
import { visible } from "../util/show.js";
import type { Report, ScriptResult } from "./report.js";

// Where a test or a feed would let the check prove more than it can by guessing.

export interface NextStep {
  readonly path: string;
  /** What is not known yet. It follows the script's name. */
  readonly why: string;
  /** The config file's key, and the lines of one entry under it. */
  readonly key: "tests" | "scripts";
  readonly entry: readonly string[];
}

const MOST_STEPS = 3;

const asYaml = (text: string) =>
  /^\w[\w./ -]*\w$|^\.\/[\w./-]+$/.test(text) && /[a-z].*[./]|[./].*[a-z]/i.test(text)
    ? text
    : visible(/^[\w ./"$-]+$/.test(text) ? `'${text}'` : JSON.stringify(text));

/** How a test hands over its input, for the feeds that it can stand in for. */
const ARGUMENTS: Readonly<Record<string, string>> = { stdin: "", argument: ' "$FIXTURE"' };

/** Whoever has tests needs no introduction to them. A script for one shell has no others to agree with. */
function testFor({ tests, testsLeftOut }: Report, { path, readsInput, ran }: ScriptResult): NextStep[] {
  const argument = ARGUMENTS[ran?.feed ?? "stdin"];
  if (!readsInput || argument === undefined || tests || testsLeftOut) return [];
  // Naming the shell works even where the file is not executable.
  const shell = ran?.shells.includes("dash") ? "sh " : ran?.shells.join() === "bash" ? "bash " : "";
  const entry = [
    `  - name: ${asYaml(path)}`,
    `    run: ${asYaml(shell + shellQuote(`./${path}`) + argument)}`,
    new Set(ran?.shells.map((name) => name.split("-")[0])).size > 1
      ? "    expect: agreement # or round-trip, if it should give its input back"
      : "    expect: round-trip # pipe it into the command that gives the input back",
  ];
  return [{ path, why: "reads input, but nothing says what its output should be", key: "tests", entry }];
}

function feedFor({ path, suggestedConfig, sites, sitesExercised }: ScriptResult): NextStep[] {
  const why = `holds bytes in ${counted(sites - sitesExercised, "place")} that no sample input has reached`;
  return suggestedConfig ? [{ path, why, key: "scripts", entry: suggestedConfig.split("\n").slice(1) }] : [];
}

export const stepsFor = (report: Report, script: ScriptResult): NextStep[] =>
  script.status === "skipped" || script.status === "non-portable"
    ? []
    : [...testFor(report, script), ...feedFor(script)];

/** A script that takes input comes first, and then one with the most sites that are not settled. Test code is left out. */
export function bestSteps(report: Report): NextStep[] {
  const weightOf = ({ readsInput, ran, sites, sitesExercised }: ScriptResult) =>
    (readsInput && sites > 0 ? 1000 : 0) + (ran?.fixtures ?? 0) + sites - sitesExercised;
  return report.scripts
    .filter(({ path }) => !isPath("test", path))
    .toSorted((a, b) => weightOf(b) - weightOf(a))
    .flatMap((script) => stepsFor(report, script).slice(0, 1))
    .slice(0, MOST_STEPS);
}

/** The entries of these steps, as lines to paste into the config file. */
export const configOf = (steps: readonly NextStep[]): string[] =>
  (["tests", "scripts"] as const).flatMap((key) => {
    const entries = steps.filter((step) => step.key === key).flatMap(({ entry }) => entry);
    return entries.length > 0 ? [`${key}:`, ...entries] : [];
  });
