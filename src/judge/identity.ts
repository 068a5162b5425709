import type { RuleName } from "../config/rule-names.js";
import type { Finding } from "../report/report.js";
import { digest } from "../util/bytes.js";

const squeezed = (text: string) => text.replace(/\s+/g, " ").trim();

/** What a baseline knows a finding by, wherever its line has moved: its code, and the lines around it. */
export function identityOf(
  rule: RuleName,
  content: string,
  around: readonly string[],
): Pick<Finding, "fingerprint" | "context"> {
  return {
    fingerprint: digest(rule, squeezed(content)).slice(0, 16),
    context: around.map((line) => digest(squeezed(line)).slice(0, 4)).join(""),
  };
}
