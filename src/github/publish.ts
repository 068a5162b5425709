import { appendFileSync } from "node:fs";
import * as core from "@actions/core";
import type { Options } from "../config/inputs.js";
import { inert, toAnnotations, toLogLines } from "../report/annotations.js";
import { executionInWords } from "../report/execution.js";
import type { Report } from "../report/report.js";
import { failureSummary, toSummary } from "../report/summary.js";
import { countOfSeverity } from "../report/tally.js";
import { totals } from "../report/verdict.js";
import { describeFailure } from "../util/errors.js";

const ANNOTATE = { error: core.error, warning: core.warning, notice: core.notice };

function writeSummary(markdown: string): void {
  if (process.env.GITHUB_STEP_SUMMARY) appendFileSync(process.env.GITHUB_STEP_SUMMARY, markdown);
}

/** Files come first: if one cannot be written, the check has failed, and no finding should show. */
export function publishReport(report: Report, { reportFile, shard, failOn }: Options): void {
  writeSummary(toSummary(report, failOn));
  core.setOutput("errors", countOfSeverity(report, "error"));
  core.setOutput("warnings", countOfSeverity(report, "warning"));
  core.setOutput("report-file", reportFile ?? "");
  core.setOutput("result", report.result);
  // A shard that cannot fail is there for a merge job, whose annotations would repeat its own.
  const annotations = shard && failOn === "never" ? [] : toAnnotations(report, failOn);
  for (const { severity, message, ...properties } of annotations) ANNOTATE[severity](message, properties);
  for (const line of [...toLogLines(report), ...executionInWords(report), ...totals(report)]) core.info(line);
}

export function publishFailure(error: unknown): void {
  const cause = describeFailure(error);
  core.error(inert(cause), { title: "nul-portability: the check could not be made" });
  try {
    core.setOutput("result", "fail");
    writeSummary(failureSummary(cause));
  } catch {
    // A full disk may be the very cause, which the annotation has named.
  }
}
