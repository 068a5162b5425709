import { visible } from "../bytes/show.js";
import type { Finding, Report, ScriptResult } from "./report.js";
import { severityOfSkip, totals } from "./tally.js";

export interface TextStyle {
  readonly colour: boolean;
  /** Turns a path from the root into the one to show. */
  pathOf(path: string): string;
}

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };
const COLOURS = { error: "red", warning: "yellow", notice: "cyan" } as const;

export function toText(report: Report, { colour, pathOf }: TextStyle): string {
  const paint = (style: keyof typeof STYLES, text: string) => (colour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
  const shown = (text: string) => visible(text.replaceAll("\t", " "));

  const findingLines = (finding: Finding, index: number) => {
    const { path, line, column, severity, rule, message, source, fix, reproduce } = finding;
    const previous = report.findings[index - 1];
    const isSamePlace = previous?.path === path && previous.line === line && previous.column === column;
    const indent = shown([...source].slice(0, column - 1).join("")).replace(/./gu, " ");
    return [
      `${paint("bold", `${visible(pathOf(path))}:${line}:${column}:`)} ${paint(COLOURS[severity], severity)} ${paint("dim", `[${rule}]`)}`,
      ...(isSamePlace || !source ? [] : [`  | ${shown(source)}`, `  | ${indent}${paint(COLOURS[severity], "^")}`]),
      `  ${visible(message)}`,
      ...(fix ? [`  ${paint("green", "Proved fix:")} ${shown(fix.replacement)}`, `  ${visible(fix.description)}`] : []),
      paint("dim", `  Reproduce: ${visible(reproduce)}`),
      "",
    ];
  };

  const scriptLines = ({ path, status, reason, sites, sitesExercised, suggestedConfig }: ScriptResult) => [
    `${visible(pathOf(path))}: ${status}, ${sitesExercised} of ${sites} sites exercised${reason ? `: ${visible(reason)}` : ""}`,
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

  const verdict = paint(report.result === "pass" ? "green" : "red", report.result === "pass" ? "Pass." : "Fail.");
  // The findings come last, so that a long list of scripts does not push them off the screen.
  const lines = [
    ...report.scripts.filter(({ status }) => status !== "skipped").flatMap(scriptLines),
    ...report.scripts.filter(({ status }) => status === "skipped").map(skipLine),
    ...report.notes.map((note) => `${paint("yellow", "Warning:")} ${visible(note)}`),
    "",
    ...report.findings.flatMap(findingLines),
    `${verdict} ${totals(report).join(" ")}`,
  ];
  // The CLI may run in a workflow too, where the runner reads its output.
  return `${lines
    .join("\n")
    .replaceAll("##[", "## [")
    .replace(/^(\s*):(?=:)/gm, "$1./:")}\n`;
}
