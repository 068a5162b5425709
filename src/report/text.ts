import { visible } from "../bytes/show.js";
import { isAtLeast, type Severity } from "../options/rule-names.js";
import type { Finding, Report, ScriptResult } from "./report.js";
import { byPlace, countOfSeverity, fixOf, guiltyLines, labelOf, severityOfSkip, totals } from "./tally.js";

export interface TextStyle {
  readonly colour: boolean;
  /** Show every finding in full, and what was left open in each script. */
  readonly verbose: boolean;
  readonly failOn: Severity | "never";
  /** Turns a path from the root into the one to show. */
  pathOf(path: string): string;
}

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };
const COLOURS = { error: "red", warning: "yellow", notice: "cyan" } as const;
/** What fails no job is shown in full only where there is little of it, and otherwise in so many lines. */
const [MOST_IN_FULL, MOST_IN_BRIEF, MOST_SKIPS] = [2, 10, 6];

type Entry = readonly [Finding, ...Finding[]];

const shown = (text: string) => visible(text.replaceAll("\t", " "));

export function toText(report: Report, { colour, verbose, failOn, pathOf }: TextStyle): string {
  const paint = (style: keyof typeof STYLES, text: string) => (colour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
  const headline = ([{ path, line, column, severity, rule, parts }]: Entry) =>
    `${paint("bold", `${visible(pathOf(path))}:${line}:${column}:`)} ${paint(COLOURS[severity], severity)} ${paint("dim", `[${rule}]`)}${parts ? ` ${visible(parts.diagnosis)}` : ""}`;
  const inFull = (entry: Entry) => {
    const [{ column, severity, source, parts, message, reproduce }, ...others] = entry;
    const fix = fixOf(entry);
    const indent = shown([...source].slice(0, column - 1).join("")).replace(/./gu, " ");
    const repair = fix
      ? [`${paint("green", `${labelOf(fix)}:`)} ${shown(fix.replacement)}`, visible(fix.description)]
      : parts
        ? [`${paint("green", "Repair:")} ${visible(parts.repair)}`]
        : [];
    const body = [
      ...(source ? [`| ${shown(source)}`, `| ${indent}${paint(COLOURS[severity], "^")}`] : []),
      ...(parts ? [parts.bytes, parts.basis].filter(Boolean) : [message]).map(visible),
      ...repair,
      ...others.map(
        (other) =>
          `Also ${paint(COLOURS[other.severity], other.severity)} [${other.rule}] ${visible(other.parts?.diagnosis ?? other.message)}`,
      ),
      paint("dim", `Reproduce: ${visible(reproduce)}`),
    ];
    return [headline(entry), ...body.map((line) => `  ${line}`), ""];
  };
  const scriptLines = ({ path, status, reason, sites, sitesExercised, open = [], suggestedConfig }: ScriptResult) => [
    `${visible(pathOf(path))}: ${status}, ${sitesExercised} of ${sites} sites exercised${reason ? `: ${visible(reason)}` : ""}`,
    ...open.map((site) => `  line ${site.line} is open: ${visible(site.reason)}`),
    ...(suggestedConfig
      ? [
          "  To feed it, in .github/nul-portability.yml:",
          ...suggestedConfig.split("\n").map((line) => `    ${visible(line)}`),
        ]
      : []
    ).map((line) => paint("dim", line)),
  ];
  const skipLine = (script: ScriptResult) => {
    const severity = severityOfSkip(script);
    const label = paint(COLOURS[severity], severity === "warning" ? "Warning:" : "Notice:");
    return `${label} ${visible(pathOf(script.path))}: skipped: ${visible(script.reason ?? "")}`;
  };

  const entries = guiltyLines(report).sort(([a], [b]) => byPlace(a, b));
  const counts = ([{ severity }]: Entry) => verbose || isAtLeast(severity, failOn === "never" ? "error" : failOn);
  const warnings = entries.filter((entry) => !counts(entry) && entry[0].severity === "warning");
  const full = entries.filter(
    (entry) => counts(entry) || (warnings.length <= MOST_IN_FULL && warnings.includes(entry)),
  );
  const brief = warnings.length > MOST_IN_FULL ? warnings.slice(0, MOST_IN_BRIEF) : [];
  const skips = report.scripts
    .filter(({ status }) => status === "skipped")
    .sort((a, b) => Number(a.intended ?? 0) - Number(b.intended ?? 0));
  const hasMore = full.length < entries.length || report.scripts.some(({ reason }) => reason);
  const verdict =
    report.result === "fail"
      ? paint("red", "Fail.")
      : countOfSeverity(report, "error") > 0
        ? paint("yellow", "Not failed, as fail-on is never.")
        : paint("green", "Pass.");
  // The findings come last, so that a long list of scripts does not push them off the screen.
  const lines = [
    ...(verbose ? [...report.scripts.filter(({ status }) => status !== "skipped").flatMap(scriptLines), ""] : []),
    ...(verbose ? (report.leftOut ?? []) : []).map(
      (file) => `${visible(pathOf(file.path))}: left out: ${visible(file.reason)}`,
    ),
    ...(verbose ? (report.unchecked ?? []) : []).map(
      ({ path, line, reason }) => `${visible(pathOf(path))}:${line}: not checked: ${visible(reason)}`,
    ),
    ...skips.slice(0, verbose ? undefined : MOST_SKIPS).map(skipLine),
    ...report.notes.map((note) => `${paint("yellow", "Warning:")} ${visible(note)}`),
    ...(brief.length > 0 ? [...brief.map(headline), ""] : []),
    ...full.flatMap(inFull),
    ...(hasMore && !verbose
      ? [paint("dim", "--verbose shows every finding in full, and the sites that were left open.")]
      : []),
    `${verdict} ${totals(report).join(" ")}`,
  ];
  // The CLI may run in a workflow too, where the runner reads its output.
  return `${lines
    .join("\n")
    .replaceAll("##[", "## [")
    .replace(/^(\s*):(?=:)/gm, "$1./:")}\n`;
}
