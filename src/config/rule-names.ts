import { HOME_PAGE } from "../util/version.js";

export const RULE_NAMES = [
  "nul-byte",
  "trailing-newline",
  "escape",
  "unsupported-read",
  "last-line",
  "encoding",
  "arg-limit",
  "shell-difference",
  "unused-disable",
  "mangled-text",
  "failed-test",
] as const;
export type RuleName = (typeof RULE_NAMES)[number];

export const pageOf = (rule: RuleName): string => `${HOME_PAGE}/blob/main/docs/rules/${rule}.md`;

export const SEVERITIES = ["error", "warning", "notice"] as const;
export type Severity = (typeof SEVERITIES)[number];

export function isAtLeast(severity: Severity, floor: Severity): boolean {
  return SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(floor);
}

/** Sorts the most severe first. */
export function bySeverity(a: { severity: Severity }, b: { severity: Severity }): number {
  return SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity);
}

/** How well it is known that a finding's bytes can come, the best first. */
export const BASES = ["stated", "certain", "supported", "assumed"] as const;
export type Basis = (typeof BASES)[number];
