import type { Script } from "../plan/script.js";
import type { Draft } from "../rules/rule.js";
import type { Site } from "../syntax/sites.js";
import type { SourceFile } from "../syntax/source-file.js";
import type { Candidate } from "./candidate.js";
import { keepTrailingNewlines, removeNuls, useCat } from "./capture.js";
import { rewriteEmbedded } from "./embedded.js";
import { keepLastLine } from "./last-line.js";
import { usePrintf } from "./printf.js";
import { readRaw } from "./raw-read.js";

function rewrite(
  { rule, severity, evidence }: Draft,
  site: Site,
  file: SourceFile,
  drafts: readonly Draft[],
  { settings }: Script,
): Candidate | undefined {
  const { kind, origin } = evidence;
  // To prove a fix costs a whole check, which of the notices only stripped newlines are worth.
  if (severity === "notice" && kind !== "stripped") return undefined;
  if (site.kind === "write") return rule === "escape" ? usePrintf(site) : undefined;
  if (site.kind === "read") {
    const meetsYash =
      settings.data !== "text" && evidence.outcomes.some(({ lane }) => lane.shell.kind?.name === "yash");
    return kind === "mangled" ? readRaw(site) : kind === "unterminated" ? keepLastLine(site, meetsYash) : undefined;
  }
  if (kind === "captured" && rule === "nul-byte") return removeNuls(site, file, drafts, settings);
  if (kind === "stripped" && origin.kind === "run") return keepTrailingNewlines(site, file);
  return kind === "lacking" ? useCat(site) : undefined;
}

/** `drafts` holds all the evidence of the same rule at the same place. */
export function candidateFor(draft: Draft, drafts: readonly Draft[], script: Script): Candidate | undefined {
  const { evidence } = draft;
  if (evidence.kind === "diverged" || evidence.site.kind === "word") return undefined;
  const { site } = evidence;
  const { isFile, snippet } = site.at.layer;
  if (snippet) return rewriteEmbedded(site, snippet, (own, file) => rewrite(draft, own, file, drafts, script));
  return isFile ? rewrite(draft, site, script.program.fileOf(site), drafts, script) : undefined;
}
