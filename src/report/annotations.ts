import { SEVERITIES, type Severity } from "../config/rule-names.js";
import { counted, inWords, unique } from "../util/lists.js";
import { asCode, shorten, visible } from "../util/show.js";
import type { Finding, Report, ScriptResult } from "./report.js";
import { fixOf, flaggedLines, isProminent, labelOf } from "./tally.js";
import { isUnwantedSkip } from "./verdict.js";

/** The runner keeps this many annotations of each severity in a step, and this many characters of each. */
const QUOTA = 10;
const LONGEST = 3900;

export interface Annotation {
  readonly severity: Severity;
  readonly message: string;
  readonly title?: string;
  readonly file?: string;
  readonly startLine?: number;
  readonly startColumn?: number;
}

/** The runner looks for `##[` anywhere in a line. */
export const inert = (text: string): string => visible(text).replaceAll("##[", "## [");

/** The toolkit escapes line ends, and lets other control characters through. */
const fileOf = ({ path }: { readonly path: string }) => path.replace(/[^\r\n]+/g, visible);

function annotationOf([first, ...others]: readonly [Finding, ...Finding[]]): Annotation {
  const fix = fixOf([first, ...others]);
  const { parts, account } = first;
  const also = unique(others.map(({ rule }) => rule));
  const paragraphs = [
    ...(parts ? [parts.diagnosis, ...(account ?? [parts.bytes]), parts.basis].filter(Boolean) : [first.message]),
    ...(fix
      ? [
          ...`${labelOf(fix, first.severity)}: ${shorten(fix.replacement, 600)}`.split("\n").map(asCode),
          fix.description,
        ]
      : parts?.repair
        ? [`To fix: ${parts.repair}`]
        : []),
    ...(also.length > 0 ? [`Also on this line: ${inWords(also)}. See the job summary.`] : []),
    ...(first.reproduce.length < 1500 ? [`${account ? "To see the whole run" : "Reproduce"}: ${first.reproduce}`] : []),
  ];
  return {
    severity: first.severity,
    message: shorten(paragraphs.map(inert).join("\n"), LONGEST),
    title: `nul-portability: ${first.rule}`,
    file: fileOf(first),
    startLine: first.line,
    startColumn: first.column,
  };
}

function skipAnnotation(script: ScriptResult): Annotation {
  return {
    severity: "warning",
    message: shorten(inert(`This script was not checked: ${script.reason}.`), LONGEST),
    title: "nul-portability: skipped",
    file: fileOf(script),
    startLine: 1,
  };
}

/** `annotated` are the skipped scripts that have an annotation of their own. */
function generalWarnings({ notes, scripts }: Report, annotated: readonly ScriptResult[]): Annotation[] {
  const unjudged = scripts.filter(
    (script) =>
      (isUnwantedSkip(script) && !annotated.includes(script)) ||
      (script.status === "inconclusive" && !script.takesNoInput),
  );
  const listed = unjudged.slice(0, 5).map(({ path, reason }) => `${path}: ${shorten(reason ?? "", 300)}`);
  const skipped =
    unjudged.length > 0
      ? [[`${counted(unjudged.length, "script")} could not be checked in full. See the job summary.`, ...listed]]
      : [];
  return [...notes.slice(0, 3).map((note) => [note]), ...skipped].map((lines) => ({
    severity: "warning",
    message: shorten(lines.map(inert).join("\n"), LONGEST),
    title: "nul-portability",
  }));
}

/** One for each flagged line and skipped script, errors first, within the quota. The last of a severity says how many did not fit. */
export function toAnnotations(report: Report, failOn: Severity | "never"): Annotation[] {
  const lines = flaggedLines({ findings: report.findings.filter((finding) => isProminent(finding, failOn)) });
  return SEVERITIES.flatMap((severity) => {
    const own = lines.filter(([first]) => first.severity === severity);
    const generalWith = (annotated: readonly ScriptResult[]) =>
      severity === "warning" ? generalWarnings(report, annotated) : [];
    // Where both do not fit, skipped scripts and findings share what room there is.
    const room = QUOTA - generalWith([]).length;
    const skips = report.scripts
      .filter((script) => severity === "warning" && isUnwantedSkip(script))
      .slice(0, Math.max(room - own.length, Math.floor(room / 2)));
    const general = [...generalWith(skips), ...skips.map(skipAnnotation)];
    const shown = own.slice(0, QUOTA - general.length).map(annotationOf);
    const left = own.length - shown.length;
    const pointer = `\n${counted(left, "more line")} with ${severity}s ${left > 1 ? "are" : "is"} in the job summary.`;
    return [
      ...general,
      ...shown.map((annotation, index) =>
        left > 0 && index === shown.length - 1 ? { ...annotation, message: annotation.message + pointer } : annotation,
      ),
    ];
  });
}

/** Every finding, test, broken script and unwanted skip as a plain log line. With no space, colon or bracket left in a path, none can trip a problem matcher. */
export function toLogLines({ findings, scripts, tests = [] }: Report, most = 200): string[] {
  const plain = (path: string) =>
    Buffer.from(path)
      .toString("latin1")
      .replace(/[^\w./-]/g, (byte) => `%${byte.charCodeAt(0).toString(16).padStart(2, "0")}`);
  const lines = [
    ...scripts.flatMap(({ path, syntaxError }) =>
      syntaxError ? [`- syntax error at ${plain(path)}:${syntaxError.line}`] : [],
    ),
    ...findings.map(({ rule, severity, path, line }) => `- ${rule} (${severity}) on line ${line} of ${plain(path)}`),
    ...tests.map(({ name, status }) => `- test ${plain(name)} ${status}`),
    ...scripts.filter(isUnwantedSkip).map(({ path }) => `- skipped ${plain(path)}`),
  ];
  return lines.length > most ? [...lines.slice(0, most), `- and ${lines.length - most} more`] : lines;
}
