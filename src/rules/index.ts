import { memoized } from "../base/memoized.js";
import type { HolderFacts, Inflow } from "../flow/facts.js";
import type { WriteFacts } from "../flow/output.js";
import type { Program } from "../syntax/program.js";
import type { SourceFile } from "../syntax/source-file.js";
import { argLimit } from "./arg-limit/index.js";
import { encoding } from "./encoding/index.js";
import { escapeRule } from "./escape/index.js";
import { lastLine } from "./last-line/index.js";
import { mangledText } from "./mangled-text/index.js";
import { nulByte } from "./nul-byte/index.js";
import type { Rule } from "./pattern.js";
import type { Demonstration, HolderProbe, WriteProbe } from "./probe.js";
import { shellDifference } from "./shell-difference/index.js";
import { trailingNewline } from "./trailing-newline/index.js";
import { unsupportedRead } from "./unsupported-read/index.js";
import { unusedDisable } from "./unused-disable/index.js";

export const RULES: readonly Rule[] = [
  nulByte,
  trailingNewline,
  escapeRule,
  unsupportedRead,
  lastLine,
  encoding,
  argLimit,
  shellDifference,
  unusedDisable,
  mangledText,
];

const PATTERNS = RULES.flatMap(({ patterns }) => patterns);

/** A probe, with the name of the pattern that asks for it. */
export type Asked<Probe> = Probe & { readonly pattern: string };

const askedBy = <Probe>(pattern: string, probe: Probe | undefined): Asked<Probe>[] =>
  probe ? [{ ...probe, pattern }] : [];

/** What the patterns want tried at a site, for each of the streams that can come to it. */
export const probesAt = memoized((facts: HolderFacts): (Inflow & { probes: Asked<HolderProbe>[] })[] =>
  facts.inflows.map((inflow) => ({
    ...inflow,
    probes: PATTERNS.flatMap((pattern) => askedBy(pattern.name, pattern.atHolder?.(facts, inflow))),
  })),
);

export const hasProbes = (facts: HolderFacts): boolean => probesAt(facts).some(({ probes }) => probes.length > 0);

export const probesAtWrite = memoized((facts: WriteFacts): Asked<WriteProbe>[] =>
  PATTERNS.flatMap((pattern) => askedBy(pattern.name, pattern.atWrite?.(facts))),
);

/** Where nothing speaks for its input, a demonstration would only add a notice to every `echo`. */
export function demonstrationsIn(program: Program, file: SourceFile): Asked<Demonstration>[] {
  return PATTERNS.flatMap((pattern) =>
    (pattern.inFile?.(program, file) ?? []).flatMap((one) => askedBy(pattern.name, one)),
  ).filter(({ grounds }) => grounds.basis !== "assumed");
}
