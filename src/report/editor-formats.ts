import { groupBy } from "../util/lists.js";
import { inert } from "./annotations.js";
import type { Finding } from "./report.js";

// Formats that editors and other tools read.

type PathOf = (path: string) => string;

const summaryOf = ({ parts, message }: Finding) => (parts ? `${parts.diagnosis} ${parts.bytes}` : message);

/** One line a finding, as gcc writes them. */
export function toGcc(findings: readonly Finding[], pathOf: PathOf): string {
  const lineOf = (finding: Finding) => {
    const { path, line, column, severity, rule } = finding;
    const text = inert(
      `${pathOf(path)}:${line}:${column}: ${severity === "notice" ? "note" : severity}: ${summaryOf(finding)} [${rule}]`,
    );
    // In a workflow, the runner takes a line that starts with two colons for a command.
    return `${text.replace(/^(\s*):(?=:)/, "$1./:")}\n`;
  };
  return findings.map(lineOf).join("");
}

export function toCheckstyle(findings: readonly Finding[], pathOf: PathOf): string {
  const attribute = (text: string) =>
    `"${inert(text).replace(/[&<>"']/g, (mark) => ({ "&": "&amp;", "<": "&lt;", ">": "&gt;" })[mark] ?? `&#${mark.charCodeAt(0)};`)}"`;
  const files = [...groupBy(findings, ({ path }) => path)].flatMap(([path, own]) => [
    `<file name=${attribute(pathOf(path))}>`,
    ...own.map(
      (finding) =>
        `  <error line="${finding.line}" column="${finding.column}" severity="${finding.severity === "notice" ? "info" : finding.severity}" message=${attribute(summaryOf(finding))} source="nul-portability.${finding.rule}"/>`,
    ),
    "</file>",
  ]);
  return ['<?xml version="1.0" encoding="UTF-8"?>', '<checkstyle version="4.3">', ...files, "</checkstyle>", ""].join(
    "\n",
  );
}
