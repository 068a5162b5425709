import type { Severity } from "../config/rule-names.js";
import { toCheckstyle, toGcc } from "../report/editor-formats.js";
import { toCodeQuality } from "../report/gitlab.js";
import { toJson } from "../report/json.js";
import type { Report } from "../report/report.js";
import { obstaclesAsText, toText } from "../report/text.js";
import { verdictOf } from "../report/verdict.js";
import { type Display, wantsColour } from "./screen.js";

/** `text` is for stdout. `aside`, for stderr, has what the format has no place for. */
export async function present(
  report: Report,
  { format, verbose, quiet, colour }: Display,
  failOn: Severity | "never",
  pathOf: (path: string) => string,
): Promise<{ text: string; aside?: string }> {
  const styleFor = (stream: NodeJS.WriteStream) => ({
    colour: wantsColour(colour, stream),
    verbose,
    quiet,
    failOn,
    pathOf,
  });
  if (format === "text") return { text: toText(report, styleFor(process.stdout)) };
  if (format === "json") return { text: toJson(report) };
  const aside = obstaclesAsText(report, styleFor(process.stderr));
  if (format === "sarif") return { text: toJson((await import("../report/sarif.js")).toSarif(report)), aside };
  const shown =
    quiet && verdictOf(report).kind === "pass"
      ? []
      : report.findings.filter(({ severity }) => verbose || severity !== "notice" || failOn === "notice");
  if (format === "gitlab") return { text: toJson(toCodeQuality(shown)), aside };
  return { text: (format === "gcc" ? toGcc : toCheckstyle)(shown, pathOf), aside };
}
