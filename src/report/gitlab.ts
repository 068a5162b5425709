import { createHash } from "node:crypto";
import { inert } from "./annotations.js";
import type { Finding } from "./report.js";

const SEVERITIES = { error: "major", warning: "minor", notice: "info" } as const;

/** GitLab's Code Quality report. Its paths start from the repository's root, wherever the check was started. */
export function toCodeQuality(findings: readonly Finding[]): object[] {
  const seen = new Map<string, number>();
  return findings.map(({ rule, severity, path, line, parts, message, fingerprint }) => {
    // GitLab shows one finding for each fingerprint, and takes a changed one for a new finding. So copies are counted.
    const key = `${fingerprint} ${path}`;
    seen.set(key, (seen.get(key) ?? 0) + 1);
    return {
      description: inert(parts ? `${parts.diagnosis} ${parts.bytes}` : message),
      check_name: `nul-portability/${rule}`,
      fingerprint: createHash("sha256")
        .update(`${seen.get(key)} ${key}`)
        .digest("hex"),
      severity: SEVERITIES[severity],
      location: { path, lines: { begin: line } },
    };
  });
}
