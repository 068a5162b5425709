import { CONFIG_FILE } from "../config/file-names.js";
import { isAtLeast, type Severity } from "../config/rule-names.js";
import { counted } from "../util/lists.js";
import { quoted, visible } from "../util/show.js";
import { type Entry, type EntryStyle, entryRows, headline } from "./entry.js";
import { executionInWords } from "./execution.js";
import { bestSteps, configOf, stepsFor } from "./next-steps.js";
import { painter } from "./paint.js";
import { fileFixesOf } from "./patch.js";
import type { Report, ScriptResult } from "./report.js";
import { byPlace, flaggedLines, syntaxErrorInWords } from "./tally.js";
import { testInWords } from "./tests.js";
import { isUnwantedSkip, statusInWords, totals, triedInWords, verdictOf } from "./verdict.js";

export interface TextStyle {
  readonly colour: boolean;
  /** Show every finding in full, and what was left open in each script. */
  readonly verbose: boolean;
  /** Show only what is wrong, and nothing of a pass. */
  readonly quiet?: boolean;
  readonly failOn: Severity | "never";
  /** Turns a path from the root into the one to show. */
  pathOf(path: string): string;
}

type Style = TextStyle & EntryStyle;

/** What fails no job is shown in full only where there is little of it, and otherwise in so many lines. */
const [MOST_IN_FULL, MOST_IN_BRIEF, MOST_SKIPS] = [2, 10, 6];
const VERDICT_COLOURS = { pass: "green", doubtful: "yellow", fail: "red" } as const;

function scriptRows(report: Report, script: ScriptResult, { paint, pathOf }: Style): string[] {
  const { path, status, reason, open = [], dismissed = [] } = script;
  const config = configOf(stepsFor(report, script));
  const advice =
    config.length > 0 ? [`To check more, put this in ${CONFIG_FILE}:`, ...config.map((line) => `  ${line}`)] : [];
  return [
    `${visible(pathOf(path))}: ${statusInWords(report, status)}${reason ? `: ${visible(reason)}` : ""}`,
    `  ${triedInWords(script)}`,
    ...open.map((site) => `  line ${site.line} could not be tried: ${visible(site.reason)}`),
    ...dismissed.map((one) => {
      const place = one.path === path ? `line ${one.line}` : `${visible(pathOf(one.path))}:${one.line}`;
      return `  ${place} has no ${one.rule} finding, because ${visible(one.reason)}`;
    }),
    ...advice.map((line) => paint("dim", `  ${visible(line)}`)),
  ];
}

/** After a clean run, the few places where a test or a feed would add most. */
function nextStepRows(report: Report, { paint, pathOf }: Style): string[] {
  const isClean = verdictOf(report).kind === "pass" && report.findings.every(({ severity }) => severity === "notice");
  const steps = isClean ? bestSteps(report) : [];
  if (steps.length === 0) return [];
  return [
    ...steps.map(({ path, why }) => `${visible(pathOf(path))} ${why}.`),
    `To check more, put this in ${CONFIG_FILE}:`,
    ...configOf(steps).map((line) => paint("dim", `  ${visible(line)}`)),
  ];
}

function coverageRows(report: Report, style: Style): string[] {
  const { pathOf } = style;
  return [
    ...report.scripts
      .filter(({ status }) => status !== "skipped")
      .flatMap((script) => scriptRows(report, script, style)),
    ...(report.leftOut ?? []).map(({ path, reason }) => `${visible(pathOf(path))}: left out: ${visible(reason)}`),
    ...(report.unchecked ?? []).map(
      ({ path, line, reason }) => `${visible(pathOf(path))}:${line}: not checked: ${visible(reason)}`,
    ),
  ];
}

/** What kept the check from being whole. These are no findings, so none is called an error or a warning. */
function obstacleRows(report: Report, { paint, pathOf, verbose, quiet }: Style): string[] {
  const { scripts, execution } = report;
  const refusal = verbose && execution?.refusal ? [`Why there is no sandbox: ${execution.refusal}`] : [];
  const notes = [...executionInWords(report), ...refusal, ...report.notes];
  const intended = quiet ? [] : scripts.filter((script) => script.status === "skipped" && script.intended);
  const skips = [...scripts.filter(isUnwantedSkip), ...intended];
  const shown = skips.slice(0, verbose ? undefined : MOST_SKIPS);
  const row = (place: string, label: string, text: string) =>
    `${paint("bold", `${visible(place)}:`)} ${paint("yellow", `${label}:`)} ${visible(text)}`;
  return [
    ...(quiet ? [] : notes).map((note) => `${paint("yellow", "Note:")} ${visible(note)}`),
    ...shown.map(({ path, reason = "" }) => row(pathOf(path), "skipped", reason)),
    ...(skips.length > shown.length ? [`… and ${counted(skips.length - shown.length, "more skipped script")}`] : []),
    ...scripts.flatMap(({ path, syntaxError }) =>
      syntaxError ? [row(`${pathOf(path)}:${syntaxError.line}`, "syntax error", syntaxErrorInWords(syntaxError))] : [],
    ),
  ];
}

