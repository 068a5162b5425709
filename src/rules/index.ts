import type { RuleName } from "../config/rule-names.js";
import type { CaptureFacts, SiteInput } from "../flow/facts.js";
import { perPlace } from "../flow/libraries.js";
import type { Site, WordSite } from "../scripts/syntax/sites.js";
import { memoized } from "../util/memoized.js";
import { argLimit } from "./arg-limit/index.js";
import { encoding } from "./encoding/index.js";
import { escapeRule } from "./escape/index.js";
import { failedTest } from "./failed-test/index.js";
import { lastLine } from "./last-line/index.js";
import { mangledText } from "./mangled-text/index.js";
import { nulByte } from "./nul-byte/index.js";
import type { Rule } from "./pattern.js";
import type { CaptureProbe, CodeProbe } from "./probe.js";
import { shellDifference } from "./shell-difference/index.js";
import { trailingNewline } from "./trailing-newline/index.js";
import { unsupportedRead } from "./unsupported-read/index.js";
import { unusedDisable } from "./unused-disable/index.js";

const BY_NAME: Readonly<Record<RuleName, Rule>> = {
  "nul-byte": nulByte,
  "trailing-newline": trailingNewline,
  escape: escapeRule,
  "unsupported-read": unsupportedRead,
  "last-line": lastLine,
  encoding,
  "arg-limit": argLimit,
  "shell-difference": shellDifference,
  "unused-disable": unusedDisable,
  "mangled-text": mangledText,
  "failed-test": failedTest,
};

export const RULES: readonly Rule[] = Object.values(BY_NAME);

export const ruleNamed = (name: RuleName): Rule => BY_NAME[name];

const PATTERNS = RULES.flatMap(({ patterns }) => patterns);

/** A probe, with the name of the pattern that asks for it. */
export type Asked<Probe> = Probe & { readonly pattern: string };

function askedBy<Probe>(ask: (pattern: (typeof PATTERNS)[number]) => Probe | undefined): Asked<Probe>[] {
  const asked: Asked<Probe>[] = [];
  for (const pattern of PATTERNS) {
    const probe = ask(pattern);
    if (probe) asked.push({ ...probe, pattern: pattern.name });
  }
  return asked;
}

/** What the patterns want tried at a site, for each of the streams that can come to it. */
export const probesAt = memoized((facts: CaptureFacts): (SiteInput & { probes: Asked<CaptureProbe>[] })[] =>
  facts.inputs.map((input) => ({
    ...input,
    probes: askedBy((pattern) => pattern.atCapture?.(facts, input)),
  })),
);

export const hasProbes = (facts: CaptureFacts): boolean =>
  probesAt(facts).some(({ probes }) => probes.some(({ standsInForRun }) => !standsInForRun));

export const codeProbesAt = perPlace((program, site: Site | WordSite): Asked<CodeProbe>[] =>
  askedBy((pattern) => pattern.atSite?.(program, site)),
);

/** As `codeProbesAt`, for a command that was seen to keep backslashes. */
export const codeProbesAtVerbatim = perPlace((program, site: Site | WordSite): Asked<CodeProbe>[] =>
  askedBy((pattern) => (pattern.needsExpandedEscapes ? undefined : pattern.atSite?.(program, site))),
);