/** The flagged lines that are shown in full, and the warnings that get one row each. */
function entriesOf(report: Report, { verbose, failOn }: Style): { full: Entry[]; brief: Entry[] } {
  const entries = flaggedLines(report).sort(([a], [b]) => byPlace(a, b));
  const counts = ([{ severity }]: Entry) => verbose || isAtLeast(severity, failOn === "never" ? "error" : failOn);
  const warnings = entries.filter((entry) => !counts(entry) && entry[0].severity === "warning");
  return warnings.length > MOST_IN_FULL
    ? { full: entries.filter(counts), brief: warnings }
    : { full: entries.filter((entry) => counts(entry) || warnings.includes(entry)), brief: [] };
}

function briefRows(entries: readonly Entry[], style: Style): string[] {
  const rest = entries.length - MOST_IN_BRIEF;
  return [
    ...entries.slice(0, MOST_IN_BRIEF).map((entry) => headline(entry, style)),
    ...(rest > 0 ? [`… and ${counted(rest, "more line")} with warnings`] : []),
  ];
}

function testRows({ tests = [] }: Report, { paint }: Style): string[] {
  return tests.map((test) => {
    const status = paint(test.status === "passed" ? "green" : "red", test.status);
    return `Test ${quoted(test.name)} ${status} ${visible(testInWords(test))}.`;
  });
}

function closingRows(report: Report, shown: readonly Entry[], { paint, verbose }: Style): string[] {
  const { kind, words } = verdictOf(report);
  const fixable = fileFixesOf(report).reduce((sum, { count }) => sum + count, 0);
  const hasGaps = report.scripts.some(
    ({ status, reason, syntaxError }) => reason && status !== "skipped" && !syntaxError,
  );
  const hints = [
    ...(fixable > 0 ? [`--fix writes ${fixable} safe ${fixable > 1 ? "fixes" : "fix"}.`] : []),
    ...(verbose
      ? []
      : report.findings.length > shown.length
        ? ["--verbose shows every finding in full."]
        : hasGaps
          ? ["--verbose shows what could not be checked, and why."]
          : []),
  ];
  const verdict = paint(VERDICT_COLOURS[kind], `${words.charAt(0).toUpperCase()}${words.slice(1)}.`);
  const [counts, ...details] = totals(report);
  return [...details, ...(hints.length > 0 ? [paint("dim", hints.join(" "))] : []), `${verdict} ${counts}`];
}

/** The CLI may run in a workflow too, where the runner reads its output. */
const joined = (paragraphs: readonly (readonly string[])[]) =>
  paragraphs
    .filter((rows) => rows.length > 0)
    .map((rows) => `${rows.join("\n")}\n`)
    .join("\n")
    .replaceAll("##[", "## [")
    .replace(/^(\s*):(?=:)/gm, "$1./:");

/** For stderr, beside a format that holds only findings. */
export const obstaclesAsText = (report: Report, given: TextStyle): string =>
  joined([obstacleRows(report, { ...given, paint: painter(given.colour) })]);

export function toText(report: Report, given: TextStyle): string {
  const style = { ...given, paint: painter(given.colour) };
  if (style.quiet && verdictOf(report).kind === "pass") return "";
  const { full, brief } = entriesOf(report, style);
  // The findings come last, so that a long list of scripts does not push them off the screen.
  return joined([
    style.verbose && !style.quiet ? coverageRows(report, style) : [],
    obstacleRows(report, style),
    briefRows(brief, style),
    ...full.map((entry) => entryRows(entry, style)),
    style.quiet ? [] : testRows(report, style),
    style.quiet || style.verbose ? [] : nextStepRows(report, style),
    style.quiet ? [] : closingRows(report, full, style),
  ]);
}
